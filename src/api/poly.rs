//! Polynomials that know their modulus.

use super::Integer;
use crate::kernel::gmp;
use std::fmt;
use std::sync::Arc;

/// The most terms in a printed sum. GP and Python refuse a few thousand, as too deeply nested.
const LONGEST_SUM: usize = 1000;

/// A polynomial over Z/n, from [`Zmod::poly`](super::Zmod::poly) or from an operation.
///
/// ```
/// let f = artres::Zmod::new(10)?.poly([-1, 0, 13, 20])?;
/// assert_eq!(f.degree(), Some(2));
/// assert_eq!(f.coefficients().filter_map(|c| c.to_u64()).collect::<Vec<_>>(), [9, 0, 3]);
/// assert_eq!(f.to_string(), "3*x^2 + 9");
/// assert_eq!(f.display("t").to_string(), "3*t^2 + 9");
/// # Ok::<(), artres::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Poly {
    modulus: Arc<Integer>,
    /// Reduced elements, the last of them not zero.
    words: Vec<u64>,
}

impl Poly {
    pub(super) fn new(modulus: Arc<Integer>, mut words: Vec<u64>) -> Self {
        words.truncate(gmp::trimmed(&words).len().next_multiple_of(modulus.limbs().len()));
        Self { modulus, words }
    }

    pub(super) fn words(&self) -> &[u64] {
        &self.words
    }

    /// The n of its ring.
    pub fn modulus(&self) -> &Integer {
        &self.modulus
    }

    /// The degree, and `None` for the zero polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.coefficients().len().checked_sub(1)
    }

    /// The coefficients, each from 0 to n − 1, from the constant term to the last that is not zero.
    pub fn coefficients(&self) -> impl DoubleEndedIterator<Item = Integer> + ExactSizeIterator {
        self.words.chunks_exact(self.modulus.limbs().len()).map(Integer::from_limbs)
    }

    /// The polynomial as GP and Sage read it, in this variable. A sum of more than 1,000 terms is
    /// grouped by parentheses.
    pub fn display<'a>(&'a self, variable: &'a str) -> impl fmt::Display {
        Sum { poly: self, variable }
    }
}

struct Sum<'a> {
    poly: &'a Poly,
    variable: &'a str,
}

impl fmt::Display for Sum<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let terms = || self.poly.coefficients().enumerate().rev().filter(|(_, c)| !c.limbs().is_empty());
        let is_grouped = terms().nth(LONGEST_SUM).is_some();
        for (i, (power, c)) in terms().enumerate() {
            out.write_str(match i {
                0 if is_grouped => "(",
                0 => "",
                _ if i % LONGEST_SUM == 0 => ") + (",
                _ => " + ",
            })?;
            match (power, c.to_u64()) {
                (0, _) => write!(out, "{c}")?,
                (_, Some(1)) => out.write_str(self.variable)?,
                _ => write!(out, "{c}*{}", self.variable)?,
            }
            if power > 1 {
                write!(out, "^{power}")?;
            }
        }
        match self.poly.degree() {
            None => out.write_str("0"),
            Some(_) => out.write_str(if is_grouped { ")" } else { "" }),
        }
    }
}

impl fmt::Display for Poly {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.display("x").fmt(out)
    }
}

impl fmt::Debug for Poly {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Mod({self}, {})", self.modulus)
    }
}
