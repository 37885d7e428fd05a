# The ways to get artres that need a build of their own. The argument is the source archive.
archive=$(realpath "$1")
. "$(dirname "$0")/common.sh"
need git pkgconf
unset LD_LIBRARY_PATH

# main_job WHAT PREFIX
main_job() {
    compile "$ROOT/tests/hosts/install/main.c" -Wl,-rpath,"$2/lib" \
        $(PKG_CONFIG_PATH="$2/lib/pkgconfig" pkg-config --cflags --libs artres) -o main
    same "$1" "$(./main)" "$MAIN_JOB"
}

tar -xzf "$archive" --one-top-level=source --strip-components=1
# The dependencies are compiled already. Cargo compiles artres itself again, since its path is new.
mkdir source/target
cp -a "$ROOT/target/release" source/target
rm source/target/release/artres source/target/release/libartres.*
make -C source install PREFIX="$SCRATCH/from-archive" LDCONFIG=true
main_job "from the source archive" "$SCRATCH/from-archive"

git clone --quiet "$ROOT" clone
cargo install --git "file://$SCRATCH/clone" --locked --features cli,allocator artres --root from-git --target-dir source/target
same "from cargo install --git" "$(from-git/bin/artres resultant -n 9 2x^3+x^2+x 6x^2+2x+1)" "$MAIN_JOB"

# Cargo builds the crate from its own archive.
(cd clone && cargo package --quiet --locked --target-dir "$SCRATCH/crate")
echo "ok: cargo package"

# Debian 12's GMP is too old, so the private one stands in for the system's.
gmp=$(dirname "$(ls "$ROOT"/target/release/build/gmp-mpfr-sys-*/out/lib/libgmp.a | head -n 1)")
mkdir system
"${CC:-cc}" -shared -Wl,--whole-archive "$gmp/libgmp.a" -Wl,--no-whole-archive -o system/libgmp.so
export CPATH="$gmp/../include" LIBRARY_PATH="$SCRATCH/system" LD_LIBRARY_PATH="$SCRATCH/system"
make -C source install GMP=system PREFIX="$SCRATCH/shared-gmp" LDCONFIG=true LDFLAGS="-L$SCRATCH/system"
nm -D --undefined-only shared-gmp/lib/libartres.so >imports
grep -q __gmpn_mul imports || fail "GMP=system does not use the system's GMP"
! grep -q __gmp_set_memory_functions imports || fail "GMP=system may replace the host's memory functions"
main_job "with GMP=system" "$SCRATCH/shared-gmp"
