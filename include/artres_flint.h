/* artres on FLINT's nmod_poly_t and fmpz_mod_poly_t, for FLINT 2.9 and 3. It is all inline, and uses
 * the caller's FLINT: link -lartres -lflint -lgmp.
 * SPDX-License-Identifier: LGPL-3.0-or-later
 *
 * Put artres_ before the name of FLINT's resultant, discriminant, gcd, xgcd or invmod, and it takes
 * any modulus. Outputs are initialised, may be the same objects as inputs, and are untouched on
 * failure. As in FLINT, no argument is NULL, and all polynomials have the same modulus.
 *
 * Where FLINT's function returns nothing, this one returns a status. Where FLINT's returns a residue,
 * a failure gives ARTRES_NMOD_FAILED. invmod returns 1 for an inverse and 0 otherwise. Those last
 * two kinds have a twin with `try_` in its name that returns the status.
 */
#ifndef ARTRES_FLINT_H
#define ARTRES_FLINT_H

#include "artres_adapter.h"

#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/nmod_poly.h>

#if FLINT_BITS != 64
#error "artres needs a FLINT with 64-bit limbs"
#endif

/* No residue modulo a word has this value. */
#define ARTRES_NMOD_FAILED UWORD_MAX

/* Runs on each failure but ARTRES_NOT_INVERTIBLE, once the call has freed its memory. Code that
 * checks no result can define it before this header, to stop as FLINT would. */
#ifndef ARTRES_FLINT_ON_FAILURE
#define ARTRES_FLINT_ON_FAILURE(status) ((void)(status))
#endif

static inline artres_status artres_private_flint_end(artres_private_call *call,
                                                     artres_status status) {
    artres_private_end(call);
    if (status != ARTRES_OK && status != ARTRES_NOT_INVERTIBLE) {
        ARTRES_FLINT_ON_FAILURE(status);
    }
    return status;
}

static inline void artres_private_nmod_set(nmod_poly_struct *out, const artres_poly *p) {
    if (!out)
        return;
    nmod_poly_fit_length(out, (slong)p->len);
    if (p->len > 0)
        memcpy(out->coeffs, p->coeffs, p->len * sizeof *p->coeffs);
    _nmod_poly_set_length(out, (slong)p->len);
}

/* Runs an operation on the coefficients where they lie. The outputs that it lacks are NULL. */
static inline artres_status artres_private_nmod(artres_private_operation operation, ulong *r,
                                                nmod_poly_struct *d, nmod_poly_struct *u,
                                                nmod_poly_struct *v, const nmod_poly_t f,
                                                const nmod_poly_t g) {
    const uint64_t n = f->mod.n;
    artres_private_call call;
    artres_status status;
    memset(&call, 0, sizeof call);
    status = artres_ring_new_zmod(&call.ring, &n, 1);
    if (status == ARTRES_OK)
        status = artres_private_run(&call, operation, (uint64_t *)r, (const uint64_t *)f->coeffs,
                                    (size_t)f->length, (const uint64_t *)g->coeffs,
                                    (size_t)g->length);
    if (status == ARTRES_OK) {
        artres_private_nmod_set(d, &call.d);
        artres_private_nmod_set(u, &call.u);
        artres_private_nmod_set(v, &call.v);
    }
    return artres_private_flint_end(&call, status);
}

static inline artres_status artres_nmod_poly_try_resultant(ulong *res, const nmod_poly_t f,
                                                           const nmod_poly_t g) {
    return artres_private_nmod(ARTRES_PRIVATE_RESULTANT, res, NULL, NULL, NULL, f, g);
}

static inline ulong artres_nmod_poly_resultant(const nmod_poly_t f, const nmod_poly_t g) {
    ulong res = ARTRES_NMOD_FAILED;
    artres_nmod_poly_try_resultant(&res, f, g);
    return res;
}

static inline artres_status artres_nmod_poly_try_discriminant(ulong *disc, const nmod_poly_t f) {
    return artres_private_nmod(ARTRES_PRIVATE_DISCRIMINANT, disc, NULL, NULL, NULL, f, f);
}

static inline ulong artres_nmod_poly_discriminant(const nmod_poly_t f) {
    ulong disc = ARTRES_NMOD_FAILED;
    artres_nmod_poly_try_discriminant(&disc, f);
    return disc;
}

static inline artres_status artres_nmod_poly_gcd(nmod_poly_t d, const nmod_poly_t f,
                                                 const nmod_poly_t g) {
    return artres_private_nmod(ARTRES_PRIVATE_GCD, NULL, d, NULL, NULL, f, g);
}

static inline artres_status artres_nmod_poly_xgcd(nmod_poly_t d, nmod_poly_t u, nmod_poly_t v,
                                                  const nmod_poly_t f, const nmod_poly_t g) {
    /* If f and g divide each other, FLINT takes the gcd from g, and artres_xgcd from its first. */
    if (f->length == g->length)
        return artres_private_nmod(ARTRES_PRIVATE_XGCD, NULL, d, v, u, g, f);
    return artres_private_nmod(ARTRES_PRIVATE_XGCD, NULL, d, u, v, f, g);
}

static inline artres_status artres_nmod_poly_try_invmod(nmod_poly_t inverse, const nmod_poly_t f,
                                                        const nmod_poly_t g) {
    return artres_private_nmod(ARTRES_PRIVATE_INVMOD, NULL, inverse, NULL, NULL, f, g);
}

static inline int artres_nmod_poly_invmod(nmod_poly_t inverse, const nmod_poly_t f,
                                          const nmod_poly_t g) {
    return artres_nmod_poly_try_invmod(inverse, f, g) == ARTRES_OK;
}

/* FLINT has no counterpart of these two. See artres_reduced_resultant and artres_bezout. */
static inline artres_status artres_nmod_poly_reduced_resultant(ulong *res, const nmod_poly_t f,
                                                               const nmod_poly_t g) {
    return artres_private_nmod(ARTRES_PRIVATE_REDUCED_RESULTANT, res, NULL, NULL, NULL, f, g);
}

static inline artres_status artres_nmod_poly_bezout(ulong *r, nmod_poly_t u, nmod_poly_t v,
                                                    const nmod_poly_t f, const nmod_poly_t g) {
    return artres_private_nmod(ARTRES_PRIVATE_BEZOUT, r, NULL, u, v, f, g);
}

static inline artres_status artres_private_fmpz_ring(artres_ring **ring, const fmpz_t n) {
    const size_t limbs = (size_t)fmpz_size(n);
    artres_status status;
    uint64_t *words;
    if (limbs == 0)
        return ARTRES_ZERO_MODULUS;
    if (!(words = (uint64_t *)malloc(limbs * sizeof *words)))
        return ARTRES_OUT_OF_MEMORY;
    fmpz_get_ui_array((ulong *)words, (slong)limbs, n);
    status = artres_ring_new_zmod(ring, words, limbs);
    free(words);
    return status;
}

static inline void artres_private_fmpz_pack(uint64_t *words, const fmpz *values, size_t len,
                                            size_t limbs, const fmpz_t n) {
    size_t i;
    fmpz_t residue;
    fmpz_init(residue);
    for (i = 0; i < len; i++) {
        const fmpz *value = values + i;
        if (limbs == 1 && !COEFF_IS_MPZ(*value) && *value >= 0) {
            words[i] = (uint64_t)*value;
            continue;
        }
        /* Coefficients that were written in place may not be reduced, and must not overrun. */
        if (fmpz_sgn(value) < 0 || (size_t)fmpz_size(value) > limbs) {
            fmpz_mod(residue, value, n);
            value = residue;
        }
        fmpz_get_ui_array((ulong *)words + i * limbs, (slong)limbs, value);
    }
    fmpz_clear(residue);
}

static inline void artres_private_fmpz_set(fmpz_mod_poly_struct *out, const artres_poly *p,
                                           size_t limbs, const fmpz_mod_ctx_t ctx) {
    size_t i;
    if (!out)
        return;
    fmpz_mod_poly_fit_length(out, (slong)p->len, ctx);
    for (i = 0; i < p->len; i++)
        fmpz_set_ui_array(out->coeffs + i, (const ulong *)p->coeffs + i * limbs, (slong)limbs);
    _fmpz_mod_poly_set_length(out, (slong)p->len);
}

/* Runs an operation. The outputs and the input that it lacks are NULL. */
static inline artres_status artres_private_fmpz(artres_private_operation operation, fmpz *r,
                                                fmpz_mod_poly_struct *d, fmpz_mod_poly_struct *u,
                                                fmpz_mod_poly_struct *v, const fmpz_mod_poly_t f,
                                                const fmpz_mod_poly_struct *g,
                                                const fmpz_mod_ctx_t ctx) {
    const fmpz *n = fmpz_mod_ctx_modulus(ctx);
    const size_t f_len = (size_t)f->length, g_len = g ? (size_t)g->length : 0;
    artres_private_call call;
    artres_status status;
    memset(&call, 0, sizeof call);
    status = artres_private_fmpz_ring(&call.ring, n);
    if (status == ARTRES_OK)
        status = artres_private_reserve(&call, f_len, g_len);
    if (status == ARTRES_OK) {
        artres_private_fmpz_pack(call.f, f->coeffs, f_len, call.limbs, n);
        artres_private_fmpz_pack(call.g, g ? g->coeffs : NULL, g_len, call.limbs, n);
        status = artres_private_run(&call, operation, call.element, call.f, f_len, call.g, g_len);
    }
    if (status == ARTRES_OK) {
        if (r)
            fmpz_set_ui_array(r, (const ulong *)call.element, (slong)call.limbs);
        artres_private_fmpz_set(d, &call.d, call.limbs, ctx);
        artres_private_fmpz_set(u, &call.u, call.limbs, ctx);
        artres_private_fmpz_set(v, &call.v, call.limbs, ctx);
    }
    return artres_private_flint_end(&call, status);
}

static inline artres_status artres_fmpz_mod_poly_resultant(fmpz_t res, const fmpz_mod_poly_t f,
                                                           const fmpz_mod_poly_t g,
                                                           const fmpz_mod_ctx_t ctx) {
    return artres_private_fmpz(ARTRES_PRIVATE_RESULTANT, res, NULL, NULL, NULL, f, g, ctx);
}

static inline artres_status artres_fmpz_mod_poly_discriminant(fmpz_t disc, const fmpz_mod_poly_t f,
                                                              const fmpz_mod_ctx_t ctx) {
    return artres_private_fmpz(ARTRES_PRIVATE_DISCRIMINANT, disc, NULL, NULL, NULL, f, NULL, ctx);
}

static inline artres_status artres_fmpz_mod_poly_gcd(fmpz_mod_poly_t d, const fmpz_mod_poly_t f,
                                                     const fmpz_mod_poly_t g,
                                                     const fmpz_mod_ctx_t ctx) {
    return artres_private_fmpz(ARTRES_PRIVATE_GCD, NULL, d, NULL, NULL, f, g, ctx);
}

static inline artres_status artres_fmpz_mod_poly_xgcd(fmpz_mod_poly_t d, fmpz_mod_poly_t u,
                                                      fmpz_mod_poly_t v, const fmpz_mod_poly_t f,
                                                      const fmpz_mod_poly_t g,
                                                      const fmpz_mod_ctx_t ctx) {
    /* As in artres_nmod_poly_xgcd. */
    if (f->length == g->length)
        return artres_private_fmpz(ARTRES_PRIVATE_XGCD, NULL, d, v, u, g, f, ctx);
    return artres_private_fmpz(ARTRES_PRIVATE_XGCD, NULL, d, u, v, f, g, ctx);
}

static inline artres_status artres_fmpz_mod_poly_try_invmod(fmpz_mod_poly_t inverse,
                                                            const fmpz_mod_poly_t f,
                                                            const fmpz_mod_poly_t g,
                                                            const fmpz_mod_ctx_t ctx) {
    return artres_private_fmpz(ARTRES_PRIVATE_INVMOD, NULL, inverse, NULL, NULL, f, g, ctx);
}

static inline int artres_fmpz_mod_poly_invmod(fmpz_mod_poly_t inverse, const fmpz_mod_poly_t f,
                                              const fmpz_mod_poly_t g, const fmpz_mod_ctx_t ctx) {
    return artres_fmpz_mod_poly_try_invmod(inverse, f, g, ctx) == ARTRES_OK;
}

/* FLINT has no counterpart of these two. See artres_reduced_resultant and artres_bezout. */
static inline artres_status artres_fmpz_mod_poly_reduced_resultant(fmpz_t res,
                                                                   const fmpz_mod_poly_t f,
                                                                   const fmpz_mod_poly_t g,
                                                                   const fmpz_mod_ctx_t ctx) {
    return artres_private_fmpz(ARTRES_PRIVATE_REDUCED_RESULTANT, res, NULL, NULL, NULL, f, g, ctx);
}

static inline artres_status artres_fmpz_mod_poly_bezout(fmpz_t r, fmpz_mod_poly_t u,
                                                        fmpz_mod_poly_t v, const fmpz_mod_poly_t f,
                                                        const fmpz_mod_poly_t g,
                                                        const fmpz_mod_ctx_t ctx) {
    return artres_private_fmpz(ARTRES_PRIVATE_BEZOUT, r, NULL, u, v, f, g, ctx);
}

#endif
