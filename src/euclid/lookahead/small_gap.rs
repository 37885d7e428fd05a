//! One look-ahead step with a small gap δ, by Levinson's recursion, in O(δ²) operations.
//!
//! Write b/a = h_1/x + h_2/x² + ..., and (y)_i for the coefficient of x^-i in y b/a. Stage k has v
//! of degree below k and t of degree k, both with (·)_i = 0 for δ - k < i < δ, and the same unit ρ
//! as (v)_δ and (t)_(δ-k). Each cancels the other's entry at its own unit, which widens the run of
//! zeros. The pivots stay units because the Hankel matrix is anti-triangular modulo nilpotents.

use super::tally::{Pivots, Tally};
use crate::ring::{Ring, Term};

/// Elements of work space for gaps up to `gap`.
pub fn scratch_len(gap: usize) -> usize {
    2 * gap + 1 + 4 * (gap + 2)
}

/// The step's matrix [[-u, v], [-s, t]], in `scratch`. `a` has the top 2δ coefficients of a, and `b`
/// the 2δ below a's degree. Fails if a's leading coefficient is not the unit that it was presumed.
#[inline(always)]
pub fn solve<'s, R: Ring + ?Sized>(
    ring: &R,
    [a, b]: [&[u64]; 2],
    tally: &mut Tally,
    scratch: &'s mut [u64],
) -> Option<[[&'s [u64]; 2]; 2]> {
    let w = ring.width();
    let gap = a.len() / (2 * w);
    let (below, lead) = a.split_at(a.len() - w);
    let inverse = ring.inverse(lead)?;
    let scratch = &mut scratch[..scratch_len(gap) * w];
    scratch.fill(0);
    let (h, rest) = scratch.split_at_mut((2 * gap + 1) * w);
    for i in 1..=2 * gap {
        let mut c = ring.elem(&b[(2 * gap - i) * w..][..w]);
        ring.sub_assign(&mut c, &ring.dot(&h[w..i * w], &below[(2 * gap - i) * w..]));
        ring.mul_into(&mut h[i * w..][..w], &c, &inverse);
    }

    let (current, spare) = rest.split_at_mut(2 * (gap + 2) * w);
    let (mut v, mut t) = current.split_at_mut((gap + 2) * w);
    let (mut next_v, mut next_t) = spare.split_at_mut((gap + 2) * w);
    v[..w].copy_from_slice(&ring.one());
    t[w..2 * w].copy_from_slice(&ring.one());
    let mut pivots = Pivots::new(ring);
    for k in 1..=gap {
        let len = (k + 1) * w;
        let pivot = ring.dot(&v[..k * w], &h[gap * w..]);
        pivots.push(ring, &pivot);
        let excess = ring.neg(&ring.dot(&t[..len], &h[gap * w..]));
        // At the last stage t is done. Before it, it goes on times x.
        let shift = if k < gap { w } else { 0 };
        let terms = [Term { short: &pivot, long: t }, Term { short: &excess, long: v }];
        ring.middle_products(&mut next_t[shift..shift + len], &terms, 1);
        if k < gap {
            let excess = ring.neg(&ring.dot(&v[..k * w], &h[(gap - k) * w..]));
            let terms = [Term { short: &pivot, long: v }, Term { short: &excess, long: t }];
            ring.middle_products(&mut next_v[..len], &terms, 1);
            std::mem::swap(&mut v, &mut next_v);
        }
        std::mem::swap(&mut t, &mut next_t);
    }
    tally.record_solved(ring, gap, lead, &pivots);

    let (v, t) = (&v[..gap * w], &t[..(gap + 1) * w]);
    let (u, s) = (&mut next_v[..(gap - 1) * w], &mut next_t[..gap * w]);
    for (part, y) in [(&mut *u, v), (&mut *s, t)] {
        for (i, c) in part.chunks_exact_mut(w).enumerate() {
            c.copy_from_slice(&ring.neg(&ring.dot(&y[(i + 1) * w..], &h[w..])));
        }
    }
    Some([[u, v], [s, t]])
}
