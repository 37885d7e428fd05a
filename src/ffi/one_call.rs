//! Calls that take a modulus in place of a handle.

use super::boundary::{RingArgument, on_polys};
use super::ideal::{bezout, reduced_resultant};
use super::output::artres_poly;
use super::resultant::{discriminant, resultant};
use super::status::artres_status;

/// artres_resultant modulo the word n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_nmod_resultant(
    res: *mut u64,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    n: u64,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { on_polys(res, [(f, f_len), (g, g_len)], RingArgument::Word(n), resultant) }
}

/// artres_reduced_resultant modulo the word n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_nmod_reduced_resultant(
    res: *mut u64,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    n: u64,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { on_polys(res, [(f, f_len), (g, g_len)], RingArgument::Word(n), reduced_resultant) }
}

/// artres_bezout modulo the word n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_nmod_bezout(
    r: *mut u64,
    u: *mut artres_poly,
    v: *mut artres_poly,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    n: u64,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { on_polys((r, (u, v)), [(f, f_len), (g, g_len)], RingArgument::Word(n), bezout) }
}

/// artres_discriminant modulo the word n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_nmod_discriminant(
    disc: *mut u64,
    f: *const u64,
    f_len: usize,
    n: u64,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { on_polys(disc, [(f, f_len)], RingArgument::Word(n), discriminant) }
}

/// artres_resultant modulo n. An element has as many words as n without its high zero limbs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_mpn_resultant(
    res: *mut u64,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    n: *const u64,
    n_limbs: usize,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { on_polys(res, [(f, f_len), (g, g_len)], RingArgument::Limbs(n, n_limbs), resultant) }
}

/// artres_reduced_resultant modulo n, with elements as in artres_mpn_resultant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_mpn_reduced_resultant(
    res: *mut u64,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    n: *const u64,
    n_limbs: usize,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { on_polys(res, [(f, f_len), (g, g_len)], RingArgument::Limbs(n, n_limbs), reduced_resultant) }
}

/// artres_bezout modulo n, with elements as in artres_mpn_resultant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_mpn_bezout(
    r: *mut u64,
    u: *mut artres_poly,
    v: *mut artres_poly,
    f: *const u64,
    f_len: usize,
    g: *const u64,
    g_len: usize,
    n: *const u64,
    n_limbs: usize,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { on_polys((r, (u, v)), [(f, f_len), (g, g_len)], RingArgument::Limbs(n, n_limbs), bezout) }
}

/// artres_discriminant modulo n, with elements as in artres_mpn_resultant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn artres_mpn_discriminant(
    disc: *mut u64,
    f: *const u64,
    f_len: usize,
    n: *const u64,
    n_limbs: usize,
) -> artres_status {
    // SAFETY: the caller keeps the header's rules for pointers.
    unsafe { on_polys(disc, [(f, f_len)], RingArgument::Limbs(n, n_limbs), discriminant) }
}
