//! Resultants and discriminants.

use super::boundary::{Over, call, call_formal, guard, reduced, run};
use super::output::artres_poly;
use super::pointers::{array, check, reference};
use super::ring::artres_ring;
use super::status::artres_status;
use crate::error::Error;
use crate::euclid;
use crate::kernel::memory::with_capacity;
use crate::kernel::parallel;
use crate::poly::{Poly, PolyRing};
use crate::ring::Elem;

pub fn resultant(px: PolyRing, [f, g]: [Poly; 2]) -> Result<Elem, Error> {
    Ok(euclid::resultant(px, f, g))
}

pub fn discriminant(px: PolyRing, [f]: [Poly; 1]) -> Result<Elem, Error> {
    Ok(euclid::discriminant(px, f))
}

fn cofactors(px: PolyRing, [f, g]: [Poly; 2]) -> Result<(Elem, (Poly, Poly)), Error> {
    euclid::resultant_cofactors(px, &f, &g).map(|(r, cofactors)| (r, cofactors.into()))
}

/// The resultant: the Sylvester determinant with f's rows first, at the degrees that remain after
/// reduction. It is 0 if f or g is 0, c^(deg g) for a constant f = c, and 1 for two other constants.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_resultant(
    res: *mut u64,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { call(res, [(f, f_len), (g, g_len)], Over::Handle(ring), resultant) }
}

/// The resultant at the degrees f_len - 1 and g_len - 1, whatever the leading coefficients are. So it
/// commutes with reduction modulo n. A length of 0 gives 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_resultant_formal(
    res: *mut u64,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { call_formal(res, [(f, f_len), (g, g_len)], Over::Handle(ring), resultant) }
}

/// The canonical generator of the ideal that the resultant generates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_resultant_ideal(
    res: *mut u64,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe {
        call(res, [(f, f_len), (g, g_len)], Over::Handle(ring), |px, [f, g]| {
            Ok(euclid::resultant_ideal(px, f, g))
        })
    }
}

/// The resultant, and u and v with u f + v g = res, deg u < deg g and deg v < deg f.
///
/// If f or g is 0, all three are 0. Two other constants give ARTRES_NO_COFACTORS. Where several u
/// and v would do, the choice may change between machines and releases.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_resultant_cofactors(
    res: *mut u64,
    u: *mut artres_poly,
    v: *mut artres_poly,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { call((res, (u, v)), [(f, f_len), (g, g_len)], Over::Handle(ring), cofactors) }
}

/// The discriminant: the integer formula in f's coefficients, at f's degree after reduction, also when
/// the leading coefficient is a zero divisor. It is 0 for constants, and 1 for degree 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_discriminant(
    disc: *mut u64,
    f: *const u64,
    f_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { call(disc, [(f, f_len)], Over::Handle(ring), discriminant) }
}

/// Two polynomials, for a batch.
#[repr(C)]
pub struct artres_pair {
    pub f: *const u64,
    pub f_len: usize,
    pub g: *const u64,
    pub g_len: usize,
}

/// artres_resultant for each of `count` pairs, to `count` elements at `res`. The pairs are shared
/// among the options' threads. If any pair is refused, nothing is written.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_resultant_batch(
    res: *mut u64,
    pairs: *const artres_pair,
    count: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: each pointer is checked before its use, and the caller vouches for the rest.
    guard(|| unsafe {
        let (artres_ring { ring, options }, pairs) = (reference(ring)?, array(pairs, count, 1)?);
        if count == 0 {
            return Ok(());
        }
        check(res)?;
        let mut inputs = with_capacity(count);
        for pair in pairs {
            inputs.push([array(pair.f, pair.f_len, ring.width())?, array(pair.g, pair.g_len, ring.width())?]);
        }
        let words = inputs.iter().fold(0, |sum: usize, [f, g]| sum.saturating_add(f.len() + g.len()));
        run(res, (&**ring, options), words, |px| {
            let mut results = px.zeros(count);
            parallel::for_chunks(&mut results, px.width, |i, result| {
                let [f, g] = inputs[i].map(|words| px.normalised(reduced(px, words)));
                result.copy_from_slice(&euclid::resultant(px.part(count), f, g));
            });
            Ok(results.into())
        })
    })
}
