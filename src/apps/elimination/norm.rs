//! The determinant and the characteristic polynomial of multiplication by a on R[x]/(f).
//!
//! Arguments are reduced and have no high zeros.

use super::points::small_prime;
use super::{Bivariate, MAX_TERMS, bivariate_resultant, whole};
use crate::euclid;
use crate::poly::{Poly, PolyRing, Split, Task};
use crate::ring::{Elem, is_zero};
use crate::runtime::context::Algorithm;
use crate::runtime::error::{Error, raise};
use crate::runtime::memory::copy;
use crate::runtime::progress::tick;

/// The most powers of an element that are kept to find the traces of all its powers.
const BABY_STEPS: usize = 256;

/// The monic generator of (f), and a modulo it with at least one coefficient.
fn residue(poly_ring: PolyRing, a: &[u64], f: &[u64]) -> Result<[Poly; 2], Error> {
    if !poly_ring.has_unit_lead(f) {
        return Err(Error::LeadNotUnit);
    }
    let a = poly_ring.normalised(poly_ring.rem(a, f));
    Ok([poly_ring.monic(f), poly_ring.resized(&a, poly_ring.len(&a).max(1))])
}

pub fn norm(poly_ring: PolyRing, a: &[u64], f: &[u64]) -> Result<Elem, Error> {
    if is_zero(&poly_ring.ring.one()) {
        return Ok(poly_ring.ring.zero());
    }
    let [f, a] = residue(poly_ring, a, f)?;
    Ok(euclid::resultant(poly_ring, f, a))
}

pub fn characteristic_polynomial(poly_ring: PolyRing, a: &[u64], f: &[u64]) -> Result<Poly, Error> {
    if is_zero(&poly_ring.ring.one()) {
        return Ok(Poly::new());
    }
    let [f, a] = residue(poly_ring, a, f)?;
    match poly_ring.degree(&f) {
        0 => Ok(poly_ring.one()),
        MAX_TERMS.. => Err(Error::ResultTooLarge),
        degree => {
            Ok(poly_ring.recombine(&poly_ring.over_factors(degree, Characteristic { f, a }), |value| value))
        }
    }
}

/// The characteristic polynomial, for monic f of positive degree and a residue a.
struct Characteristic {
    f: Poly,
    a: Poly,
}

impl Task for Characteristic {
    type Output = Poly;

    fn map(&self, map: &dyn Fn(&[u64]) -> Poly) -> Self {
        Self { f: map(&self.f), a: map(&self.a) }
    }

    fn run(&mut self, poly_ring: PolyRing) -> Result<Poly, Split> {
        let Self { f, a } = self;
        if poly_ring.context.algorithm == Algorithm::Fastest
            && small_prime(poly_ring, poly_ring.degree(f))?.is_none()
        {
            return Ok(from_power_sums(poly_ring, &traces_of_powers(poly_ring, a, f)));
        }
        // It is the resultant of f(y) and x - a(y).
        let mut difference = Bivariate::new(poly_ring, &poly_ring.neg(copy(a)), 1);
        let x = poly_ring.shifted(&poly_ring.one(), 1);
        match difference.0.first_mut() {
            Some(first) => *first = poly_ring.add(x, first),
            None => difference.0.push(x),
        }
        let resultant = bivariate_resultant(
            whole(poly_ring, poly_ring.degree(f)),
            Bivariate::new(poly_ring, f, 1),
            difference,
        );
        Ok(resultant.unwrap_or_else(|error| raise(error)))
    }
}

/// The traces of a^i for i up to n = deg f, from about 2 √n products modulo f.
///
/// The expansion of (b f' mod f)/f at infinity lists the traces of b, b x, b x², ... So the trace of
/// b c is a dot product with c's coefficients. Here c takes baby steps and b giant ones.
fn traces_of_powers(poly_ring: PolyRing, a: &[u64], f: &[u64]) -> Poly {
    let (n, times) = (poly_ring.degree(f), |b: &[u64], c: &[u64]| poly_ring.rem(&poly_ring.mul(b, c), f));
    let steps = (n.isqrt() + 1).min(BABY_STEPS);
    let (mut reversed_powers, mut power) = (Vec::new(), poly_ring.resized(&poly_ring.one(), n));
    for _ in 0..steps {
        reversed_powers.push(poly_ring.reversed(&power));
        power = times(&power, a);
    }
    let (mut traces, mut numerator) = (poly_ring.zeros(n + 1), poly_ring.derivative(f));
    for (giant, traces) in traces.chunks_mut(steps * poly_ring.width).enumerate() {
        if giant > 0 {
            numerator = times(&numerator, &power);
        }
        poly_ring.context.advance(poly_ring.len(traces));
        let form = poly_ring.top_quotient(&numerator, f, n);
        for (trace, c) in traces.chunks_exact_mut(poly_ring.width).zip(&reversed_powers) {
            trace.copy_from_slice(&poly_ring.ring.dot(&form, c));
        }
    }
    traces
}

/// The monic polynomial of degree n whose roots have these power sums, from the 0th to the nth.
/// Newton's identities divide by the numbers up to n.
fn from_power_sums(poly_ring: PolyRing, sums: &[u64]) -> Poly {
    let (ring, n) = (poly_ring.ring, poly_ring.degree(sums));
    let mut result = poly_ring.shifted(&poly_ring.one(), n);
    for k in 1..=n {
        tick(k * poly_ring.width);
        let (rest, known) = result.split_at_mut((n + 1 - k) * poly_ring.width);
        let factor = ring.neg(&ring.unit_inverse(&ring.integer(k as u64)));
        ring.mul_into(
            &mut rest[(n - k) * poly_ring.width..],
            &ring.dot(known, &sums[poly_ring.width..]),
            &factor,
        );
    }
    result
}
