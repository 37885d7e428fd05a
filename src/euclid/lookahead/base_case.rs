//! The quadratic base case: look-ahead steps one by one, each in one pass and with no inversion
//! unless its gap is above 1.

use super::small_gap;
use super::tally::{DENOMINATOR, LAST, NUMERATOR, SCALE, Tally};
use crate::euclid::matrix::Matrix;
use crate::kernel::memory::{copy, zeros};
use crate::poly::Poly;
use crate::ring::{Elem, Kind, Ring, Term, is_zero};
use std::mem::swap;
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Request {
    /// The most that the gaps may add up to. Only the top 2 `budget` coefficients are read.
    pub budget: usize,
    pub wants_matrix: bool,
    /// Needs a budget of deg a.
    pub wants_pair: bool,
    /// Whether to classify each coefficient, and presume nothing.
    pub is_careful: bool,
}

#[derive(Default)]
pub struct Outcome {
    /// The sum of the gaps.
    pub progress: usize,
    pub steps: usize,
    pub gap_steps: usize,
    pub matrix: Option<Matrix>,
    pub pair: [Poly; 2],
    pub witness: Option<Elem>,
}

/// What a pair (a, b) carries along: its own coefficients, or the rows of its matrix with the two
/// entries interleaved. Each row starts with zeros, for a product to read below the constant term.
struct Rows<'a> {
    pair: [&'a mut [u64]; 2],
    spare: [&'a mut [u64]; 2],
    /// Elements for each power of x.
    stride: usize,
    /// Powers of x that the zeros stand for.
    pad: usize,
}

impl<'a> Rows<'a> {
    #[inline(always)]
    fn new(storage: &'a mut [u64], stride: usize, pad: usize) -> Self {
        let len = storage.len() / 4;
        let (pair, spare) = storage.split_at_mut(2 * len);
        Self { pair: pair.split_at_mut(len).into(), spare: spare.split_at_mut(len).into(), stride, pad }
    }

    /// Sets the powers in `range` of spare row `to` to `of_a` a + `of_b` b.
    #[inline(always)]
    fn combine<R: Ring + ?Sized>(
        &mut self,
        ring: &R,
        to: usize,
        range: Range<usize>,
        [of_a, of_b]: [&[u64]; 2],
    ) {
        let (w, stride) = (ring.width(), self.stride);
        let (start, end) = ((self.pad + range.start) * stride * w, (self.pad + range.end) * stride * w);
        let term = |short, row: usize| Term {
            short,
            long: &self.pair[row][start - (<[u64]>::len(short) - w) * stride..],
        };
        ring.middle_products(&mut self.spare[to][start..end], &[term(of_b, 1), term(of_a, 0)], stride);
    }

    /// (a, b) becomes (b, `of_a` a + `of_b` b).
    #[inline(always)]
    fn divide<R: Ring + ?Sized>(&mut self, ring: &R, range: Range<usize>, row: [&[u64]; 2]) {
        self.combine(ring, 0, range, row);
        self.pair.swap(0, 1);
        swap(&mut self.pair[1], &mut self.spare[0]);
    }

    #[inline(always)]
    fn transform<R: Ring + ?Sized>(&mut self, ring: &R, ranges: [Range<usize>; 2], matrix: [[&[u64]; 2]; 2]) {
        for (to, range) in ranges.into_iter().enumerate() {
            self.combine(ring, to, range, matrix[to]);
        }
        swap(&mut self.pair, &mut self.spare);
    }

    /// The matrix, from interleaved rows of degree at most `degree`.
    fn matrix(&self, w: usize, degree: usize) -> Matrix {
        let entry = |row: &[u64], column: usize| {
            let mut entry = zeros((degree + 1) * w);
            let sources = row[(2 * self.pad + column) * w..].chunks(2 * w);
            entry.chunks_exact_mut(w).zip(sources).for_each(|(to, from)| to.copy_from_slice(&from[..w]));
            entry
        };
        Matrix(self.pair.each_ref().map(|row| [entry(row, 0), entry(row, 1)]))
    }
}

/// The gap of the top coefficients `top` of b, if it is among them.
#[inline(always)]
pub fn find_gap<R: Ring + ?Sized>(ring: &R, top: &[u64], is_careful: bool) -> Result<Option<usize>, Elem> {
    for (i, c) in top.rchunks_exact(ring.width()).enumerate() {
        if is_careful && !is_zero(c) {
            match ring.classify(c) {
                Kind::Unit => return Ok(Some(i + 1)),
                Kind::Splitting => return Err(ring.elem(c)),
                Kind::Nilpotent => {}
            }
        } else if !ring.is_evidently_nilpotent(c) {
            return Ok(Some(i + 1));
        }
    }
    Ok(None)
}

/// Takes steps until the budget, a large gap or a splitting element stops them. Fails, with the
/// tally spoilt, if an element that was presumed to be a unit is none.
#[inline]
pub fn run<R: Ring + ?Sized>(
    ring: &R,
    [a, b]: [&[u64]; 2],
    request: Request,
    tally: &mut Tally,
) -> Option<Outcome> {
    let (w, budget) = (ring.width(), request.budget);
    let degree = (b.len() / w).min(2 * budget);
    let pad = ring.cutoffs().small_gap.min(budget);
    let matrix_len = if request.wants_matrix { 8 * (pad + budget + 1) } else { 0 };
    let mut storage = zeros((7 + 4 * (pad + degree + 1) + matrix_len) * w);
    let (scalars, rest) = storage.split_at_mut(7 * w);
    let (matrix_storage, storage) = rest.split_at_mut(matrix_len * w);
    let (mut rows, mut matrix) = (Rows::new(storage, 1, pad), Rows::new(matrix_storage, 2, pad));
    rows.pair[0][pad * w..].copy_from_slice(&a[a.len() - (degree + 1) * w..]);
    rows.pair[1][pad * w..][..degree * w].copy_from_slice(&b[b.len() - degree * w..]);
    if request.wants_matrix {
        for i in 0..2 {
            matrix.pair[i][(2 * pad + i) * w..][..w].copy_from_slice(&ring.one());
        }
    }

    let (mut outcome, mut scratch) = (Outcome::default(), Vec::new());
    loop {
        // One past the top coefficient of b, in the rows.
        let top = (pad + degree - outcome.progress) * w;
        let (a, b) = (&rows.pair[0][..top + w], &rows.pair[1][..top]);
        let reach = pad.min(budget - outcome.progress);
        let gap = match find_gap(ring, &b[top - reach * w..], request.is_careful) {
            Ok(Some(gap)) => gap,
            stop => {
                outcome.witness = stop.err();
                break;
            }
        };
        outcome.progress += gap;
        outcome.steps += 1;
        let done = outcome.progress;
        // Later steps read nothing below `floor`.
        let (floor, new_degree) = ((degree + done).saturating_sub(2 * budget), degree - done);
        if gap == 1 {
            // With a = c x^n + a1 x^(n-1) + ... and b = l x^(n-1) + b1 x^(n-2) + ..., the new
            // remainder is (l c x + l a1 - c b1) b - l² a, and β = l c.
            let (c, a1, l, b1) = (&a[top..], &a[top - w..top], &b[top - w..], &b[top - 2 * w..top - w]);
            let old = |place| tally.get(ring, place);
            let pairs = [
                [l, l],
                [c, b1],
                [l, a1],
                [l, c],
                [old(NUMERATOR), l],
                [old(SCALE), old(LAST)],
                [old(DENOMINATOR), old(SCALE)],
            ];
            ring.products(scalars, &pairs);
            tally.elements.copy_from_slice(&scalars[3 * w..]);
            let (of_a, rest) = scalars.split_at_mut(w);
            let (c_b1, rest) = rest.split_at_mut(w);
            ring.negate(of_a);
            ring.sub_assign(&mut rest[..w], c_b1);
            let row = [&*of_a, &rest[..2 * w]];
            rows.divide(ring, floor..new_degree, row);
            if request.wants_matrix {
                matrix.divide(ring, 0..done + 1, row);
            }
        } else {
            outcome.gap_steps += 1;
            if scratch.is_empty() {
                scratch = zeros(small_gap::scratch_len(pad) * w);
            }
            let tops = [a, b].map(|row| &row[row.len() - 2 * gap * w..]);
            let step = small_gap::solve(ring, tops, tally, &mut scratch)?;
            rows.transform(ring, [floor..new_degree + 1, floor..new_degree], step);
            if request.wants_matrix {
                matrix.transform(ring, [0..done + 1, 0..done + 1], step);
            }
        }
    }

    let left = b.len() / w - outcome.progress;
    // Only the caller of a whole run knows that degree 0 here is degree 0 for the tally.
    if !tally.verify(ring, if request.wants_pair { left } else { usize::MAX }) {
        return None;
    }
    outcome.matrix = request.wants_matrix.then(|| matrix.matrix(w, outcome.progress));
    if request.wants_pair {
        outcome.pair =
            [copy(&rows.pair[0][pad * w..][..(left + 1) * w]), copy(&rows.pair[1][pad * w..][..left * w])];
    }
    Some(outcome)
}
