/* The resultant and the discriminant, on all that polresultant and poldisc take exactly. */
#ifndef ELIMINATION_H
#define ELIMINATION_H

#include "univariate.h"

#pragma GCC visibility push(hidden)

/* g is NULL for the discriminant. `op` is the operation in one variable, and v is -1 for the main variable. */
GEN eliminate(const operation *op, GEN f, GEN g, long v);

#pragma GCC visibility pop

#endif
