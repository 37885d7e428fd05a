// What a contestant is asked for.
#pragma once

enum class Operation {
    resultant,
    resultant_batch,
    resultant_cofactors,
    discriminant,
    reduced_resultant,
    resultant_ideal,
    gcd,
    bezout,
    invmod,
    charpoly, // of g modulo f
    bivariate_resultant,
    padic_gcd, // monic, and compared to half of the ring's precision
    // Of the ideal (n, g) in the maximal order of Q[x]/(f). Coefficients stand for their lifts.
    ideal_norm,
    ideal_minimum,
};
