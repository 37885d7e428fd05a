//! The determinant and the characteristic polynomial of multiplication by a on R[x]/(f).
//!
//! Arguments are reduced and have no high zeros.

use super::points::small_prime;
use super::{Bivariate, MAX_TERMS, bivariate_resultant, whole};
use crate::context::Algorithm;
use crate::error::{Error, raise};
use crate::euclid;
use crate::kernel::memory::copy;
use crate::kernel::thresholds::BABY_STEPS;
use crate::poly::{Poly, PolyRing, Split, Task};
use crate::progress::tick;
use crate::ring::{Elem, is_zero};

/// The monic generator of (f), and a modulo it with at least one coefficient.
fn residue(px: PolyRing, a: &[u64], f: &[u64]) -> Result<[Poly; 2], Error> {
    if !px.has_unit_lead(f) {
        return Err(Error::LeadNotUnit);
    }
    let a = px.normalised(px.rem(a, f));
    Ok([px.monic(f), px.resized(&a, px.len(&a).max(1))])
}

pub fn norm(px: PolyRing, a: &[u64], f: &[u64]) -> Result<Elem, Error> {
    if is_zero(&px.ring.one()) {
        return Ok(px.ring.zero());
    }
    let [f, a] = residue(px, a, f)?;
    Ok(euclid::resultant(px, f, a))
}

pub fn characteristic_polynomial(px: PolyRing, a: &[u64], f: &[u64]) -> Result<Poly, Error> {
    if is_zero(&px.ring.one()) {
        return Ok(Poly::new());
    }
    let [f, a] = residue(px, a, f)?;
    match px.degree(&f) {
        0 => Ok(px.one()),
        MAX_TERMS.. => Err(Error::ResultTooLarge),
        degree => Ok(px.recombine(&px.over_factors(degree, Characteristic { f, a }), |value| value)),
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

    fn run(&mut self, px: PolyRing) -> Result<Poly, Split> {
        let Self { f, a } = self;
        if px.context.algorithm == Algorithm::Fastest && small_prime(px, px.degree(f))?.is_none() {
            return Ok(from_power_sums(px, &traces_of_powers(px, a, f)));
        }
        // It is the resultant of f(y) and x - a(y).
        let mut difference = Bivariate::new(px, &px.neg(copy(a)), 1);
        let x = px.shifted(&px.one(), 1);
        match difference.0.first_mut() {
            Some(first) => *first = px.add(x, first),
            None => difference.0.push(x),
        }
        let resultant = bivariate_resultant(whole(px, px.degree(f)), Bivariate::new(px, f, 1), difference);
        Ok(resultant.unwrap_or_else(|error| raise(error)))
    }
}

/// The traces of a^i for i up to n = deg f, from about 2 √n products modulo f.
///
/// The expansion of (b f' mod f)/f at infinity lists the traces of b, b x, b x², ... So the trace of
/// b c is a dot product with c's coefficients. Here c takes baby steps and b giant ones.
fn traces_of_powers(px: PolyRing, a: &[u64], f: &[u64]) -> Poly {
    let (n, times) = (px.degree(f), |b: &[u64], c: &[u64]| px.rem(&px.mul(b, c), f));
    let steps = (n.isqrt() + 1).min(BABY_STEPS);
    let (mut reversed_powers, mut power) = (Vec::new(), px.resized(&px.one(), n));
    for _ in 0..steps {
        reversed_powers.push(px.reversed(&power));
        power = times(&power, a);
    }
    let (mut traces, mut numerator) = (px.zeros(n + 1), px.derivative(f));
    for (giant, traces) in traces.chunks_mut(steps * px.width).enumerate() {
        if giant > 0 {
            numerator = times(&numerator, &power);
        }
        px.context.advance(px.len(traces));
        let form = px.top_quotient(&numerator, f, n);
        for (trace, c) in traces.chunks_exact_mut(px.width).zip(&reversed_powers) {
            trace.copy_from_slice(&px.ring.dot(&form, c));
        }
    }
    traces
}

/// The monic polynomial of degree n whose roots have these power sums, from the 0th to the nth.
/// Newton's identities divide by the numbers up to n.
fn from_power_sums(px: PolyRing, sums: &[u64]) -> Poly {
    let (ring, n) = (px.ring, px.degree(sums));
    let mut result = px.shifted(&px.one(), n);
    for k in 1..=n {
        tick(k * px.width);
        let (rest, known) = result.split_at_mut((n + 1 - k) * px.width);
        let factor = ring.neg(&ring.unit_inverse(&ring.integer(k as u64)));
        ring.mul_into(&mut rest[(n - k) * px.width..], &ring.dot(known, &sums[px.width..]), &factor);
    }
    result
}
