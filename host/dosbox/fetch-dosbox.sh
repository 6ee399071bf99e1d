#!/bin/sh
# Usage: fetch-dosbox.sh OUTPUT
# Gets the source of DOSBox 0.74-3 and checks its hash: from $DOSBOX_TARBALL, or else from the
# system's source packages, or else from upstream ($DOSBOX_URL).
set -eu

sha256=c0d13dd7ed2ed363b68de615475781e891cd582e8162b5c3669137502222260a
url=${DOSBOX_URL:-https://downloads.sourceforge.net/project/dosbox/dosbox/0.74-3/dosbox-0.74-3.tar.gz}
output=$1
scripts=$(cd "$(dirname "$0")/../../scripts" && pwd)

is_genuine() {
    [ -f "$1" ] && [ "$(sha256sum <"$1" | cut -d ' ' -f 1)" = "$sha256" ]
}

fail() {
    echo "fetch-dosbox: $*" >&2
    exit 1
}

from_apt() {
    command -v apt-get >/dev/null &&
        (cd "$work" && sh "$scripts/private-apt.sh" source dosbox) &&
        mv "$work/dosbox_0.74-3.orig.tar.gz" "$found"
}

from_upstream() {
    if command -v curl >/dev/null; then
        curl --fail --location --silent --show-error --connect-timeout 30 --output "$found" "$url"
    else
        wget --quiet --timeout=30 --output-document="$found" "$url"
    fi
}

if [ -z "${DOSBOX_TARBALL:-}" ] && is_genuine "$output"; then
    exit 0
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
found=$work/found

if [ -n "${DOSBOX_TARBALL:-}" ]; then
    cp -- "$DOSBOX_TARBALL" "$found" || fail "cannot read DOSBOX_TARBALL."
    is_genuine "$found" ||
        fail "$DOSBOX_TARBALL is not the source of DOSBox 0.74-3, whose SHA-256 is $sha256."
else
    echo "Getting the source of DOSBox 0.74-3."
    if [ -n "${DOSBOX_URL:-}" ] || ! from_apt >"$work/log" 2>&1 || ! is_genuine "$found"; then
        if ! from_upstream >>"$work/log" 2>&1 || ! is_genuine "$found"; then
            tail -n 5 "$work/log" >&2
            fail "found no source of DOSBox 0.74-3 with the SHA-256 $sha256." \
                "Download $url, and name it in DOSBOX_TARBALL."
        fi
    fi
fi
mv "$found" "$output"
