/* The progress callback comes on the caller's thread, changes no result, and can cancel. */
#include <string.h>

#include "support/call.h"
#include "support/check.h"
#include "support/digest.h"
#include "support/draw.h"
#include "support/kinds.h"
#include "support/listener.h"
#include "support/scratch.h"

static artres_status call_watched(FunctionId id, Arguments arguments, artres_options options) {
    artres_ring *handle;
    CHECK(artres_ring_with_options(&handle, &options, arguments.ring) == ARTRES_OK);
    arguments.ring = handle;
    artres_status status = FUNCTIONS[id].invoke(&arguments);
    artres_ring_free(handle);
    return status;
}

/* Arguments of this length. They are words of no pattern, and f is monic. */
static Arguments long_arguments(FunctionId id, Ring *ring, size_t len) {
    Arguments arguments = prepare(id, poly_one(ring), poly_one(ring));
    uint64_t *words = scratch(2 * len * ring->limbs, sizeof(uint64_t));
    for (size_t i = 0; i < (2 * len - 1) * ring->limbs; i++)
        words[i] = draw_below(SIZE_MAX) / 3;
    words[(2 * len - 1) * ring->limbs] = 1;
    arguments.g = words;
    arguments.f = words + len * ring->limbs;
    arguments.f_len = arguments.g_len = len;
    return arguments;
}

/* Each job would take a hundred times as long as three callbacks do, or more. */
static void check_cancelling(Ring *ring, uint32_t algorithm, size_t len) {
    const FunctionId functions[] = {RESULTANT, BEZOUT};
    for (uint32_t threads = 1; threads <= 2; threads++) {
        FunctionId id = functions[draw_below(COUNT(functions))];
        Arguments arguments = long_arguments(id, ring, len);
        uint64_t before = *(uint64_t *)arguments.out[0];
        Listener listener;
        artres_options options = listening(&listener, 1 + draw_below(3), threads);
        options.algorithm = algorithm;
        CHECK(call_watched(id, arguments, options) == ARTRES_CANCELLED);
        CHECK(listener.calls == listener.cancel_at);
        CHECK(*(uint64_t *)arguments.out[0] == before);
        scratch_release();
    }
}

/* The input grows until the call is long enough to be heard from in its second half. */
static void check_watching(Ring *ring, uint32_t threads) {
    Listener listener = {0};
    for (size_t len = 1000; listener.fraction < 0.5; len *= 2) {
        CHECK(len < 10000000);
        Arguments arguments = long_arguments(RESULTANT, ring, len);
        size_t size = ring->limbs * sizeof(uint64_t);
        CHECK(FUNCTIONS[RESULTANT].invoke(&arguments) == ARTRES_OK);
        void *expected = memcpy(scratch(size, 1), arguments.out[0], size);
        memset(arguments.out[0], 0, size);
        CHECK(call_watched(RESULTANT, arguments, listening(&listener, 0, threads)) == ARTRES_OK);
        CHECK(memcmp(expected, arguments.out[0], size) == 0);
        scratch_release();
    }
}

/* The ring gets the callback from its base, and gives the same answers after a cancelled call. */
static void check_kind(const Kind *kind, uint32_t threads) {
    const char *names[] = {"artres_resultant", "artres_xgcd", "artres_charpoly",
                           "artres_resultant_multivariate", "artres_discriminant_multivariate"};
    Listener listener;
    artres_options options = listening(&listener, 0, threads);
    artres_ring *ring;
    CHECK(kind_new(&ring, kind, &options) == ARTRES_OK);
    size_t limbs = artres_ring_limbs(ring);
    const Function *function;
    for (size_t i = 0; (function = ring_function(i)); i++) {
        for (size_t j = 0; j < COUNT(names); j++) {
            if (strcmp(function->name, names[j]) != 0)
                continue;
            check_context("%s over %s", function->name, kind->name);
            size_t len = j < 2 ? 400000 : j == 2 ? 40000 : 1000;
            uint64_t *f = kind_poly(limbs, len, false), *g = kind_poly(limbs, len, true);
            Arguments brief = ring_arguments(ring, f, 4, g + (len - 4) * limbs, 4);
            Arguments lengthy = ring_arguments(ring, f, len, g, len);
            listener.fraction = 0;
            Digest expected = digest(function, &brief, limbs);
            listening(&listener, 1, threads);
            CHECK(digest(function, &lengthy, limbs).status == ARTRES_CANCELLED &&
                  listener.calls == 1);
            listener.fraction = 0;
            CHECK(digests_equal(digest(function, &brief, limbs), expected));
            scratch_release();
        }
    }
    artres_ring_free(ring);
}

/* Each would take seconds: a search for an irreducible polynomial, and a discriminant. */
static void check_constructors(void) {
    Listener listener;
    artres_options options = listening(&listener, 1, 1);
    artres_ring *ring = NULL, *base;
    Kind field = {.n = {UINT64_MAX, INT64_MAX}, .n_limbs = 2, .galois_degree = 512};
    check_context("a constructor");
    CHECK(kind_new(&ring, &field, &options) == ARTRES_CANCELLED && listener.calls == 1);
    listening(&listener, 1, 1);
    CHECK(kind_new(&base, &(Kind){.n_limbs = 0}, &options) == ARTRES_OK);
    CHECK(artres_ring_new_quotient(&ring, kind_poly(2, 8000, true), 8000, base) ==
          ARTRES_CANCELLED);
    CHECK(ring == NULL && listener.calls == 1);
    artres_ring_free(base);
    scratch_release();
}

int main(void) {
    for (size_t i = 0; i < KIND_COUNT; i++)
        check_kind(&KINDS[i], 1 + i % 2);
    check_constructors();
    const char *moduli[] = {"p60", "p12^3*q13^2", "p512*q511", "3^6000"};
    for (size_t i = 0; i < COUNT(moduli); i++) {
        Ring *ring = ring_new(moduli[i]);
        check_cancelling(ring, ARTRES_ALGORITHM_DEFAULT, 2000000 / ring->limbs);
        check_cancelling(ring, ARTRES_ALGORITHM_EUCLID, 500000 / ring->limbs);
        check_cancelling(ring, ARTRES_ALGORITHM_MATRIX, ring->limbs == 1 ? 2000 : 400);
        if (i < 3)
            check_watching(ring, 1 + i % 2);
        ring_free(ring);
    }
    return check_summary();
}
