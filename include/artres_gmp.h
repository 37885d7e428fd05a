/* artres on GMP's integers. It is all inline, and uses the caller's GMP: link -lartres -lgmp.
 * SPDX-License-Identifier: LGPL-3.0-or-later
 *
 * A polynomial is an array of mpz_t, constant term first, of any sign and size. Input arrays are
 * only read; they are not const because C99 would then refuse a plain mpz_t array. The sign of n is
 * ignored. Results lie in [0, |n|), may be the same objects as inputs, and are untouched on failure.
 * Each function means what its namesake in artres.h does.
 */
#ifndef ARTRES_GMP_H
#define ARTRES_GMP_H

#include "artres_adapter.h"

#include <gmp.h>

#if GMP_NUMB_BITS != 64
#error "artres needs a GMP with 64-bit limbs"
#endif

/* A polynomial result: `len` coefficients, the last of them not zero. It is overwritten, never read
 * or freed, so it need not be initialised. Release it with artres_mpz_poly_clear. */
typedef struct {
    mpz_t *coeffs;
    size_t len;
} artres_mpz_poly;

/* Frees a result and leaves it empty. NULL and an empty polynomial are fine. */
static inline void artres_mpz_poly_clear(artres_mpz_poly *p) {
    if (!p)
        return;
    while (p->len > 0)
        mpz_clear(p->coeffs[--p->len]);
    free(p->coeffs);
    p->coeffs = NULL;
}

/* Makes Z/n. With the next two, it opens every function of artres.h to mpz_t. */
static inline artres_status artres_mpz_ring_new(artres_ring **ring, const mpz_t n) {
    if (!n)
        return ARTRES_NULL_POINTER;
    return artres_ring_new_zmod(ring, (const uint64_t *)mpz_limbs_read(n), mpz_size(n));
}

/* Writes `len` integers as elements of Z/n, to len * mpz_size(n) words. */
static inline artres_status artres_mpz_pack(uint64_t *words, mpz_t *values, size_t len,
                                            const mpz_t n) {
    size_t i, k, limbs;
    mpz_t residue;
    if (!n || (len > 0 && (!words || !values)))
        return ARTRES_NULL_POINTER;
    if (mpz_sgn(n) == 0)
        return ARTRES_ZERO_MODULUS;
    limbs = mpz_size(n);
    mpz_init(residue);
    for (i = 0; i < len; i++) {
        mpz_srcptr value = values[i];
        if (mpz_sgn(value) < 0 || mpz_size(value) > limbs) {
            mpz_mod(residue, value, n);
            value = residue;
        }
        for (k = 0; k < limbs; k++)
            words[i * limbs + k] = mpz_getlimbn(value, (mp_size_t)k);
    }
    mpz_clear(residue);
    return ARTRES_OK;
}

/* Sets an initialised integer to an element of `limbs` words. */
static inline void artres_mpz_unpack(mpz_t value, const uint64_t *words, size_t limbs) {
    mpz_t view;
    mpz_set(value, mpz_roinit_n(view, (const mp_limb_t *)words, (mp_size_t)limbs));
}

/* The same for an integer that is not initialised. For one word, GMP's single call is quicker. */
static inline void artres_private_mpz_init(mpz_t value, const uint64_t *words, size_t limbs) {
    mpz_t view;
    if (limbs == 1 && sizeof(unsigned long) == sizeof *words)
        mpz_init_set_ui(value, (unsigned long)*words);
    else
        mpz_init_set(value, mpz_roinit_n(view, (const mp_limb_t *)words, (mp_size_t)limbs));
}

/* Runs an operation. The outputs that it lacks are NULL. */
static inline artres_status artres_private_mpz(artres_private_operation operation, mpz_ptr r,
                                               artres_mpz_poly *d, artres_mpz_poly *u,
                                               artres_mpz_poly *v, mpz_t *f, size_t f_len, mpz_t *g,
                                               size_t g_len, const mpz_t n) {
    artres_private_call call;
    const artres_poly *const results[3] = {&call.d, &call.u, &call.v};
    artres_mpz_poly *const outputs[3] = {d, u, v};
    mpz_t *blocks[3] = {NULL, NULL, NULL};
    artres_status status;
    size_t i, k;
    memset(&call, 0, sizeof call);
    status = artres_mpz_ring_new(&call.ring, n);
    if (status == ARTRES_OK)
        status = artres_private_reserve(&call, f_len, g_len);
    if (status == ARTRES_OK)
        status = artres_mpz_pack(call.f, f, f_len, n);
    if (status == ARTRES_OK)
        status = artres_mpz_pack(call.g, g, g_len, n);
    if (status == ARTRES_OK)
        status = artres_private_run(&call, operation, call.element, call.f, f_len, call.g, g_len);
    for (k = 0; k < 3 && status == ARTRES_OK; k++)
        if (results[k]->len > 0 && !(blocks[k] = (mpz_t *)malloc(results[k]->len * sizeof(mpz_t))))
            status = ARTRES_OUT_OF_MEMORY;
    for (k = 0; k < 3; k++) {
        if (status != ARTRES_OK || !outputs[k]) {
            free(blocks[k]);
            continue;
        }
        for (i = 0; i < results[k]->len; i++)
            artres_private_mpz_init(blocks[k][i], results[k]->coeffs + i * call.limbs, call.limbs);
        outputs[k]->coeffs = blocks[k];
        outputs[k]->len = results[k]->len;
    }
    if (status == ARTRES_OK && r)
        artres_mpz_unpack(r, call.element, call.limbs);
    artres_private_end(&call);
    return status;
}

static inline artres_status artres_mpz_resultant(mpz_t res, mpz_t *f, size_t f_len, mpz_t *g,
                                                 size_t g_len, const mpz_t n) {
    if (!res)
        return ARTRES_NULL_POINTER;
    return artres_private_mpz(ARTRES_PRIVATE_RESULTANT, res, NULL, NULL, NULL, f, f_len, g, g_len, n);
}

static inline artres_status artres_mpz_reduced_resultant(mpz_t res, mpz_t *f, size_t f_len,
                                                         mpz_t *g, size_t g_len, const mpz_t n) {
    if (!res)
        return ARTRES_NULL_POINTER;
    return artres_private_mpz(ARTRES_PRIVATE_REDUCED_RESULTANT, res, NULL, NULL, NULL, f, f_len, g,
                              g_len, n);
}

static inline artres_status artres_mpz_discriminant(mpz_t disc, mpz_t *f, size_t f_len,
                                                    const mpz_t n) {
    if (!disc)
        return ARTRES_NULL_POINTER;
    return artres_private_mpz(ARTRES_PRIVATE_DISCRIMINANT, disc, NULL, NULL, NULL, f, f_len, NULL, 0,
                              n);
}

static inline artres_status artres_mpz_bezout(mpz_t r, artres_mpz_poly *u, artres_mpz_poly *v,
                                              mpz_t *f, size_t f_len, mpz_t *g, size_t g_len,
                                              const mpz_t n) {
    if (!r || !u || !v)
        return ARTRES_NULL_POINTER;
    return artres_private_mpz(ARTRES_PRIVATE_BEZOUT, r, NULL, u, v, f, f_len, g, g_len, n);
}

static inline artres_status artres_mpz_gcd(artres_mpz_poly *d, mpz_t *f, size_t f_len, mpz_t *g,
                                           size_t g_len, const mpz_t n) {
    if (!d)
        return ARTRES_NULL_POINTER;
    return artres_private_mpz(ARTRES_PRIVATE_GCD, NULL, d, NULL, NULL, f, f_len, g, g_len, n);
}

static inline artres_status artres_mpz_xgcd(artres_mpz_poly *d, artres_mpz_poly *u,
                                            artres_mpz_poly *v, mpz_t *f, size_t f_len, mpz_t *g,
                                            size_t g_len, const mpz_t n) {
    if (!d || !u || !v)
        return ARTRES_NULL_POINTER;
    return artres_private_mpz(ARTRES_PRIVATE_XGCD, NULL, d, u, v, f, f_len, g, g_len, n);
}

static inline artres_status artres_mpz_invmod(artres_mpz_poly *inverse, mpz_t *f, size_t f_len,
                                              mpz_t *g, size_t g_len, const mpz_t n) {
    if (!inverse)
        return ARTRES_NULL_POINTER;
    return artres_private_mpz(ARTRES_PRIVATE_INVMOD, NULL, inverse, NULL, NULL, f, f_len, g, g_len, n);
}

#endif
