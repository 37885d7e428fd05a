/* artres_gmp.h against formulas over Z, on coefficients of any sign and size. */
#include "check.h"

#include <artres_gmp.h>

static mpz_t n, r, expected, f[3], g[2];

/* Whether u f + v g = d modulo n. */
static bool combines(artres_mpz_poly u, artres_mpz_poly v, mpz_t *d, size_t d_len) {
    bool holds = true;
    for (size_t k = 0; k < u.len + v.len + d_len + COUNT(f); k++) {
        mpz_set_ui(expected, 0);
        for (size_t i = 0; i <= k; i++) {
            if (i < u.len && k - i < COUNT(f))
                mpz_addmul(expected, u.coeffs[i], f[k - i]);
            if (i < v.len && k - i < COUNT(g))
                mpz_addmul(expected, v.coeffs[i], g[k - i]);
        }
        if (k < d_len)
            mpz_sub(expected, expected, d[k]);
        holds = holds && mpz_divisible_p(expected, n);
    }
    return holds;
}

static bool is_expected(void) {
    mpz_mod(expected, expected, n);
    return mpz_cmp(r, expected) == 0;
}

static void check_formulas(void) {
    artres_mpz_poly d, u, v, inverse;
    check_context("n = %Zd, f = [%Zd, %Zd, %Zd], g = [%Zd, %Zd]", n, f[0], f[1], f[2], g[0], g[1]);

    /* f2 g0^2 - f1 g0 g1 + f0 g1^2 */
    mpz_mul(r, f[2], g[0]);
    mpz_submul(r, f[1], g[1]);
    mpz_mul(expected, r, g[0]);
    mpz_mul(r, f[0], g[1]);
    mpz_addmul(expected, r, g[1]);
    CHECK(artres_mpz_resultant(r, f, 3, g, 2, n) == ARTRES_OK && is_expected());

    mpz_mul_si(r, f[0], -4);
    mpz_mul(expected, r, f[2]);
    mpz_addmul(expected, f[1], f[1]);
    CHECK(artres_mpz_discriminant(r, f, 3, n) == ARTRES_OK && is_expected());

    CHECK(artres_mpz_bezout(r, &u, &v, f, 3, g, 2, n) == ARTRES_OK && combines(u, v, &r, 1));
    CHECK(artres_mpz_reduced_resultant(expected, f, 3, g, 2, n) == ARTRES_OK && is_expected());
    artres_mpz_poly_clear(&u);
    artres_mpz_poly_clear(&v);

    const artres_status status = artres_mpz_invmod(&inverse, f, 3, g, 2, n);
    CHECK(status == (mpz_cmp_ui(r, 1) == 0 ? ARTRES_OK : ARTRES_NOT_INVERTIBLE));
    if (status == ARTRES_OK) {
        CHECK(artres_mpz_xgcd(&d, &u, &v, f, 3, g, 2, n) == ARTRES_OK);
        CHECK(d.len == 1 && mpz_cmp_ui(d.coeffs[0], 1) == 0 && combines(u, v, d.coeffs, d.len));
        /* Modulo a linear polynomial with a unit lead, the inverse is u. */
        mpz_gcd(r, g[1], n);
        if (mpz_cmp_ui(r, 1) == 0)
            CHECK(inverse.len == 1 && u.len == 1 && mpz_cmp(inverse.coeffs[0], u.coeffs[0]) == 0);
        artres_mpz_poly *results[] = {&d, &u, &v, &inverse};
        for (size_t i = 0; i < COUNT(results); i++)
            artres_mpz_poly_clear(results[i]);
    }
}

static void set(mpz_t *poly, size_t len, const long *values) {
    for (size_t i = 0; i < len; i++)
        mpz_set_si(poly[i], values[i]);
}

static void check_edges(void) {
    artres_mpz_poly d = {NULL, 0};
    check_context("edges");
    set(f, 3, (long[]){-1, 0, 1});
    set(g, 2, (long[]){-1, 1});
    mpz_set_si(n, -12);
    CHECK(artres_mpz_gcd(&d, f, 3, g, 2, n) == ARTRES_OK && d.len == 2);
    CHECK(mpz_cmp_ui(d.coeffs[0], 11) == 0 && mpz_cmp_ui(d.coeffs[1], 1) == 0);
    artres_mpz_poly_clear(&d);
    CHECK(artres_mpz_gcd(&d, NULL, 0, NULL, 0, n) == ARTRES_OK && d.len == 0);

    mpz_set_ui(g[0], 2);
    CHECK(artres_mpz_gcd(&d, f, 3, g, 2, n) == ARTRES_OK && d.len == 2);
    artres_mpz_poly_clear(&d);
    mpz_set_ui(n, 9);
    CHECK(artres_mpz_gcd(&d, f, 3, g, 2, n) == ARTRES_NOT_PRINCIPAL && !d.coeffs);
    CHECK(artres_mpz_resultant(n, f, 3, g, 2, n) == ARTRES_OK && mpz_cmp_ui(n, 3) == 0);

    mpz_set_ui(r, 77);
    CHECK(artres_mpz_resultant(NULL, f, 3, g, 2, n) == ARTRES_NULL_POINTER);
    CHECK(artres_mpz_resultant(r, NULL, 3, g, 2, n) == ARTRES_NULL_POINTER);
    CHECK(artres_mpz_resultant(r, f, 3, g, 2, NULL) == ARTRES_NULL_POINTER);
    CHECK(artres_mpz_resultant(r, f, SIZE_MAX, g, 2, n) == ARTRES_TOO_LONG);
    mpz_set_ui(n, 0);
    CHECK(artres_mpz_resultant(r, f, 3, g, 2, n) == ARTRES_ZERO_MODULUS);
    mpz_setbit(n, 64 * ARTRES_MAX_MODULUS_LIMBS);
    CHECK(artres_mpz_resultant(r, f, 3, g, 2, n) == ARTRES_MODULUS_TOO_LARGE);
    CHECK(mpz_cmp_ui(r, 77) == 0);
}

int main(void) {
    const mpz_ptr coefficients[] = {f[0], f[1], f[2], g[0], g[1]};
    gmp_randstate_t random;
    gmp_randinit_default(random);
    gmp_randseed_ui(random, 1);
    mpz_inits(n, r, expected, f[0], f[1], f[2], g[0], g[1], NULL);
    for (unsigned round = 0; round < 2000; round++) {
        mpz_rrandomb(n, random, 2 + round % 200);
        for (size_t i = 0; i < COUNT(coefficients); i++) {
            mpz_rrandomb(coefficients[i], random, gmp_urandomm_ui(random, 300));
            if (gmp_urandomb_ui(random, 1))
                mpz_neg(coefficients[i], coefficients[i]);
        }
        if (!mpz_divisible_p(f[2], n) && !mpz_divisible_p(g[1], n))
            check_formulas();
    }
    check_edges();
    mpz_clears(n, r, expected, f[0], f[1], f[2], g[0], g[1], NULL);
    gmp_randclear(random);
    return check_summary();
}
