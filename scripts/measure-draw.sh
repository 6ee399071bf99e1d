#!/bin/sh
# Usage: measure-draw.sh BUILD
# Prints the drawing library's tables for docs/reference/draw-reference.md: its error and its
# emulated cycles. None of them depends on the speed of this computer. It needs `make test` to have built.
set -eu

build=$1
cycles=4000 # instructions in a millisecond

echo '| RMS error | Jagged | Basic-8 | Advanced-8 |'
echo '| --- | --- | --- | --- |'
CK_VERBOSITY=silent "$build/draw/tests/test-draw-accuracy"

echo
echo '| Millions of cycles | Plain and jagged | Basic-8 | Advanced-8 |'
echo '| --- | --- | --- | --- |'
"$build/cegbox" --headless --date 1990-01-01 --cycles $cycles "$build/draw/tests/dos/CYCLES.COM" |
    awk -F '|' -v scale=$cycles 'NF == 4 {
        scale_to_millions = scale / 1e6
        printf "| %s | %.2f | %.2f (%.1f×) | %.2f (%.1f×) |\n", $1, $2 * scale_to_millions,
            $3 * scale_to_millions, $3 / $2, $4 * scale_to_millions, $4 / $2 }'

echo
echo '| The surface | RMS error |'
echo '| --- | --- |'
CK_VERBOSITY=silent "$build/draw/surface/tests/test-surface-accuracy"

echo
echo '| Millions of cycles | Plain and jagged | The surface |'
echo '| --- | --- | --- |'
CK_VERBOSITY=silent CK_RUN_CASE=it_takes_a_small_multiple_of_the_plain_routines_cycles \
    "$build/tests/programs/test-dos-surface"
