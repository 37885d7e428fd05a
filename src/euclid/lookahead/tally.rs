//! The factor by which look-ahead steps change the norm, gathered without a division.
//!
//! A step with gap δ from degree n to m gives N(a, b) = ± c^δ det H N(a', b'). To avoid inverses
//! it returns β b' for some unit β, which costs β^-m. The product of all β so far goes into the
//! denominator once for each degree that is lost, so no step needs to know m.

use crate::ring::{Elem, Kind, Ring};

/// The products of the pivots ρ_1, ρ_2, ... of a fraction-free solution of one Hankel system.
pub struct Pivots {
    /// ρ_1 ρ_2 ..., which is the β of the step.
    scale: Elem,
    /// The product of the scales before each pivot. det H = ± scale / denominator.
    denominator: Elem,
}

impl Pivots {
    #[inline(always)]
    pub fn new<R: Ring + ?Sized>(ring: &R) -> Self {
        Self { scale: ring.one(), denominator: ring.one() }
    }

    #[inline(always)]
    pub fn push<R: Ring + ?Sized>(&mut self, ring: &R, pivot: &[u64]) {
        self.denominator = ring.mul(&self.denominator, &self.scale);
        self.scale = ring.mul(&self.scale, pivot);
    }
}

/// The places of a tally's elements. `LAST` is the latest β, and `SCALE` the product of the earlier
/// ones. The true denominator is `DENOMINATOR` times `SCALE`. Both lag by one step, so that no
/// product of a step waits for another.
pub const LAST: usize = 0;
pub const NUMERATOR: usize = 1;
pub const SCALE: usize = 2;
pub const DENOMINATOR: usize = 3;

#[derive(Clone)]
pub struct Tally {
    pub elements: Elem,
    /// Whether the factor is wanted, or only that it is a unit.
    is_exact: bool,
}

impl Tally {
    #[inline(always)]
    pub fn new<R: Ring + ?Sized>(ring: &R, is_exact: bool) -> Self {
        let one = ring.one();
        Self { elements: (0..4).flat_map(|_| one.iter().copied()).collect(), is_exact }
    }

    #[inline(always)]
    pub fn get<R: Ring + ?Sized>(&self, ring: &R, place: usize) -> &[u64] {
        &self.elements[place * ring.width()..][..ring.width()]
    }

    #[inline(always)]
    fn set(&mut self, place: usize, value: &[u64]) {
        self.elements[place * value.len()..][..value.len()].copy_from_slice(value);
    }

    /// Records a step with c^δ det H = ± `numerator` / `denominator` and β = `scale`.
    #[inline(always)]
    pub fn record<R: Ring + ?Sized>(
        &mut self,
        ring: &R,
        gap: usize,
        [numerator, denominator, scale]: [&[u64]; 3],
    ) {
        let product = ring.mul(self.get(ring, NUMERATOR), numerator);
        // The sign is that of reversing the rows of H.
        self.set(NUMERATOR, &if gap % 4 < 2 { product } else { ring.neg(&product) });
        if self.is_exact {
            let scales = ring.mul(self.get(ring, SCALE), self.get(ring, LAST));
            let so_far = ring.mul(self.get(ring, DENOMINATOR), self.get(ring, SCALE));
            let new = ring.mul(&ring.pow(&scales, gap - 1), denominator);
            self.set(DENOMINATOR, &ring.mul(&so_far, &new));
            self.set(SCALE, &scales);
            self.set(LAST, scale);
        }
    }

    /// Records a step that solved its Hankel system with `pivots`, where a led with `lead`.
    #[inline(always)]
    pub fn record_solved<R: Ring + ?Sized>(&mut self, ring: &R, gap: usize, lead: &[u64], pivots: &Pivots) {
        let numerator = ring.mul(&ring.pow(lead, gap), &pivots.scale);
        self.record(ring, gap, [&numerator, &pivots.denominator, &pivots.scale]);
    }

    /// Whether everything that the steps presumed to be a unit is one. At degree 0 this shares its
    /// inversion with `finish`.
    #[inline(always)]
    pub fn verify<R: Ring + ?Sized>(&mut self, ring: &R, degree: usize) -> bool {
        let numerator = self.get(ring, NUMERATOR);
        if degree > 0 || !self.is_exact {
            return ring.classify(numerator) == Kind::Unit;
        }
        let denominator = ring.mul(self.get(ring, DENOMINATOR), self.get(ring, SCALE));
        let Some(inverse) = ring.inverse(&ring.mul(numerator, &denominator)) else { return false };
        let value = ring.mul(&ring.mul(numerator, numerator), &inverse);
        self.set(NUMERATOR, &value);
        self.set(DENOMINATOR, &ring.one());
        self.set(SCALE, &ring.one());
        true
    }

    /// z with N(a, b) = z N(a', b'), for all steps from degree `n` to `m`. An inexact tally gives 1.
    #[inline(always)]
    pub fn finish<R: Ring + ?Sized>(&self, ring: &R, n: usize, m: usize) -> Elem {
        if !self.is_exact {
            return ring.one();
        }
        let mut denominator = ring.mul(self.get(ring, DENOMINATOR), self.get(ring, SCALE));
        if m > 0 {
            let scales = ring.mul(self.get(ring, SCALE), self.get(ring, LAST));
            denominator = ring.mul(&denominator, &ring.pow(&scales, m));
        }
        let value = ring.mul(self.get(ring, NUMERATOR), &ring.unit_inverse(&denominator));
        // The steps' signs telescope to (-1)^(n(n-1)/2 - m(m-1)/2).
        if (n % 4 < 2) == (m % 4 < 2) { value } else { ring.neg(&value) }
    }
}
