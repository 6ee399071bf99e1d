#!/bin/sh
# Usage: private-apt.sh source PACKAGE...
#        private-apt.sh ARCHITECTURE PACKAGE...
# Gets upstream's tarballs of the system's source packages, or its packages for another CPU, into
# the present folder. apt checks each by its signature. It works on private lists, derived from the
# system's own, so that nothing in its configuration changes.
set -eu

wanted=$1
shift
type=deb
architecture=$wanted
if [ "$wanted" = source ]; then
    type=deb-src
    architecture=$(dpkg --print-architecture)
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/parts" "$work/lists/partial" "$work/cache/archives/partial"
count=0
for list in /etc/apt/sources.list /etc/apt/sources.list.d/*; do
    count=$((count + 1))
    [ -r "$list" ] || continue
    case $list in
    *.list) sed -n "s/^[[:space:]]*deb[[:space:]]/$type /p" "$list" >"$work/parts/$count.list" ;;
    *.sources) sed "s/^Types:.*/Types: $type/" "$list" >"$work/parts/$count.sources" ;;
    esac
done

private_apt() {
    apt-get -qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$work/parts" \
        -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" \
        -o Dir::State::status=/dev/null -o "APT::Architecture=$architecture" \
        -o "APT::Architectures=$architecture" "$@"
}

# An entry that has nothing of the kind is an error to apt, and of no concern here.
private_apt update || true
if [ "$wanted" = source ]; then
    private_apt source --download-only --tar-only "$@"
else
    private_apt download "$@"
fi
