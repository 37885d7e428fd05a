# `make test-aarch64`: builds for aarch64 with warnings denied, and runs tests under qemu-user.
# Arguments replace the choice of tests: `sh tests/aarch64.sh --test c_harness large`.
set -eu
cd "$(dirname "$0")/.."

rust=$(scripts/find-aarch64-rust)
root=${AARCH64_ROOT:-$(scripts/find-aarch64-libraries libflint-dev libgmp-dev libpari-dev)}
libraries=$root/usr/lib/aarch64-linux-gnu

export PATH="$rust:$PATH" RUSTFLAGS=-Dwarnings CARGO_PROFILE_DEV_DEBUG=false
export CC=aarch64-linux-gnu-gcc CC_FOR_BUILD=cc ARTRES_EMULATOR=qemu-aarch64
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=$CC CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER=$ARTRES_EMULATOR
export CFLAGS_aarch64_unknown_linux_gnu="-isystem $root/usr/include -isystem $root/usr/include/aarch64-linux-gnu \
-L$libraries -Wl,--disable-new-dtags,-rpath,$libraries"
# With GLib's own allocator, qemu can deadlock when a program with threads forks.
export QEMU_LD_PREFIX=/usr/aarch64-linux-gnu G_SLICE=always-malloc

run() {
    cargo test --locked --target-dir target/aarch64 --target aarch64-unknown-linux-gnu \
        --features gmp-mpfr-sys/force-cross "$@"
}

if [ $# -gt 0 ]; then
    run "$@"
    exit
fi

run --lib -- tests::kernels tests::fourier tests::worst_case tests::batch tests::draw tests::soak::short_run
# Of the others, some are too slow here, and `memory` needs a cap on the address space, which qemu ignores.
run --test c_harness -- --exact ctests::batch ctests::callbacks ctests::handles \
    ctests::host_process ctests::known_cases ctests::misuse ctests::one_call ctests::unloading
