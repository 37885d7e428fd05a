//! An extension as its kinds see it: a ring whose elements are polynomials over the base.

use super::algebra::Algebra;
use crate::poly::{Poly, PolyRing};
use crate::ring::{Elem, Ring, is_zero};
use crate::runtime::memory::{copy, resized};

pub trait OverBase: Ring {
    fn algebra(&self) -> &Algebra;

    /// base[t].
    fn over_base(&self) -> PolyRing<'_> {
        self.algebra().over_base()
    }

    /// A polynomial of degree below that of m, as an element.
    fn element(&self, poly: &[u64]) -> Elem {
        resized(poly, self.algebra().width).into()
    }

    /// `a` divided by an element of the base, coefficient by coefficient.
    fn divide_by_constant(&self, a: &[u64], c: &[u64]) -> Option<Elem> {
        let mut quotient = copy(a);
        for x in quotient.chunks_exact_mut(c.len()).filter(|x| !is_zero(x)) {
            let part = self.algebra().base.divide(x, c)?;
            x.copy_from_slice(&part);
        }
        Some(quotient.into())
    }

    /// Some coefficients, each modulo an element of the base.
    fn remainder_by_constant(&self, a: &[u64], c: &[u64]) -> Poly {
        let (base, mut remainder) = (&self.algebra().base, copy(a));
        let generator = base.canonical(c);
        for x in remainder.chunks_exact_mut(c.len()) {
            let part = base.remainder(x, &generator);
            x.copy_from_slice(&part);
        }
        remainder
    }
}
