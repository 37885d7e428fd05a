# Read by each host's script. It sets:
#   ROOT    the checkout
#   HERE    tests/hosts/NAME, for the script's own files
#   STAGE   the prefix of `make stage`, which the shell, pkg-config and the loader then search first
# and moves to an empty directory outside the checkout, which is removed at the end.
set -eu

ROOT=$(cd "$(dirname "$0")" && while [ ! -f Cargo.toml ]; do cd ..; done && pwd)
HERE=$ROOT/tests/hosts/$(basename "$0" .sh)
STAGE=$ROOT/target/stage
export PATH="$STAGE/bin:$PATH" PKG_CONFIG_PATH="$STAGE/lib/pkgconfig" LD_LIBRARY_PATH="$STAGE/lib"
# A make that a test starts takes no settings from the one that started the test.
unset MAKEFLAGS MAKELEVEL DESTDIR PREFIX BINDIR LIBDIR INCLUDEDIR

SCRATCH=$(mktemp -d)
trap 'rm -rf "$SCRATCH"' EXIT
trap 'exit 130' INT TERM
cd "$SCRATCH"

need() {
    "$ROOT/scripts/need-packages" "$@"
}

fail() {
    echo "$0: failed: $*" >&2
    exit 1
}

# same WHAT ACTUAL EXPECTED
same() {
    [ "$2" = "$3" ] || fail "$1: got '$2', expected '$3'"
    echo "ok: $1"
}

# Compiles C99, with no warning allowed.
compile() {
    "${CC:-cc}" -std=c99 -O1 -Wall -Wextra -Wpedantic -Werror "$@"
}

# The same, for a test that uses the staged headers and the CHECK of ctests/.
compile_test() {
    compile -I"$STAGE/include" -I"$ROOT/ctests/support" "$ROOT/ctests/support/check.c" -L"$STAGE/lib" "$@"
}

# What tests/hosts/install/main.c prints.
MAIN_JOB=5
