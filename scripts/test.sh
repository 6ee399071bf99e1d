#!/bin/sh
# Usage: test.sh BUILD [OPTION OF 'meson test']...
# Runs the test programs, and adds up the tests in them.
set -eu

build=$1
shift
status=0
meson test -C "$build" --print-errorlogs "$@" || status=$?
awk -F '[:,]' '/^[0-9]+%: Checks: / { all += $3; failed += $5 + $7 }
    END { printf "%d passed, %d failed\n", all - failed, failed }' "$build/meson-logs/testlog.txt"
exit "$status"
