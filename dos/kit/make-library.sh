#!/bin/sh
# Usage: make-library.sh OUTPUT TOOL_PREFIX OBJECT...
# Makes the archive that cegcc links. The objects named draw-*.o move to the drawing library's own
# segment, and each of their functions gets a stub in the program's. See runtime/gates.S.
set -eu

output=$1 tools=$2
shift 2
work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT

for object in "$@"; do
    case ${object##*/} in
    draw-*)
        "${tools}objcopy" --prefix-symbols=far_ --prefix-alloc-sections=.far "$object" \
            "$work/${object##*/}"
        ;;
    *) cp "$object" "$work" ;;
    esac
done

# Each stub is an object of its own, so that a program links only what it calls.
"${tools}nm" "$work"/draw-*.o | sed -n 's/.* T far_\(cegdraw_.*\)/\1/p' | while read -r name; do
    "${tools}as" --32 --noexecstack -o "$work/$name.o" <<END
        .code16
        .globl  $name
$name:  pushl   \$far_$name - 0x10000
        jmp     runtime_call_library
END
done

rm -f "$output"
"${tools}ar" rcsD "$output" "$work"/*.o
