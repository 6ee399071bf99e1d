#!/bin/bash
# Measures 'cegtool encode --dither none': its PSNR beside a plain VGA's and the chip's ceiling, on
# scikit-image's samples and on drawings, and then its time and memory at two sizes.
set -euo pipefail
cd "$(dirname "$0")/.."
sh scripts/packages.sh pictures timing

cegtool=$PWD/build/cegtool
samples=/usr/lib/python3/dist-packages/skimage/data
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# The picture, with each level changed to the nearest that a chip of that kind can show.
nearest() {
    awk -v kind="$1" 'BEGIN {
        print "P2 256 1 255"
        for (wanted = 0; wanted < 256; wanted++) {
            best = 1000
            for (v = 0; v < 256; v++) {
                shown = kind == "ceg" ? int(255 * (v / 255) ^ (1 / 2.3) + 0.5) : v - v % 4 + int(v / 64)
                if ((shown - wanted) ^ 2 < (best - wanted) ^ 2) best = shown
            }
            print best
        }
    }' >levels.pgm
    convert "$2" -type TrueColor levels.pgm -interpolate nearest-neighbor -clut "PNG24:$3"
}

psnr() {
    compare -metric PSNR source.png "$1" null: 2>&1 | awk '{ printf "%.1f", $1 }' || true
}

convert -size 640x480 xc: -sparse-color bilinear \
    '0,0 #2050c0 639,0 #f0a040 0,479 #30c080 639,479 #f0f0ff' -depth 8 gradient.png
# 120 antialiased lines in that many hues, on that ground.
lines() {
    for i in $(seq 0 119); do
        echo "stroke hsl($((i % $1 * 360 / $1)),80%,55%) line 320,240 $((i * 53 % 640)),$((i % 2 * 479))"
    done >lines.mvg
    convert -size 640x480 "xc:$2" -draw "$(cat lines.mvg)" -depth 8 "$3"
}
lines 12 white light-lines.png
lines 120 '#202838' dark-lines.png

printf '%-12s %9s %6s %5s %8s\n' picture 'plain VGA' CEG mode ceiling
for picture in "$samples"/{astronaut,coffee,chelsea,ihc,color}.png gradient.png {light,dark}-lines.png; do
    convert "$picture" -alpha off -strip PNG24:source.png
    pngquant --force --nofs --speed 1 --output few.png 256 source.png
    nearest vga few.png plain.png
    nearest ceg source.png ceiling.png
    mode=$("$cegtool" encode source.png --dither none -o a.ceg | sed 's/.*mode \([0-9]*\).*/\1/')
    "$cegtool" render a.ceg -o shown.png
    printf '%-12s %9s %6s %5s %8s\n' "$(basename "$picture" .png)" "$(psnr plain.png)" \
        "$(psnr shown.png)" "$mode" "$(psnr ceiling.png)"
done

for rows in 480 4800; do
    convert -size "640x$rows" "tile:$samples/astronaut.png" -depth 8 source.ppm
    command time -f "640x$rows: %e s, %M KiB" "$cegtool" encode source.ppm -o a.ceg >/dev/null
done
