#include "poly.h"

#include <stdio.h>

#include "scratch.h"

enum { LONGEST_PRINTED = 40 };

Poly poly_new(Ring *ring, size_t len) { return (Poly){ring, len, integers(len)}; }

Poly poly_normalise(Poly f) {
    for (size_t i = 0; i < f.len; i++)
        mpz_mod(f.c + i, f.c + i, f.ring->n);
    f.len = poly_len_modulo(f, f.ring->n);
    return f;
}

Poly poly_resize(Poly f, size_t len) {
    Poly copy = poly_new(f.ring, len);
    for (size_t i = 0; i < len && i < f.len; i++)
        mpz_set(copy.c + i, f.c + i);
    return copy;
}

Poly poly_term(Ring *ring, mpz_srcptr c, size_t degree) {
    Poly term = poly_new(ring, degree + 1);
    mpz_set(term.c + degree, c);
    return poly_normalise(term);
}

Poly poly_one(Ring *ring) { return poly_term(ring, integer(1), 0); }

static Poly termwise(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), Poly f, Poly g) {
    Poly result = poly_resize(f, f.len > g.len ? f.len : g.len);
    for (size_t i = 0; i < g.len; i++)
        operation(result.c + i, result.c + i, g.c + i);
    return poly_normalise(result);
}

Poly poly_add(Poly f, Poly g) { return termwise(mpz_add, f, g); }

Poly poly_sub(Poly f, Poly g) { return termwise(mpz_sub, f, g); }

static uint64_t *pack(Poly f, size_t width) {
    uint64_t *words = scratch(f.len * width, sizeof(uint64_t));
    for (size_t i = 0; i < f.len; i++)
        mpz_export(words + i * width, NULL, -1, sizeof(uint64_t), 0, 0, f.c + i);
    return words;
}

static Poly unpack(Ring *ring, const uint64_t *words, size_t len, size_t width) {
    Poly f = poly_new(ring, len);
    for (size_t i = 0; i < len; i++)
        mpz_import(f.c + i, width, -1, sizeof(uint64_t), 0, 0, words + i * width);
    return f;
}

/* Kronecker substitution, with slots too wide for any carry. */
Poly poly_mul(Poly f, Poly g) {
    size_t width = 2 * f.ring->limbs + 1, len = f.len + g.len;
    mpz_t a, b;
    mpz_inits(a, b, NULL);
    mpz_import(a, f.len * width, -1, sizeof(uint64_t), 0, 0, pack(f, width));
    mpz_import(b, g.len * width, -1, sizeof(uint64_t), 0, 0, pack(g, width));
    mpz_mul(a, a, b);
    uint64_t *product = scratch(len * width, sizeof(uint64_t));
    mpz_export(product, NULL, -1, sizeof(uint64_t), 0, 0, a);
    mpz_clears(a, b, NULL);
    return poly_normalise(unpack(f.ring, product, len, width));
}

Poly poly_scale(Poly f, mpz_srcptr c) {
    Poly result = poly_new(f.ring, f.len);
    for (size_t i = 0; i < f.len; i++)
        mpz_mul(result.c + i, f.c + i, c);
    return poly_normalise(result);
}

Poly poly_combine(Poly u, Poly f, Poly v, Poly g) {
    return poly_add(poly_mul(u, f), poly_mul(v, g));
}

bool poly_equal(Poly f, Poly g) {
    bool equal = f.len == g.len;
    for (size_t i = 0; equal && i < f.len; i++)
        equal = mpz_cmp(f.c + i, g.c + i) == 0;
    return equal;
}

bool poly_has_unit_lead(Poly f) { return f.len > 0 && ring_is_unit(f.ring, f.c + f.len - 1); }

bool poly_is_below(Poly f, Poly g) { return f.len == 0 || f.len < g.len; }

size_t poly_len_modulo(Poly f, mpz_srcptr divisor) {
    while (f.len > 0 && mpz_divisible_p(f.c + f.len - 1, divisor))
        f.len--;
    return f.len;
}

mpz_ptr poly_content(Poly f) {
    mpz_ptr content = integer(0);
    mpz_set(content, f.ring->n);
    for (size_t i = 0; i < f.len; i++)
        mpz_gcd(content, content, f.c + i);
    return content;
}

uint64_t *poly_to_words(Poly f) { return pack(f, f.ring->limbs); }

Poly poly_from_words(Ring *ring, const uint64_t *words, size_t len) {
    return unpack(ring, words, len, ring->limbs);
}

const char *poly_text(Poly f) {
    bool is_long = f.len > LONGEST_PRINTED;
    /* A limb has at most 20 digits. */
    char *text = scratch((is_long ? 0 : f.len) * (20 * f.ring->limbs + 2) + 40, 1), *end = text;
    end += sprintf(end, "(length %zu)", f.len);
    for (size_t i = 0; !is_long && i < f.len; i++)
        end += gmp_sprintf(end, " %Zd", f.c + i);
    return text;
}
