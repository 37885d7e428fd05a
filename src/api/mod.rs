//! The Rust API: validate, convert, call, map errors. No mathematics.

mod error;
mod integer;
mod operations;
mod poly;
mod zmod;

pub use error::Error;
pub use integer::Integer;
pub use poly::Poly;
pub use zmod::Zmod;
pub(crate) use zmod::contained;
