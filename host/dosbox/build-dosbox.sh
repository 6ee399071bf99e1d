#!/bin/sh
# Usage: build-dosbox.sh FOLDER
# Builds the patched DOSBox, but for our own parts. FOLDER gets libdosbox.a, the libraries that it
# needs in dosbox-libs.rsp, its source in upstream/, and dosbox-built.h to say that it is there.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
folder=$(cd "$1" && pwd)
tarball=$folder/dosbox-0.74-3.tar.gz
log=$folder/dosbox-build.log

sh "$here/fetch-dosbox.sh" "$tarball"

# Its configure script refuses a folder with a space or a quote in its path.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
tar --no-same-owner --strip-components=1 -xzf "$tarball"
# No two patches change one file, as they go by the line numbers of the original.
for change in "$here"/*/*.patch; do
    patch --silent --batch -p1 <"$change"
done
for hooks in "$here"/*/hooks.h; do
    cp "$hooks" "include/$(basename "$(dirname "$hooks")")_hooks.h"
done

echo "Building DOSBox, which takes a minute or two."
# What our own make was told is not for this one.
unset MAKEFLAGS MFLAGS MAKELEVEL
jobs=$(getconf _NPROCESSORS_ONLN)
if ! {
    CXXFLAGS='-O2 -std=gnu++14 -w' ./configure --disable-sdltest --disable-alsatest &&
        make -C src -j "$jobs" bin_PROGRAMS= &&
        make -C src dosbox.o
} >"$log" 2>&1; then
    tail -n 20 "$log" >&2
    echo "build-dosbox: DOSBox did not build. The whole log is $log." >&2
    exit 1
fi

rm -rf "$folder/libdosbox.a" "$folder/upstream"
find src -name '*.o' | sort | xargs ar qcs "$folder/libdosbox.a"
sed -n 's/^LIBS = //p' src/Makefile >"$folder/dosbox-libs.rsp"
find . \( -name '*.o' -o -name '*.a' \) -delete
cp -R . "$folder/upstream"
cp COPYING "$folder/COPYING.DOSBox"
echo '/* The headers in upstream/ are ready. */' >"$folder/dosbox-built.h"
