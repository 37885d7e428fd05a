//! Units, nilpotent elements and idempotents.

use super::boundary::{RingArgument, on_formal_polys, on_polys};
use super::handle::artres_ring;
use super::output::artres_poly;
use super::status::artres_status;

/// 1 if f is a unit of R[x], and 0 if not. A unit has a unit constant term and nilpotent others.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_poly_is_unit(
    is_unit: *mut i32,
    f: *const u64,
    f_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe {
        on_polys(
            is_unit,
            [(f, f_len)],
            RingArgument::Handle(ring),
            |poly_ring, [f]| Ok(poly_ring.is_unit(&f)),
        )
    }
}

/// 1 if some power of f is 0, and 0 if not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_poly_is_nilpotent(
    is_nilpotent: *mut i32,
    f: *const u64,
    f_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe {
        on_polys(is_nilpotent, [(f, f_len)], RingArgument::Handle(ring), |poly_ring, [f]| {
            Ok(poly_ring.is_nilpotent(&f))
        })
    }
}

/// The inverse of f in R[x], or ARTRES_NOT_INVERTIBLE. Modulo p^k its degree can be (k - 1) deg f.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_poly_inverse(
    inverse: *mut artres_poly,
    f: *const u64,
    f_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe {
        on_polys(inverse, [(f, f_len)], RingArgument::Handle(ring), |poly_ring, [f]| poly_ring.inverse(&f))
    }
}

/// The unit of R[x] and the monic polynomial whose product is f. They are unique.
///
/// Fails with ARTRES_NOT_PRIMITIVE, or with ARTRES_NO_MONIC_FACTOR if f has different degrees over the
/// ring's residue fields, as 3x + 2 has modulo 6.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_poly_factor_unit_monic(
    unit: *mut artres_poly,
    monic: *mut artres_poly,
    f: *const u64,
    f_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe {
        on_polys((unit, monic), [(f, f_len)], RingArgument::Handle(ring), |poly_ring, [f]| {
            poly_ring.factor_unit_monic(&f).map(Into::into)
        })
    }
}

/// The idempotent e for which the element a is a unit in e R and nilpotent in (1 - e) R. It is 1 for
/// a unit and 0 for a nilpotent element. Any other element splits the ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_idempotent(
    e: *mut u64,
    a: *const u64,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe {
        on_formal_polys(e, [(a, 1)], RingArgument::Handle(ring), |poly_ring, [a]| {
            Ok(poly_ring.ring.idempotent(&a))
        })
    }
}
