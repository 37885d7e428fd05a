//! Single members of the ideal (f, g), with their cofactors: its constant, and its generator.

use super::basis::normal_form;
use super::chain::{Answer, Chain, Goal};
use super::ideal_basis;
use crate::error::Error;
use crate::poly::{Poly, PolyRing};
use crate::ring::Elem;

/// The wanted member of the chain, with a canonical scale, and its cofactors if they are wanted.
fn member(px: PolyRing, f: &[u64], g: &[u64], goal: Goal, wants_cofactors: bool) -> Result<[Poly; 3], Error> {
    let pieces = px.over_factors(px.len(f).min(px.len(g)), Chain::new(px, [f, g], goal, wants_cofactors));
    if pieces.iter().any(|piece| piece.value.is_not_principal) {
        return Err(Error::NotPrincipal);
    }
    let scale = px.recombine(&pieces, |answer| answer.members.first().map_or(&[], |member| &member.scale));
    let scale = px.resized(&scale, 1);
    let factor = px.ring.exact_quotient(&px.ring.canonical(&scale), &scale);
    let parts: [fn(&Answer) -> &[u64]; 3] = [
        |answer| answer.members.first().map_or(&[], |member| &member.poly),
        |answer| &answer.cofactors[0],
        |answer| &answer.cofactors[1],
    ];
    Ok(parts.map(|part| px.normalised(px.scaled(&px.recombine(&pieces, part), &factor))))
}

fn constant(px: PolyRing, f: &[u64], g: &[u64], wants_cofactors: bool) -> (Elem, [Poly; 2]) {
    let [r, u, v] =
        member(px, f, g, Goal::Constant, wants_cofactors).expect("only a generator can be missing");
    (px.resized(&r, 1).into(), [u, v])
}

/// The canonical generator of the constants in (f, g).
pub fn reduced_resultant(px: PolyRing, f: &[u64], g: &[u64]) -> Elem {
    constant(px, f, g, false).0
}

/// The reduced resultant r, and u and v with u f + v g = r. If f or g has a unit leading
/// coefficient, and neither is 0 nor both constant, then deg u < deg g and deg v < deg f.
pub fn bezout(px: PolyRing, f: &[u64], g: &[u64]) -> (Elem, [Poly; 2]) {
    let (r, [u, v]) = constant(px, f, g, true);
    // Reducing one cofactor modulo the other polynomial bounds both.
    let reduce = |kept: Poly, reduced: &[u64], modulus: &[u64], other: &[u64]| {
        let (quotient, remainder) = px.div_rem(reduced, modulus);
        [px.add(kept, &px.mul(&quotient, other)), remainder].map(|poly| px.normalised(poly))
    };
    if u.len() < g.len() && v.len() < f.len() {
        (r, [u, v])
    } else if px.has_unit_lead(f) {
        (r, reduce(u, &v, f, g))
    } else if px.has_unit_lead(g) {
        let [v, u] = reduce(v, &u, g, f);
        (r, [u, v])
    } else {
        (r, [u, v])
    }
}

/// The generator of (f, g) that is the canonical content times a polynomial that is monic in each
/// local factor of the ring.
pub fn gcd(px: PolyRing, f: &[u64], g: &[u64]) -> Result<Poly, Error> {
    member(px, f, g, Goal::Generator, false).map(|[d, ..]| d)
}

/// That generator d, and u and v with u f + v g = d.
pub fn xgcd(px: PolyRing, f: &[u64], g: &[u64]) -> Result<[Poly; 3], Error> {
    member(px, f, g, Goal::Generator, true)
}

/// Over a local ring, the member d of least degree that is a canonical generator times a monic
/// polynomial, and if they are wanted, u and v with u f + v g = d.
pub fn lowest_member(px: PolyRing, f: &[u64], g: &[u64], wants_cofactors: bool) -> [Poly; 3] {
    member(px, f, g, Goal::Lowest, wants_cofactors).expect("only a generator can be missing")
}

/// The inverse of f modulo g, in normal form.
pub fn invmod(px: PolyRing, f: &[u64], g: &[u64]) -> Result<Poly, Error> {
    let (r, [u, _]) = constant(px, f, g, true);
    if r != px.ring.one() {
        return Err(Error::NotInvertible);
    }
    Ok(match px.has_unit_lead(g) {
        true => px.normalised(px.rem(&u, g)),
        false => normal_form(px, u, &ideal_basis(px, g, &[])),
    })
}
