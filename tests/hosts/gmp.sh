# artres_gmp.h, with the shared library and with the static one beside the host's GMP.
. "$(dirname "$0")/support/common.sh"
need libgmp-dev

compile_test "$HERE/adapter.c" -fsanitize=address,undefined -fno-sanitize-recover=all -lartres -lgmp -o adapter
./adapter

if [ "${GMP:-private}" = system ]; then
    echo "*** NOT TESTED: the checking allocator, since GMP=system leaves only one GMP. ***" >&2
    exit
fi
for libraries in "-lartres -lgmp" "-l:libartres.a -lgmp" "-l:libartres.a -l:libgmp.a"; do
    compile_test "$HERE/allocator.c" $libraries -lpthread -ldl -lm -o allocator
    printf 'the checking allocator, with %s: ' "$libraries"
    ./allocator
done
