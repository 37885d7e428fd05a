//! A ring's thresholds between two methods. None changes a result.
//!
//! `make bench-thresholds` measures the table in [`Cutoffs::for_modulus`], with IFMA on AMD Zen 4, and without it on Zen 3.

use crate::kernel::simd::Level;

/// The thresholds of one ring, in coefficients.
#[derive(Clone, Copy, Debug)]
pub struct Cutoffs {
    /// The most terms, other than zero, in a factor that is multiplied term by term.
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
    /// For a host's ring, by the number of its callbacks, with Karatsuba's products.
    pub const FOR_HOST: Self = Self { product: 8, series: 64, leaf: 127, quadratic: 1000, small_gap: 12 };

    /// For Z/n with n of `bits` bits.
    pub fn for_modulus(level: Level, bits: usize) -> Self {
        let (product, series, leaf, quadratic) = match (level.has_ifma(), bits) {
            (true, ..=64) => (74, 36, 127, 700),
            (true, ..=384) => (30, 5, 31, 160),
            (true, ..=768) => (11, 5, 15, 105),
            (true, _) => (7, 5, 15, 80),
            (false, ..=13) if level.has_vectors() => (74, 100, 255, 2400),
            (false, ..=32) if level.has_vectors() => (74, 100, 255, 1600),
            (false, ..=49) if level.has_vectors() => (57, 40, 255, 1600),
            (false, ..=32) => (74, 100, 63, 550),
            (false, ..=64) => (57, 40, 63, 380),
            (false, ..=384) => (20, 5, 31, 110),
            (false, _) => (7, 5, 15, 60),
        };
        Self { product, series, leaf, quadratic, small_gap: 12 }
    }

    /// For a power of two of this many `bits`. Its term-by-term products are cheaper, and its transforms are not.
    pub fn for_power_of_two(level: Level, bits: usize) -> Self {
        let any = Self::for_modulus(level, bits);
        match (level.has_ifma(), bits) {
            (false, 14..=64) => Self { leaf: 127, quadratic: 1300, ..any },
            (false, 65..=257) => Self { leaf: 63, quadratic: 400, ..any },
            _ => any,
        }
    }

    /// For an extension of this degree. Its term-by-term products cost degree² of the base's, and
    /// its transforms are 2 `degree` times as long. The optima are flat.
    pub fn for_extension(self, degree: usize) -> Self {
        let quadratic = 2 * self.quadratic.min(700) / (3 + degree.isqrt());
        Self { product: self.product.min(12), leaf: self.leaf.min(31), quadratic, ..self }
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

    pub fn cutoffs(&self, bits: usize, is_power_of_two: bool) -> Cutoffs {
        let measured = if is_power_of_two { Cutoffs::for_power_of_two } else { Cutoffs::for_modulus };
        self.cutoffs.unwrap_or_else(|| measured(self.level, bits))
    }
}
