# with_each_flint FUNCTION calls it with the compiler's arguments for the system's FLINT, and then
# with those for the FLINT 3 of the benchmarks.
with_each_flint() {
    need libflint-dev libgmp-dev libmpfr-dev
    "$1" -lflint -lgmp
    flint3=$ROOT/target/peers/flint
    if [ -f "$flint3/lib/libflint.a" ]; then
        # Its headers are not C99.
        "$1" -std=gnu11 -isystem "$flint3/include" "$flint3/lib/libflint.a" -lmpfr -lgmp -lm -pthread
    else
        echo "*** NOT TESTED WITH FLINT 3. Build it with: make target/peers/flint/lib/libflint.a ***" >&2
    fi
}
