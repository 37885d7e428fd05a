/* The header's promises about normalised f and g, under the ring's current options. */
#ifndef VERIFY_H
#define VERIFY_H

#include "call.h"

/* Runs the statement that follows under each algorithm, and leaves the ring set to the last. */
#define FOR_EACH_ALGORITHM(ring)                                                                   \
    for (uint32_t algorithm = ARTRES_ALGORITHM_DEFAULT;                                            \
         algorithm <= ARTRES_ALGORITHM_MATRIX && (ring_configure(ring, algorithm, 0), true);       \
         algorithm++)

/* The resultant, its ideal and its cofactors, given the true resultant. */
void verify_resultant(Poly f, Poly g, mpz_srcptr res);

/* One of the Bézout functions, given the true reduced resultant. */
void verify_bezout(FunctionId id, Poly f, Poly g, mpz_srcptr reduced);

/* The reduced resultant, Bézout coefficients, gcd, basis and order. The lattice may come from any
 * generators of (f, g). */
void verify_ideal(Poly f, Poly g, Lattice ideal);

/* The inverse of f modulo g, given the lattices of (f, g) and of (g). */
void verify_invmod(Poly f, Poly g, Lattice ideal, Lattice modulus);

/* Division of f by g. Returns the status. */
artres_status verify_divrem(Poly f, Poly g);

/* The factorisation into unit × monic. Returns the status. */
artres_status verify_unit_monic(Poly f);

/* The tests for units and nilpotents, and the inverse in R[x]. Returns the inverse's status. */
artres_status verify_inverse(Poly f);

/* The resultant and all about the ideal, by each algorithm, against linear algebra. */
void verify_pair(Poly f, Poly g);

#endif
