//! Moduli and coefficients for the Rust benchmarks.

use artres::internals::{Ring, prepare_pool};

/// Each 2^bits - offset is prime.
const PRIMES: [(usize, u64); 7] =
    [(30, 35), (60, 93), (128, 159), (256, 189), (512, 569), (1024, 105), (2048, 1557)];

/// Primes of several sizes, with their bits. The thread gets the work space that it has in a call.
pub fn primes() -> impl Iterator<Item = (usize, Vec<u64>)> {
    prepare_pool();
    PRIMES.into_iter().map(|(bits, offset)| {
        let mut n = vec![u64::MAX; bits.div_ceil(64)];
        n[(bits - 1) / 64] >>= bits.next_multiple_of(64) - bits;
        n[0] -= offset - 1;
        (bits, n)
    })
}

/// `len` pseudo-random elements.
pub fn random(ring: &dyn Ring, len: usize, seed: u64) -> Vec<u64> {
    let mut state = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) | 1;
    let mut next = || {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        state
    };
    let mut words: Vec<_> = (0..len * ring.width()).map(|_| next()).collect();
    ring.reduce(&mut words);
    words
}
