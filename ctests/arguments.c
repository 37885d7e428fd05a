/* The freedoms that every function gives its caller: unreduced input, high zero coefficients, and
 * arguments that overlap. */
#include <string.h>

#include "support/call.h"
#include "support/check.h"
#include "support/draw.h"
#include "support/scratch.h"

/* Adds to each of `len` coefficients a multiple of n that still fits, often the largest. */
static Poly unreduced(Poly f, size_t len) {
    const Ring *ring = f.ring;
    mpz_ptr multiple = integer(0);
    f = poly_resize(f, len);
    for (size_t i = 0; i < len; i++) {
        mpz_ui_pow_ui(multiple, 2, 64 * ring->limbs);
        mpz_sub_ui(multiple, multiple, 1);
        mpz_sub(multiple, multiple, f.c + i);
        mpz_fdiv_q(multiple, multiple, ring->n);
        mpz_fdiv_q_2exp(multiple, multiple, draw_below(2) ? 0 : draw_below(64));
        mpz_addmul(f.c + i, multiple, ring->n);
    }
    return f;
}

static void check_unreduced(FunctionId id, Poly f, Poly g, Answer expected) {
    size_t padding = id == FORMAL ? 0 : 2;
    Poly raw_f = unreduced(f, f.len + padding), raw_g = unreduced(g, g.len + padding);
    Arguments arguments = prepare(id, raw_f, raw_g);
    CHECK(answers_equal(call_with(id, f.ring, &arguments), expected));
    if (FUNCTIONS[id].inputs != ONE_ELEMENT)
        CHECK(poly_equal(poly_from_words(f.ring, arguments.f, raw_f.len), raw_f));
    CHECK(poly_equal(poly_from_words(f.ring, arguments.g, raw_g.len), raw_g));
}

/* Moves an input to the front of a buffer that has room for any output too. */
static void *widen(const uint64_t **input, size_t words, const Ring *ring) {
    uint64_t *buffer = scratch(words + ring->limbs + sizeof(artres_int), sizeof(uint64_t));
    if (words > 0)
        memcpy(buffer, *input, words * sizeof(uint64_t));
    *input = buffer;
    return buffer;
}

static void check_outputs_on_inputs(FunctionId id, Poly f, Poly g, Answer expected) {
    Ring *ring = f.ring;
    for (size_t i = 0; FUNCTIONS[id].outputs[i]; i++) {
        Arguments on_f = prepare(id, f, g), on_g = prepare(id, f, g), on_n = prepare(id, f, g);
        on_f.out[i] = widen(&on_f.f, on_f.f_len * ring->limbs, ring);
        on_g.out[i] = widen(&on_g.g, on_g.g_len * ring->limbs, ring);
        on_n.out[i] = widen(&on_n.n, ring->limbs, ring);
        CHECK(answers_equal(call_with(id, ring, &on_f), expected));
        CHECK(answers_equal(call_with(id, ring, &on_g), expected));
        CHECK(answers_equal(call_with(id, ring, &on_n), expected));
    }
}

static void check_one_array_for_both(FunctionId id, Poly f) {
    Answer expected = call(id, f, f);
    Arguments arguments = prepare(id, f, f);
    arguments.g = arguments.f;
    CHECK(answers_equal(call_with(id, f.ring, &arguments), expected));
}

/* p = p^2, through the struct that holds p. The caller keeps the old coefficients to free them. */
static void check_square_in_place(Poly f) {
    const artres_ring *handle = f.ring->handle;
    const uint64_t *words = poly_to_words(f);
    artres_poly p;
    CHECK(artres_poly_mul(&p, words, f.len, words, f.len, handle) == ARTRES_OK);
    artres_poly old = p;
    CHECK(artres_poly_mul(&p, p.coeffs, p.len, p.coeffs, p.len, handle) == ARTRES_OK);
    Poly square = poly_mul(f, f);
    CHECK(poly_equal(poly_from_words(f.ring, old.coeffs, old.len), square));
    CHECK(poly_equal(poly_from_words(f.ring, p.coeffs, p.len), poly_mul(square, square)));
    artres_poly_free(&old);
    artres_poly_free(&p);
}

static void check_pair(Poly f, Poly g) {
    for (FunctionId id = 0; id < FUNCTION_COUNT; id++) {
        if (!accepts(id, f.ring))
            continue;
        Answer expected = call(id, f, g);
        check_unreduced(id, f, g, expected);
        check_outputs_on_inputs(id, f, g, expected);
        check_one_array_for_both(id, f);
    }
    check_square_in_place(f);
    scratch_release();
}

int main(void) {
    for (const char *const *name = MODULI; *name; name++) {
        Ring *ring = ring_new(*name);
        /* Every function succeeds on a unit and a monic polynomial. */
        Poly unit = draw_unit_poly(ring, 2);
        check_pair(unit, draw_monic(ring, 3));
        for (size_t len = 1; len <= 1 + 20 / ring->limbs; len += 1 + len / 3) {
            Pair pair = draw_pair(ring, len);
            check_pair(pair.f, pair.g);
        }
        ring_free(ring);
    }
    return check_summary();
}
