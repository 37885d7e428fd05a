/* artres on FLINT's polynomials in several variables. Include artres_flint.h, not this.
 * SPDX-License-Identifier: LGPL-3.0-or-later
 *
 * For T in fmpz_mpoly, fmpq_mpoly, nmod_mpoly and fmpz_mod_mpoly, in any monomial order:
 *
 *   int artres_T_resultant(T_t res, const T_t f, const T_t g, slong var, const T_ctx_t ctx)
 *   int artres_T_discriminant(T_t disc, const T_t f, slong var, const T_ctx_t ctx)
 *
 * Like FLINT's they return 1, or 0 for a failure. artres_T_try_resultant and artres_T_try_discriminant
 * return the status.
 */
#ifndef ARTRES_FLINT_MPOLY_H
#define ARTRES_FLINT_MPOLY_H

#include "artres_flint_fmpz.h"

#include <flint/fmpq.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/mpoly.h>
#include <flint/nmod_mpoly.h>

/* The terms' exponents, one word each. */
static inline const uint64_t *artres_private_exponents(artres_private_call *call, const ulong *packed,
                                                       flint_bitcnt_t bits, slong len,
                                                       const mpoly_ctx_t ctx) {
    const slong stride = mpoly_words_per_exp(bits, ctx);
    uint64_t *exponents;
    slong i;
    artres_private_accept_length(call, (size_t)len);
    exponents = artres_private_words(call, (size_t)len, (size_t)ctx->nvars);
    for (i = 0; i < len && call->status == ARTRES_OK; i++) {
        const int fits = bits <= FLINT_BITS || mpoly_term_exp_fits_ui((ulong *)packed, bits, i, ctx);
        if (artres_private_require(call, fits, ARTRES_EXPONENT_OVERFLOW))
            mpoly_get_monomial_ui((ulong *)exponents + i * ctx->nvars, packed + i * stride, bits, ctx);
    }
    return exponents;
}

/* For each type T: T_open makes the ring. T_read converts the coefficients, and returns the exponents.
 * T_give sets the host's polynomial, and frees the result. artres orders terms as ORD_LEX does. */

static inline void artres_private_fmpz_mpoly_open(artres_private_call *call,
                                                  const fmpz_mpoly_ctx_t ctx) {
    (void)call;
    (void)ctx;
}

static inline const uint64_t *artres_private_fmpz_mpoly_read(artres_private_call *call,
                                                             artres_private_operand *in,
                                                             const fmpz_mpoly_t f,
                                                             const fmpz_mpoly_ctx_t ctx) {
    const uint64_t *exponents = artres_private_exponents(call, f->exps, f->bits, f->length, ctx->minfo);
    artres_private_fmpz_views(call, in, f->coeffs, (size_t)f->length, (size_t)f->length, NULL);
    return exponents;
}

static inline void artres_private_fmpz_mpoly_set(fmpz_mpoly_t p, const artres_int_mpoly *from,
                                                 const fmpz_mpoly_ctx_t ctx) {
    const ulong *exponents = (const ulong *)from->exponents;
    size_t i;
    fmpz_mpoly_zero(p, ctx);
    fmpz_mpoly_fit_length(p, (slong)from->len, ctx);
    for (i = 0; i < from->len; i++, exponents += ctx->minfo->nvars)
        fmpz_mpoly_push_term_ui_ui(p, 1, exponents, ctx);
    artres_private_fmpz_set_ints(p->coeffs, from->coeffs, from->len);
    if (ctx->minfo->ord != ORD_LEX)
        fmpz_mpoly_sort_terms(p, ctx);
}

static inline void artres_private_fmpz_mpoly_give(fmpz_mpoly_t p, artres_int_mpoly *from,
                                                  const fmpz_mpoly_ctx_t ctx) {
    artres_private_fmpz_mpoly_set(p, from, ctx);
    artres_int_mpoly_free(from);
}

static inline void artres_private_fmpq_mpoly_open(artres_private_call *call,
                                                  const fmpq_mpoly_ctx_t ctx) {
    artres_private_fmpz_mpoly_open(call, ctx->zctx);
}

/* FLINT keeps a rational content apart, and artres only a denominator. */
static inline const uint64_t *artres_private_fmpq_mpoly_read(artres_private_call *call,
                                                             artres_private_operand *in,
                                                             const fmpq_mpoly_t f,
                                                             const fmpq_mpoly_ctx_t ctx) {
    const fmpz_mpoly_struct *z = f->zpoly;
    const size_t len = (size_t)z->length;
    const uint64_t *exponents =
        artres_private_exponents(call, z->exps, z->bits, z->length, ctx->zctx->minfo);
    artres_int *views;
    fmpz_t product;
    size_t i;
    artres_private_fmpz_views(call, in, z->coeffs, len, len, fmpq_denref(f->content));
    if (fmpz_is_one(fmpq_numref(f->content)))
        return exponents;
    in->integers.coeffs = views = (artres_int *)artres_private_space(call, len, sizeof *views);
    fmpz_init(product);
    for (i = 0; i < len && call->status == ARTRES_OK; i++) {
        uint64_t word;
        fmpz_mul(product, z->coeffs + i, fmpq_numref(f->content));
        views[i] = artres_private_keep(call, artres_fmpz_view(product, &word));
    }
    fmpz_clear(product);
    return exponents;
}

static inline void artres_private_fmpq_mpoly_give(fmpq_mpoly_t p, artres_fraction_mpoly *from,
                                                  const fmpq_mpoly_ctx_t ctx) {
    artres_private_fmpz_mpoly_set(p->zpoly, &from->numerator, ctx->zctx);
    fmpz_one(fmpq_numref(p->content));
    artres_fmpz_set_int(fmpq_denref(p->content), &from->denominator);
    artres_fraction_mpoly_free(from);
    fmpq_mpoly_reduce(p, ctx);
}

static inline void artres_private_nmod_mpoly_open(artres_private_call *call,
                                                  const nmod_mpoly_ctx_t ctx) {
    const uint64_t n = ctx->mod.n;
    artres_private_open(call, &n, 1);
}

static inline const uint64_t *artres_private_nmod_mpoly_read(artres_private_call *call,
                                                             artres_private_operand *in,
                                                             const nmod_mpoly_t f,
                                                             const nmod_mpoly_ctx_t ctx) {
    in->words = (const uint64_t *)f->coeffs;
    in->integers.len = (size_t)f->length;
    return artres_private_exponents(call, f->exps, f->bits, f->length, ctx->minfo);
}

static inline void artres_private_nmod_mpoly_give(nmod_mpoly_t p, artres_mpoly *from,
                                                  const nmod_mpoly_ctx_t ctx) {
    const ulong *exponents = (const ulong *)from->exponents;
    size_t i;
    nmod_mpoly_zero(p, ctx);
    for (i = 0; i < from->len; i++, exponents += ctx->minfo->nvars)
        nmod_mpoly_push_term_ui_ui(p, from->coeffs[i], exponents, ctx);
    artres_mpoly_free(from);
    if (ctx->minfo->ord != ORD_LEX)
        nmod_mpoly_sort_terms(p, ctx);
}

static inline void artres_private_fmpz_mod_mpoly_open(artres_private_call *call,
                                                      const fmpz_mod_mpoly_ctx_t ctx) {
    artres_private_fmpz_open(call, fmpz_mod_ctx_modulus(ctx->ffinfo));
}

static inline const uint64_t *artres_private_fmpz_mod_mpoly_read(artres_private_call *call,
                                                                 artres_private_operand *in,
                                                                 const fmpz_mod_mpoly_t f,
                                                                 const fmpz_mod_mpoly_ctx_t ctx) {
    const uint64_t *exponents = artres_private_exponents(call, f->exps, f->bits, f->length, ctx->minfo);
    artres_private_fmpz_residues(call, in, f->coeffs, (size_t)f->length, (size_t)f->length);
    return exponents;
}

static inline void artres_private_fmpz_mod_mpoly_give(fmpz_mod_mpoly_t p, artres_mpoly *from,
                                                      const fmpz_mod_mpoly_ctx_t ctx) {
    const size_t limbs = (size_t)fmpz_size(fmpz_mod_ctx_modulus(ctx->ffinfo));
    const ulong *exponents = (const ulong *)from->exponents;
    size_t i;
    fmpz_mod_mpoly_zero(p, ctx);
    for (i = 0; i < from->len; i++, exponents += ctx->minfo->nvars)
        fmpz_mod_mpoly_push_term_ui_ui(p, 1, exponents, ctx);
    artres_private_fmpz_set_residues(p->coeffs, from->coeffs, from->len, limbs);
    artres_mpoly_free(from);
    if (ctx->minfo->ord != ORD_LEX)
        fmpz_mod_mpoly_sort_terms(p, ctx);
}

/* The arguments for an operand's terms. */
#define ARTRES_PRIVATE_TERMS_finite(in, exponents) (in).words, exponents, (in).integers.len
#define ARTRES_PRIVATE_TERMS_zz(in, exponents) (in).integers.coeffs, exponents, (in).integers.len
#define ARTRES_PRIVATE_TERMS_qq(in, exponents) &(in).integers, exponents

/* Defines both operations on the type T, through the functions of artres.h with this prefix. For the
 * discriminant g is NULL. */
#define ARTRES_PRIVATE_DEFINE_MPOLY(T, D, prefix, result_type)                                     \
    static inline artres_status artres_private_##T(T##_t p, const T##_t f, const T##_struct *g,    \
                                                   slong var, const T##_ctx_t ctx) {               \
        const size_t variables = (size_t)T##_ctx_nvars(ctx);                                       \
        const uint64_t *f_exponents, *g_exponents;                                                 \
        result_type result;                                                                        \
        ARTRES_PRIVATE_BEGIN(call);                                                                \
        artres_private_##T##_open(&call, ctx);                                                     \
        f_exponents = artres_private_##T##_read(&call, call.in, f, ctx);                           \
        g_exponents = g ? artres_private_##T##_read(&call, call.in + 1, g, ctx) : NULL;            \
        if (call.status == ARTRES_OK && g)                                                         \
            call.status = prefix##resultant_multivariate(                                          \
                &result, ARTRES_PRIVATE_TERMS_##D(call.in[0], f_exponents),                        \
                ARTRES_PRIVATE_TERMS_##D(call.in[1], g_exponents), variables, (size_t)var,         \
                ARTRES_PRIVATE_LAST_##D);                                                          \
        else if (call.status == ARTRES_OK)                                                         \
            call.status = prefix##discriminant_multivariate(                                       \
                &result, ARTRES_PRIVATE_TERMS_##D(call.in[0], f_exponents), variables,             \
                (size_t)var, ARTRES_PRIVATE_LAST_##D);                                             \
        if (call.status == ARTRES_OK)                                                              \
            artres_private_##T##_give(p, &result, ctx);                                            \
        return artres_private_flint_return(artres_private_end(&call));                             \
    }                                                                                              \
    static inline artres_status artres_##T##_try_resultant(                                        \
        T##_t res, const T##_t f, const T##_t g, slong var, const T##_ctx_t ctx) {                 \
        return artres_private_##T(res, f, g, var, ctx);                                            \
    }                                                                                              \
    static inline artres_status artres_##T##_try_discriminant(T##_t disc, const T##_t f,           \
                                                              slong var, const T##_ctx_t ctx) {    \
        return artres_private_##T(disc, f, NULL, var, ctx);                                        \
    }                                                                                              \
    static inline int artres_##T##_resultant(T##_t res, const T##_t f, const T##_t g, slong var,   \
                                             const T##_ctx_t ctx) {                                \
        return artres_private_##T(res, f, g, var, ctx) == ARTRES_OK;                               \
    }                                                                                              \
    static inline int artres_##T##_discriminant(T##_t disc, const T##_t f, slong var,              \
                                                const T##_ctx_t ctx) {                             \
        return artres_private_##T(disc, f, NULL, var, ctx) == ARTRES_OK;                           \
    }

ARTRES_PRIVATE_DEFINE_MPOLY(fmpz_mpoly, zz, artres_zz_, artres_int_mpoly)
ARTRES_PRIVATE_DEFINE_MPOLY(fmpq_mpoly, qq, artres_qq_, artres_fraction_mpoly)
ARTRES_PRIVATE_DEFINE_MPOLY(nmod_mpoly, finite, artres_, artres_mpoly)
ARTRES_PRIVATE_DEFINE_MPOLY(fmpz_mod_mpoly, finite, artres_, artres_mpoly)

#endif
