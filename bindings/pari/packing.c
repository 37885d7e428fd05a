/* Writes PARI's objects to arrays of words. */
#include "layout.h"

static void pack_rational(const layout *l, uint64_t *words, GEN x) {
    const int is_reduced = typ(x) == t_INT && signe(x) >= 0 && cmpii(x, l->n) < 0;
    write_limbs(words, is_reduced ? x : Rg_to_Fp(x, l->n));
}

/* The words may be unreduced, but are zero only if x is. */
static inline void pack_padic(const layout *l, uint64_t *words, GEN x) {
    GEN unit = gel(x, 4);
    if (valp(x) >= l->precision)
        return;
    if (l->limbs == 1 && limb_count(unit) == 1 &&
        !__builtin_mul_overflow((uint64_t)*int_LSW(unit), l->word_powers[valp(x)], words))
        return;
    const pari_sp top = avma;
    pack_rational(l, words, valp(x) == 0 ? unit : gtrunc(x));
    set_avma(top);
}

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
        else if (typ(c) == t_PADIC)
            pack_padic(l, words, c);
        else
            pack(l, words, c);
    }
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
