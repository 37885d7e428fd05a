/* Z[i]/(alpha) as a host's ring, for alpha below 2^19 in size. An element is two signed words. */
#ifndef GAUSSIAN_H
#define GAUSSIAN_H

#include <stdatomic.h>
#include <stdbool.h>

#include <artres.h>

typedef struct {
    int64_t re, im;
} Gaussian;

typedef struct {
    Gaussian alpha;
    /* Whether `gcd` returns any associate, and not one that depends only on the ideal. */
    bool is_careless;
    /* The callback with this number fails, counting from 1. */
    unsigned long fail_at;
    atomic_ulong calls;
    unsigned releases;
} GaussianRing;

Gaussian gaussian_mul(Gaussian a, Gaussian b);

/* The remainder of the division with the nearest quotient. */
Gaussian gaussian_rem(Gaussian a, Gaussian b);

/* The table with every callback. */
artres_host_ring gaussian_table(GaussianRing *ring);

#endif
