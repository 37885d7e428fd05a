/* Everything about the ideal (f, g), by each algorithm, against the lattice of its members. */
#include "support/check.h"
#include "support/draw.h"
#include "support/scratch.h"
#include "support/verify.h"

/* How often the input was of each kind that takes a path of its own. */
static unsigned long not_principal, proper_gcd, invertible_without_unit_lead, proper_constants;

static void count_kind(Poly f, Poly g, Lattice ideal) {
    bool is_whole = lattice_contains_one(ideal), is_principal = lattice_is_principal(ideal);
    bool has_unit_lead = poly_has_unit_lead(f) || poly_has_unit_lead(g);
    not_principal += !is_principal;
    proper_gcd += is_principal && !is_whole;
    invertible_without_unit_lead += is_whole && !has_unit_lead;
    proper_constants += !is_whole && !has_unit_lead && mpz_sgn(lattice_constants(ideal)) != 0;
}

static void check_other_generators(Poly f, Poly g) {
    Poly unit = draw_unit_poly(f.ring, 2);
    Poly other = poly_combine(unit, f, draw_poly(f.ring, 3), g);
    const FunctionId canonical[] = {REDUCED_RESULTANT, GCD, BASIS, ORDER};
    ring_configure(f.ring, ARTRES_ALGORITHM_DEFAULT, 0);
    for (size_t i = 0; i < COUNT(canonical); i++) {
        Answer expected = call(canonical[i], f, g);
        CHECK(answers_equal(call(canonical[i], g, other), expected));
    }
}

static void check_pair(Ring *ring, size_t len) {
    Pair pair = draw_pair(ring, len);
    Lattice ideal = lattice_of(pair.f, pair.g), modulus = lattice_of(pair.g, pair.g);
    FOR_EACH_ALGORITHM(ring) {
        verify_ideal(pair.f, pair.g, ideal);
        verify_invmod(pair.f, pair.g, ideal, modulus);
    }
    check_other_generators(pair.f, pair.g);
    count_kind(pair.f, pair.g, ideal);
    scratch_release();
}

int main(void) {
    for (const char *const *name = MODULI; *name; name++) {
        Ring *ring = ring_new(*name);
        /* Without a unit leading coefficient, cofactors grow with the exponents in n. */
        size_t cost = ring->limbs * ring->limbs;
        for (size_t round = 0; round < 8 + 120 / cost; round++)
            check_pair(ring, 1 + round % 8);
        for (size_t round = 0; round < 4 / cost; round++)
            check_pair(ring, 24);
        ring_free(ring);
    }
    check_context("the spread of the input");
    CHECK(not_principal > 100 && proper_gcd > 100);
    CHECK(invertible_without_unit_lead > 100 && proper_constants > 100);
    return check_summary();
}
