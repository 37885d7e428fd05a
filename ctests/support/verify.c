#include "verify.h"

#include "check.h"
#include "scratch.h"
#include "sylvester.h"

static bool combine_to(Poly u, Poly f, Poly v, Poly g, mpz_srcptr constant) {
    return poly_equal(poly_combine(u, f, v, g), poly_term(f.ring, constant, 0));
}

void verify_resultant(Poly f, Poly g, mpz_srcptr res) {
    CHECK(gives(RESULTANT, f, g, res));
    CHECK(gives(RESULTANT_IDEAL, f, g, ring_ideal(f.ring, res)));

    Answer answer = call(COFACTORS, f, g);
    CHECK(answer.status == (f.len == 1 && g.len == 1 ? ARTRES_NO_COFACTORS : ARTRES_OK));
    if (answer.status != ARTRES_OK)
        return;
    Poly u = answer.list.polys[0], v = answer.list.polys[1];
    CHECK(mpz_cmp(answer.number, res) == 0);
    CHECK(combine_to(u, f, v, g, res));
    CHECK(poly_is_below(u, g) && poly_is_below(v, f));
    if (f.len == 0 || g.len == 0)
        CHECK(u.len == 0 && v.len == 0);
}

void verify_bezout(FunctionId id, Poly f, Poly g, mpz_srcptr reduced) {
    Answer answer = call_ok(id, f, g);
    Poly u = answer.list.polys[0], v = answer.list.polys[1];
    CHECK(mpz_cmp(answer.number, reduced) == 0);
    CHECK(combine_to(u, f, v, g, reduced));
    if ((poly_has_unit_lead(f) || poly_has_unit_lead(g)) && (f.len > 1 || g.len > 1))
        CHECK(poly_is_below(u, g) && poly_is_below(v, f));
}

/* Whether d is its content times a polynomial that is monic in each local factor. */
static bool is_canonical_generator(Poly d) {
    const Ring *ring = d.ring;
    mpz_ptr content = poly_content(d);
    for (const LocalFactor *local = ring->local; local < ring->local + ring->primes; local++) {
        size_t len = poly_len_modulo(d, local->power);
        if (len > 0 && !mpz_congruent_p(d.c + len - 1, content, local->power))
            return false;
    }
    return true;
}

static void verify_gcd(Poly f, Poly g, Lattice ideal) {
    artres_status expected = lattice_is_principal(ideal) ? ARTRES_OK : ARTRES_NOT_PRINCIPAL;
    Answer gcd = call(GCD, f, g);
    CHECK(gcd.status == expected);
    Answer xgcd = call(XGCD, f, g);
    CHECK(xgcd.status == expected);
    if (expected != ARTRES_OK)
        return;
    Poly d = gcd.list.polys[0];
    CHECK(poly_equal(xgcd.list.polys[0], d));
    CHECK(poly_equal(poly_combine(xgcd.list.polys[1], f, xgcd.list.polys[2], g), d));
    CHECK(d.len <= ideal.len);
    CHECK(lists_equal(lattice_basis(lattice_of(d, d)), lattice_basis(ideal)));
    CHECK(is_canonical_generator(d));
}

void verify_ideal(Poly f, Poly g, Lattice ideal) {
    CHECK(gives(REDUCED_RESULTANT, f, g, lattice_constants(ideal)));
    verify_bezout(BEZOUT, f, g, lattice_constants(ideal));
    verify_gcd(f, g, ideal);
    CHECK(lists_equal(call_ok(BASIS, f, g).list, lattice_basis(ideal)));
    CHECK(gives(ORDER, f, g, lattice_index(ideal)));
}

static bool is_primitive(Poly f) { return mpz_cmp_ui(poly_content(f), 1) == 0; }

void verify_invmod(Poly f, Poly g, Lattice ideal, Lattice modulus) {
    Answer answer = call(INVMOD, f, g);
    CHECK(answer.status == (lattice_contains_one(ideal) ? ARTRES_OK : ARTRES_NOT_INVERTIBLE));
    if (answer.status != ARTRES_OK)
        return;
    Poly inverse = answer.list.polys[0];
    CHECK(lattice_reduce(modulus, poly_sub(poly_mul(inverse, f), poly_one(f.ring))).len == 0);
    CHECK(poly_equal(lattice_reduce(modulus, inverse), inverse));
    if (is_primitive(g))
        CHECK(poly_is_below(inverse, g));
}

artres_status verify_divrem(Poly f, Poly g) {
    const Ring *ring = f.ring;
    Answer answer = call(DIVREM, f, g);
    CHECK(answer.status == (is_primitive(g) ? ARTRES_OK : ARTRES_NOT_PRIMITIVE));
    if (answer.status == ARTRES_OK) {
        Poly q = answer.list.polys[0], r = answer.list.polys[1];
        CHECK(poly_equal(poly_add(poly_mul(q, g), r), f));
        for (const LocalFactor *local = ring->local; local < ring->local + ring->primes; local++)
            CHECK(poly_len_modulo(r, local->power) < poly_len_modulo(g, local->prime));
    }
    return answer.status;
}

static bool is_unit(Poly f) {
    return poly_len_modulo(f, f.ring->radical) <= 1 && ring_is_unit(f.ring, poly_resize(f, 1).c);
}

artres_status verify_unit_monic(Poly f) {
    const Ring *ring = f.ring;
    bool has_one_degree = true;
    for (const LocalFactor *local = ring->local; local < ring->local + ring->primes; local++)
        has_one_degree &= poly_len_modulo(f, local->prime) == poly_len_modulo(f, ring->radical);
    artres_status if_primitive = has_one_degree ? ARTRES_OK : ARTRES_NO_MONIC_FACTOR;

    Answer answer = call(UNIT_MONIC, f, f);
    CHECK(answer.status == (is_primitive(f) ? if_primitive : ARTRES_NOT_PRIMITIVE));
    if (answer.status == ARTRES_OK) {
        Poly unit = answer.list.polys[0], monic = answer.list.polys[1];
        CHECK(poly_equal(poly_mul(unit, monic), f));
        CHECK(is_unit(unit));
        /* Over the zero ring, the monic polynomial is 0. */
        CHECK(monic.len == 0 || mpz_cmp_ui(monic.c + monic.len - 1, 1) == 0);
    }
    return answer.status;
}

artres_status verify_inverse(Poly f) {
    CHECK(gives(IS_UNIT, f, f, integer(is_unit(f))));
    CHECK(gives(IS_NILPOTENT, f, f, integer(poly_len_modulo(f, f.ring->radical) == 0)));
    Answer answer = call(INVERSE, f, f);
    CHECK(answer.status == (is_unit(f) ? ARTRES_OK : ARTRES_NOT_INVERTIBLE));
    if (answer.status == ARTRES_OK)
        CHECK(poly_equal(poly_mul(answer.list.polys[0], f), poly_one(f.ring)));
    return answer.status;
}

void verify_pair(Poly f, Poly g) {
    mpz_ptr res = sylvester_resultant(f, g);
    Lattice ideal = lattice_of(f, g), modulus = lattice_of(g, g);
    FOR_EACH_ALGORITHM(f.ring) {
        verify_resultant(f, g, res);
        verify_ideal(f, g, ideal);
        verify_invmod(f, g, ideal, modulus);
    }
}
