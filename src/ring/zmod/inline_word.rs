//! Z/n for one word, as inner loops see it.

use crate::kernel::simd::Level;
use crate::kernel::word::{Modulus, POWER_OF_TWO, PrimeDivisor};
use crate::kernel::word_lanes;
use crate::ring::{Inline, Kind, Ring, Term};
use std::ops::{Deref, DerefMut};

/// A word ring whose modulus has this shape.
#[derive(Clone, Copy)]
pub struct InlineWord<'a, const SHAPE: usize> {
    pub(super) ring: &'a dyn Ring,
    pub(super) modulus: &'a Modulus,
    pub(super) level: Level,
    /// The prime of which n is a power, if that is known.
    pub(super) prime: Option<&'a PrimeDivisor>,
}

#[derive(Clone, Copy)]
pub struct Word(u64);

impl Deref for Word {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        std::slice::from_ref(&self.0)
    }
}

impl DerefMut for Word {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u64] {
        std::slice::from_mut(&mut self.0)
    }
}

impl<const SHAPE: usize> Inline for InlineWord<'_, SHAPE> {
    type Elem = Word;

    #[inline(always)]
    fn width(self) -> usize {
        1
    }

    #[inline(always)]
    fn elem(self, a: &[u64]) -> Word {
        Word(a[0])
    }

    #[inline(always)]
    fn one(self) -> Word {
        Word((self.modulus.n > 1).into())
    }

    #[inline(always)]
    fn neg(self, a: &[u64]) -> Word {
        Word(self.modulus.sub(0, a[0]))
    }

    #[inline(always)]
    fn sub(self, a: &[u64], b: &[u64]) -> Word {
        Word(self.modulus.sub(a[0], b[0]))
    }

    #[inline(always)]
    fn mul(self, a: &[u64], b: &[u64]) -> Word {
        Word(self.modulus.mul_as(SHAPE, a[0], b[0]))
    }

    #[inline(always)]
    fn inverse(self, a: &[u64]) -> Option<Word> {
        self.modulus.inverse(a[0]).map(Word)
    }

    #[inline(always)]
    fn classify(self, a: &[u64]) -> Kind {
        self.ring.classify(&[a[0]])
    }

    #[inline(always)]
    fn is_evidently_nilpotent(self, a: &[u64]) -> bool {
        if SHAPE == POWER_OF_TWO {
            return a[0] & 1 == 0;
        }
        self.prime.map_or(a[0] == 0, |prime| prime.divides(a[0]))
    }

    #[inline(always)]
    fn products<const N: usize>(self, pairs: [[&[u64]; 2]; N]) -> [Word; N] {
        let mut products = [Word(0); N];
        for i in 0..N {
            products[i] = self.mul(pairs[i][0], pairs[i][1]);
        }
        products
    }

    #[inline(always)]
    fn dot(self, x: &[u64], y: &[u64]) -> Word {
        Word(self.modulus.dot_as(SHAPE, x.iter().copied().zip(y[..x.len()].iter().copied())))
    }

    #[inline(always)]
    fn middle_products(self, out: &mut [u64], terms: [Term; 2], stride: usize) {
        match terms {
            // The two patterns that the base case spends its time in.
            [Term { short: &[c0, c1], long: x }, Term { short: &[c2], long: y }] => {
                word_lanes::combination::<SHAPE, 3>(
                    self.level,
                    self.modulus,
                    out,
                    [(c2, y), (c1, x), (c0, &x[stride..])],
                );
            }
            [Term { short: &[c0], long: x }, Term { short: &[c1], long: y }] => {
                word_lanes::combination::<SHAPE, 2>(self.level, self.modulus, out, [(c0, x), (c1, y)]);
            }
            _ => self.ring.middle_products(out, &terms, stride),
        }
    }
}
