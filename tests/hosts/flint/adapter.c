/* artres_flint.h gives FLINT's own results modulo primes, and those of the lift to Z otherwise. */
#include "check.h"

#include <gmp.h>
#include <stdio.h>

static int last_failure;
#define ARTRES_FLINT_ON_FAILURE(status) (last_failure = (status))
#include <artres_flint.h>

#include <flint/fmpz_poly.h>

static gmp_randstate_t state;
static fmpz_mod_ctx_t ctx;
static fmpz_t n, ours, theirs;
/* The inputs, our results, and FLINT's. */
enum { F, G, D, U, V, THEIR_D, THEIR_U, THEIR_V, POLYS };
static fmpz_mod_poly_t p[POLYS];

static slong below(slong bound) { return (slong)gmp_urandomm_ui(state, (unsigned long)bound); }

/* Coefficients are often 0 or multiples of `prime`, which plants gaps and zero divisors. */
static void draw(fmpz_mod_poly_t poly, slong len, ulong prime) {
    mpz_t c;
    mpz_init(c);
    fmpz_mod_poly_zero(poly, ctx);
    for (slong i = 0; i < len; i++) {
        mpz_urandomb(c, state, fmpz_bits(n) + 8);
        mpz_mul_ui(c, c, below(2) ? 1 : prime * (ulong)below(3));
        fmpz_set_mpz(ours, c);
        fmpz_mod(ours, ours, n);
        fmpz_mod_poly_set_coeff_fmpz(poly, i, ours, ctx);
    }
    mpz_clear(c);
}

static bool equal(int i, int j) { return fmpz_mod_poly_equal(p[i], p[j], ctx); }

/* Whether u f + v g = d. */
static bool combines(void) {
    fmpz_mod_poly_mul(p[THEIR_U], p[U], p[F], ctx);
    fmpz_mod_poly_mul(p[THEIR_V], p[V], p[G], ctx);
    fmpz_mod_poly_add(p[THEIR_D], p[THEIR_U], p[THEIR_V], ctx);
    return equal(D, THEIR_D);
}

static void check_against_flint(void) {
    CHECK(artres_fmpz_mod_poly_resultant(ours, p[F], p[G], ctx) == ARTRES_OK);
    fmpz_mod_poly_resultant(theirs, p[F], p[G], ctx);
    CHECK(fmpz_equal(ours, theirs));
    CHECK(artres_fmpz_mod_poly_discriminant(ours, p[F], ctx) == ARTRES_OK);
    fmpz_mod_poly_discriminant(theirs, p[F], ctx);
    CHECK(fmpz_equal(ours, theirs));
    CHECK(artres_fmpz_mod_poly_gcd(p[D], p[F], p[G], ctx) == ARTRES_OK);
    fmpz_mod_poly_gcd(p[THEIR_D], p[F], p[G], ctx);
    CHECK(equal(D, THEIR_D));
    CHECK(artres_fmpz_mod_poly_xgcd(p[D], p[U], p[V], p[F], p[G], ctx) == ARTRES_OK);
    /* With a constant input, FLINT leaves an old coefficient in the cofactor that should be 0. */
    for (int i = THEIR_U; i <= THEIR_V; i++) {
        fmpz_mod_poly_clear(p[i], ctx);
        fmpz_mod_poly_init(p[i], ctx);
    }
    fmpz_mod_poly_xgcd(p[THEIR_D], p[THEIR_U], p[THEIR_V], p[F], p[G], ctx);
    CHECK(equal(D, THEIR_D) && equal(U, THEIR_U) && equal(V, THEIR_V));
    if (p[G]->length >= 2) {
        const int exists = fmpz_mod_poly_invmod(p[THEIR_D], p[F], p[G], ctx);
        CHECK(artres_fmpz_mod_poly_invmod(p[D], p[F], p[G], ctx) == exists);
        CHECK(!exists || equal(D, THEIR_D));
    } else if (p[G]->length == 1) {
        CHECK(artres_fmpz_mod_poly_invmod(p[D], p[F], p[G], ctx) == 1 && p[D]->length == 0);
    }
}

static void check_against_lift(void) {
    fmpz_poly_t f, g;
    fmpz_poly_init(f);
    fmpz_poly_init(g);
    fmpz_mod_poly_get_fmpz_poly(f, p[F], ctx);
    fmpz_mod_poly_get_fmpz_poly(g, p[G], ctx);
    CHECK(artres_fmpz_mod_poly_resultant(ours, p[F], p[G], ctx) == ARTRES_OK);
    fmpz_poly_resultant(theirs, f, g);
    fmpz_mod(theirs, theirs, n);
    CHECK(fmpz_equal(ours, theirs));
    CHECK(artres_fmpz_mod_poly_discriminant(ours, p[F], ctx) == ARTRES_OK);
    fmpz_poly_discriminant(theirs, f);
    fmpz_mod(theirs, theirs, n);
    CHECK(fmpz_equal(ours, theirs));
    fmpz_poly_clear(f);
    fmpz_poly_clear(g);

    CHECK(artres_fmpz_mod_poly_bezout(ours, p[U], p[V], p[F], p[G], ctx) == ARTRES_OK);
    fmpz_mod_poly_set_fmpz(p[D], ours, ctx);
    CHECK(combines());
    CHECK(artres_fmpz_mod_poly_reduced_resultant(theirs, p[F], p[G], ctx) == ARTRES_OK);
    CHECK(fmpz_equal(ours, theirs));
    CHECK(artres_fmpz_mod_poly_invmod(p[D], p[F], p[G], ctx) == fmpz_is_one(ours));
    CHECK(last_failure == ARTRES_OK);

    /* The outputs are the inputs' own objects. */
    fmpz_mod_poly_set(p[U], p[F], ctx);
    fmpz_mod_poly_set(p[V], p[G], ctx);
    const artres_status status = artres_fmpz_mod_poly_xgcd(p[D], p[U], p[V], p[U], p[V], ctx);
    CHECK(status == last_failure);
    CHECK(status == ARTRES_OK ? combines()
                              : status == ARTRES_NOT_PRINCIPAL && equal(U, F) && equal(V, G));
    last_failure = ARTRES_OK;
}

static nmod_poly_t w[POLYS];

static void narrow(int i) {
    nmod_poly_zero(w[i]);
    for (slong k = 0; k < p[i]->length; k++)
        nmod_poly_set_coeff_ui(w[i], k, fmpz_get_ui(p[i]->coeffs + k));
}

static bool word_equal(int i, int j) { return nmod_poly_equal(w[i], w[j]); }

/* Whether our last results on words are those on fmpz, which went to FLINT's places. */
static bool matches(int first, int last) {
    bool holds = true;
    for (int i = first; i <= last; i++) {
        narrow(i + THEIR_D - D);
        holds = holds && word_equal(i, i + THEIR_D - D);
    }
    return holds;
}

static void check_words_against_fmpz(void) {
    ulong r;
    artres_fmpz_mod_poly_resultant(theirs, p[F], p[G], ctx);
    CHECK(fmpz_equal_ui(theirs, artres_nmod_poly_resultant(w[F], w[G])));
    artres_fmpz_mod_poly_discriminant(theirs, p[F], ctx);
    CHECK(fmpz_equal_ui(theirs, artres_nmod_poly_discriminant(w[F])));
    artres_fmpz_mod_poly_bezout(theirs, p[THEIR_U], p[THEIR_V], p[F], p[G], ctx);
    CHECK(artres_nmod_poly_reduced_resultant(&r, w[F], w[G]) == ARTRES_OK && fmpz_equal_ui(theirs, r));
    CHECK(artres_nmod_poly_bezout(&r, w[U], w[V], w[F], w[G]) == ARTRES_OK);
    CHECK(fmpz_equal_ui(theirs, r) && matches(U, V));
    const artres_status status = artres_fmpz_mod_poly_gcd(p[THEIR_D], p[F], p[G], ctx);
    nmod_poly_set(w[D], w[F]);
    CHECK(artres_nmod_poly_gcd(w[D], w[D], w[G]) == status);
    CHECK(status == ARTRES_OK ? matches(D, D) : word_equal(D, F));
    last_failure = ARTRES_OK;
}

static void check_words_against_flint(void) {
    CHECK(artres_nmod_poly_resultant(w[F], w[G]) == nmod_poly_resultant(w[F], w[G]));
    CHECK(artres_nmod_poly_discriminant(w[F]) == nmod_poly_discriminant(w[F]));
    CHECK(artres_nmod_poly_gcd(w[D], w[F], w[G]) == ARTRES_OK);
    nmod_poly_gcd(w[THEIR_D], w[F], w[G]);
    CHECK(word_equal(D, THEIR_D));
    CHECK(artres_nmod_poly_xgcd(w[D], w[U], w[V], w[F], w[G]) == ARTRES_OK);
    nmod_poly_xgcd(w[THEIR_D], w[THEIR_U], w[THEIR_V], w[F], w[G]);
    CHECK(word_equal(D, THEIR_D) && word_equal(U, THEIR_U) && word_equal(V, THEIR_V));
    if (w[G]->length >= 2) {
        const int exists = nmod_poly_invmod(w[THEIR_D], w[F], w[G]);
        CHECK(artres_nmod_poly_invmod(w[D], w[F], w[G]) == exists);
        CHECK(!exists || word_equal(D, THEIR_D));
    } else if (w[G]->length == 1) {
        CHECK(artres_nmod_poly_invmod(w[D], w[F], w[G]) == 1 && w[D]->length == 0);
    }
}

/* Modulo base^exponent + offset. */
static void check_modulus(ulong base, ulong exponent, slong offset, ulong planted) {
    fmpz_set_ui(n, base);
    fmpz_pow_ui(n, n, exponent);
    fmpz_add_si(n, n, offset);
    const bool is_prime = fmpz_is_probabprime(n), is_word = fmpz_abs_fits_ui(n);
    fmpz_mod_ctx_init(ctx, n);
    for (int i = 0; i < POLYS; i++) {
        fmpz_mod_poly_init(p[i], ctx);
        nmod_poly_init(w[i], is_word ? fmpz_get_ui(n) : 2);
    }
    for (int round = 0; round < 400; round++) {
        const slong most = round < 300 ? 5 : is_prime && round >= 396 ? 1200 : 25;
        check_context("n = %lu^%lu + %ld, round %d", base, exponent, offset, round);
        /* Constants times the common factor are polynomials that divide each other. */
        draw(p[F], round % 21 == 0 ? 1 : below(most), planted);
        draw(p[G], round % 21 == 0 ? 1 : below(most), planted);
        draw(p[D], 1 + below(most), planted);
        for (int i = F; i <= G && round % 3 == 0; i++)
            fmpz_mod_poly_mul(p[i], p[i], p[D], ctx);
        (is_prime ? check_against_flint : check_against_lift)();
        if (is_word) {
            narrow(F);
            narrow(G);
            check_words_against_fmpz();
            if (is_prime)
                check_words_against_flint();
        }
    }
    for (int i = 0; i < POLYS; i++) {
        fmpz_mod_poly_clear(p[i], ctx);
        nmod_poly_clear(w[i]);
    }
    fmpz_mod_ctx_clear(ctx);
}

static void check_failures(void) {
    nmod_poly_t f;
    ulong r = 7;
    check_context("failures");
    nmod_poly_init(f, 12);
    /* A length past the limit is refused before any coefficient is read. */
    f->length = ARTRES_MAX_LENGTH + 1;
    CHECK(artres_nmod_poly_resultant(f, f) == ARTRES_NMOD_FAILED && last_failure == ARTRES_TOO_LONG);
    CHECK(artres_nmod_poly_discriminant(f) == ARTRES_NMOD_FAILED);
    CHECK(artres_nmod_poly_try_resultant(&r, f, f) == ARTRES_TOO_LONG && r == 7);
    CHECK(artres_nmod_poly_try_invmod(f, f, f) == ARTRES_TOO_LONG);
    CHECK(artres_nmod_poly_invmod(f, f, f) == 0);
    f->length = 0;

    nmod_poly_t other;
    nmod_poly_init(other, 13);
    CHECK(artres_nmod_poly_resultant(f, other) == ARTRES_NMOD_FAILED);
    CHECK(last_failure == ARTRES_MODULI_DIFFER);
    CHECK(artres_nmod_poly_gcd(f, other, f) == ARTRES_MODULI_DIFFER);
    CHECK(artres_nmod_poly_resultant_batch(&r, f, other, 1) == ARTRES_MODULI_DIFFER && r == 7);
    nmod_poly_clear(other);
    nmod_poly_clear(f);
}

int main(void) {
    gmp_randinit_default(state);
    gmp_randseed_ui(state, 1);
    /* Primes, on both sides of FLINT's small integers and of one word. */
    check_modulus(2, 1, 0, 0);
    check_modulus(3, 1, 0, 0);
    check_modulus(2, 61, -1, 0);
    check_modulus(2, 64, -59, 0);
    check_modulus(2, 64, 13, 0);
    check_modulus(2, 255, -19, 0);
    /* Composites. */
    check_modulus(12, 1, 0, 2);
    check_modulus(3, 40, 0, 3);
    check_modulus(2, 64, -1, 15);
    check_modulus(2, 64, 0, 2);
    check_modulus(30, 50, 0, 6);
    check_failures();
    fmpz_clear(n);
    fmpz_clear(ours);
    fmpz_clear(theirs);
    gmp_randclear(state);
    flint_cleanup_master();
    printf("FLINT %s: ", FLINT_VERSION);
    return check_summary();
}
