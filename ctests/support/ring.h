/* Z/n with the factorisation of n, which the tests know and the library does not. */
#ifndef RING_H
#define RING_H

#include <stdbool.h>

#include <artres.h>
#include <gmp.h>

enum { MAX_PRIMES = 16 };

typedef struct {
    mpz_t prime, power;
    unsigned long exponent;
    /* 1 modulo this power, and 0 modulo the others. */
    mpz_t idempotent;
} LocalFactor;

typedef struct {
    const char *name;
    mpz_t n, radical;
    size_t limbs;
    uint64_t *n_words;
    size_t primes;
    LocalFactor local[MAX_PRIMES];

    artres_ring *handle;
    uint32_t algorithm, threads;
    /* How many reports have come, and the last of them without its array of factors. */
    unsigned long reports;
    artres_report report;
} Ring;

/* Moduli of every kind, and on both sides of each representation's boundary. NULL ends the list. */
extern const char *const MODULI[];

/* The name is "1" or a product of powers of distinct primes, as in "2^10*p61^3*q61". Here pK is the
 * last prime below 2^K, and qK is the first above it. */
Ring *ring_new(const char *name);

void ring_free(Ring *ring);

/* Replaces the handle. The factors in each of its reports are checked as they come. */
void ring_configure(Ring *ring, uint32_t algorithm, uint32_t threads);

bool ring_is_unit(const Ring *ring, mpz_srcptr a);

/* The canonical generator of the ideal (a). */
mpz_ptr ring_ideal(const Ring *ring, mpz_srcptr a);

#endif
