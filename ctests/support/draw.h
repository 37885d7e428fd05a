/* Seeded input. Uniform coefficients modulo large primes are all units, so the zero divisors,
 * common factors and gaps that lead to the hard paths are planted.
 *
 * The environment variable ARTRES_TEST_SEED chooses another seed. */
#ifndef DRAW_H
#define DRAW_H

#include "poly.h"

/* A number in 0..bound - 1. */
size_t draw_below(size_t bound);

mpz_ptr draw_uniform(const Ring *ring);
mpz_ptr draw_unit(const Ring *ring);
mpz_ptr draw_nilpotent(const Ring *ring);

/* A unit times a random divisor of n: a unit, nilpotent or splitting element, or 0. */
mpz_ptr draw_element(const Ring *ring);

/* At most `len` uniform coefficients. */
Poly draw_dense(Ring *ring, size_t len);

Poly draw_monic(Ring *ring, size_t degree);

/* A unit of R[x] with at most `len` coefficients, for len > 0. */
Poly draw_unit_poly(Ring *ring, size_t len);

/* At most `len` coefficients, in one of several awkward shapes. */
Poly draw_poly(Ring *ring, size_t len);

/* Two polynomials with at most `len` coefficients, often related to each other. */
Pair draw_pair(Ring *ring, size_t len);

#endif
