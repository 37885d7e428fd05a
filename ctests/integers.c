/* Results over Z and Q agree with FLINT's and PARI's, on input with structure of every kind that the
 * library looks for, and on input that is unlucky for its primes. */
#include "support/pari_values.h"

#include <flint/fmpq_poly.h>

#include "support/exact.h"

/* In GP. `primes_used` starts the list of src/modular/primes.rs. */
static const char *const DEFINITIONS[] = {
    "pick(v) = v[1 + random(#v)]",
    "bits() = pick([1, 2, 5, 30, 48, 49, 50, 63, 64, 65, 128, 200])",
    "number(b) = pick([-1, 1]) * (1 + random(2^b - 1))",
    "dense(d, b = bits()) = Pol(vector(d + 1, i, number(b)))",
    "any() = dense(random(10))",
    "lead(c, d, b = bits()) = c * x^d + if(d, dense(d - 1, b))",
    "few(d, n) = number(bits()) * x^d + sum(i = 1, n, number(bits()) * x^random(d)) + number(4)",
    "primes_used = select(isprime, vector(1500, i, 2^49 + 1 - i * 2^18))",
    /* It vanishes in one lane, in some, or in all the lanes of one or more vectors. */
    "unlucky() = vecprod(pick([[pick(primes_used[1..9])], [p | p <- primes_used[1..16], random(2)],"
    "                          primes_used[1..pick([1, 4, 8, 16, 40])]]))",
    /* Runs Euclid's algorithm backwards from the remainders a and b. */
    "ending(a, b, steps) = for(i = 1, steps, [a, b] = [dense(1, 2) * a + b, a]); [a, b]",
    "gap(c, d) = ending(dense(d + 1, 5), c * x^(d - random(d)) * dense(0, 2) + c * x^d + number(9),"
    "                   random(8))",
    "over(f) = Pol(Vec(f) * matdiagonal(vector(#Vec(f), i, 1 / pick([1, 2, 6, 35, 2^64, unlucky()]))))",
    /* The least constant among the combinations below degree n, where r is one of them. */
    "least_constant(f, g, r, n) = my(shifts = h -> [Colrev(h * x^i, n) | i <- [0..n - #Vec(h)]]);"
    "                             mathnfmodid(matconcat(concat(shifts(f), shifts(g))), r)[1, 1]",
    "sylvester(a, b) = my(m = #a - 1, n = #b - 1); matdet(matrix(m + n, m + n, i, j,"
    "    my(c = if(i <= n, a, b), k = #c - j + if(i <= n, i, i - n)); if(k >= 1 && k <= #c, c[k])))",
};

static const struct {
    int count;
    const char *pair;
} SHAPES[] = {
    {60, "[any(), any()]"},
    {60, "[Pol(vector(random(5), i, random(5) - 2)), Pol(vector(random(5), i, random(5) - 2))]"},
    {6, "[dense(10 + random(30), 9), dense(10 + random(30), 70)]"},
    /* Contents, powers of x, and polynomials in x^k. */
    {15, "my(c = number(bits())); [c * number(9) * any(), pick([1, c, 12]) * any()]"},
    {20, "[x^random(5) * any(), x^pick([0, 0, 1, 2]) * any()]"},
    {25, "my(k = 2 + random(4)); [x^pick([0, 0, 1, k]) * subst(dense(random(5)), x, x^k),"
         "                        subst(dense(random(4)), x, x^pick([k, k, 2 * k, 1]))]"},
    /* Very unequal degrees, and few terms. */
    {10, "[dense(50 + random(150), 5), pick([dense(1 + random(4), 5), lead(1, 3, 5)])]"},
    {10, "[x^(50 + random(300)) + number(3), dense(1 + random(5), 4)]"},
    {12, "[few(2 + random(40), random(3)), few(2 + random(40), random(3))]"},
    /* Roots of unity. */
    {25, "my(n = pick([1, 2, 3, 4, 7, 8, 12, 16, 24, 32, 45]));"
         "[x^n + pick([-1, 1]), dense(pick([n - 1, n + 3, random(n)]), pick([1, 3, 70]))]"},
    {10, "[x^(1 + random(40)) + pick([-1, 1]), x^(1 + random(40)) + pick([-1, 1])]"},
    {15, "[polcyclo(1 + random(40)), pick([polcyclo(1 + random(40)), dense(random(20), 2)])]"},
    {5, "my(n = 2 + random(30)); [(x^n - 1) / (x - 1), dense(n - 2, 1)]"},
    /* Common and repeated factors. */
    {20, "my(h = dense(1 + random(6))); [h * any(), h * any()]"},
    {8, "my(h = dense(1 + random(3))); [h^2 * any(), pick([h, any()])]"},
    {3, "my(h = dense(1 + random(20), 9)); [h * dense(25, 9), h * dense(20, 9)]"},
    /* Low degrees with huge coefficients. */
    {10, "[dense(1 + random(5), 3000), dense(1 + random(5), pick([3, 3000]))]"},
    {10, "[dense(0, 2000) * x^7 + few(3, 1), pick([few(5, 1), dense(0, 2000) * x^4 + few(2, 1)])]"},
    /* Leading coefficients with common primes, which lower the reduced resultant. */
    {40, "vector(2, i, my(k = 1 + random(2));"
         "             pick([2, 4, 6]) * x^k * dense(random(2), 2) + dense(k - 1, 4))"},
    /* Leading coefficients, remainders and resultants that vanish modulo the primes. */
    {20, "my(c = unlucky()); [lead(c, 1 + random(12)), lead(pick([1, c, unlucky()]), random(12))]"},
    {8, "my(c = unlucky()); [c * x^5 * any() + dense(random(5)), c * x * dense(9, 5) + number(9)]"},
    {25, "gap(pick([unlucky(), unlucky(), 0]), 1 + random(8))"},
    {15, "my(h = dense(1 + random(3), 5));"
         "[h * dense(9, 5) + unlucky() * dense(2, 2), h * dense(8, 5)]"},
    {6, "my(h = lead(unlucky(), 2), c = unlucky(), k = dense(2, 5));"
        "[h * (k * dense(5, 5) + c), h * k * dense(4, 5)]"},
};

/* Too large for the peers to finish quickly, so these are compared modulo a prime. */
static const char *const LARGE[] = {
    "[dense(1300, 1), lead(1, 1299, 1)]",
    "[dense(150, 64), lead(1, 120, 64)]",
    "[dense(14, 9000), dense(13, 9000)]",
    "[dense(3, 100000), dense(2, 100000)]",
    "[dense(511, 3), x^512 + 1]",
    "[x^5000 - 1, dense(6, 3)]",
    "[x^3000 + 3 * x^1001 - 7, x^5 - x - 1]",
    "[dense(2001, 1), lead(primes_used[2], 15, 2)]",
    "[x^2500 + dense(30, 9), lead(1, 20, 2)]",
    "my(h = dense(3, 30)); [h * dense(200, 30), h * dense(190, 30)]",
    "[lead(primes_used[2], 700, 1), lead(primes_used[2] * primes_used[3], 690, 1)]",
    "ending(dense(300, 2), vecprod(primes_used[1..8]) * x^299 + dense(40, 2), 50)",
};

static GEN gp(const char *function, GEN arguments) {
    return closure_callgenvec(gp_read_str(function), arguments);
}

/* Outputs 0 to 2 of the last call: numbers, or polynomials in x. */
static GEN out[MAX_EXACT_OUTPUTS];

static artres_options options = {.size = sizeof options};

static artres_status call_arrays(ExactId id, artres_rational_poly f, artres_rational_poly g) {
    ExactArguments arguments = exact_arguments(f, g);
    arguments.options = &options;
    ExactAnswer answer = exact_call(id, &arguments);
    for (size_t i = 0; answer.status == ARTRES_OK && EXACT[id].outputs[i]; i++) {
        GEN coeffs = from_rationals(answer.out[i].poly);
        out[i] = EXACT[id].outputs[i] == 'n' ? gel(coeffs, 1) : RgV_to_RgX(coeffs, 0);
    }
    return answer.status;
}

/* Over Q, the fractions are not always in lowest terms. */
static GEN draw_extra(ExactId id) { return EXACT[id].is_over_q && below(3) == 0 ? stoi(-6) : gen_1; }

static artres_status call(ExactId id, GEN f, GEN g) {
    return call_arrays(id, to_poly(f, draw_extra(id)), to_poly(g, draw_extra(id)));
}

static bool gives(ExactId id, GEN f, GEN g, GEN expected) {
    return call(id, f, g) == ARTRES_OK && gequal(out[0], expected);
}

static bool combine_to_first(GEN f, GEN g) {
    return gequal(gadd(gmul(out[1], f), gmul(out[2], g)), out[0]);
}

static bool cofactors_are_short(GEN f, GEN g) {
    return degpol(out[1]) < degpol(g) && degpol(out[2]) < degpol(f);
}

static void to_flint(fmpq_poly_t a, GEN f) {
    artres_rational_poly given = to_poly(f, gen_1);
    fmpq_poly_init(a);
    for (size_t i = given.len; i-- > 0;)
        fmpq_poly_set_coeff_mpz(a, i, exact_mpz(&given.coeffs[i]));
    if (given.denominator)
        fmpq_poly_scalar_div_mpz(a, a, exact_mpz(given.denominator));
}

/* PARI's, once FLINT has confirmed it. */
static GEN expected_resultant(GEN f, GEN g) {
    GEN res = polresultant0(f, g, 0, 0);
    fmpq_poly_t a, b, by_pari;
    fmpq_t by_flint;
    to_flint(a, f), to_flint(b, g), to_flint(by_pari, scalarpol(res, 0)), fmpq_init(by_flint);
    fmpq_poly_resultant(by_flint, a, b);
    fmpq_poly_set_fmpq(a, by_flint);
    CHECK(fmpq_poly_equal(a, by_pari));
    fmpq_poly_clear(a), fmpq_poly_clear(b), fmpq_poly_clear(by_pari), fmpq_clear(by_flint);
    return res;
}

/* With up to two leading zeros on either side. */
static void check_formal(ExactId id, GEN f, GEN g) {
    GEN a = RgX_to_RgC(f, lgpol(f) + below(3)), b = RgX_to_RgC(g, lgpol(g) + below(2));
    if (lg(a) + lg(b) > 16)
        return;
    CHECK(call_arrays(id, to_rationals(a, gen_1), to_rationals(b, draw_extra(id))) == ARTRES_OK);
    CHECK(gequal(out[0], lg(a) == 1 || lg(b) == 1 ? gen_0 : gp("sylvester", mkvec2(a, b))));
}

/* The identity and the degrees leave no choice. */
static void check_cofactors(ExactId id, GEN f, GEN g, GEN res) {
    if (degpol(f) == 0 && degpol(g) == 0) {
        CHECK(call(id, f, g) == ARTRES_NO_COFACTORS);
        return;
    }
    CHECK(gives(id, f, g, res) && combine_to_first(f, g));
    CHECK(!gequal0(res) ? cofactors_are_short(f, g) : !signe(out[1]) && !signe(out[2]));
}

/* Of a modulo m. */
static void check_norms(ExactId norm, ExactId charpoly, GEN a, GEN m, GEN res) {
    if (!signe(m) || !(EXACT[norm].is_over_q || is_pm1(leading_coeff(m)))) {
        CHECK(call(norm, a, m) == ARTRES_LEAD_NOT_UNIT && call(charpoly, a, m) == ARTRES_LEAD_NOT_UNIT);
    } else if (degpol(m) == 0) {
        CHECK(gives(norm, a, m, gen_1) && gives(charpoly, a, m, gen_1));
    } else {
        CHECK(gives(norm, a, m, gdiv(res, gpowgs(leading_coeff(m), maxss(degpol(a), 0)))));
        if (degpol(m) <= 12 && degpol(a) <= 40 && gexpo(m) + gexpo(a) < 1500)
            CHECK(gives(charpoly, a, m, gp("(a, m) -> charpoly(Mod(a, m))", mkvec2(a, m))));
    }
}

/* The identity shows that the result is in the ideal. It is the least there if nothing can be
 * cancelled from the resultant's cofactors, except at primes of both leading coefficients. */
static void check_reduced_resultant(GEN f, GEN g, GEN res) {
    CHECK(call(ZZ_BEZOUT, f, g) == ARTRES_OK && combine_to_first(f, g) && signe(out[0]) >= 0);
    GEN leads = gcdii(leading_coeff(f), leading_coeff(g));
    if (equali1(leads) && signe(f) && signe(g) && degpol(f) + degpol(g) > 0)
        CHECK(cofactors_are_short(f, g));
    GEN r = out[0];
    CHECK(gives(ZZ_REDUCED_RESULTANT, f, g, r));
    if (degpol(f) <= 0 && degpol(g) <= 0) {
        CHECK(equalii(r, gcdii(constant_coeff(f), constant_coeff(g))));
        return;
    }
    CHECK(signe(r) == (signe(res) != 0));
    if (!signe(res))
        return;
    CHECK(call(ZZ_COFACTORS, f, g) == ARTRES_OK);
    GEN multiple = diviiexact(absi(res), gcdii(ZX_content(out[1]), ZX_content(out[2])));
    CHECK(dvdii(multiple, r));
    CHECK(equali1(Z_ppo(diviiexact(multiple, r), leads)));
    if (degpol(f) + degpol(g) <= 6 && expi(res) < 64)
        CHECK(dvdii(gp("least_constant", mkvec4(f, g, r, stoi(30))), r));
}

static void check_inverse(GEN f, GEN g, GEN res) {
    if (degpol(g) == 0)
        CHECK(gives(QQ_INVMOD, f, g, gen_0));
    else if (!signe(g) && degpol(f) == 0)
        CHECK(gives(QQ_INVMOD, f, g, ginv(gel(f, 2))));
    else if (gequal0(res))
        CHECK(call(QQ_INVMOD, f, g) == ARTRES_NOT_INVERTIBLE);
    else
        CHECK(call(QQ_INVMOD, f, g) == ARTRES_OK && degpol(out[0]) < degpol(g) &&
              gequal1(RgX_rem(RgX_mul(out[0], f), g)));
}

static void describe(GEN f, GEN g) {
    check_context("algorithm %u\n%s", options.algorithm, stack_sprintf("f = %Ps\ng = %Ps", f, g));
}

static void check_over_z(GEN f, GEN g) {
    describe(f, g);
    GEN res = expected_resultant(f, g);
    CHECK(gives(ZZ_RESULTANT, f, g, res));
    CHECK(gives(ZZ_DISCRIMINANT, f, g, poldisc0(f, 0)));
    check_formal(ZZ_FORMAL, f, g);
    check_cofactors(ZZ_COFACTORS, f, g, res);
    check_reduced_resultant(f, g, res);
    check_norms(ZZ_NORM, ZZ_CHARPOLY, g, f, res);
}

static void check_over_q(GEN f, GEN g) {
    describe(f, g);
    GEN res = expected_resultant(f, g);
    CHECK(gives(QQ_RESULTANT, f, g, res));
    CHECK(gives(QQ_DISCRIMINANT, f, g, poldisc0(f, 0)));
    check_formal(QQ_FORMAL, f, g);
    check_cofactors(QQ_COFACTORS, f, g, res);
    check_inverse(f, g, res);
    check_norms(QQ_NORM, QQ_CHARPOLY, g, f, res);
}

static GEN polynomial(GEN pair, long i) { return gtopoly(gel(pair, i), 0); }

static void check_shape(const char *shape) {
    pari_sp top = avma;
    GEN pair = gp_read_str(shape);
    long first = 1 + below(2);
    GEN f = polynomial(pair, first), g = polynomial(pair, 3 - first);
    bool is_small = degpol(f) + degpol(g) <= 10 && gexpo(pair) < 300;
    /* Any other algorithm takes the primes one by one, where the default might take none. */
    options.algorithm = is_small && below(3) == 0 ? below(4) : ARTRES_ALGORITHM_DEFAULT;
    check_over_z(f, g);
    if (is_small && below(4) == 0)
        check_over_q(gp("over", mkvec(f)), gp("over", mkvec(g)));
    else if (is_small || below(3) == 0)
        check_over_q(RgX_Rg_div(f, stoi(1 + below(30))), RgX_Rg_mul(g, sstoQ(-14, 1 + below(9))));
    if (is_small && degpol(f) > 0) {
        gel(f, lg(f) - 1) = below(2) ? gen_1 : gen_m1;
        check_over_z(f, g);
    }
    scratch_release();
    set_avma(top);
}

static void check_large(const char *shape) {
    pari_sp top = avma;
    check_context("%s", shape);
    GEN pair = gp_read_str(shape), f = gel(pair, 1), g = gel(pair, 2);
    ulong p = unextprime(pari_rand() >> 2);
    GEN a = ZX_to_Flx(f, p), b = ZX_to_Flx(g, p);
    CHECK(call(ZZ_RESULTANT, f, g) == ARTRES_OK && umodiu(out[0], p) == Flx_resultant(a, b, p));
    GEN res = out[0];
    if (degpol(f) * expi(res) < 4000000)
        check_cofactors(ZZ_COFACTORS, f, g, res);
    if (degpol(g) < 600)
        CHECK(call(ZZ_DISCRIMINANT, g, g) == ARTRES_OK &&
              umodiu(out[0], p) == itou(FpX_disc(Flx_to_ZX(b), utoi(p))));
    if (equali1(leading_coeff(g)) && degpol(g) < 200)
        CHECK(call(ZZ_CHARPOLY, f, g) == ARTRES_OK &&
              Flx_equal(ZX_to_Flx(out[0], p), Flxq_charpoly(Flx_rem(a, b, p), b, p)));
    scratch_release();
    set_avma(top);
}

/* f is nearly a x^m, and g nearly the constant b, so the rows of the Sylvester matrix are nearly
 * orthogonal. The resultant passes 2^bits by a hair, or falls short by one, and so does its bound. */
static void check_near_bound(long m, long n, double bits) {
    pari_sp top = avma;
    GEN a = addiu(sqrtnint(int2n(2 * bits), 2 * (m + n)), below(2));
    GEN f = gp("lead", mkvec3(a, stoi(m), gen_1)), g = gp("dense", mkvec2(stoi(n), gen_1));
    gel(g, 2) = a;
    for (int sign = 0; sign < 2; sign++, f = ZX_neg(f)) {
        describe(f, g);
        GEN res = expected_resultant(f, g);
        CHECK(fabs(dbllog2r(itor(res, DEFAULTPREC)) - bits) < 0.1 && gives(ZZ_RESULTANT, f, g, res));
        check_cofactors(ZZ_COFACTORS, f, g, res);
    }
    scratch_release();
    set_avma(top);
}

/* Each n is odd, so that the resultant changes its sign with f. */
static void check_bounds(void) {
    const long degrees[][2] = {{1, 1}, {4, 3}, {10, 9}, {16, 15}};
    for (size_t i = 0; i < COUNT(degrees); i++) {
        long m = degrees[i][0], n = degrees[i][1];
        /* Around the product of the primes that fill whole vectors, and of one more. */
        for (long primes = 8 * (1 + i); primes <= 8 * (1 + (long)i) + 1; primes++)
            for (double offset = -4; offset <= 1; offset += 0.5)
                check_near_bound(m, n, 49 * primes + offset);
    }
    /* Here the rows are orthogonal, and the bound is reached. */
    for (long bits = 1; bits < 130; bits++) {
        GEN a = subiu(int2n(bits), below(2)), b = below(2) ? a : gen_1;
        GEN f = deg1pol(a, b, 0), g = deg1pol(negi(b), a, 0), res = addii(sqri(a), sqri(b));
        describe(f, g);
        CHECK(gives(ZZ_RESULTANT, f, g, res) && gives(ZZ_RESULTANT, g, f, negi(res)));
    }
}

static bool gives_text(ExactId id, const char *f, const char *g, const char *expected) {
    check_context("%s of %s and %s", EXACT[id].name, f, g);
    return gives(id, gp_read_str(f), gp_read_str(g), gp_read_str(expected));
}

static void check_known_cases(void) {
    CHECK(gives_text(ZZ_RESULTANT, "x^17 + 9", "(x + 1)^17 + 9",
                     "8936582237915716659950962253358945635793453256935559"));
    CHECK(gives_text(ZZ_RESULTANT, "x^2 + 4", "x^2 + 8", "16"));
    CHECK(gives_text(ZZ_REDUCED_RESULTANT, "x^2 + 4", "x^2 + 8", "4"));
    CHECK(gives_text(ZZ_RESULTANT, "2*x + 1", "2*x + 17", "32"));
    CHECK(gives_text(ZZ_REDUCED_RESULTANT, "2*x + 1", "2*x + 17", "1"));
    CHECK(gives_text(ZZ_BEZOUT, "2*x + 1", "2*x + 17", "1"));
    CHECK(gives_text(QQ_RESULTANT, "x^3 - 2/3", "x^2 + 5", "1129/9"));
    CHECK(call(ZZ_RESULTANT, gp_read_str("x^4 - 2*x + 2"), gp_read_str("x^16384 + 1")) == ARTRES_OK);
    CHECK(umodiu(out[0], (1ul << 61) - 1) == 234841416598580920);
}

int main(void) {
    start_pari();
    for (size_t i = 0; i < COUNT(DEFINITIONS); i++)
        gp_read_str(DEFINITIONS[i]);
    check_known_cases();
    for (size_t i = 0; i < COUNT(SHAPES); i++)
        for (int j = 0; j < SHAPES[i].count; j++)
            check_shape(SHAPES[i].pair);
    options.algorithm = ARTRES_ALGORITHM_DEFAULT;
    check_bounds();
    for (size_t i = 0; i < COUNT(LARGE); i++)
        check_large(LARGE[i]);
    pari_close();
    return check_summary();
}
