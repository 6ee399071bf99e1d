#!/bin/sh
# Tests the zip under Wine, unpacked in a folder with a space and an accent in its name. The suites
# of the core and the plugin run as Windows programs. The tests of the commands are this system's
# own, and find the zip's commands through CEGDAC_TEST_BIN.
set -eu
cd "$(dirname "$0")/../.."

cross=$PWD/build/cross/x86_64-w64-mingw32
scratch=$(mktemp -d)
export WINEPREFIX="$cross/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LC_ALL=C.UTF-8
trap 'wineserver -k || true; rm -rf "$scratch"' EXIT
unset DISPLAY WAYLAND_DISPLAY

unzip -q build/cegdac-*-windows-x64.zip -d "$scratch/my café"
tree=$(echo "$scratch/my café"/*)
mkdir "$scratch/bin"
for command in cegbox cegtool cegview cegbench; do
    printf '#!/bin/sh\nexec wine "%s" "$@"\n' "$tree/$command.exe" >"$scratch/bin/$command"
    chmod +x "$scratch/bin/$command"
done
export CEGDAC_TEST_BIN="$scratch/bin" CEGDAC_TEST_ZIP="$tree"

mkdir -p "$WINEPREFIX"
wineserver -p
wine cmd /c exit >"$cross/wine.log" 2>&1

sh scripts/amalgamate.sh "$scratch"
for compiler in 'gcc -std=c11' 'g++ -std=c++11 -xc++'; do
    # shellcheck disable=SC2086 # one word for each option
    x86_64-w64-mingw32-$compiler -O2 -Wall -Wextra -pedantic -Werror -c "$scratch/cegdac.c" \
        -o "$scratch/cegdac.o"
done

status=0
for program in "$cross"/build/core/tests/*.exe "$cross"/build/plugin/tests/*.exe; do
    CEGDAC_TEST_PLUGIN="Z:$tree/lib/cegdac/cegdac-plugin.dll" wine "$program" || status=1
done
sh scripts/test.sh build --suite portable || status=1
build/tests/windows/test-windows || status=1
exit "$status"
