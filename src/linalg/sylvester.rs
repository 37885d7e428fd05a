//! The Sylvester matrix and its determinant.

use super::MAX_DIMENSION;
use super::echelon::determinant;
use crate::error::{Error, raise};
use crate::poly::{Poly, PolyRing};
use crate::ring::Elem;

/// The rows x^i g for i < deg f, then x^i f for i < deg g, at the formal degrees. This is the
/// usual matrix with its rows and its columns reversed, so it has the same determinant.
pub fn matrix(px: PolyRing, f: &[u64], g: &[u64]) -> Vec<Poly> {
    let (n, m) = (px.degree(f), px.degree(g));
    if n + m > MAX_DIMENSION {
        raise(Error::MatrixTooLarge);
    }
    let rows = (0..n).map(|i| (g, i)).chain((0..m).map(|i| (f, i)));
    rows.map(|(h, i)| px.resized(&px.shifted(h, i), n + m)).collect()
}

/// The resultant at the formal degrees, for polynomials that are not empty.
pub fn resultant(px: PolyRing, f: &[u64], g: &[u64]) -> Elem {
    determinant(px, matrix(px, f, g))
}

/// The discriminant at a formal degree of at least 2.
pub fn discriminant(px: PolyRing, f: &[u64]) -> Elem {
    let n = px.degree(f);
    let mut rows = matrix(px, f, &px.derivative(f));
    // The last column is the leading coefficient times these two entries, and zeros.
    for (row, value) in [(n - 1, n as u64), (2 * n - 2, 1)] {
        rows[row][(2 * n - 2) * px.width..].copy_from_slice(&px.ring.integer(value));
    }
    let value = determinant(px, rows);
    if n % 4 < 2 { value } else { px.ring.neg(&value) }
}
