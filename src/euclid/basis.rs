//! The canonical basis of an ideal (f, g): its reduced strong Gröbner basis.

use super::chain::{Chain, Goal};
use crate::kernel::gmp;
use crate::poly::{Poly, PolyRing};
use std::ops::Range;

/// A strong Gröbner basis with falling degrees and canonical leading coefficients.
fn staircase(px: PolyRing, f: &[u64], g: &[u64]) -> Vec<Poly> {
    let pieces = px.over_factors(px.len(f).min(px.len(g)), Chain::new(px, [f, g], Goal::All, false));
    let mut degrees: Vec<_> =
        pieces.iter().flat_map(|piece| &piece.value.members).map(|member| member.degree).collect();
    degrees.sort_unstable_by(|a, b| b.cmp(a));
    degrees.dedup();
    let at_degree = |degree: usize| {
        let parts = pieces.iter().filter_map(|piece| {
            let member = piece.value.members.iter().find(|member| member.degree <= degree)?;
            Some(px.shifted(&piece.embed(px, &member.poly), degree - member.degree))
        });
        let sum = parts.fold(Poly::new(), |sum, part| px.add(sum, &part));
        px.scaled(&sum, &px.ring.exact_quotient(&px.ring.canonical(px.lead(&sum)), px.lead(&sum)))
    };
    degrees.into_iter().map(at_degree).collect()
}

/// The basis, by falling degree. It has one member for each degree at which the ideal of leading
/// coefficients grows, led by that ideal's canonical generator and otherwise in normal form.
pub fn ideal_basis(px: PolyRing, f: &[u64], g: &[u64]) -> Vec<Poly> {
    let mut basis = staircase(px, f, g);
    for i in (0..basis.len()).rev() {
        let (member, lower) = basis[i..].split_first_mut().expect("the index is in range");
        let degree = px.degree(member);
        let tail = normal_form(px, px.resized(member, degree), lower);
        member[..degree * px.width].copy_from_slice(&px.resized(&tail, degree));
    }
    basis
}

/// The number of elements of R[x]/(f, g) in limbs, and 0 if it is infinite.
pub fn quotient_order(px: PolyRing, f: &[u64], g: &[u64]) -> Vec<u64> {
    let basis = staircase(px, f, g);
    let zero = px.ring.zero();
    if *basis.first().map_or(&*zero, |top| px.lead(top)) != *px.ring.one() {
        return Vec::new();
    }
    // From one member's degree down to the next, coefficients count modulo the next one's lead.
    basis.iter().enumerate().fold(vec![1], |order, (i, member)| {
        let (lead, degree) = basis.get(i + 1).map_or((&*zero, 0), |next| (px.lead(next), px.degree(next)));
        gmp::mul(&order, &gmp::pow(&px.ring.index(lead), px.degree(member) - degree))
    })
}

/// The one representative of `f` modulo a staircase in which each coefficient is a
/// [`remainder`](crate::ring::Ring::remainder) by the lead of the highest member that fits under it.
pub fn normal_form(px: PolyRing, mut f: Poly, basis: &[Poly]) -> Poly {
    let mut end = px.len(&f);
    for member in basis {
        let degree = px.degree(member);
        if degree < end && *px.lead(member) == *px.ring.one() {
            f = px.rem(&f, member);
        } else if degree < end {
            let quotient = reduce_range(px, &mut f, member, degree..end);
            px.ring.sub_assign(&mut f[..degree * px.width], &px.mul_window(&quotient, member, 0..degree));
        }
        end = end.min(degree);
    }
    px.normalised(f)
}

/// Reduces the coefficients in `range` by `member`, and returns the multiplier's coefficients. What
/// the multiple does below the range is left to the caller.
fn reduce_range(px: PolyRing, f: &mut [u64], member: &[u64], range: Range<usize>) -> Poly {
    let (ring, w) = (px.ring, px.width);
    if range.len() == 1 {
        let c = &mut f[range.start * w..range.end * w];
        let remainder = ring.remainder(c, px.lead(member));
        ring.sub_assign(c, &remainder);
        let quotient = ring.exact_quotient(c, px.lead(member));
        c.copy_from_slice(&remainder);
        return quotient.into_vec();
    }
    let middle = range.start + range.len() / 2;
    let (high, below) = (reduce_range(px, f, member, middle..range.end), middle - range.start);
    // The top of the member, placed so that its lead is at index `range.len()`.
    let top = px.top(member, range.len() + 1);
    let top = px.shifted(top, range.len() + 1 - px.len(top));
    let effect = px.mul_window(&high, &top, range.len() - below..range.len());
    ring.sub_assign(&mut f[range.start * w..middle * w], &effect);
    px.add(px.shifted(&high, below), &reduce_range(px, f, member, range.start..middle))
}
