/* Moves coefficients between PARI's objects and arrays of words. */
#include "layout.h"

static void pack_polynomial(layout *l, uint64_t *words, GEN x) {
    const axis *a = axis_of(l, varn(x));
    /* A polmod's variable may also occur outside it. */
    if (a->modulus && degpol(x) >= degpol(a->modulus))
        x = RgX_rem(x, a->modulus);
    /* Free variables have no stride yet while the moduli are packed. */
    const size_t stride = a->stride;
    if (stride == 0 && degpol(x) > 0)
        pari_err(e_MISC, "%s: the modulus of a polmod has the free variable %Ps", l->caller, pol_x(varn(x)));
    for (long i = 2, end = lg(x); i < end; i++, words += stride) {
        GEN c = gel(x, i);
        if (typ(c) == t_INTMOD)
            write_limbs(words, gel(c, 2));
        else
            pack(l, words, c);
    }
}

static void pack_rational(const layout *l, uint64_t *words, GEN x) {
    const int is_reduced = typ(x) == t_INT && signe(x) >= 0 && cmpii(x, l->n) < 0;
    write_limbs(words, is_reduced ? x : Rg_to_Fp(x, l->n));
}

static void pack_padic(const layout *l, uint64_t *words, GEN x) {
    GEN unit = gel(x, 4);
    if (valp(x) >= l->precision)
        return;
    if (l->limbs == 1 && limb_count(unit) == 1)
        *words = Fl_mul(*int_LSW(unit), upowuu(*int_LSW(l->p), valp(x)), *l->n_words);
    else
        pack_rational(l, words, valp(x) == 0 ? unit : gtrunc(x));
}

void pack(layout *l, uint64_t *words, GEN x) {
    const pari_sp top = avma;
    switch (typ(x)) {
    case t_INT:
    case t_FRAC:
        pack_rational(l, words, x);
        break;
    case t_INTMOD:
        write_limbs(words, gel(x, 2));
        break;
    case t_PADIC:
        pack_padic(l, words, x);
        break;
    case t_FFELT:
        x = FF_to_FpXQ_i(x);
        for (long i = 0; i < lgpol(x); i++)
            write_limbs(words + i * l->limbs, gel(x, i + 2));
        break;
    case t_POLMOD:
        pack(l, words, gel(x, 2));
        break;
    case t_POL:
        pack_polynomial(l, words, x);
        break;
    default:
        pari_err_TYPE(l->caller, x);
    }
    set_avma(top);
}

enum { SHARED_POWERS = 16 };

typedef struct {
    const layout *l;
    const uint64_t *words;
    /* The coefficients share these, each made when it is first needed. This is a copy of n, or of p. */
    GEN base;
    /* p^(precision - v), for the common valuations v. */
    GEN powers[SHARED_POWERS];
} reader;

static inline GEN residue(const reader *r, size_t at) {
    return r->words ? read_limbs(r->words + at, r->l->limbs) : gen_0;
}

static GEN shared_base(reader *r) {
    if (!r->base)
        r->base = icopy(r->l->p ? r->l->p : r->l->n);
    return r->base;
}

static GEN unit_modulus(reader *r, long valuation) {
    GEN unshared = NULL, *power = valuation < SHARED_POWERS ? &r->powers[valuation] : &unshared;
    if (!*power)
        *power = powiu(r->l->p, r->l->precision - valuation);
    return *power;
}

static inline GEN unpack_intmod(reader *r, size_t at) {
    GEN x = cgetg(3, t_INTMOD);
    gel(x, 1) = shared_base(r);
    gel(x, 2) = residue(r, at);
    return x;
}

/* Not cvtop, which would raise p to a power for each coefficient. */
static GEN unpack_padic(reader *r, size_t at) {
    const layout *l = r->l;
    GEN x = cgetg(5, t_PADIC);
    const pari_sp top = avma;
    GEN unit = residue(r, at);
    const long valuation = signe(unit) ? minss(Z_pvalrem(unit, l->p, &unit), l->precision) : l->precision;
    unit = gerepileuptoint(top, unit);
    x[1] = evalprecp(l->precision - valuation) | evalvalp(valuation);
    gel(x, 2) = shared_base(r);
    gel(x, 3) = unit_modulus(r, valuation);
    gel(x, 4) = cmpii(unit, gel(x, 3)) < 0 ? unit : remii(unit, gel(x, 3));
    return x;
}

static GEN unpack_ffelt(const reader *r, size_t at) {
    const layout *l = r->l;
    const pari_sp top = avma;
    GEN x = cgetg(FF_f(l->field) + 2, t_POL);
    x[1] = evalvarn(FF_var(l->field));
    for (long i = 0; i < lgpol(x); i++)
        gel(x, i + 2) = residue(r, at + i * l->limbs);
    return gerepileupto(top, Fq_to_FF(normalizepol(x), l->field));
}

static inline GEN unpack_scalar(reader *r, size_t at) {
    return r->l->field ? unpack_ffelt(r, at) : r->l->p ? unpack_padic(r, at) : unpack_intmod(r, at);
}

/* The first axis from this one on that is not left out, or NULL. */
static const axis *next_axis(const layout *l, const axis *a) {
    for (; a < l->axes + l->axis_count; a++)
        if (a->len > 0)
            return a;
    return NULL;
}

/* The part that this axis and the later ones span. */
static GEN unpack_along(reader *r, const axis *a, size_t at) {
    const axis *inner = next_axis(r->l, a + 1);
    GEN x = cgetg((long)a->len + 2, t_POL);
    x[1] = evalvarn(a->variable);
    for (size_t i = 0; i < a->len; i++, at += a->stride)
        gel(x, i + 2) = inner ? unpack_along(r, inner, at) : unpack_scalar(r, at);
    x = normalizepol(x);
    return a->modulus ? mkpolmod(x, a->modulus) : x;
}

GEN unpack(const layout *l, const uint64_t *words) {
    reader r = {.l = l, .words = words};
    const axis *first = next_axis(l, l->axes);
    return first ? unpack_along(&r, first, 0) : unpack_scalar(&r, 0);
}
