//! The bulk operations of Z/n at each vector level: `make bench-kernels`.

mod inputs;

use artres::internals::{Level, Term, Tuning, zmod};
use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use std::time::Duration;

fn kernels(criterion: &mut Criterion) {
    for (level, (bits, n)) in Level::available().flat_map(|level| inputs::primes().map(move |n| (level, n))) {
        let ring = zmod(&n, Tuning { level, cutoffs: None });
        let mut group = criterion.benchmark_group(format!("{}/{bits}", level.name().to_string_lossy()));
        group.warm_up_time(Duration::from_millis(50)).measurement_time(Duration::from_millis(300));
        group.sample_size(20).nresamples(2000);
        for size in [64, 1024, 16384] {
            let (poly, mut out) = (inputs::random(&*ring, size + 1, 1), vec![0; size * ring.width()]);
            let (convolution, long) = (ring.convolution(size), &poly[..out.len()]);
            let spectrum = convolution.forward(long);
            let (pair, rest) = poly.split_at(2 * ring.width());
            let terms = [Term { short: pair, long: &poly }, Term { short: &rest[..ring.width()], long }];
            group.throughput(Throughput::Elements(size as u64));
            group.bench_function(format!("forward/{size}"), |bencher| {
                bencher.iter(|| convolution.forward(long))
            });
            group.bench_function(format!("backward/{size}"), |bencher| {
                bencher.iter(|| convolution.backward(&mut out, 0, &[[&spectrum[..]; 2]; 2]));
            });
            group.bench_function(format!("euclid_step/{size}"), |bencher| {
                bencher.iter(|| ring.middle_products(&mut out, &terms, 1));
            });
        }
    }
}

criterion_group!(benches, kernels);
criterion_main!(benches);
