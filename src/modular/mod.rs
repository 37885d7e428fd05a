//! Z and Q, through many primes. docs/integers.md explains the methods.

mod fraction;
mod int;
pub mod int_poly;
mod modulo;

pub use fraction::{Fraction, FractionPoly};
pub use int::{Int, OwnedInt};
pub use int_poly::IntPoly;
pub use modulo::{Modulo, modulo, modulo_word};

/// The most bits in an integer of the input, and in the bound for one of the result.
pub const MAX_BITS: usize = 1 << 30;
