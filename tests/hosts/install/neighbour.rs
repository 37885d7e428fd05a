//! Another Rust static library, with its own copy of the standard library.

/// 1 if a panic unwinds to its catch.
#[unsafe(no_mangle)]
pub extern "C" fn neighbour_unwinds() -> i32 {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err().into()
}
