//! The AVX2 level: four lanes, with exact 52-bit products from fused multiply-adds.

use super::residues::{Floats, FusedProducts, HasResidues, ROUNDER};
use super::{Butterflies, DIGIT_BITS, FixedFactor, Lanes, Pair, Prime, Reduction, TWO_52, intrinsics};
use std::arch::x86_64::*;

#[derive(Clone, Copy, Debug)]
pub struct Avx2(());

type V = __m256i;

/// Adding this to a product of digits leaves its high digit, rounded, in the low bits.
const TWO_104: f64 = TWO_52 * TWO_52;

impl Avx2 {
    pub fn detect() -> Option<Self> {
        let present = is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("fma")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2");
        present.then_some(Self(()))
    }

    /// The integer nearest to `a b`, which must be at most 2^51 in size.
    #[inline(always)]
    fn rounded_product(self, a: V, b: V) -> V {
        let rounder = self.splat_float(ROUNDER);
        self.float_sub(self.float_mul_add(a, b, rounder), rounder)
    }

    /// A residue of size at most p/2 + 1, for `a` below 2^53 in size.
    #[inline(always)]
    fn centre(self, a: V, p: FloatPrime) -> V {
        self.float_mul_add(self.rounded_product(a, p.reciprocal), p.negated, a)
    }

    /// `a b` rounded, and the error of that.
    #[inline(always)]
    fn exact_product(self, a: V, b: V) -> (V, V) {
        let high = self.float_mul(a, b);
        (high, self.float_mul_sub(a, b, high))
    }

    /// Whether `a` is at most `multiple` times p in size, in every lane.
    #[inline(always)]
    fn is_within(self, a: V, multiple: f64, p: FloatPrime) -> bool {
        let minus_size = self.or(a, self.splat_float(-0.0));
        !self.any_negative(self.float_mul_add(p.negated, self.splat_float(-multiple), minus_size))
    }

    /// A residue of `a b` of size below (1/2 + k/4) p, for `|a b| <= k p^2` with k <= 2. The quotient is
    /// off by 1/2 from its own rounding, and by k/8 from each of those of the product and the reciprocal.
    #[inline(always)]
    fn mul_mod(self, a: V, b: V, p: FloatPrime) -> V {
        let (high, low) = self.exact_product(a, b);
        self.float_add(self.centre(high, p), low)
    }

    /// A residue of `a w` of size below (1/2 + k/16) p, for `|a| <= k p` with k <= 4. The companion is at
    /// most 1/2 in size, and off by under 2^-54.
    #[inline(always)]
    fn mul_fixed(self, a: V, [w, companion]: FixedFactor<V>, p: FloatPrime) -> V {
        debug_assert!(self.is_within(a, 4.0, p));
        let (high, low) = self.exact_product(a, w);
        self.float_add(self.float_mul_add(self.rounded_product(a, companion), p.negated, high), low)
    }

    #[inline(always)]
    fn reduce(self, a: V, p: FloatPrime, how: Reduction) -> V {
        if how == Reduction::Eager { self.centre(a, p) } else { a }
    }
}

impl FusedProducts for Avx2 {
    intrinsics! {
        fn float_mul(a: V, b: V) -> V { _mm256_castpd_si256(_mm256_mul_pd(_mm256_castsi256_pd(a), _mm256_castsi256_pd(b))) }
        fn float_div(a: V, b: V) -> V { _mm256_castpd_si256(_mm256_div_pd(_mm256_castsi256_pd(a), _mm256_castsi256_pd(b))) }
        fn float_mul_sub(a: V, b: V, c: V) -> V {
            let (a, b, c) = (_mm256_castsi256_pd(a), _mm256_castsi256_pd(b), _mm256_castsi256_pd(c));
            _mm256_castpd_si256(_mm256_fmsub_pd(a, b, c))
        }
    }
}

impl HasResidues for Avx2 {
    type Residues<const ROOMY: usize> = Floats<Self, ROOMY>;
}

impl Lanes for Avx2 {
    const LANES: usize = 4;
    type V = V;
    /// The bit patterns of the low and high floats, added as integers, and how many there are.
    type Sum = (V, V, u64);

    #[inline(always)]
    unsafe fn load(self, from: *const u64) -> V {
        // SAFETY: `self` proves the feature, and the caller vouches for the memory.
        unsafe { _mm256_loadu_si256(from.cast()) }
    }

    #[inline(always)]
    unsafe fn load_first(self, from: *const u64, count: usize) -> V {
        // SAFETY: as in `load`; masked lanes are not read.
        unsafe {
            let mask = _mm256_cmpgt_epi64(self.splat(count as u64), _mm256_setr_epi64x(0, 1, 2, 3));
            _mm256_maskload_epi64(from.cast(), mask)
        }
    }

    #[inline(always)]
    unsafe fn load_repeated(self, from: *const u64, period: usize) -> V {
        // SAFETY: as in `load`; each arm reads `period` words.
        unsafe {
            match period {
                2 => _mm256_broadcastsi128_si256(_mm_loadu_si128(from.cast())),
                _ => self.load(from),
            }
        }
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u64, x: V) {
        // SAFETY: as in `load`.
        unsafe { _mm256_storeu_si256(to.cast(), x) }
    }

    #[inline(always)]
    unsafe fn store_first(self, to: *mut u64, x: V, count: usize) {
        // SAFETY: as in `load`; each arm writes `count` words. Masked stores are slow on AMD.
        unsafe {
            match count {
                1 => *to = _mm256_extract_epi64::<0>(x) as u64,
                2 | 3 => _mm_storeu_si128(to.cast(), _mm256_castsi256_si128(x)),
                _ => self.store(to, x),
            }
            if count == 3 {
                *to.add(2) = _mm256_extract_epi64::<2>(x) as u64;
            }
        }
    }

    intrinsics! {
        fn splat(x: u64) -> V { _mm256_set1_epi64x(x as i64) }
        fn add(a: V, b: V) -> V { _mm256_add_epi64(a, b) }
        fn sub(a: V, b: V) -> V { _mm256_sub_epi64(a, b) }
        fn and(a: V, b: V) -> V { _mm256_and_si256(a, b) }
        fn or(a: V, b: V) -> V { _mm256_or_si256(a, b) }
        fn shl(a: V, bits: u32) -> V { _mm256_sllv_epi64(a, _mm256_set1_epi64x(bits.into())) }
        fn shr(a: V, bits: u32) -> V { _mm256_srlv_epi64(a, _mm256_set1_epi64x(bits.into())) }
        fn carry(a: V) -> V {
            let high_half = _mm256_srli_epi64::<32>(_mm256_srai_epi32::<20>(a));
            _mm256_blend_epi32::<0xaa>(high_half, _mm256_srai_epi32::<31>(a))
        }
        fn if_negative(test: V, yes: V, no: V) -> V {
            let (test, yes, no) = (_mm256_castsi256_pd(test), _mm256_castsi256_pd(yes), _mm256_castsi256_pd(no));
            _mm256_castpd_si256(_mm256_blendv_pd(no, yes, test))
        }
        fn any_negative(test: V) -> bool { _mm256_movemask_pd(_mm256_castsi256_pd(test)) != 0 }
        fn mul_halves(a: V, b: V) -> V { _mm256_mul_epu32(a, b) }
        fn zip(a: V, b: V) -> (V, V) {
            let (even, odd) = (_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b));
            (_mm256_permute2x128_si256::<0x20>(even, odd), _mm256_permute2x128_si256::<0x31>(even, odd))
        }
        fn unzip(a: V, b: V) -> (V, V) {
            let (even, odd) = (_mm256_permute2x128_si256::<0x20>(a, b), _mm256_permute2x128_si256::<0x31>(a, b));
            (_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd))
        }
        fn reverse(a: V) -> V { _mm256_permute4x64_epi64::<0x1b>(a) }
        fn float_add(a: V, b: V) -> V {
            _mm256_castpd_si256(_mm256_add_pd(_mm256_castsi256_pd(a), _mm256_castsi256_pd(b)))
        }
        fn float_sub(a: V, b: V) -> V {
            _mm256_castpd_si256(_mm256_sub_pd(_mm256_castsi256_pd(a), _mm256_castsi256_pd(b)))
        }
        fn float_mul_add(a: V, b: V, c: V) -> V {
            let (a, b, c) = (_mm256_castsi256_pd(a), _mm256_castsi256_pd(b), _mm256_castsi256_pd(c));
            _mm256_castpd_si256(_mm256_fmadd_pd(a, b, c))
        }
        fn empty_sum() -> (V, V, u64) { (_mm256_setzero_si256(), _mm256_setzero_si256(), 0) }
    }

    #[inline(always)]
    fn mul(self, a: V, b: V) -> V {
        self.add(self.mul_by_half(a, b), self.shl(self.mul_halves(a, self.shr(b, 32)), 32))
    }

    #[inline(always)]
    fn mul_by_half(self, a: V, b: V) -> V {
        self.add(self.mul_halves(a, b), self.shl(self.mul_halves(self.shr(a, 32), b), 32))
    }

    #[inline(always)]
    fn to_float(self, a: V) -> V {
        let two_52 = self.splat_float(TWO_52);
        self.float_sub(self.or(a, two_52), two_52)
    }

    #[inline(always)]
    fn digit(self, a: V) -> V {
        self.to_float(a)
    }

    #[inline(always)]
    fn accumulate(self, (lows, highs, count): Self::Sum, a: V, b: V) -> Self::Sum {
        let high = self.float_mul_add(a, b, self.splat_float(TWO_104));
        // The rounding error of `high`, at most 2^51 in size, less `ROUNDER`. Both steps are exact, as
        // the high digit is at most 2^52 - 2. The result is negative, so its bits fall as the error rises.
        let low = self.float_mul_add(a, b, self.float_sub(self.splat_float(TWO_104 - ROUNDER), high));
        (self.sub(lows, low), self.add(highs, high), count + 1)
    }

    #[inline(always)]
    fn split_sum(self, (lows, highs, count): Self::Sum) -> (V, V) {
        (
            self.add(lows, self.splat(count.wrapping_mul((-ROUNDER).to_bits()))),
            self.sub(highs, self.splat(count.wrapping_mul(TWO_104.to_bits()))),
        )
    }
}

#[derive(Clone, Copy)]
pub struct FloatPrime {
    negated: V,
    reciprocal: V,
    digit_weights: [V; 2],
}

/// Residues are signed floats: loose ones of size at most 2p, and tight ones of size at most p.
/// In multiples of p, the runs of layers that [`Butterflies`] allows have these bounds:
///
/// - forward from 2: 1.13 for x and 2.63 for y, and then 1.8
/// - forward from 2: 2.63, 3.3 and 1.21, whose products are below 0.87 each
/// - backward from 1.74: 0.72, 1.44 and 0.68
/// - backward from 1: 2 and 0.75
impl Butterflies for Avx2 {
    type Constants = FloatPrime;

    #[inline(always)]
    fn constants(self, prime: &Prime) -> FloatPrime {
        let [first, second] = prime.digit_weights;
        FloatPrime {
            negated: self.splat_float(-(prime.modulus.n as i64) as f64),
            reciprocal: self.splat_float(prime.modulus.reciprocal),
            digit_weights: [self.splat_float(first as i64 as f64), self.splat_float(second as i64 as f64)],
        }
    }

    #[inline(always)]
    fn enter(self, a: V, p: FloatPrime) -> V {
        self.float_add(self.to_float(a), self.float_add(p.negated, p.negated))
    }

    #[inline(always)]
    fn enter_sum(self, low: V, high: V, p: FloatPrime) -> V {
        let high = self.add(high, self.carry(low));
        // 2^52 mod p = 4 (2^50 - p) is far below p/2, as `mul_mod` needs here.
        let middle = self.mul_mod(self.to_float(self.low_digit(high)), p.digit_weights[0], p);
        let top = self.mul_mod(self.to_float(self.shr(high, DIGIT_BITS)), p.digit_weights[1], p);
        let low = self.to_float(self.low_digit(low));
        self.centre(self.float_add(self.float_add(low, middle), top), p)
    }

    #[inline(always)]
    fn forward(self, (x, y): Pair<V>, w: FixedFactor<V>, p: FloatPrime, how: Reduction) -> Pair<V> {
        let (x, t) = (self.reduce(x, p, how), self.mul_fixed(y, w, p));
        (self.float_add(x, t), self.float_sub(x, t))
    }

    #[inline(always)]
    fn tighten(self, a: V, p: FloatPrime) -> V {
        debug_assert!(self.is_within(a, 1.21, p));
        a
    }

    #[inline(always)]
    fn products(self, [a, b]: [V; 2], cd: Option<[V; 2]>, p: FloatPrime) -> V {
        let first = self.mul_mod(a, b, p);
        match cd {
            Some([c, d]) => self.float_add(first, self.mul_mod(c, d, p)),
            None => first,
        }
    }

    #[inline(always)]
    fn backward(self, (x, y): Pair<V>, w: FixedFactor<V>, p: FloatPrime, how: Reduction) -> Pair<V> {
        (self.reduce(self.float_add(x, y), p, how), self.mul_fixed(self.float_sub(x, y), w, p))
    }

    #[inline(always)]
    fn leave(self, a: V, w: FixedFactor<V>, p: FloatPrime) -> V {
        // An exact sum is never -0 when rounding to nearest, so the sign bit tells the sign.
        let r = self.mul_fixed(a, w, p);
        let r = self.if_negative(r, self.float_sub(r, p.negated), r);
        self.low_digit(self.float_add(r, self.splat_float(TWO_52)))
    }
}
