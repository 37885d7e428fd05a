/* Where each coefficient of a PARI object lies in an array of words.
 *
 * PARI nests variables by priority, whatever they stand for. artres wants the variables of polmods
 * innermost and the main variable outermost. So each variable is an axis with a stride, and one walk
 * in PARI's order serves every order of variables. */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "call.h"

#pragma GCC visibility push(hidden)

enum { MAX_AXES = 64, MAX_OPERANDS = 2 };

typedef struct {
    long variable;
    /* That of the polmods in this variable, or NULL for a free variable. */
    GEN modulus;
    /* The most coefficients that each operand has in this variable. */
    size_t operand_len[MAX_OPERANDS];
    /* The coefficients along this axis of the array. At 0, `unpack` leaves the variable out. */
    size_t len;
    /* In words. */
    size_t stride;
} axis;

typedef struct {
    const char *caller;
    /* The base ring is Z/n, in `limbs` words. */
    GEN n;
    uint64_t *n_words;
    size_t limbs;
    /* For p-adic coefficients, n is p^precision. Otherwise p is NULL. */
    GEN p;
    long precision;
    /* If that n is one word, the powers of p up to it. */
    uint64_t word_powers[BITS_IN_LONG];
    /* Any of the t_FFELT coefficients, or NULL. */
    GEN field;
    /* The defining polynomials of the quotients over Z/n, lowest first. */
    artres_poly tower[ARTRES_MAX_TOWER_DEPTH];
    size_t depth;
    /* The words in an element of the whole ring. */
    size_t width;
    /* By falling priority. */
    axis axes[MAX_AXES];
    size_t axis_count;
} layout;

/* Finds the ring and the variables of the operands, or raises an error. */
void survey(layout *l, const char *caller, const GEN *operands, size_t count);

/* The variable's axis, which is added if it is new. That moves the others. */
axis *axis_of(layout *l, long variable);

/* Sets the strides of the free axes from their lengths, with `outermost` last. */
void set_free_strides(layout *l, axis *outermost);

/* Writes a surveyed object over zeros. */
void pack(layout *l, uint64_t *words, GEN x);

/* NULL stands for zeros. It reads nothing that `survey` left on the stack. Over Z/n and Z_p the result is
 * suitable for gerepileupto, and over a quotient it is shallow. */
GEN unpack(const layout *l, const uint64_t *words);

#pragma GCC visibility pop

#endif
