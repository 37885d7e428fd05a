#include "draw.h"

#include <stdlib.h>

#include "scratch.h"

static gmp_randstate_t *generator(void) {
    static gmp_randstate_t state;
    static bool is_seeded;
    if (!is_seeded) {
        const char *seed = getenv("ARTRES_TEST_SEED");
        gmp_randinit_mt(state);
        gmp_randseed_ui(state, seed ? strtoul(seed, NULL, 10) : 1);
        is_seeded = true;
    }
    return &state;
}

size_t draw_below(size_t bound) { return gmp_urandomm_ui(*generator(), bound); }

mpz_ptr draw_uniform(const Ring *ring) {
    mpz_ptr a = integer(0);
    mpz_urandomm(a, *generator(), ring->n);
    return a;
}

mpz_ptr draw_unit(const Ring *ring) {
    mpz_ptr a = draw_uniform(ring);
    while (!ring_is_unit(ring, a))
        a = draw_uniform(ring);
    return a;
}

mpz_ptr draw_nilpotent(const Ring *ring) {
    mpz_ptr a = draw_uniform(ring);
    mpz_mul(a, a, ring->radical);
    mpz_mod(a, a, ring->n);
    return a;
}

mpz_ptr draw_element(const Ring *ring) {
    mpz_ptr a = draw_unit(ring), power = integer(0);
    for (const LocalFactor *local = ring->local; local < ring->local + ring->primes; local++) {
        unsigned long valuations[] = {0, 0, 1, 1 + draw_below(local->exponent)};
        mpz_pow_ui(power, local->prime, valuations[draw_below(4)]);
        mpz_mul(a, a, power);
    }
    mpz_mod(a, a, ring->n);
    return a;
}

/* 0, 1 or -1: the extremes of a kernel's bounds. */
static mpz_ptr draw_extreme(const Ring *ring) {
    mpz_ptr a = integer((long)draw_below(3) - 1);
    mpz_mod(a, a, ring->n);
    return a;
}

static Poly draw_each(Ring *ring, size_t len, mpz_ptr (*draw)(const Ring *)) {
    Poly f = poly_new(ring, len);
    for (size_t i = 0; i < len; i++)
        mpz_swap(f.c + i, draw(ring));
    return poly_normalise(f);
}

Poly draw_dense(Ring *ring, size_t len) { return draw_each(ring, len, draw_uniform); }

Poly draw_monic(Ring *ring, size_t degree) {
    return poly_add(draw_dense(ring, degree), poly_term(ring, integer(1), degree));
}

Poly draw_unit_poly(Ring *ring, size_t len) {
    Poly nilpotent = draw_each(ring, len, draw_nilpotent);
    return poly_add(nilpotent, poly_term(ring, draw_unit(ring), 0));
}

static Poly draw_sparse(Ring *ring, size_t len) {
    Poly f = poly_term(ring, draw_element(ring), len - 1);
    for (int terms = 0; terms < 2; terms++) {
        size_t degree = draw_below(len);
        f = poly_add(f, poly_term(ring, draw_element(ring), degree));
    }
    return f;
}

/* A run of leading coefficients that are all multiples of one element. */
static Poly draw_with_gap(Ring *ring, size_t len, mpz_srcptr element) {
    Poly top = poly_scale(draw_dense(ring, len), element);
    return poly_add(top, draw_dense(ring, draw_below(len + 1)));
}

Poly draw_poly(Ring *ring, size_t len) {
    if (len == 0)
        return poly_new(ring, 0);
    switch (draw_below(10)) {
    case 0:
        return draw_dense(ring, len);
    case 1:
        return draw_monic(ring, len - 1);
    case 2:
        return poly_add(draw_each(ring, len - 1, draw_element),
                        poly_term(ring, integer(1), len - 1));
    case 3:
        return draw_each(ring, len, draw_extreme);
    case 4:
        return draw_sparse(ring, len);
    case 5:
        return draw_unit_poly(ring, len);
    case 6:
        return draw_with_gap(ring, len, draw_nilpotent(ring));
    case 7:
        return draw_with_gap(ring, len, draw_element(ring));
    case 8: {
        mpz_ptr content = draw_element(ring);
        return poly_scale(draw_poly(ring, len), content);
    }
    default:
        return draw_each(ring, len, draw_element);
    }
}

/* A length up to `len`, which is seldom 0 and favours the long. */
static size_t draw_len(size_t len) {
    size_t first = draw_below(len + 1), second = draw_below(len + 1);
    return first > second ? first : second;
}

static Pair draw_unrelated(Ring *ring, size_t len) {
    Poly f = draw_poly(ring, draw_len(len));
    return (Pair){f, draw_poly(ring, draw_len(len))};
}

static Pair draw_with_common_factor(Ring *ring, size_t len) {
    size_t degree = draw_below(len);
    Poly common = draw_poly(ring, degree + 1);
    Pair pair = draw_unrelated(ring, len - degree);
    return (Pair){poly_mul(common, pair.f), poly_mul(common, pair.g)};
}

/* Runs Euclid's algorithm backwards, so that the awkward remainders come late. */
static Pair draw_with_late_trouble(Ring *ring, size_t len) {
    Pair pair = draw_unrelated(ring, 1 + draw_below(len));
    for (size_t steps = 0; steps < len && pair.f.len < len; steps++) {
        size_t degree = draw_below(4) ? 1 : 1 + draw_below(len - pair.f.len);
        pair = (Pair){poly_add(poly_mul(draw_monic(ring, degree), pair.f), pair.g), pair.f};
    }
    return draw_below(2) ? pair : (Pair){pair.g, pair.f};
}

Pair draw_pair(Ring *ring, size_t len) {
    switch (draw_below(6)) {
    case 0:
        return draw_with_common_factor(ring, len);
    case 1: {
        /* The factor is common only modulo a divisor of n. */
        Pair pair = draw_with_common_factor(ring, len);
        mpz_ptr divisor = draw_element(ring);
        pair.g = poly_add(pair.g, poly_scale(draw_dense(ring, draw_len(len)), divisor));
        return pair;
    }
    case 2:
        return draw_with_late_trouble(ring, len);
    default:
        return draw_unrelated(ring, len);
    }
}
