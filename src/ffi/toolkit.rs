//! Polynomial arithmetic.

use super::boundary::{Over, call, call_formal};
use super::output::artres_poly;
use super::ring::artres_ring;
use super::status::artres_status;

/// The product f g.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_poly_mul(
    product: *mut artres_poly,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { call(product, [(f, f_len), (g, g_len)], Over::Handle(ring), |px, [f, g]| Ok(px.mul(&f, &g))) }
}

/// The canonical generator of the ideal of f's coefficients. f is primitive if it is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_poly_content(
    content: *mut u64,
    f: *const u64,
    f_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { call(content, [(f, f_len)], Over::Handle(ring), |px, [f]| Ok(px.content(&f))) }
}

/// 1 if f is a unit of R[x], and 0 if not. A unit has a unit constant term and nilpotent others.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_poly_is_unit(
    is_unit: *mut i32,
    f: *const u64,
    f_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { call(is_unit, [(f, f_len)], Over::Handle(ring), |px, [f]| Ok(px.is_unit(&f))) }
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
    unsafe { call(is_nilpotent, [(f, f_len)], Over::Handle(ring), |px, [f]| Ok(px.is_nilpotent(&f))) }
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
    unsafe { call(inverse, [(f, f_len)], Over::Handle(ring), |px, [f]| px.inverse(&f)) }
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
        call((unit, monic), [(f, f_len)], Over::Handle(ring), |px, [f]| {
            px.factor_unit_monic(&f).map(Into::into)
        })
    }
}

/// q and r with f = q g + r and deg r < deg g, for any primitive g; otherwise ARTRES_NOT_PRIMITIVE.
/// In each local factor of the ring, r has lower degree than g's monic factor, which makes both unique.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_poly_divrem(
    q: *mut artres_poly,
    r: *mut artres_poly,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe {
        call((q, r), [(f, f_len), (g, g_len)], Over::Handle(ring), |px, [f, g]| {
            px.div_rem_primitive(&f, &g).map(Into::into)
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
    unsafe { call_formal(e, [(a, 1)], Over::Handle(ring), |px, [a]| Ok(px.ring.idempotent(&a))) }
}
