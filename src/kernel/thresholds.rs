//! Every threshold between two methods. None changes a result.

use super::simd::Level;

/// Words of a spectrum that are worth handing to another thread.
pub const PARALLEL_WORDS: usize = 1 << 13;
/// Words of a factor's coefficients from which its transform is worth handing to another thread.
pub const PARALLEL_PRODUCT_WORDS: usize = 1 << 9;
/// Words of input from which a call starts the threads that its options allow.
pub const PARALLEL_CALL_WORDS: usize = 1 << 12;
/// What a transform's conversions cost, in layers of butterflies.
pub const TRANSFORM_OVERHEAD: usize = 6;
/// Products of words below which scalar code beats setting up vectors.
pub const SCALAR_PRODUCTS: usize = 8;

/// The thresholds of one ring, in coefficients.
#[derive(Clone, Copy, Debug)]
pub struct Cutoffs {
    /// The longest factor that is multiplied term by term.
    pub product: usize,
    /// The longest series that is inverted term by term.
    pub series: usize,
    /// The most progress that the half-gcd asks of its quadratic base case.
    pub leaf: usize,
    /// The highest degree at which the base case runs alone.
    pub quadratic: usize,
    /// The largest gap that the base case takes itself.
    pub small_gap: usize,
}

impl Cutoffs {
    /// For Z/n with n of `bits` bits.
    pub fn for_modulus(level: Level, bits: usize) -> Self {
        let (product, leaf, quadratic) = match (level.rank(), bits) {
            (_, ..=32) => (32, 127, 400),
            (_, ..=64) => (32, 127, 400),
            _ => (12, 31, 100),
        };
        Self { product, series: 16, leaf, quadratic, small_gap: 12 }
    }
}

/// The kernels and thresholds of a ring, which its quotients inherit.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    pub level: Level,
    /// Replaces the measured thresholds, to test or to measure them.
    pub cutoffs: Option<Cutoffs>,
}

impl Tuning {
    pub fn measured() -> Self {
        Self { level: Level::current(), cutoffs: None }
    }

    pub fn cutoffs(&self, bits: usize) -> Cutoffs {
        self.cutoffs.unwrap_or_else(|| Cutoffs::for_modulus(self.level, bits))
    }
}
