# The C library exports the operations of the table, under the names that it gives, and no others.
. "$(dirname "$0")/support/common.sh"
need binutils python3

nm -D --defined-only "$STAGE/lib/libartres.so" | sed 's/.* artres_//' >exported
for name in $(awk -F '`' '/^\| `/ { print $4 }' "$ROOT/docs/operations.md"); do
    grep -qx "$name" exported || fail "the table names artres_$name, which is not exported"
done

# These manage handles, results and the library, or repeat an operation without a handle.
others='^(ring|nmod|mpn)_|_(free|new|with_options)$|^(status_message|version|vector_level|release_caches)$'
grep -Ev "$others" exported | sed -E 's/^(poly|number_field)_//; s|^zz_(.*)|\1/Z|; s|^qq_(.*)|\1/Q|' |
    python3 "$ROOT/tests/hosts/support/operations.py" C
