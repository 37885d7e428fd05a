# The Julia package, added as a user adds it, on the staged library.
. "$(dirname "$0")/support/common.sh"

julia=$("$ROOT/scripts/find-julia")
unset ARTRES_LIBRARY
# A depot of its own, and after the colon Julia's, which has its precompiled libraries.
# The empty registry keeps Pkg from fetching one, which nothing here needs.
export JULIA_DEPOT_PATH="$SCRATCH/depot:" JULIA_PKG_OFFLINE=true
mkdir -p depot/registries/Empty
printf '%s\n' 'name = "Empty"' 'uuid = "5b0f5c0e-6f0b-4a0c-9d55-0f0e4f2f7a11"' \
    'repo = ""' '[packages]' >depot/registries/Empty/Registry.toml

# A call that Ctrl-C failed to stop would run for hours. Most of the time goes to compiling, hence -O0.
timeout --signal=KILL 600 "$julia" --startup-file=no -O0 -e 'println("Julia ", VERSION); using Pkg
    Pkg.develop(path = ARGS[1]); Pkg.test("Artres"; julia_args = ["-O0"])' "$ROOT/bindings/julia"
