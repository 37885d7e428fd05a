/* The rules for arguments hold for every function over every kind of ring: NULL, misaligned, too
 * long, empty, aliased and unreduced arguments, and a ring of the wrong kind. */
#include <string.h>

#include "support/check.h"
#include "support/digest.h"
#include "support/kinds.h"
#include "support/scratch.h"

enum { LEN = 4 };

static void *misaligned(size_t limbs) { return (char *)scratch(limbs + 8, sizeof(uint64_t)) + 1; }

/* A copy of f with reduced coefficients and the same length, with room after it for any output. */
static uint64_t *reduced(const artres_ring *ring, const uint64_t *f) {
    size_t limbs = artres_ring_limbs(ring);
    uint64_t *copy = scratch((LEN + 3) * limbs, sizeof *copy);
    artres_poly product;
    CHECK(artres_poly_mul(&product, f, LEN, kind_poly(limbs, 1, true), 1, ring) == ARTRES_OK);
    memcpy(copy, product.coeffs, product.len * limbs * sizeof *copy);
    artres_poly_free(&product);
    return copy;
}

/* Calls with some changes to `a`, which starts as a copy of `valid`. */
#define WITH(...) (a = valid, __VA_ARGS__, digest(function, &a, limbs))

static void check_refusals(const Function *function, Arguments valid, size_t limbs) {
    Arguments a;
    bool has_f = function->inputs != ONE_ELEMENT, has_g = has_f && function->inputs != ONE_POLY;
    for (int i = 0; i < 2; i++) {
        void *bad = i ? misaligned(limbs) : NULL;
        artres_status status = i ? ARTRES_MISALIGNED_POINTER : ARTRES_NULL_POINTER;
        for (size_t j = 0; function->outputs[j]; j++)
            CHECK(WITH(a.out[j] = bad).status == status);
        CHECK(WITH(a.f = bad).status == status);
        CHECK(!has_g || WITH(a.g = bad).status == status);
        CHECK(WITH(a.ring = bad).status == status);
        size_t len = i ? ARTRES_MAX_LENGTH + 2 : SIZE_MAX;
        CHECK(!has_f || WITH(a.f_len = len).status == ARTRES_TOO_LONG);
        CHECK(!has_g || WITH(a.g_len = len).status == ARTRES_TOO_LONG);
    }
}

static void check_freedoms(const Function *function, Arguments raw, size_t limbs) {
    const artres_ring *ring = raw.ring;
    Arguments a, valid = ring_arguments(ring, reduced(ring, raw.f), LEN, reduced(ring, raw.g), LEN);
    Digest expected = digest(function, &valid, limbs);
    CHECK(digests_equal(digest(function, &raw, limbs), expected));
    for (size_t i = 0; function->outputs[i]; i++) {
        CHECK(digests_equal(WITH(a.f = a.out[i] = reduced(ring, raw.f)), expected));
        CHECK(digests_equal(WITH(a.g = a.out[i] = reduced(ring, raw.g)), expected));
    }
    expected = WITH(a.f = raw.g);
    CHECK(digests_equal(WITH(a.f = a.g), expected));
    if (function->inputs == ONE_ELEMENT)
        return;
    /* NULL with length 0 is the zero polynomial. Only formal degrees tell that from zeros. */
    const uint64_t *zeros = scratch(LEN * limbs, sizeof *zeros);
    size_t len = function == &FUNCTIONS[FORMAL] ? 0 : LEN;
    expected = WITH(a.f = zeros, a.f_len = len);
    CHECK(digests_equal(WITH(a.f = NULL, a.f_len = 0), expected));
    expected = WITH(a.g = zeros, a.g_len = len);
    CHECK(digests_equal(WITH(a.g = NULL, a.g_len = 0), expected));
    expected = WITH(a.f = a.g = zeros, a.f_len = a.g_len = len);
    CHECK(digests_equal(WITH(a.f = a.g = NULL, a.f_len = a.g_len = 0), expected));
}

static void check_constructors(const Kind *kind, const artres_ring *base, size_t limbs) {
    /* m = t + c is accepted over any ring. It has room for a handle. */
    uint64_t *m = kind_poly(limbs, 2, true);
    artres_ring *ring = NULL;
    artres_poly defining;
    for (int i = 0; i < 2; i++) {
        void *bad = i ? misaligned(limbs) : NULL;
        artres_status status = i ? ARTRES_MISALIGNED_POINTER : ARTRES_NULL_POINTER;
        artres_options options = {.size = sizeof options};
        CHECK(artres_ring_new_quotient(bad, m, 2, base) == status);
        CHECK(artres_ring_new_quotient(&ring, bad, 2, base) == status);
        CHECK(artres_ring_new_quotient(&ring, m, 2, bad) == status);
        CHECK(artres_ring_new_galois(bad, 2, base) == status);
        CHECK(artres_ring_new_galois(&ring, 2, bad) == status);
        CHECK(artres_ring_new_host(&ring, bad) == status);
        CHECK(artres_ring_with_options(bad, &options, base) == status);
        CHECK(artres_ring_with_options(&ring, bad, base) == status);
        CHECK(artres_ring_with_options(&ring, &options, bad) == status);
        CHECK(artres_ring_defining_poly(bad, base) == status);
        CHECK(artres_ring_defining_poly(&defining, bad) == status);
        CHECK(artres_ring_limbs(bad) == 0);
    }
    CHECK(artres_ring_new_quotient(&ring, NULL, 0, base) == ARTRES_CONSTANT_MODULUS);
    if (kind != &KINDS[0])
        CHECK(artres_ring_new_galois(&ring, 2, base) == ARTRES_NOT_PRIME_POWER);
    CHECK(ring == NULL);

    artres_poly expected;
    CHECK(artres_poly_mul(&expected, m, 2, m + limbs, 1, base) == ARTRES_OK);
    CHECK(artres_ring_new_quotient((artres_ring **)m, m, 2, base) == ARTRES_OK);
    memcpy(&ring, m, sizeof ring);
    CHECK(artres_ring_defining_poly(&defining, ring) == ARTRES_OK && defining.len == 2);
    CHECK(memcmp(defining.coeffs, expected.coeffs, 2 * limbs * sizeof *m) == 0);
    artres_poly_free(&defining), artres_poly_free(&expected), artres_ring_free(ring);
}

int main(void) {
    for (const Kind *kind = KINDS; kind < KINDS + KIND_COUNT; kind++) {
        artres_ring *ring;
        check_context("%s", kind->name);
        CHECK(kind_new(&ring, kind, NULL) == ARTRES_OK);
        size_t limbs = artres_ring_limbs(ring);
        check_constructors(kind, ring, limbs);
        const Function *function;
        for (size_t i = 0; (function = ring_function(i)); i++) {
            check_context("%s over %s", function->name, kind->name);
            Arguments raw = ring_arguments(ring, kind_poly(limbs, LEN, false), LEN,
                                           kind_poly(limbs, LEN, true), LEN);
            check_refusals(function, raw, limbs);
            check_freedoms(function, raw, limbs);
            bool is_wrong_kind = strstr(function->name, "padic") && !kind->is_local;
            CHECK((digest(function, &raw, limbs).status == ARTRES_NOT_LOCAL) == is_wrong_kind);
            scratch_release();
        }
        artres_ring_free(ring);
        artres_release_caches();
    }
    return check_summary();
}
