//! Ring handles.

use super::boundary::c_entry;
use super::handle::artres_ring;
use super::options::artres_options;
use super::pointers::{check, modulus, reference};
use super::status::artres_status;
use crate::ring::cutoffs::Tuning;
use crate::ring::zmod;

/// Makes Z/n, for any n >= 1 in `n_limbs` words, least significant first. Z/1 is the zero ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_ring_new_zmod(
    ring: *mut *mut artres_ring,
    n: *const u64,
    n_limbs: usize,
) -> artres_status {
    c_entry(|| {
        check(ring)?;
        // SAFETY: the pointers are checked, and the caller vouches for the rest.
        unsafe {
            let new = artres_ring::new(zmod::new(modulus(n, n_limbs)?, Tuning::measured()));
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
    c_entry(|| {
        check(ring)?;
        // SAFETY: the pointers are checked, and the caller vouches for the rest.
        unsafe {
            let base = reference(base)?;
            let new = artres_ring { options: artres_options::read(options)?, ..base.clone() };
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
