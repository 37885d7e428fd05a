//! Irreducible polynomials over residue fields.

use super::algebra::Algebra;
use crate::euclid;
use crate::poly::Poly;
use crate::ring::cutoffs::Tuning;
use crate::ring::{Kind, zmod};
use crate::runtime::memory::{copy, zeros};

/// The least degree i of a factor of m over the residue field of a local base, which has `q` elements,
/// and t^(q^i) - t, which the factors of that degree divide. There is none if m is irreducible there.
///
/// Most polynomials have a small factor, so the search ends early.
pub fn least_factors(algebra: &Algebra, q: &[u64]) -> Option<(usize, Poly)> {
    let poly_ring = algebra.over_base();
    let t = poly_ring.resized(&poly_ring.shifted(&poly_ring.one(), 1), algebra.degree);
    let mut power = copy(&t);
    (1..=algebra.degree / 2).find_map(|degree| {
        power = algebra.pow(&power, q);
        let multiple = poly_ring.sub(copy(&power), &t);
        let resultant = euclid::resultant_ideal(poly_ring, copy(&algebra.m), copy(&multiple));
        (poly_ring.ring.classify(&resultant) != Kind::Unit).then_some((degree, multiple))
    })
}

/// The first monic polynomial of this positive degree that is irreducible modulo the prime `p`, with
/// one word for each coefficient, the leading 1 included.
///
/// The order is by the largest coefficient below the lead, and then lexicographic from the top. Small
/// coefficients come first because a large p may have no irreducible t^r + c at all.
pub fn first_irreducible(p: &[u64], degree: usize) -> Vec<u64> {
    let field = zmod::new(p, Tuning::measured());
    let (mut digits, mut height) = (zeros(degree + 1), 0);
    digits[degree] = 1;
    loop {
        if digits[..degree].contains(&height) && (digits[0] != 0 || degree == 1) {
            let mut m = zeros(digits.len() * field.width());
            m.chunks_exact_mut(field.width()).zip(&digits).for_each(|(c, &digit)| c[0] = digit);
            if least_factors(&Algebra::new(field.clone(), &m), p).is_none() {
                return digits;
            }
        }
        let place = digits[..degree].iter().position(|&digit| digit < height);
        digits[..place.unwrap_or(degree)].fill(0);
        match place {
            Some(place) => digits[place] += 1,
            None => height += 1,
        }
    }
}
