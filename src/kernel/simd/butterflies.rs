//! Lazy arithmetic modulo a transform prime, and its form in 52-bit integer products.

use super::{DIGIT_BITS, DIGIT_MASK, Lanes, Level};
use crate::kernel::word::{Modulus, inverse_of_odd};

/// An odd modulus below 2^50. `enter_sum` needs it to be only a little below.
#[derive(Clone, Copy, Debug)]
pub struct Prime {
    pub modulus: Modulus,
    /// 1/p modulo 2^52.
    pub(super) inverse: u64,
    /// -p, and 2^52 and 2^104 modulo p.
    pub(super) floats: [f64; 3],
    /// floor(2^(63 + the bits of p) / p).
    reciprocal: u64,
}

impl Prime {
    pub fn new(p: u64) -> Self {
        let modulus = Modulus::new(p);
        let weight = modulus.reduce(1 << DIGIT_BITS);
        let square = modulus.mul(weight, weight);
        Self {
            modulus,
            inverse: inverse_of_odd(p) & DIGIT_MASK,
            floats: [-(p as f64), weight as f64, square as f64],
            reciprocal: ((1u128 << (64 + p.ilog2())) / u128::from(p)) as u64,
        }
    }

    /// floor(w 2^52 / p) for reduced `w`: Shoup's companion of a fixed factor.
    #[inline]
    pub fn companion(&self, w: u64) -> u64 {
        let p = self.modulus.n;
        let estimate = ((u128::from(w) * u128::from(self.reciprocal)) >> (12 + p.ilog2())) as u64;
        let rest = (w << DIGIT_BITS).wrapping_sub(estimate.wrapping_mul(p));
        estimate + u64::from(rest >= p)
    }

    /// One lane of a [`FixedFactor`], for reduced `w`. In floats it is the residue nearest to 0, and that over p.
    #[inline]
    pub fn factor(&self, level: Level, w: u64) -> FixedFactor<u64> {
        if !level.uses_floats() {
            return [w, self.companion(w)];
        }
        let (w, p) = (w as i64, self.modulus.n as i64);
        let centred = (if 2 * w > p { w - p } else { w }) as f64;
        [centred.to_bits(), (centred / p as f64).to_bits()]
    }
}

/// A fixed factor, and a companion that gives the quotients of its products.
pub type FixedFactor<V> = [V; 2];
/// What a butterfly takes and gives.
pub type Pair<V> = (V, V);

/// Whether a butterfly reduces the term that it does not multiply. Integer levels always do.
#[derive(Clone, Copy, PartialEq)]
pub enum Reduction {
    Eager,
    Lazy,
}

/// Residues in lanes. They come in two ranges, which each level defines: *loose* in the forward
/// transform, and *tight* in products and the backward transform. Zero bits are 0 in both.
///
/// In floats, lazy butterflies may leave those ranges, and these runs of layers return to them:
///
/// | From | Layers | To |
/// |---|---|---|
/// | loose | `forward`: one for x that is eager, one for y of either kind, and a lazy one on both | loose |
/// | loose | `forward`: two lazy, one eager, and `tighten` | factors of `products` |
/// | `products` | `backward`: eager, lazy and eager | tight |
/// | tight | `backward`: lazy and eager | tight |
pub trait Butterflies: Lanes {
    /// A prime's constants, in vectors.
    type Constants: Copy;
    fn constants(self, prime: &Prime) -> Self::Constants;
    /// Integers below 4p, as loose residues.
    fn enter(self, a: Self::V, p: Self::Constants) -> Self::V;
    /// A split sum as a loose residue. Integer levels divide it by 2^104.
    fn enter_sum(self, low: Self::V, high: Self::V, p: Self::Constants) -> Self::V;
    /// (x + w y, x - w y). If eager, loose to loose.
    fn forward(
        self,
        xy: Pair<Self::V>,
        w: FixedFactor<Self::V>,
        p: Self::Constants,
        how: Reduction,
    ) -> Pair<Self::V>;
    /// Makes the result of an eager `forward` a factor for `products`.
    fn tighten(self, a: Self::V, p: Self::Constants) -> Self::V;
    /// a b + c d, for results of `tighten`. Integer levels divide it by 2^52.
    fn products(self, ab: [Self::V; 2], cd: Option<[Self::V; 2]>, p: Self::Constants) -> Self::V;
    /// (x + y, w (x - y)). If eager, tight to tight.
    fn backward(
        self,
        xy: Pair<Self::V>,
        w: FixedFactor<Self::V>,
        p: Self::Constants,
        how: Reduction,
    ) -> Pair<Self::V>;
    /// w a for tight a, as a reduced integer.
    fn leave(self, a: Self::V, w: FixedFactor<Self::V>, p: Self::Constants) -> Self::V;
}

/// A level that multiplies the low 52 bits of two lanes as integers.
pub trait IntegerProducts: Lanes {
    /// `sum` plus the low digit of the product.
    fn add_low(self, sum: Self::V, a: Self::V, b: Self::V) -> Self::V;
    /// `sum` plus the high digit of the product.
    fn add_high(self, sum: Self::V, a: Self::V, b: Self::V) -> Self::V;
    /// `a - bound` if that is not negative, and otherwise `a`.
    fn fold(self, a: Self::V, bound: Self::V) -> Self::V;
    /// w a modulo p, below 2p, for `a` below 2^52.
    #[inline(always)]
    fn shoup(self, a: Self::V, [w, companion]: FixedFactor<Self::V>, p: Multiples<Self::V>) -> Self::V {
        let zero = self.splat(0);
        let quotient = self.add_high(zero, a, companion);
        self.low_digit(self.add_low(self.add_low(zero, a, w), quotient, p.negated))
    }
}

#[derive(Clone, Copy)]
pub struct Multiples<V> {
    pub once: V,
    twice: V,
    negated: V,
    inverse: V,
}

/// (low + high 2^52) / 2^52 modulo p. The result exceeds `high + (low >> 52)` by at most p.
#[inline(always)]
fn montgomery<S: IntegerProducts>(s: S, low: S::V, high: S::V, p: Multiples<S::V>) -> S::V {
    let zero = s.splat(0);
    let multiple = s.add_high(zero, s.add_low(zero, low, p.inverse), p.once);
    s.sub(s.add(s.add(high, p.once), s.shr(low, DIGIT_BITS)), multiple)
}

/// Harvey's butterflies: loose residues are below 4p, and tight ones below 2p.
impl<S: IntegerProducts> Butterflies for S {
    type Constants = Multiples<S::V>;

    #[inline(always)]
    fn constants(self, prime: &Prime) -> Self::Constants {
        let p = prime.modulus.n;
        Multiples {
            once: self.splat(p),
            twice: self.splat(2 * p),
            negated: self.splat((1 << DIGIT_BITS) - p),
            inverse: self.splat(prime.inverse),
        }
    }

    #[inline(always)]
    fn enter(self, a: S::V, _: Self::Constants) -> S::V {
        a
    }

    #[inline(always)]
    fn enter_sum(self, low: S::V, high: S::V, p: Self::Constants) -> S::V {
        montgomery(self, montgomery(self, low, high, p), self.splat(0), p)
    }

    #[inline(always)]
    fn forward(
        self,
        (x, y): Pair<S::V>,
        w: FixedFactor<S::V>,
        p: Self::Constants,
        _: Reduction,
    ) -> Pair<S::V> {
        let (x, t) = (self.fold(x, p.twice), self.shoup(y, w, p));
        (self.add(x, t), self.sub(self.add(x, p.twice), t))
    }

    #[inline(always)]
    fn tighten(self, a: S::V, p: Self::Constants) -> S::V {
        self.fold(a, p.twice)
    }

    #[inline(always)]
    fn products(self, [a, b]: [S::V; 2], cd: Option<[S::V; 2]>, p: Self::Constants) -> S::V {
        let zero = self.splat(0);
        let (mut low, mut high) = (self.add_low(zero, a, b), self.add_high(zero, a, b));
        if let Some([c, d]) = cd {
            (low, high) = (self.add_low(low, c, d), self.add_high(high, c, d));
        }
        // The sum is below 8p^2 < 2p 2^52, so the quotient is below 3p.
        self.fold(montgomery(self, low, high, p), p.twice)
    }

    #[inline(always)]
    fn backward(
        self,
        (x, y): Pair<S::V>,
        w: FixedFactor<S::V>,
        p: Self::Constants,
        _: Reduction,
    ) -> Pair<S::V> {
        let difference = self.sub(self.add(x, p.twice), y);
        (self.fold(self.add(x, y), p.twice), self.shoup(difference, w, p))
    }

    #[inline(always)]
    fn leave(self, a: S::V, w: FixedFactor<S::V>, p: Self::Constants) -> S::V {
        self.fold(self.shoup(a, w, p), p.once)
    }
}
