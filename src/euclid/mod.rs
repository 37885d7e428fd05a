//! Resultants, and everything about the ideal (f, g), by Euclidean methods.
//!
//! Arguments are reduced. Unless a function speaks of formal degrees, they have no high zeros.

mod basis;
mod batch;
mod bezout;
mod chain;
mod cofactors;
mod lookahead;
mod matrix;
mod resultant;

pub use basis::{ideal_basis, normal_form, quotient_order};
pub use batch::{resultant_batch, resultants};
pub use bezout::{bezout, gcd, invmod, lowest_member, reduced_resultant, xgcd};
pub use cofactors::resultant_cofactors;
#[cfg(any(test, fuzzing))]
pub use lookahead::PARALLEL_STEP_WIDTH;
pub use resultant::{discriminant, resultant, resultant_ideal};

use crate::poly::{PolyRing, Split};
use crate::ring::{Kind, elem};

/// Which of two polynomials to divide by first, if one has a unit at its formal degree: false for
/// `f` and true for `g`. If neither has, both coefficients there are nilpotent or missing.
fn choose_divisor(poly_ring: PolyRing, f: &[u64], g: &[u64]) -> Result<Option<bool>, Split> {
    // One degree apart, the longer is already a modulus for the shorter. Otherwise dividing by the
    // shorter is the quickest start.
    let prefer_g =
        (poly_ring.len(f) > poly_ring.len(g)) != (poly_ring.len(f).abs_diff(poly_ring.len(g)) == 1);
    let mut witness = None;
    for use_g in [prefer_g, !prefer_g] {
        let candidate = if use_g { g } else { f };
        if !candidate.is_empty() {
            match poly_ring.ring.classify(poly_ring.lead(candidate)) {
                Kind::Unit => return Ok(Some(use_g)),
                Kind::Splitting => witness = Some(Split(elem(poly_ring.lead(candidate)))),
                Kind::Nilpotent => {}
            }
        }
    }
    witness.map_or(Ok(None), Err)
}
