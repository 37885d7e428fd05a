//! Products, contents and quotients of polynomials.

use super::boundary::{RingArgument, on_polys};
use super::handle::artres_ring;
use super::output::artres_poly;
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
    unsafe {
        on_polys(product, [(f, f_len), (g, g_len)], RingArgument::Handle(ring), |poly_ring, [f, g]| {
            Ok(poly_ring.mul(&f, &g))
        })
    }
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
    unsafe {
        on_polys(
            content,
            [(f, f_len)],
            RingArgument::Handle(ring),
            |poly_ring, [f]| Ok(poly_ring.content(&f)),
        )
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
        on_polys((q, r), [(f, f_len), (g, g_len)], RingArgument::Handle(ring), |poly_ring, [f, g]| {
            poly_ring.div_rem_primitive(&f, &g).map(Into::into)
        })
    }
}
