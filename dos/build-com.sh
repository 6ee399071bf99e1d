#!/bin/sh
# Usage: build-com.sh GCC OUTPUT [OPTION | SOURCE]...
# Builds a DOS .COM program for a 386 from C and from lib/.
set -eu

here=$(dirname "$0")
gcc=$1
output=$2
shift 2

"$gcc" -m16 -march=i386 -O2 -std=gnu11 -ffreestanding -fno-pic -fno-pie -fno-stack-protector \
    -fno-asynchronous-unwind-tables -fcf-protection=none -mregparm=3 -mpreferred-stack-boundary=2 \
    -fno-tree-loop-distribute-patterns -fno-align-functions -fno-align-loops -fno-align-jumps \
    -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
    -I "$here" -nostdlib -static -no-pie -Wl,--build-id=none -Wl,-T,"$here/com.ld" \
    -o "$output" "$here/lib/dos.c" "$here/lib/ceg.c" "$here/lib/video.c" "$@"
chmod a-x "$output"
