//! Norms and minima of ideals in the maximal order O of Q[x]/(f). docs/number-fields.md has the proofs.
//!
//! Natural numbers are limbs without high zeros. A prime is *suspect* unless it is known not to
//! divide the index of Z[x]/(f) in O.

mod dedekind;
mod divisors;
mod element;
mod exact;
mod field;
mod ideal;
mod integer;
mod order;
mod polygon;
mod suspect;

pub use element::{Element, element_norm};
pub use field::{Field, Hints};
pub use ideal::{Invariant, ideal_invariant};
pub use integer::Integer;

use crate::context::Context;
use crate::error::{Error, raise};
use crate::kernel::memory::with_capacity;

/// The most limbs in a modulus, and in an exact resultant.
pub const MAX_LIMBS: usize = 1 << 14;
/// The most words in a polynomial or matrix of residues, and so in the norm of an ideal.
const MAX_WORDS: usize = 1 << 22;

/// Refuses to work on `count` numbers of this many `limbs`, if that is past the limits.
fn check_size(count: usize, limbs: usize) {
    if limbs > MAX_LIMBS || count.saturating_mul(limbs) > MAX_WORDS {
        raise(Error::FieldTooLarge);
    }
}

/// Collects items whose number grows with the input, so that a refused allocation is a status.
#[inline]
fn gather<T>(items: impl ExactSizeIterator<Item = T>) -> Vec<T> {
    let mut all = with_capacity(items.len());
    all.extend(items);
    all
}

/// The context for one of so many equal `parts` of the work at hand.
fn portion(context: Context, parts: usize) -> Context {
    Context { share: context.share / parts as f32, ..context }
}

/// The context for work that does not count as progress, being minor or of unknown extent.
fn aside(context: Context) -> Context {
    Context { share: 0.0, ..context }
}
