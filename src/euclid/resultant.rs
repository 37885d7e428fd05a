//! Resultants and discriminants.

use super::{choose_divisor, lookahead};
use crate::context::Algorithm;
use crate::kernel::thresholds::avoids_splitting;
use crate::linalg;
use crate::poly::{Decomposition, Poly, PolyRing, Split, Task};
use crate::ring::{Elem, is_zero};
use smallvec::{SmallVec, smallvec};

/// The resultant at the formal degrees, and 0 if a polynomial is empty.
pub fn resultant(px: PolyRing, f: Poly, g: Poly) -> Elem {
    resultant_up_to(px, f, g, true)
}

/// The canonical generator of the ideal of the resultant.
pub fn resultant_ideal(px: PolyRing, f: Poly, g: Poly) -> Elem {
    px.ring.canonical(&resultant_up_to(px, f, g, false))
}

#[inline]
fn resultant_up_to(px: PolyRing, f: Poly, g: Poly, is_exact: bool) -> Elem {
    if f.is_empty() || g.is_empty() {
        return px.ring.zero();
    }
    if px.context.algorithm == Algorithm::Matrix {
        return linalg::resultant(px, &f, &g);
    }
    let (degree, longer) = (px.len(&f).min(px.len(&g)), px.len(&f).max(px.len(&g)) - 1);
    if px.context.algorithm == Algorithm::Fastest
        && degree > 1
        && avoids_splitting(longer, px.width, px.ring.evident_factors(degree).len())
    {
        if f.len() >= g.len() {
            return linalg::small_resultant(px, &f, &g);
        }
        let swapped = linalg::small_resultant(px, &g, &f);
        return if px.degree(&f) & px.degree(&g) & 1 == 1 { px.ring.neg(&swapped) } else { swapped };
    }
    let task = Product { known: px.ring.one(), discriminant: None, pairs: smallvec![[f, g]], is_exact };
    px.recombine_element(&px.over_factors(degree, task), |value| value)
}

pub fn discriminant(px: PolyRing, f: Poly) -> Elem {
    match px.len(&f) {
        0 | 1 => px.ring.zero(),
        2 => px.ring.one(),
        _ if px.context.algorithm == Algorithm::Matrix => linalg::discriminant(px, &f),
        len => {
            let task =
                Product { known: px.ring.one(), discriminant: Some(f), pairs: smallvec![], is_exact: true };
            px.recombine_element(&px.over_factors(len, task), |value| value)
        }
    }
}

/// A known element, times a discriminant, times the resultants of some pairs, at formal degrees.
struct Product {
    known: Elem,
    discriminant: Option<Poly>,
    pairs: SmallVec<[[Poly; 2]; 1]>,
    /// Whether unit factors matter.
    is_exact: bool,
}

impl Task for Product {
    type Output = Elem;

    fn map(&self, map: &dyn Fn(&[u64]) -> Poly) -> Self {
        Self {
            known: map(&self.known).into(),
            discriminant: self.discriminant.as_deref().map(map),
            pairs: self.pairs.iter().map(|[f, g]| [map(f), map(g)]).collect(),
            is_exact: self.is_exact,
        }
    }

    fn run(&mut self, px: PolyRing) -> Result<Elem, Split> {
        if let Some(f) = &self.discriminant {
            let (degree, parts) = (px.degree(f), px.decompose(f)?);
            self.discriminant = None;
            self.expand_discriminant(px, degree, parts);
        }
        while !self.pairs.is_empty() && !is_zero(&self.known) {
            self.simplify_last(px)?;
        }
        Ok(std::mem::take(&mut self.known))
    }
}

impl Product {
    #[inline]
    fn multiply(&mut self, px: PolyRing, base: &[u64], exponent: usize) {
        self.known = px.ring.mul(&self.known, &px.ring.pow(base, exponent));
    }

    /// Accounts for swapping, or reversing, two polynomials.
    fn exchange(&mut self, px: PolyRing, f: &[u64], g: &[u64]) {
        if px.degree(f) & px.degree(g) & 1 == 1 {
            px.ring.negate(&mut self.known);
        }
    }

    /// disc(γ u h) = γ^(2n-2) disc(u) disc(h) res(u, h)², and reversal keeps a discriminant.
    fn expand_discriminant(&mut self, px: PolyRing, degree: usize, parts: Option<Decomposition>) {
        let Some(Decomposition { content, unit, monic }) = parts else { return self.known.fill(0) };
        self.multiply(px, &content, 2 * degree - 2);
        for part in [px.reversed(&unit), px.resized(&monic, px.len(&monic))] {
            let (degree, inverse) = (px.degree(&part), px.ring.unit_inverse(px.lead(&part)));
            // The formula needs 1/c² as the discriminant of a constant c.
            self.multiply(px, &inverse, if degree == 0 { 2 } else { 1 });
            if degree % 4 >= 2 {
                px.ring.negate(&mut self.known);
            }
            if degree > 0 {
                let derivative = px.derivative(&part);
                self.pairs.push([part, derivative]);
            }
        }
        self.pairs.push([&monic, &unit].map(|part| px.resized(part, px.len(part))));
        self.pairs.push([monic, unit]);
    }

    /// Replaces the last pair by simpler ones.
    fn simplify_last(&mut self, px: PolyRing) -> Result<(), Split> {
        let [f, g] = self.pairs.last().expect("there is a pair");
        let (shorter_is_g, is_euclid) = (f.len() > g.len(), px.context.algorithm == Algorithm::Euclid);
        let shorter = if shorter_is_g { g } else { f };
        let divisor = match px.degree(shorter) {
            0 => Some(shorter_is_g),
            _ if is_euclid => px.has_unit_lead(shorter).then_some(shorter_is_g),
            _ => choose_divisor(px, f, g)?,
        };
        let parts = if divisor.is_none() { px.decompose(shorter)? } else { None };

        let [mut f, mut g] = self.pairs.pop().expect("there is a pair");
        if divisor.unwrap_or(shorter_is_g) {
            self.exchange(px, &f, &g);
            (f, g) = (g, f);
        }
        match (divisor, parts) {
            (Some(_), _) if px.degree(&f) == 0 => self.multiply(px, &f, px.degree(&g)),
            (Some(_), _) if is_euclid => self.divide(px, f, &g),
            (Some(_), _) => return self.look_ahead(px, f, g),
            (None, None) => self.known.fill(0),
            (None, Some(Decomposition { content, unit, monic })) => {
                // Reversed, the unit has a unit leading coefficient.
                self.multiply(px, &content, px.degree(&g));
                self.exchange(px, &unit, &g);
                self.pairs.push([px.reversed(&unit), px.reversed(&g)]);
                self.pairs.push([monic, g]);
            }
        }
        Ok(())
    }

    /// One step of Euclid: res(a, g) = lc(a)^(deg g - deg r) res(a, r), for r = g mod a.
    fn divide(&mut self, px: PolyRing, a: Poly, g: &[u64]) {
        let remainder = px.normalised(px.rem(g, &a));
        if remainder.is_empty() {
            return self.known.fill(0);
        }
        self.multiply(px, px.lead(&a), px.len(g) - px.len(&remainder));
        px.context.advance(px.len(&a) - px.len(&remainder));
        self.pairs.push([a, remainder]);
    }

    /// res(a, g) = lc(a)^(deg g) N(a, g), and N(a, γ b) = γ^(deg a) N(a, b).
    fn look_ahead(&mut self, px: PolyRing, a: Poly, g: Poly) -> Result<(), Split> {
        if self.is_exact && *px.lead(&a) != *px.ring.one() {
            self.multiply(px, px.lead(&a), px.degree(&g));
        }
        let b = if px.len(&g) == px.degree(&a) { g } else { px.rem(&g, &a) };
        let mut pair = [a, b];
        let (factor, split) = lookahead::reduce(px, &mut pair, self.is_exact, None);
        self.known = px.ring.mul(&self.known, &factor);
        let [a, mut b] = pair;
        if b.is_empty() {
            return Ok(());
        }
        if split.is_none() {
            let content = px.content(&b);
            self.multiply(px, &content, px.degree(&a));
            if is_zero(&self.known) {
                return Ok(());
            }
            px.divide_out(&mut b, &content);
        }
        self.pairs.push([px.monic(&a), b]);
        split.map_or(Ok(()), Err)
    }
}
