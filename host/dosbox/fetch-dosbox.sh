#!/bin/sh
# Usage: fetch-dosbox.sh OUTPUT
# Gets the source of DOSBox 0.74-3 and checks its hash: from $DOSBOX_TARBALL, or else from the
# system's source packages, or else from upstream ($DOSBOX_URL).
set -eu

sha256=c0d13dd7ed2ed363b68de615475781e891cd582e8162b5c3669137502222260a
url=${DOSBOX_URL:-https://downloads.sourceforge.net/project/dosbox/dosbox/0.74-3/dosbox-0.74-3.tar.gz}
output=$1

is_genuine() {
    [ -f "$1" ] && [ "$(sha256sum <"$1" | cut -d ' ' -f 1)" = "$sha256" ]
}

fail() {
    echo "fetch-dosbox: $*" >&2
    exit 1
}

# Source entries are derived from the system's own, into private lists, so that nothing in its
# configuration changes.
from_apt() {
    command -v apt-get >/dev/null || return 1
    mkdir -p "$work/parts" "$work/lists/partial" "$work/cache/archives/partial"
    count=0
    for list in /etc/apt/sources.list /etc/apt/sources.list.d/*; do
        count=$((count + 1))
        [ -r "$list" ] || continue
        case $list in
        *.list) sed -n 's/^[[:space:]]*deb[[:space:]]/deb-src /p' "$list" >"$work/parts/$count.list" ;;
        *.sources) sed 's/^Types:.*/Types: deb-src/' "$list" >"$work/parts/$count.sources" ;;
        esac
    done
    set -- -qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$work/parts" \
        -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache"
    # An entry that has no sources is an error to apt, and of no concern here.
    apt-get "$@" update || true
    (cd "$work" && apt-get "$@" source --download-only --tar-only dosbox) &&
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
