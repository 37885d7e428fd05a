# nemo.sh ARGUMENT...: runs Julia with the checkout's package, the staged library and the user's own Nemo.
. "$(dirname "$0")/common.sh"

unset ARTRES_LIBRARY
# An empty entry stands for Julia's default environments.
export JULIA_LOAD_PATH="$ROOT/bindings/julia:${JULIA_LOAD_PATH:-}" NEMO_PRINT_BANNER=false

if ! julia --startup-file=no -e 'exit(VERSION < v"1.10" || Base.find_package("Nemo") === nothing)'; then
    echo "*** NO NEMO: nothing was run. This needs Julia 1.10 or later on PATH, and in it: using Pkg; Pkg.add(\"Nemo\") ***" >&2
    exit 1
fi
cd "$ROOT"
julia --startup-file=no "$@"
