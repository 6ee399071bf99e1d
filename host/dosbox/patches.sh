#!/bin/sh
# Usage: patches.sh apply|tree TARBALL FOLDER
#        patches.sh save FOLDER
# Works with the series of patches to DOSBox.
#   apply  unpacks DOSBox's source into the new FOLDER, and patches it.
#   tree   does the same as a git repository, with a commit for each patch.
#   save   writes that repository's commits back as the series.
# A commit's subject is "NAME: TITLE". Its patch is NAME.patch, and begins with the rest of the message.
set -eu

patches=${DOSBOX_PATCHES:-$(cd "$(dirname "$0")" && pwd)/patches}

fail() {
    echo "patches: $*" >&2
    exit 1
}

series() {
    grep -v '^#' "$patches/series" || true
}

unpack() {
    [ ! -e "$2" ] || fail "$2 is there already. Save what you changed in it, and remove it."
    mkdir -p "$2"
    tar --no-same-owner --strip-components=1 -xzf "$1" -C "$2"
    cd "$2"
}

apply() {
    patch --silent --batch --binary --no-backup-if-mismatch -p1 <"$patches/$1"
}

commit() {
    git add --all
    git -c user.name=cegdac -c user.email=cegdac@invalid -c commit.gpgsign=false \
        commit --quiet --no-verify --file=-
}

make_tree() {
    git init --quiet --template=
    git config core.autocrlf false
    # What a hunk is named after: a function, a class, a macro, or an op code's case in a CPU core.
    # The end of a function matches too, so that what follows it is not named after it.
    git config diff.dosbox.xfuncname "$(printf '%s\n' \
        '^([A-Za-z_][^;=(]*\([^;{]*[^;{[:space:]])[[:space:]]*(\{.*)?$' \
        '^((class|struct|enum) [^;{]*[^;{[:space:]])[[:space:]]*(\{.*)?$' \
        '^(#define [A-Z]+\([^)]*\))[[:space:]]*\\$' \
        '^[[:space:]]*(CASE_[A-Z0-9_]+\([^)]*\))' \
        '^(\})')"
    mkdir -p .git/info
    echo '* diff=dosbox' >.git/info/attributes
    echo 'DOSBox 0.74-3' | commit
    git tag upstream
    for name in $(series); do
        apply "$name"
        sed "1s/^/${name%.patch}: /; /^--- a\//,\$d" "$patches/$name" | commit
    done
}

write_patch() {
    git log -1 --format=%B "$1" | sed '1s/^[^:]*: //'
    git diff-tree -p --unified=0 --no-commit-id "$1" |
        LC_ALL=C sed '/^diff --git /d; /^index /d; s/^\(@@ [^@]* @@\)\( }\)\{0,1\}$/\1 (outside any function)/'
}

save() {
    [ -z "$(git status --porcelain)" ] || fail "$PWD has changes that are not committed."
    new=$(mktemp -d)
    trap 'rm -rf "$new"' EXIT
    grep '^#' "$patches/series" >"$new/series"
    for id in $(git rev-list --reverse upstream..HEAD); do
        subject=$(git log -1 --format=%s "$id")
        name=$(echo "$subject" | sed -n 's/^\([a-z0-9-]\{1,\}\): .*/\1.patch/p')
        if [ -z "$name" ] || [ -e "$new/$name" ]; then
            fail "the commit \"$subject\" needs a name of its own, as in \"fix-this: Title\"."
        fi
        write_patch "$id" >"$new/$name"
        echo "$name" >>"$new/series"
    done
    for name in $(series); do
        [ -e "$new/$name" ] || rm -f "$patches/$name"
    done
    for file in "$new"/*; do
        cmp -s "$file" "$patches/${file##*/}" || cp "$file" "$patches"
    done
}

case ${1:-}/$# in
apply/3)
    unpack "$2" "$3"
    for name in $(series); do
        apply "$name"
    done
    ;;
tree/3)
    unpack "$2" "$3"
    make_tree
    ;;
save/2)
    [ -d "$2/.git" ] || fail "$2 is not a git tree of DOSBox. Make one with 'make dosbox-tree'."
    cd "$2"
    save
    ;;
*)
    sed -n '2,3s/^# //p' "$0" >&2
    exit 2
    ;;
esac
