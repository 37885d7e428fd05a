//! A field, with what is known of its maximal order.

use super::divisors::{divides, remove_powers};
use super::order::Order;
use super::{Element, dedekind, exact};
use crate::modular::Int;
use crate::ring::zmod::prime_divisors;
use crate::runtime::context::Context;
use crate::runtime::error::Error;
use crate::runtime::memory::{collect, copy};

/// Dedekind's criterion is tried at the primes below 2 to this power.
const DEDEKIND_BITS: u32 = 15;

/// What a caller knows of the maximal order.
#[derive(Default)]
pub struct Hints<'a> {
    /// A multiple of the exponent of O/Z[x], such as the index.
    pub index: Option<&'a [u64]>,
    /// Empty if it is not known.
    pub basis: Vec<Element<'a>>,
}

pub struct NumberField {
    pub(super) polynomial: Vec<Int<'static>>,
    /// A multiple of the exponent of O/Z[x]. Its primes are the suspects.
    pub(super) suspects: Vec<u64>,
    pub(super) order: Option<Order>,
}

impl NumberField {
    /// Q[x]/(f), for f without high zeros.
    pub fn new(context: Context, f: &[Int], hints: &Hints) -> Result<Self, Error> {
        if !matches!(f, [_, .., lead] if *lead.magnitude == [1] && !lead.is_negative) {
            return Err(Error::NotMonic);
        }
        if hints.index.is_some_and(<[u64]>::is_empty) {
            return Err(Error::InvalidHints);
        }
        let (suspects, order) = match (hints.index, &hints.basis[..]) {
            (None, []) => (suspects_of_discriminant(context, f)?, None),
            _ if !exact::is_squarefree(context.uncounted(), f) => return Err(Error::NotSquarefree),
            (Some(index), []) => (copy(index), None),
            (index, basis) => {
                let order = Order::new(context.uncounted(), f, basis)?;
                if index.is_some_and(|index| !divides(&order.exponent, index)) {
                    return Err(Error::InvalidHints);
                }
                (copy(&order.exponent), Some(order))
            }
        };
        Ok(Self { polynomial: collect(f.iter().map(Int::to_static)), suspects, order })
    }

    pub fn degree(&self) -> usize {
        self.polynomial.len() - 1
    }
}

/// The discriminant, without the small primes that do not divide the index.
fn suspects_of_discriminant(context: Context, f: &[Int]) -> Result<Vec<u64>, Error> {
    let discriminant = exact::discriminant(context, f);
    if discriminant.is_empty() {
        return Err(Error::NotSquarefree);
    }
    Ok(prime_divisors(&discriminant, DEDEKIND_BITS).into_iter().fold(discriminant, |suspects, p| {
        let (without, exponent) = remove_powers(&suspects, &[p]);
        if exponent > 1 && dedekind::divides_index(context.uncounted(), f, p) { suspects } else { without }
    }))
}
