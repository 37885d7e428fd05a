/* Small cases with known answers: input that other systems get wrong or refuse, and the examples of
 * Fieker, Hofmann and Sircana (arXiv:2004.03341), with the signs and factors that the Sylvester
 * determinant gives them. The expected values also test the harness's own linear algebra. */
#include <stdlib.h>

#include "support/check.h"
#include "support/scratch.h"
#include "support/verify.h"

typedef struct {
    const char *modulus;
    FunctionId function;
    /* Coefficients, from the leading one down. */
    const char *f, *g;
    /* The outputs that are expected. Those left out are not compared. */
    artres_status status;
    const char *number, *polys[2];
} Case;

static const Case CASES[] = {
    /* A zero divisor leads f, or its derivative. */
    {"3^2", RESULTANT, "2 1 1 0", "6 2 1", .number = "5"},
    {"3^2", DISCRIMINANT, "2 1 1 0", "", .number = "2"},
    {"3^2", DISCRIMINANT, "1 0 1 1", "", .number = "5"},
    /* They look coprime, yet no combination is 1. */
    {"2^16", RESULTANT, "1 10161", "1 10681", .number = "520"},
    {"2^16", REDUCED_RESULTANT, "1 10161", "1 10681", .number = "8"},
    {"2^16", GCD, "1 10161", "1 10681", .status = ARTRES_NOT_PRINCIPAL},
    /* The ring splits at the last step. */
    {"2^2*3", RESULTANT, "1 0 1", "1 1", .number = "2"},
    {"2^2*3", REDUCED_RESULTANT, "1 0 1", "1 1", .number = "2"},
    {"2*3*5*7", RESULTANT, "1 0 1", "1 1", .number = "2"},
    {"2*3*5*7", REDUCED_RESULTANT, "1 0 1", "1 1", .number = "2"},
    /* No coefficient is a unit. */
    {"2*5", GCD, "2 0", "2 0", .polys = {"2 0"}},
    /* The gcd has higher degree than an argument. It is a unit times 3x + 2. */
    {"2*3", GCD, "1 0", "2", .polys = {"3 4"}},
    /* A common factor, in an ideal that is not principal. */
    {"2^2", GCD, "1 1 2", "1 3 2", .status = ARTRES_NOT_PRINCIPAL},
    {"2^2", BASIS, "1 1 2", "1 3 2", .polys = {"1 1 2", "2 0"}},
    /* An NTRU inverse. */
    {"2^4", INVMOD, "3 10 7 0 -1", "1 0 0 0 0 -1", .polys = {"5 3 13 8 14"}},
    /* The cofactors exceed the usual degree bounds. */
    {"2^6", BEZOUT, "2 1", "2 17", .number = "1"},
    /* The sign when deg f < deg g, and a constant. */
    {"2^3*5^3", RESULTANT, "1 2", "1 0 0 0", .number = "992"},
    {"2^3*5^3", RESULTANT, "11", "1 5", .number = "11"},
    /* Degrees are lost in reduction. */
    {"2", RESULTANT, "4 0 -1 0", "2 1", .number = "1"},
    {"2", FORMAL, "4 0 -1 0", "2 1", .number = "0"},
    {"3", FORMAL, "3 1 1", "1 2", .number = "2"},
    {"3", RESULTANT, "3 1 1", "1 2", .number = "1"},
    /* p-adic gcds at a fixed precision: a zero constant term, and the unit 2x + 1 as a factor. */
    {"13^30", GCD, "1 0", "1 0", .polys = {"1 0"}},
    {"2^100", GCD, "2 3 1", "2 5 2", .polys = {"1"}},
    /* The paper's resultant, in both orders, its factorisation and its reduced resultant. */
    {"2^2", RESULTANT, "1 0 2 1", "1 2 0 2", .number = "1"},
    {"2^2", RESULTANT, "1 2 0 2", "1 0 2 1", .number = "3"},
    {"2^3", UNIT_MONIC, "2 0 1 0 0 1", "", .polys = {"2 4 1", "1 6 4 1"}},
    {"2^2*3", REDUCED_RESULTANT, "1 2 3", "1 0 1", .number = "4"},
    /* A content counts once for each degree of the other polynomial. */
    {"2^4", RESULTANT, "2 2", "1 0 1", .number = "8"},
    /* A unit of R[x] generates everything, even beside 0. */
    {"2^2", REDUCED_RESULTANT, "2 1", "", .number = "1"},
    /* The degree differs between the residue fields. */
    {"2*3", UNIT_MONIC, "3 2", "", .status = ARTRES_NO_MONIC_FACTOR},
};

/* Keeps the length as written, and reduces only negative coefficients. */
static Poly parse(Ring *ring, const char *text) {
    size_t len = *text != '\0';
    for (const char *letter = text; *letter; letter++)
        len += *letter == ' ';
    Poly f = poly_new(ring, len);
    for (char *rest; len-- > 0; text = rest) {
        mpz_set_si(f.c + len, strtol(text, &rest, 10));
        if (mpz_sgn(f.c + len) < 0)
            mpz_mod(f.c + len, f.c + len, ring->n);
    }
    return f;
}

static void check_case(const Case *known) {
    Ring *ring = ring_new(known->modulus);
    Poly f = parse(ring, known->f), g = parse(ring, known->g);
    FOR_EACH_ALGORITHM(ring) {
        Answer answer = call(known->function, f, g);
        CHECK(answer.status == known->status);
        if (known->number)
            CHECK(mpz_cmp(answer.number, parse(ring, known->number).c) == 0);
        for (size_t i = 0; i < COUNT(known->polys) && known->polys[i]; i++)
            CHECK(i < answer.list.len &&
                  poly_equal(answer.list.polys[i], parse(ring, known->polys[i])));
    }
    verify_pair(poly_normalise(f), poly_normalise(g));
    scratch_release();
    ring_free(ring);
}

int main(void) {
    for (size_t i = 0; i < COUNT(CASES); i++)
        check_case(&CASES[i]);
    return check_summary();
}
