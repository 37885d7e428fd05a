/* The first step of Coppersmith's attack on short RSA padding. One message is encrypted twice, as m
 * and as m + d. Then d is a root of res_x(x^e - c1, (x + y)^e - c2), which has degree e^2 in y. A
 * lattice would find a small d, and related_messages.c shows how d gives m.
 *
 * The program makes its own modulus and message. GMP prepares the input; link with -lgmp. */
#include <stdio.h>
#include <stdlib.h>

#include <artres.h>
#include <gmp.h>

enum { BITS = 1024, LIMBS = BITS / 64, MAX_E = 17 };

/* Writes a reduced number to words that are zero. */
static void store(uint64_t *words, const mpz_t a) {
    mpz_export(words, NULL, -1, sizeof *words, 0, 0, a);
}

static void make_modulus(mpz_t n, gmp_randstate_t random) {
    mpz_t prime;
    mpz_init(prime);
    mpz_set_ui(n, 1);
    for (int i = 0; i < 2; i++) {
        mpz_urandomb(prime, random, BITS / 2);
        mpz_setbit(prime, BITS / 2 - 1);
        mpz_setbit(prime, BITS / 2 - 2);
        mpz_nextprime(prime, prime);
        mpz_mul(n, n, prime);
    }
    mpz_clear(prime);
}

/* The eliminated variable numbers the rows: the coefficient of x^i y^j is element i * (e + 1) + j
 * of g. As f has no y, its rows have one element. */
static artres_status eliminate(artres_poly *res, unsigned long e, const mpz_t c1, const mpz_t c2,
                               const mpz_t n) {
    uint64_t modulus[LIMBS] = {0}, f[(MAX_E + 1) * LIMBS] = {0};
    uint64_t g[(MAX_E + 1) * (MAX_E + 1) * LIMBS] = {0};
    mpz_t c;
    mpz_init(c);
    store(modulus, n);
    f[e * LIMBS] = 1;
    mpz_sub(c, n, c1);
    store(f, c);
    mpz_sub(c, n, c2);
    store(g, c);
    for (unsigned long i = 0; i <= e; i++) {
        mpz_bin_uiui(c, e, i);
        store(g + (i * (e + 1) + e - i) * LIMBS, c);
    }
    mpz_clear(c);

    artres_ring *ring = NULL;
    artres_status status = artres_ring_new_zmod(&ring, modulus, LIMBS);
    if (status == ARTRES_OK)
        status = artres_resultant_bivariate(res, f, e + 1, 1, g, e + 1, e + 1, ring);
    artres_ring_free(ring);
    return status;
}

static int is_root(const artres_poly *p, const mpz_t y, const mpz_t n) {
    mpz_t value, c;
    mpz_inits(value, c, NULL);
    for (size_t i = p->len; i-- > 0;) {
        mpz_import(c, LIMBS, -1, sizeof(uint64_t), 0, 0, p->coeffs + i * LIMBS);
        mpz_addmul(c, value, y);
        mpz_mod(value, c, n);
    }
    int is_zero = mpz_sgn(value) == 0;
    mpz_clears(value, c, NULL);
    return is_zero;
}

static int demonstrate(unsigned long e, const mpz_t n, gmp_randstate_t random) {
    mpz_t message, d, c1, c2;
    mpz_inits(message, d, c1, c2, NULL);
    mpz_urandomm(message, random, n);
    mpz_urandomb(d, random, BITS / (e * e));
    mpz_add_ui(d, d, 1);
    mpz_powm_ui(c1, message, e, n);
    mpz_add(c2, message, d);
    mpz_powm_ui(c2, c2, e, n);

    artres_poly res = {0};
    artres_status status = eliminate(&res, e, c1, c2, n);
    int is_right = res.len == e * e + 1 && is_root(&res, d, n);
    if (status == ARTRES_OK)
        printf("e = %lu: the resultant modulo %zu bits has degree %zu, and d %s a root\n", e,
               mpz_sizeinbase(n, 2), res.len - 1, is_right ? "is" : "is NOT");
    else
        fprintf(stderr, "artres: %s\n", artres_status_message(status));
    artres_poly_free(&res);
    mpz_clears(message, d, c1, c2, NULL);
    return is_right;
}

int main(void) {
    gmp_randstate_t random;
    gmp_randinit_default(random);
    mpz_t n;
    mpz_init(n);
    make_modulus(n, random);
    int is_right = demonstrate(3, n, random) && demonstrate(MAX_E, n, random);
    mpz_clear(n);
    gmp_randclear(random);
    return is_right ? EXIT_SUCCESS : EXIT_FAILURE;
}
