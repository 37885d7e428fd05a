/* Products, contents, units, factorisations, division and idempotents. */
#include "support/check.h"
#include "support/draw.h"
#include "support/scratch.h"
#include "support/verify.h"

/* How often each function gave each status. */
typedef unsigned long Tally[ARTRES_NO_MONIC_FACTOR + 1];
static Tally inverses, factorisations, divisions;

static void check_idempotent(Ring *ring, mpz_srcptr a) {
    mpz_ptr expected = integer(0);
    for (const LocalFactor *local = ring->local; local < ring->local + ring->primes; local++)
        if (!mpz_divisible_p(a, local->prime))
            mpz_add(expected, expected, local->idempotent);
    mpz_mod(expected, expected, ring->n);
    Poly element = poly_term(ring, a, 0);
    CHECK(gives(IDEMPOTENT, element, element, expected));
}

static void check_pair(Ring *ring, size_t len) {
    Pair pair = draw_pair(ring, len);
    Poly f = pair.f, g = pair.g;
    CHECK(poly_equal(call_ok(MUL, f, g).list.polys[0], poly_mul(f, g)));
    CHECK(gives(CONTENT, f, f, ring_ideal(ring, poly_content(f))));
    inverses[verify_inverse(f)]++;
    factorisations[verify_unit_monic(f)]++;
    divisions[verify_divrem(f, g)]++;
    check_idempotent(ring, draw_element(ring));
    scratch_release();
}

/* Coefficients of n - 1 throughout make every sum of products as large as it can be. */
static void check_largest_product(Ring *ring, size_t len) {
    Poly f = poly_new(ring, len);
    for (size_t i = 0; i < len; i++)
        mpz_set_si(f.c + i, -1);
    f = poly_normalise(f);
    CHECK(poly_equal(call_ok(MUL, f, f).list.polys[0], poly_mul(f, f)));
    scratch_release();
}

int main(void) {
    for (const char *const *name = MODULI; *name; name++) {
        Ring *ring = ring_new(*name);
        for (size_t round = 0; round < 200 / ring->limbs; round++)
            check_pair(ring, 1 + round % 10);
        for (size_t round = 0; round < 12 / ring->limbs; round++)
            check_pair(ring, 80);
        for (size_t power = 2; power <= 1024; power *= 2)
            for (size_t len = power - 1; len <= power + 1; len++)
                check_largest_product(ring, len);
        ring_free(ring);
    }
    check_context("the spread of the input");
    CHECK(inverses[ARTRES_OK] > 100 && inverses[ARTRES_NOT_INVERTIBLE] > 100);
    CHECK(factorisations[ARTRES_OK] > 100 && factorisations[ARTRES_NOT_PRIMITIVE] > 100);
    CHECK(factorisations[ARTRES_NO_MONIC_FACTOR] > 100);
    CHECK(divisions[ARTRES_OK] > 100 && divisions[ARTRES_NOT_PRIMITIVE] > 100);
    return check_summary();
}
