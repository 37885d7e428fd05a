/* Why RSA needs padding, after Franklin and Reiter. If m and m + b are encrypted under one key,
 * then x^e - c1 and (x + b)^e - c2 share the root m, and their gcd modulo n is almost always x - m.
 *
 * The program makes its own modulus and message. GMP prepares the input; link with -lgmp. */
#include <stdio.h>
#include <stdlib.h>

#include <artres.h>
#include <gmp.h>

enum { E = 65537, BITS = 1024, LIMBS = BITS / 64 };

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

/* Writes (x + b)^E - c, by the binomial theorem. No number up to E shares a factor with n. */
static void expand(uint64_t *poly, const mpz_t b, const mpz_t c, const mpz_t n) {
    mpz_t term, inverse;
    mpz_init_set_ui(term, 1);
    mpz_init(inverse);
    for (unsigned long k = E; k > 0; k--) {
        store(poly + k * LIMBS, term);
        mpz_set_ui(inverse, E - k + 1);
        mpz_invert(inverse, inverse, n);
        mpz_mul_ui(term, term, k);
        mpz_mul(term, term, inverse);
        mpz_mul(term, term, b);
        mpz_mod(term, term, n);
    }
    mpz_sub(term, term, c);
    mpz_mod(term, term, n);
    store(poly, term);
    mpz_clears(term, inverse, NULL);
}

/* Sets `root` to the root of gcd(f, g), and tells whether the gcd is monic and linear. */
static int common_root(mpz_t root, const uint64_t *f, const uint64_t *g, const mpz_t n) {
    uint64_t modulus[LIMBS] = {0};
    store(modulus, n);
    artres_ring *ring = NULL;
    artres_poly gcd = {0};
    artres_status status = artres_ring_new_zmod(&ring, modulus, LIMBS);
    if (status == ARTRES_OK)
        status = artres_gcd(&gcd, f, E + 1, g, E + 1, ring);
    if (status != ARTRES_OK)
        fprintf(stderr, "artres: %s\n", artres_status_message(status));

    int is_linear = gcd.len == 2;
    if (is_linear) {
        mpz_import(root, LIMBS, -1, sizeof(uint64_t), 0, 0, gcd.coeffs + LIMBS);
        is_linear = mpz_cmp_ui(root, 1) == 0;
        mpz_import(root, LIMBS, -1, sizeof(uint64_t), 0, 0, gcd.coeffs);
        mpz_sub(root, n, root);
    }
    artres_poly_free(&gcd);
    artres_ring_free(ring);
    return is_linear;
}

int main(void) {
    static uint64_t f[(E + 1) * LIMBS], g[(E + 1) * LIMBS];
    gmp_randstate_t random;
    gmp_randinit_default(random);
    mpz_t n, message, zero, b, c1, c2, found;
    mpz_inits(n, message, zero, b, c1, c2, found, NULL);

    make_modulus(n, random);
    mpz_urandomm(message, random, n);
    mpz_urandomm(b, random, n);
    mpz_powm_ui(c1, message, E, n);
    mpz_add(c2, message, b);
    mpz_powm_ui(c2, c2, E, n);

    /* From here on, only n, b and the ciphertexts are used. */
    expand(f, zero, c1, n);
    expand(g, b, c2, n);
    int is_right = common_root(found, f, g, n) && mpz_cmp(found, message) == 0;
    printf("The gcd of two polynomials of degree %d modulo a %zu-bit composite %s x - m\n", E,
           mpz_sizeinbase(n, 2), is_right ? "is" : "is NOT");

    mpz_clears(n, message, zero, b, c1, c2, found, NULL);
    gmp_randclear(random);
    return is_right ? EXIT_SUCCESS : EXIT_FAILURE;
}
