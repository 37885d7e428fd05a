/* Polynomials in several variables as lists of terms, in both directions. */
#ifndef TERMS_H
#define TERMS_H

#include "layout.h"

#pragma GCC visibility push(hidden)

typedef struct {
    /* The coefficients. Over Z and Q they are `integers`. */
    artres_private_operand coeffs;
    uint64_t *exponents;
    /* In the eliminated variable, and in the ring. */
    uint64_t degree;
} terms;

/* Gives a slot to each variable that needs one, and returns their number. Slot 0 is the eliminated
 * variable's. `lifted` polmods count as polynomials, and other ones as elements of the packed ring. */
size_t assign_slots(layout *l, long eliminated, int lifted);

/* The eliminated variable is free outside its own polmods. */
terms list_terms(layout *l, GEN x, long eliminated, size_t slots);

/* The result is simplified. It is suitable for gerepileupto, unless it shares the modulus of a polmod or
 * a t_FFELT. Over Z and Q the coefficients are `integers`, and otherwise `words`. */
GEN read_terms(const layout *l, const uint64_t *words, const artres_int *integers, const uint64_t *exponents,
               size_t count, size_t slots);

#pragma GCC visibility pop

#endif
