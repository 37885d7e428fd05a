//! Z/n for n of several limbs. Single elements go through GMP, and vectors through digit kernels.

use super::kronecker::Kronecker;
use super::small_primes::{self, SmallPrimes};
use super::{Divisor, ideal_size};
use crate::kernel::digits::{self, DigitModulus};
use crate::kernel::gmp;
use crate::kernel::ntt::{CrtBases, LimbConversion};
use crate::ring::cutoffs::{Cutoffs, Tuning};
use crate::ring::{
    Convolution, Elem, Factor, Kind, Quotient, Ring, Term, is_zero, middle_products_in_groups,
};
use crate::runtime::cached::Cached;
use crate::runtime::memory::{Buffer, Scratch, copy};
use std::sync::Arc;

pub struct LimbRing {
    n: Vec<u64>,
    bits: usize,
    tuning: Tuning,
    small_primes: SmallPrimes,
    digits: Cached<DigitModulus>,
    bases: CrtBases<LimbConversion>,
}

impl LimbRing {
    /// Z/n, for n without high zero limbs and a caller who may know that it is a power of `prime`.
    pub fn new(n: &[u64], prime: Option<u64>, tuning: Tuning) -> Self {
        let (bits, small_primes) = (gmp::bit_length(n), SmallPrimes::new(prime));
        Self { n: copy(n), bits, tuning, small_primes, digits: Cached::new(), bases: CrtBases::new() }
    }

    /// The vector kernels, unless n is too large for them.
    fn digits(&self) -> Option<&DigitModulus> {
        let build = || DigitModulus::new(self.tuning.level, &self.n);
        (self.bits <= digits::MAX_BITS).then(|| self.digits.get_or_init(build))
    }

    /// Any natural number as an element.
    fn residue(&self, a: &[u64]) -> Elem {
        let mut result = self.zero();
        gmp::div_rem_into(&mut Buffer::new(a.len()), &mut result, a, &self.n);
        result
    }

    /// Sets `out` to the sum of the products of `pairs`, with one reduction.
    fn sum_into<'a>(&self, out: &mut [u64], pairs: impl Iterator<Item = (&'a [u64], &'a [u64])>) {
        let len = 2 * self.width() + 1;
        let mut buffer = Buffer::new(2 * len);
        let (sum, scratch) = buffer.split_at_mut(len);
        sum.fill(0);
        for (a, b) in pairs {
            gmp::mul_into(scratch, gmp::trimmed(a), gmp::trimmed(b));
            gmp::add_assign(sum, scratch);
        }
        gmp::div_rem_into(scratch, out, sum, &self.n);
    }
}

impl Ring for LimbRing {
    fn width(&self) -> usize {
        self.n.len()
    }

    fn as_zmod(&self) -> Option<&[u64]> {
        Some(&self.n)
    }

    fn cutoffs(&self) -> Cutoffs {
        self.tuning.cutoffs(self.bits)
    }

    fn integer(&self, value: u64) -> Elem {
        let mut result = self.zero();
        result[0] = value;
        result
    }

    fn reduce(&self, x: &mut [u64]) {
        for a in x.chunks_exact_mut(self.width()).filter(|a| gmp::compare(a, &self.n).is_ge()) {
            let residue = self.residue(a);
            a.copy_from_slice(&residue);
        }
    }

    fn add_assign(&self, x: &mut [u64], y: &[u64]) {
        debug_assert_eq!(x.len(), y.len());
        for (a, b) in x.chunks_exact_mut(self.width()).zip(y.chunks_exact(self.width())) {
            if gmp::add_assign(a, b) || gmp::compare(a, &self.n).is_ge() {
                gmp::sub_assign(a, &self.n);
            }
        }
    }

    fn sub_assign(&self, x: &mut [u64], y: &[u64]) {
        debug_assert_eq!(x.len(), y.len());
        for (a, b) in x.chunks_exact_mut(self.width()).zip(y.chunks_exact(self.width())) {
            if gmp::sub_assign(a, b) {
                gmp::add_assign(a, &self.n);
            }
        }
    }

    fn negate(&self, x: &mut [u64]) {
        for a in x.chunks_exact_mut(self.width()).filter(|a| !is_zero(a)) {
            gmp::subtract_from(a, &self.n);
        }
    }

    fn mul_into(&self, out: &mut [u64], a: &[u64], b: &[u64]) {
        let mut scratch = Scratch::new();
        let (product, quotient) = scratch.zeros(4 * self.width()).split_at_mut(2 * self.width());
        gmp::mul_into(product, gmp::trimmed(a), gmp::trimmed(b));
        gmp::div_rem_into(quotient, out, product, &self.n);
    }

    fn inverse(&self, a: &[u64]) -> Option<Elem> {
        if gmp::trimmed(a) == [1] {
            return Some(self.one());
        }
        let (gcd, cofactor) = gmp::gcd_with_cofactor(a, &self.n);
        (gcd == [1]).then(|| self.residue(&cofactor))
    }

    fn divide(&self, a: &[u64], b: &[u64]) -> Option<Elem> {
        // Most divisions are by a content, and exact over the integers.
        if !is_zero(b)
            && let (quotient, rest) = gmp::div_rem(a, b)
            && rest.is_empty()
        {
            return Some(self.residue(&quotient));
        }
        let (gcd, cofactor) = gmp::gcd_with_cofactor(b, &self.n);
        let (quotient, rest) = gmp::div_rem(a, &gcd);
        rest.is_empty().then(|| self.residue(&gmp::mul(&quotient, &cofactor)))
    }

    fn gcd(&self, a: &[u64], b: &[u64]) -> Elem {
        self.residue(&gmp::gcd(&gmp::gcd(a, b), &self.n))
    }

    fn annihilator(&self, a: &[u64]) -> Elem {
        self.residue(&gmp::div_rem(&self.n, &gmp::gcd(a, &self.n)).0)
    }

    fn idempotent(&self, a: &[u64]) -> Elem {
        self.complement(&small_primes::idempotent(&self.n, &small_primes::saturation(&self.n, a)))
    }

    fn classify(&self, a: &[u64]) -> Kind {
        if self.is_evidently_nilpotent(a) {
            return Kind::Nilpotent;
        }
        if self.small_primes.sole_prime().is_some() {
            return Kind::Unit;
        }
        match small_primes::saturation(&self.n, a) {
            part if part == [1] => Kind::Unit,
            part if part == self.n => Kind::Nilpotent,
            _ => Kind::Splitting,
        }
    }

    fn remainder(&self, a: &[u64], generator: &[u64]) -> Elem {
        self.residue(&gmp::div_rem(a, ideal_size(&self.n, generator)).1)
    }

    fn index(&self, generator: &[u64]) -> Vec<u64> {
        copy(ideal_size(&self.n, generator))
    }

    fn quotient(&self, generator: &[u64]) -> Arc<dyn Quotient> {
        Arc::new(Divisor::new(&self.n, generator, None, self.tuning))
    }

    fn is_evidently_nilpotent(&self, a: &[u64]) -> bool {
        match self.small_primes.sole_prime().map(|divisor| divisor.prime) {
            Some(2) => a[0] & 1 == 0,
            Some(prime) => gmp::rem_word(a, prime) == 0,
            None => is_zero(a),
        }
    }

    fn evident_factors(&self, degree: usize) -> &[Factor] {
        self.small_primes.factors(&self.n, degree, self.tuning)
    }

    fn products(&self, out: &mut [u64], pairs: &[[&[u64]; 2]]) {
        match self.digits().filter(|_| self.tuning.level.has_vectors()) {
            Some(digits) => digits.products(out, pairs),
            None => out
                .chunks_exact_mut(self.width())
                .zip(pairs)
                .for_each(|(out, [a, b])| self.mul_into(out, a, b)),
        }
    }

    fn uniformiser(&self) -> Option<Elem> {
        self.small_primes.uniformiser(&self.n)
    }

    fn dot(&self, x: &[u64], y: &[u64]) -> Elem {
        let (mut sum, width) = (self.zero(), self.width());
        self.sum_into(&mut sum, x.chunks_exact(width).zip(y[..x.len()].chunks_exact(width)));
        sum
    }

    fn middle_products(&self, out: &mut [u64], terms: &[Term], stride: usize) {
        let width = self.width();
        if let Some(digits) = self.digits().filter(|_| out.len() > width) {
            return middle_products_in_groups(self, out, (terms, stride), digits.max_terms, |out, terms| {
                digits.middle_products(out, terms, stride);
            });
        }
        for (i, out) in out.chunks_exact_mut(width).enumerate() {
            self.sum_into(out, terms.iter().flat_map(|term| term.pairs(i, stride, width)));
        }
    }

    fn convolution(&self, size: usize) -> Box<dyn Convolution + '_> {
        let level = self.tuning.level;
        if self.bits > digits::MAX_BITS {
            return Box::new(Kronecker::new(&self.n, size, level, &self.bases));
        }
        Box::new(
            self.bases.plan(level, self.bits, size, |primes| LimbConversion::new(level, &self.n, primes)),
        )
    }
}
