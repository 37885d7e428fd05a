/* Rings as PARI sees them: an element of (Z/n)[t]/(m) is lifted to Z[t], and likewise in a tower.
 *
 * Everything lives on PARI's stack. */
#ifndef LIFTED_H
#define LIFTED_H

#include <stdbool.h>

#include <artres.h>
#include <pari/pari.h>

/* Polynomials are in PARI's first variables, from x and y on. The rings have t1 and then t2. */
enum { POLY_VARIABLES = 4, MAX_LEVELS = 2 };

typedef struct {
    const char *name;
    artres_ring *handle;
    size_t limbs, levels;
    GEN n, moduli[MAX_LEVELS];
    /* An element that is no unit. */
    GEN zero_divisor;
    /* Whether a residue that the library returns is one signed word, as in gaussian.h. */
    bool is_signed;
} Lifted;

/* Starts PARI, seeded as draw.h says. */
void lifted_start(void);

/* From a GP vector [n, a zero divisor, m(t1), m(t2)], in which the last one or two may be left out.
 */
Lifted lifted_new(const char *description);

/* The same ring with a new handle, which the caller frees. */
Lifted lifted_configured(const Lifted *ring, uint32_t algorithm, uint32_t threads);

/* Room for `count` elements, all 0. */
uint64_t *lifted_zeros(const Lifted *ring, size_t count);

/* Writes an element, reduced. */
void lifted_store(const Lifted *ring, uint64_t *words, GEN element);
GEN lifted_load(const Lifted *ring, const uint64_t *words);

/* The first `len` coefficients of f in a variable, whose coefficients are elements. */
uint64_t *lifted_words(const Lifted *ring, GEN f, long variable, size_t len);

/* The lift of a polynomial that the library returned, which is freed. It must be normalised. */
GEN lifted_take(const Lifted *ring, artres_poly *p, long variable);

/* A polynomial in any of the variables, with each coefficient reduced. */
GEN lifted_reduce(const Lifted *ring, GEN f);

/* The degree in a variable plus 1, and 0 for 0. */
size_t lifted_len(GEN f, long variable);

GEN lifted_random(const Lifted *ring);

/* A random polynomial in one variable with at most `len` coefficients. */
GEN lifted_random_poly(const Lifted *ring, long variable, size_t len);

#endif
