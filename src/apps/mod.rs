//! What is built on resultants and gcds.

pub mod elimination;
pub mod integer_charpoly;
pub mod number_field;
pub mod padic;
