#!/bin/bash
# Usage: dosbox-overhead.sh [--instructions] [ROUNDS]
# Measures what the plugin adds to a headless DOSBox at 20,000 fixed cycles: the CPU time of the
# whole process, as the median of rounds that take turns, or its instructions under Valgrind.
# Each figure is a long run less a short one, which leaves out the start and the drawing.
set -euo pipefail

measure=cpu_seconds
short=400
long=2400
rounds=7
if [ "${1:-}" = --instructions ]; then
    sh "$(dirname "$0")/packages.sh" counts
    measure=instructions
    long=500
    rounds=1
    shift
fi
rounds=${1:-$rounds}
cegbox=$(dirname "$0")/../build/cegbox

cpu_seconds() {
    local TIMEFORMAT='%U %S'
    { time "$cegbox" "$@" >/dev/null; } 2>&1 | awk '{ print $1 + $2 }'
}

# In thousands of millions.
instructions() {
    valgrind --tool=cachegrind --cache-sim=no --cachegrind-out-file=/dev/null --trace-children=yes \
        "$cegbox" --verbose "$@" 2>&1 | tr -d , | awk '/I +refs:/ { n += $NF } END { print n / 1e9 }'
}

cost() {
    awk -v all="$("$measure" --headless --frames "$long" "$@")" \
        -v start="$("$measure" --headless --frames "$short" "$@")" 'BEGIN { print all - start }'
}

median() {
    printf '%s\n' "$@" | sort -g | sed -n "$((($# + 1) / 2))p"
}

printf '%-22s %9s %9s %8s\n' screen without with more
while IFS='|' read -r name machine plain program mode; do
    without=()
    with=()
    for _ in $(seq "$rounds"); do
        without+=("$(cost --machine "$machine" --no-plugin "$plain" "$mode")")
        with+=("$(cost --machine "$machine" "$program" "$mode")")
    done
    awk -v name="$name" -v without="$(median "${without[@]}")" -v with="$(median "${with[@]}")" \
        'BEGIN { printf "%-22s %9.3f %9.3f %7.1f%%\n", name, without, with,
            100 * (with / without - 1) }'
done <<'END'
busy 320x200|vgaonly|BUSY|BUSY|13
busy 640x480|svga_s3|BUSY|BUSY|101
still 1024x768|svga_s3|MODE00|MODE00|105
still 1024x768, CEG|svga_s3|MODE00|MODE15|105
END
