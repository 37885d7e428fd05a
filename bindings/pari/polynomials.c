/* The functions on polynomials. */
#include "layout.h"

typedef enum { RESULTANT, ELIMINATION, DISCRIMINANT, REDUCED_RESULTANT, BEZOUT, GCD, PADIC_GCD } operation;

typedef struct {
    operation operation;
    pari_sp top;
    layout l;
    axis *main;
    /* The operands: `len` coefficients, or for ELIMINATION `len` terms. */
    artres_mpoly in[MAX_OPERANDS];
    /* The free variables that the exponents belong to. The main one is first. */
    axis *variables[MAX_AXES];
    size_t variable_count;
    /* The right digits of a p-adic gcd. */
    uint64_t precision;
} job;

static int is_zero(const uint64_t *words, size_t count) {
    while (count > 0 && words[count - 1] == 0)
        count--;
    return count == 0;
}

static size_t longest(const axis *a) { return maxuu(a->operand_len[0], a->operand_len[1]); }

/* As in PARI, the default is the free variable of highest priority. Where only one variable is
 * allowed, those of degree 0 give way. */
static long default_variable(const job *j) {
    long variable = NO_VARIABLE;
    for (const axis *a = j->l.axes; a < j->l.axes + j->l.axis_count; a++) {
        if (!a->modulus && (j->operation == RESULTANT || longest(a) > 1))
            return a->variable;
        if (!a->modulus && variable == NO_VARIABLE)
            variable = a->variable;
    }
    return variable;
}

static void choose_variables(job *j, long variable) {
    layout *l = &j->l;
    j->main = axis_of(l, variable == NO_VARIABLE ? default_variable(j) : variable);
    if (j->main->modulus)
        pari_err(e_MISC, "%s: %Ps is the variable of a polmod", l->caller, pol_x(variable));
    j->variables[j->variable_count++] = j->main;
    for (axis *a = l->axes; a < l->axes + l->axis_count; a++)
        if (!a->modulus && a != j->main && longest(a) > 1)
            j->variables[j->variable_count++] = a;
    if (j->variable_count > 1 && j->operation != RESULTANT)
        pari_err_VAR(l->caller, pol_x(j->main->variable), pol_x(j->variables[1]->variable));
    if (j->variable_count > 1)
        j->operation = ELIMINATION;
    for (size_t v = 0; v < j->variable_count; v++)
        j->variables[v]->len = maxuu(longest(j->variables[v]), 1);
    set_free_strides(l, j->main);
}

/* Turns a dense operand into its terms other than 0. */
static void list_terms(const job *j, artres_mpoly *f) {
    const size_t width = j->l.width, end = f->len * j->main->stride;
    size_t count = 0;
    for (size_t at = 0; at < end; at += width)
        count += !is_zero(f->coeffs + at, width);
    uint64_t *exponent = f->exponents = new_words(count * j->variable_count);
    f->len = 0;
    for (size_t at = 0; at < end; at += width) {
        if (is_zero(f->coeffs + at, width))
            continue;
        memmove(f->coeffs + f->len++ * width, f->coeffs + at, width * sizeof(uint64_t));
        for (size_t v = 0; v < j->variable_count; v++)
            *exponent++ = at / j->variables[v]->stride % j->variables[v]->len;
    }
}

static void pack_operand(job *j, size_t index, GEN x) {
    const size_t len = maxuu(j->main->operand_len[index], 1), stride = j->main->stride;
    artres_mpoly *f = &j->in[index];
    *f = (artres_mpoly){.coeffs = new_words(len * stride), .len = len};
    pack(&j->l, f->coeffs, x);
    /* artres would take a lower degree than the p-adic polynomial has, or may have. */
    if (j->l.p && is_zero(f->coeffs + (len - 1) * stride, stride) && !isexactzero(x))
        pari_err_PREC(j->l.caller);
    if (j->operation == ELIMINATION)
        list_terms(j, f);
}

/* On failure too, *ring is a handle to free, or NULL. */
static artres_status new_ring(artres_ring **ring, const layout *l, const artres_options *options) {
    artres_ring *base = NULL;
    size_t width = l->limbs;
    artres_status status = artres_ring_new_zmod(&base, l->n_words, l->limbs);
    if (status == ARTRES_OK)
        status = artres_ring_with_options(ring, options, base);
    artres_ring_free(base);
    for (size_t i = 0; i < l->depth && status == ARTRES_OK; i++) {
        base = *ring;
        *ring = NULL;
        status = artres_ring_new_quotient(ring, l->tower[i].coeffs, l->tower[i].len, base);
        artres_ring_free(base);
        width *= l->tower[i].len - 1;
        /* The modulus has lost its leading coefficient, so the elements are not as we packed them. */
        if (status == ARTRES_OK && artres_ring_limbs(*ring) != width)
            status = ARTRES_NOT_MONIC;
    }
    return status;
}

/* artres counts digits of the uniformiser, and PARI whole digits of p. */
static artres_status padic_gcd(artres_poly *d, job *j, const artres_ring *ring) {
    const artres_mpoly *f = &j->in[0], *g = &j->in[1];
    uint64_t all_digits, right_digits;
    int32_t is_exact;
    artres_status status = artres_padic_resultant_valuation(&all_digits, &is_exact, NULL, 0, NULL, 0, ring);
    if (status == ARTRES_OK)
        status = artres_padic_gcd(d, &right_digits, f->coeffs, f->len, g->coeffs, g->len, ring);
    if (status == ARTRES_OK)
        j->precision = right_digits / (all_digits / (uint64_t)j->l.precision);
    return status;
}

static artres_status compute_in(results *out, job *j, const artres_ring *ring) {
    const artres_mpoly *f = &j->in[0], *g = &j->in[1];
    switch (j->operation) {
    case RESULTANT:
        return artres_resultant(out->element, f->coeffs, f->len, g->coeffs, g->len, ring);
    case ELIMINATION:
        return artres_resultant_multivariate(&out->terms, f->coeffs, f->exponents, f->len, g->coeffs, g->exponents,
                                             g->len, j->variable_count, 0, ring);
    case DISCRIMINANT:
        return artres_discriminant(out->element, f->coeffs, f->len, ring);
    case REDUCED_RESULTANT:
        return artres_reduced_resultant(out->element, f->coeffs, f->len, g->coeffs, g->len, ring);
    case BEZOUT:
        return artres_bezout(out->element, &out->polys[0], &out->polys[1], f->coeffs, f->len, g->coeffs, g->len, ring);
    case GCD:
        return artres_gcd(&out->polys[0], f->coeffs, f->len, g->coeffs, g->len, ring);
    default:
        return padic_gcd(&out->polys[0], j, ring);
    }
}

static artres_status compute(results *out, void *data, const artres_options *options) {
    job *j = data;
    artres_ring *ring = NULL;
    out->element = calloc(j->l.width, sizeof *out->element);
    artres_status status = out->element ? new_ring(&ring, &j->l, options) : ARTRES_OUT_OF_MEMORY;
    if (status == ARTRES_OK)
        status = compute_in(out, j, ring);
    artres_ring_free(ring);
    return status;
}

static GEN convert_element(job *j, const uint64_t *element) {
    j->main->len = 0;
    return unpack(&j->l, element);
}

/* As in PARI, the zero polynomial keeps one coefficient, and so its ring. */
static GEN convert_polynomial(job *j, const artres_poly *f) {
    j->main->len = j->main->variable == NO_VARIABLE ? 0 : maxuu(f->len, 1);
    return unpack(&j->l, f->len > 0 ? f->coeffs : NULL);
}

static GEN convert_terms(job *j, const artres_mpoly *f) {
    const size_t count = j->variable_count, width = j->l.width;
    j->main->len = 0;
    for (size_t v = 1; v < count; v++) {
        j->variables[v]->len = 1;
        for (size_t i = 0; i < f->len; i++)
            j->variables[v]->len = maxuu(j->variables[v]->len, f->exponents[i * count + v] + 1);
    }
    set_free_strides(&j->l, j->main);
    uint64_t *dense = new_words(j->main->stride);
    for (size_t i = 0; i < f->len; i++) {
        size_t at = 0;
        for (size_t v = 1; v < count; v++)
            at += f->exponents[i * count + v] * j->variables[v]->stride;
        memcpy(dense + at, f->coeffs + i * width, width * sizeof(uint64_t));
    }
    return simplify_shallow(unpack(&j->l, dense));
}

static GEN convert_results(const results *out, job *j) {
    switch (j->operation) {
    case ELIMINATION:
        return convert_terms(j, &out->terms);
    case BEZOUT: {
        GEN triple = cgetg(4, t_VEC);
        gel(triple, 1) = convert_polynomial(j, &out->polys[0]);
        gel(triple, 2) = convert_polynomial(j, &out->polys[1]);
        gel(triple, 3) = convert_element(j, out->element);
        return triple;
    }
    case PADIC_GCD:
        if (j->precision == 0)
            pari_err_PREC(j->l.caller);
        j->l.precision = (long)j->precision;
        return convert_polynomial(j, &out->polys[0]);
    case GCD:
        return convert_polynomial(j, &out->polys[0]);
    default:
        return convert_element(j, out->element);
    }
}

static GEN convert(const results *out, void *data) {
    job *j = data;
    /* The operands' words are no longer needed. */
    set_avma(j->top);
    GEN x = convert_results(out, j);
    /* gerepilecopy would lose a heap block if the stack overflowed. */
    return j->l.depth > 0 || j->operation == ELIMINATION ? gerepileupto(j->top, gcopy(x)) : x;
}

/* g is NULL for a function of one polynomial. */
static GEN run(const char *caller, operation operation, GEN f, GEN g, long variable) {
    const GEN operands[] = {f, g};
    const size_t count = g ? 2 : 1;
    job j = {.operation = operation, .top = avma};
    survey(&j.l, caller, operands, count);
    if (operation == PADIC_GCD && !j.l.p)
        pari_err(e_MISC, "%s: no coefficient is p-adic; add O(p^k) to a polynomial over Z", caller);
    choose_variables(&j, variable);
    for (size_t i = 0; i < count; i++)
        pack_operand(&j, i, operands[i]);
    GEN value = NULL;
    require_ok(caller, call_artres(&value, compute, convert, &j));
    return value;
}

GEN artres_pari_resultant(GEN f, GEN g, long v) {
    return run("artres_resultant", RESULTANT, f, g, v < 0 ? NO_VARIABLE : v);
}

GEN artres_pari_discriminant(GEN f) { return run("artres_discriminant", DISCRIMINANT, f, NULL, NO_VARIABLE); }

GEN artres_pari_reduced_resultant(GEN f, GEN g) {
    return run("artres_reduced_resultant", REDUCED_RESULTANT, f, g, NO_VARIABLE);
}

GEN artres_pari_bezout(GEN f, GEN g) { return run("artres_bezout", BEZOUT, f, g, NO_VARIABLE); }

GEN artres_pari_gcd(GEN f, GEN g) { return run("artres_gcd", GCD, f, g, NO_VARIABLE); }

GEN artres_pari_padic_gcd(GEN f, GEN g) { return run("artres_padic_gcd", PADIC_GCD, f, g, NO_VARIABLE); }
