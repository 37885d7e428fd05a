# newer.sh flint|pari runs that host's tests in an installed FLINT 3 or PARI 2.17, and fails if there is none.
set -eu
hosts=$(cd "$(dirname "$0")/.." && pwd)

is_flint() {
    grep -qs '^#define __FLINT_VERSION  *[3-9]' "$1/include/flint/flint.h"
}

is_pari() {
    "$1/bin/gp" --version-short 2>/dev/null | grep -Eq '^2\.(1[7-9]|[2-9][0-9])\.'
}

case $1 in
flint) wanted="FLINT 3" variable=FLINT_PREFIX given=${FLINT_PREFIX:-} ;;
pari) wanted="PARI 2.17" variable=PARI_PREFIX given=${PARI_PREFIX:-} ;;
esac
host=$1
if [ -n "$given" ]; then
    set -- "$given"
else
    set -- ${CONDA_PREFIX:+"$CONDA_PREFIX"} "${hosts%/tests/hosts}/target/peers/$host" /usr/local /usr
fi
for prefix; do
    if "is_$host" "$prefix"; then
        exec env "$variable=$(cd "$prefix" && pwd)" sh "$hosts/$host.sh"
    fi
done
echo "*** NOT TESTED: there is no $wanted in $*. Install it, and set $variable to its prefix. ***" >&2
exit 1
