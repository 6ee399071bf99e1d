#!/bin/bash
# Usage: measure-files.sh
# Measures the size of captures, the time to reach a frame, and how time and memory grow with the
# size of an input. It needs GNU time, and takes several minutes.
set -euo pipefail

sh "$(dirname "$0")/packages.sh" timing
build=$(cd "$(dirname "$0")/../build" && pwd)
gnu_time=$(type -P time) || { echo "This needs GNU time: Debian's package 'time'." >&2; exit 1; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Prints the seconds and the peak KiB of one run of cegtool.
cost() {
    local start=$EPOCHREALTIME
    "$gnu_time" -f %M -o peak "$build/cegtool" "$@" >/dev/null
    echo "$start $EPOCHREALTIME $(cat peak)" | awk '{ printf "%.3f %d\n", $2 - $1, $3 }'
}

# Reads costs, and prints a row with the worst of each kind.
row() {
    awk -v name="$1" -v bytes="$(wc -c <"$2")" '
        $1 > time { time = $1 } $2 > peak { peak = $2 }
        END { printf "%-34s %10.2f %8.3f %9.1f\n", name, bytes / 1e6, time, peak / 1024 }'
}

# Frames that are spread evenly, and the last before a key frame of a still screen.
capture() {
    local name=$1 frames=$2 frame
    shift 2
    "$build/cegbox" --headless --capture a.cegcap --frames "$frames" "$@"
    for frame in 2099 $(seq 59 $((frames / 120 + 1)) $((frames - 9))); do
        cost info a.cegcap --frame "$frame"
    done | row "$name" a.cegcap
}

printf '%-34s %10s %8s %9s\n' input MB seconds 'peak MiB'
capture 'still noise, 640x480, 1 minute' 3600 MODE15 101
capture 'still noise, 640x480, 10 minutes' 36000 MODE15 101
capture 'the demo, 1 minute' 3600 CEGDEMO
capture 'the demo, 10 minutes' 36000 CEGDEMO

head -c 768 /dev/urandom >palette
for rows in 480 4800; do
    head -c $((640 * rows)) /dev/urandom >dump
    cost render dump --raw "640x$rows" --palette palette --mode 15 -o a.png |
        row "dump to PNG, 640x$rows" dump
    { echo 'chip adv7141'; od -An -v -tx1 -w640 dump | sed 's/^/line/'; } >a.bus
    cost run a.bus | row "bus script, 640x$rows" a.bus
done
