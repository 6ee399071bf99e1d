#!/bin/sh
# Usage: packages.sh JOB...
# Names what those jobs of packages.txt lack, and on Debian or Ubuntu installs it.
set -eu

list=$(dirname "$0")/packages.txt
jobs=" $* "
case $(uname -m) in
x86_64 | amd64 | i?86) ;;
*) jobs="$jobs cross " ;; # the DOS programs need an x86 compiler
esac

has() {
    command -v "$1" >/dev/null 2>&1
}

missing=
described=
optional=
while read -r job package kind name; do
    case $jobs in
    *" $job "*) ;;
    *) continue ;;
    esac
    if [ "$kind" = optional ]; then
        optional="$optional $package"
    elif [ "$job" = deb ] && ! has apt-get; then
        continue
    elif ! { [ "$kind" = command ] && has "$name"; } &&
        ! { [ "$kind" = module ] && pkg-config --exists "$name" 2>/dev/null; }; then
        missing="$missing $package"
        described="$described
  the $kind $name (Debian calls its package $package)"
    fi
done <"$list"

if ! has apt-get || ! has dpkg-query; then
    [ -n "$missing" ] || exit 0
    echo "This system lacks:$described" >&2
    echo "Install these with its package manager, and run make again." >&2
    exit 1
fi

wanted() {
    printf '%s' "$missing"
    for package in $optional; do
        if [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" != installed ] &&
            apt-cache policy "$package" 2>/dev/null | grep -q '^ *[0-9]* .* Packages$'; then
            printf ' %s' "$package"
        fi
    done
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        DEBIAN_FRONTEND=noninteractive "$@"
    else
        sudo env DEBIAN_FRONTEND=noninteractive "$@"
    fi
}

give_up() {
    echo "$1 As root, run: apt-get install$(wanted)" >&2
    exit 1
}

[ -n "$(wanted)" ] || exit 0
echo "These packages are missing:$(wanted)"
[ "$(id -u)" = 0 ] || has sudo || give_up "There is no sudo to install them with."
# One dead entry in the system's lists is an error to apt, and need not stop us.
as_root apt-get -qq update || true
echo "Installing:$(wanted)"
# shellcheck disable=SC2046 # one word for each package
as_root apt-get -qq -o Dpkg::Use-Pty=0 -o DPkg::Lock::Timeout=300 install --yes \
    --no-install-recommends $(wanted) >/dev/null || give_up "They could not be installed."
