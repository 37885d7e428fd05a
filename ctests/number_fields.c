/* Norms and minima in number fields agree with PARI's, with and without hints.
 *
 * The environment variable ARTRES_TEST_SEED chooses another seed. */
#include <stdio.h>
#include <stdlib.h>

#include <artres.h>
#include <pari/pari.h>

#include "support/check.h"
#include "support/scratch.h"

enum { NO_HINT, INDEX, MULTIPLE_OF_INDEX, BASIS, HINT_KINDS };

typedef struct {
    GEN nf;
    /* Small primes, and those of the discriminant. */
    GEN primes;
    artres_number_field *handles[HINT_KINDS];
} Field;

static long ideals, at_index, refused;

static long below(long bound) { return random_Fl(bound); }

static GEN pick(GEN vector) { return gel(vector, 1 + below(lg(vector) - 1)); }

static GEN signed_bits(long bits) { return subii(randomi(int2n(bits + 1)), int2n(bits)); }

/* With a high zero limb now and then. */
static artres_int *to_int(GEN x) {
    size_t len = lgefint(x) - 2, padded = len + (below(8) == 0);
    artres_int *z = scratch(1, sizeof *z);
    *z = (artres_int){scratch(padded + 1, sizeof(uint64_t)), padded, signe(x)};
    for (size_t i = 0; i < len; i++)
        z->limbs[i] = *int_W(x, i);
    return z;
}

/* The polynomial x, with `extra` on both sides of the fraction bar. */
static artres_rational_poly to_poly(GEN x, GEN extra) {
    GEN denominator = mulii(Q_denom(x), extra), coeffs = gtovecrev(gmul(x, denominator));
    size_t len = lg(coeffs) - 1;
    artres_int *array = scratch(len + 1, sizeof *array);
    for (size_t i = 0; i < len; i++)
        array[i] = *to_int(gel(coeffs, i + 1));
    return (artres_rational_poly){array, len + below(2),
                                  equali1(denominator) ? NULL : to_int(denominator)};
}

static GEN from_int(artres_int *z) {
    GEN x = gen_0;
    CHECK(z->sign == (z->len > 0) && (z->len == 0 || z->limbs[z->len - 1] != 0));
    for (size_t i = z->len; i-- > 0;)
        x = addiu(shifti(x, 64), z->limbs[i]);
    artres_int_free(z);
    return x;
}

static Field field_new(GEN f) {
    Field field = {.nf = nfinit(f, DEFAULTPREC)};
    GEN index = nf_get_index(field.nf), zk = nf_get_zk(field.nf);
    field.primes = shallowconcat(primes(4), gtovec(gel(absZ_factor(ZX_disc(f)), 1)));
    size_t n = degpol(f);
    artres_rational_poly *basis = scratch(n, sizeof *basis);
    for (size_t i = 0; i < n; i++)
        basis[n - 1 - i] = to_poly(gel(zk, i + 1), below(4) ? gen_1 : stoi(-6));
    artres_number_field_hints hints[HINT_KINDS] = {
        [INDEX] = {.index = to_int(index)},
        [MULTIPLE_OF_INDEX] = {.index = to_int(mulis(index, -30))},
        [BASIS] = {.index = below(2) ? to_int(index) : NULL, .basis = basis, .basis_len = n}};
    artres_rational_poly poly = to_poly(f, gen_1);
    for (int i = 0; i < HINT_KINDS; i++) {
        check_context("f = %s, hints %d", GENtostr_unquoted(f), i);
        hints[i].size = sizeof hints[i];
        artres_options options = {.size = sizeof options, .algorithm = below(4)};
        CHECK(artres_number_field_new(&field.handles[i], poly.coeffs, poly.len, &hints[i],
                                      n < 6 ? &options : NULL) == ARTRES_OK);
    }
    return field;
}

static void field_free(Field *field) {
    for (int i = 0; i < HINT_KINDS; i++)
        artres_number_field_free(field->handles[i]);
    scratch_release();
}

static void describe(const Field *field, GEN a, GEN alpha, int hints) {
    char *text = stack_sprintf("f = %Ps, integer %Ps, alpha = %Ps, hints %d", nf_get_pol(field->nf),
                               a, alpha, hints);
    check_context("%s", text);
}

/* [norm, minimum] by PARI, or NULL if alpha is not integral at a prime of a. */
static GEN expected_invariants(GEN nf, GEN a, GEN alpha) {
    GEN denominator, column = Q_remove_denom(algtobasis(nf, alpha), &denominator);
    if (denominator && !equali1(gcdii(denominator, a)))
        return NULL;
    GEN hnf = idealadd(nf, idealhnf(nf, a), idealhnf(nf, column));
    return lg(hnf) == 1 ? mkvec2(gen_0, gen_0) : mkvec2(idealnorm(nf, hnf), gcoeff(hnf, 1, 1));
}

/* Whether the primes of a number that are beyond trial division make up more than a word. */
static bool has_large_rough_part(GEN x) {
    GEN parts = gel(absZ_factor_limit(x, 1 << 10), 1);
    return lg(parts) > 1 && expi(ZV_prod(parts)) >= 64;
}

static GEN check_ideal(const Field *field, GEN a, GEN alpha, GEN extra) {
    GEN expected = expected_invariants(field->nf, a, alpha);
    artres_rational_poly poly = to_poly(alpha, extra);
    artres_status status = expected ? ARTRES_OK : ARTRES_NOT_INTEGRAL;
    for (int i = 0; i < HINT_KINDS; i++) {
        describe(field, a, alpha, i);
        artres_int norm, minimum;
        CHECK(artres_number_field_ideal_norm(&norm, to_int(a), &poly, field->handles[i]) == status);
        CHECK(!expected || equalii(from_int(&norm), gel(expected, 1)));
        artres_status found =
            artres_number_field_ideal_minimum(&minimum, to_int(a), &poly, field->handles[i]);
        if (found == ARTRES_NEEDS_BASIS) {
            CHECK(i != BASIS && expected && has_large_rough_part(gel(expected, 2)));
            refused++;
            continue;
        }
        CHECK(found == status);
        CHECK(!expected || equalii(from_int(&minimum), gel(expected, 2)));
    }
    ideals++;
    at_index += expected && !equali1(gcdii(gel(expected, 2), nf_get_index(field->nf)));
    return expected;
}

static void check_element_norm(const Field *field, GEN m, GEN alpha, GEN extra) {
    describe(field, m, alpha, NO_HINT);
    GEN expected = nfnorm(field->nf, alpha);
    artres_rational_poly poly = to_poly(alpha, extra);
    artres_int norm;
    artres_status status =
        artres_number_field_element_norm(&norm, &poly, to_int(m), field->handles[NO_HINT]);
    if (!signe(m) || !equali1(gcdii(Q_denom(expected), m)))
        CHECK(status == (signe(m) ? ARTRES_NOT_INTEGRAL : ARTRES_ZERO_MODULUS));
    else
        CHECK(status == ARTRES_OK && equalii(from_int(&norm), Rg_to_Fp(expected, absi(m))));
}

static GEN draw_vector(long len, long bits) {
    GEN v = cgetg(len + 1, t_COL);
    for (long i = 1; i <= len; i++)
        gel(v, i) = signed_bits(bits);
    return v;
}

static GEN draw_poly(long len, long bits) { return RgV_to_RgX(draw_vector(len, bits), 0); }

/* An element of the maximal order with a planted valuation at some primes above p. */
static GEN draw_multiple(GEN nf, GEN p) {
    GEN above = idealprimedec(nf, p), product = gen_1;
    for (long i = below(4); i > 0; i--)
        product = nfmul(nf, product, nfpow_u(nf, pr_get_gen(pick(above)), 1 + below(4)));
    return below(5) ? product : nfmul(nf, product, p);
}

static void check_random_ideal(const Field *field) {
    GEN nf = field->nf, f = nf_get_pol(nf), a = gen_1, extra = gen_1;
    long n = degpol(f);
    GEN alpha = below(2) ? draw_vector(n, 2) : algtobasis(nf, draw_poly(n, 2));
    for (long i = 1 + below(3); i > 0; i--) {
        GEN p = below(8) ? pick(field->primes) : nextprime(randomi(int2n(below(2) ? 30 : 70)));
        a = mulii(a, powiu(p, 1 + below(below(3) ? 2 : 9)));
        alpha = nfmul(nf, alpha, draw_multiple(nf, p));
    }
    alpha = lift(basistoalg(nf, alpha));
    if (below(3) == 0)
        alpha = gmul(alpha, Q_denom(alpha));
    if (below(6) == 0)
        alpha = gdiv(alpha, pick(field->primes));
    if (below(6) == 0)
        alpha = gadd(alpha, gdivgs(gmul(f, draw_poly(2 * n, 70)), 1 + below(12)));
    if (below(4) == 0)
        extra = mulis(powiu(pick(field->primes), below(4)), below(2) ? 5 : -1);
    if (below(40) == 0)
        alpha = gen_0;
    if (below(20) == 0)
        a = stoi(below(3) == 0);
    if (below(4) == 0)
        a = negi(a);
    check_ideal(field, a, alpha, extra);
    check_element_norm(field, a, alpha, extra);
}

static void check_field(GEN f, long count) {
    pari_sp top = avma;
    Field field = field_new(f);
    for (pari_sp start = avma; count > 0; count--, set_avma(start))
        check_random_ideal(&field);
    field_free(&field);
    set_avma(top);
}

/* The minimal polynomial of an element that generates a small field, mostly with a large index. */
static GEN draw_defining_polynomial(void) {
    for (;;) {
        long n = 2 + below(5), scale = (long[]){1, 2, 3, 4, 6, 25}[below(6)];
        GEN f = ZX_add(pol_xn(n, 0), ZX_mulu(draw_poly(n, 2), 1 + below(4)));
        GEN generator = ZX_add(ZX_mulu(draw_poly(n, 1), scale), pol_xn(below(n), 0));
        if (polisirreducible(f) && ZX_is_squarefree(f = ZXQ_charpoly(generator, f, 0)))
            return f;
    }
}

static void check_known(const char *f, const char *a, const char *alpha, const char *invariants) {
    Field field = field_new(gp_read_str(f));
    long before = refused;
    GEN found = check_ideal(&field, gp_read_str(a), gp_read_str(alpha), gen_1);
    CHECK(found && gequal(found, gp_read_str(invariants)) && refused == before);
    field_free(&field);
}

/* The minimum of (N, x) in Q[x]/(x^2 - N) gives N's square factors away. */
static void check_square_factors(void) {
    check_known("x^2 - 1000003^2 * 1000033", "1000003^2 * 1000033", "x",
                "[1000003^2 * 1000033, 1000003 * 1000033]");
    check_known("x^2 - 4294967291 * 4294967279", "4294967291 * 4294967279", "x",
                "[1, 1] * 4294967291 * 4294967279");
    check_known("x^3 - (2^89 - 1)^4", "(2^89 - 1)^5", "x", "[(2^89 - 1)^4, (2^89 - 1)^2]");
    GEN n = gp_read_str("(2^31 - 1)^2 * (2^61 - 1)");
    Field field = field_new(gsub(pol_xn(2, 0), n));
    long before = refused;
    check_ideal(&field, n, pol_x(0), gen_1);
    /* The index separates the two primes, and the discriminant does not. */
    CHECK(refused == before + 1);
    field_free(&field);
}

int main(void) {
    pari_init(1 << 27, 1 << 16);
    const char *seed = getenv("ARTRES_TEST_SEED");
    setrand(utoi(seed ? strtoul(seed, NULL, 10) : 1));

    check_known("x^2 + 1", "5", "(2 + x)^2", "[5, 5]");
    check_known("x^2 + 3", "4", "1 + x", "[4, 2]");
    check_known("x^3 - x^2 - 2*x - 8", "2", "(x^2 + x)/2", "[4, 2]");
    check_square_factors();

    const char *fields[] = {"x - 7",
                            "x",
                            "x^2 + 3 * 2^40",
                            "x^3 - x^2 - 2*x - 8",
                            "x^3 - 2^7 * 3^5 * 5^2",
                            "x^3 - 65537^4 * 1000003^2",
                            "x^4 + (2^61 - 1)^2 * 40009^3",
                            "x^4 - 10*x^2 + 1",
                            "x^6 + 108",
                            "x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576",
                            "x^8 + 3 * 2^13",
                            "x^9 - 54",
                            "polcyclo(9)",
                            "polcyclo(20)",
                            "polcyclo(32)",
                            "polsubcyclo(31, 5)",
                            "polsubcyclo(127, 9)",
                            "charpoly(Mod(2*x + x^2, polcyclo(13)))"};
    for (size_t i = 0; i < COUNT(fields); i++)
        check_field(gp_read_str(fields[i]), 80);
    for (int i = 0; i < 100; i++)
        check_field(draw_defining_polynomial(), 30);
    check_field(gp_read_str("x^24 - 12"), 10);
    check_field(gp_read_str("polcyclo(105)"), 4);

    printf("%ld ideals, %ld of them at the index; %ld minima needed a basis\n", ideals, at_index,
           refused);
    check_context("the mix of ideals");
    CHECK(ideals > 4000 && at_index > ideals / 4 && refused < ideals / 100);
    pari_close();
    return check_summary();
}
