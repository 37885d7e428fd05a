//! Planted p-adic gcds. The loss is checked against determinants and Howell forms of the cofactors.

use super::draw::{Rng, with_algorithm};
use super::towers::Tower;
use crate::apps::padic::{Gcd, Valuation, gcd};
use crate::context::Algorithm;
use crate::error::Error;
use crate::euclid;
use crate::kernel::thresholds::Tuning;
use crate::poly::{Poly, PolyRing};
use crate::ring::is_zero;

fn local_rings(tuning: Tuning) -> Vec<Tower> {
    let moduli = [(2, 3), (2, 63), (2, 100), (3, 40), (5, 6), (13, 30), (7, 1), ((1 << 61) - 1, 4)];
    [moduli.map(|modulus| Tower::zmod(&[modulus], tuning)).to_vec(), Tower::local(tuning)].concat()
}

/// What holds of every result, whatever the precision. Returns the loss.
fn check_result(px: PolyRing, f: &[u64], g: &[u64], result: &Gcd) -> usize {
    let (valuation, Gcd { poly, precision, cofactors: [u, v] }) = (Valuation::new(px.ring).unwrap(), result);
    let loss = valuation.of(&px.ring.zero()) - precision;
    let multiple = px.normalised(px.scaled(poly, &valuation.power(loss)));
    assert_eq!(px.normalised(px.add(px.mul(u, f), &px.mul(v, g))), multiple, "{f:?} {g:?}");
    assert_eq!(multiple.is_empty(), f.is_empty() && g.is_empty());
    if !f.is_empty() && !g.is_empty() && px.len(f) + px.len(g) > 2 {
        assert!(u.len() < g.len() && v.len() < f.len(), "{f:?} {g:?}");
    }
    // It divides both to the digits claimed.
    let basis = euclid::ideal_basis(px, poly, px.trimmed(&valuation.power(*precision)));
    assert!([f, g].iter().all(|h| euclid::normal_form(px, h.to_vec(), &basis).is_empty()), "{f:?} {g:?}");
    loss
}

/// The result, on which the algorithms and the two orders agree, and its loss.
fn checked_gcd(px: PolyRing, f: &[u64], g: &[u64]) -> (Poly, usize) {
    let result = gcd(px, f, g, true).unwrap();
    let other = gcd(with_algorithm(px, Algorithm::Euclid), g, f, false).unwrap();
    assert_eq!((&other.poly, other.precision), (&result.poly, result.precision), "{f:?} {g:?}");
    let loss = check_result(px, f, g, &result);
    (result.poly, loss)
}

/// A polynomial of this degree, with 1 as its highest unit coefficient.
fn primitive(rng: &mut Rng, tower: &Tower, degree: usize, is_monic: bool) -> Poly {
    let px = tower.px();
    let pivot = if is_monic { degree } else { rng.below(degree + 1) };
    let high = px.scaled(&rng.uniform(px.ring, degree - pivot), &px.ring.uniformiser().unwrap());
    [tower.planter.poly(rng, px, pivot), px.one(), high].concat()
}

/// Checks one planted gcd. Returns its loss, unless the precision is too low to promise anything.
fn check_planted(rng: &mut Rng, tower: &Tower) -> Option<usize> {
    let (px, valuation) = (tower.px(), Valuation::new(&*tower.ring).unwrap());
    let k = valuation.of(&px.ring.zero());
    let (is_monic, degrees) = (k == 1 || rng.below(2) == 0, [4, 4, 4, 3]);
    let [d, mut f, mut g, near] = degrees.map(|bound| {
        let degree = rng.below(bound);
        primitive(rng, tower, degree, is_monic)
    });
    // The cofactors come close to having a common factor.
    let noise =
        px.scaled(&rng.uniform(px.ring, px.degree(&near)), &valuation.power(1 + rng.below(k / 4 + 1)));
    let product = |a: &[u64], b: &[u64]| px.mul_window(a, b, 0..px.len(a) + px.degree(b));
    (f, g) = (product(&f, &near), product(&g, &px.add(near, &noise)));
    let [shift, extra] =
        [(); 2].map(|()| if is_monic || rng.below(3) > 0 { 0 } else { rng.below(k / 3 + 1) });
    let (d, g) = (px.scaled(&d, &valuation.power(shift)), px.scaled(&g, &valuation.power(extra)));
    let inputs = [product(&d, &f), product(&d, &g)];
    let (found, loss) = checked_gcd(px, px.trimmed(&inputs[0]), px.trimmed(&inputs[1]));

    let oracle = with_algorithm(px, Algorithm::Matrix);
    let bound = valuation.of(&match is_monic {
        true => euclid::reduced_resultant(oracle, &f, &g),
        false => euclid::resultant(oracle, f.clone(), g.clone()),
    });
    if shift + bound >= k || inputs.iter().any(|h| is_zero(px.lead(h))) {
        assert!(!is_monic || found.len() > d.len());
        return None;
    }
    assert!(if is_monic { loss == bound } else { loss <= bound }, "{loss} {bound} {d:?} {f:?} {g:?}");
    assert!(is_zero(&px.scaled(&px.sub(found, &d), &valuation.power(loss))), "{d:?} {f:?} {g:?}");
    Some(loss)
}

#[test]
fn planted_gcds_are_right_to_the_digits_claimed() {
    let mut rng = Rng(30);
    let mut losses = vec![Vec::new(); local_rings(Tuning::measured()).len()];
    for round in 0..5 {
        let (tuning, count) = if round == 0 { (Tuning::measured(), 700) } else { (rng.tiny_tuning(), 15) };
        for (tower, losses) in local_rings(tuning).iter().zip(&mut losses) {
            println!("{}", tower.name);
            losses.extend((0..count).filter_map(|_| check_planted(&mut rng, tower)));
        }
    }
    for (tower, losses) in local_rings(Tuning::measured()).iter().zip(losses) {
        let lossy = losses.iter().filter(|&&loss| loss > 0).count();
        let is_field = is_zero(&tower.ring.uniformiser().unwrap());
        assert!(losses.len() > 150 && (is_field || lossy > 40), "{}: {} {lossy}", tower.name, losses.len());
    }
}

#[test]
fn all_low_pairs_modulo_4_and_8() {
    for (k, total) in [(2, 6), (3, 4)] {
        let tower = Tower::zmod(&[(2, k)], Tuning::measured());
        for code in 0..1u64 << (k * total) {
            let (px, digits): (_, Poly) =
                (tower.px(), (0..total).map(|i| (code >> (k * i)) % (1 << k)).collect());
            let (f, g) = digits.split_at(total / 2);
            checked_gcd(px, px.trimmed(f), px.trimmed(g));
        }
    }
}

#[test]
fn valuations_count_factors_of_the_uniformiser() {
    for tower in local_rings(Tuning::measured()) {
        let (ring, valuation) = (&*tower.ring, Valuation::new(&*tower.ring).unwrap());
        let (prime, mut power, mut exponent) = (ring.uniformiser().unwrap(), ring.neg(&ring.one()), 0);
        while !is_zero(&power) {
            assert_eq!(valuation.of(&power), exponent);
            (power, exponent) = (ring.mul(&power, &prime), exponent + 1);
        }
        assert_eq!(valuation.of(&power), exponent);
    }
}

#[test]
fn rings_that_are_not_local_are_refused() {
    let moduli: [&[_]; 3] = [&[], &[(2, 2), (3, 1)], &[((1 << 61) - 1, 2), ((1 << 89) - 1, 2)]];
    let tuning = Tuning::measured();
    for tower in moduli.map(|factors| Tower::zmod(factors, tuning)).into_iter().chain(Tower::split(tuning)) {
        assert_eq!(gcd(tower.px(), &[], &[], false).err(), Some(Error::NotLocal));
    }
}
