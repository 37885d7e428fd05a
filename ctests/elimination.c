/* Resultants in several variables, norms and characteristic polynomials, against PARI over Z or
 * Z[t] and against determinants. */
#include <string.h>

#include "support/check.h"
#include "support/gaussian.h"
#include "support/lifted.h"

enum { X, Y };

static const char *const RINGS[] = {
    "[2, 0]",
    "[4, 2]",
    "[3^5, 3]",
    "[2^63, 2]",
    "[61, 0]",
    "[2^61 - 1, 0]",
    "[2^3 * 3 * 37^2 * 1009 * (2^31 - 1), 2 * 37 * 1009]",
    "[53 * 59 * 61 * 67 * 71 * 73, 59 * 71]",
    "[2^130, 2]",
    "[5^30 * (2^89 - 1)^2, 2^89 - 1]",
    "[(2^61 - 1) * (2^89 - 1), 2^61 - 1]",
    "[2, 0, t1^2 + t1 + 1]",
    "[4, 2, t1^2 - t1 - 1]",
    "[3^20, 3, t1^4 + t1 + 2]",
    "[5^2 * 7 * 10007, t1 - 2, t1^2 + 1]",
    "[2, t1, t1^3]",
    "[3, t1 + 1, t1^2 * (t1 + 1)]",
    "[2^70, t1, t1^2 + 2]",
    "[9, t2, t1^2 + 1, t2^2 + 3 * t1]",
};

typedef enum {
    DENSE,
    SPARSE,
    TOTAL_DEGREE,
    LEAD_VANISHES,
    LEAD_DIVIDES_ZERO,
    MANY_ZERO_DIVISORS,
    SHAPES
} Shape;

static size_t below(size_t bound) { return random_Fl(bound); }

static GEN draw(const Lifted *ring, size_t ylen, size_t xlen, Shape shape) {
    GEN f = gen_0;
    for (size_t i = 0; i < ylen; i++) {
        size_t len = shape == SPARSE         ? below(2) * below(xlen + 1)
                     : shape == TOTAL_DEGREE ? 1 + i * xlen / ylen
                                             : xlen;
        GEN c = lifted_random_poly(ring, X, len);
        /* 1 is always a point, and 3 is the first ratio of points that is tried. */
        if (shape == LEAD_VANISHES && i < 2)
            c = gmul(c, gp_read_str(i ? "x - 1" : "(x - 1) * (x - 3)"));
        if ((shape == LEAD_DIVIDES_ZERO && i == 0) || (shape == MANY_ZERO_DIVISORS && below(3)))
            c = gmul(c, ring->zero_divisor);
        f = gadd(gmul(f, pol_x(Y)), c);
    }
    return lifted_reduce(ring, f);
}

/* The dense form, with some high zeros in each variable. */
static uint64_t *dense(const Lifted *ring, GEN f, size_t *ylen, size_t *xlen) {
    *ylen = lifted_len(f, Y) + below(2), *xlen = lifted_len(f, X) + below(2);
    size_t row = *xlen * ring->limbs;
    uint64_t *words = lifted_zeros(ring, *ylen * *xlen);
    for (size_t i = 0; i < *ylen; i++)
        memcpy(words + i * row, lifted_words(ring, polcoef(f, (long)i, Y), X, *xlen), 8 * row);
    return words;
}

static GEN bivariate_by(const Lifted *ring, GEN f, GEN g, artres_options options) {
    size_t f_ylen, f_xlen, g_ylen, g_xlen;
    uint64_t *a = dense(ring, f, &f_ylen, &f_xlen), *b = dense(ring, g, &g_ylen, &g_xlen);
    artres_ring *handle;
    options.size = sizeof options;
    CHECK(artres_ring_with_options(&handle, &options, ring->handle) == ARTRES_OK);
    artres_poly res;
    CHECK(artres_resultant_bivariate(&res, a, f_ylen, f_xlen, b, g_ylen, g_xlen, handle) ==
          ARTRES_OK);
    artres_ring_free(handle);
    return lifted_take(ring, &res, X);
}

static GEN bivariate(const Lifted *ring, GEN f, GEN g, uint32_t algorithm, uint32_t threads) {
    return bivariate_by(ring, f, g, (artres_options){.algorithm = algorithm, .threads = threads});
}

static void describe(const Lifted *ring, GEN f, GEN g) {
    check_context("over %s, %.900s and %.900s", ring->name, GENtostr_unquoted(f),
                  GENtostr_unquoted(g));
}

static GEN by_pari(const Lifted *ring, GEN f, GEN g, long variable) {
    return gequal0(f) || gequal0(g) ? gen_0 : lifted_reduce(ring, polresultant0(f, g, variable, 0));
}

static void check_against_pari(const Lifted *ring, GEN f, GEN g) {
    describe(ring, f, g);
    GEN expected = by_pari(ring, f, g, Y);
    CHECK(gequal(bivariate(ring, f, g, ARTRES_ALGORITHM_DEFAULT, 0), expected));
    const artres_options forced[] = {
        {.algorithm = ARTRES_ALGORITHM_MATRIX},
        {.algorithm = below(2) * ARTRES_ALGORITHM_EUCLID, .elimination = ARTRES_ELIMINATION_POINTS},
        {.elimination = ARTRES_ELIMINATION_SUBRESULTANTS},
    };
    for (size_t i = 0; i < COUNT(forced); i++)
        CHECK(gequal(bivariate_by(ring, f, g, forced[i]), expected));
}

/* For sizes that are too slow over Z. The division-free determinant shares no step with points. */
static void check_against_determinant(const Lifted *ring, GEN f, GEN g) {
    describe(ring, f, g);
    GEN expected = bivariate(ring, f, g, ARTRES_ALGORITHM_MATRIX, 0);
    CHECK(gequal(bivariate(ring, f, g, ARTRES_ALGORITHM_DEFAULT, 0), expected));
    artres_options points = {.threads = 3, .elimination = ARTRES_ELIMINATION_POINTS};
    CHECK(gequal(bivariate_by(ring, f, g, points), expected));
}

static void check_bivariate(const Lifted *ring) {
    const size_t most = ring->levels ? 7 : 9;
    for (size_t round = 0; round < (ring->levels ? 3 : 10) * SHAPES; round++) {
        pari_sp top = avma;
        Shape shape = round % SHAPES, other = below(2) ? shape : below(SHAPES);
        GEN f = draw(ring, below(most + 1), 1 + below(3), shape);
        check_against_pari(ring, f, draw(ring, below(most + 1), 1 + below(3), other));
        set_avma(top);
    }
    for (Shape shape = 0; shape < SHAPES; shape++) {
        GEN f = draw(ring, 12 + below(3), 2 + below(3), shape);
        check_against_determinant(ring, f, draw(ring, 2 + below(12), 2 + below(3), shape));
    }
    /* High enough for points in an extension, and still quick over Z. */
    for (Shape shape = 0; shape < SHAPES; shape += ring->levels ? 3 : 1)
        check_against_pari(ring, draw(ring, 12, 2, shape), draw(ring, 3, 2, shape));
    /* A common factor, and one that is common only modulo a zero divisor. */
    GEN common = gadd(pol_xn(3, Y), draw(ring, 3, 2, DENSE));
    GEN f = lifted_reduce(ring, gmul(common, draw(ring, 9, 2, DENSE)));
    GEN g = lifted_reduce(ring, gmul(common, draw(ring, 8, 2, DENSE)));
    describe(ring, f, g);
    CHECK(gequal0(bivariate(ring, f, g, ARTRES_ALGORITHM_DEFAULT, 0)));
    g = lifted_reduce(ring, gadd(g, gmul(ring->zero_divisor, draw(ring, 9, 2, DENSE))));
    check_against_determinant(ring, f, g);
}

/* Coefficients so long that they are evaluated by fast products, in several blocks. */
static void check_long_coefficients(const char *description, size_t ylen, size_t xlen) {
    Lifted ring = lifted_new(description);
    GEN f = draw(&ring, ylen, 2, DENSE);
    f = lifted_reduce(&ring, gadd(f, draw(&ring, 2, xlen, DENSE)));
    check_against_determinant(&ring, f, draw(&ring, 3, 3, LEAD_VANISHES));
    artres_ring_free(ring.handle);
}

/* Every pair with 3 by 2 coefficients over Z/2, against the Sylvester determinant over Z[x]. A
 * term of degree 12 takes some of them to points. */
static void check_exhaustively(void) {
    Lifted ring = lifted_new("[2, 0]");
    for (unsigned long bits = 0; bits < 1 << 12; bits++) {
        pari_sp top = avma;
        GEN pair[2] = {bits % 61 ? gen_0 : pol_xn(12, Y), gen_0};
        for (long i = 0; i < 12; i++)
            if (bits >> i & 1)
                pair[i / 6] = gadd(pair[i / 6], gmul(pol_xn(i % 2, X), pol_xn(i % 6 / 2, Y)));
        describe(&ring, pair[0], pair[1]);
        GEN expected = lifted_reduce(&ring, polresultant0(pair[0], pair[1], Y, 1));
        CHECK(gequal(bivariate(&ring, pair[0], pair[1], ARTRES_ALGORITHM_DEFAULT, 0), expected));
        set_avma(top);
    }
    artres_ring_free(ring.handle);
}

static void check_known_case(void) {
    Lifted ring = lifted_new("[4, 2, t1^2 - t1 - 1]");
    GEN f = gp_read_str("y^3 + 2*y + 2"), g = gp_read_str("-y^2 - y + x");
    CHECK(gequal(bivariate(&ring, f, g, ARTRES_ALGORITHM_DEFAULT, 0), gp_read_str("x^3 + 2")));
    artres_ring_free(ring.handle);
}

static GEN term(GEN c, const uint64_t *exponents, size_t variables) {
    for (size_t v = 0; v < variables; v++)
        c = gmul(c, pol_xn((long)exponents[v], (long)v));
    return c;
}

/* Terms in no order, which may repeat or be zero. Returns their sum. */
static GEN draw_terms(const Lifted *ring, artres_mpoly *f, size_t variables, size_t eliminated) {
    const size_t high = ring->levels && variables > 2 ? 4 : 7;
    f->len = below(7);
    f->coeffs = lifted_zeros(ring, f->len);
    f->exponents = lifted_zeros(ring, f->len * variables);
    GEN sum = gen_0;
    for (size_t i = 0; i < f->len; i++) {
        GEN c = gmul(lifted_random(ring), below(4) ? gen_1 : ring->zero_divisor);
        lifted_store(ring, f->coeffs + i * ring->limbs, c);
        for (size_t v = 0; v < variables; v++)
            f->exponents[i * variables + v] = below(v == eliminated ? high : variables < 4 ? 3 : 2);
        sum = gadd(sum, term(c, f->exponents + i * variables, variables));
    }
    return lifted_reduce(ring, sum);
}

static bool is_above(const uint64_t *a, const uint64_t *b, size_t variables) {
    size_t v = 0;
    while (v + 1 < variables && a[v] == b[v])
        v++;
    return a[v] > b[v];
}

static void check_multivariate(const Lifted *ring, size_t variables) {
    size_t eliminated = below(variables);
    artres_mpoly a, b, res;
    GEN f = draw_terms(ring, &a, variables, eliminated);
    GEN g = draw_terms(ring, &b, variables, eliminated), sum = gen_0;
    describe(ring, f, g);
    CHECK(artres_resultant_multivariate(&res, a.coeffs, a.exponents, a.len, b.coeffs, b.exponents,
                                        b.len, variables, eliminated, ring->handle) == ARTRES_OK);
    for (size_t i = 0; i < res.len; i++) {
        const uint64_t *exponents = res.exponents + i * variables;
        GEN c = lifted_load(ring, res.coeffs + i * ring->limbs);
        CHECK(!gequal0(c) && (i == 0 || is_above(exponents - variables, exponents, variables)));
        sum = gadd(sum, term(c, exponents, variables));
    }
    CHECK(gequal(sum, by_pari(ring, f, g, (long)eliminated)));
    artres_mpoly_free(&res);
    CHECK(!res.coeffs && !res.exponents && res.len == 0);
}

/* The library gets f times a unit, and an a of any degree. */
static void check_characteristic(const Lifted *ring, size_t degree, size_t a_len) {
    GEN f = gadd(pol_xn((long)degree, Y), lifted_random_poly(ring, Y, degree));
    GEN a = lifted_random_poly(ring, Y, a_len);
    a = lifted_reduce(ring, below(4) ? a : gmul(a, ring->zero_divisor));
    describe(ring, a, f);
    GEN expected = by_pari(ring, f, gsub(pol_x(X), a), Y), constant = polcoef(expected, 0, X);
    uint64_t *a_words = lifted_words(ring, a, Y, a_len), *norm = lifted_zeros(ring, 1);
    uint64_t *f_words = lifted_words(ring, below(2) ? f : gneg(f), Y, degree + 1);
    for (uint32_t algorithm = 0; algorithm <= ARTRES_ALGORITHM_MATRIX; algorithm++) {
        artres_ring *handle = lifted_configured(ring, algorithm, 0).handle;
        artres_poly p;
        CHECK(artres_charpoly(&p, a_words, a_len, f_words, degree + 1, handle) == ARTRES_OK);
        CHECK(gequal(lifted_take(ring, &p, X), expected));
        CHECK(artres_norm(norm, a_words, a_len, f_words, degree + 1, handle) == ARTRES_OK);
        CHECK(gequal(lifted_load(ring, norm),
                     lifted_reduce(ring, degree % 2 ? gneg(constant) : constant)));
        artres_ring_free(handle);
    }
}

/* Past the cutoffs of fast products, against PARI's own characteristic polynomial over Z. */
static void check_long_characteristic(const char *description, size_t degree) {
    Lifted ring = lifted_new(description);
    GEN f = ZX_add(pol_xn((long)degree, X), random_FpX((long)degree, X, gen_2));
    GEN a = random_FpX((long)degree, X, stoi(5));
    artres_poly p;
    CHECK(artres_charpoly(&p, lifted_words(&ring, a, X, degree), degree,
                          lifted_words(&ring, f, X, degree + 1), degree + 1,
                          ring.handle) == ARTRES_OK);
    CHECK(gequal(lifted_take(&ring, &p, X), lifted_reduce(&ring, ZXQ_charpoly(a, f, X))));
    artres_ring_free(ring.handle);
}

static void check_ring(Lifted ring) {
    pari_sp top = avma;
    check_bivariate(&ring);
    for (size_t round = 0; round < (ring.levels ? 12 : 32); round++) {
        set_avma(top);
        check_multivariate(&ring, 1 + round % POLY_VARIABLES);
        size_t degree = round % (ring.levels ? 6 : 14);
        check_characteristic(&ring, degree, below(degree + 4));
    }
    set_avma(top);
    artres_ring_free(ring.handle);
}

/* Z[i]/(n) through callbacks, without the optional ones. */
static void check_host_ring(const char *description) {
    Lifted ring = lifted_new(description);
    GaussianRing gaussian = {.alpha = {itos(ring.n), 0}};
    artres_host_ring table = gaussian_table(&gaussian);
    table.remainder = NULL, table.index = NULL;
    artres_ring_free(ring.handle);
    CHECK(artres_ring_new_host(&ring.handle, &table) == ARTRES_OK);
    ring.moduli[0] = gp_read_str("t1^2 + 1");
    ring.levels = 1, ring.limbs = 2, ring.is_signed = true;
    check_ring(ring);
    CHECK(gaussian.releases == 1);
}

int main(void) {
    lifted_start();
    for (size_t i = 0; i < COUNT(RINGS); i++)
        check_ring(lifted_new(RINGS[i]));
    /* 2 is ramified, 3 and 1019 are inert, and 5 is split. */
    check_host_ring("[2^2 * 3 * 5, (1 + t1) * (2 + t1)]");
    check_host_ring("[1019, 0]");
    check_known_case();
    check_exhaustively();
    check_long_coefficients("[2^61 - 1, 0]", 7, 700);
    check_long_coefficients("[61^2, 61]", 13, 1500);
    check_long_characteristic("[2^61 - 1, 0]", 100);
    check_long_characteristic("[2^10 * 97 * (2^89 - 1), 2]", 100);
    return check_summary();
}
