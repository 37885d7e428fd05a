//! One look-ahead step with any gap δ, in O(M(δ) log δ) operations.
//!
//! This is the recursion of `small_gap`, run on the series v b/a and t b/a as Schur did. A stage
//! reads one more coefficient at each end of their run of zeros, so stages group like the steps of
//! a half-gcd. The pivots give det H along the way, whatever the nilpotency index.

use super::tally::{Pivots, Tally};
use crate::euclid::matrix::Matrix;
use crate::kernel::memory::copy;
use crate::poly::{Poly, PolyRing};
use crate::ring::{Inline, Term, is_zero};
use std::mem::swap;

/// The step's matrix, for a `gap` that is known to be right.
pub fn solve<R: Inline>(
    px: PolyRing,
    ring: R,
    [a, b]: [&[u64]; 2],
    gap: usize,
    tally: &mut Tally<R::Elem>,
) -> Matrix {
    if is_zero(px.top(b, gap - 1)) {
        // An ordinary division: the new pair is (b, q b - a).
        let b = &b[..b.len() - (gap - 1) * px.width];
        let scale = ring.mul(px.lead(a), &px.ring.unit_inverse(px.lead(b)));
        tally.record(ring, gap, [&ring.pow(px.lead(b), gap), &ring.one(), &scale]);
        return Matrix([[Poly::new(), px.one()], [px.neg(px.one()), px.top_quotient(a, b, gap + 1)]]);
    }
    // h_i is coefficient 2δ - i. The recursion starts from v = 1 and t = x.
    let series = px.top_quotient(b, a, 2 * gap);
    let window = |start: usize| [start, start - 1].map(|start| px.slice(&series, start..start + gap - 1));
    let mut pivots = Pivots::new(ring);
    let Matrix(rows) = stages(px, [window(gap + 1), window(2)], &mut |pivot| pivots.push(ring, pivot));
    let [v, t] = rows.map(|[of_one, of_x]| px.add(px.shifted(&of_x, 1), &of_one));
    let tail = px.reversed(px.slice(&series, 0..gap + 1));
    let [pivot, excess] = [&v, &t].map(|y| ring.dot(px.trimmed(y), &tail));
    pivots.push(ring, &pivot);
    tally.record_solved(ring, gap, px.lead(a), &pivots);
    let t = px.sub(px.scaled(&t, &pivot), &px.scaled(&v, &excess));
    Matrix([v, t].map(|y| [px.neg(px.mul_window(&y, &series, 2 * gap..3 * gap)), y]))
}

/// The step whose gap is the whole degree, for the tally alone. This is the norm of a unit of R[x]/(a)
/// that is constant modulo nilpotents, as in an Eisenstein extension.
pub fn tally_last_step<R: Inline>(px: PolyRing, ring: R, [a, b]: [&[u64]; 2], tally: &mut Tally<R::Elem>) {
    let gap = px.len(b);
    let series = px.top_quotient(b, a, 2 * gap);
    let window =
        |start: usize| [start, start - 1].map(|start| px.resized(px.slice(&series, start..start + gap), gap));
    let (mut windows, mut pivots) = ([window(gap + 1), window(1)], Pivots::new(ring));
    while let count @ 1.. = px.len(&windows[0][0]) {
        let (all, taken) = (borrowed(&windows), first_part(px, count * 2 / 5).min(count));
        let matrix = stages(px, nearest(px, all, taken), &mut |pivot| pivots.push(ring, pivot));
        let mut by_matrix = matrix.multiplier(px);
        windows = all.map(|pair| by_matrix.times_column(pair, taken..count));
    }
    tally.record_solved(ring, gap, px.lead(a), &pivots);
}

/// Both series from just above their zeros upwards, and then both up to just below their zeros.
type Windows<'a> = [[&'a [u64]; 2]; 2];

fn borrowed(windows: &[[Poly; 2]; 2]) -> Windows<'_> {
    windows.each_ref().map(|[v, t]| [&v[..], &t[..]])
}

/// What the first `count` stages read.
fn nearest<'a>(px: PolyRing, [above, below]: Windows<'a>, count: usize) -> Windows<'a> {
    [above.map(|x| px.slice(x, 0..count)), below.map(|x| px.top(x, count))]
}

/// The leaf's number of stages, doubled as often as stays within `most`. That fills the transforms.
fn first_part(px: PolyRing, most: usize) -> usize {
    let leaf = (px.ring.cutoffs().leaf / 2).max(1);
    leaf << (most / leaf).max(1).ilog2()
}

/// The matrix of as many stages as the windows are long. Each pivot goes to `note`.
fn stages(px: PolyRing, windows: Windows, note: &mut dyn FnMut(&[u64])) -> Matrix {
    let count = px.len(windows[0][0]);
    let half = first_part(px, count - 1);
    if count <= half {
        return stages_one_by_one(px, windows, note);
    }
    let first = stages(px, nearest(px, windows, half), note);
    let mut by_first = first.multiplier(px);
    let far = windows.map(|pair| by_first.times_column(pair, half..count));
    stages(px, borrowed(&far), note).after(&mut by_first)
}

fn stages_one_by_one(px: PolyRing, [above, below]: Windows, note: &mut dyn FnMut(&[u64])) -> Matrix {
    let (ring, w, count) = (px.ring, px.width, px.len(above[0]));
    // Each row holds both windows and then its two matrix entries, so one pass updates them all.
    let entries = [2 * count, 3 * count + 1];
    let [mut v, mut t] = [0, 1].map(|i| {
        let mut row = px.resized(above[i], 4 * count + 2);
        row[count * w..2 * count * w].copy_from_slice(below[i]);
        row[entries[i] * w..][..w].copy_from_slice(&ring.one());
        row
    });
    let (mut next_v, mut next_t) = (px.zeros(4 * count + 2), px.zeros(4 * count + 2));
    for stage in 0..count {
        let pivot = px.coeff(&v, 2 * count - 1);
        note(pivot);
        let live = (stage + 1) * w..(entries[1] + stage + 2) * w;
        let (from, excess) = (live.start, ring.neg(px.coeff(&v, stage)));
        let terms = [Term { short: pivot, long: &v[from..] }, Term { short: &excess, long: &t[from..] }];
        ring.middle_products(&mut next_v[live.clone()], &terms, 1);
        let (from, excess) = (live.start - w, ring.neg(px.coeff(&t, 2 * count - 1)));
        let terms = [Term { short: pivot, long: &t[from..] }, Term { short: &excess, long: &v[from..] }];
        ring.middle_products(&mut next_t[live], &terms, 1);
        swap(&mut v, &mut next_v);
        swap(&mut t, &mut next_t);
    }
    Matrix([v, t].map(|row| entries.map(|start| copy(px.slice(&row, start..start + count + 1)))))
}
