//! The ideal (a, α): from any presentation to its parts at the suspect primes and at the others.

use super::divisors::{are_coprime, coprime_parts, divides, quotient};
use super::element::lowest_terms;
use super::integer::{Integer, Residues, modulo, modulo_word};
use super::suspect::SuspectPart;
use super::{Element, Field, aside, check_size, exact, portion};
use crate::context::Context;
use crate::error::Error;
use crate::euclid;
use crate::kernel::gmp;
use crate::ring::zmod::evident_primes;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Invariant {
    /// The number of elements of O/I, and 0 if it is infinite.
    Norm,
    /// The generator of the integers in I.
    Minimum,
}

/// An invariant of (a, α), for a natural number a.
pub fn ideal_invariant(
    context: Context,
    field: &Field,
    (a, alpha): (&[u64], &Element),
    invariant: Invariant,
) -> Result<Vec<u64>, Error> {
    if a.is_empty() {
        return of_principal(context, field, alpha, invariant);
    }
    check_size(field.degree(), a.len());
    if are_coprime(a, alpha.denominator) {
        return in_lowest_terms(context, field, a, (&alpha.numerator, &[1]), invariant);
    }
    // The rest of the denominator is a unit at every prime of a.
    let [shared, _] = coprime_parts(alpha.denominator, a);
    let (g, d) = lowest_terms(context, &field.polynomial, (&alpha.numerator, &shared), a);
    if !divides(&d, &field.suspects) {
        return Err(Error::NotIntegral);
    }
    in_lowest_terms(context, field, a, (&g, &d), invariant)
}

/// The invariant of (a, g/d), where the primes of d are suspects that divide a.
fn in_lowest_terms(
    context: Context,
    field: &Field,
    a: &[u64],
    (g, d): (&[Integer], &[u64]),
    invariant: Invariant,
) -> Result<Vec<u64>, Error> {
    if are_coprime(a, &field.suspects) {
        return Ok(in_equation_order(context, field, (a, g), invariant));
    }
    let [suspect, clear] = coprime_parts(a, &field.suspects);
    let part = SuspectPart { context, field, a: &suspect, g, d }.invariant(invariant)?;
    Ok(product(part, in_equation_order(aside(context), field, (&clear, g), invariant)))
}

/// The invariant of (a, g) as an ideal of Z[x]/(f).
pub fn in_equation_order(
    context: Context,
    field: &Field,
    (a, g): (&[u64], &[Integer]),
    invariant: Invariant,
) -> Vec<u64> {
    let job = |ring: Residues| {
        let (px, f, g) = (ring.px, ring.image(&field.polynomial), ring.image(g));
        match invariant {
            Invariant::Norm => euclid::quotient_order(px, &f, px.trimmed(&g)),
            Invariant::Minimum => px.ring.index(&euclid::reduced_resultant(px, &f, px.trimmed(&g))),
        }
    };
    let &[mut rest] = a else { return modulo(context, a, job) };
    // The ring would split at small primes anyway, and pay for idempotents that a product does not need.
    let primes = evident_primes(a, field.degree());
    let context = portion(context, primes.len() + 1);
    let parts = primes.into_iter().map(|p| {
        let mut power = 1;
        while rest.is_multiple_of(p) {
            (rest, power) = (rest / p, power * p);
        }
        modulo_word(context, power, Some(p), job)
    });
    let small = parts.reduce(product);
    let large = (rest > 1).then(|| modulo_word(context, rest, None, job));
    small.into_iter().chain(large).reduce(product).unwrap_or_else(|| vec![1])
}

fn product(a: Vec<u64>, b: Vec<u64>) -> Vec<u64> {
    match (&a[..], &b[..]) {
        ([1], _) => b,
        (_, [1]) => a,
        _ => gmp::mul(&a, &b),
    }
}

/// The invariant of (α), which is (N(α), α).
fn of_principal(
    context: Context,
    field: &Field,
    alpha: &Element,
    invariant: Invariant,
) -> Result<Vec<u64>, Error> {
    // This fails unless α is integral.
    ideal_invariant(aside(context), field, (alpha.denominator, alpha), Invariant::Norm)?;
    let context = portion(context, if invariant == Invariant::Norm { 1 } else { 2 });
    let scaled = exact::resultant(context, &field.polynomial, &alpha.numerator);
    if scaled.is_empty() {
        return Ok(scaled);
    }
    let norm = quotient(&scaled, &gmp::pow(alpha.denominator, field.degree()));
    if invariant == Invariant::Norm || norm.is_empty() {
        return Ok(norm);
    }
    ideal_invariant(context, field, (&norm, alpha), invariant)
}
