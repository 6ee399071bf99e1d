#!/bin/bash
# Usage: fuzz.sh [--runs N | --seconds N] [TARGET]...
# Runs the libFuzzer targets under ASan and UBSan, one on each core. --runs is a seeded pass from
# the project's own samples; --seconds also keeps what it learns, in build/fuzz/corpus.
set -euo pipefail
cd "$(dirname "$0")/.."

limit=${1:---seconds}
amount=${2:-600}
shift $(($# < 2 ? $# : 2))
targets=("$@")
[ $# -gt 0 ] || targets=(archive capture edsun options palette picture plot script state traffic)
build=build/fuzz

if [ ! -f "$build/build.ninja" ]; then
    CC=clang meson setup "$build" -Dhosts=true -Dfuzz=true -Dtests=disabled -Db_lundef=false \
        -Db_sanitize=address,undefined \
        -Dc_args='-fsanitize=fuzzer-no-link -fno-sanitize-recover=all' >/dev/null
fi
ninja -C "$build" fuzzers >"$build/ninja.log" || { cat "$build/ninja.log"; exit 1; }

plant_seeds() {
    case $1 in
    archive)
        cp testdata/archives/small.{lzh,zip} "$2"
        rm -f "$2/disk"
        mformat -i "$2/disk" -C -f 160 :: && mmd -i "$2/disk" ::SUB
        mcopy -i "$2/disk" LICENSE '::SUB/a long name' && truncate -s 6144 "$2/disk"
        ;;
    palette) cp testdata/palettes/* "$2" ;;
    plot) cp testdata/plots/*.plt "$2" ;;
    capture) cp testdata/formats/*.cegcap "$2" ;;
    state) cp testdata/formats/*.state "$2" ;;
    script) cp testdata/scripts/*.bus "$2" ;;
    edsun) { printf '\1\0Edsun CEG\1%90s\17\10\0\4\0' ''; head -c 930 /dev/zero; } >"$2/seed" ;;
    options) printf 'adv7148 bits=8 key=lenient,state=inverted setup=0 vref=1.2 rset=182' >"$2/seed" ;;
    picture)
        cp testdata/pictures/*.{bmp,gif,lbm,pcx} testdata/pictures/indexed.png "$2"
        printf 'FORM\0\0\0\70PBM BMHD\0\0\0\14\0\3\0\2\0\0\0\0\10\0\1\0' >"$2/pbm"
        printf 'CMAP\0\0\0\4\1\2\3\0BODY\0\0\0\7\375\1\3\1\2\3\4' >>"$2/pbm"
        printf 'FORM\0\0\0\70ILBMBMHD\0\0\0\14\0\3\0\4\0\0\0\0\1\0\2\0CAMG\0\0\0\4\0\0\0\0' >"$2/vdat"
        printf 'BODY\0\0\0\24VDAT\0\0\0\14\0\4\377\1\1\2\0\3\4\5\6\7' >>"$2/vdat"
        printf 'FORM\0\0\0\50ACBMBMHD\0\0\0\14\0\3\0\1\0\0\0\0\2\0\0\0ABIT\0\0\0\4abcd' >"$2/acbm"
        cp testdata/pictures/blocks.jpg testdata/photos/*.{jpg,png,tif,webp} "$2"
        printf '\0\0\12\0\0\0\0\0\0\0\0\0\3\0\1\0\40\10\201abcd\0efgh' >"$2/tga"
        printf '\0\1\1\0\0\2\0\20\0\0\0\0\2\0\1\0\10\40abcd\0\1' >"$2/mapped"
        printf 'P6\n# a\n2 1\n65535\nabcdefghijkl' >"$2/ppm"
        printf 'P2 2 2 9 1 2 3 4\n' >"$2/pgm"
        printf 'BM\0\0\0\0\0\0\0\0\32\0\0\0\14\0\0\0\2\0\1\0\1\0\30\0abcdefgh' >"$2/bmp24"
        ;;
    traffic) printf '\0\2\1\11\1\17\0\6\0\0\40\1\2\310\1\1\277\1\2\3\1\1\2\300\301\1\310\2\320\1' >"$2/seed" ;;
    esac
}

fuzz() {
    local corpus=$build/corpus/$1 log=$build/$1.log options=(-max_total_time="$amount")
    if [ "$limit" = --runs ]; then
        corpus=$build/seeded/$1
        options=(-runs="$amount" -seed=1990)
        rm -rf "$corpus"
    fi
    mkdir -p "$corpus"
    plant_seeds "$1" "$corpus"
    if "$build/tests/fuzz/fuzz-$1" "${options[@]}" -max_len=8192 -timeout=60 \
        -artifact_prefix="$build/$1-" "$corpus" >"$log" 2>&1; then
        echo "fuzz-$1: $(tail -n 1 "$log")"
    else
        tail -n 40 "$log"
        echo "fuzz-$1 has found a fault. The whole log is $log."
        return 1
    fi
}

status=0
running=0
for target in "${targets[@]}"; do
    if [ "$running" -ge "$(nproc)" ]; then
        wait -n || status=1
        running=$((running - 1))
    fi
    fuzz "$target" &
    running=$((running + 1))
done
for _ in $(seq "$running"); do
    wait -n || status=1
done
exit "$status"
