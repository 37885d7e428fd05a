# The ways to get the Python package that need a build of their own, from the last commit.
. "$(dirname "$0")/common.sh"
need git python3 python3-dev python3-venv
unset LD_LIBRARY_PATH PYTHONPATH
export CARGO_TARGET_DIR="$SCRATCH/target" PIP_DISABLE_PIP_VERSION_CHECK=1

# The dependencies are compiled already, but artres itself must be compiled again.
mkdir target
cp -a "$ROOT/target/release" target

# main_job WHAT REQUIREMENT
main_job() {
    rm -rf target/release/libartres.* target/release/deps/libartres*
    python3 -m venv --clear venv
    venv/bin/pip install --quiet --no-cache-dir "$2"
    same "$1" "$(venv/bin/python -c 'import artres; print(artres.resultant([0, 1, 1, 2], [1, 2, 6], 9))')" "$MAIN_JOB"
}

git clone --quiet "$ROOT" clone
main_job "from pip install git+file" "git+file://$SCRATCH/clone"

venv/bin/pip install --quiet build
venv/bin/python -m build --sdist --outdir dist clone
main_job "from the source distribution" dist/artres-*.tar.gz
