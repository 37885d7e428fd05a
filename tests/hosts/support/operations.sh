# functions HEADER PREFIX [FLAGS...] prints the rest of each name with that prefix that the header defines.
functions() {
    header=$1 name_prefix=$2
    shift 2
    echo "#include <$header>" | "${CC:-cc}" -E -P -I"$STAGE/include" "$@" - |
        grep -o "static inline [a-z_]* $name_prefix[a-z_]*(" | sed "s/.* $name_prefix//; s/($//; s/^try_//" | sort -u
}

# Holds a surface to the table of operations. Its words come on standard input.
check_operations() {
    python3 "$ROOT/tests/hosts/support/operations.py" "$1"
}
