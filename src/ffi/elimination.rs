//! Resultants in several variables, norms and characteristic polynomials.

use super::boundary::{RingArgument, c_entry, compute_in_ring, on_polys, reduced};
use super::handle::artres_ring;
use super::output::{Output, artres_mpoly, artres_poly};
use super::pointers::{array, reference};
use super::status::artres_status;
use crate::apps::elimination::{self, Bivariate};
use crate::runtime::error::Error;

/// The resultant with respect to y of two polynomials in x and y, as a polynomial in x.
///
/// f is f_ylen rows of f_xlen elements: the coefficient of y^i x^j is element i * f_xlen + j. The
/// degrees in y are those that remain after reduction, and the conventions are artres_resultant's.
/// If the result could have more than ARTRES_MAX_TERMS coefficients, judging by the exponents that
/// occur, the call returns ARTRES_RESULT_TOO_LARGE at once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_resultant_bivariate(
    res: *mut artres_poly,
    f: *const u64,
    f_ylen: usize,
    f_xlen: usize,
    g: *const u64,
    g_ylen: usize,
    g_xlen: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: each pointer is checked before its use, and the caller vouches for the rest.
    c_entry(|| unsafe {
        res.check()?;
        let artres_ring { ring, options, .. } = &*reference(ring)?.held();
        let f = array(f, f_ylen.saturating_mul(f_xlen), ring.width())?;
        let g = array(g, g_ylen.saturating_mul(g_xlen), ring.width())?;
        // The words at all the points together.
        let words = f.len().saturating_mul(g_ylen).saturating_add(g.len().saturating_mul(f_ylen));
        compute_in_ring(res, (&**ring, options), words, |poly_ring| {
            let [f, g] = [(f, f_xlen), (g, g_xlen)].map(|(h, xlen)| {
                // Without rows, the length of a row is arbitrary.
                Bivariate::new(poly_ring, &reduced(poly_ring, h), xlen.min(h.len()))
            });
            elimination::bivariate_resultant(poly_ring, f, g)
        })
    })
}

/// The resultant of two polynomials in `variables` variables, with respect to number `eliminated`,
/// counted from 0. The degrees and the conventions are artres_resultant's.
///
/// f has f_len terms. Term i has element i of f_coeffs as its coefficient, and
/// f_exponents[i * variables + v] as its exponent of variable v. Terms may come in any order, repeat
/// and be zero. The result has the same variables, with the exponent 0 for the eliminated one.
///
/// The work is that for dense polynomials. For each other variable take 1 plus the highest degree
/// that it has in f or g, or could have in the result. If the product of those numbers is above
/// ARTRES_MAX_TERMS, or if the dense form of f or g is, the call returns ARTRES_RESULT_TOO_LARGE at once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_resultant_multivariate(
    res: *mut artres_mpoly,
    f_coeffs: *const u64,
    f_exponents: *const u64,
    f_len: usize,
    g_coeffs: *const u64,
    g_exponents: *const u64,
    g_len: usize,
    variables: usize,
    eliminated: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: each pointer is checked before its use, and the caller vouches for the rest.
    c_entry(|| unsafe {
        res.check()?;
        let artres_ring { ring, options, .. } = &*reference(ring)?.held();
        if eliminated >= variables {
            return Err(Error::NoSuchVariable);
        }
        let (f, g) = (array(f_coeffs, f_len, ring.width())?, array(g_coeffs, g_len, ring.width())?);
        let f_exponents = array(f_exponents, f_len.saturating_mul(variables), 1)?;
        let g_exponents = array(g_exponents, g_len.saturating_mul(variables), 1)?;
        // Few terms can mean much work, so the exponents count too.
        let degrees = f_exponents.iter().chain(g_exponents).fold(0, |sum: u64, &e| sum.saturating_add(e));
        let words = (f.len() + g.len()).saturating_mul(degrees as usize);
        compute_in_ring(res, (&**ring, options), words, |poly_ring| {
            let pair = [(&*reduced(poly_ring, f), f_exponents), (&*reduced(poly_ring, g), g_exponents)];
            elimination::multivariate_resultant(poly_ring, pair, variables, eliminated)
        })
    })
}

/// The norm of a in R[x]/(f): the determinant of multiplication by a. It is 1 for a constant f.
///
/// After reduction f's leading coefficient must be a unit, or the call returns ARTRES_LEAD_NOT_UNIT.
/// a may have any degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_norm(
    norm: *mut u64,
    a: *const u64,
    a_len: usize,
    f: *const u64,
    f_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe {
        on_polys(norm, [(a, a_len), (f, f_len)], RingArgument::Handle(ring), |poly_ring, [a, f]| {
            elimination::norm(poly_ring, &a, &f)
        })
    }
}

/// The characteristic polynomial of multiplication by a on R[x]/(f). It is monic, of f's degree.
/// The conditions are artres_norm's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_charpoly(
    charpoly: *mut artres_poly,
    a: *const u64,
    a_len: usize,
    f: *const u64,
    f_len: usize,
    ring: *const artres_ring,
) -> artres_status {
    // SAFETY: each pointer is checked before its use, and the caller vouches for the rest.
    c_entry(|| unsafe {
        charpoly.check()?;
        let artres_ring { ring, options, .. } = &*reference(ring)?.held();
        let (a, f) = (array(a, a_len, ring.width())?, array(f, f_len, ring.width())?);
        compute_in_ring(charpoly, (&**ring, options), f.len().saturating_mul(f_len), |poly_ring| {
            let [a, f] = [a, f].map(|h| poly_ring.normalised(reduced(poly_ring, h)));
            elimination::characteristic_polynomial(poly_ring, &a, &f)
        })
    })
}
