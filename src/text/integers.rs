//! Expressions that stand for integers: moduli and exponents.

use super::grammar::{Algebra, Budget, Outcome};
use crate::Integer;
use crate::kernel::gmp;
use crate::runtime::memory::resized;

pub struct Integers;

fn signed(limbs: &[u64], is_negative: bool) -> Integer {
    let size = Integer::from_limbs(limbs);
    if is_negative { -size } else { size }
}

impl Algebra for Integers {
    type Value = Integer;

    fn number(&mut self, number: Integer) -> Integer {
        number
    }

    fn variable(&mut self, _: String) -> Outcome<Integer> {
        Err("a modulus or an exponent must be an integer".into())
    }

    fn check_modulus(&self, _: &Integer) -> Outcome<()> {
        Err("a modulus or an exponent must be an integer, not a `Mod`".into())
    }

    fn negate(&self, a: Integer) -> Integer {
        -a
    }

    fn add(&mut self, a: Integer, b: Integer, budget: &mut Budget) -> Outcome<Integer> {
        let len = a.limbs().len().max(b.limbs().len()) + 1;
        budget.spend(len)?;
        let (mut sum, other) = (resized(a.limbs(), len), resized(b.limbs(), len));
        if a.is_negative() == b.is_negative() {
            gmp::add_assign(&mut sum, &other);
        } else if gmp::compare(&sum, &other).is_ge() {
            gmp::sub_assign(&mut sum, &other);
        } else {
            gmp::subtract_from(&mut sum, &other);
            return Ok(signed(&sum, b.is_negative()));
        }
        Ok(signed(&sum, a.is_negative()))
    }

    fn multiply(&self, a: Integer, b: Integer, budget: &mut Budget) -> Outcome<Integer> {
        budget.spend(a.limbs().len() + b.limbs().len())?;
        Ok(signed(&gmp::mul(a.limbs(), b.limbs()), a.is_negative() != b.is_negative()))
    }

    fn divide(&self, a: Integer, b: Integer, budget: &mut Budget) -> Outcome<Integer> {
        budget.spend(2 * a.limbs().len())?;
        (!b.limbs().is_empty())
            .then(|| gmp::div_rem(a.limbs(), b.limbs()))
            .filter(|(_, remainder)| remainder.is_empty())
            .map(|(quotient, _)| signed(&quotient, a.is_negative() != b.is_negative()))
            .ok_or_else(|| "the quotient is not an integer".into())
    }

    fn power(&self, a: Integer, exponent: usize, budget: &mut Budget) -> Outcome<Integer> {
        budget.spend(gmp::bit_length(a.limbs()).saturating_mul(exponent) / 32)?;
        Ok(signed(&gmp::pow(a.limbs(), exponent), a.is_negative() && exponent % 2 == 1))
    }
}
