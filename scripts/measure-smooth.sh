#!/bin/bash
# Usage: measure-smooth.sh [FOLDER]
# Measures `cegbox --smooth` on jagged scenes that a DOS program shows in mode 12h, beside the
# hq2x scaler of the system's own DOSBox. FOLDER gets the screenshots.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
sh "$root/scripts/packages.sh" peers pictures
bench=$root/build/host/bench/bench-smooth
keep=${1:+$(realpath "$1")}
work=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server"; rm -rf "$work"' EXIT
cd "$work"

mkfifo display
Xvfb -displayfd 3 -screen 0 1280x960x24 -nolisten tcp -noreset 3>display 2>/dev/null &
server=$!
read -r number <display
export DISPLAY=:$number SDL_AUDIODRIVER=dummy SDL_VIDEO_WINDOW_POS=0,0 HOME=$work

# Takes three screenshots of SHOW.COM: NAME-plain.png, NAME-smooth.png and NAME-hq2x.png.
shoot() {
    "$root/build/cegbox" --headless --frames 30 --screenshot "$1-plain.png" SHOW.COM
    "$root/build/cegbox" --headless --frames 30 --screenshot "$1-smooth.png" --smooth SHOW.COM
    printf '[render]\nscaler=hq2x forced\n[cpu]\ncycles=20000\n' >stock.conf
    dosbox -conf stock.conf SHOW.COM >/dev/null 2>&1 &
    sleep 4
    import -silent -window root "PNG24:$1-hq2x.png"
    kill -KILL $!
    wait $! 2>/dev/null || true
}

judge() {
    "$bench" judge "$1" "$1-$2.png" | cut -d ' ' -f "$3"
}

row() {
    printf '%-10s %8s %8s %8s %8s\n' "$@"
}

nasm -o SHOW.COM "$root/testdata/dos/smooth/bits.asm"
row '' jagged smoothed hq2x ms
for scene in shallow steep crossing circles discs ordered diffused; do
    "$bench" bits "$scene" SCENE.BIN
    shoot "$scene"
    # The RMS error of a shape, or the share of a dither's pixels that changed.
    case $scene in ordered | diffused) field=2 ;; *) field=1 ;; esac
    row "$scene" "$(judge "$scene" plain $field)" "$(judge "$scene" smooth $field)" \
        "$(judge "$scene" hq2x $field)" "$("$bench" time "$scene")"
done

for scene in shaded texture; do
    row "$scene" '' '' '' "$("$bench" time "$scene")"
done

cpu_seconds() {
    local TIMEFORMAT='%U %S'
    { time "$root/build/cegbox" --headless --frames 3000 "$@" SHOW.COM; } 2>&1 | awk '{ print $1 + $2 }'
}
"$bench" bits crossing SCENE.BIN
echo "3000 still frames: $(cpu_seconds) s of CPU time, and $(cpu_seconds --smooth) s with --smooth"

# The share of the top 192 lines, which the text fills, that changed.
changed() {
    convert text-plain.png \( "text-$1.png" -scale 640x480 \) -compose difference -composite \
        -crop 640x192+0+0 -threshold 0 -precision 3 -format '%[fx:100 * mean]%%' info:
}
nasm -DMODE=12h -o SHOW.COM "$root/testdata/dos/smooth/text.asm"
shoot text
row text '' "$(changed smooth)" "$(changed hq2x)"
echo
"$bench" squares
[ -z "$keep" ] || cp ./*.png "$keep"
