//! What is built on resultants and gcds.

pub mod elimination;
pub mod number_field;
pub mod padic;
