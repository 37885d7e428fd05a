//! Resultants over R[x] with no division, so over any ring. They take about n^4/4 products in R[x].

use super::Bivariate;
use crate::linalg::MAX_DIMENSION;
use crate::poly::{Poly, PolyRing};
use crate::runtime::error::{Error, raise};
use crate::runtime::memory::{copy, with_capacity};
use crate::runtime::parallel;

/// The resultant at formal degrees of at least 1.
pub fn resultant(poly_ring: PolyRing, f: &Bivariate, g: &Bivariate) -> Poly {
    let (n, m) = (f.degree(), g.degree());
    if n + m > MAX_DIMENSION {
        raise(Error::MatrixTooLarge);
    }
    if n >= m {
        return determinant(poly_ring, &bezout_matrix(poly_ring, &f.0, &g.0));
    }
    let swapped = resultant(poly_ring, g, f);
    if n & m & 1 == 1 { poly_ring.neg(swapped) } else { swapped }
}

fn vector<T>(len: usize, entry: impl FnMut(usize) -> T) -> Vec<T> {
    let mut entries = with_capacity(len);
    entries.extend((0..len).map(entry));
    entries
}

/// The matrix of [`small_resultant`](crate::linalg::small_resultant), for degrees n >= m.
fn bezout_matrix(poly_ring: PolyRing, f: &[Poly], g: &[Poly]) -> Vec<Vec<Poly>> {
    fn shifted(h: &[Poly], by: usize, j: usize) -> &[u64] {
        j.checked_sub(by).and_then(|j| h.get(j)).map_or(&[], |c| c)
    }
    let (n, shift) = (f.len() - 1, f.len() - g.len());
    let mut rows = with_capacity(n);
    rows.extend((0..shift).map(|i| vector(n, |j| copy(shifted(g, i, j)))));
    for (i, (of_f, of_g)) in f.iter().rev().zip(g[1..].iter().rev()).enumerate() {
        let before: &[Poly] = if i == 0 { &[] } else { &rows[shift + i - 1] };
        let row = vector(n, |j| {
            let combination =
                poly_ring.sub(poly_ring.mul(of_f, shifted(g, shift, j)), &poly_ring.mul(of_g, &f[j]));
            poly_ring.normalised(poly_ring.add(combination, shifted(before, 1, j)))
        });
        rows.push(row);
    }
    rows
}

fn dot<'a>(poly_ring: PolyRing, x: &[Poly], y: impl IntoIterator<Item = &'a Poly>) -> Poly {
    x.iter().zip(y).fold(Poly::new(), |sum, (a, b)| poly_ring.add(sum, &poly_ring.mul(a, b)))
}

/// Berkowitz's method: det(1 - z M) for each leading minor M from that of the last.
fn determinant(poly_ring: PolyRing, rows: &[Vec<Poly>]) -> Poly {
    let n = rows.len();
    let mut polynomial = vec![poly_ring.one()];
    for (k, row) in rows.iter().enumerate() {
        // With M bordered by a column c, a row r and a corner a, the polynomial is multiplied by
        // 1 - a z - r c z² - r M c z³ - ...
        let mut series = with_capacity(k + 2);
        series.extend([poly_ring.one(), poly_ring.neg(copy(&row[k]))]);
        let mut column = vector(k, |i| copy(&rows[i][k]));
        for power in 0..k {
            if power > 0 {
                let mut next = vector(k, |_| Poly::new());
                parallel::for_chunks(&mut next, 1, |i, entry| entry[0] = dot(poly_ring, &column, &rows[i]));
                column = next;
            }
            series.push(poly_ring.neg(dot(poly_ring, &column, row)));
        }
        poly_ring.part(n.pow(4)).context.advance((k + 1).pow(4) - k.pow(4));
        // Of the last polynomial, only the top coefficient is wanted.
        let first = if k + 1 == n { n } else { 0 };
        polynomial =
            vector(k + 2 - first, |i| dot(poly_ring, &polynomial, series[..=first + i].iter().rev()));
    }
    let last = poly_ring.normalised(polynomial.swap_remove(0));
    if n.is_multiple_of(2) { last } else { poly_ring.neg(last) }
}
