/* The digits that artres and PARI keep of the same planted gcds. It prints the table of
 * docs/padic.md. */
#include <stdio.h>

#include "support/check.h"
#include "support/lifted.h"

enum { PAIRS = 50, CONTESTANTS = 3 };

static GEN monic(const Lifted *ring, long degree) {
    return gadd(pol_xn(degree, 0), lifted_random_poly(ring, 0, (size_t)degree));
}

/* A monic polynomial with O(p^k) on each other coefficient. */
static GEN inexact(GEN f, GEN p, long k) {
    GEN copy = shallowcopy(f);
    for (long i = 0; i < degpol(f); i++)
        gel(copy, i + 2) = gadd(gel(f, i + 2), zeropadic(p, k));
    return copy;
}

/* The digits in which `found`, made monic, is right. */
static long right_digits(GEN found, GEN planted, GEN p, long k) {
    CHECK(poldegree(found, 0) == degpol(planted));
    GEN error = gsub(gdiv(found, leading_coeff(found)), planted);
    for (long i = 0; i < degpol(planted); i++)
        k = minss(k, gvaluation(polcoef(error, i, 0), p));
    return maxss(k, 0);
}

static void print_row(ulong prime, long k, long degree) {
    Lifted ring = lifted_new(stack_sprintf("[%lu^%ld, %lu]", prime, k, prime));
    GEN p = ring.zero_divisor;
    long digits[CONTESTANTS] = {0};
    for (int round = 0; round < PAIRS; round++) {
        pari_sp top = avma;
        GEN D = monic(&ring, degree / 2), A = monic(&ring, degree / 2);
        GEN B = monic(&ring, degree / 2);
        GEN F = FpX_mul(D, A, ring.n), G = FpX_mul(D, B, ring.n);
        size_t len = (size_t)degree + 1;
        artres_poly d;
        uint64_t precision;
        CHECK(artres_padic_gcd(&d, &precision, lifted_words(&ring, F, 0, len), len,
                               lifted_words(&ring, G, 0, len), len, ring.handle) == ARTRES_OK);
        /* Only the digits that artres claims count, and they must be right. */
        CHECK(right_digits(lifted_take(&ring, &d, 0), D, p, k) >= (long)precision);
        CHECK((long)precision == k - Z_pval(ZpX_reduced_resultant(A, B, p, ring.n), p));
        /* PARI defines the plain gcd of inexact polynomials to be a scalar. */
        GEN extended = gcdext0(inexact(F, p, k), inexact(G, p, k));
        long right[] = {(long)precision, right_digits(gel(extended, 3), D, p, k),
                        right_digits(ZpX_gcd(F, G, p, ring.n), D, p, k)};
        for (size_t i = 0; i < CONTESTANTS; i++)
            digits[i] += right[i];
        set_avma(top);
    }
    printf("| %lu^%ld | %ld |", prime, k, degree);
    for (size_t i = 0; i < CONTESTANTS; i++)
        printf(" %.1f |", (double)digits[i] / PAIRS);
    printf("\n");
    artres_ring_free(ring.handle);
}

int main(void) {
    lifted_start();
    printf("| Modulus | Degree | `artres_padic_gcd` | PARI `gcdext` | PARI `ZpX_gcd` |\n");
    printf("|---|---|---|---|---|\n");
    const long moduli[][2] = {{2, 100}, {3, 40}, {13, 30}};
    for (size_t i = 0; i < COUNT(moduli); i++)
        for (long degree = 10; degree <= 40; degree *= 4)
            print_row((ulong)moduli[i][0], moduli[i][1], degree);
    return check_summary();
}
