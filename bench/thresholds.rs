//! Measures the cutoffs of src/ring/cutoffs.rs, at the level that `ARTRES_VECTOR_LEVEL` allows:
//! `make bench-thresholds`, with `FILTER=256` for one size of modulus.

mod inputs;

use artres::internals::{Context, Cutoffs, PolyRing, Tuning, resultant, zmod};
use std::hint::black_box;
use std::time::Instant;

type Job = fn(PolyRing, &[u64], &[u64]);

const RESULTANT: Job = |poly_ring, f, g| drop(black_box(resultant(poly_ring, f.to_vec(), g.to_vec())));
const PRODUCT: Job = |poly_ring, f, g| drop(black_box(poly_ring.mul(f, g)));
const SERIES: Job = |poly_ring, f, _| drop(black_box(poly_ring.series_inverse(f, poly_ring.len(f))));

/// The best time of `job` on a monic f and a g of these degrees, for each of `choices`, interleaved.
fn race(n: &[u64], job: Job, degrees: [usize; 2], choices: &[Cutoffs]) -> Vec<f64> {
    let ring = |&cutoffs| zmod(n, Tuning { cutoffs: Some(cutoffs), ..Tuning::measured() });
    let rings: Vec<_> = choices.iter().map(ring).collect();
    let [mut f, g] = [0, 1].map(|i| inputs::random(&*rings[0], degrees[i] + i, i as u64 + 1));
    f.extend(rings[0].one());
    let (mut best, start) = (vec![f64::INFINITY; rings.len()], Instant::now());
    for round in 0.. {
        if round >= 3 && start.elapsed().as_millis() > 30 {
            break;
        }
        for (ring, best) in rings.iter().zip(&mut best) {
            let start = Instant::now();
            job(PolyRing::new(&**ring, Context::default()), &f, &g);
            *best = best.min(start.elapsed().as_secs_f64());
        }
    }
    best
}

/// The last size, from `size` on, before the second of `choices` wins three times in a row.
fn crossover(
    n: &[u64],
    job: Job,
    mut size: usize,
    degrees: fn(usize) -> [usize; 2],
    choices: impl Fn(usize) -> [Cutoffs; 2],
) -> usize {
    let (mut last_won, mut losses) = (size - 1, 0);
    while losses < 3 {
        let times = race(n, job, degrees(size), &choices(size));
        (last_won, losses) = if times[0] <= times[1] { (size, 0) } else { (last_won, losses + 1) };
        size += size.div_ceil(8);
    }
    last_won
}

fn main() {
    let wanted: Vec<usize> = std::env::args().filter_map(|word| word.parse().ok()).collect();
    println!("level {:?}", Tuning::measured().level.name());
    for (bits, n) in inputs::primes().filter(|(bits, _)| wanted.is_empty() || wanted.contains(bits)) {
        let mut best = Tuning::measured().cutoffs(bits, false);
        let products = |len| [len, len - 1].map(|product| Cutoffs { product, ..best });
        best.product = crossover(&n, PRODUCT, 4, |len| [len - 1, 200.max(4 * len)], products);
        let series = |len| [len, len - 1].map(|series| Cutoffs { series, ..best });
        best.series = crossover(&n, SERIES, 4, |len| [len - 1, 0], series);
        let leaves = [15, 31, 63, 127, 255, 511].map(|leaf| Cutoffs { leaf, quadratic: 0, ..best });
        let times = race(&n, RESULTANT, if bits <= 64 { [3000, 2999] } else { [700, 699] }, &leaves);
        let fastest = leaves.iter().zip(times).min_by(|a, b| a.1.total_cmp(&b.1));
        best.leaf = fastest.expect("there are choices").0.leaf;
        let quadratics = |degree| [degree, degree - 1].map(|quadratic| Cutoffs { quadratic, ..best });
        best.quadratic = crossover(&n, RESULTANT, best.leaf + 1, |degree| [degree, degree - 1], quadratics);
        println!("{bits:5} bits: {best:?}");
    }
}
