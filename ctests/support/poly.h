/* Polynomials over Z/n on GMP's integers, sharing no code with the library.
 *
 * They live in scratch memory. Results are normalised: reduced, and without high zeros. */
#ifndef POLY_H
#define POLY_H

#include "ring.h"

typedef struct {
    Ring *ring;
    size_t len;
    /* The coefficient of x^i is c + i. */
    mpz_ptr c;
} Poly;

typedef struct {
    Poly f, g;
} Pair;

/* `len` zero coefficients, to be filled in. */
Poly poly_new(Ring *ring, size_t len);

/* Reduces f's coefficients in place, and returns it without high zeros. */
Poly poly_normalise(Poly f);

/* A copy of f, cut or padded with zeros to `len` coefficients. */
Poly poly_resize(Poly f, size_t len);

/* c x^degree. */
Poly poly_term(Ring *ring, mpz_srcptr c, size_t degree);

Poly poly_one(Ring *ring);
Poly poly_add(Poly f, Poly g);
Poly poly_sub(Poly f, Poly g);
Poly poly_mul(Poly f, Poly g);
Poly poly_scale(Poly f, mpz_srcptr c);

/* u f + v g. */
Poly poly_combine(Poly u, Poly f, Poly v, Poly g);

bool poly_equal(Poly f, Poly g);
bool poly_has_unit_lead(Poly f);

/* Whether f is 0, or has lower degree than g. */
bool poly_is_below(Poly f, Poly g);

/* The length of f modulo a divisor of n. */
size_t poly_len_modulo(Poly f, mpz_srcptr divisor);

/* The gcd of n and the coefficients. */
mpz_ptr poly_content(Poly f);

/* To and from the library's layout. Neither reduces nor trims. */
uint64_t *poly_to_words(Poly f);
Poly poly_from_words(Ring *ring, const uint64_t *words, size_t len);

/* The coefficients from the constant term up, or only the length if there are many. */
const char *poly_text(Poly f);

#endif
