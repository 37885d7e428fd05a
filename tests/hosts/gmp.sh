# artres_gmp.h, with the shared library and with the static one beside the host's GMP.
. "$(dirname "$0")/support/common.sh"
. "$ROOT/tests/hosts/support/operations.sh"
need libgmp-dev python3

# flint/integers.c tests the functions over Z and Q.
for source in "$HERE/adapter.c" "$ROOT/tests/hosts/support/every_operation.c"; do
    compile_test "$source" -DMPZ -O0 -fsanitize=address,undefined -fno-sanitize-recover=all -lartres -lgmp -o adapter
    ./adapter
done
{
    functions artres_gmp.h artres_mpz_ | grep -Ev 'clear$|^(ring_new|pack|unpack|view|set_int)$' | sed 's|^zz_\(.*\)|\1/Z|'
    functions artres_gmp.h artres_mpq_ | sed '/clear$/d; s|$|/Q|'
} | check_operations GMP

if [ "${GMP:-private}" = system ]; then
    echo "*** NOT TESTED: the checking allocator, since GMP=system leaves only one GMP. ***" >&2
    exit
fi
for libraries in "-lartres -lgmp" "-l:libartres.a -lgmp" "-l:libartres.a -l:libgmp.a"; do
    compile_test "$HERE/allocator.c" $libraries -lpthread -ldl -lm -o allocator
    printf 'the checking allocator, with %s: ' "$libraries"
    ./allocator
done
