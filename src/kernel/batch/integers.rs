//! Integers and inverses modulo many primes between 2^48 and 2^49.

use super::groups::{Groups, MAX_GROUPS, Moduli};
use crate::kernel::gmp;
use crate::kernel::simd::{Level, Residues, Simd, dispatch, residue_level};
use crate::runtime::progress::tick;

/// Integers are cut into digits that are below each prime.
const DIGIT: usize = 48;

fn level_for(level: Level, primes: &[u64]) -> Level {
    assert!(primes[0] < 2 << DIGIT && primes[primes.len() - 1] > 1 << DIGIT);
    residue_level(level, primes[0], primes.len()).0
}

/// # Safety
/// There are no conditions.
#[inline(always)]
unsafe fn reduce_in<S: Simd>(s: S, primes: &[u64], integers: &[(&[u64], bool)], table: &mut [u64]) {
    let mut groups = Groups::<S, 1>::new(s, Moduli::Primes(primes));
    while groups.advance(MAX_GROUPS, primes.len()) {
        // 2^48 and 2^96. The digits, and so the sums, lack any factor that the form gives its residues.
        let [mut weights, mut squares, mut sums] = [[s.splat(0); MAX_GROUPS]; 3];
        for k in 0..groups.count {
            let field = groups.field(k);
            weights[k] = field.tighten(field.enter(s.splat(1 << DIGIT)));
            squares[k] = field.mul(weights[k], weights[k]);
        }
        for (&(limbs, is_negative), row) in integers.iter().zip(table.chunks_exact_mut(primes.len())) {
            let bits = gmp::bit_length(limbs);
            if bits <= DIGIT {
                let (word, range) = (gmp::word_at(limbs, 0), groups.start..groups.start + groups.len);
                for (residue, &p) in row[range.clone()].iter_mut().zip(&primes[range]) {
                    *residue = if is_negative { p - word } else { word };
                }
                continue;
            }
            tick(limbs.len() * groups.count);
            sums[..groups.count].fill(s.splat(0));
            for pair in (0..bits.div_ceil(2 * DIGIT)).rev() {
                let digit = |i: usize| gmp::word_at(limbs, (2 * pair + i) * DIGIT) & ((1 << DIGIT) - 1);
                let (low, high) = (s.digit(s.splat(digit(0))), s.digit(s.splat(digit(1))));
                for k in 0..groups.count {
                    let field = groups.field(k);
                    sums[k] = field.combine([field.one(), weights[k], squares[k]], [low, high, sums[k]]);
                }
            }
            for (k, &sum) in sums[..groups.count].iter().enumerate() {
                let (field, sum) = (groups.field(k), groups.field(k).tighten(sum));
                groups.write(k, row, field.plain(if is_negative { field.neg(sum) } else { sum }));
            }
        }
    }
}

dispatch!(reduce_at = reduce_in(primes: &[u64], integers: &[(&[u64], bool)], table: &mut [u64]));

/// Fills the table of these integers, each given by its limbs and by whether it is below 0.
pub fn reduce_integers(level: Level, primes: &[u64], integers: &[(&[u64], bool)], table: &mut [u64]) {
    // SAFETY: the kernel has no conditions.
    unsafe { reduce_at(level_for(level, primes), primes, integers, table) }
}

/// # Safety
/// There are no conditions.
#[inline(always)]
unsafe fn invert_in<S: Simd>(s: S, primes: &[u64], row: &mut [u64], exponent: usize) {
    let mut groups = Groups::<S, 1>::new(s, Moduli::Primes(primes));
    while groups.advance(MAX_GROUPS, primes.len()) {
        tick(64 * groups.len);
        let [mut bases, mut powers] = [groups.ones(); 2];
        for (k, base) in bases[..groups.count].iter_mut().enumerate() {
            *base = groups.field(k).tighten(groups.read(k, row));
        }
        groups.multiply_by_power(&mut powers, &bases, exponent);
        let inverses = groups.inverses(&powers);
        for (k, &inverse) in inverses[..groups.count].iter().enumerate() {
            groups.write(k, row, groups.field(k).leave(inverse));
        }
    }
}

dispatch!(invert_at = invert_in(primes: &[u64], row: &mut [u64], exponent: usize));

/// Raises each residue to the power -`exponent`, which is below 0. Zeros stay.
pub fn invert(level: Level, primes: &[u64], row: &mut [u64], exponent: usize) {
    // SAFETY: the kernel has no conditions.
    unsafe { invert_at(level_for(level, primes), primes, row, exponent) }
}
