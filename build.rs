//! Tells the tests which target they run on, so that `cc` can find its C compiler, and keeps the
//! shared library in memory after `dlclose`.

fn main() {
    let target = std::env::var("TARGET").expect("cargo sets TARGET");
    println!("cargo::rustc-env=ARTRES_TARGET={target}");
    // Threads free their work space when they end, and an unloaded library would strand its tables.
    if target.contains("linux") {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
