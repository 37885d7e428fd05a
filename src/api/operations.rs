//! The operations of Z/n.

use super::{Error, Integer, Poly, Zmod};
use crate::apps::elimination::{self, Bivariate};
use crate::euclid;
use crate::poly::MAX_LENGTH;
use crate::runtime::memory::{copy, with_capacity};

/// Resultants. An ideal of Z/n is returned as the divisor of n that generates it, and 0 for the zero ideal.
impl Zmod {
    /// The Sylvester determinant, with f's rows first. It is 0 if f or g is 0, c^(deg g) for a constant
    /// f = c, and 1 for two other constants.
    ///
    /// ```
    /// let ring = artres::Zmod::new(9)?;
    /// let (f, g) = (ring.poly([0, 1, 1, 2])?, ring.poly([1, 2, 6])?);
    /// assert_eq!(ring.resultant(&f, &g)?, 5.into());
    /// assert_eq!(ring.discriminant(&f)?, 2.into());
    /// # Ok::<(), artres::Error>(())
    /// ```
    pub fn resultant(&self, f: &Poly, g: &Poly) -> Result<Integer, Error> {
        self.call([f, g], |poly_ring, [f, g]| Ok(Integer::from_limbs(&euclid::resultant(poly_ring, f, g))))
    }

    /// The resultant at formal degrees, no lower than the true ones. It commutes with reduction modulo n.
    ///
    /// ```
    /// let ring = artres::Zmod::new(2)?;
    /// let (f, g) = (ring.poly([0, -1, 0, 4])?, ring.poly([1, 2])?);
    /// assert_eq!(ring.resultant(&f, &g)?, 1.into());
    /// assert_eq!(ring.resultant_formal(&f, 3, &g, 1)?, 0.into());
    /// assert_eq!(ring.resultant_formal(&f, 0, &g, 1), Err(artres::Error::DegreeTooLow));
    /// # Ok::<(), artres::Error>(())
    /// ```
    pub fn resultant_formal(
        &self,
        f: &Poly,
        f_degree: usize,
        g: &Poly,
        g_degree: usize,
    ) -> Result<Integer, Error> {
        if f_degree.max(g_degree) >= MAX_LENGTH {
            return Err(Error::TooLong);
        }
        if f.degree() > Some(f_degree) || g.degree() > Some(g_degree) {
            return Err(Error::DegreeTooLow);
        }
        self.call([f, g], |poly_ring, [f, g]| {
            let (f, g) = (poly_ring.resized(&f, f_degree + 1), poly_ring.resized(&g, g_degree + 1));
            Ok(Integer::from_limbs(&euclid::resultant(poly_ring, f, g)))
        })
    }

    /// The ideal that the resultant generates.
    pub fn resultant_ideal(&self, f: &Poly, g: &Poly) -> Result<Integer, Error> {
        self.call([f, g], |poly_ring, [f, g]| {
            Ok(Integer::from_limbs(&euclid::resultant_ideal(poly_ring, f, g)))
        })
    }

    /// The resultant r, and u and v with u f + v g = r, deg u < deg g and deg v < deg f. If f or g is 0,
    /// all three are 0. Two other constants give [`Error::NoCofactors`].
    pub fn resultant_cofactors(&self, f: &Poly, g: &Poly) -> Result<(Integer, Poly, Poly), Error> {
        let (r, [u, v]) =
            self.call([f, g], |poly_ring, [f, g]| euclid::resultant_cofactors(poly_ring, &f, &g))?;
        Ok((Integer::from_limbs(&r), self.wrap(u), self.wrap(v)))
    }

    /// The integer formula in f's coefficients. It is 0 for constants, and 1 for degree 1.
    pub fn discriminant(&self, f: &Poly) -> Result<Integer, Error> {
        self.call([f], |poly_ring, [f]| Ok(Integer::from_limbs(&euclid::discriminant(poly_ring, f))))
    }
}

/// Elimination.
impl Zmod {
    /// The resultant with respect to y, as a polynomial in x. `f[i]` is the coefficient of y^i.
    ///
    /// ```
    /// let ring = artres::Zmod::new(1000)?;
    /// let circle = [ring.poly([-1, 0, 1])?, ring.poly([0])?, ring.poly([1])?]; // x^2 + y^2 - 1
    /// let line = [ring.poly([0, -1])?, ring.poly([2])?, ring.poly([0])?]; // 2y - x
    /// assert_eq!(ring.resultant_bivariate(&circle, &line)?, ring.poly([-4, 0, 5])?);
    /// # Ok::<(), artres::Error>(())
    /// ```
    pub fn resultant_bivariate(&self, f: &[Poly], g: &[Poly]) -> Result<Poly, Error> {
        if f.len().max(g.len()) > MAX_LENGTH {
            return Err(Error::TooLong);
        }
        let bivariate = |rows: &[Poly]| {
            let len = rows.iter().rposition(|row| row.degree().is_some()).map_or(0, |top| top + 1);
            let mut coefficients = with_capacity(len);
            coefficients.extend(rows[..len].iter().map(|row| copy(row.words())));
            Bivariate(coefficients)
        };
        let words = self.words_in(f.iter().chain(g))?.saturating_mul(f.len().max(g.len()));
        self.run(words, |poly_ring| elimination::bivariate_resultant(poly_ring, bivariate(f), bivariate(g)))
            .map(|r| self.wrap(r))
    }

    /// The determinant of multiplication by a modulo f, or [`Error::LeadNotUnit`].
    ///
    /// ```
    /// let ring = artres::Zmod::new(100)?;
    /// let (a, f) = (ring.poly([2, 3])?, ring.poly([1, 0, 1])?);
    /// assert_eq!(ring.norm(&a, &f)?, 13.into());
    /// assert_eq!(ring.charpoly(&a, &f)?, ring.poly([13, -4, 1])?);
    /// assert_eq!(ring.norm(&a, &ring.poly([1, 2])?), Err(artres::Error::LeadNotUnit));
    /// # Ok::<(), artres::Error>(())
    /// ```
    pub fn norm(&self, a: &Poly, f: &Poly) -> Result<Integer, Error> {
        self.call([a, f], |poly_ring, [a, f]| Ok(Integer::from_limbs(&elimination::norm(poly_ring, &a, &f)?)))
    }

    /// The characteristic polynomial of multiplication by a modulo f, or [`Error::LeadNotUnit`].
    pub fn charpoly(&self, a: &Poly, f: &Poly) -> Result<Poly, Error> {
        let words = self.words_in([a, f])?.saturating_mul(f.coefficients().len());
        self.run(words, |poly_ring| elimination::characteristic_polynomial(poly_ring, a.words(), f.words()))
            .map(|r| self.wrap(r))
    }
}

/// The ideal (f, g). Where several u and v would do, the choice may change between machines and releases.
impl Zmod {
    /// The ideal of the constants in (f, g).
    pub fn reduced_resultant(&self, f: &Poly, g: &Poly) -> Result<Integer, Error> {
        self.call([f, g], |poly_ring, [f, g]| {
            Ok(Integer::from_limbs(&euclid::reduced_resultant(poly_ring, &f, &g)))
        })
    }

    /// The reduced resultant r, and u and v with u f + v g = r.
    ///
    /// ```
    /// let ring = artres::Zmod::new(1 << 16)?;
    /// let (f, g) = (ring.poly([10161, 1])?, ring.poly([10681, 1])?);
    /// let (r, u, v) = ring.bezout(&f, &g)?;
    /// assert_eq!(r, 8.into());
    /// assert_eq!((u.degree(), v.degree()), (Some(0), Some(0)));
    /// # Ok::<(), artres::Error>(())
    /// ```
    pub fn bezout(&self, f: &Poly, g: &Poly) -> Result<(Integer, Poly, Poly), Error> {
        let (r, [u, v]) = self.call([f, g], |poly_ring, [f, g]| Ok(euclid::bezout(poly_ring, &f, &g)))?;
        Ok((Integer::from_limbs(&r), self.wrap(u), self.wrap(v)))
    }

    /// A generator of (f, g), or [`Error::NotPrincipal`]. It depends only on the ideal, and is monic if
    /// any generator is.
    ///
    /// ```
    /// let ring = artres::Zmod::new(4)?;
    /// let (f, g) = (ring.poly([2, 1, 1])?, ring.poly([2, 3, 1])?);
    /// assert_eq!(ring.gcd(&f, &ring.mul(&f, &g)?)?, f);
    /// assert_eq!(ring.gcd(&f, &g), Err(artres::Error::NotPrincipal));
    /// assert_eq!(ring.ideal_basis(&f, &g)?, [f, ring.poly([0, 2])?]);
    /// # Ok::<(), artres::Error>(())
    /// ```
    pub fn gcd(&self, f: &Poly, g: &Poly) -> Result<Poly, Error> {
        self.call([f, g], |poly_ring, [f, g]| euclid::gcd(poly_ring, &f, &g)).map(|d| self.wrap(d))
    }

    /// The d of [`gcd`](Self::gcd), and u and v with u f + v g = d.
    pub fn xgcd(&self, f: &Poly, g: &Poly) -> Result<(Poly, Poly, Poly), Error> {
        Ok(self
            .call([f, g], |poly_ring, [f, g]| euclid::xgcd(poly_ring, &f, &g))?
            .map(|poly| self.wrap(poly))
            .into())
    }

    /// The reduced strong Gröbner basis of (f, g), by falling degree. The zero ideal has no member.
    pub fn ideal_basis(&self, f: &Poly, g: &Poly) -> Result<Vec<Poly>, Error> {
        let basis = self.call([f, g], |poly_ring, [f, g]| Ok(euclid::ideal_basis(poly_ring, &f, &g)))?;
        Ok(basis.into_iter().map(|poly| self.wrap(poly)).collect())
    }

    /// The number of polynomials modulo (f, g), and 0 if it is infinite.
    pub fn quotient_order(&self, f: &Poly, g: &Poly) -> Result<Integer, Error> {
        self.call([f, g], |poly_ring, [f, g]| {
            Ok(Integer::from_limbs(&euclid::quotient_order(poly_ring, &f, &g)))
        })
    }

    /// The inverse of f modulo g, or [`Error::NotInvertible`].
    ///
    /// ```
    /// let ring = artres::Zmod::new(16)?;
    /// let (f, g) = (ring.poly([-1, 0, 7, 10, 3])?, ring.poly([-1, 0, 0, 0, 0, 1])?);
    /// assert_eq!(ring.invmod(&f, &g)?.to_string(), "5*x^4 + 3*x^3 + 13*x^2 + 8*x + 14");
    /// # Ok::<(), artres::Error>(())
    /// ```
    pub fn invmod(&self, f: &Poly, g: &Poly) -> Result<Poly, Error> {
        self.call([f, g], |poly_ring, [f, g]| euclid::invmod(poly_ring, &f, &g))
            .map(|inverse| self.wrap(inverse))
    }
}

/// Polynomial arithmetic.
impl Zmod {
    /// The product f g.
    pub fn mul(&self, f: &Poly, g: &Poly) -> Result<Poly, Error> {
        self.call([f, g], |poly_ring, [f, g]| Ok(poly_ring.mul(&f, &g))).map(|product| self.wrap(product))
    }

    /// q and r with f = q g + r and deg r < deg g, for any primitive g; otherwise [`Error::NotPrimitive`].
    pub fn divrem(&self, f: &Poly, g: &Poly) -> Result<(Poly, Poly), Error> {
        Ok(self
            .call([f, g], |poly_ring, [f, g]| poly_ring.div_rem_primitive(&f, &g))?
            .map(|poly| self.wrap(poly))
            .into())
    }

    /// The ideal of f's coefficients. f is primitive if it is 1.
    pub fn content(&self, f: &Poly) -> Result<Integer, Error> {
        self.call([f], |poly_ring, [f]| Ok(Integer::from_limbs(&poly_ring.content(&f))))
    }

    /// The polynomial whose product with f is 1, or [`Error::NotInvertible`].
    pub fn inverse(&self, f: &Poly) -> Result<Poly, Error> {
        self.call([f], |poly_ring, [f]| poly_ring.inverse(&f)).map(|inverse| self.wrap(inverse))
    }

    /// The invertible polynomial and the monic one whose product is f. It fails with
    /// [`Error::NotPrimitive`] or [`Error::NoMonicFactor`].
    pub fn factor_unit_monic(&self, f: &Poly) -> Result<(Poly, Poly), Error> {
        Ok(self
            .call([f], |poly_ring, [f]| poly_ring.factor_unit_monic(&f))?
            .map(|poly| self.wrap(poly))
            .into())
    }
}
