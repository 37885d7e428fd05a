//! The quadratic base case: look-ahead steps one by one, each in one pass and with no inversion
//! unless its gap is above 1.

use super::norm_factor::NormFactor;
use super::rows::{Rows, Step};
use super::small_gap;
use crate::euclid::matrix::Matrix;
use crate::poly::Poly;
use crate::ring::{Elem, Inline, Kind, is_zero};
use crate::runtime::memory::{LINE, Scratch, copy, zeros};
use crate::runtime::parallel;

/// Words in an element from which another thread keeps the matrix of the base case.
pub const PARALLEL_STEP_WIDTH: usize = 12;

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
    pair: LeadingTerms<'a>,
    matrix: Rows<'a, 2>,
}

/// The top of a pair.
struct LeadingTerms<'a> {
    /// The degree of the part of a that was copied.
    degree: usize,
    rows: Rows<'a, 1>,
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
        Self { ring, request, pair: LeadingTerms { degree, rows }, matrix }
    }

    /// Takes steps until the budget, a large gap or a splitting element stops them. They count only
    /// if `check` passes the norm factor and the progress afterwards.
    #[inline(always)]
    pub fn run(
        &mut self,
        norm_factor: &mut NormFactor<R::Elem>,
        check: impl FnOnce(&NormFactor<R::Elem>, usize) -> bool + Send,
    ) -> Option<Outcome> {
        let Self { ring, request, ref mut pair, ref mut matrix } = *self;
        if ring.width() >= PARALLEL_STEP_WIDTH && request.wants_matrix && parallel::is_shared() {
            return parallel::pipeline(
                |send| {
                    pair.steps(ring, request, norm_factor, |done, step| send((done, step.map(|p| copy(p)))))
                        .filter(|outcome| check(norm_factor, outcome.progress))
                },
                |(done, step): (usize, Step<Poly>)| matrix.follow(ring, done, step.map(|p| &p[..])),
            );
        }
        pair.steps(
            ring,
            request,
            norm_factor,
            #[inline(always)]
            |done, step| {
                if request.wants_matrix {
                    matrix.follow(ring, done, step);
                }
            },
        )
        .filter(|outcome| check(norm_factor, outcome.progress))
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
        for (poly, row) in pair.iter_mut().zip(&self.pair.rows.pair) {
            let len = poly.len() - progress * w;
            poly.truncate(len);
            poly.copy_from_slice(&row[self.pair.rows.pad * w..][..len]);
        }
    }
}

impl LeadingTerms<'_> {
    /// Takes the steps of [`Steps::run`], and tells `follow` of each, with the progress so far. It fails
    /// early when it finds that the norm factor cannot be sound.
    #[inline(always)]
    fn steps<R: Inline>(
        &mut self,
        ring: R,
        request: Request,
        norm_factor: &mut NormFactor<R::Elem>,
        mut follow: impl FnMut(usize, Step<&[u64]>),
    ) -> Option<Outcome> {
        let Self { degree, ref mut rows } = *self;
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
                let [to_a, to_b] = small_gap::solve(ring, tops, norm_factor, &mut scratch)?;
                let step = Step { to_a: Some(to_a), to_b };
                rows.take(ring, [floor..end + 1, floor..end], step);
                follow(done, step);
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
                [&norm_factor.numerator, l],
                [&norm_factor.denominator, &norm_factor.scale],
                [&norm_factor.scale, &norm_factor.last],
            ]);
            quotient[..w].copy_from_slice(&ring.sub(&l_a1, &c_b1));
            quotient[w..2 * w].copy_from_slice(&l_c);
            *norm_factor =
                NormFactor { numerator, denominator, scale, last: l_c, is_exact: norm_factor.is_exact };
            let of_a = ring.neg(&l_l);
            let step = Step { to_a: None, to_b: [&of_a[..w], &quotient[..2 * w]] };
            rows.take(ring, [floor..end + 1, floor..end], step);
            follow(done, step);
        }
    }
}
