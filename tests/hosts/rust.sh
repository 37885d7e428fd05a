# A Rust program and a Rust plug-in that depend on the crate with its default features.
. "$(dirname "$0")/support/common.sh"
need binutils

cp "$HERE/main.rs" "$HERE/plugin.rs" "$ROOT/Cargo.lock" .
cat >Cargo.toml <<END
[package]
name = "dependent"
edition = "2024"

[lib]
path = "plugin.rs"
crate-type = ["cdylib"]

[[bin]]
name = "program"
path = "main.rs"

[dependencies]
artres = { path = '$ROOT' }
gmp-mpfr-sys = { version = "1.7", default-features = false }

[profile.dev]
debug = false
END
cargo run --quiet --target-dir target
echo "ok: a program keeps its allocator and its memory functions for GMP"
same "a plug-in does not inherit -z nodelete" "$(readelf -d target/debug/libdependent.so | grep -c NODELETE)" 0
same "the C library has it" "$(readelf -d "$ROOT/target/release/libartres.so" | grep -c NODELETE)" 1
