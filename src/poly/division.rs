//! Power series, and division by a polynomial whose leading coefficient is a unit.

use super::{Multiplier, Poly, PolyRing};
use crate::runtime::memory::copy;

impl PolyRing<'_> {
    /// 1/f modulo x^`len`, for a unit constant term, by Newton's iteration.
    pub fn series_inverse(self, f: &[u64], len: usize) -> Poly {
        let (ring, width) = (self.ring, self.width);
        if len > ring.cutoffs().series && self.len(f) > 1 {
            let half = len.div_ceil(2);
            let low = self.series_inverse(f, half);
            let mut by_low = Multiplier::new(self, [[&low]]);
            let [error] = by_low.times_column([self.slice(f, 0..len)], half..len);
            let [high] = by_low.times_column([&error], 0..len - half);
            let mut inverse = self.resized(&low, len);
            inverse[low.len()..].copy_from_slice(&self.neg(high));
            return inverse;
        }
        let first = ring.unit_inverse(self.coeff(f, 0));
        let (factor, tail) = (ring.neg(&first), self.reversed(self.slice(f, 1..len)));
        let mut inverse = self.resized(&first, len);
        for i in 1..len {
            let (known, rest) = inverse.split_at_mut(i * width);
            let tail = self.top(&tail, i);
            ring.mul_into(&mut rest[..width], &ring.dot(tail, &known[known.len() - tail.len()..]), &factor);
        }
        inverse
    }

    /// The top `len` coefficients of the expansion of 1/a at infinity, lowest first.
    fn top_inverse(self, a: &[u64], len: usize) -> Poly {
        self.reversed(&self.series_inverse(&self.reversed(self.top(a, len)), len))
    }

    /// The top `len` coefficients of the expansion of f/a at infinity, from the formal degrees.
    pub fn top_quotient(self, f: &[u64], a: &[u64], len: usize) -> Poly {
        let f = self.top(f, len);
        self.mul_window(f, &self.top_inverse(a, len), self.degree(f)..self.degree(f) + len)
    }

    /// The quotient, and the remainder with exactly deg a coefficients.
    pub fn div_rem(self, f: &[u64], a: &[u64]) -> (Poly, Poly) {
        let (f, degree, width) = (self.trimmed(f), self.degree(a), self.width);
        let len = self.len(f).saturating_sub(degree);
        if len == 0 {
            return (Poly::new(), self.resized(f, degree));
        }
        // The quotient comes in blocks of about the divisor's length, from the top.
        let block = len.div_ceil(len.div_ceil(degree.max(self.ring.cutoffs().product)));
        let inverse = self.top_inverse(a, block);
        let mut by_inverse = Multiplier::new(self, [[&inverse]]);
        let mut by_divisor = Multiplier::new(self, [[&a[..degree * width]]]);
        let (mut quotient, mut rest) = (self.zeros(len), copy(f));
        for part in quotient.rchunks_mut(block * width) {
            let (low, top) = rest.split_at(rest.len() - part.len());
            let [digits] = by_inverse.times_column([top], block - 1..block - 1 + self.len(top));
            let [multiple] = match self.len(&digits) < degree / 2 {
                true => [self.mul_window(&digits, a, 0..degree)],
                false => by_divisor.times_column([&digits], 0..degree),
            };
            let end = low.len();
            rest.truncate(end);
            self.ring.sub_assign(&mut rest[end - multiple.len()..], &multiple);
            part.copy_from_slice(&digits);
        }
        (quotient, rest)
    }

    /// The remainder, with exactly deg a coefficients.
    pub fn rem(self, f: &[u64], a: &[u64]) -> Poly {
        let (degree, len) = (self.degree(a), self.len(f));
        if degree == 0 {
            return Poly::new();
        }
        let first = degree.max(self.ring.cutoffs().product);
        if len <= 16 * first {
            return self.div_rem(f, a).1;
        }
        // A far longer f is folded in halves, with x^k mod a for k = 2 first, 4 first, ...
        let mut powers = vec![(2 * first, self.div_rem(&self.shifted(&self.one(), 2 * first), a).1)];
        while let Some((k, power)) = powers.last().filter(|(k, _)| 2 * k < len) {
            powers.push((2 * k, self.div_rem(&self.mul(power, power), a).1));
        }
        let mut rest = copy(f);
        for (k, power) in powers.iter().rev() {
            let folded = self.mul(self.slice(&rest, *k..len), power);
            rest.truncate(k * self.width);
            rest = self.add(rest, &folded);
        }
        self.div_rem(&rest, a).1
    }
}
