//! The three algorithms against each other, and each answer against its defining identity.

use super::draw::{Factored, Rng, levels, with_algorithm};
use crate::context::{Algorithm, Context, Event, Report};
use crate::error::Error;
use crate::euclid;
use crate::kernel::thresholds::Tuning;
use crate::poly::{Poly, PolyRing};
use crate::ring::{is_zero, zmod};

const EUCLIDEAN: [Algorithm; 3] = [Algorithm::Fastest, Algorithm::Lookahead, Algorithm::Euclid];

fn combination(px: PolyRing, [u, v]: &[Poly; 2], f: &[u64], g: &[u64]) -> Poly {
    px.normalised(px.add(px.mul(u, f), &px.mul(v, g)))
}

pub fn check_resultants(px: PolyRing, f: &[u64], g: &[u64], oracle: Algorithm) {
    let oracle = with_algorithm(px, oracle);
    let formal = euclid::resultant(oracle, f.to_vec(), g.to_vec());
    let discriminant = euclid::discriminant(oracle, px.trimmed(f).to_vec());
    for algorithm in EUCLIDEAN {
        let px = with_algorithm(px, algorithm);
        assert_eq!(euclid::resultant(px, f.to_vec(), g.to_vec()), formal, "{algorithm:?} {f:?} {g:?}");
        assert_eq!(euclid::resultant_ideal(px, f.to_vec(), g.to_vec()), px.ring.canonical(&formal));
        assert_eq!(euclid::discriminant(px, px.trimmed(f).to_vec()), discriminant, "{algorithm:?} {f:?}");
    }
    let (f, g) = (px.trimmed(f), px.trimmed(g));
    match euclid::resultant_cofactors(px, f, g) {
        Ok((r, cofactors)) => {
            assert_eq!(r, euclid::resultant(px, f.to_vec(), g.to_vec()), "{f:?} {g:?}");
            assert_eq!(combination(px, &cofactors, f, g), px.trimmed(&r), "{f:?} {g:?}");
            assert!(cofactors[0].len() < g.len().max(1) && cofactors[1].len() < f.len().max(1));
        }
        Err(error) => assert_eq!((error, px.len(f), px.len(g)), (Error::NoCofactors, 1, 1)),
    }
}

/// Whether `f` reduces to 0, term by term, by a strong Gröbner basis.
pub fn is_member(px: PolyRing, f: &[u64], basis: &[Poly]) -> bool {
    let mut rest = px.trimmed(f).to_vec();
    while !rest.is_empty() {
        let Some(member) = basis.iter().find(|member| member.len() <= rest.len()) else { return false };
        let Some(ratio) = px.ring.divide(px.lead(&rest), px.lead(member)) else { return false };
        let multiple = px.shifted(&px.scaled(member, &ratio), px.len(&rest) - px.len(member));
        rest = px.normalised(px.sub(rest, &multiple));
    }
    true
}

pub fn check_ideal(px: PolyRing, f: &[u64], g: &[u64], algorithms: &[Algorithm]) {
    let (f, g) = (px.trimmed(f), px.trimmed(g));
    let (basis, gcd) = (euclid::ideal_basis(px, f, g), euclid::gcd(px, f, g));
    let constant = px.resized(basis.last().filter(|last| px.len(last) == 1).map_or(&[], |last| last), 1);
    assert!(is_member(px, f, &basis) && is_member(px, g, &basis), "{f:?} {g:?}");
    // Other generators of the same ideal.
    let other = px.normalised(px.sub(px.shifted(f, 1), g));
    assert_eq!(euclid::ideal_basis(px, &other, f), basis, "{f:?} {g:?}");
    assert_eq!(euclid::gcd(px, &other, f), gcd, "{f:?} {g:?}");
    if let Ok(d) = &gcd {
        assert_eq!(euclid::ideal_basis(px, d, &[]), basis, "{f:?} {g:?}");
    }
    for &algorithm in algorithms {
        let px = with_algorithm(px, algorithm);
        let (r, cofactors) = euclid::bezout(px, f, g);
        assert_eq!(
            (&r[..], &euclid::reduced_resultant(px, f, g)),
            (&constant[..], &r),
            "{algorithm:?} {f:?} {g:?}"
        );
        assert_eq!(combination(px, &cofactors, f, g), px.trimmed(&r), "{algorithm:?} {f:?} {g:?}");
        if px.len(f).max(px.len(g)) > 1 && (px.has_unit_lead(f) || px.has_unit_lead(g)) {
            assert!(
                cofactors[0].len() < g.len().max(1) && cofactors[1].len() < f.len().max(1),
                "{f:?} {g:?}"
            );
        }
        let checked = euclid::xgcd(px, f, g).map(|[d, u, v]| {
            assert_eq!(combination(px, &[u, v], f, g), d, "{algorithm:?} {f:?} {g:?}");
            d
        });
        assert_eq!(checked, gcd);
    }
    match euclid::invmod(px, f, g) {
        Ok(inverse) => {
            let multiple = px.sub(px.mul(&inverse, f), &px.one());
            assert!(is_member(px, &multiple, &euclid::ideal_basis(px, g, &[])), "{f:?} {g:?}");
            assert_eq!(euclid::invmod(px, &px.normalised(px.add(f.to_vec(), g)), g), Ok(inverse));
        }
        Err(_) => assert_ne!(constant, px.one()),
    }
}

pub fn check_everything(px: PolyRing, f: &[u64], g: &[u64]) {
    check_resultants(px, f, g, Algorithm::Matrix);
    check_ideal(px, f, g, &[Algorithm::Lookahead, Algorithm::Euclid, Algorithm::Matrix]);
}

/// All pairs over Z/n whose lengths add up to at most `total`.
fn exhaust(n: u64, total: u32) {
    let ring = zmod::new(&[n], Tuning::measured());
    let px = PolyRing::new(&*ring, Context::default());
    for len in 0..=total {
        for code in 0..n.pow(len) {
            let digits: Poly = (0..len).map(|i| code / n.pow(i) % n).collect();
            for (f, g) in
                (0..=digits.len()).map(|cut| digits.split_at(cut)).filter(|(f, g)| f.len().max(g.len()) <= 4)
            {
                check_everything(px, f, g);
            }
        }
    }
}

#[test]
fn all_low_pairs_over_prime_powers() {
    [(1, 3), (4, 8), (8, 5), (9, 5)].into_iter().for_each(|(n, total)| exhaust(n, total));
}

#[test]
fn all_low_pairs_over_products() {
    [(6, 6), (12, 4)].into_iter().for_each(|(n, total)| exhaust(n, total));
}

#[test]
fn planted_pairs_with_tiny_cutoffs() {
    let (mut rng, report) = (Rng(5), Report::default());
    let mut informative = 0;
    for modulus in Factored::all() {
        for round in 0..120 {
            let ring = modulus.ring(rng.tiny_tuning());
            let px = PolyRing::new(&*ring, Context { report: Some(&report), ..Context::default() });
            let [f, g] = modulus.pair(&mut rng, px, if round % 4 == 0 { 24 } else { 8 });
            check_everything(px, &f, &g);
            informative += usize::from(!is_zero(&euclid::resultant(px, f, g)));
        }
    }
    assert!(informative > 500, "only {informative} resultants were not 0");
    assert!(
        [Event::HenselLift, Event::Split, Event::GapStep].iter().all(|&event| report.count(event) > 1000)
    );
}

#[test]
fn planted_pairs_with_measured_cutoffs() {
    let mut rng = Rng(6);
    for modulus in Factored::all() {
        for level in levels() {
            let ring = modulus.ring(Tuning { level, cutoffs: None });
            let px = PolyRing::new(&*ring, Context::default());
            let [f, g] = modulus.pair(&mut rng, px, if px.width == 1 { 900 } else { 200 });
            // A monic f keeps the cofactors short.
            let f = px.add(px.shifted(&px.one(), px.len(&f)), &f);
            check_resultants(px, &f, &g, Algorithm::Euclid);
            check_ideal(px, &f, &g, &[Algorithm::Lookahead]);
        }
    }
}

/// Modulo p, f = x^n and g = x^k, so the one gap is n - k.
#[test]
fn every_gap_up_to_the_degree() {
    let mut rng = Rng(7);
    for (p, exponent) in [(2, 63), (3, 50), (65537, 3)] {
        let modulus = Factored::new(&[(p, exponent)]);
        for n in (1..40).chain([130, 257]) {
            let tuning = if n < 40 { rng.tiny_tuning() } else { Tuning::measured() };
            let ring = modulus.ring(tuning);
            let px = PolyRing::new(&*ring, Context::default());
            for k in 0..n.min(3) {
                let nilpotent = [(); 2].map(|()| px.scaled(&rng.uniform(&*ring, n), &ring.integer(p as u64)));
                let [f, g] =
                    [(0, n), (1, k)].map(|(i, degree)| px.add(px.shifted(&px.one(), degree), &nilpotent[i]));
                check_resultants(px, &f, &g, if n < 40 { Algorithm::Matrix } else { Algorithm::Euclid });
                check_ideal(px, &f, &g, &[Algorithm::Lookahead]);
            }
        }
    }
}

pub fn check_division(px: PolyRing, f: &[u64], g: &[u64]) {
    let Ok([q, r]) = px.div_rem_primitive(f, g) else { return assert_ne!(px.content(g), px.ring.one()) };
    assert!(r.len() < g.len() && px.normalised(px.add(px.mul(&q, g), &r)) == f);
    if let Ok([unit, monic]) = px.factor_unit_monic(g) {
        assert_eq!((&px.mul(&unit, &monic)[..], px.lead(&monic)), (g, &px.ring.one()[..]));
        assert_eq!(px.mul(&px.inverse(&unit).unwrap(), &unit), px.one());
        assert_eq!(px.trimmed(&px.rem(f, &monic)), r);
    }
}

#[test]
fn division_and_factorisation_multiply_back() {
    let mut rng = Rng(8);
    for modulus in Factored::all() {
        for _ in 0..40 {
            let ring = modulus.ring(rng.tiny_tuning());
            let px = PolyRing::new(&*ring, Context::default());
            let [f, g] = [rng.pick(&[5, 30, 400]), rng.below(9)]
                .map(|len| px.normalised(modulus.poly(&mut rng, px, len)));
            check_division(px, &f, &g);
        }
    }
}
