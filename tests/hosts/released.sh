# The C tests and examples of the last release, built with that release's header, on today's library.
. "$(dirname "$0")/support/common.sh"
RELEASE=aa20001
# These take most of the time. They are always built, and `make test-released` runs them too.
LONG="elimination host_process ideals large number_fields refused_allocations related_messages resultants threads"
[ "${1:-}" != --all ] || LONG=

if ! git -C "$ROOT" archive --output "$SCRATCH/release.tar" $RELEASE ctests examples include 2>/dev/null; then
    echo "*** NOT TESTED: the programs of $RELEASE, since this tree lacks that history. ***" >&2
    exit
fi
need libflint-dev libgmp-dev libpari-dev
tar -xf release.tar

while IFS='|' read -r file check replacement; do
    case $file in '#'* | '') continue ;; esac
    [ "$(grep -cF "$check" "ctests/$file.c")" = 1 ] || fail "$file.c does not have once: $check"
    awk -v old="$check" -v new="$replacement" '{ print index($0, old) ? new ";" : $0 }' "ctests/$file.c" >edited
    mv edited "ctests/$file.c"
done <"$HERE/accepted.txt"

build() {
    "${CC:-cc}" -std=c11 -w -Iinclude "$@"
}

build -O1 -c ctests/support/*.c
for source in ctests/*.c examples/*.c; do
    name=$(basename "$source" .c)
    if [ "$name" = unloading ]; then
        build "$source" check.o -lgmp -ldl -pthread -o program
        set -- "$STAGE/lib/libartres.so"
    else
        build "$source" ./*.o -L"$STAGE/lib" -Wl,--as-needed -lartres -lflint -lpari -lgmp -lm -pthread -o program
        set --
    fi
    case " $LONG " in *" $name "*) continue ;; esac
    ./program "$@" >/dev/null || fail "$source of $RELEASE"
    echo "ok: $source of $RELEASE"
done
[ -z "$LONG" ] || echo "Built, and left to \`make test-released\`: $LONG"
