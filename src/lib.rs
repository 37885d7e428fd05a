//! Resultants, Bézout coefficients and gcds of polynomials over Z/nZ, for any n.
//!
//! The interface is the C ABI of `include/artres.h`. docs/architecture.md maps the modules.

mod context;
mod error;
mod euclid;
mod ffi;
mod kernel;
mod linalg;
mod parallel;
mod poly;
mod ring;

#[cfg(test)]
mod tests;
