//! Evaluation and interpolation at the points 1, q, q², ..., each in one or two products.
//!
//! With the *chirp* c(i) = q^(i (i - 1) / 2), a power q^(i j) is c(i + j) / (c(i) c(j)). So the
//! values of a polynomial are, up to known units, a middle product with the chirp.

use super::{Poly, PolyRing, Split};
use crate::ring::{Elem, Kind, elem};
use crate::runtime::progress::tick;
use std::ops::Range;

/// The points q^i for i < `count`, whose differences are units.
pub struct Progression<'a> {
    poly_ring: PolyRing<'a>,
    count: usize,
    chirp: Poly,
    inverse_chirp: Poly,
    /// The products (1 - q) ... (1 - q^i), for i up to `count`.
    factorials: Poly,
    /// Their inverses, for i below `count`.
    inverse_factorials: Poly,
}

impl PolyRing<'_> {
    /// Whether an element is a unit, if it is that or nilpotent.
    pub fn is_local_unit(self, a: &[u64]) -> Result<bool, Split> {
        match self.ring.classify(a) {
            Kind::Splitting => Err(Split(elem(a))),
            kind => Ok(kind == Kind::Unit),
        }
    }

    /// The first `len` terms of the sequence that starts with 1 and is multiplied by each factor.
    fn running_products(self, len: usize, mut factor: impl FnMut() -> Elem) -> Poly {
        let (mut products, mut product) = (self.zeros(len), self.ring.one());
        for out in products.chunks_exact_mut(self.width) {
            tick(self.width);
            out.copy_from_slice(&product);
            product = self.ring.mul(&product, &factor());
        }
        products
    }

    /// Gives q^`first`, and then each next power of q.
    fn powers(self, q: &[u64], first: usize) -> impl FnMut() -> Elem {
        let mut power = self.ring.pow(q, first);
        move || {
            let next = self.ring.mul(&power, q);
            std::mem::replace(&mut power, next)
        }
    }

    /// `f`, with each coefficient multiplied by that of `weights` at the same place.
    fn weighted(self, f: &[u64], weights: &[u64]) -> Poly {
        let mut result = self.zeros(self.len(f));
        for (i, out) in result.chunks_exact_mut(self.width).enumerate() {
            self.ring.mul_into(out, self.coeff(f, i), self.coeff(weights, i));
        }
        result
    }

    /// f(-x).
    fn alternating(self, mut f: Poly) -> Poly {
        f.chunks_exact_mut(self.width).skip(1).step_by(2).for_each(|c| self.ring.negate(c));
        f
    }
}

impl<'a> Progression<'a> {
    /// `count` > 0 points for polynomials of at most `longest` coefficients, or nothing if the
    /// ratio `q` is nilpotent or two points differ by a nilpotent element.
    pub fn new(
        poly_ring: PolyRing<'a>,
        q: &[u64],
        count: usize,
        longest: usize,
    ) -> Result<Option<Self>, Split> {
        let ring = poly_ring.ring;
        let (mut product, mut power) = (elem(q), poly_ring.powers(q, 1));
        for i in 1..=count {
            tick(poly_ring.width);
            // Looking now and then ends a hopeless attempt early.
            if (i.is_power_of_two() || i == count) && !poly_ring.is_local_unit(&product)? {
                return Ok(None);
            }
            product = ring.mul(&product, &ring.complement(&power()));
        }
        let (inverse, longest) = (ring.unit_inverse(q), longest.max(count));
        let mut power = poly_ring.powers(q, 1);
        let factorials = poly_ring.running_products(count + 1, || ring.complement(&power()));
        let (last, mut falling) = (ring.pow(q, count - 1), poly_ring.powers(&inverse, 0));
        let ratios = poly_ring.running_products(count, || ring.complement(&ring.mul(&last, &falling())));
        let inverse_factorials = poly_ring.scaled(
            &poly_ring.reversed(&ratios),
            &ring.unit_inverse(poly_ring.coeff(&factorials, count - 1)),
        );
        Ok(Some(Self {
            poly_ring,
            count,
            chirp: poly_ring.running_products(count + longest - 1, poly_ring.powers(q, 0)),
            inverse_chirp: poly_ring.running_products(longest, poly_ring.powers(&inverse, 0)),
            factorials,
            inverse_factorials,
        }))
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// `f` in the form that [`Self::multiples_of_values`] takes.
    pub fn prepare(&self, f: &[u64]) -> Poly {
        self.poly_ring.reversed(&self.poly_ring.weighted(f, &self.inverse_chirp))
    }

    /// The values at these points, each divided by its [`Self::scale`].
    pub fn multiples_of_values(&self, prepared: &[u64], points: Range<usize>) -> Poly {
        let (poly_ring, reach) = (self.poly_ring, self.poly_ring.len(prepared).saturating_sub(1));
        let chirp = poly_ring.slice(&self.chirp, points.start..points.end + reach);
        poly_ring.mul_window(prepared, chirp, reach..reach + points.len())
    }

    /// A unit that depends only on the point.
    pub fn scale(&self, point: usize) -> &[u64] {
        self.poly_ring.coeff(&self.inverse_chirp, point)
    }

    /// The values of `f` at all the points.
    fn evaluate(&self, f: &[u64]) -> Poly {
        self.poly_ring
            .weighted(&self.multiples_of_values(&self.prepare(f), 0..self.count), &self.inverse_chirp)
    }

    /// The polynomial f of `count` coefficients with these values.
    ///
    /// With M the product of all x - q^i, f/M is the sum of w(i) / (x - q^i) for w(i) = f(q^i) / M'(q^i).
    /// Its expansion at infinity consists of the values of the polynomial with coefficients w(i).
    /// Both M'(q^i) and, by the q-binomial theorem, M's coefficients are products of table entries.
    pub fn interpolate(&self, values: &[u64]) -> Poly {
        let (poly_ring, count, inverses) = (self.poly_ring, self.count, &self.inverse_factorials);
        let mirrored = poly_ring.reversed(&poly_ring.weighted(inverses, &self.chirp));
        let weights =
            poly_ring.alternating(poly_ring.weighted(&poly_ring.weighted(values, inverses), &mirrored));
        let expansion = poly_ring.scaled(&self.evaluate(&weights), self.scale(count - 1));

        let binomials = poly_ring.weighted(&inverses[poly_ring.width..], &poly_ring.reversed(inverses));
        let mut reciprocal =
            poly_ring.shifted(&poly_ring.scaled(&binomials, poly_ring.lead(&self.factorials)), 1);
        reciprocal[..poly_ring.width].copy_from_slice(&poly_ring.ring.one());
        let reciprocal = poly_ring.alternating(poly_ring.weighted(&reciprocal, &self.chirp));
        poly_ring.reversed(&poly_ring.mul_window(&reciprocal, &expansion, 0..count))
    }
}
