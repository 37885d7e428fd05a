//! The rows on which the base case works, and what one step does to them.

use crate::ring::{Inline, Term};
use std::mem::swap;
use std::ops::Range;

/// What a pair (a, b) carries along: its own coefficients, or the rows of its matrix with the two
/// entries interleaved. Each row starts with zeros, for a product to read below the constant term.
pub struct Rows<'a, const STRIDE: usize> {
    pub pair: [&'a mut [u64]; 2],
    spare: [&'a mut [u64]; 2],
    /// Powers of x that the zeros stand for.
    pub pad: usize,
}

impl<'a, const STRIDE: usize> Rows<'a, STRIDE> {
    #[inline(always)]
    pub fn new(storage: &'a mut [u64], pad: usize) -> Self {
        let len = storage.len() / 4;
        let (pair, spare) = storage.split_at_mut(2 * len);
        Self { pair: pair.split_at_mut(len).into(), spare: spare.split_at_mut(len).into(), pad }
    }

    /// Sets the powers in `range` of spare row `to` to `of_a` a + `of_b` b.
    #[inline(always)]
    fn combine<R: Inline>(&mut self, ring: R, to: usize, range: Range<usize>, [of_a, of_b]: [&[u64]; 2]) {
        let terms = [Term { short: of_b, long: self.pair[1] }, Term { short: of_a, long: self.pair[0] }];
        ring.update(
            self.spare[to],
            (self.pad + range.start) * STRIDE..(self.pad + range.end) * STRIDE,
            terms,
            STRIDE,
        );
    }

    /// Takes a step, for these powers of the new a and b.
    #[inline(always)]
    pub fn take<R: Inline>(&mut self, ring: R, [of_a, of_b]: [Range<usize>; 2], step: Step<&[u64]>) {
        self.combine(ring, 1, of_b, step.to_b);
        if let Some(row) = step.to_a {
            self.combine(ring, 0, of_a, row);
            swap(&mut self.pair, &mut self.spare);
        } else {
            let [a, b] = &mut self.pair;
            swap(a, b);
            swap(b, &mut self.spare[1]);
        }
    }
}

impl Rows<'_, 2> {
    /// Takes the step after which the gaps add up to `done`.
    #[inline(always)]
    pub fn follow<R: Inline>(&mut self, ring: R, done: usize, step: Step<&[u64]>) {
        self.take(ring, [0..done, 0..done + 1], step);
    }
}

/// The rows of one step's matrix.
#[derive(Clone, Copy)]
pub struct Step<P> {
    /// Without it, b becomes the new a.
    pub to_a: Option<[P; 2]>,
    pub to_b: [P; 2],
}

impl<P> Step<P> {
    pub fn map<'a, Q>(&'a self, map: impl Fn(&'a P) -> Q) -> Step<Q> {
        let row = |row: &'a [P; 2]| row.each_ref().map(&map);
        Step { to_a: self.to_a.as_ref().map(row), to_b: row(&self.to_b) }
    }
}
