#!/bin/sh
# Usage: libraries.sh COMPILER PREFIX
# Compiles the page's libraries from Debian's source packages into PREFIX, each with its licence in
# share/licences. What is there already stays. Their own build systems are not used, because those
# link some hundreds of test programs, at a second or two each.
# shellcheck disable=SC2046 # the names that find prints have no spaces
set -eu
cd "$(dirname "$0")/../.."

root=$PWD
compiler=$1
prefix=$2
sources=$root/build/cross/sources
libraries='freetype libpng1.6 libsdl2 libzip lhasa libjpeg-turbo lcms2 libwebp tiff'
mkdir -p "$sources" "$prefix/share/licences" "$prefix/lib/pkgconfig" "$prefix/include"

tarball_of() {
    for tarball in "$sources/$1"_*.orig.tar.?z "$sources/$1"_*.orig.tar.bz2; do
        [ ! -f "$tarball" ] || echo "$tarball"
    done | tail -n 1
}

# Prints a #define for each NAME or NAME=VALUE.
define() {
    for setting in "$@"; do
        case $setting in
        *=*) echo "#define ${setting%%=*} ${setting#*=}" ;;
        *) echo "#define $setting 1" ;;
        esac
    done
}

# The names in pkg-config, the options for the compiler, and then the sources.
compile() {
    modules=$1
    options=$2
    shift 2
    # shellcheck disable=SC2086 # one word for each option
    printf '%s\n' "$@" | xargs -P "$(getconf _NPROCESSORS_ONLN)" -I FILE \
        "$compiler" -O2 -w -DNDEBUG -I . $options -I "$prefix/include" -c FILE -o FILE.o
    find . -name '*.c.o' | sort | xargs emar qcs "$prefix/lib/lib$library.a"
    for module in $modules; do
        cat >"$prefix/lib/pkgconfig/$module.pc" <<END
includedir=$prefix/include
Name: $module
Description: $module
Version: $(tarball_of "$library" | sed 's/.*_\([0-9.]*[0-9]\).*/\1/')
Cflags: -I\${includedir} -I\${includedir}/SDL2
Libs: $prefix/lib/lib$library.a
END
    done
}

# The half of zlib that unpacks, of which FreeType has a copy. The page packs nothing.
build_freetype() {
    cd src/gzip
    cp zlib.h ftzconf.h "$prefix/include"
    cp "$root/scripts/web/zlib-rest.c" rest.c
    sed -n '1,/^\*\//p' zlib.h >"$licence"
    compile zlib '-Dft_memcpy=memcpy -Dft_memcmp=memcmp -Dft_memset=memset' \
        adler32.c crc32.c inffast.c inflate.c inftrees.c zutil.c rest.c
}

build_libpng1_6() {
    cp scripts/pnglibconf.h.prebuilt pnglibconf.h
    cp png.h pngconf.h pnglibconf.h "$prefix/include"
    cp LICENSE "$licence"
    rm pngtest.c
    compile libpng '' png*.c
}

# The page has the screen, the sound and the input, so SDL gets none of its drivers.
build_libsdl2() {
    {
        grep -Ev '^#define SDL_(AUDIO|JOYSTICK|LOADSO|VIDEO|POWER|FILESYSTEM)_' \
            include/SDL_config_emscripten.h
        define SDL_VIDEO_DRIVER_DUMMY SDL_JOYSTICK_DUMMY SDL_AUDIO_DISABLED SDL_RENDER_DISABLED \
            SDL_LOADSO_DISABLED
    } >include/SDL_config.h
    mkdir -p "$prefix/include/SDL2"
    cp include/*.h "$prefix/include/SDL2"
    cp LICENSE.txt "$licence"
    cd src
    compile sdl2 '-I ../include -DSDL_LEAN_AND_MEAN=1' ./*.c atomic/*.c cpuinfo/*.c events/*.c \
        file/*.c joystick/*.c joystick/dummy/*.c loadso/dummy/*.c render/SDL_render.c sensor/*.c \
        sensor/dummy/*.c stdlib/*.c thread/*.c thread/generic/*.c timer/*.c timer/unix/*.c \
        video/*.c video/dummy/*.c
}

build_libzip() {
    cp LICENSE "$licence"
    cd lib
    # shellcheck disable=SC2016 # these are CMake's variables
    sed -e 's/^#cmakedefine/#define/' -e 's/${LIBZIP_TYPES_INCLUDE}/#include <stdint.h>/' \
        -e 's/${ZIP_NULLABLE_DEFINES}//' -e 's/${ZIP_\(U\?INT[0-9]*_T\)}/\L\1/' \
        ../cmake-zipconf.h.in >zipconf.h
    cp zip.h zipconf.h "$prefix/include"
    define HAVE_FILENO HAVE_FSEEKO HAVE_FTELLO HAVE_LOCALTIME_R HAVE_SNPRINTF HAVE_STRCASECMP \
        HAVE_STRDUP HAVE_STRTOLL HAVE_STRTOULL HAVE_STDBOOL_H HAVE_STRINGS_H HAVE_UNISTD_H \
        SIZEOF_OFF_T=8 SIZEOF_SIZE_T=4 >config.h
    # zip.h gives each error's type and text in a comment.
    error='^#define ZIP_ER_.*/\* \([NSZ]\) \(.*[^ ]\) *\*/'
    {
        echo '#include "zipint.h"'
        define N=ZIP_ET_NONE S=ZIP_ET_SYS Z=ZIP_ET_ZLIB
        echo "const char *const _zip_err_str[] = {$(sed -n "s|$error|\"\2\",|p" zip.h)};"
        echo "const int _zip_err_type[] = {$(sed -n "s|$error|\1,|p" zip.h)};"
        echo 'const int _zip_nerr_str = sizeof _zip_err_str / sizeof _zip_err_str[0];'
    } >zip_err_str.c
    rm ./*win32*.c ./*crypto*.c ./*aes*.c ./*uwp.c ./*bzip2.c ./*xz.c
    compile libzip '-include zipconf.h -include config.h' ./*.c
}

build_lhasa() {
    cp COPYING* "$licence"
    cd lib
    cp public/*.h "$prefix/include"
    # The first four are included by the decoders.
    compile liblhasa '' $(find . -name '*.c' ! -name bit_stream_reader.c ! -name lh_new_decoder.c \
        ! -name pma_common.c ! -name tree_decode.c)
}

build_libjpeg_turbo() {
    cat LICENSE.md README.ijg >"$licence"
    define JPEG_LIB_VERSION=62 LIBJPEG_TURBO_VERSION_NUMBER=2001005 BITS_IN_JSAMPLE=8 \
        D_ARITH_CODING_SUPPORTED MEM_SRCDST_SUPPORTED >jconfig.h
    define 'BUILD=""' 'INLINE=inline' THREAD_LOCAL= 'PACKAGE_NAME="libjpeg-turbo"' 'VERSION=""' \
        SIZEOF_SIZE_T=4 FALLTHROUGH= >jconfigint.h
    cp jversion.h.in jversion.h
    cp jconfig.h jerror.h jmorecfg.h jpeglib.h "$prefix/include"
    # What is left out is included by other files, or is of other interfaces.
    compile libjpeg '' $(find . -maxdepth 1 -name 'j*.c' ! -name '*ext.c' ! -name '*565.c' \
        ! -name '*-tj.c' ! -name jstdhuff.c ! -name jcstest.c ! -name jpegtran.c ! -name jcarith.c)
}

build_lcms2() {
    cp COPYING "$licence"
    cp include/lcms2.h "$prefix/include"
    compile lcms2 '-I include -DCMS_NO_PTHREADS' src/*.c
}

build_libwebp() {
    cp COPYING "$licence"
    cp -r src/webp "$prefix/include"
    compile 'libwebp libwebpdemux' '' src/dec/*.c src/demux/*.c src/utils/*.c \
        $(find src/dsp -name '*.c' | grep -Ev 'enc|cost|ssim|_(mips|msa|neon|sse)')
}

build_tiff() {
    cp LICENSE.md "$licence"
    cd libtiff
    {
        printf '#include <inttypes.h>\n#include <stddef.h>\n'
        define TIFF_SSIZE_T=int32_t HAVE_IEEEFP HOST_FILLORDER=FILLORDER_LSB2MSB HOST_BIGENDIAN=0 \
            CCITT_SUPPORT JPEG_SUPPORT LZW_SUPPORT PACKBITS_SUPPORT ZIP_SUPPORT SUBIFD_SUPPORT \
            STRIPCHOP_DEFAULT=TIFF_STRIPCHOP DEFAULT_EXTRASAMPLE_AS_ALPHA
    } >tiffconf.h
    {
        echo '#include "tiffconf.h"'
        define HAVE_ASSERT_H HAVE_FCNTL_H HAVE_SYS_TYPES_H HAVE_UNISTD_H SIZEOF_SIZE_T=4 \
            CHECK_JPEG_YCBCR_SUBSAMPLING STRIP_SIZE_DEFAULT=8192 TIFF_MAX_DIR_COUNT=1048576 \
            'TIFF_SIZE_FORMAT="zu"' TIFF_SSIZE_FORMAT=PRId32
    } >tif_config.h
    cp tiff.h tiffconf.h tiffio.h tiffvers.h "$prefix/include"
    rm tif_win32.c
    compile libtiff-4 '' tif_*.c
}

missing=
for library in $libraries; do
    [ -n "$(tarball_of "$library")" ] || missing="$missing $library"
done
if [ -n "$missing" ]; then
    echo "Getting the source of:$missing"
    # shellcheck disable=SC2086 # one word for each package
    (cd "$sources" && sh "$root/scripts/private-apt.sh" source $missing) >"$sources/log" 2>&1 ||
        { tail -n 5 "$sources/log" >&2; echo "This needs apt's source packages." >&2; exit 1; }
fi

work=$prefix/source
licence=$work/licence
for library in $libraries; do
    kept=$prefix/share/licences/$(echo "$library" | sed 's/freetype/zlib/; s/1\.6//').txt
    [ ! -f "$kept" ] || continue
    echo "Building $library for the page."
    rm -rf "$work" "$prefix/lib/lib$library.a"
    mkdir "$work"
    cd "$work"
    tar --no-same-owner --strip-components=1 -xf "$(tarball_of "$library")"
    "build_$(echo "$library" | tr .- __)"
    printf "Built from %s, of Debian's source package %s.\n\n" \
        "$(basename "$(tarball_of "$library")")" "$library" | cat - "$licence" >"$kept"
    cd "$root"
    rm -rf "$work"
done
