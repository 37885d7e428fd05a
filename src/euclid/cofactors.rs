//! Cofactors of the resultant itself, within the degree bounds of the Sylvester matrix.

use super::{bezout, resultant};
use crate::error::Error;
use crate::kernel::memory::copy;
use crate::poly::{Decomposition, Poly, PolyRing, Split, Task};
use crate::ring::Elem;

type Identity = (Elem, [Poly; 2]);

/// res(f, g), and u and v with u f + v g = res(f, g), deg u < deg g and deg v < deg f.
pub fn resultant_cofactors(px: PolyRing, f: &[u64], g: &[u64]) -> Result<Identity, Error> {
    let (r, cofactors) = match (px.len(f), px.len(g)) {
        (0, _) | (_, 0) => (px.ring.zero(), Default::default()),
        (1, 1) => return Err(Error::NoCofactors),
        (_, 1) => swapped(px, f, g, with_divisor),
        _ if px.len(f) == 1 || px.has_unit_lead(f) => with_divisor(px, f, g),
        _ if px.has_unit_lead(g) => swapped(px, f, g, with_divisor),
        _ => {
            let pieces = px.over_factors(px.len(f).min(px.len(g)), General([copy(f), copy(g)]));
            let cofactors = [0, 1].map(|i| px.recombine(&pieces, |(_, cofactors)| &cofactors[i]));
            (px.recombine_element(&pieces, |(r, _)| r), cofactors)
        }
    };
    Ok((r, cofactors.map(|poly| px.normalised(poly))))
}

fn scaled(px: PolyRing, (r, cofactors): Identity, factor: &[u64]) -> Identity {
    (px.ring.mul(&r, factor), cofactors.map(|poly| px.scaled(&poly, factor)))
}

/// The sign of swapping, or reversing, two polynomials.
fn exchange_sign(px: PolyRing, f: &[u64], g: &[u64]) -> Elem {
    px.ring.pow(&px.ring.neg(&px.ring.one()), px.degree(f) & px.degree(g) & 1)
}

fn swapped(px: PolyRing, f: &[u64], g: &[u64], solve: fn(PolyRing, &[u64], &[u64]) -> Identity) -> Identity {
    let (r, [v, u]) = solve(px, g, f);
    scaled(px, (r, [u, v]), &exchange_sign(px, f, g))
}

/// The identity at formal degrees that are not both 0, where `a` is constant or has a unit leading
/// coefficient. Then it is a multiple of Bézout's.
fn with_divisor(px: PolyRing, a: &[u64], g: &[u64]) -> Identity {
    let value = resultant(px, copy(a), copy(g));
    if px.degree(a) == 0 {
        return (value, [copy(&px.ring.pow(a, px.degree(g) - 1)), Poly::new()]);
    }
    let identity = bezout(px, a, px.trimmed(g));
    let factor = px.ring.exact_quotient(&value, &identity.0);
    scaled(px, identity, &factor)
}

/// The identity for two polynomials of positive formal degrees.
struct General([Poly; 2]);

impl Task for General {
    type Output = Identity;

    fn map(&self, map: &dyn Fn(&[u64]) -> Poly) -> Self {
        Self(self.0.each_ref().map(|poly| map(poly)))
    }

    /// With f = γ w h, the identity U h + V g = res(h, g) is multiplied by res(w, g), and
    /// res(w, g) U is written as u w + v g. That equation is solved between reciprocals, where w
    /// has a unit leading coefficient.
    fn run(&mut self, px: PolyRing) -> Result<Identity, Split> {
        let [f, g] = &self.0;
        let Some(Decomposition { content, unit, monic }) = px.decompose(f)? else {
            return Ok((px.ring.zero(), Default::default()));
        };
        let (j, m) = (px.degree(&unit), px.degree(g));
        let reciprocal = |poly: &[u64], len| px.reversed(&px.resized(poly, len));
        let (of_monic, [big_u, big_v]) = with_divisor(px, &monic, g);
        let (unit_star, g_star, target) = (px.reversed(&unit), px.reversed(g), reciprocal(&big_u, m + j));
        let (of_unit, [_, cofactor]) = with_divisor(px, &unit_star, &g_star);
        let v_star = px.rem(&px.mul(&cofactor, &target), &unit_star);
        let (u_star, _) =
            px.div_rem(&px.sub(px.scaled(&target, &of_unit), &px.mul(&v_star, &g_star)), &unit_star);
        let v = px.add(px.mul(&reciprocal(&v_star, j), &monic), &px.scaled(&big_v, &of_unit));
        // The content brings γ^m, and f already carries one of them.
        let r = px.ring.mul(&px.ring.mul(&of_monic, &of_unit), &content);
        let factor = px.ring.mul(&px.ring.pow(&content, m - 1), &exchange_sign(px, &unit, g));
        Ok(scaled(px, (r, [reciprocal(&u_star, m), px.scaled(&v, &content)]), &factor))
    }
}
