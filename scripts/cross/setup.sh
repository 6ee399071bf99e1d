#!/bin/sh
# Usage: setup.sh TRIPLET [OPTION OF 'meson setup']...
# Builds the project for that system in build/cross/TRIPLET/build, on what libraries.sh has built.
set -eu
cd "$(dirname "$0")/../.."

triplet=$1
shift
work=$PWD/build/cross/$triplet
cpu=${triplet%%-*}
system=linux
endian=little
linking=
wrapper="['qemu-$cpu', '-L', '/usr/$triplet', '-E', 'LD_LIBRARY_PATH=$work/prefix/lib']"
case $triplet in
*mingw*)
    system=windows
    linking="'-static'"
    ;;
s390x-*) endian=big ;;
esac

cat >"$work/cross.ini" <<END
[binaries]
c = '$triplet-gcc'
cpp = '$triplet-g++'
ar = '$triplet-ar'
strip = '$triplet-strip'
windres = '$triplet-windres'
pkgconfig = 'pkg-config'
$([ "$system" = windows ] || echo "exe_wrapper = $wrapper")

[properties]
pkg_config_libdir = '$work/prefix/lib/pkgconfig'

[built-in options]
prefer_static = $([ "$system" = windows ] && echo true || echo false)
c_link_args = [$linking]
cpp_link_args = [$linking]

[host_machine]
system = '$system'
cpu_family = '$cpu'
cpu = '$cpu'
endian = '$endian'
END

# shellcheck disable=SC2086 # one word for each option
[ -f "$work/build/build.ninja" ] ||
    meson setup "$work/build" --cross-file "$work/cross.ini" "$@" ${MESON_OPTIONS:-} >"$work/log" ||
    { tail -n 20 "$work/log" >&2; exit 1; }
ninja -C "$work/build"
