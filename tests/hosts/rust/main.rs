//! A program with a global allocator and with memory functions for GMP, both its own.

use gmp_mpfr_sys::gmp;
use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

static REQUESTS: AtomicUsize = AtomicUsize::new(0);
static GMP_REQUESTS: AtomicUsize = AtomicUsize::new(0);

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every request goes to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        REQUESTS.fetch_add(1, Relaxed);
        // SAFETY: the conditions are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: likewise.
        unsafe { System.dealloc(block, layout) }
    }
}

extern "C" fn gmp_alloc(size: usize) -> *mut c_void {
    GMP_REQUESTS.fetch_add(1, Relaxed);
    // SAFETY: GMP asks for no empty block. At this alignment it comes from `malloc`, as GMP's own do.
    unsafe { System.alloc(Layout::from_size_align_unchecked(size, 1)).cast() }
}

fn main() -> Result<(), artres::Error> {
    // SAFETY: GMP's other two functions accept these blocks.
    unsafe { gmp::set_memory_functions(Some(gmp_alloc), None, None) };
    let before = REQUESTS.load(Relaxed);
    let ring = artres::Zmod::new(u128::MAX)?;
    assert_eq!(ring.resultant(&ring.poly([1, 2, 0, 1])?, &ring.poly([5, 0, 1])?)?, 46.into());
    assert!(REQUESTS.load(Relaxed) > before);

    let mut allocate = None;
    // SAFETY: GMP writes only where it is asked to.
    unsafe { gmp::get_memory_functions(&mut allocate, null_mut(), null_mut()) };
    allocate.expect("GMP has a function")(8);
    assert!(GMP_REQUESTS.load(Relaxed) > 0, "GMP's memory functions were replaced");
    Ok(())
}
