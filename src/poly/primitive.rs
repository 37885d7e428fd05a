//! Primitive polynomials, as unit × monic and as divisors, over a ring that need not be local.

use super::{Poly, PolyRing, Split, Task};
use crate::runtime::error::Error;
use crate::runtime::memory::copy;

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

    fn run(&mut self, poly_ring: PolyRing) -> Result<Self::Output, Split> {
        let pivot = poly_ring.pivot(&self.primitive)?.expect("the polynomial is primitive");
        let (unit, monic) = poly_ring.unit_times_monic(&self.primitive, pivot);
        let Some(dividend) = &self.dividend else { return Ok((unit, monic, pivot)) };
        let (quotient, remainder) = poly_ring.div_rem(dividend, &monic);
        let inverse = if quotient.is_empty() { Poly::new() } else { poly_ring.unit_inverse(&unit) };
        Ok((poly_ring.mul(&quotient, &inverse), remainder, pivot))
    }
}

impl PolyRing<'_> {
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
