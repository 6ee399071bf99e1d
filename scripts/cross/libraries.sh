#!/bin/sh
# Usage: libraries.sh TRIPLET LIBRARY...
# Cross-builds static libraries from Debian's source packages into build/cross/TRIPLET/prefix, each
# with its licence in share/licences. zlib comes ready built. What is there already stays.
set -eu
cd "$(dirname "$0")/../.."

root=$PWD
triplet=$1
shift
sources=$root/build/cross/sources
work=$root/build/cross/$triplet
prefix=$work/prefix
case $triplet in
*mingw*) system=Windows ;;
*) system=Linux ;;
esac
mkdir -p "$sources" "$prefix/share/licences" "$prefix/lib/pkgconfig"

tarball_of() {
    for tarball in "$sources/$1"_*.orig.tar.?z "$sources/$1"_*.orig.tar.bz2; do
        [ ! -f "$tarball" ] || echo "$tarball"
    done | tail -n 1
}

# LIBDIR must stay relative, for SDL's sdl2.pc. Without a type, libjpeg-turbo makes it absolute.
with_cmake() {
    cmake -S "$source" -B "$work/$library/build" -G Ninja -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_C_FLAGS_RELEASE=-O2 -DCMAKE_SYSTEM_NAME="$system" \
        -DCMAKE_SYSTEM_PROCESSOR="${triplet%%-*}" -DCMAKE_C_COMPILER="$triplet-gcc" \
        -DCMAKE_CXX_COMPILER="$triplet-g++" -DCMAKE_RC_COMPILER="$triplet-windres" \
        -DCMAKE_FIND_ROOT_PATH="$prefix" -DCMAKE_FIND_ROOT_PATH_MODE_LIBRARY=ONLY \
        -DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY -DCMAKE_INSTALL_PREFIX="$prefix" \
        -DCMAKE_INSTALL_LIBDIR:STRING=lib -DCMAKE_POSITION_INDEPENDENT_CODE=ON \
        -DBUILD_SHARED_LIBS=OFF "$@"
    cmake --build "$work/$library/build" --target install
}

# For a few files of C: the name in pkg-config, that of the archive, what it requires, the folder
# for its headers, and then its headers and sources.
by_hand() {
    module=$1
    archive=$2
    requires=$3
    headers=$prefix/include/$4
    shift 4
    mkdir -p "$headers" "$work/$library"
    for file in "$@"; do
        case $file in
        *.h) cp "$source/$file" "$headers" ;;
        *) "$triplet-gcc" -O2 -fPIC -w -I "$source" -I "$prefix/include/SDL2" \
            -I "$source/include" -I "$prefix/include/freetype2" -c "$source/$file" \
            -o "$work/$library/${file##*/}.o" ;;
        esac
    done
    "$triplet-ar" rcs "$prefix/lib/lib$archive.a" "$work/$library"/*.o
    describe "$module" "$requires" "-l$archive ${system_libraries:-}"
}

# The name in pkg-config, what it requires, and what to link.
describe() {
    cat >"$prefix/lib/pkgconfig/$1.pc" <<END
prefix=\${pcfiledir}/../..
Name: $1
Description: $1
Version: 1
Requires: $2
Cflags: -I\${prefix}/include
Libs: -L\${prefix}/lib $3
END
}

take_zlib() {
    mkdir -p "$prefix/include" "$work/$library"
    cd "$work/$library"
    if [ "$system" = Windows ]; then
        set -- "/usr/$triplet/include" "/usr/$triplet/lib" /usr/share/doc/libz-mingw-w64
    else
        sh "$root/scripts/private-apt.sh" "$(echo "${triplet%%-*}" | sed s/aarch64/arm64/)" \
            zlib1g zlib1g-dev
        for package in ./*.deb; do
            dpkg-deb --extract "$package" .
        done
        cp "lib/$triplet"/libz.so.1 "$prefix/lib/libz.so.1" ||
            cp "usr/lib/$triplet"/libz.so.1 "$prefix/lib/libz.so.1"
        ln -sf libz.so.1 "$prefix/lib/libz.so"
        set -- usr/include '' usr/share/doc/zlib1g
    fi
    cp "$1/zlib.h" "$1/zconf.h" "$prefix/include"
    [ -z "$2" ] || cp "$2/libz.a" "$prefix/lib"
    describe zlib '' -lz
    cp "$3/copyright" "$licence"
}

build() {
    mkdir -p "$source"
    tar --no-same-owner --strip-components=1 -C "$source" -xf "$(tarball_of "$library")"
    case $library in
    check) with_cmake -DBUILD_TESTING=OFF -DCHECK_ENABLE_TESTS=OFF ;;
    libpng1.6) with_cmake -DPNG_SHARED=OFF -DPNG_TESTS=OFF -DPNG_EXECUTABLES=OFF ;;
    libjpeg-turbo) with_cmake -DENABLE_SHARED=OFF -DWITH_TURBOJPEG=OFF -DWITH_SIMD=OFF ;;
    freetype)
        with_cmake -DFT_REQUIRE_ZLIB=ON -DFT_DISABLE_BZIP2=ON -DFT_DISABLE_PNG=ON \
            -DFT_DISABLE_HARFBUZZ=ON -DFT_DISABLE_BROTLI=ON
        ;;
    lcms2) (cd "$source" && by_hand lcms2 lcms2 '' . include/lcms2.h src/*.c) ;;
    libwebp)
        with_cmake -DWEBP_BUILD_ANIM_UTILS=OFF -DWEBP_BUILD_CWEBP=OFF -DWEBP_BUILD_DWEBP=OFF \
            -DWEBP_BUILD_GIF2WEBP=OFF -DWEBP_BUILD_IMG2WEBP=OFF -DWEBP_BUILD_VWEBP=OFF \
            -DWEBP_BUILD_WEBPINFO=OFF -DWEBP_BUILD_LIBWEBPMUX=OFF -DWEBP_BUILD_WEBPMUX=OFF \
            -DWEBP_BUILD_EXTRAS=OFF -DWEBP_ENABLE_SIMD=OFF -DWEBP_USE_THREAD=OFF
        ;;
    tiff)
        with_cmake -Dtiff-tools=OFF -Dtiff-tests=OFF -Dtiff-contrib=OFF -Dtiff-docs=OFF -Dcxx=OFF \
            -Dwebp=OFF
        describe libtiff-4 'libjpeg zlib' -ltiff
        ;;
    libzip)
        with_cmake -DBUILD_TOOLS=OFF -DBUILD_REGRESS=OFF -DBUILD_EXAMPLES=OFF -DBUILD_DOC=OFF \
            -DENABLE_BZIP2=OFF -DENABLE_LZMA=OFF -DENABLE_ZSTD=OFF -DENABLE_GNUTLS=OFF \
            -DENABLE_MBEDTLS=OFF -DENABLE_OPENSSL=OFF -DENABLE_WINDOWS_CRYPTO=OFF
        describe libzip zlib '-lzip -ladvapi32'
        ;;
    lhasa) # These files include its others.
        (cd "$source" && by_hand liblhasa lhasa '' . lib/public/*.h lib/crc16.c lib/ext_header.c \
            lib/macbinary.c lib/lha_*.c lib/lh[1567x]_decoder.c lib/l[kz]?_decoder.c \
            lib/null_decoder.c lib/pm?_decoder.c)
        ;;
    libsdl2) with_cmake -DSDL_SHARED=OFF -DSDL_TEST=OFF -DSDL_VULKAN=OFF -DSDL_OPENGLES=OFF ;;
    libsdl2-ttf) by_hand SDL2_ttf SDL2_ttf freetype2 SDL2 SDL_ttf.h SDL_ttf.c ;;
    libsdl2-net)
        system_libraries='-lws2_32 -liphlpapi'
        by_hand SDL2_net SDL2_net '' SDL2 SDL_net.h SDLnet.c SDLnetTCP.c SDLnetUDP.c \
            SDLnetselect.c
        ;;
    esac
    cd "$source"
    for file in LICENSE* COPYING COPYING.md COPYING.LESSER README.ijg docs/FTL.TXT; do
        [ ! -f "$file" ] || cat "$file"
    done >"$licence"
}

missing=
for library in "$@"; do
    [ "$library" = zlib ] || [ -n "$(tarball_of "$library")" ] || missing="$missing $library"
done
if [ -n "$missing" ]; then
    echo "Getting the source of:$missing"
    # shellcheck disable=SC2086 # one word for each package
    (cd "$sources" && sh "$root/scripts/private-apt.sh" source $missing) >"$sources/log" 2>&1 ||
        { tail -n 5 "$sources/log" >&2; echo "This needs apt's source packages." >&2; exit 1; }
fi

for library in "$@"; do
    licence=$prefix/share/licences/$library.txt
    source=$work/$library/source
    [ ! -f "$licence" ] || continue
    echo "Building $library for $triplet."
    set +e
    (
        set -e
        if [ "$library" = zlib ]; then take_zlib; else build; fi
    ) >"$work/log" 2>&1
    status=$?
    set -e
    if [ "$status" != 0 ]; then
        tail -n 20 "$work/log" >&2
        echo "$library did not build. The whole log is $work/log." >&2
        exit 1
    fi
    rm -rf "${work:?}/$library"
done
