//! Expressions that stand for polynomials over Z/n.

use super::grammar::{Algebra, Budget, Outcome, Parser};
use super::{Fault, MAX_DEGREE, MAX_WORDS, fault};
use crate::kernel::gmp;
use crate::poly::{Poly, PolyRing};
use crate::ring::is_zero;
use crate::runtime::context::Context;
use crate::runtime::error::{Error, raise};
use crate::{Integer, Zmod};

/// An inverse costs about as much as this many products.
const INVERSE_COST: usize = 32;

/// A sum of terms in any order, so that reading one takes linear time.
#[derive(Default)]
pub struct Terms {
    powers: Vec<usize>,
    /// One element for each power.
    coefficients: Vec<u64>,
}

impl Terms {
    /// The highest power and one.
    fn span(&self) -> usize {
        self.powers.iter().max().map_or(0, |top| top + 1)
    }

    fn append(&mut self, other: Self) {
        let powers = self.powers.try_reserve(other.powers.len());
        if powers.and(self.coefficients.try_reserve(other.coefficients.len())).is_err() {
            raise(Error::OutOfMemory);
        }
        self.powers.extend(other.powers);
        self.coefficients.extend(other.coefficients);
    }
}

pub struct Polynomials<'a> {
    pub ring: &'a Zmod,
    poly_ring: PolyRing<'a>,
    variable: &'a mut Option<String>,
    /// A second variable, and the power of the first that stands for it.
    outer: Option<(&'a str, usize)>,
    /// For the terms of all sums together, since nested ones are in memory at once.
    sums: Budget,
}

impl<'a> Polynomials<'a> {
    pub fn new(ring: &'a Zmod, variable: &'a mut Option<String>, outer: Option<(&'a str, usize)>) -> Self {
        Self {
            ring,
            poly_ring: PolyRing::new(&*ring.ring, Context::default()),
            variable,
            outer,
            sums: Budget(3 * MAX_WORDS),
        }
    }

    /// Checks the limits on a polynomial of `len` coefficients.
    pub fn check_size(&self, len: usize) -> Outcome<()> {
        match len {
            _ if len > MAX_DEGREE + 1 => {
                Err(format!("the degree or the number of terms is above {MAX_DEGREE}"))
            }
            _ if len * self.poly_ring.width > MAX_WORDS => {
                Err(format!("the polynomial takes more than {MAX_WORDS} words with this modulus"))
            }
            _ => Ok(()),
        }
    }

    /// Whether the powers only fall or only rise, as in every polynomial that a program prints. Either
    /// variable may count most.
    pub fn is_in_order(&self, terms: &Terms) -> bool {
        let is_monotone = |key: &dyn Fn(usize) -> (usize, usize)| {
            let keys = || terms.powers.iter().map(|&power| key(power));
            keys().is_sorted_by(|a, b| a > b) || keys().is_sorted_by(|a, b| a < b)
        };
        is_monotone(&|power| (power, 0))
            || self.outer.is_some_and(|(_, stride)| is_monotone(&|power| (power % stride, power)))
    }

    pub fn dense(&self, terms: &Terms) -> Poly {
        let (mut poly, width) = (self.poly_ring.zeros(terms.span()), self.poly_ring.width);
        for (power, c) in terms.powers.iter().zip(terms.coefficients.chunks_exact(width)) {
            self.poly_ring.ring.add_assign(&mut poly[power * width..][..width], c);
        }
        poly
    }

    fn sparse(&self, poly: Poly) -> Terms {
        Terms { powers: (0..self.poly_ring.len(&poly)).collect(), coefficients: poly }
    }

    /// Whether a coefficient is 1, by which nothing needs multiplying.
    fn is_one(c: &[u64]) -> bool {
        gmp::trimmed(c) == [1]
    }

    /// `[c0, c1, ...]`, with GP's `~` after it or not.
    pub fn list(&mut self, parser: &mut Parser) -> Result<Terms, Fault> {
        let mut list = Terms::default();
        parser.expect('[')?;
        while !parser.accept(']')? {
            let at = parser.token.at;
            let entry = parser.nested(|parser| parser.sum(self))?;
            if entry.span() > 1 {
                return fault(at, "a list holds the coefficients of one polynomial, without a variable");
            }
            self.check_size(list.powers.len() + 1).or_else(|message| fault(at, message))?;
            let coefficients = self.poly_ring.resized(&self.dense(&entry), 1);
            list.append(Terms { powers: vec![list.powers.len()], coefficients });
            if !parser.accept(',')? {
                parser.expect(']')?;
                break;
            }
        }
        parser.accept('~').map(|_| list)
    }
}

impl Algebra for Polynomials<'_> {
    type Value = Terms;

    fn number(&mut self, number: Integer) -> Terms {
        self.sparse(self.ring.residue(&number))
    }

    fn variable(&mut self, name: String) -> Outcome<Terms> {
        if let Some((_, stride)) = self.outer.filter(|&(outer, _)| outer == name) {
            self.check_size(stride + 1)?;
            return Ok(Terms { powers: vec![stride], coefficients: self.poly_ring.one() });
        }
        let known = self.variable.get_or_insert_with(|| name.clone());
        if *known != name {
            return Err(match self.outer {
                None => format!("`{name:.40}` is a second variable, after `{known:.40}`"),
                Some((outer, _)) => {
                    format!("neither `{known:.40}` nor `{name:.40}` is `{outer:.40}`, which is eliminated")
                }
            });
        }
        Ok(Terms { powers: vec![1], coefficients: self.poly_ring.one() })
    }

    fn check_modulus(&self, m: &Integer) -> Outcome<()> {
        match m == self.ring.modulus() || is_zero(&self.ring.residue(m)) && !m.limbs().is_empty() {
            true => Ok(()),
            false => Err("this modulus is not n or a multiple of n".into()),
        }
    }

    fn negate(&self, a: Terms) -> Terms {
        Terms { coefficients: self.poly_ring.neg(a.coefficients), ..a }
    }

    fn add(&mut self, mut a: Terms, b: Terms, _: &mut Budget) -> Outcome<Terms> {
        self.check_size(a.powers.len() + b.powers.len())?;
        self.sums.spend(b.coefficients.len())?;
        a.append(b);
        Ok(a)
    }

    fn multiply(&self, a: Terms, b: Terms, budget: &mut Budget) -> Outcome<Terms> {
        let len = (a.span() + b.span()).saturating_sub(1);
        self.check_size(len)?;
        let is_monomial = |terms: &Terms| terms.powers.len() == 1;
        let is_bare = |terms: &Terms| is_monomial(terms) && Self::is_one(&terms.coefficients);
        let (mut long, short) = if is_bare(&a) || !is_monomial(&b) { (b, a) } else { (a, b) };
        if !is_monomial(&short) {
            budget.spend(len * self.poly_ring.width + long.coefficients.len() + short.coefficients.len())?;
            return Ok(self.sparse(self.poly_ring.mul(&self.dense(&long), &self.dense(&short))));
        }
        if is_bare(&short) {
            budget.spend(long.powers.len())?;
        } else if !long.powers.is_empty() {
            budget.spend(long.coefficients.len())?;
            long.coefficients = self.poly_ring.scaled(&long.coefficients, &short.coefficients);
        }
        long.powers.iter_mut().for_each(|power| *power += short.powers[0]);
        Ok(long)
    }

    fn divide(&self, a: Terms, b: Terms, budget: &mut Budget) -> Outcome<Terms> {
        if b.span() > 1 {
            return Err("only a constant can divide, or have a negative exponent".into());
        }
        budget.spend(self.poly_ring.width * INVERSE_COST.min(self.poly_ring.width))?;
        let inverse = self.poly_ring.ring.inverse(&self.poly_ring.resized(&self.dense(&b), 1));
        self.multiply(a, self.sparse(inverse.ok_or("the divisor has no inverse modulo n")?.to_vec()), budget)
    }

    fn power(&self, mut a: Terms, exponent: usize, budget: &mut Budget) -> Outcome<Terms> {
        let len = a.span().saturating_sub(1) * exponent + 1;
        self.check_size(len)?;
        let bits = (usize::BITS - exponent.leading_zeros()) as usize;
        if let [power] = &mut a.powers[..] {
            *power *= exponent;
            if !Self::is_one(&a.coefficients) {
                budget.spend(self.poly_ring.width * bits)?;
                a.coefficients = self.poly_ring.ring.pow(&a.coefficients, exponent).to_vec();
            }
            return Ok(a);
        }
        budget.spend((2 * len + bits + a.span()) * self.poly_ring.width + a.coefficients.len())?;
        Ok(self.sparse(self.poly_ring.pow(&self.dense(&a), exponent)))
    }
}
