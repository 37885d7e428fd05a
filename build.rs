//! Tells the tests which target they run on, so that `cc` can find its C compiler, and links the
//! shared library so that no way of loading it can harm the host.

fn main() {
    let target = std::env::var("TARGET").expect("cargo sets TARGET");
    println!("cargo::rustc-env=ARTRES_TARGET={target}");
    // Threads free their work space when they end, and an unloaded library would strand its tables.
    if target.contains("linux") {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    }
    // Failures unwind. A host with libunwind that binds deeply, as Julia does, would otherwise mix
    // its unwinder with that of libgcc_s, and abort.
    if target.contains("linux-gnu") {
        println!("cargo::rustc-cdylib-link-arg=-Wl,--whole-archive,-l:libgcc_eh.a,--no-whole-archive");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
