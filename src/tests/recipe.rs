//! Rings and polynomials from any bytes, so that a small change of the bytes is a small change of them.

use super::draw::Rng;
use super::towers::Tower;
use crate::kernel::simd::Level;
use crate::poly::Poly;
use crate::ring::Elem;
use crate::ring::cutoffs::{Cutoffs, Tuning};

/// Bytes, followed by zeros without end.
#[derive(Clone, Copy)]
pub struct Recipe<'a>(pub &'a [u8]);

const PRIMES: [u128; 16] = [
    2,
    2,
    2,
    3,
    3,
    5,
    7,
    13,
    101,
    8191,
    65537,
    (1 << 31) - 1,
    (1 << 50) - 27,
    (1 << 61) - 1,
    (1 << 64) - 59,
    (1 << 89) - 1,
];

impl Recipe<'_> {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0.split_off_first().map_or(0, |&byte| usize::from(byte) % bound)
    }

    fn word(&mut self) -> u64 {
        u64::from_le_bytes([(); 8].map(|()| self.below(256) as u8))
    }

    fn tuning(&mut self) -> Tuning {
        let levels: Vec<_> = Level::available().collect();
        let [product, series, leaf, quadratic, small_gap] = [6, 5, 8, 10, 6].map(|most| 1 + self.below(most));
        let cutoffs = (self.below(8) < 7).then_some(Cutoffs { product, series, leaf, quadratic, small_gap });
        Tuning { level: levels[self.below(levels.len())], cutoffs }
    }

    /// Z/n, with n a product of powers, mostly of primes, and of about 9,000 bits at most.
    fn base(&mut self, tuning: Tuning) -> Tower {
        let count = [1, 1, 1, 2, 2, 3, 4, 1][self.below(8)];
        let bits = match self.below(256) {
            ..80 => 12,
            80..200 => 64,
            200..245 => 200,
            245..255 => 1100,
            _ => 9000,
        };
        let factor = |_| {
            let p = match self.below(20) {
                16 => (1 << (2 + self.below(126))) + self.below(5) as u128 - 2,
                17 => u128::from(self.word().max(1)),
                18 => 1 + self.below(256) as u128,
                i => PRIMES[i % 16],
            };
            let most = (f64::from(bits / count) / (p.max(2) as f64).log2()) as usize;
            (p, most.saturating_sub(self.below(256).saturating_sub(100) * most / 150).max(1))
        };
        Tower::zmod(&(0..count).map(factor).collect::<Vec<_>>(), tuning)
    }

    /// A ring on top of `below`, unless the library refuses the one that was drawn.
    fn layer(&mut self, below: &Tower, degrees: &[usize], most_words: usize) -> Option<Tower> {
        let (poly_ring, degree) = (below.poly_ring(), degrees[self.below(degrees.len())]);
        let is_local = || below.ring.uniformiser().is_some();
        match self.below(6) {
            _ if degree * poly_ring.width > most_words => None,
            0 => Some(below.hosted()),
            1 if below.ring.presentation().is_none() && is_local() => Some(below.galois(degree)),
            2 if is_local() => Some(below.ramified(degree)),
            3 => below.try_extended(&[self.poly(below, degree - 1), poly_ring.one()].concat(), &[]),
            _ => {
                let factors: Vec<_> = (0..degree).map(|i| [(i + self.below(2)) as i64 - 1, 1]).collect();
                let m =
                    factors.iter().fold(poly_ring.one(), |m, factor| poly_ring.mul(&m, &below.poly(factor)));
                below.try_extended(&m, &factors.iter().map(|factor| &factor[..]).collect::<Vec<_>>())
            }
        }
    }

    fn tower(&mut self, tuning: Tuning) -> Tower {
        // These are multiplied in bits or in bytes.
        if self.below(16) == 15 {
            let base =
                Tower::zmod(&[[(2, 1), (2, 1), (2, 1), (3, 1), (127, 1), (3, 3)][self.below(6)]], tuning);
            return self.layer(&base, &[3, 8, 17, 20, 33, 66], 66).unwrap_or(base);
        }
        let (layers, base) = ([0, 0, 1, 1, 1, 1, 2, 2][self.below(8)], self.base(tuning));
        (0..layers).fold(base, |below, _| self.layer(&below, &[2, 2, 2, 3, 3, 4, 5, 9], 12).unwrap_or(below))
    }

    /// A ring of any kind with any tuning, which is also returned, and its twin for checking.
    pub fn rings(&mut self) -> ([Tower; 2], Tuning) {
        let (tuning, portable) = (self.tuning(), Level::available().next().unwrap());
        let twin = { *self }.tower(Tuning { level: portable, cutoffs: None });
        ([self.tower(tuning), twin], tuning)
    }

    /// A byte picks a kind of element, and the zero divisors that multiply it.
    fn element(&mut self, tower: &Tower) -> Elem {
        let (ring, code) = (&*tower.ring, self.below(256));
        let plain = match code % 8 {
            0 => return ring.zero(),
            1 | 2 => ring.one(),
            3 => ring.neg(&ring.one()),
            4 => ring.integer(self.below(256) as u64),
            _ => Rng((code + 256 * self.below(256)) as u64).uniform(ring, 1).into(),
        };
        let primes = tower.planter.primes.iter().enumerate();
        primes.filter(|(i, _)| code >> (3 + i % 3) & 1 == 1).fold(plain, |product, (_, prime)| {
            let mut prime = prime.clone();
            prime.resize(ring.width(), 0);
            ring.mul(&product, &ring.pow(&prime, [1, 1, 2, 7][code >> 6]))
        })
    }

    fn poly(&mut self, tower: &Tower, len: usize) -> Poly {
        (0..len).flat_map(|_| self.element(tower)).collect()
    }

    /// Two polynomials of about `most` coefficients at most, built up by common factors and by
    /// Euclid's steps backwards. One may end with a word that is not reduced.
    pub fn pair(&mut self, tower: &Tower, most: usize) -> [Poly; 2] {
        let poly_ring = tower.poly_ring();
        let mut pair = [self.below(most), self.below(most)].map(|len| self.poly(tower, len));
        while pair.iter().all(|f| poly_ring.len(f) < most) && !self.0.is_empty() {
            let (step, len) = (self.below(8), 1 + self.below(most / 2));
            let ([f, g], h) = (pair, self.poly(tower, len));
            pair = match step {
                0 => [poly_ring.mul(&f, &h), poly_ring.mul(&g, &h)],
                1 => [poly_ring.add(f, &h), g],
                2 => [poly_ring.add(poly_ring.shifted(&f, len), poly_ring.lead(&h)), g],
                3 => {
                    let mut raw = f;
                    raw.extend((0..poly_ring.width).map(|_| self.word()));
                    return [g, raw];
                }
                _ => [poly_ring.add(poly_ring.mul(&f, &h), &g), f],
            };
        }
        pair
    }
}
