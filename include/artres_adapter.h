/* What artres_gmp.h and artres_flint.h share. Include one of those, not this.
 * SPDX-License-Identifier: LGPL-3.0-or-later
 *
 * Names that start with artres_private or ARTRES_PRIVATE may change in any release.
 */
#ifndef ARTRES_ADAPTER_H
#define ARTRES_ADAPTER_H

#include "artres.h"

#include <stdlib.h>
#include <string.h>

typedef enum {
    ARTRES_PRIVATE_RESULTANT,
    ARTRES_PRIVATE_REDUCED_RESULTANT,
    ARTRES_PRIVATE_DISCRIMINANT,
    ARTRES_PRIVATE_BEZOUT,
    ARTRES_PRIVATE_GCD,
    ARTRES_PRIVATE_XGCD,
    ARTRES_PRIVATE_INVMOD
} artres_private_operation;

/* One call, on words. It starts zeroed, and owns all that it points to. */
typedef struct {
    artres_ring *ring;
    size_t limbs;
    /* One block: the element that the call returns, then f, then g. */
    uint64_t *element, *f, *g;
    artres_poly d, u, v;
} artres_private_call;

/* Makes room for the element, and for inputs of these lengths. The call has its ring. */
static inline artres_status artres_private_reserve(artres_private_call *call, size_t f_len,
                                                   size_t g_len) {
    if (f_len > ARTRES_MAX_LENGTH || g_len > ARTRES_MAX_LENGTH)
        return ARTRES_TOO_LONG;
    call->limbs = artres_ring_limbs(call->ring);
    call->element = (uint64_t *)malloc((1 + f_len + g_len) * call->limbs * sizeof(uint64_t));
    if (!call->element)
        return ARTRES_OUT_OF_MEMORY;
    call->f = call->element + call->limbs;
    call->g = call->f + f_len * call->limbs;
    return ARTRES_OK;
}

/* Sets those of *r and the call's d, u and v that the operation returns. */
static inline artres_status artres_private_run(artres_private_call *call,
                                               artres_private_operation operation, uint64_t *r,
                                               const uint64_t *f, size_t f_len, const uint64_t *g,
                                               size_t g_len) {
    switch (operation) {
    case ARTRES_PRIVATE_RESULTANT:
        return artres_resultant(r, f, f_len, g, g_len, call->ring);
    case ARTRES_PRIVATE_REDUCED_RESULTANT:
        return artres_reduced_resultant(r, f, f_len, g, g_len, call->ring);
    case ARTRES_PRIVATE_DISCRIMINANT:
        return artres_discriminant(r, f, f_len, call->ring);
    case ARTRES_PRIVATE_BEZOUT:
        return artres_bezout(r, &call->u, &call->v, f, f_len, g, g_len, call->ring);
    case ARTRES_PRIVATE_GCD:
        return artres_gcd(&call->d, f, f_len, g, g_len, call->ring);
    case ARTRES_PRIVATE_XGCD:
        return artres_xgcd(&call->d, &call->u, &call->v, f, f_len, g, g_len, call->ring);
    case ARTRES_PRIVATE_INVMOD:
        return artres_invmod(&call->d, f, f_len, g, g_len, call->ring);
    }
    return ARTRES_INTERNAL_ERROR;
}

static inline void artres_private_end(artres_private_call *call) {
    artres_poly_free(&call->d);
    artres_poly_free(&call->u);
    artres_poly_free(&call->v);
    free(call->element);
    artres_ring_free(call->ring);
}

#endif
