#include "lattice.h"

#include "scratch.h"

static mpz_ptr lead(Lattice ideal, size_t degree) { return ideal.rows[degree].c + degree; }

/* Adds x^shift f to the lattice, and tells whether it grew. */
static bool insert(Lattice ideal, Poly f, size_t shift) {
    mpz_srcptr n = f.ring->n;
    mpz_ptr new = integers(f.len + shift);
    for (size_t i = 0; i < f.len; i++)
        mpz_set(new + i + shift, f.c + i);
    mpz_ptr common = integers(6), s = common + 1, t = common + 2;
    mpz_ptr a = common + 3, b = common + 4, sum = common + 5;
    bool grew = false;
    for (size_t degree = f.len + shift; degree-- > 0;) {
        mpz_ptr row = ideal.rows[degree].c;
        mpz_mod(new + degree, new + degree, n);
        if (mpz_divisible_p(new + degree, row + degree)) {
            mpz_divexact(b, new + degree, row + degree);
            for (size_t i = 0; i < degree; i++)
                mpz_submul(new + i, b, row + i);
            continue;
        }
        /* (row, new) becomes (s row + t new, a new - b row), where s a + t b = 1. */
        mpz_gcdext(common, s, t, row + degree, new + degree);
        mpz_divexact(a, row + degree, common);
        mpz_divexact(b, new + degree, common);
        for (size_t i = 0; i <= degree; i++) {
            mpz_mul(sum, s, row + i);
            mpz_addmul(sum, t, new + i);
            mpz_mul(new + i, a, new + i);
            mpz_submul(new + i, b, row + i);
            mpz_mod(new + i, new + i, n);
            mpz_mod(row + i, sum, n);
        }
        grew = true;
    }
    return grew;
}

Lattice lattice_of(Poly f, Poly g) {
    size_t longer = f.len > g.len ? f.len : g.len, len = longer > 0 ? longer : 1;
    Lattice ideal = {len, scratch(len, sizeof(Poly))};
    for (size_t i = 0; i < len; i++) {
        ideal.rows[i] = poly_new(f.ring, i + 1);
        mpz_set(lead(ideal, i), f.ring->n);
    }
    insert(ideal, f, 0);
    insert(ideal, g, 0);
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = len - 1; i-- > 0;)
            grew |= insert(ideal, ideal.rows[i], 1);
    }
    return ideal;
}

mpz_ptr lattice_constants(Lattice ideal) { return ring_ideal(ideal.rows->ring, lead(ideal, 0)); }

bool lattice_contains_one(Lattice ideal) { return mpz_cmp_ui(lead(ideal, 0), 1) == 0; }

/* Modulo a prime power the principal ideals are the (c h) with h monic. They are those whose
 * leading coefficients go from (0) to their limit in one step. */
bool lattice_is_principal(Lattice ideal) {
    const Ring *ring = ideal.rows->ring;
    mpz_ptr here = integer(0), limit = integer(0);
    for (const LocalFactor *local = ring->local; local < ring->local + ring->primes; local++) {
        mpz_gcd(limit, lead(ideal, ideal.len - 1), local->power);
        for (size_t i = 0; i < ideal.len; i++) {
            mpz_gcd(here, lead(ideal, i), local->power);
            if (mpz_cmp(here, limit) != 0 && mpz_cmp(here, local->power) != 0)
                return false;
        }
    }
    return true;
}

/* Reduces the lowest `count` coefficients of a copy of f. */
static Poly reduce_below(Lattice ideal, Poly f, size_t count) {
    f = poly_resize(f, f.len);
    mpz_ptr quotient = integer(0);
    for (size_t i = count; i-- > 0;) {
        size_t degree = i < ideal.len ? i : ideal.len - 1;
        mpz_mod(f.c + i, f.c + i, f.ring->n);
        mpz_fdiv_q(quotient, f.c + i, lead(ideal, degree));
        for (size_t j = 0; j <= degree; j++)
            mpz_submul(f.c + i - degree + j, quotient, ideal.rows[degree].c + j);
    }
    return poly_normalise(f);
}

Poly lattice_reduce(Lattice ideal, Poly f) { return reduce_below(ideal, f, f.len); }

PolyList lattice_basis(Lattice ideal) {
    PolyList basis = {0, scratch(ideal.len, sizeof(Poly))};
    for (size_t i = ideal.len; i-- > 0;)
        if (mpz_cmp(lead(ideal, i), i > 0 ? lead(ideal, i - 1) : ideal.rows->ring->n) != 0)
            basis.polys[basis.len++] = reduce_below(ideal, ideal.rows[i], i);
    return basis;
}

mpz_ptr lattice_index(Lattice ideal) {
    mpz_ptr index = integer(mpz_cmp_ui(lead(ideal, ideal.len - 1), 1) == 0);
    for (size_t i = 0; i < ideal.len; i++)
        mpz_mul(index, index, lead(ideal, i));
    return index;
}

bool lists_equal(PolyList a, PolyList b) {
    bool equal = a.len == b.len;
    for (size_t i = 0; equal && i < a.len; i++)
        equal = poly_equal(a.polys[i], b.polys[i]);
    return equal;
}
