/* Resultants and discriminants, by each algorithm, against the Sylvester determinant over Z. */
#include "support/check.h"
#include "support/draw.h"
#include "support/scratch.h"
#include "support/sylvester.h"
#include "support/verify.h"

static unsigned long zero, unit, zero_divisor;

static void check_pair(Ring *ring, size_t len) {
    Pair pair = draw_pair(ring, len);
    Poly f = pair.f, g = pair.g;
    Poly padded_f = poly_resize(f, f.len + draw_below(3));
    Poly padded_g = poly_resize(g, g.len + draw_below(4) / 3);
    mpz_ptr res = sylvester_resultant(f, g), formal = sylvester_resultant(padded_f, padded_g);
    mpz_ptr disc = sylvester_discriminant(f);
    FOR_EACH_ALGORITHM(ring) {
        verify_resultant(f, g, res);
        CHECK(gives(FORMAL, f, g, res));
        CHECK(gives(FORMAL, padded_f, padded_g, formal));
        CHECK(gives(DISCRIMINANT, f, f, disc));
    }
    ++*(mpz_sgn(res) == 0 ? &zero : ring_is_unit(ring, res) ? &unit : &zero_divisor);
    scratch_release();
}

int main(void) {
    for (const char *const *name = MODULI; *name; name++) {
        Ring *ring = ring_new(*name);
        for (size_t round = 0; round < 240 / ring->limbs; round++)
            check_pair(ring, 1 + round % 8);
        /* Long enough for vectors, and for gaps that the base case does not take. */
        for (size_t round = 0; round < 6 / ring->limbs; round++)
            check_pair(ring, 22);
        ring_free(ring);
    }
    check_context("the spread of the input");
    CHECK(zero > 500 && unit > 500 && zero_divisor > 500);
    return check_summary();
}
