//! Resultants over R[x]: the choice of a method in each factor of R.

use super::bound::Polygon;
use super::{MAX_TERMS, conjugates, determinant, points, whole};
use crate::poly::{Poly, PolyRing, Split, Task};
use crate::ring::is_zero;
use crate::runtime::context::Algorithm;
use crate::runtime::error::Error;
use crate::runtime::memory::{copy, with_capacity};

/// The highest degree in y at which a bivariate resultant is quicker as a determinant than from points.
const DETERMINANT_DEGREE: usize = 5;
/// The same, where the points would lie in an extension.
const DETERMINANT_DEGREE_WITHOUT_POINTS: usize = 10;

/// A polynomial in y whose coefficients are polynomials in x, constant term first.
pub struct Bivariate(pub Vec<Poly>);

impl Bivariate {
    /// From reduced rows of `xlen` coefficients, without high zeros in either variable.
    pub fn new(poly_ring: PolyRing, rows: &[u64], xlen: usize) -> Self {
        let rows = poly_ring.trimmed(rows).chunks(xlen.max(1) * poly_ring.width);
        let mut coefficients = with_capacity(rows.len());
        coefficients.extend(rows.map(|row| copy(poly_ring.trimmed(row))));
        Self(coefficients)
    }

    /// The formal degree in y.
    pub fn degree(&self) -> usize {
        self.0.len() - 1
    }

    /// Applies `map` to each coefficient, and keeps the formal degree.
    pub fn map(&self, map: impl Fn(&[u64]) -> Poly) -> Self {
        let mut coefficients = with_capacity(self.0.len());
        coefficients.extend(self.0.iter().map(|c| map(c)));
        Self(coefficients)
    }

    fn polygon(&self, poly_ring: PolyRing) -> Polygon {
        let terms = self.0.iter().enumerate().filter(|(_, c)| !is_zero(c));
        Polygon::new(self.0.len(), terms.map(|(i, c)| (i, poly_ring.degree(c))))
    }
}

/// The resultant with respect to y, of polynomials from [`Bivariate::new`]. It is 0 if either is.
pub fn bivariate_resultant(poly_ring: PolyRing, f: Bivariate, g: Bivariate) -> Result<Poly, Error> {
    if f.0.is_empty() || g.0.is_empty() {
        return Ok(Poly::new());
    }
    let len = f.polygon(poly_ring).resultant_degree(&g.polygon(poly_ring)) + 1;
    if len > MAX_TERMS {
        return Err(Error::ResultTooLarge);
    }
    Ok(match (f.degree(), g.degree()) {
        (0, m) => poly_ring.pow(&f.0[0], m),
        (n, 0) => poly_ring.pow(&g.0[0], n),
        (n, m) if poly_ring.context.algorithm == Algorithm::Matrix || n.max(m) <= DETERMINANT_DEGREE => {
            determinant::resultant(poly_ring, &f, &g)
        }
        _ => poly_ring
            .recombine(&poly_ring.over_factors(len, Elimination { pair: [f, g], len }), |value| value),
    })
}

/// The resultant at formal degrees of at least 1, which has at most `len` coefficients.
struct Elimination {
    pair: [Bivariate; 2],
    len: usize,
}

impl Task for Elimination {
    type Output = Poly;

    fn map(&self, map: &dyn Fn(&[u64]) -> Poly) -> Self {
        Self { pair: self.pair.each_ref().map(|h| h.map(map)), len: self.len }
    }

    fn run(&mut self, poly_ring: PolyRing) -> Result<Poly, Split> {
        let Self { pair, len } = self;
        if let Some(points) = points::find(poly_ring, pair, *len)? {
            return Ok(points.interpolate(&points::values(poly_ring, pair, &points, |_| true)));
        }
        let poly_ring = whole(poly_ring, *len);
        // A residue field far larger than `len` would have given points.
        if pair.iter().any(|h| h.degree() > DETERMINANT_DEGREE_WITHOUT_POINTS)
            && let Some(p) = points::small_prime(poly_ring, 4 * *len)?
            && let Some(resultant) = conjugates::resultant(poly_ring, pair, *len, p)
        {
            return Ok(resultant);
        }
        Ok(determinant::resultant(poly_ring, &pair[0], &pair[1]))
    }
}
