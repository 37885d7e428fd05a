/* The ideal (f, g, n) of Z[x] by linear algebra, for any f and g.
 *
 * Take the lattice that f, g and the n x^i span, up to the higher degree D of f and g, in
 * triangular form. Add x times each row of degree below D until nothing changes. The rows and the
 * shifts of the last one then span a set that is closed under x, so the lattice is all of the ideal
 * up to degree D. */
#ifndef LATTICE_H
#define LATTICE_H

#include "poly.h"

typedef struct {
    size_t len;
    /* Row i has degree i over Z. It leads with the divisor of n that generates the ideal's leading
     * coefficients in that degree, which may be n. */
    Poly *rows;
} Lattice;

typedef struct {
    size_t len;
    Poly *polys;
} PolyList;

Lattice lattice_of(Poly f, Poly g);

/* The canonical generator of the ideal's constants. */
mpz_ptr lattice_constants(Lattice ideal);

bool lattice_contains_one(Lattice ideal);
bool lattice_is_principal(Lattice ideal);

/* The least representative of f modulo the ideal. It is 0 for a member. */
Poly lattice_reduce(Lattice ideal, Poly f);

/* The reduced strong Gröbner basis, with falling degrees. */
PolyList lattice_basis(Lattice ideal);

/* The index of the ideal, and 0 if it is infinite. */
mpz_ptr lattice_index(Lattice ideal);

bool lists_equal(PolyList a, PolyList b);

#endif
