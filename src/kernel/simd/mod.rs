//! Vectors of words, for each instruction set, and the choice among them at run time.
//!
//! A kernel is written once, as an `#[inline(always)]` function over [`Simd`], and [`dispatch!`]
//! compiles it for each level. Kernels avoid closures, which would not inherit the level.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod butterflies;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod doubles;
#[cfg(test)]
mod eight_words;
mod level;
#[cfg(target_arch = "aarch64")]
mod neon;
mod portable;
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code, reason = "only x86-64 uses all three forms"))]
mod residues;

pub use butterflies::{Butterflies, FixedFactor, Pair, Prime, Reduction};
#[cfg(test)]
pub use eight_words::EightWords;
pub use level::Level;
pub(super) use level::dispatch;
#[cfg(target_arch = "aarch64")]
pub use neon::Neon;
pub use portable::Portable;
pub use residues::{HasResidues, Residues, residue_level};
#[cfg(target_arch = "x86_64")]
pub use {avx2::Avx2, avx512::Avx512};

/// The most lanes of any level.
pub const MAX_LANES: usize = 8;
/// The width of a factor in a multiply-accumulate.
pub const DIGIT_BITS: u32 = 52;
pub const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;
/// 2^52. Adding it to a smaller float leaves the nearest integer in the low bits.
pub const TWO_52: f64 = (1u64 << 52) as f64;

/// Everything that a kernel may use.
pub trait Simd: Butterflies + HasResidues {}

impl<S: Butterflies + HasResidues> Simd for S {}

/// Operations on vectors of 64-bit lanes. A value of this type proves that the CPU has them.
/// Integer operations wrap. Float operations read and write the same vectors as bit patterns.
pub trait Lanes: Copy {
    const LANES: usize;
    /// The registers that one vector takes.
    const REGISTERS: usize = 1;
    type V: Copy;
    /// A sum of at most 1,000 products of digits.
    type Sum: Copy;

    fn splat(self, x: u64) -> Self::V;
    /// # Safety
    /// `LANES` words at `from` must be readable.
    unsafe fn load(self, from: *const u64) -> Self::V;
    /// The first `count` lanes, and zeros in the others.
    ///
    /// # Safety
    /// `count` words must be readable, with `1 <= count <= LANES`.
    unsafe fn load_first(self, from: *const u64, count: usize) -> Self::V;
    /// `period` words, repeated.
    ///
    /// # Safety
    /// `period` words must be readable, a power of two from 2 to `LANES`.
    unsafe fn load_repeated(self, from: *const u64, period: usize) -> Self::V;
    /// # Safety
    /// `LANES` words at `to` must be writable.
    unsafe fn store(self, to: *mut u64, x: Self::V);
    /// # Safety
    /// `count` words must be writable, with `1 <= count <= LANES`.
    unsafe fn store_first(self, to: *mut u64, x: Self::V, count: usize);

    fn add(self, a: Self::V, b: Self::V) -> Self::V;
    fn sub(self, a: Self::V, b: Self::V) -> Self::V;
    fn and(self, a: Self::V, b: Self::V) -> Self::V;
    fn or(self, a: Self::V, b: Self::V) -> Self::V;
    /// Shifts by 64 or more give zero, in both directions.
    fn shl(self, a: Self::V, bits: u32) -> Self::V;
    fn shr(self, a: Self::V, bits: u32) -> Self::V;
    /// The signed shift by one digit.
    fn carry(self, a: Self::V) -> Self::V;
    /// `yes` where the top bit of `test` is set, and `no` elsewhere.
    fn if_negative(self, test: Self::V, yes: Self::V, no: Self::V) -> Self::V;
    fn any_negative(self, test: Self::V) -> bool;
    /// The product of the low halves.
    fn mul_halves(self, a: Self::V, b: Self::V) -> Self::V;
    fn mul(self, a: Self::V, b: Self::V) -> Self::V;
    /// `mul` for `b` below 2^32.
    #[inline(always)]
    fn mul_by_half(self, a: Self::V, b: Self::V) -> Self::V {
        self.mul(a, b)
    }

    /// Interleaves the lanes of `a` and `b`.
    fn zip(self, a: Self::V, b: Self::V) -> (Self::V, Self::V);
    /// The inverse of `zip`.
    fn unzip(self, a: Self::V, b: Self::V) -> (Self::V, Self::V);
    fn reverse(self, a: Self::V) -> Self::V;

    /// Converts integers below 2^52.
    fn to_float(self, a: Self::V) -> Self::V;
    fn float_add(self, a: Self::V, b: Self::V) -> Self::V;
    fn float_sub(self, a: Self::V, b: Self::V) -> Self::V;
    /// `a b + c`, rounded once or twice.
    fn float_mul_add(self, a: Self::V, b: Self::V, c: Self::V) -> Self::V;

    /// Puts integers below 2^52 in the form that `accumulate` takes. Zero stays zero.
    #[inline(always)]
    fn digit(self, a: Self::V) -> Self::V {
        a
    }
    fn empty_sum(self) -> Self::Sum;
    fn accumulate(self, sum: Self::Sum, a: Self::V, b: Self::V) -> Self::Sum;
    /// `(low, high)` with `sum = low + high 2^52`. `low` is signed, and each is at most 2^52 times
    /// the number of products in size.
    fn split_sum(self, sum: Self::Sum) -> (Self::V, Self::V);

    #[inline(always)]
    fn splat_float(self, x: f64) -> Self::V {
        self.splat(x.to_bits())
    }
    #[inline(always)]
    fn low_digit(self, a: Self::V) -> Self::V {
        self.and(a, self.splat(DIGIT_MASK))
    }
}

/// Defines methods of an instruction set's token whose bodies are plain intrinsics.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
macro_rules! intrinsics {
    ($(fn $name:ident($($arg:ident: $type:ty),*) -> $result:ty $body:block)*) => {$(
        #[inline(always)]
        fn $name(self, $($arg: $type),*) -> $result {
            // SAFETY: `self` proves that the CPU has these instructions. They touch no memory.
            unsafe { $body }
        }
    )*};
}
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use intrinsics;
