//! The choice of a method, by estimated cost.
//!
//! The cost of points is known beforehand. That of the other methods depends on how many terms cancel
//! or coincide, so each runs on a budget: the estimate for the best alternative.

use super::pair::Pair;
use super::points::{self, Layout};
use super::{berkowitz, minors, subresultants};
use crate::linalg::MAX_DIMENSION;
use crate::modular::MAX_BITS;
use crate::mpoly::{Budget, GaveUp, Scalars, Sparse};
use crate::runtime::context::{Algorithm, Context, Elimination};
use crate::runtime::error::Error;

/// Nanoseconds within which minors end so soon that no other estimate is worth its time.
const AT_ONCE: f64 = 15_000.0;
/// Nanoseconds for which a resultant over Z is tried although its bound is past the limit.
const BEYOND_THE_BOUND: f64 = 5e7;

#[derive(Clone, Copy, Debug)]
enum Method {
    Minors,
    Berkowitz,
    Points(Layout),
    Subresultants,
}

impl Method {
    fn kind(self) -> Elimination {
        match self {
            Self::Minors | Self::Berkowitz => Elimination::Minors,
            Self::Points(_) => Elimination::Points,
            Self::Subresultants => Elimination::Subresultants,
        }
    }
}

struct Plan<'a> {
    method: Method,
    /// The pair itself, or its lift to Z.
    pair: &'a Pair<'a>,
    cost: f64,
    /// A trial is worth its waste if nothing else is estimated to cost less than this.
    hope: f64,
}

impl Plan<'_> {
    fn run(&self, context: Context, budget: &Budget) -> Result<Sparse, GaveUp> {
        match self.method {
            Method::Minors => minors::resultant(self.pair, context, budget),
            Method::Berkowitz => berkowitz::resultant(self.pair, context, budget),
            Method::Points(layout) => points::resultant(self.pair, context, layout).ok_or(GaveUp::Unfit),
            Method::Subresultants => subresultants::resultant(self.pair, context, budget),
        }
    }
}

/// The methods that apply to a pair, with their estimates.
fn plans<'a>(pair: &'a Pair<'a>) -> impl Iterator<Item = Plan<'a>> {
    let plan = move |method, cost: f64, hope: f64| Plan {
        method,
        pair,
        cost: cost.min(1e200),
        hope: hope.min(cost),
    };
    // With gaps in variable 0, most minors and most coefficients of the subresultants may be 0.
    let gain = if pair.density() < 0.6 { 1e-6 } else { 1.0 };
    let minors = minors::cost(pair)
        .map(|[start, all]| plan(Method::Minors, all, (8.0 * start).max(all * gain / 50.0)));
    let berkowitz = (pair.n.saturating_add(pair.m) <= MAX_DIMENSION as u64).then(|| berkowitz::cost(pair));
    let sequence = subresultants::cost(pair);
    let others = [
        berkowitz.map(|cost| plan(Method::Berkowitz, cost, cost)),
        Some(plan(Method::Subresultants, sequence, (sequence * gain).max(50_000.0))),
    ];
    let points = points::costs(pair).map(move |(layout, cost)| plan(Method::Points(layout), cost, cost));
    minors.into_iter().chain(others.into_iter().flatten()).chain(points)
}

/// Runs the most hopeful plan until it ends or has cost as much as the best other one would, and so on.
fn run_cheapest(mut plans: Vec<Plan>, context: Context, limit: f64) -> Option<(Sparse, Method, bool)> {
    loop {
        let best = (0..plans.len()).min_by(|&i, &j| plans[i].hope.total_cmp(&plans[j].hope))?;
        let mut plan = plans.swap_remove(best);
        let rival = plans.iter().map(|other| other.cost).fold(f64::INFINITY, f64::min);
        let budget = (if plan.cost <= rival { 1.5 * rival } else { rival }).min(limit);
        match plan.run(context, &Budget::new(budget)) {
            Ok(result) => return Some((result, plan.method, matches!(plan.pair.scalars, Scalars::Integers))),
            Err(GaveUp::Costly(least)) if budget < limit => {
                plan.cost = plan.cost.max(least).max(3.0 * budget);
                plans.push(Plan { hope: plan.cost, ..plan });
            }
            Err(_) => {}
        }
    }
}

/// The resultant of polynomials of degrees n >= m >= 1 in variable 0, which divides neither.
pub fn resultant(scalars: Scalars, context: Context, polys: [Sparse; 2]) -> Result<Sparse, Error> {
    let pair = Pair::new(scalars, polys)?;
    let is_matrix = context.algorithm == Algorithm::Matrix && context.elimination.is_none();
    let forced = if is_matrix { Some(Elimination::Minors) } else { context.elimination };
    if forced.is_none()
        && pair.n <= 6
        && pair.polys.iter().all(|h| h.coefficients.words.len() <= 24)
        && minors::cost(&pair).is_some_and(|[_, all]| all < AT_ONCE)
        && let Ok(result) = minors::resultant(&pair, context, &Budget::new(4.0 * AT_ONCE))
    {
        context.note_elimination(Elimination::Minors);
        return Ok(result);
    }
    let is_bounded = |pair: &Pair| pair.bits() <= MAX_BITS as f64;
    let lift = pair.lifted().filter(is_bounded);
    let all = plans(&pair).chain(lift.iter().flat_map(|lift| plans(lift)));
    let (wanted, others): (Vec<_>, _) =
        all.partition(|plan| forced.is_none_or(|kind| plan.method.kind() == kind));
    if wanted.is_empty() {
        return Err(if forced == Some(Elimination::Minors) {
            Error::MatrixTooLarge
        } else {
            Error::ResultTooLarge
        });
    }
    // If the ring does not allow the method that was asked for, another takes over.
    let limit = if is_bounded(&pair) { f64::INFINITY } else { BEYOND_THE_BOUND };
    let found = run_cheapest(wanted, context, limit).or_else(|| run_cheapest(others, context, limit));
    let (result, method, is_over_integers) = found.ok_or(Error::ResultTooLarge)?;
    context.note_elimination(method.kind());
    Ok(match scalars.modulus() {
        Some(n) if is_over_integers => result.map(|all| all.residues(n)),
        _ => result,
    })
}
