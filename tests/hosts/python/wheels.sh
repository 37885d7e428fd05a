# This machine's wheel and C library of `make wheels`.
. "$(dirname "$0")/../support/common.sh"
unset LD_LIBRARY_PATH PYTHONPATH PKG_CONFIG_PATH
export PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONDONTWRITEBYTECODE=1
wheels=$ROOT/target/wheels

python3 -m venv venv
PATH=/nonexistent venv/bin/pip install --quiet --no-index --only-binary :all: --find-links "$wheels" artres
same "the wheel alone" "$(venv/bin/python -c 'import artres; print(artres.resultant([0, 1, 1, 2], [1, 2, 6], 9))')" "$MAIN_JOB"
# It has another unwinder than a build from source, so all the tests run again.
venv/bin/pip install --quiet --no-compile --requirement "$ROOT/bindings/python/tests/requirements.txt"
timeout 600 venv/bin/pytest --quiet -p no:cacheprovider "$ROOT/bindings/python/tests" \
    --ignore "$ROOT/bindings/python/tests/in_sage"

tar --strip-components 1 -xzf "$wheels"/libartres-*_"$(uname -m)".tar.gz
for compiler in cc "$(uname -m)-conda-linux-gnu-cc"; do
    if command -v "$compiler" >/dev/null; then
        CC=$compiler compile -Iinclude "$ROOT/tests/hosts/install/main.c" -Llib -Wl,-rpath,"$SCRATCH/lib" -lartres -o main
        same "the C library with $compiler" "$(./main)" "$MAIN_JOB"
    else
        echo "NOT TESTED: THERE IS NO $compiler ON PATH." >&2
    fi
done
