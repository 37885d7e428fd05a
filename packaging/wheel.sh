# wheel.sh ARCH VERSION ARCHIVE: links cargo's static library into a manylinux wheel and a C library.
#
# An object file asks for no version of glibc; only linking picks one. So the archive is the usual one,
# and zig links it against the symbols of an old glibc, with an unwinder that needs no newer one.
set -eu
arch=$1 version=$2 archive=$PWD/$3
glibc=2.17
platform=manylinux_${glibc%.*}_${glibc#*.}_$arch
tools=$PWD/target/wheel-tools/bin
out=$PWD/target/wheels
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$out"

zig_cc() {
    "$tools/python" -m ziglang cc -target "$arch-linux-gnu.$glibc" "$@"
}

# With -z defs, this link fails if the archive needs anything that the old glibc lacks.
name=libartres-$version-$platform
mkdir -p "$scratch/$name/lib"
cp -R include COPYING COPYING.LESSER "$scratch/$name"
echo '{ global: artres_*; local: *; };' >"$scratch/exports"
# shellcheck disable=SC2046 # One word for each function.
zig_cc -shared -O2 $(sed -n 's/^[a-z].*[ *]\(artres_[a-z0-9_]*\)(.*/-Wl,-u,\1/p' include/artres.h) "$archive" \
    -Wl,--version-script="$scratch/exports",-soname,libartres.so.0,-z,defs,-z,nodelete,-z,noexecstack,--gc-sections,-S \
    -lunwind -lpthread -ldl -lm -o "$scratch/$name/lib/libartres.so.0"
ln -s libartres.so.0 "$scratch/$name/lib/libartres.so"
tar -C "$scratch" -czf "$out/$name.tar.gz" "$name"

# Debian keeps pyconfig.h apart, by processor. What the stable ABI uses of it is the same for both.
mkdir "$scratch/headers"
python=python$("$tools/python" -c 'import sysconfig; print(sysconfig.get_python_version())')
mkdir "$scratch/headers/$arch-linux-gnu"
ln -s "/usr/include/$(uname -m)-linux-gnu/$python" "$scratch/headers/$arch-linux-gnu/$python"

CC="'$tools/python' -m ziglang cc -target $arch-linux-gnu.$glibc" CFLAGS="-Werror -Wno-unused-command-line-argument -isystem '$scratch/headers'" \
    LDFLAGS=-lunwind ARTRES_STATIC_LIBRARY="$archive" ARTRES_WHEEL_PLATFORM="$platform" \
    "$tools/python" -m build --no-isolation --wheel --outdir "$out"

wheel=$out/artres-$version-cp311-abi3-$platform.whl
"$tools/twine" check --strict "$wheel"
"$tools/auditwheel" show "$wheel" | tee "$scratch/audit"
tr '\n' ' ' <"$scratch/audit" | grep -q "consistent with *the *following *platform *tag: *\"$platform\"" ||
    { echo "auditwheel does not accept $wheel as $platform" >&2; exit 1; }
