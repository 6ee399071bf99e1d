#!/bin/bash
# Usage: dosbox-overhead.sh [ROUNDS [FRAMES]]
# Measures the CPU time of DOSBox as a whole, with and without the plugin, while BUSY.COM runs at
# 20,000 fixed cycles. The two take turns, and each figure is the median of its rounds.
set -euo pipefail

rounds=${1:-7}
frames=${2:-1200}
cegbox=$(dirname "$0")/../build/cegbox

cpu_seconds() {
    local TIMEFORMAT='%U %S'
    { time "$cegbox" --headless --cycles 20000 --frames "$frames" "$@"; } 2>&1 |
        awk '{ print $1 + $2 }'
}

median() {
    printf '%s\n' "$@" | sort -g | sed -n "$((($# + 1) / 2))p"
}

printf '%-8s %-5s %10s %10s %8s\n' machine mode without with more
for case in 'vgaonly 13' 'svga_s3 101'; do
    read -r machine mode <<<"$case"
    without=()
    with=()
    for _ in $(seq "$rounds"); do
        without+=("$(cpu_seconds --machine "$machine" --no-plugin BUSY "$mode")")
        with+=("$(cpu_seconds --machine "$machine" BUSY "$mode")")
    done
    awk -v machine="$machine" -v mode="${mode}h" -v without="$(median "${without[@]}")" \
        -v with="$(median "${with[@]}")" 'BEGIN {
        printf "%-8s %-5s %9.2fs %9.2fs %7.1f%%\n", machine, mode, without, with,
            100 * (with / without - 1) }'
done
