//! Ideals of F[t]/(m), for a field F. The canonical generator is the monic divisor of m, and 0 for m.

use super::over_base::OverBase;
use crate::euclid;
use crate::poly::Poly;
use crate::ring::{Elem, is_zero};

/// The monic gcd of a divisor of m and an element.
fn common_divisor(ring: &impl OverBase, divisor: &[u64], a: &[u64]) -> Poly {
    let poly_ring = ring.over_base();
    euclid::gcd(poly_ring, divisor, poly_ring.trimmed(a)).expect("ideals over a field are principal")
}

fn generator(ring: &impl OverBase, divisor: &[u64]) -> Elem {
    ring.element(if divisor == ring.algebra().m { &[] } else { divisor })
}

pub fn gcd(ring: &impl OverBase, a: &[u64], b: &[u64]) -> Elem {
    generator(ring, &common_divisor(ring, &common_divisor(ring, &ring.algebra().m, a), b))
}

pub fn annihilator(ring: &impl OverBase, a: &[u64]) -> Elem {
    let m = &ring.algebra().m;
    generator(ring, &ring.over_base().div_rem(m, &common_divisor(ring, m, a)).0)
}

pub fn is_multiple(ring: &impl OverBase, a: &[u64], generator: &[u64]) -> bool {
    let poly_ring = ring.over_base();
    if is_zero(generator) { is_zero(a) } else { is_zero(&poly_ring.rem(a, poly_ring.trimmed(generator))) }
}
