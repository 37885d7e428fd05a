//! Resultants, Bézout coefficients and gcds of polynomials over Z/nZ, for any n.
//!
//! The interface is the C ABI of `include/artres.h`. docs/architecture.md maps the modules.

mod apps;
mod cached;
mod context;
mod error;
mod euclid;
mod extension;
mod ffi;
mod kernel;
mod linalg;
mod parallel;
mod poly;
mod progress;
mod ring;

/// For the benchmarks in bench/. Nothing here is stable.
#[cfg(feature = "bench-internals")]
#[doc(hidden)]
pub mod internals {
    pub use crate::context::Context;
    pub use crate::euclid::resultant;
    pub use crate::kernel::memory::prepare_pool;
    pub use crate::kernel::simd::Level;
    pub use crate::kernel::thresholds::{Cutoffs, Tuning};
    pub use crate::poly::PolyRing;
    pub use crate::ring::zmod::new as zmod;
    pub use crate::ring::{Ring, Term};
}

#[cfg(test)]
mod tests;
