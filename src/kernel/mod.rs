//! Word and limb arithmetic, vector kernels and transforms. Nothing here knows of rings.
#![allow(unsafe_code)]

pub mod allocator;
pub mod digits;
pub mod gmp;
pub mod memory;
pub mod ntt;
pub mod primality;
pub mod simd;
pub mod thresholds;
pub mod word;
pub mod word_lanes;

/// One summand of a sum of middle products: coefficient `i` of the result gains
/// `short[j] * long[i + stride * (short.len() - 1 - j)]` for every `j`, counting in elements.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    pub short: &'a [u64],
    pub long: &'a [u64],
}

impl Term<'_> {
    /// Whether `long` suffices for `words` words of output, with elements of `width` words.
    #[inline(always)]
    fn reaches(&self, words: usize, stride: usize, width: usize) -> bool {
        self.short.is_empty() || self.long.len() >= words + stride * (self.short.len() - width)
    }
}
