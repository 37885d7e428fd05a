//! Resultants, and everything about the ideal (f, g), by Euclidean methods.
//!
//! Arguments are reduced. Unless a function speaks of formal degrees, they have no high zeros.

mod basis;
mod bezout;
mod chain;
mod cofactors;
mod lookahead;
mod matrix;
mod resultant;

pub use basis::{ideal_basis, normal_form, quotient_order};
pub use bezout::{bezout, gcd, invmod, lowest_member, reduced_resultant, xgcd};
pub use cofactors::resultant_cofactors;
pub use resultant::{discriminant, resultant, resultant_ideal};

use crate::poly::{PolyRing, Split};
use crate::ring::{Kind, elem};

/// Which of two polynomials to divide by first, if one has a unit at its formal degree: false for
/// `f` and true for `g`. If neither has, both coefficients there are nilpotent or missing.
fn choose_divisor(px: PolyRing, f: &[u64], g: &[u64]) -> Result<Option<bool>, Split> {
    // One degree apart, the longer is already a modulus for the shorter. Otherwise dividing by the
    // shorter is the quickest start.
    let prefer_g = (px.len(f) > px.len(g)) != (px.len(f).abs_diff(px.len(g)) == 1);
    let mut witness = None;
    for use_g in [prefer_g, !prefer_g] {
        let candidate = if use_g { g } else { f };
        if !candidate.is_empty() {
            match px.ring.classify(px.lead(candidate)) {
                Kind::Unit => return Ok(Some(use_g)),
                Kind::Splitting => witness = Some(Split(elem(px.lead(candidate)))),
                Kind::Nilpotent => {}
            }
        }
    }
    witness.map_or(Ok(None), Err)
}
