# artres_flint.h against FLINT's own functions.
. "$(dirname "$0")/support/common.sh"
. "$ROOT/tests/hosts/support/flint.sh"

check_adapter() {
    compile_test "$HERE/adapter.c" -fsanitize=address,undefined -fno-sanitize-recover=all -lartres "$@" -o adapter
    ./adapter
}
with_each_flint check_adapter
