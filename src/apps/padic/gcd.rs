//! The gcd D in O[x], from the last members of two chains.
//!
//! Let f = γ w h have the smaller content γ, with w a unit modulo π^k and h monic. The roots of h are
//! integral, and so are those of the reciprocal w*. The true ideal (γ h, g) is γ D_h times an ideal with
//! constants ρ O, where D_h is the monic factor of D. So its member of least degree is γ ρ D_h, also
//! modulo π^k unless γ ρ vanishes there, and that gives γ D_h but for its top v(ρ) digits. The pair
//! (γ w*, g*) gives the other factor of D in the same way.

use super::Valuation;
use crate::error::Error;
use crate::euclid;
use crate::kernel::memory::copy;
use crate::poly::{Poly, PolyRing};
use crate::ring::{Elem, Kind, elem};

pub struct Gcd {
    pub poly: Poly,
    /// The digits of `poly` that are right. The others are 0.
    pub precision: usize,
    /// u and v with u f + v g = π^(k - precision) `poly`, if they were asked for.
    pub cofactors: [Poly; 2],
}

/// The member of least degree of (γ a, b), for `a` with a unit leading coefficient.
struct Part {
    scale: Elem,
    /// The member divided by its scale.
    poly: Poly,
    /// Its cofactor of b.
    cofactor: Poly,
}

impl Part {
    fn new(px: PolyRing, content: &[u64], [a, b]: [&[u64]; 2], wants_cofactor: bool) -> Self {
        if px.len(a) == 1 {
            return Self { scale: elem(content), poly: px.one(), cofactor: Poly::new() };
        }
        let [mut poly, _, cofactor] =
            euclid::lowest_member(px, &px.scaled(a, content), px.trimmed(b), wants_cofactor);
        let scale = elem(px.lead(&poly));
        px.divide_out(&mut poly, &scale);
        Self { scale, poly, cofactor }
    }

    /// The cofactor of b, modulo `a`, that goes with `scale` times `poly` times `factor`.
    fn cofactor_for(&self, px: PolyRing, scale: &[u64], factor: &[u64], a: &[u64]) -> Poly {
        let factor = px.scaled(factor, &px.ring.exact_quotient(scale, &self.scale));
        px.rem(&px.mul(&self.cofactor, &factor), a)
    }
}

/// The gcd of polynomials without high zeros, over a local ring.
pub fn gcd(px: PolyRing, f: &[u64], g: &[u64], wants_cofactors: bool) -> Result<Gcd, Error> {
    let valuation = Valuation::new(px.ring)?;
    if f.is_empty() && g.is_empty() {
        let precision = valuation.digits(&px.ring.one());
        return Ok(Gcd { poly: Poly::new(), precision, cofactors: Default::default() });
    }
    // A unit leading coefficient saves the Hensel lifting.
    let rank = |h: &[u64]| if px.has_unit_lead(h) { 0 } else { 1 + valuation.of(&px.content(h)) };
    if rank(f) <= rank(g) {
        return Ok(in_order(px, &valuation, [f, g], wants_cofactors));
    }
    let mut swapped = in_order(px, &valuation, [g, f], wants_cofactors);
    swapped.cofactors.reverse();
    Ok(swapped)
}

/// For f other than 0, whose content divides that of g.
fn in_order(px: PolyRing, valuation: &Valuation, [f, g]: [&[u64]; 2], wants_cofactors: bool) -> Gcd {
    let ring = px.ring;
    let shift = valuation.of(&px.content(f));
    let (content, mut primitive) = (valuation.power(shift), copy(f));
    px.divide_out(&mut primitive, &content);
    let pivot = |h: &[u64]| {
        h.chunks_exact(px.width).rposition(|c| ring.classify(c) == Kind::Unit).expect("it is primitive")
    };
    let (unit, monic) = px.unit_times_monic(&primitive, pivot(&primitive));
    let (unit_star, g_star) = (px.reversed(&unit), px.reversed(g));
    let px_half = px.part(1 + usize::from(px.len(&unit) > 1));
    let [near, far] = [[&monic[..], g], [&unit_star, &g_star]]
        .map(|pair| Part::new(px_half, &content, pair, wants_cofactors));

    let far_factor = px.reversed(&far.poly);
    let product = px.mul(&near.poly, &far_factor);
    let normaliser = ring.unit_inverse(px.coeff(&product, pivot(&product)));
    let exponent = valuation.of(&near.scale).max(valuation.of(&far.scale));
    let precision = valuation.digits(&valuation.power(exponent - shift));
    let (mut poly, known) =
        (px.scaled(&product, &ring.mul(&normaliser, &content)), ring.canonical(&valuation.power(precision)));
    for c in poly.chunks_exact_mut(px.width) {
        let digits = ring.remainder(c, &known);
        c.copy_from_slice(&digits);
    }
    let poly = px.normalised(poly);
    if !wants_cofactors {
        return Gcd { poly, precision, cofactors: Default::default() };
    }

    // v g is the target modulo h, and also modulo w* between reciprocals. Then f divides the difference,
    // with a quotient of degree below that of g.
    let scale = ring.mul(&valuation.power(exponent), &normaliser);
    let mut v = near.cofactor_for(px, &scale, &far_factor, &monic);
    if px.len(&unit) > 1 && px.len(g) > 0 {
        let (n, j) = (px.degree(f), px.degree(&unit));
        let room = n + px.degree(g) - 1 - px.degree(&near.poly) - px.degree(&far.poly);
        let wanted = far.cofactor_for(px, &scale, &px.shifted(&px.reversed(&near.poly), room), &unit_star);
        let missing = px.rem(&px.sub(wanted, &px.reversed(&px.resized(&v, n))), &unit_star);
        let inverse = euclid::invmod(px_half, px.trimmed(&px.reversed(&monic)), &unit_star)
            .expect("the factors are coprime");
        let step_star = px.rem(&px.mul(&missing, &inverse), &unit_star);
        v = px.add(v, &px.mul(&px.reversed(&px.resized(&step_star, j)), &monic));
    }
    let mut rest = px.sub(px.scaled(&product, &scale), &px.mul(&v, g));
    px.divide_out(&mut rest, &content);
    let len = if px.len(g) == 1 && px.len(f) > 1 { 0 } else { px.len(g).max(2) - 1 };
    let u = px.mul_window(&px.div_rem(&rest, &monic).0, &px.series_inverse(&unit, len + 1), 0..len);
    Gcd { poly, precision, cofactors: [u, v].map(|cofactor| px.normalised(cofactor)) }
}
