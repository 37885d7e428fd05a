//! Ideals of base[t]/(m), for m with a unit discriminant.
//!
//! In each local factor, an ideal comes from the base. So it falls into *layers*. The first has the
//! canonical generator c of the ideal of all coefficients, and the idempotent e of the local factors
//! in which c generates the ideal. The others are the layers of 1 - e times the ideal. The canonical
//! generator is the sum of the products c e, which for an ideal of the base is the base's own.

use super::over_base::OverBase;
use crate::ring::{Elem, elem, is_zero};

struct Layer {
    /// In the base.
    content: Elem,
    idempotent: Elem,
}

/// The layers of (a, b), and the idempotent of the local factors that none of them covers.
fn layers(ring: &impl OverBase, a: &[u64], b: &[u64]) -> (Vec<Layer>, Elem) {
    let poly_ring = ring.over_base();
    let (mut layers, mut rest, mut pair) = (Vec::new(), ring.one(), [elem(a), elem(b)]);
    while pair.iter().any(|x| !is_zero(x)) {
        assert!(layers.len() < ring.algebra().degree, "each layer takes a factor of m");
        let (content, before) =
            (poly_ring.ring.gcd(&poly_ring.content(&pair[0]), &poly_ring.content(&pair[1])), rest.clone());
        for x in &pair {
            let primitive = ring.divide_by_constant(x, &content).expect("the content divides");
            rest = ring.mul(&rest, &ring.complement(&ring.idempotent(&primitive)));
        }
        pair = pair.map(|x| ring.mul(&x, &rest));
        let mut idempotent = before;
        ring.sub_assign(&mut idempotent, &rest);
        layers.push(Layer { content, idempotent });
    }
    (layers, rest)
}

pub fn gcd(ring: &impl OverBase, a: &[u64], b: &[u64]) -> Elem {
    let mut sum = ring.zero();
    for Layer { content, idempotent } in layers(ring, a, b).0 {
        ring.add_assign(&mut sum, &ring.over_base().scaled(&idempotent, &content));
    }
    sum
}

pub fn annihilator(ring: &impl OverBase, a: &[u64]) -> Elem {
    let (poly_ring, (layers, mut sum)) = (ring.over_base(), layers(ring, a, &ring.zero()));
    for Layer { content, idempotent } in layers {
        ring.add_assign(&mut sum, &poly_ring.scaled(&idempotent, &poly_ring.ring.annihilator(&content)));
    }
    ring.canonical(&sum)
}

pub fn divide(ring: &impl OverBase, a: &[u64], b: &[u64]) -> Option<Elem> {
    if let Some(inverse) = ring.inverse(b) {
        return Some(ring.mul(a, &inverse));
    }
    let (layers, rest) = layers(ring, b, &ring.zero());
    if !is_zero(&ring.mul(a, &rest)) {
        return None;
    }
    // Divided by the content in each layer, b becomes a unit.
    let (mut numerator, mut unit) = (ring.zero(), rest);
    for Layer { content, idempotent } in layers {
        let part =
            |x| Some(ring.mul(&ring.divide_by_constant(&ring.mul(x, &idempotent), &content)?, &idempotent));
        ring.add_assign(&mut numerator, &part(a)?);
        ring.add_assign(&mut unit, &part(b).expect("the content divides"));
    }
    // Where a content is 0, its quotient need not be a unit, and any value will do.
    let missing = ring.complement(&ring.idempotent(&unit));
    ring.add_assign(&mut unit, &missing);
    Some(ring.mul(&numerator, &ring.unit_inverse(&unit)))
}
