//! Resultants and characteristic polynomials over Z, up to sign, from their images modulo words.

use super::check_size;
use crate::apps::elimination;
use crate::euclid;
use crate::kernel::gmp;
use crate::kernel::word::{Modulus, gcd};
use crate::modular::{Int, Modulo, modulo};
use crate::poly::Poly;
use crate::runtime::context::Context;
use crate::runtime::error::raise;
use crate::runtime::memory::{collect, copy, resized, zeros};
use crate::runtime::parallel;

/// Every modulus has one bit more than this, which the fastest kernels still take.
const MODULUS_BITS: usize = 49;

/// Falling numbers that pass Fermat's test. One that is no prime would cost only time.
fn moduli() -> impl Iterator<Item = Modulus> {
    const SMALL_PRIMES: u64 = 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23;
    let odd = (1..).map(|i: u64| (2 << MODULUS_BITS) + 1 - 2 * i);
    let rough = odd.filter(|n| gcd(n % SMALL_PRIMES, SMALL_PRIMES) == 1);
    rough.map(Modulus::new).filter(|modulus| modulus.pow(2, modulus.n - 1) == 1)
}

/// The absolute values of `count` integers below 2^`bits`, given their residues modulo any word.
fn from_residues(
    context: Context,
    (count, bits): (usize, f64),
    residues: impl Fn(Modulo) -> Poly + Sync,
) -> Vec<Vec<u64>> {
    // Spare bits cover the sign, the rounding of the bound, and `Int::nearest`.
    let bits = bits as usize + 4;
    check_size(count, bits.div_ceil(64));
    let (mut product, needed) = (vec![1], bits.div_ceil(MODULUS_BITS));
    let with_inverse = |modulus: Modulus| {
        let inverse = modulus.inverse(gmp::rem_word(&product, modulus.n))?;
        product = gmp::mul(&product, &[modulus.n]);
        Some((modulus, inverse))
    };
    let mut usable = moduli().filter_map(with_inverse);
    let moduli = collect((0..needed).map(|_| usable.next().expect("the moduli do not end")));
    let mut table = zeros(needed * count);
    parallel::for_chunks(&mut table, count, |i, row| {
        row.copy_from_slice(&modulo(context.part(needed), &[moduli[i].0.n], &residues));
    });
    let mut values: Vec<_> = (0..count).map(|_| zeros(product.len() + 1)).collect();
    let (mut known, mut step) = (vec![1], zeros(product.len() + 1));
    for ((modulus, inverse), row) in moduli.iter().zip(table.chunks_exact(count)) {
        let step = &mut step[..known.len() + 1];
        for (value, &residue) in values.iter_mut().zip(row) {
            let error = modulus.sub(residue, gmp::rem_word(&value[..known.len()], modulus.n));
            gmp::mul_into(step, &known, &[modulus.mul(error, *inverse)]);
            gmp::add_assign(value, step);
        }
        known = gmp::mul(&known, &[modulus.n]);
    }
    values.iter().map(|value| Int::nearest(value, &product).magnitude.into_owned()).collect()
}

/// A bound for the binary logarithm of the Euclidean length, and at least 0.
fn log_length(poly: &[Int]) -> f64 {
    let shift = poly.iter().map(|c| gmp::bit_length(&c.magnitude)).max().unwrap_or(0).saturating_sub(64);
    let top = |c: &Int| gmp::word_at(&c.magnitude, shift) as f64 + f64::from(shift > 0);
    shift as f64 + poly.iter().map(|c| top(c).powi(2)).sum::<f64>().max(1.0).log2() / 2.0
}

/// Hadamard's bound for a resultant, in bits.
fn resultant_bits(f: &[Int], g: &[Int]) -> f64 {
    log_length(f) * g.len().saturating_sub(1) as f64 + log_length(g) * (f.len() - 1) as f64
}

/// |res(f, g)|, for monic f.
pub fn resultant(context: Context, f: &[Int], g: &[Int]) -> Vec<u64> {
    let residue = |ring: Modulo| copy(&euclid::resultant(ring.poly_ring, ring.image(f), ring.image(g)));
    from_residues(context, (1, resultant_bits(f, g)), residue).remove(0)
}

fn discriminant_residue(ring: Modulo, f: &[Int]) -> Poly {
    copy(&euclid::discriminant(ring.poly_ring, ring.image(f)))
}

/// |disc f|, for monic f.
pub fn discriminant(context: Context, f: &[Int]) -> Vec<u64> {
    // The derivative is at most n times as long as f.
    let n = (f.len() - 1) as f64;
    let bits = log_length(f) * (2.0 * n - 1.0) + n * n.log2();
    from_residues(context, (1, bits), |ring| discriminant_residue(ring, f)).remove(0)
}

/// Whether a monic f is squarefree. If it is, one residue nearly always shows that.
pub fn is_squarefree(context: Context, f: &[Int]) -> bool {
    let is_witness =
        |modulus: Modulus| modulo(context, &[modulus.n], |ring| discriminant_residue(ring, f)) != [0];
    moduli().take(2).any(is_witness) || !discriminant(context, f).is_empty()
}

/// The absolute values of the coefficients of the characteristic polynomial of g modulo a monic f.
pub fn characteristic_polynomial(context: Context, f: &[Int], g: &[Int]) -> Vec<Vec<u64>> {
    // A coefficient is at most the largest value on the unit circle, where X - g has length at
    // most 1 more than g.
    let bits = resultant_bits(f, g) + (f.len() - 1) as f64;
    from_residues(context, (f.len(), bits), |ring| {
        let (poly_ring, [f, g]) = (ring.poly_ring, ring.pair(f, g));
        let polynomial = elimination::characteristic_polynomial(poly_ring, poly_ring.trimmed(&g), &f);
        resized(&polynomial.unwrap_or_else(|error| raise(error)), f.len())
    })
}
