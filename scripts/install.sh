#!/bin/sh
# Usage: install.sh BUILD PREFIX [DESTDIR]
#        install.sh --remove PREFIX [DESTDIR]
# Installs a build whose own prefix is "/". An installation lists its files, so that it can be
# removed or replaced without the build that made it.
set -eu

destdir=${3:-}
case $2 in
'~'/*) prefix=$HOME${2#?} ;; # sh leaves a tilde alone in "make PREFIX=..."
*) prefix=$2 ;;
esac
root=$destdir$prefix
manifest=share/cegdac/installed-files

remove() {
    list=$(cat "$root/$manifest")
    echo "$list" | while read -r file; do
        rm -f "$root/$file"
    done
    find "$root/include/cegdac" "$root/lib/cegdac" "$root/share/cegdac" -depth -type d \
        -exec rmdir {} \; 2>/dev/null || true
}

# A staged installation leaves these to the package manager.
refresh_caches() {
    [ -z "$destdir" ] || return 0
    {
        case $root in /usr | /usr/*) ldconfig || true ;; esac
        update-mime-database "$root/share/mime" || true
        update-desktop-database "$root/share/applications" || true
    } >/dev/null 2>&1
}

# Those caches go too, where they were of our files alone.
remove_empty_caches() {
    if rmdir "$root/share/mime/packages" 2>/dev/null; then
        find "$root/share/mime" -maxdepth 1 -type f -exec rm -f {} +
    fi
    if [ "$(ls -A "$root/share/applications" 2>/dev/null)" = mimeinfo.cache ]; then
        rm -f "$root/share/applications/mimeinfo.cache"
    fi
}

fail() {
    echo "$*" >&2
    exit 1
}

if [ "$1" = --remove ] && [ ! -f "$root/$manifest" ]; then
    fail "cegdac is not installed in $root. Give the PREFIX that it was installed with."
fi
if ! mkdir -p "$root" 2>/dev/null || [ ! -w "$root" ]; then
    fail "You may not write to $root. Use sudo, or a PREFIX of your own, such as \$HOME/.local."
fi
if [ "$1" = --remove ]; then
    remove
    refresh_caches
    remove_empty_caches
    echo "Removed from $root."
    exit 0
fi

umask 022
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
meson install -C "$1" --no-rebuild --quiet --destdir "$stage"
touch "$stage/$manifest"
(cd "$stage" && find . ! -type d | cut -c 3- | LC_ALL=C sort >"$manifest")

[ ! -f "$root/$manifest" ] || remove
{ echo "$manifest" && cat "$stage/$manifest"; } | while read -r file; do
    mkdir -p "$(dirname "$root/$file")"
    rm -f "$root/$file"
    cp -P "$stage/$file" "$root/$file"
done
refresh_caches
echo "Installed in $root."
