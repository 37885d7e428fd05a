//! Ring handles.

use super::boundary::guard;
use super::options::artres_options;
use super::pointers::{check, modulus, reference};
use super::status::artres_status;
use crate::kernel::thresholds::Tuning;
use crate::ring::{Ring, zmod};
use std::sync::Arc;

/// A ring, with options. A handle never changes, may be shared between threads, and keeps what it
/// needs of the handles that it came from, so handles are freed in any order.
pub struct artres_ring {
    pub ring: Arc<dyn Ring>,
    pub options: artres_options,
}

/// Makes Z/n, for any n >= 1 in `n_limbs` words, least significant first. Z/1 is the zero ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_ring_new_zmod(
    ring: *mut *mut artres_ring,
    n: *const u64,
    n_limbs: usize,
) -> artres_status {
    guard(|| {
        check(ring)?;
        // SAFETY: the pointers are checked, and the caller vouches for the rest.
        unsafe {
            let new = artres_ring {
                ring: zmod::new(modulus(n, n_limbs)?, Tuning::measured()),
                options: artres_options::DEFAULT,
            };
            *ring = Box::into_raw(Box::new(new));
        }
        Ok(())
    })
}

/// Makes a handle for the same ring as `base`, with these options in place of its own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_ring_with_options(
    ring: *mut *mut artres_ring,
    options: *const artres_options,
    base: *const artres_ring,
) -> artres_status {
    guard(|| {
        check(ring)?;
        // SAFETY: the pointers are checked, and the caller vouches for the rest.
        unsafe {
            let new =
                artres_ring { ring: reference(base)?.ring.clone(), options: artres_options::read(options)? };
            *ring = Box::into_raw(Box::new(new));
        }
        Ok(())
    })
}

/// The words in one element: for Z/n, the limbs of n without high zero limbs. It is 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_ring_limbs(ring: *const artres_ring) -> usize {
    // SAFETY: the caller passes a live handle, or NULL.
    unsafe { reference(ring) }.map_or(0, |handle| handle.ring.width())
}

/// Frees a handle. NULL is fine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_ring_free(ring: *mut artres_ring) {
    if check(ring).is_ok() {
        // SAFETY: the caller gives up a live handle, which came from a box.
        drop(unsafe { Box::from_raw(ring) });
    }
}
