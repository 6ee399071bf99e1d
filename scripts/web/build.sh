#!/bin/sh
# Builds build/cegdac.html, by way of build/web/.
set -eu
cd "$(dirname "$0")/../.."

work=$PWD/build/web
prefix=$work/prefix
export NODE_PATH=/usr/share/nodejs # Debian's Emscripten looks there for its modules.
if [ -z "${DOSBOX_TARBALL:-}" ] && [ -f build/host/dosbox/dosbox-0.74-3.tar.gz ]; then
    export DOSBOX_TARBALL="$PWD/build/host/dosbox/dosbox-0.74-3.tar.gz"
fi

sh scripts/web/npm.sh

# Writes a compiler, from its name and Emscripten's command. Emscripten takes longer to
# start than most files take to compile, so for that job Clang is called with its options.
write_compiler() {
    options=$("$2" --cflags -fexceptions -msimd128 -msign-ext -mnontrapping-fptoint -mbulk-memory |
        sed 's|-Xclang -iwithsysroot/include/SDL ||') # That folder has a copy of SDL 1.
    cat >"$work/$1" <<END
#!/bin/sh
export NODE_PATH=$NODE_PATH
case " \$* " in
*" -c "*) exec $(command -v ccache || true) $clang $options "\$@" ;;
*) exec $2 "\$@" ;;
esac
END
    chmod +x "$work/$1"
}

if [ ! -f "$work/cross.ini" ]; then
    mkdir -p "$work"
    clang=$(emcc -v -c -x c /dev/null -o /dev/null 2>&1 | sed -n '1s/^ *"\([^"]*\)".*/\1/p' | tr -d +)
    write_compiler cc emcc
    write_compiler c++ em++
    cat >"$work/cross.ini" <<END
[binaries]
c = '$work/cc'
cpp = '$work/c++'
ar = 'emar'
strip = 'true'
pkgconfig = 'pkg-config'

[properties]
pkg_config_libdir = '$prefix/lib/pkgconfig'

[built-in options]
# DOSBox's CPU cores then reach memory without a call, which makes them faster.
cpp_args = ['-DC_CORE_INLINE=1']

[host_machine]
system = 'emscripten'
cpu_family = 'wasm32'
cpu = 'wasm32'
endian = 'little'
END
fi

sh scripts/web/libraries.sh "$work/cc" "$prefix"
[ -f "$work/build/build.ninja" ] ||
    meson setup "$work/build" --cross-file "$work/cross.ini" --prefix=/ --libdir=lib -Dhosts=true \
        -Ddosbox=true -Dtests=disabled -Ddebug=false -Doptimization=2 -Db_staticpic=false \
        -Db_asneeded=false >"$work/log" ||
    { tail -n 20 "$work/log" >&2; exit 1; }
ninja -C "$work/build" web

# The page carries its own source, as the GPL asks. Files that git does not track may be private,
# and the manual's pictures would double the size.
{ git ls-files --error-unmatch . 2>/dev/null ||
    find . -type f ! -path './build*/*' ! -path '*/node_modules/*' | cut -c 3-; } |
    grep -v '^docs/images/' | sort |
    tar --create --files-from - --ignore-failed-read --transform 's|^|cegdac/|' --owner 0 \
        --group 0 --xz --file "$work/cegdac-source.tar.xz"
node host/web/pack.js "$work" build/cegdac.html
echo build/cegdac.html
