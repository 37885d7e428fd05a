//! What the targets of fuzz/ do with their bytes, and a short seeded run of each.

use super::case::{CHECKS, Case};
use super::draw::Rng;
use super::recipe::Recipe;
use crate::ring::is_zero;

/// A ring, a pair and a check. Returns whether the answer was informative.
pub fn abi(bytes: &[u8]) -> bool {
    let mut recipe = Recipe(bytes);
    let (check, algorithm) = (CHECKS[recipe.below(CHECKS.len())], recipe.below(4));
    let (rings, _) = recipe.rings();
    // Inverses and cofactors grow with the index of nilpotency. The soak has time for the high ones.
    let poly_ring = rings[1].poly_ring();
    let primes = rings[1].planter.primes.iter().map(|prime| poly_ring.resized(prime, 1));
    if !is_zero(
        &poly_ring
            .ring
            .pow(&primes.fold(poly_ring.ring.one(), |product, p| poly_ring.ring.mul(&product, &p)), 130),
    ) {
        return false;
    }
    let [f, g] = recipe.pair(&rings[1], 4 + 20 / rings[1].weight().isqrt());
    if std::env::var_os("ARTRES_FUZZ_SHOW").is_some() {
        println!("{}\nf = {f:?}\ng = {g:?}", rings[0].name);
    }
    check(&Case::new(&rings, algorithm, [&f, &g]))
}

/// Any text gives a fault with a cause, or values that read back as themselves. Returns whether it
/// was accepted as polynomials.
#[cfg(feature = "cli")]
pub fn parser(bytes: &[u8]) -> bool {
    use crate::Zmod;
    use crate::text::{ParseError, Source, read};

    let check_fault = |error: ParseError| {
        assert!(
            error.line > 0 && error.column > 0 && !error.to_string().contains("internal error"),
            "{error}"
        );
    };
    let modulus = |text: &[u8]| Source::decode("n", text)?.split(1)?[0].modulus();
    // Printing is slow for the largest values.
    let is_short = |n: &crate::Integer| n.limbs().len() <= 200;
    match modulus(bytes) {
        Ok(ring) if is_short(ring.modulus()) => {
            assert_eq!(modulus(ring.modulus().to_string().as_bytes()).unwrap().modulus(), ring.modulus());
        }
        other => other.err().into_iter().for_each(check_fault),
    }
    let ring = Zmod::new([1000, 1, 1u128 << 100][bytes.len() % 3]).unwrap();
    let mut is_accepted = false;
    for polys in [1, 2].into_iter().filter_map(|count| read(bytes, count, &ring).map_err(check_fault).ok()) {
        is_accepted = true;
        for f in polys.iter().filter(|f| f.degree() < Some(1200) && is_short(f.modulus())) {
            assert_eq!(&read(format!("{f:?}").as_bytes(), 1, &ring).unwrap()[0], f);
        }
    }
    // As a polynomial in x and y, a polynomial in x is the first row, or a column.
    let rows = |outer| Source::decode("input", bytes)?.split(1)?[0].rows(&ring, outer, &mut None);
    let mut variable: Option<String> = None;
    let single =
        Source::decode("input", bytes).and_then(|text| text.split(1)?[0].polynomial(&ring, &mut variable));
    for outer in ["x", "y"] {
        match (rows(outer), &single) {
            (Err(error), _) => check_fault(error),
            (Ok(rows), Ok(f)) if variable.as_deref() != Some(outer) => {
                assert_eq!(rows, std::slice::from_ref(f))
            }
            (Ok(rows), Ok(f)) => {
                assert!(rows.iter().all(|row| row.degree() < Some(1)));
                let column = rows.iter().map(|row| row.coefficients().next().unwrap_or_default());
                assert_eq!(&ring.poly(column).unwrap(), f);
            }
            (Ok(_), Err(_)) => {}
        }
    }
    is_accepted
}

#[test]
fn abi_holds_on_seeded_bytes() {
    let mut rng = Rng(30);
    let mut bytes = || (0..rng.below(120)).map(|_| rng.word() as u8).collect::<Vec<_>>();
    let informative = (0..1500).filter(|_| abi(&bytes())).count();
    assert!(informative > 300, "only {informative} answers were informative");
}

#[cfg(feature = "cli")]
#[test]
fn parser_holds_on_seeded_text() {
    let parts = "x|x|y|0|1|2|12|0x|e|Mod(|(|)|[|]|,|+|-|*|/|^|**|²|;|=|%|~|#|\\|\n|\r| |  |\u{1b}[|\0|−|é";
    let (parts, mut rng) = (parts.split('|').collect::<Vec<_>>(), Rng(31));
    let mut text = || (0..rng.below(10)).map(|_| rng.pick(&parts)).collect::<String>();
    let accepted = (0..100_000).filter(|_| parser(text().as_bytes())).count();
    assert!(accepted > 1000, "only {accepted} texts were accepted");
}
