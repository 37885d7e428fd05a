//! Every threshold between two methods. None changes a result.
//!
//! `make bench-thresholds` measures the table in [`Cutoffs::for_modulus`], here on AMD Zen 4. The
//! other values are flat optima, and the cells of `make bench` named beside them show their effect.

use super::simd::Level;

/// Words of a spectrum that are worth handing to another thread (`threads`).
pub const PARALLEL_WORDS: usize = 1 << 13;
/// Words of a factor's coefficients from which its transform is worth handing to another thread.
pub const PARALLEL_PRODUCT_WORDS: usize = 1 << 9;
/// Words of input from which a call starts the threads that its options allow.
pub const PARALLEL_CALL_WORDS: usize = 1 << 12;
/// What a transform's conversions cost, in layers of butterflies (`sweep`).
pub const TRANSFORM_OVERHEAD: usize = 6;
/// The longest step on words for which scalar code beats setting up vectors (`word/.*/10`).
pub const SCALAR_LEN: usize = 5;
/// Words in an element from which another thread keeps the matrix of the base case.
pub const PARALLEL_STEP_WIDTH: usize = 12;
/// The highest degree of m at which elements of base[t]/(m) are multiplied term by term.
pub const SCHOOLBOOK_DEGREE: usize = 64;
/// The highest degree of m at which a product in (Z/n)[t]/(m) is a matrix, for one word. It is at most 32.
pub const MATRIX_DEGREE: usize = 32;
/// The fewest elements of base[t]/(m) that are worth turning into planes.
pub const PLANE_MIN_LEN: usize = 4;
/// Elements of base[t]/(m) whose planes are worked on together, within the cache.
pub const PLANE_BLOCK: usize = 128;

/// The most limbs in a piece of a coefficient that is too long for the digit kernels.
pub const PIECE_LIMBS: usize = 4;
/// The fewest points at which the coefficients of a bivariate polynomial are evaluated together.
pub const POINTS_IN_BLOCK: usize = 128;
/// The highest degree in y at which a bivariate resultant is quicker as a determinant than from points.
pub const DETERMINANT_DEGREE: usize = 5;
/// The same, where the points would lie in an extension.
pub const DETERMINANT_DEGREE_WITHOUT_POINTS: usize = 10;
/// The longest coefficient that is evaluated from a table of powers, over the extension's degree.
pub const POWER_TABLE_LEN: usize = 256;
/// The points of an extension that share one table of powers.
pub const CONJUGATES_IN_BLOCK: usize = 8;
/// The most powers of an element that are kept to find the traces of all its powers.
pub const BABY_STEPS: usize = 256;

/// Whether a resultant is quicker without division than in each of a ring's `factors` (`same/.*/10`).
pub fn avoids_splitting(degree: usize, width: usize, factors: usize) -> bool {
    degree < 64 && degree.pow(3) * width * width < factors * (150 + 30 * degree)
}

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
        let has_ifma = level.rank() == 2;
        let (product, series, leaf, quadratic) = match (has_ifma, bits) {
            (true, ..=64) => (74, 36, 127, 700),
            (true, ..=384) => (30, 5, 31, 160),
            (true, ..=768) => (11, 5, 15, 105),
            (true, _) => (7, 5, 15, 80),
            (false, ..=32) => (74, 100, 63, 550),
            (false, ..=64) => (57, 40, 63, 380),
            (false, ..=384) => (20, 5, 31, 110),
            (false, _) => (7, 5, 15, 60),
        };
        Self { product, series, leaf, quadratic, small_gap: 12 }
    }

    /// For an extension of this degree. Its term-by-term products cost degree² of the base's, and
    /// its transforms are 2 `degree` times as long. The optima are flat.
    pub fn for_extension(self, degree: usize) -> Self {
        let quadratic = 2 * self.quadratic / (3 + degree.isqrt());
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

    pub fn cutoffs(&self, bits: usize) -> Cutoffs {
        self.cutoffs.unwrap_or_else(|| Cutoffs::for_modulus(self.level, bits))
    }
}
