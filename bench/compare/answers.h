// The answers to workloads: a form that all contestants share, and a check that needs no peer.
#pragma once

#include "problem.h"

struct Answer {
    // The resultant or the discriminant, in all the job's variables.
    Terms value;
    // The cofactors, if they were asked for.
    Terms u = {}, v = {};
};

// The two polynomials in one variable behind a job of the family `sum` or `product`.
struct Composition {
    Coefficients f, g;

    Composition(const Job &job, bool is_sum);
    // The job's resultant, from any multiple of it.
    Terms resultant(const Coefficients &multiple) const;
};

// Reduces the answer, so a peer may give its lift to Z. Modulo n, cofactors are not unique, and are
// left out.
Words to_words(const Answer &answer, const Problem &problem, const Job &job);

// Throws unless the answer agrees with FLINT's in one variable, at random values of the others.
// Over Z that is modulo a large prime.
void check_at_points(const Answer &answer, const Problem &problem, const Job &job);
