//! The quadratic base case: look-ahead steps one by one, each in one pass and with no inversion
//! unless its gap is above 1.

use super::small_gap;
use super::tally::Tally;
use crate::euclid::matrix::Matrix;
use crate::kernel::memory::{LINE, Scratch, zeros};
use crate::kernel::thresholds::PARALLEL_STEP_WIDTH;
use crate::parallel;
use crate::poly::Poly;
use crate::ring::{Elem, Inline, Kind, Term, is_zero};
use std::mem::swap;
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Request {
    /// The most that the gaps may add up to. Only the top 2 `budget` coefficients are read.
    pub budget: usize,
    /// The largest gap to take.
    pub small_gap: usize,
    pub wants_matrix: bool,
    /// Whether to classify each coefficient, and presume nothing.
    pub is_careful: bool,
}

#[derive(Default)]
pub struct Outcome {
    /// The sum of the gaps.
    pub progress: usize,
    pub steps: usize,
    pub gap_steps: usize,
    pub witness: Option<Elem>,
}

/// What a pair (a, b) carries along: its own coefficients, or the rows of its matrix with the two
/// entries interleaved. Each row starts with zeros, for a product to read below the constant term.
struct Rows<'a, const STRIDE: usize> {
    pair: [&'a mut [u64]; 2],
    spare: [&'a mut [u64]; 2],
    /// Powers of x that the zeros stand for.
    pad: usize,
}

impl<'a, const STRIDE: usize> Rows<'a, STRIDE> {
    #[inline(always)]
    fn new(storage: &'a mut [u64], pad: usize) -> Self {
        let len = storage.len() / 4;
        let (pair, spare) = storage.split_at_mut(2 * len);
        Self { pair: pair.split_at_mut(len).into(), spare: spare.split_at_mut(len).into(), pad }
    }

    /// Sets the powers in `range` of spare row `to` to `of_a` a + `of_b` b.
    #[inline(always)]
    fn combine<R: Inline>(&mut self, ring: R, to: usize, range: Range<usize>, [of_a, of_b]: [&[u64]; 2]) {
        let w = ring.width();
        let (start, end) = ((self.pad + range.start) * STRIDE * w, (self.pad + range.end) * STRIDE * w);
        let terms = [
            Term { short: of_b, long: &self.pair[1][start - (of_b.len() - w) * STRIDE..] },
            Term { short: of_a, long: &self.pair[0][start - (of_a.len() - w) * STRIDE..] },
        ];
        ring.middle_products(&mut self.spare[to][start..end], terms, STRIDE);
    }

    /// (a, b) becomes (b, `of_a` a + `of_b` b).
    #[inline(always)]
    fn divide<R: Inline>(&mut self, ring: R, range: Range<usize>, row: [&[u64]; 2]) {
        self.combine(ring, 0, range, row);
        let [a, b] = &mut self.pair;
        swap(a, b);
        swap(b, &mut self.spare[0]);
    }

    #[inline(always)]
    fn transform<R: Inline>(
        &mut self,
        ring: R,
        [first, second]: [Range<usize>; 2],
        matrix: [[&[u64]; 2]; 2],
    ) {
        self.combine(ring, 0, first, matrix[0]);
        self.combine(ring, 1, second, matrix[1]);
        swap(&mut self.pair, &mut self.spare);
    }
}

/// The gap of the top coefficients `top` of b, if it is among them.
#[inline(always)]
pub fn find_gap<R: Inline>(ring: R, top: &[u64], is_careful: bool) -> Result<Option<usize>, Elem> {
    for (i, c) in top.rchunks_exact(ring.width()).enumerate() {
        if is_careful && !is_zero(c) {
            match ring.classify(c) {
                Kind::Unit => return Ok(Some(i + 1)),
                Kind::Splitting => return Err(crate::ring::elem(c)),
                Kind::Nilpotent => {}
            }
        } else if !ring.is_evidently_nilpotent(c) {
            return Ok(Some(i + 1));
        }
    }
    Ok(None)
}

/// The state of the base case.
pub struct Steps<'a, R> {
    ring: R,
    request: Request,
    /// The degree of the part of a that was copied.
    degree: usize,
    rows: Rows<'a, 1>,
    matrix: Rows<'a, 2>,
}

impl<'a, R: Inline> Steps<'a, R> {
    #[inline(always)]
    pub fn new(ring: R, [a, b]: [&[u64]; 2], request: Request, storage: &'a mut Scratch) -> Self {
        let (w, budget) = (ring.width(), request.budget);
        let (degree, pad) = ((b.len() / w).min(2 * budget), request.small_gap.min(budget));
        // Vectors of single words are read and written in place, so their rows start on cache lines.
        let aligned = |len: usize| if w == 1 { len.next_multiple_of(LINE) } else { len };
        let pad = aligned(pad);
        let matrix_len = if request.wants_matrix { 8 * aligned(pad + budget + 1) } else { 0 };
        let (matrix, rows) =
            storage.zeros((4 * aligned(pad + degree + 1) + matrix_len) * w).split_at_mut(matrix_len * w);
        let (rows, matrix) = (Rows::new(rows, pad), Rows::new(matrix, pad));
        rows.pair[0][pad * w..][..(degree + 1) * w].copy_from_slice(&a[a.len() - (degree + 1) * w..]);
        rows.pair[1][pad * w..][..degree * w].copy_from_slice(&b[b.len() - degree * w..]);
        if request.wants_matrix {
            matrix.pair[0][2 * pad * w..][..w].copy_from_slice(&ring.one());
            matrix.pair[1][(2 * pad + 1) * w..][..w].copy_from_slice(&ring.one());
        }
        Self { ring, request, degree, rows, matrix }
    }

    /// Takes steps until the budget, a large gap or a splitting element stops them. They count only
    /// if the tally is sound afterwards, and this fails early when it finds that it cannot be.
    #[inline(always)]
    pub fn run(&mut self, tally: &mut Tally<R::Elem>) -> Option<Outcome> {
        let Self { ring, request, degree, ref mut rows, ref mut matrix } = *self;
        let (w, budget, pad) = (ring.width(), request.budget, rows.pad);
        let (mut outcome, mut scratch, mut quotient) = (Outcome::default(), Scratch::new(), Scratch::new());
        let quotient = quotient.zeros(2 * w);
        loop {
            // One past the top coefficient of b, in the rows.
            let top = (pad + degree - outcome.progress) * w;
            let (a, b) = (&rows.pair[0][..top + w], &rows.pair[1][..top]);
            let reach = request.small_gap.min(budget - outcome.progress);
            let gap = match find_gap(ring, &b[top - reach * w..], request.is_careful) {
                Ok(Some(gap)) => gap,
                stop => return Some(Outcome { witness: stop.err(), ..outcome }),
            };
            outcome.progress += gap;
            outcome.steps += 1;
            let done = outcome.progress;
            // Later steps read nothing below `floor`.
            let (floor, end) = ((degree + done).saturating_sub(2 * budget), degree - done);
            if gap > 1 {
                outcome.gap_steps += 1;
                let tops = [&a[a.len() - 2 * gap * w..], &b[b.len() - 2 * gap * w..]];
                let step = small_gap::solve(ring, tops, tally, &mut scratch)?;
                rows.transform(ring, [floor..end + 1, floor..end], step);
                if request.wants_matrix {
                    matrix.transform(ring, [0..done, 0..done + 1], step);
                }
                continue;
            }
            // With a = c x^n + a1 x^(n-1) + ... and b = l x^(n-1) + b1 x^(n-2) + ..., the new
            // remainder is (l c x + l a1 - c b1) b - l² a, and β = l c.
            let (c, a1, l, b1) = (&a[top..], &a[top - w..top], &b[top - w..], &b[top - 2 * w..top - w]);
            let [l_a1, c_b1, l_l, l_c, numerator, denominator, scale] = ring.products([
                [l, a1],
                [c, b1],
                [l, l],
                [l, c],
                [&tally.numerator, l],
                [&tally.denominator, &tally.scale],
                [&tally.scale, &tally.last],
            ]);
            quotient[..w].copy_from_slice(&ring.sub(&l_a1, &c_b1));
            quotient[w..2 * w].copy_from_slice(&l_c);
            *tally = Tally { numerator, denominator, scale, last: l_c, is_exact: tally.is_exact };
            let of_a = ring.neg(&l_l);
            let row = [&of_a[..w], &quotient[..2 * w]];
            if request.wants_matrix && w >= PARALLEL_STEP_WIDTH {
                parallel::join(
                    || rows.divide(ring, floor..end, row),
                    || matrix.divide(ring, 0..done + 1, row),
                );
                continue;
            }
            rows.divide(ring, floor..end, row);
            if request.wants_matrix {
                matrix.divide(ring, 0..done + 1, row);
            }
        }
    }

    /// The matrix of steps that made this `progress`, if it was requested.
    #[inline(always)]
    pub fn matrix(&self, progress: usize) -> Option<Matrix> {
        let w = self.ring.width();
        let entry = |row: usize, column: usize| {
            let mut entry = zeros((progress + 1) * w);
            let sources = self.matrix.pair[row][2 * self.matrix.pad * w..].chunks_exact(2 * w);
            for (to, from) in entry.chunks_exact_mut(w).zip(sources) {
                to.copy_from_slice(&from[column * w..][..w]);
            }
            entry
        };
        self.request.wants_matrix.then(|| Matrix([[entry(0, 0), entry(0, 1)], [entry(1, 0), entry(1, 1)]]))
    }

    /// Replaces the whole `pair` by what steps with a budget of its degree made of it.
    #[inline(always)]
    pub fn store(&self, progress: usize, pair: &mut [Poly; 2]) {
        let w = self.ring.width();
        for (poly, row) in pair.iter_mut().zip(&self.rows.pair) {
            let len = poly.len() - progress * w;
            poly.truncate(len);
            poly.copy_from_slice(&row[self.rows.pad * w..][..len]);
        }
    }
}
