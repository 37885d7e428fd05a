//! Expressions that stand for a bound on their degree.

use super::grammar::{Algebra, Budget, Outcome};
use crate::Integer;

/// Counts every variable but this one.
pub struct Degrees<'a>(pub &'a str);

impl Algebra for Degrees<'_> {
    type Value = usize;

    fn number(&mut self, _: Integer) -> usize {
        0
    }

    fn variable(&mut self, name: String) -> Outcome<usize> {
        Ok(usize::from(name != self.0))
    }

    fn check_modulus(&self, _: &Integer) -> Outcome<()> {
        Ok(())
    }

    fn negate(&self, a: usize) -> usize {
        a
    }

    fn add(&mut self, a: usize, b: usize, _: &mut Budget) -> Outcome<usize> {
        Ok(a.max(b))
    }

    fn multiply(&self, a: usize, b: usize, _: &mut Budget) -> Outcome<usize> {
        Ok(a.saturating_add(b))
    }

    fn divide(&self, a: usize, _: usize, _: &mut Budget) -> Outcome<usize> {
        Ok(a)
    }

    fn power(&self, a: usize, exponent: usize, _: &mut Budget) -> Outcome<usize> {
        Ok(a.saturating_mul(exponent))
    }
}
