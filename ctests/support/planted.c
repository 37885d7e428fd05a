/* A step (a, b) -> (q a + b, a), with a and q monic and deg b < deg a, keeps the ideal and changes
 * the resultant by a known sign. So does a product of g with a unit of R[x], by a known unit. */
#include "planted.h"

#include "draw.h"
#include "scratch.h"
#include "sylvester.h"

enum { SEED_DEGREE = 4 };

typedef struct {
    Poly a, b, c, d;
} Matrix;

/* The product of the steps with these quotients. The first is applied first. */
static Matrix multiply_steps(const Poly *quotients, size_t count) {
    Ring *ring = quotients->ring;
    if (count == 1)
        return (Matrix){quotients[0], poly_one(ring), poly_one(ring), poly_new(ring, 0)};
    Matrix right = multiply_steps(quotients, count / 2);
    Matrix left = multiply_steps(quotients + count / 2, count - count / 2);
    return (Matrix){poly_combine(left.a, right.a, left.b, right.c),
                    poly_combine(left.a, right.b, left.b, right.d),
                    poly_combine(left.c, right.a, left.d, right.c),
                    poly_combine(left.c, right.b, left.d, right.d)};
}

static size_t draw_gap(size_t degree) {
    if (draw_below(degree / 4) == 0)
        return 1 + draw_below(degree / 4);
    return draw_below(4) ? 1 : 1 + draw_below(draw_below(8) ? 4 : 20);
}

/* Takes steps from the seed up to the degree, and negates `resultant` as they demand. */
static Pair grow(Pair seed, size_t degree, mpz_ptr resultant) {
    Poly *quotients = scratch(degree, sizeof(Poly));
    size_t count = 0;
    for (size_t reached = SEED_DEGREE; reached < degree;) {
        size_t next = reached + draw_gap(degree);
        next = next < degree ? next : degree;
        quotients[count++] = draw_monic(seed.f.ring, next - reached);
        if (reached * next % 2)
            mpz_neg(resultant, resultant);
        reached = next;
    }
    Matrix m = multiply_steps(quotients, count);
    return (Pair){poly_combine(m.a, seed.f, m.b, seed.g), poly_combine(m.c, seed.f, m.d, seed.g)};
}

/* Multiplies g by 1 - e x for a nilpotent e, which fills the gaps with nilpotent coefficients. The
 * resultant gains the value at e of f's reciprocal. */
static void disguise(Planted *planted) {
    Ring *ring = planted->f.ring;
    mpz_ptr e = draw_nilpotent(ring), value = integer(0);
    planted->g = poly_mul(planted->g, poly_sub(poly_one(ring), poly_term(ring, e, 1)));
    for (size_t i = 0; i < planted->f.len; i++) {
        mpz_mul(value, value, e);
        mpz_add(value, value, planted->f.c + i);
        mpz_mod(value, value, ring->n);
    }
    mpz_mul(planted->resultant, planted->resultant, value);
    mpz_mod(planted->resultant, planted->resultant, ring->n);
}

static Pair draw_seed(Ring *ring, bool coprime) {
    for (;;) {
        Pair seed = draw_pair(ring, SEED_DEGREE + 1);
        if (seed.f.len != SEED_DEGREE + 1 || mpz_cmp_ui(seed.f.c + SEED_DEGREE, 1) != 0 ||
            seed.g.len > SEED_DEGREE)
            continue;
        mpz_ptr res = sylvester_resultant(seed.f, seed.g);
        bool is_field = ring->primes == 1 && ring->local->exponent == 1;
        if (mpz_sgn(res) != 0 && ring_is_unit(ring, res) == (coprime || is_field))
            return seed;
    }
}

Planted plant(Ring *ring, size_t degree, bool coprime) {
    Pair seed = draw_seed(ring, coprime);
    Planted planted = {poly_new(ring, 0), poly_new(ring, 0), integer(0),
                       lattice_of(seed.f, seed.g)};
    for (const LocalFactor *local = ring->local; local < ring->local + ring->primes; local++) {
        mpz_ptr res = sylvester_resultant(seed.f, seed.g);
        Pair pair = grow(seed, degree, res);
        planted.f = poly_add(planted.f, poly_scale(pair.f, local->idempotent));
        planted.g = poly_add(planted.g, poly_scale(pair.g, local->idempotent));
        mpz_addmul(planted.resultant, res, local->idempotent);
    }
    for (int times = 0; times < 3; times++)
        disguise(&planted);
    return planted;
}
