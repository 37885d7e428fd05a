//! A shared library that depends on the crate.

#[unsafe(no_mangle)]
pub extern "C" fn has_ring(n: u64) -> bool {
    artres::Zmod::new(n).is_ok()
}
