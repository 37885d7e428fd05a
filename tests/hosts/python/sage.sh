# The wheel in an installed Sage.
. "$(dirname "$0")/../support/common.sh"
. "$ROOT/tests/hosts/support/python.sh"

find_sage || fail "NO SAGE, SO NOTHING WAS TESTED. Put sage on PATH, or name it: make test-sage SAGE=/path/to/sage"
in_sage -c 'import sage.version; print("Sage", sage.version.version)'
# Sage turns some of its own errors into SIGABRT, which it catches and pytest would report.
in_sage -m pytest --quiet -p no:cacheprovider -p no:faulthandler "$ROOT/bindings/python/tests/in_sage"
