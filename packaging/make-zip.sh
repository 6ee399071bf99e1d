#!/bin/sh
# Cross-builds everything for Windows, and leaves build/cegdac-VERSION-windows-x64.zip.
set -eu
cd "$(dirname "$0")/.."

triplet=x86_64-w64-mingw32
work=$PWD/build/cross/$triplet
name=cegdac-$(sed -n "s/^  version: '\(.*\)',$/\1/p" meson.build)-windows-x64
tree=$work/zip/$name

# Check is only for the tests, and is in none of the files that are packed.
bundled='zlib libpng1.6 libjpeg-turbo libwebp tiff lcms2 libzip lhasa freetype libsdl2
    libsdl2-ttf libsdl2-net'
# shellcheck disable=SC2086 # one word for each library
sh scripts/cross/libraries.sh "$triplet" $bundled check
if [ -z "${DOSBOX_TARBALL:-}" ] && [ -f build/host/dosbox/dosbox-0.74-3.tar.gz ]; then
    export DOSBOX_TARBALL="$PWD/build/host/dosbox/dosbox-0.74-3.tar.gz"
fi
sh scripts/cross/setup.sh "$triplet" --prefix=/ --bindir=. --libdir=lib -Dhosts=true -Ddosbox=true \
    -Dtests=enabled -Dstrip=true -Ddebug=false -Doptimization=2

rm -rf "$work/zip" "build/$name.zip"
DESTDIR=$tree meson install -C "$work/build" --no-rebuild --quiet
(cd "$tree/share" && rm -r applications icons man mime)
mv "$tree/share/cegdac/docs" "$tree/docs"
cp README.md "$tree"

licences=$tree/licences
mkdir "$licences" "$tree/share/cegdac/fonts"
cp LICENSE "$licences/cegdac.txt"
cp packaging/windows-licences.txt "$licences/README.txt"
mv "$tree/share/cegdac/COPYING.DOSBox" "$licences/DOSBox.txt"
for library in $bundled; do
    cp "$work/prefix/share/licences/$library.txt" "$licences"
done
cp /usr/share/doc/fonts-dejavu-core/copyright "$licences/DejaVu.txt"
cp /usr/share/doc/mingw-w64-common/copyright "$licences/MinGW-w64.txt"
cp /usr/share/doc/gcc-mingw-w64-base/copyright "$licences/GCC.txt"
for font in DejaVuSans DejaVuSans-Bold DejaVuSansMono; do
    cp "/usr/share/fonts/truetype/dejavu/$font.ttf" "$tree/share/cegdac/fonts"
done

(cd "$work/zip" && zip -qr9 "$name.zip" "$name")
mv "$work/zip/$name.zip" build
echo "build/$name.zip"
