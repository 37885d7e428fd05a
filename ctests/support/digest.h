/* Calls over any ring, with the outputs boiled down to a number that can be compared. */
#ifndef DIGEST_H
#define DIGEST_H

#include <stdbool.h>

#include "functions.h"

typedef struct {
    artres_status status;
    uint64_t hash;
} Digest;

bool digests_equal(Digest a, Digest b);

/* Function i of those that compute on a ring's handle, and NULL after the last. Those in several
 * variables read a polynomial as rows of two coefficients. */
const Function *ring_function(size_t i);

/* Valid arguments, with uninitialised outputs. */
Arguments ring_arguments(const artres_ring *ring, const uint64_t *f, size_t f_len,
                         const uint64_t *g, size_t g_len);

/* Makes the call, and frees its outputs. They must be untouched if it fails. */
Digest digest(const Function *function, const Arguments *arguments, size_t limbs);

/* Makes Q[x]/(x^degree + 12), asks each question of an ideal that meets the index, and frees it. */
Digest digest_number_field(size_t degree, const artres_options *options);

#endif
