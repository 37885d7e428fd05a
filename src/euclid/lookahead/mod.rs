//! The look-ahead half-gcd. docs/algorithm.md explains it.
//!
//! A *pair* is (a, b), where a has a unit leading coefficient and b has exactly deg a coefficients.
//! Its *gap* δ counts b's coefficients from the top to the first that is not nilpotent. A step
//! reads the top 2δ coefficients, and gives a pair of degree δ less that generates the same ideal.

mod base_case;
mod large_gap;
mod small_gap;
mod tally;

use super::matrix::Matrix;
use crate::context::Event;
use crate::poly::{Multiplier, Poly, PolyRing, Split};
use crate::ring::Elem;
use base_case::{Outcome, Request};
use tally::Tally;

/// Takes steps on `pair` until b is nilpotent, or a splitting element turns up.
///
/// Returns z with N(old pair) = z N(new pair), where N(a, b) is the norm of b in R[x]/(a); without
/// `wants_norm`, z is 1. The matrices that lead from the old pair to the new go to `log`, in order.
pub fn reduce(
    px: PolyRing,
    pair: &mut [Poly; 2],
    wants_norm: bool,
    mut log: Option<&mut Vec<Matrix>>,
) -> (Elem, Option<Split>) {
    let (cutoffs, start) = (px.ring.cutoffs(), px.len(&pair[1]));
    let mut run = Run { px, tally: Tally::new(px.ring, wants_norm), is_careful: false, witness: None };
    // Keeping a matrix doubles the work of the base case.
    let quadratic = if log.is_some() { cutoffs.leaf } else { cutoffs.quadratic };
    while let Some(gap) = run.gap(&pair[1], px.len(&pair[1]), false) {
        let (degree, view) = (px.len(&pair[1]), [&pair[0][..], &pair[1][..]]);
        let matrix;
        if degree <= quadratic && gap <= cutoffs.small_gap {
            let outcome = run.base_case(view, degree, log.is_some(), true);
            (*pair, matrix) = (outcome.pair, outcome.matrix);
        } else {
            // Several short strides cost less than one long one, whose matrix nobody needs.
            let budget = ((degree * 2 / 5 + 2).next_power_of_two() / 2 - 1).max(cutoffs.leaf).min(degree);
            let Some(stride) = run.half_gcd(view, budget, degree) else { break };
            *pair = apply(&mut stride.matrix.multiplier(px), view, degree - stride.progress, degree, px);
            matrix = Some(stride.matrix);
        }
        if let Some(log) = &mut log {
            log.extend(matrix);
        }
    }
    (run.tally.finish(px.ring, start, px.len(&pair[1])), run.witness.map(Split))
}

/// The top of the pair of this `degree` to which a matrix leads: enough for gaps that add up to `budget`.
fn apply(
    matrix: &mut Multiplier<2>,
    pair: [&[u64]; 2],
    degree: usize,
    budget: usize,
    px: PolyRing,
) -> [Poly; 2] {
    let [a, mut b] = matrix.times_column(pair, degree.saturating_sub(2 * budget)..degree + 1);
    b.truncate(b.len() - px.width);
    [a, b]
}

/// Some steps in a row.
struct Stride {
    matrix: Matrix,
    /// The sum of their gaps.
    progress: usize,
}

struct Run<'a> {
    px: PolyRing<'a>,
    tally: Tally,
    /// Set once the ring's cheap test has missed an element that is no unit.
    is_careful: bool,
    /// A splitting element. Once there is one, no further step is taken.
    witness: Option<Elem>,
}

impl Run<'_> {
    /// The gap, if it is at most `limit`. Unless it must be `exact`, it may be too small.
    fn gap(&mut self, b: &[u64], limit: usize, exact: bool) -> Option<usize> {
        if self.witness.is_some() {
            return None;
        }
        base_case::find_gap(self.px.ring, self.px.top(b, limit), exact || self.is_careful).unwrap_or_else(
            |witness| {
                self.witness = Some(witness);
                None
            },
        )
    }

    /// Runs the base case, and again with care if it presumed wrongly.
    fn base_case(
        &mut self,
        pair: [&[u64]; 2],
        budget: usize,
        wants_matrix: bool,
        wants_pair: bool,
    ) -> Outcome {
        loop {
            let request = Request { budget, wants_matrix, wants_pair, is_careful: self.is_careful };
            let mut tally = self.tally.clone();
            let outcome = match self.px.ring.as_word() {
                Some(ring) => base_case::run(ring, pair, request, &mut tally),
                None => base_case::run(self.px.ring, pair, request, &mut tally),
            };
            if let Some(mut outcome) = outcome {
                self.px.context.count(Event::LookaheadStep, outcome.steps);
                self.px.context.count(Event::GapStep, outcome.gap_steps);
                (self.tally, self.witness) = (tally, outcome.witness.take());
                return outcome;
            }
            assert!(!self.is_careful, "a careful run presumes nothing");
            self.is_careful = true;
        }
    }

    /// Takes steps whose gaps add up to about `budget`, or one with a gap of up to `limit`, which
    /// is no less. Reads the top 2 `limit` coefficients, and returns nothing if no step is possible.
    ///
    /// Budgets of the form 2^k - 1 fill the transforms. Falling a little short of the budget costs
    /// less than the single steps that would meet it.
    fn half_gcd(&mut self, pair: [&[u64]; 2], budget: usize, limit: usize) -> Option<Stride> {
        let (px, cutoffs) = (self.px, self.px.ring.cutoffs());
        let (gap, half) = (self.gap(pair[1], limit, false)?, (budget + 1).next_power_of_two() / 2 - 1);
        if budget <= cutoffs.leaf && gap <= budget.min(cutoffs.small_gap) {
            return match self.base_case(pair, budget, true, false) {
                Outcome { progress: progress @ 1.., matrix: Some(matrix), .. } => {
                    Some(Stride { matrix, progress })
                }
                // The gap was presumed too small, and the run is careful now.
                _ => self.half_gcd(pair, budget, limit),
            };
        }
        if budget <= cutoffs.leaf || gap > half {
            let gap = self.gap(pair[1], limit, true)?;
            px.context.count(Event::LookaheadStep, 1);
            px.context.count(Event::GapStep, usize::from(gap > 1));
            return Some(Stride { matrix: large_gap::solve(px, pair, gap, &mut self.tally), progress: gap });
        }
        let mut stride = self.half_gcd(pair, half, limit)?;
        let top = [px.top(pair[0], 2 * budget + 1), px.top(pair[1], 2 * budget)];
        // The second round is normally the last.
        while stride.progress < budget - budget / 4 && self.witness.is_none() {
            let (left, mut by_matrix) = (budget - stride.progress, stride.matrix.multiplier(px));
            let [a, b] = apply(&mut by_matrix, top, px.len(top[1]) - stride.progress, left, px);
            let Some(next) = self.half_gcd([&a, &b], half.min(left), left) else { break };
            let matrix = next.matrix.after(&mut by_matrix);
            drop(by_matrix);
            stride = Stride { matrix, progress: stride.progress + next.progress };
        }
        Some(stride)
    }
}
