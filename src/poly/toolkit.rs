//! Questions about one polynomial, and division by one, over a ring that need not be local.

use super::{Poly, PolyRing, Split, Task};
use crate::error::Error;
use crate::kernel::memory::copy;
use crate::ring::{Kind, is_zero};

/// Factors a primitive polynomial as unit × monic, and divides `dividend` by it if there is one.
struct Factorisation {
    primitive: Poly,
    dividend: Option<Poly>,
}

impl Task for Factorisation {
    /// The unit and the monic factor, or the quotient and the remainder; then the monic's degree.
    type Output = (Poly, Poly, usize);

    fn map(&self, map: &dyn Fn(&[u64]) -> Poly) -> Self {
        Self { primitive: map(&self.primitive), dividend: self.dividend.as_deref().map(map) }
    }

    fn run(&mut self, px: PolyRing) -> Result<Self::Output, Split> {
        let pivot = px.pivot(&self.primitive)?.expect("the polynomial is primitive");
        let (unit, monic) = px.unit_times_monic(&self.primitive, pivot);
        let Some(dividend) = &self.dividend else { return Ok((unit, monic, pivot)) };
        let (quotient, remainder) = px.div_rem(dividend, &monic);
        let inverse = if quotient.is_empty() { Poly::new() } else { px.unit_inverse(&unit) };
        Ok((px.mul(&quotient, &inverse), remainder, pivot))
    }
}

impl PolyRing<'_> {
    pub fn is_nilpotent(self, f: &[u64]) -> bool {
        let content = self.content(f);
        is_zero(&content) || self.ring.classify(&content) == Kind::Nilpotent
    }

    /// Whether `f` is a unit of R[x].
    pub fn is_unit(self, f: &[u64]) -> bool {
        let constant = self.resized(f, 1);
        self.ring.classify(&constant) == Kind::Unit && self.is_nilpotent(self.slice(f, 1..self.len(f)))
    }

    /// The inverse in R[x].
    pub fn inverse(self, f: &[u64]) -> Result<Poly, Error> {
        match self.is_unit(f) {
            true if f.is_empty() => Ok(Poly::new()),
            true => Ok(self.unit_inverse(f)),
            false => Err(Error::NotInvertible),
        }
    }

    /// The two results of a `Factorisation`, and whether the degree is the same in all factors.
    fn factorise(self, primitive: &[u64], dividend: Option<&[u64]>) -> Result<([Poly; 2], bool), Error> {
        if self.content(primitive) != self.ring.one() {
            return Err(Error::NotPrimitive);
        }
        // Only the top coefficients matter here, so small primes are left to turn up.
        let task = Factorisation { primitive: copy(primitive), dividend: dividend.map(copy) };
        let pieces = self.over_factors(0, task);
        let is_uniform = pieces.windows(2).all(|pair| pair[0].value.2 == pair[1].value.2);
        Ok((
            [self.recombine(&pieces, |value| &value.0), self.recombine(&pieces, |value| &value.1)],
            is_uniform,
        ))
    }

    /// The unit of R[x] and the monic polynomial whose product is `f`.
    pub fn factor_unit_monic(self, f: &[u64]) -> Result<[Poly; 2], Error> {
        let (factors, is_uniform) = self.factorise(f, None)?;
        is_uniform.then_some(factors).ok_or(Error::NoMonicFactor)
    }

    /// q and r with f = q g + r, for any primitive g. In each local factor of the ring, r has lower
    /// degree than g's monic factor, which makes both unique.
    pub fn div_rem_primitive(self, f: &[u64], g: &[u64]) -> Result<[Poly; 2], Error> {
        if self.has_unit_lead(g) {
            let (quotient, remainder) = self.div_rem(f, g);
            return Ok([self.normalised(quotient), self.normalised(remainder)]);
        }
        Ok(self.factorise(g, Some(f))?.0)
    }
}
