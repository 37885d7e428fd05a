//! The substitution of powers of one variable for all but variable 0, which is left out.

use super::packed::{Budget, Packed, PackedRing};
use super::scalars::{Coefficients, Scalars};
use super::sparse::Sparse;
use crate::runtime::memory::{collect, copy, with_capacity, zeros};
use crate::runtime::progress::tick;
use std::ops::Range;

/// Where a variable's exponent lies within a long one.
#[derive(Clone, Copy)]
struct Digit {
    word: usize,
    weight: u64,
}

/// Variable 1 is the most significant, so long exponents are ordered as their monomials.
pub struct Packing<'a> {
    pub ring: PackedRing<'a>,
    digits: Vec<Digit>,
}

impl<'a> Packing<'a> {
    /// For polynomials whose degrees in the variables from 1 on are at most `degrees`. Arithmetic may
    /// pass through products of up to 2^`spare_bits` of those.
    pub fn new(scalars: Scalars<'a>, degrees: &[u64], spare_bits: u32, budget: &'a Budget) -> Self {
        let (mut digits, mut word, mut weight) = (with_capacity(degrees.len()), 0, 1u128);
        for radix in degrees.iter().rev().map(|&degree| u128::from(degree) + 1) {
            if weight >> 64 != 0 || weight * radix > 1 << 64 {
                (word, weight) = (word + 1, 1);
            }
            digits.push(Digit { word, weight: weight as u64 });
            weight *= radix;
        }
        digits.reverse();
        let words = word + (weight.ilog2() + 2 + spare_bits).div_ceil(64) as usize;
        Self { ring: PackedRing { scalars, words, budget }, digits }
    }

    /// The long exponents of some terms.
    pub fn exponents(&self, f: &Sparse, terms: Range<usize>) -> Vec<u64> {
        let mut exponents = zeros(terms.len() * self.ring.words);
        for (long, i) in exponents.chunks_exact_mut(self.ring.words).zip(terms) {
            f.monomial(i)[1..]
                .iter()
                .zip(&self.digits)
                .for_each(|(e, digit)| long[digit.word] += e * digit.weight);
        }
        exponents
    }

    /// Some terms that have one exponent of variable 0.
    pub fn pack(&self, f: &Sparse, terms: Range<usize>) -> Packed {
        let width = f.coefficients.width;
        let words = copy(&f.coefficients.words[terms.start * width..terms.end * width]);
        self.ring.poly(Coefficients { words, width }, self.exponents(f, terms))
    }

    /// The coefficients of the powers of variable 0, from the constant one.
    pub fn pack_rows(&self, f: &Sparse) -> Vec<Packed> {
        let mut rows = collect((0..f.degree() as usize + 1).map(|_| self.ring.zero()));
        f.rows().for_each(|(exponent, terms)| rows[exponent as usize] = self.pack(f, terms));
        rows
    }

    pub fn unpack(&self, f: &Packed) -> Sparse {
        let (order, variables) = (self.ring.order(f), self.digits.len() + 1);
        let mut exponents = zeros(order.len().saturating_mul(variables));
        for (monomial, &i) in exponents.chunks_exact_mut(variables).zip(&order) {
            tick(variables);
            let (long, mut word, mut rest) = (self.ring.exponent(f, i), usize::MAX, 0);
            for (e, digit) in monomial[1..].iter_mut().zip(&self.digits) {
                if digit.word != word {
                    (word, rest) = (digit.word, long[digit.word]);
                }
                (*e, rest) = (rest / digit.weight, rest % digit.weight);
            }
        }
        Sparse { coefficients: f.coefficients.select(&order), exponents, variables }
    }
}
