//! Resultants over R[x] by evaluation and interpolation, where R has enough points.

use super::Bivariate;
use crate::euclid;
use crate::poly::{Poly, PolyRing, Progression, Split};
use crate::ring::{Elem, is_zero};
use crate::runtime::context::Context;
use crate::runtime::memory::with_capacity;
use crate::runtime::parallel;

/// The fewest points at which the coefficients of a bivariate polynomial are evaluated together.
const POINTS_IN_BLOCK: usize = 128;

/// How many ratios are tried. About one unit in six, or more, generates a field that is barely
/// large enough, and to miss them all costs only time.
const ATTEMPTS: u64 = 64;

/// `len` points at which to evaluate the pair, if some ratio that is tried gives them.
///
/// A ring need offer no elements but integers, so the pair's coefficients are mixed into the ratios.
pub fn find<'a>(
    poly_ring: PolyRing<'a>,
    pair: &[Bivariate; 2],
    len: usize,
) -> Result<Option<Progression<'a>>, Split> {
    let (ring, longest) = (poly_ring.ring, longest(poly_ring, pair));
    let coefficients = pair.iter().flat_map(|h| &h.0).flat_map(|c| c.chunks_exact(poly_ring.width));
    let mut coefficients = coefficients.filter(|c| !is_zero(c)).cycle();
    let mut mixture = ring.zero();
    for attempt in 0..ATTEMPTS {
        let mut ratio = ring.integer(attempt + 3);
        if attempt > 0 {
            mixture = ring.mul(&mixture, &mixture);
            coefficients.by_ref().take(3).for_each(|c| ring.add_assign(&mut mixture, c));
            ring.add_assign(&mut ratio, &mixture);
        }
        if let Some(points) = Progression::new(poly_ring, &ratio, len, longest)? {
            return Ok(Some(points));
        }
    }
    Ok(None)
}

/// The least prime up to `bound` that is no unit. It is then nilpotent.
pub fn small_prime(poly_ring: PolyRing, bound: usize) -> Result<Option<usize>, Split> {
    for i in (2..=bound).filter(|i| *i == 2 || i % 2 == 1) {
        if !poly_ring.is_local_unit(&poly_ring.ring.integer(i as u64))? {
            return Ok(Some(i));
        }
    }
    Ok(None)
}

/// The resultant at the formal degrees at point `i`, from tables of each coefficient's values.
pub fn value(poly_ring: PolyRing, tables: &[Bivariate; 2], i: usize) -> Elem {
    let [f, g] = tables.each_ref().map(|Bivariate(table)| {
        let mut column = with_capacity(table.len() * poly_ring.width);
        column.extend(table.iter().flat_map(|row| poly_ring.coeff(row, i)));
        column
    });
    // A splitting at one point is not the call's.
    euclid::resultant(PolyRing::new(poly_ring.ring, Context { in_factor: true, ..poly_ring.context }), f, g)
}

/// The resultant's values at those points that are wanted, and 0 at the others.
pub fn values(
    poly_ring: PolyRing,
    pair: &[Bivariate; 2],
    points: &Progression,
    is_wanted: impl Fn(usize) -> bool + Sync,
) -> Poly {
    let prepared = pair.each_ref().map(|h| h.map(|c| points.prepare(c)));
    let rows = pair[0].degree() + pair[1].degree();
    // A block about as long as a coefficient keeps evaluation quasi-linear in time and in space.
    let block = POINTS_IN_BLOCK.max(longest(poly_ring, pair));
    let mut values = poly_ring.zeros(points.count());
    parallel::for_chunks(&mut values, block * poly_ring.width, |index, values| {
        let range = index * block..index * block + poly_ring.len(values);
        let tables = prepared.each_ref().map(|h| h.map(|c| points.multiples_of_values(c, range.clone())));
        parallel::for_chunks(values, poly_ring.width, |i, out| {
            if is_wanted(range.start + i) {
                // Each row of the Sylvester matrix lacks the point's scale.
                let scale = poly_ring.ring.pow(points.scale(range.start + i), rows);
                poly_ring.ring.mul_into(out, &value(poly_ring, &tables, i), &scale);
            }
        });
    });
    values
}

/// The length of the pair's longest coefficient.
pub fn longest(poly_ring: PolyRing, pair: &[Bivariate; 2]) -> usize {
    pair.iter().flat_map(|h| &h.0).map(|c| poly_ring.len(c)).max().unwrap_or(0)
}
