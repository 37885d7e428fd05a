//! Products modulo an n that is too long for the digit kernels.
//!
//! A coefficient is cut into a power of two of short *pieces*, which are followed by as many zeros.
//! The polynomials of pieces are multiplied exactly, and each coefficient's pieces are added up.

use crate::kernel::gmp;
use crate::kernel::ntt::{CrtBases, LimbConversion, Plan};
use crate::kernel::simd::Level;
use crate::ring::{Convolution, Term};
use crate::runtime::memory::{Buffer, collect, resized};
use crate::runtime::parallel;

/// The most limbs in a piece of a coefficient that is too long for the digit kernels.
const PIECE_LIMBS: usize = 4;
const _: () = assert!(64 * PIECE_LIMBS <= crate::kernel::digits::MAX_BITS);

/// Sets its first argument to the second, which is lost, modulo n.
type Reduce<'a> = Box<dyn Fn(&mut [u64], &mut [u64]) + Sync + 'a>;

pub struct Kronecker<'a> {
    /// Limbs in a coefficient.
    width: usize,
    reduce: Reduce<'a>,
    /// Limbs in a piece.
    piece: usize,
    /// Pieces for each coefficient, with the zeros.
    slots: usize,
    plan: Plan<'a>,
}

/// Limbs for a sum of products of pieces. A transform adds up at most 2^31, which leaves bits spare.
fn slot_width(piece: usize) -> usize {
    2 * piece + 1
}

impl<'a> Kronecker<'a> {
    pub fn new(
        (width, reduce): (usize, Reduce<'a>),
        size: usize,
        level: Level,
        bases: &'a CrtBases<LimbConversion>,
    ) -> Self {
        let pieces = width.div_ceil(PIECE_LIMBS).next_power_of_two();
        let (piece, slots) = (width.div_ceil(pieces), 2 * pieces);
        let plan = bases.plan(level, 64 * piece, size * slots, |primes| {
            LimbConversion::new(level, &gmp::shift_left(&[1], 128 * piece + 32), primes)
        });
        Self { width, reduce, piece, slots, plan }
    }

    /// The sum of the numbers with these slots.
    fn number<'s>(&self, parts: impl IntoIterator<Item = &'s [u64]>) -> Buffer {
        let width = slot_width(self.piece);
        let mut sum = Buffer::new(self.slots * self.piece + width);
        sum.fill(0);
        for (i, slot) in parts.into_iter().flat_map(|slots| slots.chunks_exact(width).enumerate()) {
            gmp::add_assign(&mut sum[i * self.piece..], slot);
        }
        sum
    }

    /// For a size of 1, the exact sum of some products of spectra.
    fn sum(&self, products: &[[&[u64]; 2]]) -> Buffer {
        let part = |products: &[[&[u64]; 2]]| {
            let mut slots = Buffer::new(self.slots * slot_width(self.piece));
            self.plan.backward(&mut slots, 0, products);
            slots
        };
        self.number(products.chunks(2).map(part).collect::<Vec<_>>().iter().map(|slots| &**slots))
    }

    /// [`Ring::middle_products`](crate::ring::Ring::middle_products), for a size of 1. Each element is
    /// transformed once, and each sum is reduced once.
    pub fn middle_products(&self, out: &mut [u64], terms: &[Term], stride: usize) {
        let (width, len) = (self.width, out.len() / self.width);
        let spectra = |x: &[u64]| collect(x.chunks_exact(width).map(|c| self.forward(c)));
        let terms = terms.iter().filter(|term| !term.short.is_empty());
        let reach = |term: &Term| len * width + stride * (term.short.len() - width);
        let factors: Vec<_> =
            terms.map(|term| (spectra(term.short), spectra(&term.long[..reach(term)]))).collect();
        parallel::for_chunks(out, width, |i, c| {
            let pairs = factors.iter().flat_map(|(short, long)| {
                short.iter().rev().enumerate().map(move |(j, c)| [&**c, &*long[i + j * stride]])
            });
            (self.reduce)(c, &mut self.sum(&pairs.collect::<Vec<_>>()));
        });
    }
}

impl Convolution for Kronecker<'_> {
    fn forward(&self, poly: &[u64]) -> Buffer {
        let (coefficients, width) = (poly.chunks_exact(self.width), slot_width(self.piece));
        let mut cut = Buffer::new(coefficients.len() * self.slots * width);
        for (slots, c) in cut.chunks_exact_mut(self.slots * width).zip(coefficients) {
            slots.fill(0);
            for (slot, piece) in slots.chunks_exact_mut(width).zip(c.chunks(self.piece)) {
                slot[..piece.len()].copy_from_slice(piece);
            }
        }
        self.plan.forward(&cut)
    }

    fn backward(&self, out: &mut [u64], start: usize, products: &[[&[u64]; 2]]) {
        let (coefficients, width) = (out.chunks_exact_mut(self.width), slot_width(self.piece));
        let mut cut = Buffer::new(coefficients.len() * self.slots * width);
        self.plan.backward(&mut cut, start * self.slots, products);
        for (c, slots) in coefficients.zip(cut.chunks_exact(self.slots * width)) {
            (self.reduce)(c, &mut self.number([slots]));
        }
    }
}

/// The spectra of n and of its reciprocal, for a size of 1.
pub struct Barrett([Buffer; 2]);

impl Barrett {
    pub fn new(kronecker: &Kronecker, n: &[u64]) -> Self {
        let (reciprocal, _) = gmp::div_rem(&collect((1..2 * n.len()).map(|_| u64::MAX)), n);
        Self([n, &resized(&reciprocal, n.len())].map(|factor| kronecker.forward(factor)))
    }

    /// Takes a multiple of n from `a`, which is below 2^64 n², and leaves it a few limbs longer than n.
    pub fn shorten(&self, kronecker: &Kronecker, a: &mut [u64]) {
        let (width, [n, reciprocal]) = (kronecker.width, &self.0);
        if gmp::trimmed(a).len() < width + width / 2 {
            return;
        }
        // Each step rounds down, so this is at most the quotient without its two lowest limbs.
        let estimate = kronecker.sum(&[[&kronecker.forward(&resized(&a[width + 1..], width)), reciprocal]]);
        let multiple = kronecker.sum(&[[&kronecker.forward(&estimate[width..2 * width]), n]]);
        gmp::sub_assign(&mut a[2..], gmp::trimmed(&multiple));
    }
}
