//! Polynomials in a power of x.

use super::{Poly, PolyRing};
use crate::kernel::word::gcd;
use crate::ring::is_zero;
use crate::runtime::progress::tick;

impl PolyRing<'_> {
    /// The greatest k that divides the formal degrees and every exponent that occurs. It is 0 for constants.
    #[inline]
    pub fn stride<const N: usize>(self, polys: [&[u64]; N]) -> usize {
        let mut stride = polys.iter().fold(0, |k, f| gcd(k, self.len(f).saturating_sub(1) as u64)) as usize;
        for f in polys {
            let mut i = 0;
            while stride > 1 && i + 1 < self.len(f) {
                // Between two multiples of the stride, all must be 0.
                let between = self.slice(f, i + 1..i + stride);
                tick(between.len());
                if is_zero(between) {
                    i += stride;
                } else {
                    let offset = between.iter().position(|&word| word != 0).unwrap_or(0) / self.width;
                    stride = gcd(stride as u64, offset as u64 + 1) as usize;
                }
            }
        }
        stride
    }

    /// F with f = F(x^`stride`), at the formal degrees.
    pub fn deflated(self, f: &[u64], stride: usize) -> Poly {
        let mut result = self.zeros(self.len(f).div_ceil(stride));
        for (to, from) in result.chunks_exact_mut(self.width).zip(f.chunks(stride * self.width)) {
            to.copy_from_slice(&from[..self.width]);
        }
        result
    }

    /// f(x^`stride`).
    pub fn inflated(self, f: &[u64], stride: usize) -> Poly {
        let mut result = self.zeros((self.len(f) * stride + 1).saturating_sub(stride));
        for (to, from) in result.chunks_mut(stride * self.width).zip(f.chunks_exact(self.width)) {
            to[..self.width].copy_from_slice(from);
        }
        result
    }
}
