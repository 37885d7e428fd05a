# The wheel, in a fresh virtual environment beside python-flint.
. "$(dirname "$0")/support/common.sh"
need python3 python3-venv
# The wheel must find its own library. Cargo finds the build that `make stage` made.
unset LD_LIBRARY_PATH PYTHONPATH
export CARGO_TARGET_DIR="$ROOT/target" PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONDONTWRITEBYTECODE=1

python3 -m venv venv
venv/bin/pip wheel --quiet --wheel-dir wheels "$ROOT"
venv/bin/pip install --quiet --no-compile wheels/artres-*-py3-none-linux_*.whl \
    --requirement "$ROOT/bindings/python/tests/requirements.txt"
# A call that Ctrl-C failed to stop would run for hours.
timeout 600 venv/bin/pytest --quiet -p no:cacheprovider "$ROOT/bindings/python/tests"

# A PATH with every tool but cargo and m4.
mkdir tools
ln -s /usr/bin/* tools
rm -f tools/cargo tools/m4
! PATH="$SCRATCH/tools" venv/bin/pip wheel --wheel-dir wheels "$ROOT" >refusal 2>&1 || fail "built without cargo"
same "missing tools are named" "$(grep -o '[a-z0-9]* is not on PATH' refusal | cut -d ' ' -f 1 | xargs)" "cargo m4"
