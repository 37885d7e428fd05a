//! Products, and parts of products, of polynomials and of small matrices of them.

use super::{Poly, PolyRing};
use crate::kernel::memory::Buffer;
use crate::kernel::ntt::MIN_SIZE;
use crate::kernel::thresholds::{PARALLEL_PRODUCT_WORDS, TRANSFORM_OVERHEAD};
use crate::parallel;
use crate::ring::{Convolution, Term};
use std::ops::Range;

/// A `K` by `K` matrix of polynomials, for `K` of 1 or 2, that keeps its transforms between products.
///
/// Long inputs go through in blocks, and each block's product may wrap around into coefficients
/// that are not wanted. So the transforms are often shorter than the whole product.
pub struct Multiplier<'a, const K: usize> {
    px: PolyRing<'a>,
    entries: [[&'a [u64]; K]; K],
    /// The length of the longest entry.
    len: usize,
    transformed: Option<Transformed<'a>>,
}

struct Transformed<'a> {
    size: usize,
    convolution: Box<dyn Convolution + 'a>,
    spectra: Vec<Buffer>,
}

impl<'a, const K: usize> Multiplier<'a, K> {
    pub fn new(px: PolyRing<'a>, entries: [[&'a [u64]; K]; K]) -> Self {
        let entries = entries.map(|row| row.map(|entry| px.trimmed(entry)));
        let len = entries.as_flattened().iter().map(|entry| px.len(entry)).max().unwrap_or(0);
        Self { px, entries, len, transformed: None }
    }

    /// The coefficients in `window` of the matrix times a column.
    pub fn times_column(&mut self, column: [&[u64]; K], window: Range<usize>) -> [Poly; K] {
        self.multiply(column, window, |i, j| i * K + j)
    }

    /// A row times the matrix, without high zeros.
    pub fn row_times(&mut self, row: [&[u64]; K]) -> [Poly; K] {
        let (px, longest) = (self.px, self.longest(row));
        let window = 0..(longest + self.len).saturating_sub(1);
        self.multiply(row, window, |i, j| j * K + i).map(|entry| px.normalised(entry))
    }

    fn longest(&self, inputs: [&[u64]; K]) -> usize {
        inputs.iter().map(|input| self.px.len(input)).max().unwrap_or(0)
    }

    /// Output `i` is the sum over `j` of input `j` times the entry at `place(i, j)`.
    fn multiply(
        &mut self,
        inputs: [&[u64]; K],
        window: Range<usize>,
        place: fn(usize, usize) -> usize,
    ) -> [Poly; K] {
        let (px, entries) = (self.px, self.entries.as_flattened());
        let cutoff = px.ring.cutoffs().product;
        let long_entries = entries.iter().filter(|entry| px.len(entry) > cutoff).count();
        if long_entries == 0 {
            let factors = |i| std::array::from_fn(|j| entries[place(i, j)]);
            return std::array::from_fn(|i| self.term_by_term(factors(i), inputs, window.clone()));
        }
        if K > 1 && (long_entries == 1 || self.longest(inputs).min(window.len()) <= cutoff / 2) {
            let product = |i, j| px.mul_window(entries[place(i, j)], inputs[j], window.clone());
            return std::array::from_fn(|i| (1..K).fold(product(i, 0), |sum, j| px.add(sum, &product(i, j))));
        }
        self.by_transforms(inputs, window, place)
    }

    fn term_by_term(&self, factors: [&[u64]; K], inputs: [&[u64]; K], window: Range<usize>) -> Poly {
        let px = self.px;
        let padded: [Poly; K] = std::array::from_fn(|j| {
            let reach = px.len(factors[j]).saturating_sub(1);
            let known = px.slice(inputs[j], window.start.saturating_sub(reach)..window.end);
            let mut padded = px.zeros(reach + window.len());
            padded[reach.saturating_sub(window.start) * px.width..][..known.len()].copy_from_slice(known);
            padded
        });
        let terms: [Term; K] = std::array::from_fn(|j| Term { short: factors[j], long: &padded[j] });
        let mut result = px.zeros(window.len());
        px.ring.middle_products(&mut result, &terms, 1);
        result
    }

    /// The cheapest length of transform, and how many coefficients each block then gives.
    fn choose_size(&self, input_len: usize, window: &Range<usize>) -> (usize, usize) {
        let reach = self.len - 1;
        let (first, end) = (window.start.saturating_sub(reach), window.end.min(input_len));
        let one_block = (window.end - first).max((end + reach).saturating_sub(window.start));
        let smallest = self.len.next_power_of_two().max(MIN_SIZE);
        let sizes = std::iter::successors(Some(smallest), |&size| (size < one_block).then_some(2 * size));
        let with_block = |size| (size, if size >= one_block { window.len() } else { size - reach });
        let cost = |&(size, block): &(usize, usize)| {
            let is_ready = self.transformed.as_ref().is_some_and(|ready| ready.size == size);
            let transforms = 2 * K * window.len().div_ceil(block) + if is_ready { 0 } else { K * K };
            transforms.saturating_mul(size * (size.ilog2() as usize + TRANSFORM_OVERHEAD))
        };
        sizes.map(with_block).min_by_key(cost).expect("there is a smallest size")
    }

    fn by_transforms(
        &mut self,
        inputs: [&[u64]; K],
        window: Range<usize>,
        place: fn(usize, usize) -> usize,
    ) -> [Poly; K] {
        let px = self.px;
        let mut outputs = [(); K].map(|()| px.zeros(window.len()));
        if window.is_empty() {
            return outputs;
        }
        let (size, block) = self.choose_size(self.longest(inputs), &window);
        let heavy = size * px.width >= PARALLEL_PRODUCT_WORDS;
        self.transformed.take_if(|ready| ready.size != size);
        let Transformed { convolution, spectra, .. } = &*self.transformed.get_or_insert_with(|| {
            let convolution = px.ring.convolution(size);
            let spectra =
                parallel::map(heavy, self.entries.as_flattened().to_vec(), |f| convolution.forward(f));
            Transformed { size, convolution, spectra }
        });
        for start in window.clone().step_by(block) {
            let (first, end) = (start.saturating_sub(self.len - 1), window.end.min(start + block));
            let parts =
                parallel::map(heavy, inputs.to_vec(), |f| convolution.forward(px.slice(f, first..end)));
            let words = (start - window.start) * px.width..(end - window.start) * px.width;
            let targets = outputs.iter_mut().map(|output| &mut output[words.clone()]).enumerate().collect();
            parallel::map(heavy, targets, |(i, target): (usize, &mut [u64])| {
                let products: [_; K] = std::array::from_fn(|j| [&*spectra[place(i, j)], &*parts[j]]);
                convolution.backward(target, start - first, &products);
            });
        }
        outputs
    }
}

impl PolyRing<'_> {
    /// The product, without high zeros.
    pub fn mul(self, f: &[u64], g: &[u64]) -> Poly {
        let (f, g) = (self.trimmed(f), self.trimmed(g));
        if f.is_empty() || g.is_empty() {
            return Poly::new();
        }
        self.normalised(self.mul_window(f, g, 0..self.len(f) + self.degree(g)))
    }

    /// The coefficients in `window` of the product.
    pub fn mul_window(self, f: &[u64], g: &[u64], window: Range<usize>) -> Poly {
        let [f, g] = [f, g].map(|h| self.trimmed(self.slice(h, 0..window.end)));
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        // Low coefficients of the shorter factor may not reach the window.
        let skip = (window.start + 1).saturating_sub(self.len(long)).min(window.start);
        let short = self.slice(short, skip..window.end);
        let [product] =
            Multiplier::new(self, [[short]]).times_column([long], window.start - skip..window.end - skip);
        product
    }
}
