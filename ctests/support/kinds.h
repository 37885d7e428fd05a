/* A ring of each kind, with input that suits them all. In each, 1 is the words 1, 0, 0, ... */
#ifndef KINDS_H
#define KINDS_H

#include <stdbool.h>

#include <artres.h>

typedef struct {
    const char *name;
    /* The ring starts as Z/n, or for no limbs as a host's quotient of Z[i]. */
    uint64_t n[3];
    size_t n_limbs;
    /* Then come a Galois ring of this degree, and the quotient by this m, where they are not 0. */
    size_t galois_degree;
    uint64_t m[5];
    bool is_local;
} Kind;

enum { KIND_COUNT = 10 };

extern const Kind KINDS[KIND_COUNT];

/* `options` may be NULL. A failure leaves nothing to free. */
artres_status kind_new(artres_ring **ring, const Kind *kind, const artres_options *options);

/* Coefficients of no pattern, mostly unreduced, with a 1 on top if `is_monic`. */
uint64_t *kind_poly(size_t limbs, size_t len, bool is_monic);

#endif
