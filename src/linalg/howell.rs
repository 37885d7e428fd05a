//! The reduced resultant from the Howell form of the Sylvester matrix.

use super::echelon::clear_last_column;
use super::sylvester;
use crate::kernel::memory::copy;
use crate::poly::{Poly, PolyRing};
use crate::ring::{Elem, elem, is_zero};

/// A generator r of the constants in (a, b), and u and v with u a + v b = r.
///
/// `a` has a unit leading coefficient and a positive degree, and `b` is not empty. Then the rows of
/// the Sylvester matrix span every member of the ideal below their length. In Howell's echelon
/// form, the rows below a pivot span all members that vanish from its column up.
pub fn constant_of_ideal(px: PolyRing, a: &[u64], b: &[u64]) -> (Elem, [Poly; 2]) {
    let (ring, n, size) = (px.ring, px.degree(a), px.degree(a) + px.degree(b));
    // Each row starts with its own cofactors: those of b, then those of a.
    let with_cofactors = |(i, row): (usize, Poly)| px.add(px.shifted(&row, size), &px.shifted(&px.one(), i));
    let mut rows: Vec<_> = sylvester::matrix(px, a, b).into_iter().enumerate().map(with_cofactors).collect();
    loop {
        let mut pivot = rows.pop().expect("there are as many rows as columns");
        clear_last_column(px, &mut pivot, &mut rows);
        if px.len(&pivot) == size + 1 {
            return (elem(px.lead(&pivot)), [n..size, 0..n].map(|part| copy(px.slice(&pivot, part))));
        }
        let annihilator = ring.annihilator(px.lead(&pivot));
        if !is_zero(&annihilator) {
            rows.insert(0, px.scaled(&pivot[..pivot.len() - px.width], &annihilator));
        }
    }
}
