//! Resultants of sparse polynomials in any number of variables.
//!
//! By induction, two of the variables that remain become one: if u has degree below d in the
//! resultant, nothing is lost by putting v = u^d. All those steps are taken at once, by reading the
//! exponents as the digits of one number, and they leave a bivariate resultant.

use super::bound::Polygon;
use super::{Bivariate, MAX_TERMS, bivariate_resultant};
use crate::poly::{Poly, PolyRing};
use crate::ring::is_zero;
use crate::runtime::error::Error;
use crate::runtime::memory::{with_capacity, zeros};

/// A sum of terms, each with one coefficient, and one exponent for each variable.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Sparse {
    pub coefficients: Poly,
    pub exponents: Vec<u64>,
}

impl Sparse {
    /// Adds like terms with reduced coefficients, and drops zeros. The rest are sorted by their
    /// exponent of `variable`.
    fn collected(poly_ring: PolyRing, (coefficients, exponents): (&[u64], &[u64]), variable: usize) -> Self {
        let len = poly_ring.len(coefficients);
        let variables = exponents.len() / len.max(1);
        let monomial = |i: usize| &exponents[i * variables..][..variables];
        let mut order = with_capacity(len);
        order.extend(0..len);
        order.sort_unstable_by_key(|&i| (monomial(i)[variable], monomial(i)));
        let mut sum = Self {
            coefficients: with_capacity(coefficients.len()),
            exponents: with_capacity(exponents.len()),
        };
        for like in order.chunk_by(|&i, &j| monomial(i) == monomial(j)) {
            let mut c = poly_ring.ring.zero();
            like.iter().for_each(|&i| poly_ring.ring.add_assign(&mut c, poly_ring.coeff(coefficients, i)));
            if !is_zero(&c) {
                sum.coefficients.extend_from_slice(&c);
                sum.exponents.extend_from_slice(monomial(like[0]));
            }
        }
        sum
    }
}

/// The substitution of powers of x for all variables but one.
struct Packing {
    eliminated: usize,
    /// For each variable, a number above its exponents in the inputs and the result. It is 1 for the
    /// eliminated one. The first variable is the most significant digit.
    radices: Vec<u64>,
}

fn within_limit(size: u64) -> Result<usize, Error> {
    if size <= MAX_TERMS as u64 { Ok(size as usize) } else { Err(Error::ResultTooLarge) }
}

impl Packing {
    /// For two collected polynomials that are not zero.
    fn new(pair: &[Sparse; 2], variables: usize, eliminated: usize) -> Result<Self, Error> {
        let degree = |h: &Sparse, v: usize| h.exponents[v..].iter().step_by(variables).copied().max();
        let (mut radices, mut size) = (zeros(variables), 1);
        for (v, radix) in radices.iter_mut().enumerate() {
            *radix = pair.iter().filter_map(|h| degree(h, v)).max().unwrap_or(0).saturating_add(1);
            within_limit(*radix)?;
        }
        radices[eliminated] = 1;
        for (v, radix) in radices.iter_mut().enumerate().filter(|(_, radix)| **radix > 1) {
            let [f, g] = pair.each_ref().map(|h| {
                let mut degrees = with_capacity::<(usize, usize)>(h.exponents.len() / variables);
                for monomial in h.exponents.chunks_exact(variables) {
                    match (degrees.last_mut(), monomial[eliminated] as usize, monomial[v] as usize) {
                        (Some(last), i, j) if last.0 == i => last.1 = last.1.max(j),
                        (_, i, j) => degrees.push((i, j)),
                    }
                }
                Polygon::new(degrees.len(), degrees.into_iter())
            });
            *radix = (*radix).max(f.resultant_degree(&g) as u64 + 1);
            size = within_limit(radix.saturating_mul(size))? as u64;
        }
        Ok(Self { eliminated, radices })
    }

    /// The exponents of y and x in each term.
    fn places(&self, h: &Sparse) -> impl Iterator<Item = (usize, usize)> {
        h.exponents.chunks_exact(self.radices.len()).map(|monomial| {
            let digits = monomial.iter().zip(&self.radices).filter(|(_, radix)| **radix > 1);
            let packed = digits.fold(0, |packed, (digit, radix)| packed * radix + digit);
            (monomial[self.eliminated] as usize, packed as usize)
        })
    }

    /// The lengths in y and in x of the dense form.
    fn shape(&self, h: &Sparse) -> Result<(usize, usize), Error> {
        let (ylen, xlen) = self.places(h).fold((0, 0), |most, (i, j)| (most.0.max(i + 1), most.1.max(j + 1)));
        within_limit(ylen as u64 * xlen as u64).map(|_| (ylen, xlen))
    }

    fn pack(&self, poly_ring: PolyRing, h: &Sparse, (ylen, xlen): (usize, usize)) -> Bivariate {
        let mut rows = poly_ring.zeros(ylen * xlen);
        for ((i, j), c) in self.places(h).zip(h.coefficients.chunks_exact(poly_ring.width)) {
            rows[(i * xlen + j) * poly_ring.width..][..poly_ring.width].copy_from_slice(c);
        }
        Bivariate::new(poly_ring, &rows, xlen)
    }

    fn unpack(&self, poly_ring: PolyRing, packed: &[u64]) -> Sparse {
        let terms = || packed.chunks_exact(poly_ring.width).enumerate().rev().filter(|(_, c)| !is_zero(c));
        let (len, variables) = (terms().count(), self.radices.len());
        let (mut coefficients, mut exponents) =
            (with_capacity(len * poly_ring.width), zeros(len * variables));
        for ((place, c), monomial) in terms().zip(exponents.chunks_exact_mut(variables)) {
            coefficients.extend_from_slice(c);
            let mut rest = place as u64;
            for (exponent, radix) in monomial.iter_mut().zip(&self.radices).rev() {
                (*exponent, rest) = (rest % radix, rest / radix);
            }
        }
        Sparse { coefficients, exponents }
    }
}

/// The resultant with respect to one of the variables, with its terms in falling lexicographic order.
///
/// Each input is its reduced coefficients and its exponents, with the terms in any order.
pub fn multivariate_resultant(
    poly_ring: PolyRing,
    pair: [(&[u64], &[u64]); 2],
    variables: usize,
    eliminated: usize,
) -> Result<Sparse, Error> {
    let pair = pair.map(|h| Sparse::collected(poly_ring, h, eliminated));
    let [f, g] = &pair;
    if f.coefficients.is_empty() || g.coefficients.is_empty() {
        return Ok(Sparse::default());
    }
    let packing = Packing::new(&pair, variables, eliminated)?;
    let shapes = [packing.shape(f)?, packing.shape(g)?];
    let packed = bivariate_resultant(
        poly_ring,
        packing.pack(poly_ring, f, shapes[0]),
        packing.pack(poly_ring, g, shapes[1]),
    )?;
    Ok(packing.unpack(poly_ring, &packed))
}
