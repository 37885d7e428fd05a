//! Quotients of a ring, and those that are direct factors.

use super::{Elem, Ring};
use std::sync::Arc;

/// A quotient of a ring, with the maps between the two. Both maps take vectors.
pub trait Quotient: Send + Sync {
    fn ring(&self) -> &dyn Ring;
    /// The same ring, to build on.
    fn shared_ring(&self) -> Arc<dyn Ring>;
    fn project(&self, x: &[u64]) -> Vec<u64>;
    /// Some preimage, and 0 for 0.
    fn lift(&self, x: &[u64]) -> Vec<u64>;
}

/// The factor e R of a ring R, as R/(1 - e).
#[derive(Clone)]
pub struct Factor {
    pub quotient: Arc<dyn Quotient>,
    /// e, in R.
    pub idempotent: Elem,
}

impl Factor {
    pub fn new(ring: &dyn Ring, idempotent: Elem) -> Self {
        Self { quotient: ring.quotient(&Self::kernel(ring, &idempotent)), idempotent }
    }

    /// The canonical generator of (1 - e).
    pub fn kernel(ring: &dyn Ring, idempotent: &[u64]) -> Elem {
        ring.annihilator(idempotent)
    }
}
