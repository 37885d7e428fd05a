//! Resultants of low degree with no division, and so with no splitting of the ring.

use crate::poly::PolyRing;
use crate::ring::{Elem, Inline, Term, elem, with_inline};
use crate::runtime::memory::zeros;

/// The resultant at the formal degrees n >= m >= 1, in about n^4/4 products.
pub fn small_resultant(poly_ring: PolyRing, f: &[u64], g: &[u64]) -> Elem {
    with_inline!(poly_ring.ring, |ring| elem(&determinant(
        ring,
        &bezout_matrix(ring, f, g),
        poly_ring.degree(f)
    )))
}

/// The n by n matrix whose determinant is the resultant. Its rows are x^i g for i < n - m, and then
/// x^(n-m) g F - f G, where F and G are the top 1, 2, ..., m coefficients of f and g.
fn bezout_matrix<R: Inline>(ring: R, f: &[u64], g: &[u64]) -> Vec<u64> {
    let (w, shift) = (ring.width(), f.len() - g.len());
    let len = f.len() - w;
    let mut matrix = zeros(len * len / w);
    let (shifts, rest) = matrix.split_at_mut(shift / w * len);
    for (i, row) in shifts.chunks_exact_mut(len).enumerate() {
        row[i * w..][..g.len()].copy_from_slice(g);
    }
    // Each row is x times the one before, plus a combination of x^(n-m) g and f.
    let (mut aligned, mut carried) = (zeros(f.len()), zeros(f.len()));
    aligned[shift..].copy_from_slice(g);
    for (row, (of_f, of_g)) in rest.chunks_exact_mut(len).zip(f.rchunks_exact(w).zip(g.rchunks_exact(w))) {
        ring.middle_products(
            row,
            [Term { short: &ring.neg(of_f), long: &aligned }, Term { short: of_g, long: f }],
            1,
        );
        for (c, before) in row.chunks_exact_mut(w).zip(carried.chunks_exact(w)) {
            let sum = ring.sub(before, c);
            c.copy_from_slice(&sum);
        }
        carried[w..].copy_from_slice(row);
    }
    matrix
}

/// Berkowitz's method: the characteristic polynomial of each leading minor from that of the last.
fn determinant<R: Inline>(ring: R, matrix: &[u64], n: usize) -> R::Elem {
    let w = ring.width();
    let row = |i: usize| &matrix[i * n * w..][..n * w];
    let [mut polynomial, mut series, mut column, mut next] = [(); 4].map(|()| zeros((n + 1) * w));
    // The polynomial is det(1 - x M), and the series is kept with its constant term last.
    polynomial[..w].copy_from_slice(&ring.one());
    series[n * w..].copy_from_slice(&ring.one());
    for k in 0..n {
        // With M bordered by a column c, a row r and a corner a, the polynomial is multiplied by
        // 1 - a x - r c x² - r M c x³ - ...
        series[(n - 1) * w..][..w].copy_from_slice(&ring.neg(&row(k)[k * w..][..w]));
        for i in 0..k {
            column[i * w..][..w].copy_from_slice(&row(i)[k * w..][..w]);
        }
        for power in 0..k {
            if power > 0 {
                for i in 0..k {
                    next[i * w..][..w].copy_from_slice(&ring.dot(&column[..k * w], row(i)));
                }
                std::mem::swap(&mut column, &mut next);
            }
            series[(n - 2 - power) * w..][..w]
                .copy_from_slice(&ring.neg(&ring.dot(&column[..k * w], row(k))));
        }
        for i in (1..k + 2).rev() {
            let c = ring.dot(&series[(n - i) * w..], &polynomial);
            polynomial[i * w..][..w].copy_from_slice(&c);
        }
    }
    if n.is_multiple_of(2) { ring.elem(&polynomial[n * w..]) } else { ring.neg(&polynomial[n * w..]) }
}
