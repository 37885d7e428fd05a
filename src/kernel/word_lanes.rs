//! Linear combinations of vectors modulo one word.
//!
//! A sum of products is computed twice: exactly modulo 2^64, and in floats divided by n. The
//! second gives the quotient to take from the first. Lanes are cut into halves so that the
//! quotient stays below 2^40, where floats have 13 bits to spare.

use super::Term;
use super::simd::{Level, Simd, TWO_52, dispatch};
use super::word::{Modulus, NARROW, POWER_OF_TWO, TINY, WIDE, by_shape};
use std::mem::MaybeUninit;

/// The longest step on words for which scalar code beats setting up vectors (`word/.*/10`).
const SCALAR_LEN: usize = 5;

/// The most products in one sum. Its quotient is below 2^39, and is off by less than 2^-7.
pub const MAX_TERMS: usize = 64;

/// A fixed factor c: the weights c and 2^32 c of a lane's halves, and each divided by n.
#[derive(Clone, Copy)]
pub(super) struct HalfWeights {
    weights: [u64; 2],
    ratios: [f64; 2],
}

impl HalfWeights {
    #[inline(always)]
    pub fn new<const SHAPE: usize>(c: u64, modulus: &Modulus) -> Self {
        let high = if SHAPE == WIDE { modulus.times_2_32(c) } else { 0 };
        let ratios = [
            if SHAPE == WIDE { c as f64 } else { c as i64 as f64 } * modulus.reciprocal,
            high as f64 * modulus.reciprocal,
        ];
        Self { weights: [c, high], ratios }
    }

    /// The weight and the ratio of the low half, and then those of the high half.
    #[inline(always)]
    pub fn words(&self) -> [u64; 4] {
        [self.weights[0], self.ratios[0].to_bits(), self.weights[1], self.ratios[1].to_bits()]
    }
}

/// A sum of products, modulo 2^64 and divided by n. `WIDE` takes any lanes and serves every
/// modulus. The other shapes need a modulus of that shape, and reduced lanes.
#[derive(Clone, Copy)]
pub(super) struct Combination<S: Simd, const SHAPE: usize> {
    low: S::V,
    quotients: [S::V; 2],
}

impl<S: Simd, const SHAPE: usize> Combination<S, SHAPE> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        Self { low: s.splat(0), quotients: [s.splat(0); 2] }
    }

    #[inline(always)]
    pub fn add(&mut self, s: S, c: &HalfWeights, x: S::V) {
        let [weight, ratio, high_weight, high_ratio] = c.words();
        self.add_lanes(s, [s.splat(weight), s.splat(ratio), s.splat(high_weight), s.splat(high_ratio)], x);
    }

    /// `add`, with the `words` of a multiplier for each lane.
    #[inline(always)]
    pub fn add_lanes(&mut self, s: S, [weight, ratio, high_weight, high_ratio]: [S::V; 4], x: S::V) {
        match SHAPE {
            POWER_OF_TWO => self.low = s.add(self.low, s.mul(weight, x)),
            TINY => self.low = s.add(self.low, s.mul_halves(weight, x)),
            NARROW => {
                self.low = s.add(self.low, s.mul_halves(weight, x));
                self.estimate(s, ratio, 0, x);
            }
            _ => {
                let (low, high) = (s.and(x, s.splat(0xffff_ffff)), s.shr(x, 32));
                let sum = s.add(s.mul_by_half(weight, low), s.mul_by_half(high_weight, high));
                self.low = s.add(self.low, sum);
                self.estimate(s, ratio, 0, low);
                self.estimate(s, high_ratio, 1, high);
            }
        }
    }

    #[inline(always)]
    fn estimate(&mut self, s: S, ratio: S::V, half: usize, x: S::V) {
        self.quotients[half] = s.float_mul_add(s.to_float(x), ratio, self.quotients[half]);
    }

    #[inline(always)]
    pub fn reduce(self, s: S, modulus: &Modulus) -> S::V {
        let n = modulus.n;
        if SHAPE == POWER_OF_TWO {
            return s.and(self.low, s.splat(n - 1));
        }
        if SHAPE == TINY {
            // The sum is below 2^32, and Barrett's quotient is right or one too large.
            let quotient = s.shr(s.mul_halves(self.low, s.splat((modulus.narrow_inverse >> 32) + 1)), 32);
            let r = s.sub(self.low, s.mul_halves(quotient, s.splat(n)));
            return s.if_negative(r, s.add(r, s.splat(n)), r);
        }
        let [first, second] = self.quotients;
        let estimate = if SHAPE == WIDE { s.float_add(first, second) } else { first };
        let (n, two_52) = (s.splat(n), s.splat_float(TWO_52));
        let rounded = s.float_add(estimate, two_52);
        let quotient = s.low_digit(rounded);
        // The remainder lies between -n and n, and this is it modulo 2^64.
        let r = s.sub(self.low, if SHAPE == WIDE { s.mul(quotient, n) } else { s.mul_by_half(quotient, n) });
        let mut sign = r;
        if SHAPE == WIDE {
            // A large remainder may overflow a signed word, but then the floats know its sign.
            let fraction = s.float_sub(estimate, s.float_sub(rounded, two_52));
            let size = s.and(fraction, s.splat(u64::MAX >> 1));
            sign = s.if_negative(s.sub(s.splat_float(0.25), size), fraction, r);
        }
        s.if_negative(sign, s.add(r, n), r)
    }
}

/// A multiplier, and the vector that it multiplies.
type Summand = (HalfWeights, *const u64);

/// # Safety
/// Every summand's vector has `out.len()` words.
#[inline(always)]
unsafe fn combine<S: Simd, const SHAPE: usize>(
    s: S,
    out: &mut [u64],
    summands: &[Summand],
    modulus: Modulus,
) {
    let (len, out) = (out.len(), out.as_mut_ptr());
    // SAFETY: every access is to lanes below `len`. The last vector overlaps the one before it.
    unsafe {
        if len < S::LANES {
            let mut sum = Combination::<S, SHAPE>::new(s);
            for (c, x) in summands {
                sum.add(s, c, s.load_first(*x, len));
            }
            return s.store_first(out, sum.reduce(s, &modulus), len);
        }
        let mut start = 0;
        while start < len {
            let i = start.min(len - S::LANES);
            let mut sum = Combination::<S, SHAPE>::new(s);
            for (c, x) in summands {
                sum.add(s, c, s.load(x.add(i)));
            }
            s.store(out.add(i), sum.reduce(s, &modulus));
            start += S::LANES;
        }
    }
}

/// # Safety
/// `out` is not empty, and the terms are long enough for it, with at most `MAX_TERMS` products.
#[inline(always)]
unsafe fn middle_products_in<S: Simd, const SHAPE: usize>(
    s: S,
    modulus: &Modulus,
    out: &mut [u64],
    terms: &[Term],
    stride: usize,
) {
    let mut summands = [MaybeUninit::<Summand>::uninit(); MAX_TERMS];
    let mut count = 0;
    for term in terms {
        for (j, &c) in term.short.iter().rev().enumerate() {
            let x = term.long.as_ptr().wrapping_add(j * stride);
            summands[count].write((HalfWeights::new::<SHAPE>(c, modulus), x));
            count += usize::from(c != 0);
        }
    }
    // SAFETY: the first `count` summands were written, and the terms are long enough.
    unsafe {
        let summands = std::slice::from_raw_parts(summands.as_ptr().cast(), count);
        combine::<S, SHAPE>(s, out, summands, *modulus);
    }
}

dispatch!(middle_products_at<SHAPE> = middle_products_in(
    modulus: &Modulus, out: &mut [u64], terms: &[Term], stride: usize,
));

/// # Safety
/// `out` is not empty, and no longer than any vector.
#[inline(always)]
unsafe fn combination_in<S: Simd, const SHAPE: usize>(
    s: S,
    modulus: &Modulus,
    out: &mut [u64],
    factors: (u64, u64, Option<u64>),
    vectors: [*const u64; 3],
) {
    let first = (HalfWeights::new::<SHAPE>(factors.0, modulus), vectors[0]);
    let second = (HalfWeights::new::<SHAPE>(factors.1, modulus), vectors[1]);
    // SAFETY: the conditions are the same. With a constant count, the multipliers stay in registers.
    unsafe {
        match factors.2 {
            Some(c) => combine::<S, SHAPE>(
                s,
                out,
                &[first, second, (HalfWeights::new::<SHAPE>(c, modulus), vectors[2])],
                *modulus,
            ),
            None => combine::<S, SHAPE>(s, out, &[first, second], *modulus),
        }
    }
}

dispatch!(combination_at<SHAPE> = combination_in(
    modulus: &Modulus, out: &mut [u64], factors: (u64, u64, Option<u64>), vectors: [*const u64; 3],
));

/// Sets `out` to a linear combination of two or three vectors, for a modulus of this shape.
#[inline(always)]
pub fn combination<const SHAPE: usize, const N: usize>(
    level: Level,
    modulus: &Modulus,
    out: &mut [u64],
    mut terms: [(u64, &[u64]); N],
) {
    let len = out.len();
    for (_, x) in &mut terms {
        *x = &x[..len];
    }
    if len <= SCALAR_LEN || !level.has_vectors() {
        for (i, out) in out.iter_mut().enumerate() {
            *out = modulus.dot_as(SHAPE, terms.iter().map(|&(c, x)| (c, x[i])));
        }
        return;
    }
    let factors = (terms[0].0, terms[1].0, terms.get(2).map(|term| term.0));
    let vectors = [terms[0].1.as_ptr(), terms[1].1.as_ptr(), terms[N - 1].1.as_ptr()];
    // SAFETY: every vector was cut to the length of `out`, which is not empty.
    unsafe { combination_at::<SHAPE>(level, modulus, out, factors, vectors) }
}

#[inline(always)]
fn middle_products_as<const SHAPE: usize>(
    level: Level,
    modulus: &Modulus,
    out: &mut [u64],
    terms: &[Term],
    stride: usize,
) {
    if out.len() > 1 && level.has_vectors() {
        assert!(terms.iter().all(|term| term.reaches(out.len(), stride, 1)));
        // SAFETY: just checked; the kernel checks the number of products as it gathers them.
        return unsafe { middle_products_at::<SHAPE>(level, modulus, out, terms, stride) };
    }
    for (i, out) in out.iter_mut().enumerate() {
        let pairs = terms.iter().flat_map(|term| {
            term.short.iter().rev().enumerate().map(move |(j, &c)| (c, term.long[i + j * stride]))
        });
        *out = modulus.dot_as(SHAPE, pairs);
    }
}

/// Sets `out` to the sum of the middle products, of which there are at most [`MAX_TERMS`].
pub fn middle_products(level: Level, modulus: &Modulus, out: &mut [u64], terms: &[Term], stride: usize) {
    by_shape!(modulus, middle_products_as(level, modulus, out, terms, stride))
}
