/* Calls into the library. Each one checks what the header promises of all functions: outputs are
 * reduced and normalised, or untouched on failure, and a computation sends one report. */
#ifndef CALL_H
#define CALL_H

#include "functions.h"
#include "lattice.h"

typedef struct {
    artres_status status;
    /* The element, integer or word among the outputs, or 0, with a flag appended as a bit. */
    mpz_ptr number;
    /* The polynomials among them, in their order. */
    PolyList list;
} Answer;

/* Whether the function can be told this ring. */
bool accepts(FunctionId id, const Ring *ring);

/* Valid arguments, with uninitialised outputs. Functions of one input ignore g, and an element is
 * f's constant term. A failure from here on prints them. */
Arguments prepare(FunctionId id, Poly f, Poly g);

/* Calls with arguments that the library should accept. */
Answer call_with(FunctionId id, Ring *ring, const Arguments *arguments);

/* Calls with arguments that the library should refuse before it computes, and returns the status.
 */
artres_status refusal(FunctionId id, Ring *ring, const Arguments *arguments);

Answer call(FunctionId id, Poly f, Poly g);

/* As call, and it must succeed. */
Answer call_ok(FunctionId id, Poly f, Poly g);

/* Whether the call succeeds with this number. */
bool gives(FunctionId id, Poly f, Poly g, mpz_srcptr number);

bool answers_equal(Answer a, Answer b);

#endif
