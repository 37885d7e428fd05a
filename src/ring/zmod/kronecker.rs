//! Products modulo a very large n: each polynomial is packed into one integer, for GMP.

use crate::kernel::gmp;
use crate::kernel::memory::Buffer;
use crate::ring::Convolution;

pub struct Kronecker<'a> {
    n: &'a [u64],
    /// Limbs for each coefficient: enough for a sum of 2^64 products.
    slot: usize,
}

impl<'a> Kronecker<'a> {
    pub fn new(n: &'a [u64]) -> Self {
        Self { n, slot: 2 * n.len() + 1 }
    }
}

impl Convolution for Kronecker<'_> {
    fn forward(&self, poly: &[u64]) -> Buffer {
        let coefficients = poly.chunks_exact(self.n.len());
        let mut packed = Buffer::new(coefficients.len() * self.slot);
        packed.fill(0);
        for (slot, c) in packed.chunks_exact_mut(self.slot).zip(coefficients) {
            slot[..c.len()].copy_from_slice(c);
        }
        packed
    }

    fn backward(&self, out: &mut [u64], start: usize, products: &[[&[u64]; 2]]) {
        let coefficients = out.chunks_exact_mut(self.n.len());
        let mut sum = Buffer::new((start + coefficients.len()) * self.slot);
        sum.fill(0);
        for [a, b] in products {
            let product = gmp::mul(gmp::trimmed(a), gmp::trimmed(b));
            let len = product.len().min(sum.len());
            gmp::add_assign(&mut sum, &product[..len]);
        }
        let mut quotient = Buffer::new(self.slot);
        for (c, slot) in coefficients.zip(sum.chunks_exact(self.slot).skip(start)) {
            gmp::div_rem_into(&mut quotient, c, slot, self.n);
        }
    }
}
