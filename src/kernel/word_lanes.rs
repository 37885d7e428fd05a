//! Linear combinations of vectors modulo one word.
//!
//! A sum of products is computed twice: exactly modulo 2^64, and in floats divided by n. The
//! second gives the quotient to take from the first. Lanes are cut into halves so that the
//! quotient stays below 2^40, where floats have 13 bits to spare.

use super::Term;
use super::simd::{Level, Simd, TWO_52, dispatch};
use super::word::{Modulus, Shape};
use std::mem::MaybeUninit;

/// The most products in one sum. Its quotient is below 2^39, and is off by less than 2^-7.
pub const MAX_TERMS: usize = 64;

pub(super) const POWER_OF_TWO: usize = Shape::PowerOfTwo as usize;
pub(super) const NARROW: usize = Shape::Narrow as usize;
pub(super) const WIDE: usize = Shape::Wide as usize;

/// A fixed factor c: the weights c and 2^32 c of a lane's halves, and each divided by n.
#[derive(Clone, Copy)]
pub(super) struct Multiplier {
    weights: [u64; 2],
    ratios: [f64; 2],
}

impl Multiplier {
    #[inline(always)]
    pub fn new<const SHAPE: usize>(c: u64, modulus: &Modulus) -> Self {
        let high = if SHAPE == WIDE { modulus.times_2_32(c) } else { 0 };
        let ratios = [c as f64 * modulus.reciprocal, high as f64 * modulus.reciprocal];
        Self { weights: [c, high], ratios }
    }
}

/// A sum of products, modulo 2^64 and divided by n. `WIDE` takes any lanes and serves every
/// modulus. The other shapes need a modulus of that shape, and `NARROW` lanes below 2^32.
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
    pub fn add(&mut self, s: S, c: &Multiplier, x: S::V) {
        let weight = s.splat(c.weights[0]);
        match SHAPE {
            POWER_OF_TWO => self.low = s.add(self.low, s.mul(weight, x)),
            NARROW => {
                self.low = s.add(self.low, s.mul_halves(weight, x));
                self.estimate(s, c, 0, x);
            }
            _ => {
                let (low, high) = (s.and(x, s.splat(0xffff_ffff)), s.shr(x, 32));
                let sum = s.add(s.mul_by_half(weight, low), s.mul_by_half(s.splat(c.weights[1]), high));
                self.low = s.add(self.low, sum);
                self.estimate(s, c, 0, low);
                self.estimate(s, c, 1, high);
            }
        }
    }

    #[inline(always)]
    fn estimate(&mut self, s: S, c: &Multiplier, half: usize, x: S::V) {
        let ratio = s.splat_float(c.ratios[half]);
        self.quotients[half] = s.float_mul_add(s.to_float(x), ratio, self.quotients[half]);
    }

    #[inline(always)]
    pub fn reduce(self, s: S, n: u64) -> S::V {
        if SHAPE == POWER_OF_TWO {
            return s.and(self.low, s.splat(n - 1));
        }
        let [first, second] = self.quotients;
        let estimate = if SHAPE == WIDE { s.float_add(first, second) } else { first };
        let (n, two_52) = (s.splat(n), s.splat_float(TWO_52));
        let rounded = s.float_add(estimate, two_52);
        // The remainder lies between -n and n, and this is it modulo 2^64.
        let r = s.sub(self.low, s.mul(s.low_digit(rounded), n));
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
type Summand = (Multiplier, *const u64);

/// # Safety
/// Every summand's vector has `out.len()` words.
#[inline(always)]
unsafe fn combine<S: Simd, const SHAPE: usize>(s: S, out: &mut [u64], summands: &[Summand], n: u64) {
    let (len, out) = (out.len(), out.as_mut_ptr());
    // SAFETY: every access is to lanes below `len`. The last vector overlaps the one before it.
    unsafe {
        if len < S::LANES {
            let mut sum = Combination::<S, SHAPE>::new(s);
            for (c, x) in summands {
                sum.add(s, c, s.load_first(*x, len));
            }
            return s.store_first(out, sum.reduce(s, n), len);
        }
        let mut start = 0;
        while start < len {
            let i = start.min(len - S::LANES);
            let mut sum = Combination::<S, SHAPE>::new(s);
            for (c, x) in summands {
                sum.add(s, c, s.load(x.add(i)));
            }
            s.store(out.add(i), sum.reduce(s, n));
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
    // A Euclidean step keeps its three multipliers in registers.
    if let [Term { short: &[c0, c1], long: x }, Term { short: &[c2], long: y }] = *terms {
        let summands = [
            (Multiplier::new::<SHAPE>(c2, modulus), y.as_ptr()),
            (Multiplier::new::<SHAPE>(c1, modulus), x.as_ptr()),
            (Multiplier::new::<SHAPE>(c0, modulus), x.as_ptr().wrapping_add(stride)),
        ];
        // SAFETY: the terms are long enough.
        return unsafe { combine::<S, SHAPE>(s, out, &summands, modulus.n) };
    }
    let mut summands = [MaybeUninit::<Summand>::uninit(); MAX_TERMS];
    let mut count = 0;
    for term in terms {
        for (j, &c) in term.short.iter().rev().enumerate() {
            let x = term.long.as_ptr().wrapping_add(j * stride);
            summands[count].write((Multiplier::new::<SHAPE>(c, modulus), x));
            count += usize::from(c != 0);
        }
    }
    // SAFETY: the first `count` summands were written, and the terms are long enough.
    unsafe {
        let summands = std::slice::from_raw_parts(summands.as_ptr().cast(), count);
        combine::<S, SHAPE>(s, out, summands, modulus.n);
    }
}

dispatch!(middle_products_at<SHAPE> = middle_products_in(
    modulus: &Modulus, out: &mut [u64], terms: &[Term], stride: usize,
));

/// Sets `out` to the sum of the middle products, of which there are at most [`MAX_TERMS`].
#[inline]
pub fn middle_products(level: Level, modulus: &Modulus, out: &mut [u64], terms: &[Term], stride: usize) {
    if out.is_empty() {
        return;
    }
    assert!(terms.iter().all(|term| term.reaches(out.len(), stride, 1)));
    // SAFETY: just checked; the kernel checks the number of products as it gathers them.
    unsafe {
        match modulus.shape {
            Shape::PowerOfTwo => middle_products_at::<POWER_OF_TWO>(level, modulus, out, terms, stride),
            Shape::Narrow => middle_products_at::<NARROW>(level, modulus, out, terms, stride),
            Shape::Wide => middle_products_at::<WIDE>(level, modulus, out, terms, stride),
        }
    }
}
