#!/bin/sh
# Runs the tests of the core and the plugin under qemu-user: for AArch64, and for the big-endian
# s390x, which must read and write the same files.
set -eu
cd "$(dirname "$0")/../.."

for triplet in aarch64-linux-gnu s390x-linux-gnu; do
    sh scripts/cross/libraries.sh "$triplet" zlib check
    sh scripts/cross/setup.sh "$triplet" -Dtests=enabled -Dplugin=enabled
    sh scripts/test.sh "build/cross/$triplet/build"
done
