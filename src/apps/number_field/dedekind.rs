//! Dedekind's criterion, which clears a small prime of the suspicion that it divides the index.

use super::integer::{Integer, modulo};
use crate::context::Context;
use crate::euclid;
use crate::kernel::memory::copy;
use crate::poly::{Poly, PolyRing};

fn gcd(px: PolyRing, f: &[u64], g: &[u64]) -> Poly {
    euclid::gcd(px, f, px.trimmed(g)).expect("the ring is a field")
}

/// The product of the irreducible factors of a monic polynomial modulo the prime p.
fn radical(px: PolyRing, f: &[u64], p: u64) -> Poly {
    let (mut radical, mut rest) = (px.one(), copy(f));
    while rest.len() > 1 {
        // Each factor whose multiplicity p does not divide, once.
        let mut part = px.div_rem(&rest, &gcd(px, &rest, &px.derivative(&rest))).0;
        radical = px.mul(&radical, &part);
        while part.len() > 1 {
            rest = px.div_rem(&rest, &part).0;
            part = gcd(px, &rest, &px.mul(&part, &part));
        }
        // What is left is a p-th power.
        rest = rest.into_iter().step_by(p as usize).collect();
    }
    radical
}

/// Whether a prime below 2^32 divides the index. With f = g h + p k, where g is the radical of f
/// modulo p, it does exactly when g, h and k have a common factor modulo p.
pub fn divides_index(context: Context, f: &[Integer], p: u64) -> bool {
    modulo(context, &[p], |field| {
        let (px, image) = (field.px, field.image(f));
        let g = radical(px, &image, p);
        let h = px.div_rem(&image, &g).0;
        let mut k = modulo(context, &[p * p], |ring| ring.px.sub(ring.image(f), &ring.px.mul(&g, &h)));
        k.iter_mut().for_each(|c| *c /= p);
        gcd(px, &gcd(px, &g, &h), &k).len() > 1
    })
}
