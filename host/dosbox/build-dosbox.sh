#!/bin/sh
# Usage: build-dosbox.sh FOLDER SYSTEM CPU AR COMPILER...
# Patches and compiles DOSBox's own source; Meson compiles our parts. FOLDER gets libdosbox.a, the
# source in upstream/, and dosbox-built.h, which tells Meson that the headers are ready.
# SYSTEM and CPU are Meson's names, and the
# compiler comes with the options that find SDL2, SDL2_net and libpng.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
folder=$(cd "$1" && pwd)
system=$2
cpu=$3
archiver=$4
shift 4
tarball=$folder/dosbox-0.74-3.tar.gz
log=$folder/dosbox-build.log

sh "$here/fetch-dosbox.sh" "$tarball"

rm -rf "$folder/libdosbox.a" "$folder/upstream"
sh "$here/patches.sh" apply "$tarball" "$folder/upstream"
cd "$folder/upstream"
for hooks in "$here"/*/hooks.h; do
    cp "$hooks" "include/$(basename "$(dirname "$hooks")")_hooks.h"
done

# DOSBox's configure script insists on SDL 1.2, so these are the answers that it would find.
features='C_ATTRIBUTE_ALWAYS_INLINE C_HAS_ATTRIBUTE C_HAS_BUILTIN_EXPECT C_FPU C_SSHOT
    ENVIRON_INCLUDED ENVIRON_LINKED HAVE_STDLIB_H HAVE_SYS_TYPES_H'
networks='C_IPX C_MODEM C_DIRECTSERIAL'
case $system in
windows)
    features="$features $networks"
    # Its MIDI code keeps a handle in 32 bits, which Windows allows.
    set -- "$@" -fpermissive
    ;;
emscripten) features="$features DIRENT_HAS_D_TYPE HAVE_REALPATH" ;;
*)
    features="$features $networks LINUX C_HAVE_MPROTECT DIRENT_HAS_D_TYPE HAVE_ALSA
        HAVE_NETINET_IN_H HAVE_PWD_H HAVE_REALPATH HAVE_SYS_SOCKET_H"
    ;;
esac
case $cpu in
x86_64) features="$features C_TARGETCPU=X86_64 C_DYNREC C_UNALIGNED_MEMORY" ;;
x86) features="$features C_TARGETCPU=X86 C_DYNAMIC_X86 C_FPU_X86 C_UNALIGNED_MEMORY" ;;
wasm32) features="$features C_TARGETCPU=UNKNOWN C_UNALIGNED_MEMORY" ;;
*) features="$features C_TARGETCPU=UNKNOWN" ;;
esac
{
    for feature in $features 'VERSION="0.74-3"' SIZEOF_UNSIGNED_CHAR SIZEOF_UNSIGNED_SHORT=2 \
        SIZEOF_UNSIGNED_INT=4 SIZEOF_UNSIGNED_LONG=__SIZEOF_LONG__ SIZEOF_UNSIGNED_LONG_LONG=8 \
        SIZEOF_INT_P=__SIZEOF_POINTER__; do
        case $feature in
        *=*) echo "#define ${feature%%=*} ${feature#*=}" ;;
        *) echo "#define $feature 1" ;;
        esac
    done
    printf '#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__\n#define WORDS_BIGENDIAN 1\n#endif\n'
    grep -v '^# *undef ' config.h.in
} >config.h

# Left out: SDL 1.2's front end and CD drives, the debugger, and what other files include.
echo "Building DOSBox, which takes a minute or two."
if ! find src -name '*.cpp' ! -name 'sdl*' ! -name 'cdrom_aspi*' ! -name 'cdrom_ioctl*' \
    ! -path 'src/debug/*' ! -path 'src/libs/*' ! -name opl.cpp | sort |
    xargs -P "$(getconf _NPROCESSORS_ONLN)" -I FILE \
        "$@" -O2 -std=gnu++14 -w -I . -I include -c FILE -o FILE.o >"$log" 2>&1; then
    tail -n 20 "$log" >&2
    echo "build-dosbox: DOSBox did not build. The whole log is $log." >&2
    exit 1
fi

find src -name '*.o' | sort | xargs "$archiver" qcs "$folder/libdosbox.a"
find src -name '*.o' -delete
cp COPYING "$folder/COPYING.DOSBox"
echo '/* The headers in upstream/ are ready. */' >"$folder/dosbox-built.h"
