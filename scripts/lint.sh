#!/bin/bash
# Usage: lint.sh BUILD
# Runs clang-format, clang-tidy, shellcheck and the JavaScript's checks on all of the project's own code.
set -euo pipefail
build=$(realpath "$1")
cd "$(dirname "$0")/.."

files() {
    git ls-files -z --cached --others --exclude-standard -- "$@"
}

# The count of warnings that it prints is of those in system headers, which are not ours.
tidy() {
    xargs -0 -r -I FILE -P "$(nproc)" clang-tidy --quiet FILE "$@" 2>&1 |
        sed '/^[0-9]* warnings\{0,1\} generated\.$/d'
}

echo clang-format
files '*.c' '*.h' '*.cpp' | xargs -0 clang-format --dry-run --Werror
echo shellcheck
files '*.sh' .ci/run | xargs -0 shellcheck
echo prettier, eslint and tsc
sh scripts/web/npm.sh
npm --prefix host/web run --silent lint
echo clang-tidy
status=0
for_dos=('dos/*.c' 'examples/draw/*.c' 'draw/*/cycles.c' draw/tests/dos/plain.c)
native_in_dos=('dos/demo/tests/*.c' 'dos/plot/hpgl/tests/*.c')
files "${native_in_dos[@]}" | tidy -p "$build" || status=1
files '*.c' '*.cpp' "${for_dos[@]/#/:!}" ':!examples' ':!tests/fuzz' ':!*win32*' ':!*neon*' ':!*/web/*' |
    tidy -p "$build" || status=1
files '*win32*.c' | tidy -- --target=x86_64-w64-mingw32 -std=c11 -isystem /usr/x86_64-w64-mingw32/include \
    -I host/lib || status=1
files '*neon*.c' | tidy -- --target=aarch64-linux-gnu -std=c11 -isystem /usr/aarch64-linux-gnu/include \
    -I core -I core/include || status=1
read -r -a sdl <<<"$(pkg-config --cflags sdl2 | sed 's/-I/-isystem/g')"
files 'examples/*.c' ':!examples/draw' 'tests/fuzz/*.c' |
    tidy -- -std=c11 -D_XOPEN_SOURCE=700 -I . -I host/lib -I core/include -I plugin/include \
        -I draw/include "${sdl[@]}" || status=1
page=(-I host -I host/lib -I core/include -I plugin/include "${sdl[@]}")
files '*/web/*.c' | tidy -- -std=c11 -D_XOPEN_SOURCE=700 "${page[@]}" || status=1
files '*/web/*.cpp' | tidy -- -std=gnu++14 "${page[@]}" -isystem "$build/host/dosbox/upstream" \
    -isystem "$build/host/dosbox/upstream/include" || status=1
files "${for_dos[@]}" "${native_in_dos[@]/#/:!}" |
    tidy -- --target=i386-unknown-linux-gnu -m16 -std=gnu11 -nostdlibinc -I dos -I dos/kit/include \
        -I core/include -I draw/include -DCEG_MODE=15 || status=1
exit "$status"
