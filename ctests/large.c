/* Degrees at which the half-gcd recurses and products use transforms, checked by planted answers
 * and identities. Run it once for each ARTRES_VECTOR_LEVEL. */
#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/check.h"
#include "support/draw.h"
#include "support/planted.h"
#include "support/scratch.h"
#include "support/verify.h"

/* Up to here the costlier checks run too. */
enum { MEDIUM_DEGREE = 700 };

static bool cpu_has(const char *level) {
#ifdef __x86_64__
    bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                __builtin_cpu_supports("bmi2");
    if (strcmp(level, "avx2") == 0)
        return avx2;
    if (strcmp(level, "avx512ifma") == 0)
        return avx2 && __builtin_cpu_supports("avx512ifma") && __builtin_cpu_supports("avx512vl");
#elif defined __AARCH64EL__
    if (strcmp(level, "neon") == 0)
        return true;
#endif
    return strcmp(level, "portable") == 0;
}

static void check_level(void) {
    const char *wanted = getenv("ARTRES_VECTOR_LEVEL"), *level = artres_vector_level();
    check_context("the library chose the vector level %s", level);
    CHECK(cpu_has(level));
    if (wanted && cpu_has(wanted))
        CHECK(strcmp(level, wanted) == 0);
}

/* The inverse of g modulo a monic f. The library's quotient is the witness that it is one. */
static void check_invmod(Poly g, Poly f, bool is_invertible) {
    Answer answer = call(INVMOD, g, f);
    CHECK(answer.status == (is_invertible ? ARTRES_OK : ARTRES_NOT_INVERTIBLE));
    if (!is_invertible)
        return;
    Poly inverse = answer.list.polys[0];
    Poly multiple = poly_sub(poly_mul(inverse, g), poly_one(f.ring));
    CHECK(poly_is_below(inverse, f));
    CHECK(poly_equal(poly_mul(call_ok(DIVREM, multiple, f).list.polys[0], f), multiple));
}

static void check_planted(Ring *ring, size_t degree, bool coprime) {
    Planted planted = plant(ring, degree, coprime);
    Poly f = planted.f, g = planted.g;
    verify_resultant(f, g, planted.resultant);
    verify_ideal(f, g, planted.ideal);
    check_invmod(g, f, lattice_contains_one(planted.ideal));
    if (degree > MEDIUM_DEGREE)
        return;
    /* The same ideal, from generators that lead with nilpotents if the ring has any. */
    verify_ideal(poly_mul(f, draw_unit_poly(ring, 4)), g, planted.ideal);
    ring_configure(ring, ARTRES_ALGORITHM_EUCLID, 0);
    CHECK(gives(RESULTANT, f, g, planted.resultant));
    verify_bezout(BEZOUT, f, g, lattice_constants(planted.ideal));
    ring_configure(ring, ARTRES_ALGORITHM_DEFAULT, 0);
}

/* disc(f) = ±res(f, f') for a monic f, and disc(f l) = disc(f) res(f, l)^2 for a linear l. */
static void check_discriminant(Ring *ring, size_t degree) {
    Poly f = draw_monic(ring, degree), derivative = poly_new(ring, degree);
    for (size_t i = 1; i <= degree; i++)
        mpz_mul_ui(derivative.c + i - 1, f.c + i, i);
    mpz_ptr disc = call_ok(RESULTANT, f, poly_normalise(derivative)).number;
    mpz_mul_si(disc, disc, degree % 4 < 2 ? 1 : -1);
    mpz_mod(disc, disc, ring->n);
    CHECK(gives(DISCRIMINANT, f, f, disc));

    /* The product's leading coefficient z may be a zero divisor, but must not vanish. */
    mpz_ptr z = draw_element(ring);
    while (mpz_sgn(z) == 0)
        z = draw_element(ring);
    Poly linear = poly_add(poly_term(ring, z, 1), poly_one(ring));
    mpz_ptr value = call_ok(RESULTANT, f, linear).number;
    mpz_mul(disc, disc, value);
    mpz_mul(disc, disc, value);
    mpz_mod(disc, disc, ring->n);
    CHECK(gives(DISCRIMINANT, poly_mul(f, linear), f, disc));
}

static void check_common_factor(Ring *ring, size_t degree) {
    Planted planted = plant(ring, degree / 2, true);
    Poly common = draw_monic(ring, degree / 2);
    Poly f = poly_mul(planted.f, common), g = poly_mul(planted.g, common);
    CHECK(gives(RESULTANT, f, g, integer(0)));
    Poly *outputs = call_ok(XGCD, f, g).list.polys;
    CHECK(poly_equal(outputs[0], common));
    CHECK(poly_equal(poly_combine(outputs[1], f, outputs[2], g), common));
}

/* Modulo nilpotents f is x^degree and g is a constant: one gap as long as the input. */
static void check_eisenstein(Ring *ring, size_t degree) {
    Poly f = poly_scale(draw_dense(ring, degree), ring->radical);
    f = poly_add(f, poly_term(ring, integer(1), degree));
    Poly first = draw_unit_poly(ring, degree / 2), second = draw_unit_poly(ring, degree / 2);
    mpz_ptr res = call_ok(RESULTANT, f, first).number;
    mpz_mul(res, res, call_ok(RESULTANT, f, second).number);
    mpz_mod(res, res, ring->n);
    CHECK(ring_is_unit(ring, res));
    verify_resultant(f, poly_mul(first, second), res);
    verify_bezout(BEZOUT, f, poly_mul(first, second), integer(1));
}

static void check_toolkit(Ring *ring, size_t degree) {
    Poly f = draw_dense(ring, 2 * degree), monic = draw_monic(ring, degree);
    Poly unit = draw_unit_poly(ring, 9);
    CHECK(poly_equal(call_ok(MUL, f, monic).list.polys[0], poly_mul(f, monic)));
    CHECK(verify_unit_monic(poly_mul(unit, monic)) == ARTRES_OK);
    CHECK(verify_divrem(f, poly_mul(unit, monic)) == ARTRES_OK);
    CHECK(verify_inverse(unit) == ARTRES_OK);
}

/* Kernels that compute in floating point must neither depend on the host's mode nor change it. */
static void check_rounding_upward(Ring *ring, size_t degree) {
    Planted planted = plant(ring, degree, true);
    CHECK(fesetround(FE_UPWARD) == 0);
    verify_resultant(planted.f, planted.g, planted.resultant);
    CHECK(gives(MPN_RESULTANT, planted.f, planted.g, planted.resultant));
    ring_configure(ring, ARTRES_ALGORITHM_DEFAULT, 2);
    CHECK(gives(RESULTANT, planted.f, planted.g, planted.resultant));
    /* fegetround may read only the x87 unit, so a sum shows the mode of the vector unit. */
    volatile double one = 1, tiny = 0x1p-100, sum = one + tiny;
    CHECK(fegetround() == FE_UPWARD && sum > 1);
    CHECK(fesetround(FE_TONEAREST) == 0);
}

static const struct {
    const char *modulus;
    size_t degree;
} SIZES[] = {
    {"p30", 2048},  {"p50", 1025},  {"p64", 4097},          {"2^63", 2047},
    {"3^40", 3000}, {"p128", 1100}, {"2^10*3^7*5^5", 1200}, {"p20^2*q20", 1500},
    {"2^255", 520}, {"3^41", 600},  {"p64^3*q40^2", 450},   {"p512*q511", 260},
};

int main(void) {
    check_level();
    for (size_t i = 0; i < COUNT(SIZES); i++) {
        Ring *ring = ring_new(SIZES[i].modulus);
        size_t degree = SIZES[i].degree;
        for (size_t part = degree; part >= 8; part /= 3)
            check_planted(ring, part, draw_below(2));
        scratch_release();
        check_discriminant(ring, degree / 2);
        check_common_factor(ring, degree);
        check_eisenstein(ring, degree / 2);
        check_toolkit(ring, degree / 2);
        check_rounding_upward(ring, degree / 2 + 1);
        scratch_release();
        ring_free(ring);
    }
    return check_summary();
}
