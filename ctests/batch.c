/* Many resultants in one call. */
#include <string.h>

#include "support/check.h"
#include "support/draw.h"
#include "support/scratch.h"
#include "support/sylvester.h"
#include "support/verify.h"

/* Enough input for a call to start its threads. */
enum { BATCH_WORDS = 5000 };

typedef struct {
    artres_pair *pairs;
    size_t count;
    /* The resultants, as the coefficients of a polynomial. */
    Poly expected;
} Batch;

static Batch draw_batch(Ring *ring) {
    Batch batch = {scratch(BATCH_WORDS, sizeof(artres_pair)), 0, poly_new(ring, BATCH_WORDS)};
    for (size_t words = 0; words < BATCH_WORDS && batch.count < BATCH_WORDS; batch.count++) {
        Pair pair = draw_pair(ring, 7);
        mpz_set(batch.expected.c + batch.count, sylvester_resultant(pair.f, pair.g));
        Poly f = poly_resize(pair.f, pair.f.len + draw_below(2)), g = pair.g;
        batch.pairs[batch.count] = (artres_pair){poly_to_words(f), f.len, poly_to_words(g), g.len};
        words += (f.len + g.len) * ring->limbs;
    }
    batch.expected.len = batch.count;
    return batch;
}

static void check_results(Ring *ring, Batch batch, uint64_t *res) {
    check_context("a batch modulo %s, algorithm %u, threads %u", ring->name, ring->algorithm,
                  ring->threads);
    unsigned long reports = ring->reports;
    CHECK(artres_resultant_batch(res, batch.pairs, batch.count, ring->handle) == ARTRES_OK);
    CHECK(poly_equal(poly_from_words(ring, res, batch.count), batch.expected));
    CHECK(ring->reports == reports + 1);
}

static uint64_t *new_output(Ring *ring, Batch batch) {
    return poly_to_words(poly_resize(draw_dense(ring, batch.count), batch.count));
}

/* The output covers the first polynomial of the last pair, which is read last. */
static void check_overlap(Ring *ring, Batch batch) {
    uint64_t *res = new_output(ring, batch);
    artres_pair *last = &batch.pairs[batch.count - 1];
    last->f = memcpy(res, last->f, last->f_len * ring->limbs * sizeof(uint64_t));
    check_results(ring, batch, res);
}

static void check_refusals(Ring *ring, Batch batch) {
    uint64_t *res = new_output(ring, batch);
    Poly before = poly_from_words(ring, res, batch.count);
    const artres_ring *handle = ring->handle;
    const artres_pair *misaligned = (const void *)((const char *)batch.pairs + 1);
    CHECK(artres_resultant_batch(NULL, NULL, 0, handle) == ARTRES_OK);
    CHECK(artres_resultant_batch(res, batch.pairs, 0, handle) == ARTRES_OK);
    CHECK(artres_resultant_batch(res, NULL, 1, handle) == ARTRES_NULL_POINTER);
    CHECK(artres_resultant_batch(res, misaligned, 1, handle) == ARTRES_MISALIGNED_POINTER);
    CHECK(artres_resultant_batch(res, batch.pairs, ARTRES_MAX_LENGTH + 1, handle) ==
          ARTRES_TOO_LONG);
    batch.pairs[batch.count - 1] = (artres_pair){res, 1, NULL, 1};
    CHECK(artres_resultant_batch(res, batch.pairs, batch.count, handle) == ARTRES_NULL_POINTER);
    CHECK(poly_equal(poly_from_words(ring, res, batch.count), before));
}

int main(void) {
    const char *moduli[] = {"1", "2^2*3", "p60", "3^40", "p20^2*q20", "2^255", "p64^3*q40^2"};
    const uint32_t threads[] = {1, 2, 5};
    for (size_t i = 0; i < COUNT(moduli); i++) {
        Ring *ring = ring_new(moduli[i]);
        Batch batch = draw_batch(ring);
        FOR_EACH_ALGORITHM(ring) {
            for (size_t j = 0; j < COUNT(threads); j++) {
                ring_configure(ring, algorithm, threads[j]);
                check_results(ring, batch, new_output(ring, batch));
            }
        }
        ring_configure(ring, ARTRES_ALGORITHM_DEFAULT, 0);
        check_overlap(ring, batch);
        check_refusals(ring, batch);
        scratch_release();
        ring_free(ring);
    }
    return check_summary();
}
