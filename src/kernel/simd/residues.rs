//! Arithmetic with an odd modulus of its own in each lane, in three forms.
//!
//! A residue is *tight* or *loose*, with ranges that each form defines, and a tight one is also loose.
//! Zero bits are 0 in both. `ROOMY` moduli have spare bits, which save reductions.

use super::butterflies::IntegerProducts;
use super::{DIGIT_BITS, DIGIT_MASK, Lanes, Level, MAX_LANES, Portable, TWO_52};
use crate::kernel::word::{Modulus, inverse_of_odd};
use std::hint::select_unpredictable;

/// The level at which to work on so many residues, with moduli of up to `n`, and whether those are roomy.
#[inline]
pub fn residue_level(level: Level, n: u64, count: usize) -> (Level, bool) {
    if level.has_vectors() && n < 1 << 50 && count > 1 {
        (level, n < 1 << 49)
    } else {
        (Level::Portable(Portable), n < 1 << 62)
    }
}

/// A level with such arithmetic.
pub trait HasResidues: FusedProducts {
    type Residues<const ROOMY: usize>: Residues<Self>;
}

pub trait Residues<S: Lanes>: Copy {
    /// For one modulus in each lane, within the limits of [`residue_level`].
    fn new(s: S, moduli: S::V) -> Self;
    /// Tight.
    fn one(self) -> S::V;
    /// A reduced integer as a loose residue.
    fn enter(self, a: S::V) -> S::V;
    /// A tight residue as a reduced integer.
    fn leave(self, a: S::V) -> S::V;
    /// `leave`, without dividing by a factor that `enter` brings.
    #[inline(always)]
    fn plain(self, a: S::V) -> S::V {
        a
    }
    fn tighten(self, a: S::V) -> S::V;
    /// Tight to tight.
    fn neg(self, a: S::V) -> S::V;
    /// Tight to tight.
    fn mul(self, a: S::V, b: S::V) -> S::V;
    /// The loose sum of at most three products, of tight `factors` and loose `terms`. For roomy moduli above 2^48,
    /// there may be five if only one term is above 2^48, and that is such a sum.
    fn combine<const N: usize>(self, factors: [S::V; N], terms: [S::V; N]) -> S::V;
    /// `combine` for `W` vectors, with their operations interleaved if that hides latency.
    #[inline(always)]
    fn combine_each<const N: usize, const W: usize>(
        self,
        factors: [S::V; N],
        terms: [[S::V; N]; W],
    ) -> [S::V; W] {
        let mut sums = [factors[0]; W];
        for w in 0..W {
            sums[w] = self.combine(factors, terms[w]);
        }
        sums
    }
    /// A vector that is negative where a tight residue is not 0.
    fn non_zero(self, a: S::V) -> S::V;
}

/// The further operations of [`Floats`], which also needs `float_mul_add` to round once.
pub trait FusedProducts: Lanes {
    fn float_mul(self, a: Self::V, b: Self::V) -> Self::V;
    /// `a b - c`.
    fn float_mul_sub(self, a: Self::V, b: Self::V, c: Self::V) -> Self::V;
    fn float_div(self, a: Self::V, b: Self::V) -> Self::V;
}

/// Adding this to a float of size at most 2^51 leaves the nearest integer in the low bits.
pub const ROUNDER: f64 = 1.5 * TWO_52;

/// Signed floats, for n below 2^50. Tight ones are below 0.58 n in size, and loose ones below n.
/// For roomy n, below 2^49, tight ones are below 0.54 n, and loose ones below both 4 n and 2.25 2^49.
#[derive(Clone, Copy)]
pub struct Floats<S: Lanes, const ROOMY: usize> {
    s: S,
    negated: S::V,
    reciprocal: S::V,
    /// n `ROUNDER`, and what its product with the reciprocal lacks of `ROUNDER`.
    offset: S::V,
    bias: S::V,
}

impl<S: FusedProducts, const ROOMY: usize> Floats<S, ROOMY> {
    /// For the same modulus in each lane, which may also be even.
    #[inline(always)]
    pub fn for_modulus(s: S, modulus: &Modulus) -> Self {
        Self::with_reciprocal(s, s.splat_float(modulus.n as i64 as f64), s.splat_float(modulus.reciprocal))
    }

    #[inline(always)]
    fn with_reciprocal(s: S, n: S::V, reciprocal: S::V) -> Self {
        let rounder = s.splat_float(ROUNDER);
        let offset = s.float_mul(n, rounder);
        let bias = s.float_sub(s.splat(0), s.float_mul_sub(offset, reciprocal, rounder));
        Self { s, negated: s.float_sub(s.splat(0), n), reciprocal, offset, bias }
    }
}

impl<S: FusedProducts, const ROOMY: usize> Residues<S> for Floats<S, ROOMY> {
    #[inline(always)]
    fn new(s: S, moduli: S::V) -> Self {
        let n = s.to_float(moduli);
        Self::with_reciprocal(s, n, s.float_div(s.splat_float(1.0), n))
    }

    #[inline(always)]
    fn one(self) -> S::V {
        self.s.splat_float(1.0)
    }

    #[inline(always)]
    fn enter(self, a: S::V) -> S::V {
        self.s.to_float(a)
    }

    #[inline(always)]
    fn leave(self, a: S::V) -> S::V {
        self.plain(a)
    }

    #[inline(always)]
    fn plain(self, a: S::V) -> S::V {
        // Adding 0 turns -0 into 0.
        let (s, a) = (self.s, self.s.float_add(a, self.s.splat(0)));
        s.low_digit(s.float_add(s.if_negative(a, s.float_sub(a, self.negated), a), s.splat_float(TWO_52)))
    }

    #[inline(always)]
    fn tighten(self, a: S::V) -> S::V {
        let (s, rounder) = (self.s, self.s.splat_float(ROUNDER));
        s.float_mul_add(s.float_sub(s.float_mul_add(a, self.reciprocal, rounder), rounder), self.negated, a)
    }

    #[inline(always)]
    fn neg(self, a: S::V) -> S::V {
        self.s.float_sub(self.s.splat(0), a)
    }

    #[inline(always)]
    fn mul(self, a: S::V, b: S::V) -> S::V {
        let high = self.s.float_mul(a, b);
        self.s.float_add(self.tighten(high), self.s.float_mul_sub(a, b, high))
    }

    /// The products add up to under 2^51 n. So on top of the offset each partial sum is within a factor 2
    /// of the one before, and their differences, and with them the rounding errors, are exact. The sum over n
    /// lies between 2^52 and 2^53, where floats are integers, and is off by under 3/4.
    #[inline(always)]
    fn combine_each<const N: usize, const W: usize>(
        self,
        factors: [S::V; N],
        terms: [[S::V; N]; W],
    ) -> [S::V; W] {
        let (s, mut sums, mut errors) = (self.s, [self.offset; W], [self.offset; W]);
        for i in 0..N {
            let before = sums;
            for w in 0..W {
                sums[w] = s.float_mul_add(factors[i], terms[w][i], before[w]);
            }
            for w in 0..W {
                let error = s.float_mul_add(factors[i], terms[w][i], s.float_sub(before[w], sums[w]));
                errors[w] = if i == 0 { error } else { s.float_add(errors[w], error) };
            }
        }
        for w in 0..W {
            let quotient = s.float_mul_add(sums[w], self.reciprocal, self.bias);
            let residue = s.float_add(s.float_mul_add(quotient, self.negated, sums[w]), errors[w]);
            sums[w] = if ROOMY == 1 { residue } else { self.tighten(residue) };
        }
        sums
    }

    #[inline(always)]
    fn combine<const N: usize>(self, factors: [S::V; N], terms: [S::V; N]) -> S::V {
        self.combine_each(factors, [terms])[0]
    }

    #[inline(always)]
    fn non_zero(self, a: S::V) -> S::V {
        self.s.sub(self.s.splat(0), self.s.and(a, self.s.splat(u64::MAX >> 1)))
    }
}

/// Integers times 2^52, for n below 2^50. Tight ones are reduced, and loose ones below 4 n.
#[derive(Clone, Copy)]
pub struct Digits<S: Lanes> {
    s: S,
    n: S::V,
    /// 1/n modulo 2^52.
    inverse: S::V,
    /// 2^52 and 2^104 modulo n.
    one: S::V,
    square: S::V,
}

impl<S: IntegerProducts> Residues<S> for Digits<S> {
    #[inline(always)]
    fn new(s: S, n: S::V) -> Self {
        let [mut moduli, mut inverse, mut one, mut square] = [[0; MAX_LANES]; 4];
        // SAFETY: each array has room for a vector.
        unsafe {
            s.store(moduli.as_mut_ptr(), n);
            for (i, &n) in moduli[..S::LANES].iter().enumerate() {
                (inverse[i], one[i]) = (inverse_of_odd(n) & DIGIT_MASK, (1 << DIGIT_BITS) % n);
                square[i] = (u128::from(one[i]).pow(2) % u128::from(n)) as u64;
            }
            let (inverse, one) = (s.load(inverse.as_ptr()), s.load(one.as_ptr()));
            Self { s, n, inverse, one, square: s.load(square.as_ptr()) }
        }
    }

    #[inline(always)]
    fn one(self) -> S::V {
        self.one
    }

    #[inline(always)]
    fn enter(self, a: S::V) -> S::V {
        self.combine([self.square], [a])
    }

    #[inline(always)]
    fn leave(self, a: S::V) -> S::V {
        self.mul(a, self.s.splat(1))
    }

    #[inline(always)]
    fn tighten(self, a: S::V) -> S::V {
        self.s.fold(self.s.fold(a, self.s.add(self.n, self.n)), self.n)
    }

    #[inline(always)]
    fn neg(self, a: S::V) -> S::V {
        self.s.fold(self.s.sub(self.n, a), self.n)
    }

    #[inline(always)]
    fn mul(self, a: S::V, b: S::V) -> S::V {
        self.s.fold(self.combine([a], [b]), self.n)
    }

    /// The sum is below 12 n² < 3 n 2^52, and Montgomery's reduction adds at most n.
    #[inline(always)]
    fn combine<const N: usize>(self, factors: [S::V; N], terms: [S::V; N]) -> S::V {
        let (s, zero) = (self.s, self.s.splat(0));
        let (mut low, mut high) = (zero, self.n);
        for i in 0..N {
            (low, high) = (s.add_low(low, factors[i], terms[i]), s.add_high(high, factors[i], terms[i]));
        }
        let multiple = s.add_high(zero, s.add_low(zero, low, self.inverse), self.n);
        s.sub(s.add(high, s.shr(low, DIGIT_BITS)), multiple)
    }

    #[inline(always)]
    fn non_zero(self, a: S::V) -> S::V {
        self.s.sub(self.s.splat(0), a)
    }
}

/// One integer times 2^64, for any odd word n. Residues are reduced, except that for roomy n, below 2^62,
/// loose ones are below 4 n.
#[derive(Clone, Copy)]
pub struct Words<const ROOMY: usize> {
    n: u64,
    /// 1/n modulo 2^64.
    inverse: u64,
    /// 2^64 and 2^128 modulo n.
    one: u64,
    square: u64,
}

impl<const ROOMY: usize> Words<ROOMY> {
    /// Two words whose difference is `x` / 2^64 modulo n. The second is reduced.
    #[inline(always)]
    fn reduction(self, x: u128) -> (u64, u64) {
        let multiple = u128::from((x as u64).wrapping_mul(self.inverse)) * u128::from(self.n);
        ((x >> 64) as u64, (multiple >> 64) as u64)
    }

    #[inline(always)]
    fn sub(self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(b);
        select_unpredictable(borrow, difference.wrapping_add(self.n), difference)
    }
}

/// Its `float_mul_add` rounds twice, so [`Floats`] is only for levels with vectors.
impl FusedProducts for Portable {
    fn float_mul(self, a: u64, b: u64) -> u64 {
        (f64::from_bits(a) * f64::from_bits(b)).to_bits()
    }

    fn float_mul_sub(self, a: u64, b: u64, c: u64) -> u64 {
        f64::from_bits(a).mul_add(f64::from_bits(b), -f64::from_bits(c)).to_bits()
    }

    fn float_div(self, a: u64, b: u64) -> u64 {
        (f64::from_bits(a) / f64::from_bits(b)).to_bits()
    }
}

impl HasResidues for Portable {
    type Residues<const ROOMY: usize> = Words<ROOMY>;
}

impl<const ROOMY: usize> Residues<Portable> for Words<ROOMY> {
    #[inline(always)]
    fn new(_: Portable, n: u64) -> Self {
        let one = n.wrapping_neg() % n;
        Self { n, inverse: inverse_of_odd(n), one, square: (u128::from(one).pow(2) % u128::from(n)) as u64 }
    }

    #[inline(always)]
    fn one(self) -> u64 {
        self.one
    }

    #[inline(always)]
    fn enter(self, a: u64) -> u64 {
        self.combine([self.square], [a])
    }

    #[inline(always)]
    fn leave(self, a: u64) -> u64 {
        self.mul(a, 1)
    }

    #[inline(always)]
    fn tighten(self, a: u64) -> u64 {
        if ROOMY == 1 { Portable.fold(Portable.fold(a, 2 * self.n), self.n) } else { a }
    }

    #[inline(always)]
    fn neg(self, a: u64) -> u64 {
        self.sub(0, a)
    }

    #[inline(always)]
    fn mul(self, a: u64, b: u64) -> u64 {
        let (high, multiple) = self.reduction(u128::from(a) * u128::from(b));
        self.sub(high, multiple)
    }

    #[inline(always)]
    fn combine<const N: usize>(self, factors: [u64; N], terms: [u64; N]) -> u64 {
        let mut sum = u128::from(factors[0]) * u128::from(terms[0]);
        for i in 1..N {
            let product = u128::from(factors[i]) * u128::from(terms[i]);
            sum = if ROOMY == 1 {
                sum + product
            } else {
                // Both are below n 2^64, and so is their sum modulo that.
                let (less, borrow) = sum.overflowing_sub((u128::from(self.n) << 64) - product);
                select_unpredictable(borrow, sum.wrapping_add(product), less)
            };
        }
        let (high, multiple) = self.reduction(sum);
        if ROOMY == 1 { high + self.n - multiple } else { self.sub(high, multiple) }
    }

    #[inline(always)]
    fn non_zero(self, a: u64) -> u64 {
        u64::from(a != 0) << 63
    }
}
