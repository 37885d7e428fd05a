//! Elimination over a principal Artinian ring, by adding multiples of rows to other rows.

use crate::poly::{Poly, PolyRing};
use crate::ring::{Elem, Ring, is_zero};

/// t with (a + t b) = (a, b). It is 1 in the local factors where b alone generates that ideal.
fn stabiliser(ring: &dyn Ring, a: &[u64], b: &[u64]) -> Elem {
    ring.complement(&ring.idempotent(&ring.exact_quotient(a, &ring.gcd(a, b))))
}

/// Makes the last entries of `others` zero, keeping the rows' span and their determinant. Rows have
/// equal length. Elimination goes from the last column down, so a finished column is cut off.
pub fn clear_last_column(px: PolyRing, pivot: &mut Poly, others: &mut [Poly]) {
    let ring = px.ring;
    let mut inverse = ring.inverse(px.lead(pivot));
    for row in others.iter_mut().filter(|row| !is_zero(px.lead(row))) {
        if inverse.is_none() && ring.divide(px.lead(row), px.lead(pivot)).is_none() {
            let multiple = px.scaled(row, &stabiliser(ring, px.lead(pivot), px.lead(row)));
            ring.add_assign(pivot, &multiple);
            inverse = ring.inverse(px.lead(pivot));
        }
        let ratio = match &inverse {
            Some(inverse) => ring.mul(px.lead(row), inverse),
            None => ring.exact_quotient(px.lead(row), px.lead(pivot)),
        };
        ring.sub_assign(row, &px.scaled(pivot, &ratio));
    }
    others.iter_mut().for_each(|row| row.truncate(row.len() - px.width));
}

pub fn determinant(px: PolyRing, mut rows: Vec<Poly>) -> Elem {
    let mut product = px.ring.one();
    while let Some(mut pivot) = rows.pop().filter(|_| !is_zero(&product)) {
        clear_last_column(px, &mut pivot, &mut rows);
        product = px.ring.mul(&product, px.lead(&pivot));
    }
    product
}
