/* Pairs of any degree whose resultant and ideal are known by construction. */
#ifndef PLANTED_H
#define PLANTED_H

#include "lattice.h"

typedef struct {
    /* f is monic. */
    Poly f, g;
    mpz_ptr resultant;
    Lattice ideal;
} Planted;

/* A pair with deg f = degree, at least 8, and a resultant that is not 0. Its remainder sequence has
 * small and large gaps, in other places modulo each prime. The ideal is (1) if `coprime` or over a
 * field, and otherwise smaller. */
Planted plant(Ring *ring, size_t degree, bool coprime);

#endif
