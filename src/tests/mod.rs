//! Tests that need the library's insides: chosen vector levels, tiny cutoffs and the ring trait.

mod agreement;
mod brief;
mod draw;
mod kernels;
mod padic;
mod ring_laws;
mod rings;
mod towers;
