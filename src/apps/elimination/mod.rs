//! Resultants of polynomials in several variables, norms and characteristic polynomials.

mod bivariate;
mod bound;
mod conjugates;
mod determinant;
mod multivariate;
mod norm;
mod points;

pub use bivariate::{Bivariate, bivariate_resultant};
pub use multivariate::{Sparse, multivariate_resultant};
pub use norm::{characteristic_polynomial, norm};

use crate::poly::PolyRing;

/// The most coefficients, zeros included, in a result and in the dense form of an input.
pub const MAX_TERMS: usize = 1 << 26;

/// Undoes [`PolyRing::part`], for a task that counts its progress in other parts than degrees.
fn whole(mut poly_ring: PolyRing, parts: usize) -> PolyRing {
    poly_ring.context.share *= parts as f32;
    poly_ring
}
