/* Finds the ring and the variables of PARI's objects. */
#ifndef SURVEY_H
#define SURVEY_H

#include "layout.h"

#pragma GCC visibility push(hidden)

/* Sets the layout's base ring, kinds of coefficients and axes, or raises an error. */
void survey(layout *l, const char *caller, const GEN *operands, size_t count);

/* The coefficients that x has in this variable, and at least 1. */
size_t length_in(GEN x, long variable);

/* Whether x is a polmod around a polynomial in a free variable. */
int hides_a_variable(const layout *l, GEN x);

/* The variable that polresultant would take, even if it is also a polmod's, or NO_VARIABLE. One that a
 * polmod hides counts as well. */
long main_variable(layout *l, const GEN *operands, size_t count);

/* The first free variable of positive degree other than this one, or NO_VARIABLE. */
long other_variable(const layout *l, long variable);

#pragma GCC visibility pop

#endif
