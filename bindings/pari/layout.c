/* Finds the ring and the variables of PARI's objects. */
#include "layout.h"

axis *axis_of(layout *l, long variable) {
    size_t k = 0;
    for (; k < l->axis_count && varncmp(l->axes[k].variable, variable) <= 0; k++)
        if (l->axes[k].variable == variable)
            return &l->axes[k];
    if (l->axis_count == MAX_AXES)
        pari_err(e_MISC, "%s: there are more than %d variables", l->caller, MAX_AXES);
    memmove(&l->axes[k + 1], &l->axes[k], (l->axis_count++ - k) * sizeof(axis));
    l->axes[k] = (axis){.variable = variable};
    return &l->axes[k];
}

/* equalii, inline: in GP each coefficient has its own copy of the modulus. */
static inline int same_integer(GEN a, GEN b) {
    for (long i = 1, len = lgefint(a); i < len; i++)
        if (a[i] != b[i])
            return 0;
    return 1;
}

static inline void note_integer(const layout *l, GEN *known, GEN z) {
    if (!*known)
        *known = z;
    else if (!same_integer(*known, z))
        pari_err_MODULUS(l->caller, *known, z);
}

static inline void note_padic(layout *l, GEN x) {
    note_integer(l, &l->p, gel(x, 2));
    l->precision = minss(l->precision, valp(x) + precp(x));
    if (valp(x) < 0)
        pari_err_DOMAIN(l->caller, "valuation", "<", gen_0, x);
}

static void scan(layout *l, size_t operand, GEN x, long outer_variable);

static void scan_polynomial(layout *l, size_t operand, GEN x, long outer_variable) {
    /* This keeps `pack` within its array, and the recursion shallow. */
    if (outer_variable != NO_VARIABLE && varncmp(varn(x), outer_variable) <= 0)
        pari_err_PRIORITY(l->caller, x, ">=", outer_variable);
    size_t *len = &axis_of(l, varn(x))->operand_len[operand];
    *len = maxuu(*len, lgpol(x));
    for (long i = 2, end = lg(x); i < end; i++) {
        GEN c = gel(x, i);
        if (typ(c) == t_INTMOD)
            note_integer(l, &l->n, gel(c, 1));
        else if (typ(c) == t_PADIC)
            note_padic(l, c);
        else
            scan(l, operand, c, varn(x));
    }
}

static void scan_modulus(layout *l, size_t operand, GEN modulus) {
    axis *a = axis_of(l, varn(modulus));
    if (!a->modulus)
        a->modulus = modulus;
    else if (gidentical(a->modulus, modulus))
        return;
    else if (!gequal(a->modulus, modulus))
        pari_err_MODULUS(l->caller, a->modulus, modulus);
    scan_polynomial(l, operand, modulus, NO_VARIABLE);
}

static void scan(layout *l, size_t operand, GEN x, long outer_variable) {
    switch (typ(x)) {
    case t_INT:
    case t_FRAC:
        break;
    case t_INTMOD:
        note_integer(l, &l->n, gel(x, 1));
        break;
    case t_PADIC:
        note_padic(l, x);
        break;
    case t_FFELT:
        note_integer(l, &l->n, FF_p_i(x));
        if (l->field && !FF_samefield(l->field, x))
            pari_err_MODULUS(l->caller, FF_mod(l->field), FF_mod(x));
        l->field = x;
        break;
    case t_POLMOD:
        scan_modulus(l, operand, gel(x, 1));
        scan(l, operand, gel(x, 2), outer_variable);
        break;
    case t_POL:
        scan_polynomial(l, operand, x, outer_variable);
        break;
    default:
        pari_err_TYPE(l->caller, x);
    }
}

static void settle_base(layout *l) {
    if (l->p && l->n)
        pari_err_MODULUS(l->caller, l->n, zeropadic(l->p, l->precision));
    if (l->p) {
        if (l->precision == 0)
            pari_err_PREC(l->caller);
        if (l->precision > BITS_IN_LONG * ARTRES_MAX_MODULUS_LIMBS / maxss(expi(l->p), 1))
            require_ok(l->caller, ARTRES_MODULUS_TOO_LARGE);
        l->n = powiu(l->p, l->precision);
    }
    if (!l->n)
        pari_err(e_MISC, "%s: no coefficient has a modulus; multiply by Mod(1, n) or add O(p^k)", l->caller);
    l->width = l->limbs = limb_count(l->n);
    if (l->limbs > ARTRES_MAX_MODULUS_LIMBS)
        require_ok(l->caller, ARTRES_MODULUS_TOO_LARGE);
    l->n_words = new_words(l->limbs);
    write_limbs(l->n_words, l->n);
    for (long k = 0; l->p && l->limbs == 1 && k <= l->precision; k++)
        l->word_powers[k] = k == 0 ? 1 : l->word_powers[k - 1] * itou(l->p);
}

static void add_quotient(layout *l, GEN modulus) {
    const size_t len = lgpol(modulus);
    if (len < 2)
        require_ok(l->caller, ARTRES_CONSTANT_MODULUS);
    if (l->depth == ARTRES_MAX_TOWER_DEPTH || len - 1 > ARTRES_MAX_ELEMENT_LIMBS / l->width)
        require_ok(l->caller, ARTRES_RING_TOO_LARGE);
    uint64_t *words = new_words(len * l->width);
    for (size_t i = 0; i < len; i++)
        pack(l, words + i * l->width, gel(modulus, i + 2));
    l->tower[l->depth++] = (artres_poly){words, len};
    l->width *= len - 1;
}

void survey(layout *l, const char *caller, const GEN *operands, size_t count) {
    require_same_pari(caller);
    *l = (layout){.caller = caller, .precision = LONG_MAX};
    for (size_t i = 0; i < count; i++)
        scan(l, i, operands[i], NO_VARIABLE);
    settle_base(l);
    if (l->field)
        add_quotient(l, FF_mod(l->field));
    for (size_t k = l->axis_count; k-- > 0;) {
        axis *a = &l->axes[k];
        if (a->modulus) {
            a->stride = l->width;
            add_quotient(l, a->modulus);
            a->len = degpol(a->modulus);
        }
    }
}

void set_free_strides(layout *l, axis *outermost) {
    size_t elements = 1;
    for (size_t k = l->axis_count; k-- > 0;) {
        axis *a = &l->axes[k];
        if (a->modulus || a == outermost || a->len == 0)
            continue;
        if (a->len > ARTRES_MAX_TERMS / elements)
            require_ok(l->caller, ARTRES_RESULT_TOO_LARGE);
        a->stride = elements * l->width;
        elements *= a->len;
    }
    if (outermost->len > ARTRES_MAX_LENGTH / elements)
        require_ok(l->caller, elements > 1 ? ARTRES_RESULT_TOO_LARGE : ARTRES_TOO_LONG);
    outermost->stride = elements * l->width;
}
