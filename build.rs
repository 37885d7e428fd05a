//! Tells the tests which target they run on, so that `cc` can find its C compiler.

fn main() {
    let target = std::env::var("TARGET").expect("cargo sets TARGET");
    println!("cargo::rustc-env=ARTRES_TARGET={target}");
    println!("cargo::rerun-if-changed=build.rs");
}
