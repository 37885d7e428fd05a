//! Resultants of dense polynomials in two variables, by way of their terms.

use super::bound::Polygon;
use super::points::Bivariate;
use super::shrink;
use crate::mpoly::{Coefficients, MAX_TERMS, Scalars, Sparse};
use crate::poly::{Poly, PolyRing};
use crate::ring::is_zero;
use crate::runtime::error::Error;
use crate::runtime::memory::with_capacity;
use crate::runtime::progress::tick;

fn polygon(poly_ring: PolyRing, Bivariate(rows): &Bivariate) -> Polygon {
    let terms = rows.iter().enumerate().filter(|(_, c)| !is_zero(c));
    Polygon::new(rows.len(), terms.map(|(i, c)| (i, poly_ring.degree(c))))
}

fn terms(poly_ring: PolyRing, Bivariate(rows): Bivariate) -> Sparse {
    let (width, room) = (poly_ring.width, rows.iter().map(|row| poly_ring.len(row)).sum::<usize>());
    let (mut words, mut exponents) = (with_capacity(room * width), with_capacity(2 * room));
    for (i, row) in rows.iter().enumerate().rev() {
        tick(row.len());
        for (j, c) in row.chunks_exact(width).enumerate().rev().filter(|(_, c)| !is_zero(c)) {
            words.extend(c.iter().copied());
            exponents.extend([i as u64, j as u64]);
        }
    }
    Sparse { coefficients: Coefficients { words, width }, exponents, variables: 2 }
}

/// The resultant with respect to y, of polynomials from [`Bivariate::new`]. It is 0 if either is.
pub fn bivariate_resultant(poly_ring: PolyRing, f: Bivariate, g: Bivariate) -> Result<Poly, Error> {
    if f.0.is_empty() || g.0.is_empty() {
        return Ok(Poly::new());
    }
    if polygon(poly_ring, &f).resultant_degree(&polygon(poly_ring, &g)) >= MAX_TERMS {
        return Err(Error::ResultTooLarge);
    }
    let pair = [f, g].map(|h| terms(poly_ring, h));
    let resultant = shrink::resultant(Scalars::Finite(poly_ring), poly_ring.context, pair)?;
    let mut dense = poly_ring.zeros(resultant.exponents.get(1).map_or(0, |&degree| degree as usize + 1));
    for (j, c) in resultant.exponents_of(1).zip(resultant.coefficients.iter()) {
        dense[j as usize * poly_ring.width..][..poly_ring.width].copy_from_slice(c);
    }
    Ok(dense)
}
