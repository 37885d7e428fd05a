//! Resultants and Bézout coefficients by linear algebra. It takes cubic time, and shares little
//! with the Euclidean methods, which makes it their check.

mod echelon;
mod howell;
mod sylvester;

pub use howell::constant_of_ideal;
pub use sylvester::{discriminant, resultant};

/// The most rows of a Sylvester matrix.
pub const MAX_DIMENSION: usize = 4096;
