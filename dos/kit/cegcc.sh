#!/bin/sh
# cegcc: builds a DOS .COM program for a 386 from C, with the DOS runtime and the drawing library.
# Meson fills in the names between @ signs, once for the build tree and once for an installation.
set -eu

usage() {
    cat <<'END'
Usage: cegcc [OPTION]... FILE...
Builds a DOS .COM program for a 386 from C, with <cegdac/dos.h> and <cegdac/draw.h>.

  -o FILE            the program; the default is the first FILE's name, as NAME.COM; - is stdout
  -c                 only compile, to an object that a later cegcc can link
  --compiler CC      gcc or clang; the default is $CC, or the first that can build for x86
  --exe              use the .EXE format, whose file may be larger; the default for NAME.EXE
  --stack BYTES      the least room to leave for the stack; the default is 6144
  --verbose          print the commands, and the size of the program
  --help, --version

Other options go to the compiler, such as -Os, -DNAME or -Werror. The default is -O2 -Wall.

Example: cegcc clock.c -o CLOCK.COM && cegbox CLOCK.COM
END
}

fail() {
    printf 'cegcc: %s\n' "$1" >&2
    exit 1
}

wrong_usage() {
    printf "cegcc: %s\nTry 'cegcc --help'.\n" "$1" >&2
    exit 2
}

run() {
    [ -z "$verbose" ] || printf '%s\n' "$*" >&2
    "$@"
}

# ---- The command line. What is left in "$@" is for the compiler. ----

output='' compiler='' stack=6144 verbose='' only_compile='' exe='' inputs='' language=none
newline='
'
left=$#
while [ "$left" -gt 0 ]; do
    option=$1
    shift
    left=$((left - 1))
    case $option in
    -o | --output | --compiler | --stack | -I | -D | -U | -L | -l | -x | -include | -isystem | \
        -iquote | -MF | -MT | -MQ)
        [ "$left" -gt 0 ] || wrong_usage "$option needs a value."
        value=$1
        shift
        left=$((left - 1))
        ;;
    --output=* | --compiler=* | --stack=*) value=${option#*=} option=${option%%=*} ;;
    -o*) value=${option#-o} option=-o ;;
    esac
    case $option in
    --help | -h) usage && exit ;;
    --version) echo 'cegcc (cegdac) @VERSION@' && exit ;;
    --verbose) verbose=yes ;;
    --exe) exe=yes ;;
    -lm | -lc) ;; # the host's libraries cannot run in real mode
    -o | --output) output=$value ;;
    --compiler) compiler=$value ;;
    --stack) stack=$value ;;
    -c) only_compile=yes ;;
    -E | -S | -M | -MM | -shared | -) wrong_usage "it cannot be used with $option." ;;
    -I | -D | -U | -L | -l | -x | -include | -isystem | -iquote | -MF | -MT | -MQ)
        [ "$option" != -x ] || language=$value
        set -- "$@" "$option" "$value"
        ;;
    --param*) set -- "$@" "$option" ;;
    --*) wrong_usage "there is no option $option." ;;
    -x*) language=${option#-x} && set -- "$@" "$option" ;;
    -*) set -- "$@" "$option" ;;
    *)
        inputs=$inputs$option$newline
        case $language:$option in
        none:*.C) set -- "$@" -x c "$option" -x none ;; # a name from DOS, and not C++
        *) set -- "$@" "$option" ;;
        esac
        ;;
    esac
done

case $stack in
'' | 0* | *[!0-9]* | ??????*) stack=0 ;;
esac
if [ "$stack" -lt 1024 ] || [ "$stack" -gt 60000 ]; then
    wrong_usage "--stack needs a number of bytes from 1024 to 60000."
fi
[ -n "$inputs" ] || wrong_usage "it needs a source file."

# ---- The output must not be somebody's work ----

kind=COM
[ -z "$only_compile" ] || kind=o
if [ -z "$output" ]; then
    output=$(basename -- "${inputs%%"$newline"*}")
    output=${output%.*}.$kind
    [ -n "$only_compile" ] || output=$(printf '%s' "$output" | LC_ALL=C tr '[:lower:]' '[:upper:]')
fi
# $target is the file to replace, with links followed. It is empty if $output is written in place.
target=''
case $output in
- | /dev/stdout | /dev/stderr | /dev/fd/* | /proc/self/fd/*) ;;
*)
    case $output in -*) output=./$output ;; esac
    [ ! -d "$output" ] || fail "$output: it is a folder. Give -o a file's name."
    if [ -f "$output" ] || [ ! -e "$output" ]; then
        [ -d "$(dirname -- "$output")" ] || fail "$output: its folder does not exist."
        target=$(readlink -f -- "$output") || fail "$output: it is a link that leads nowhere."
        case $output in */) fail "$output: it is a folder's name. Give -o a file's name." ;; esac
    fi
    ;;
esac

rest=$inputs
while [ -n "$rest" ]; do
    input=${rest%%"$newline"*}
    rest=${rest#*"$newline"}
    [ -e "$input" ] || fail "$input: there is no such file."
    [ ! -d "$input" ] || fail "$input: it is a folder. Name the source files in it."
    case $output in -) written=/dev/stdout ;; *) written=$output ;; esac
    # shellcheck disable=SC3013 # every sh has -ef
    [ ! "$input" -ef "$written" ] || fail "$output: it is an input too. Give -o another name."
done

case $output in *.[eE][xX][eE]) exe=yes ;; esac
for name in "$output" "$target"; do
    case $name in
    *.[cChHsS] | *.[cC][pP][pP] | *.cc | *.hpp | *.[aA][sS][mM] | *.[iI][nN][cC])
        fail "$name: that is a source file's name. Give -o a name that ends in .$kind."
        ;;
    esac
done
if [ -s "$target" ]; then
    # Every program of ours has the same bytes at its start, or after its .EXE header.
    what='a program that cegcc built' start='^(4d5a.{60})?b80070509d'
    [ -z "$only_compile" ] || what='an object file' start='^7f454c46.{24}0100'
    case $kind:$target in
    COM:*.[cC][oO][mM] | COM:*.[eE][xX][eE] | o:*.[oO] | o:*.[oO][bB][jJ]) ;;
    *)
        od -An -v -tx1 -N37 "$target" | tr -d ' \n' | grep -Eq "$start" ||
            fail "$output: it exists, and is not $what. Give -o another name."
        ;;
    esac
fi
# To root every file is writable, so the permissions are looked at too.
if [ -e "$target" ] && { [ ! -w "$target" ] ||
    [ -z "$(find "$target" -perm -u=w -o -perm -g=w -o -perm -o=w)" ]; }; then
    fail "$output: it is write-protected."
fi

# ---- The kit and the compiler ----

# shellcheck disable=SC2034 # an installation's paths start from here
here=$(dirname -- "$(readlink -f -- "$0")")
runtime="@RUNTIME@"
linker_script="@LINKER_SCRIPT@"
[ -f "$linker_script" ] || fail "$linker_script is missing. Build or install cegdac again."

# Sets $cc to that command with its options for real mode, if it can make 16-bit x86 ELF objects.
# shellcheck disable=SC2086 # a command may have several words, such as "ccache gcc"
try_compiler() {
    macros=$($1 -dM -E -x c /dev/null 2>/dev/null) || return 1
    case $macros in
    *__clang__*)
        # clang 14 forgets -mregparm when it turns one library call into another.
        cc="$1 --target=i386-unknown-linux-gnu -m16 -mstack-alignment=4 -fno-builtin"
        cc="$cc -Qunused-arguments -Wno-nonportable-include-path"
        ! command -v ld.lld >/dev/null || cc="$cc -fuse-ld=lld -Wl,--no-check-sections"
        ;;
    *__ELF__*)
        case $macros in *__i386__* | *__x86_64__*) ;; *) return 1 ;; esac
        cc="$1 -m16 -mpreferred-stack-boundary=2 -fno-align-functions -fno-align-jumps"
        cc="$cc -fno-align-loops -D_LIBC_LIMITS_H_ -Wa,--noexecstack"
        ;;
    *) return 1 ;;
    esac
}

advice="Install gcc (gcc-i686-linux-gnu if this computer is not x86), or clang and lld."
if [ -n "$compiler" ]; then
    try_compiler "$compiler" ||
        fail "$compiler: it is missing, or cannot build for a 386 in real mode. $advice"
else
    # A makefile may well have set CC to this command.
    case ${CC:-cegcc} in *cegcc*) CC=gcc ;; esac
    try_compiler "$CC" || try_compiler gcc || try_compiler i686-linux-gnu-gcc ||
        try_compiler clang || fail "no compiler here can build for a 386 in real mode. $advice"
fi

# Code from the runtime and from the program must agree on -mregparm.
# shellcheck disable=SC2086
set -- $cc -march=i386 -mregparm=3 -O2 -Wall -Wframe-larger-than="$stack" \
    -Werror=implicit-function-declaration -fno-pic -fno-pie -fno-stack-protector \
    -fno-asynchronous-unwind-tables -fcf-protection=none -ffunction-sections -fdata-sections \
    -D__CEGCC__ -U_FORTIFY_SOURCE -nostdinc "$@" @INCLUDES@ \
    -isystem "$($cc -print-file-name=include)"

# ---- Building ----

work=$(mktemp -d) || fail "it cannot make a temporary folder. Check TMPDIR."
partial=$work/partial
[ -z "$target" ] || partial=${target%/*}/.${work##*/}.cegcc
trap 'rm -rf -- "$work" "$partial"' EXIT
trap 'exit 1' HUP INT QUIT PIPE TERM XFSZ
[ ! -t 2 ] || set -- "$@" -fdiagnostics-color=always

# Makes that file the output. A file appears whole or not at all, with the old one's permissions.
deliver() {
    if [ -n "$target" ]; then
        if [ -e "$target" ]; then
            cp -p -- "$target" "$partial" && cat "$1" >"$partial" && sync -- "$partial"
        else
            cat "$1" >"$partial"
        fi && mv -f -- "$partial" "$target"
    else
        case $output in
        - | /dev/stdout | */fd/1) cat "$1" ;;
        /dev/stderr | */fd/2) cat "$1" >&9 ;;
        *) cat "$1" >>"$output" ;;
        esac
    fi 9>&2 2>/dev/null ||
        fail "$output: it cannot be written. Check the folder's permissions, and the free space."
}

if [ -n "$only_compile" ]; then
    # A list of dependencies is to name the output, and not the temporary file.
    case " $* " in
    *" -MD "* | *" -MMD "*)
        case " $* " in *" -MF"*) ;; *) set -- "$@" -MF "${output%.*}.d" ;; esac
        case " $* " in *" -MT"* | *" -MQ"*) ;; *) set -- "$@" -MQ "$output" ;; esac
        ;;
    esac
    set -- "$@" -c -o "$work/object"
else
    set -- "$@" -nostdlib -static -Wl,--gc-sections,--build-id=none,-z,noexecstack \
        -Wl,--defsym=runtime_stack_size="$stack",--undefined=runtime_entry -T "$linker_script" \
        -x none -o "$work/program"
fi

# DOS ignores case, so its sources say "util.h" for UTIL.H, or the reverse. This gives the headers
# beside the sources both names.
link_headers() {
    mkdir "$work/headers"
    printf '%s' "$inputs" | while IFS= read -r input; do
        for header in "$(dirname -- "$(readlink -f -- "$input")")"/*.[hH]; do
            for name in "$(printf '%s' "${header##*/}" | LC_ALL=C tr '[:upper:]' '[:lower:]')" \
                "$(printf '%s' "${header##*/}" | LC_ALL=C tr '[:lower:]' '[:upper:]')"; do
                ln -s "$header" "$work/headers/$name" 2>/dev/null || true
            done
        done
    done
}

# Runs that command, and keeps its status and its messages.
attempt() {
    [ -n "$only_compile" ] || set -- "$@" "$runtime"
    status=0
    run "$@" 2>"$work/messages" || status=$?
}

# By how many bytes the linker found that region of com.ld too small, if it did.
excess() {
    sed -n "s/.*region .$1.*overflowed by \([0-9]*\) byte.*/\1/p" "$work/messages" | sort -n | tail -n 1
}

attempt "$@"
if [ "$status" -ne 0 ] && grep -Eq "\.[hH]'?:? (No such file|file not found)" "$work/messages"; then
    link_headers
    set -- "$@" -iquote "$work/headers"
    attempt "$@"
fi
if [ -n "$(excess code)" ]; then
    # This archive moves the surface's code from the program's segment to the drawing library's.
    runtime=${runtime%.a}-roomy.a
    attempt "$@"
fi
format='a .COM'
[ -z "$exe" ] || format='an .EXE'
if [ -n "$(excess data)" ]; then
    fail "$output: its variables are $(excess data) bytes too large: $format program has 64 KiB \
for them and $stack bytes of stack. Use smaller arrays, or pc_allocate of <cegdac/pc.h>."
elif [ -n "$(excess code)" ]; then
    fail "$output: its code is $(excess code) bytes too large for the 64 KiB that $format program \
has. Try -Os."
elif [ -n "$(excess library)" ]; then
    fail "$output: the parts of the drawing library that it calls are $(excess library) bytes too \
large for their 64 KiB. Do without one of shading, paths and the surface."
fi
grep -v 'LOAD segment with RWX permissions' "$work/messages" >&2 || true
if [ "$status" -ne 0 ]; then
    if grep -q "undefined.*[\` ]main'*$" "$work/messages"; then
        fail "$output was not built: no file has a function main."
    elif grep -Eq "stray .{1,3}.32[^0-9]|<U\+001A>" "$work/messages"; then
        fail "$output was not built: a source ends in Ctrl+Z, as old DOS editors wrote. Remove \
that character, for instance with: tr -d '\\032' <OLD.C >NEW.C"
    elif grep -Eq "(math|time|ctype|assert|errno|unistd|conio|dos)\.h.*(No such|not found)" \
        "$work/messages"; then
        fail "$output was not built. Of the C library there are only parts of <string.h>, \
<stdlib.h> and <stdio.h>. See <cegdac/dos.h>, and cegdraw_sin in <cegdac/draw.h>."
    fi
    fail "$output was not built."
fi
if [ -n "$only_compile" ]; then
    [ ! -e "$work/object" ] || deliver "$work/object"
    exit 0
fi

# shellcheck disable=SC2086
for objcopy in "$($cc -print-prog-name=objcopy)" llvm-objcopy ''; do
    [ -n "$objcopy" ] || fail "no objcopy here can read x86 programs. Install binutils or llvm."
    ! run "$objcopy" -O binary -j .text -j .library -j .data \
        "$work/program" "$work/image" 2>/dev/null || break
done
size=$(($(wc -c <"$work/image")))
[ -z "$verbose" ] || echo "$output: $size bytes of code and initialised data." >&2

# Writes each number as 16 bits.
put_numbers() {
    for number in "$@"; do
        printf '%b' "$(printf '\\0%o\\0%o' $((number % 256)) $((number / 256)))"
    done
}

# DOS puts a .COM program's first stack at the end of its segment, so the file stops short of that.
excess=$((size - 0xFE00))
# The drawing library is not held against a program. DOS goes by the header, and not the name.
if [ "$excess" -gt 0 ]; then
    run "$objcopy" -O binary -j .library "$work/program" "$work/library"
    excess=$((excess - $(wc -c <"$work/library")))
    [ "$excess" -gt 0 ] || exe=yes
fi
if [ -n "$exe" ]; then
    # An .EXE header that starts the image as a .COM would start: CS is the PSP, and IP is 100h.
    # The first stack is in the 4 KiB after the image.
    {
        put_numbers 0x5A4D $(((size + 32) % 512)) $(((size + 32 + 511) / 512)) 0 2 0x101 0xFFFF \
            $((size / 16 + 1)) 0x1000 0 0x100 0xFFF0 28 0 0 0
        cat "$work/image"
    } >"$work/exe"
    mv "$work/exe" "$work/image"
elif [ "$excess" -gt 0 ]; then
    fail "$output: it is $excess bytes too large for a .COM file, which has 64 KiB for code and \
initialised data. Try -Os, or name it .EXE, which has 64 KiB for each."
fi

deliver "$work/image"
