#!/bin/sh
# Usage: make-floppy.sh IMAGE READ.ME PROGRAM...
# Makes the image of a 720 KB floppy. It is not bootable.
set -eu

image=$1
text=$2
shift 2
export MTOOLS_SKIP_CHECK=1
rm -f "$image"
mformat -C -f 720 -v CEGDAC -N 19900401 -i "$image" ::
mcopy -t -i "$image" "$text" ::READ.ME
mcopy -i "$image" "$@" ::
