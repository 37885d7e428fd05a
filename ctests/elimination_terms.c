/* Elimination over Z, Q and Z/n, with each method forced in turn, against FLINT over Z. */
#define _POSIX_C_SOURCE 200809L
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include <artres.h>
#include <flint/fmpz_mpoly.h>
#include <flint/ulong_extras.h>

#include "support/check.h"
#include "support/scratch.h"

enum { MOST_VARIABLES = 24, METHODS = 4 };

static flint_rand_t state;
static fmpz_mpoly_ctx_t ctx;
static size_t variables;
/* How often each method gave a result that is not 0. */
static size_t counts[METHODS];

static size_t below(size_t bound) { return n_randint(state, bound); }

static void use_variables(size_t count) {
    fmpz_mpoly_ctx_clear(ctx);
    fmpz_mpoly_ctx_init(ctx, (slong)(variables = count), ORD_LEX);
}

static artres_int to_int(const fmpz_t c) {
    artres_int z = {scratch(fmpz_size(c) + 1, 8), fmpz_size(c), fmpz_sgn(c)};
    fmpz_t size;
    fmpz_init(size);
    fmpz_abs(size, c);
    fmpz_get_ui_array(z.limbs, (slong)z.len + 1, size);
    fmpz_clear(size);
    return z;
}

static void from_int(fmpz_t c, artres_int z) {
    CHECK(z.len > 0 && z.limbs[z.len - 1] != 0 && abs(z.sign) == 1);
    fmpz_set_ui_array(c, z.limbs, (slong)z.len);
    fmpz_mul_si(c, c, z.sign);
}

/* The terms from the last, which is not the library's order. Coefficients also come as words. */
typedef struct {
    artres_int *coeffs;
    uint64_t *words, *exponents;
    size_t len;
} Terms;

static Terms terms_of(const fmpz_mpoly_t f, size_t limbs) {
    size_t len = (size_t)f->length;
    Terms t = {scratch(len + 1, sizeof(artres_int)), scratch(len * limbs + 1, 8),
               scratch(len * variables + 1, 8), len};
    for (size_t i = 0; i < len; i++) {
        t.coeffs[i] = to_int(f->coeffs + len - 1 - i);
        if (limbs)
            fmpz_get_ui_array(t.words + i * limbs, (slong)limbs, f->coeffs + len - 1 - i);
        fmpz_mpoly_get_term_exp_ui(t.exponents + i * variables, f, (slong)(len - 1 - i), ctx);
    }
    return t;
}

static void reduce(fmpz_mpoly_t f, const fmpz_t n) {
    for (slong i = 0; i < f->length && !fmpz_is_zero(n); i++)
        fmpz_mod(f->coeffs + i, f->coeffs + i, n);
    fmpz_mpoly_combine_like_terms(f, ctx);
}

static void note_method(void *method, const artres_report *report) {
    *(uint64_t *)method = report->elimination;
}

/* Over Z/n, or Z for n = 0. Without g it is the discriminant. Returns the method that ran. */
static uint64_t ours(fmpz_mpoly_t out, const fmpz_mpoly_t f, const fmpz_mpoly_struct *g, size_t x,
                     const fmpz_t n, uint64_t method) {
    uint64_t ran = 77;
    artres_options options = {.size = sizeof options,
                              .threads = below(8) ? 0 : 2,
                              .report = note_method,
                              .user_data = &ran,
                              .elimination = method};
    size_t limbs = fmpz_size(n);
    Terms a = terms_of(f, limbs), b = terms_of(g ? g : f, limbs);
    fmpz_t c;
    fmpz_init(c);
    fmpz_mpoly_zero(out, ctx);
    if (limbs == 0) {
        artres_int_mpoly r;
        CHECK((g ? artres_zz_resultant_multivariate(&r, a.coeffs, a.exponents, a.len, b.coeffs,
                                                    b.exponents, b.len, variables, x, &options)
                 : artres_zz_discriminant_multivariate(&r, a.coeffs, a.exponents, a.len, variables,
                                                       x, &options)) == ARTRES_OK);
        for (size_t i = 0; i < r.len; i++) {
            from_int(c, r.coeffs[i]);
            fmpz_mpoly_push_term_fmpz_ui(out, c, r.exponents + i * variables, ctx);
        }
        artres_int_mpoly_free(&r);
        CHECK(!r.coeffs && !r.exponents && r.len == 0);
    } else {
        artres_ring *base, *ring;
        artres_mpoly r;
        CHECK(artres_ring_new_zmod(&base, to_int(n).limbs, limbs) == ARTRES_OK);
        CHECK(artres_ring_with_options(&ring, &options, base) == ARTRES_OK);
        CHECK((g ? artres_resultant_multivariate(&r, a.words, a.exponents, a.len, b.words,
                                                 b.exponents, b.len, variables, x, ring)
                 : artres_discriminant_multivariate(&r, a.words, a.exponents, a.len, variables, x,
                                                    ring)) == ARTRES_OK);
        for (size_t i = 0; i < r.len; i++) {
            fmpz_set_ui_array(c, r.coeffs + i * limbs, (slong)limbs);
            fmpz_mpoly_push_term_fmpz_ui(out, c, r.exponents + i * variables, ctx);
        }
        artres_mpoly_free(&r);
        artres_ring_free(ring);
        artres_ring_free(base);
    }
    fmpz_clear(c);
    scratch_release();
    CHECK(fmpz_mpoly_is_canonical(out, ctx));
    /* Over Z and Z/n every method applies, so none gives way to another. */
    CHECK(ran < METHODS && (ran == 0 || method == 0 || ran == method));
    counts[ran] += out->length > 0;
    return ran;
}

static void by_flint(fmpz_mpoly_t out, const fmpz_mpoly_t f, const fmpz_mpoly_struct *g, size_t x) {
    if (!g && fmpz_mpoly_degree_si(f, (slong)x, ctx) < 2)
        fmpz_mpoly_set_ui(out, fmpz_mpoly_degree_si(f, (slong)x, ctx) == 1, ctx);
    else
        CHECK(g ? fmpz_mpoly_resultant(out, f, g, (slong)x, ctx)
                : fmpz_mpoly_discriminant(out, f, (slong)x, ctx));
}

static void describe(const fmpz_mpoly_t f, const fmpz_mpoly_struct *g, size_t x, const char *more) {
    char *a = fmpz_mpoly_get_str_pretty(f, NULL, ctx),
         *b = fmpz_mpoly_get_str_pretty(g ? g : f, NULL, ctx);
    check_context("without x%zu, %s: %.800s and %.800s", x + 1, more, a, g ? b : "nothing");
    flint_free(a), flint_free(b);
}

/* Reduces the inputs, and runs the methods whose bits are set. Returns the number of terms. */
static size_t check_methods(fmpz_mpoly_t f, fmpz_mpoly_struct *g, size_t x, const fmpz_t n,
                            unsigned methods) {
    fmpz_mpoly_t expected, found;
    fmpz_mpoly_init(expected, ctx), fmpz_mpoly_init(found, ctx);
    reduce(f, n), reduce(g ? g : f, n);
    by_flint(expected, f, g, x);
    reduce(expected, n);
    for (uint64_t method = 0; method < METHODS; method++) {
        char more[80];
        if (!(methods >> method & 1))
            continue;
        snprintf(more, sizeof more, "method %d, modulo %.17g", (int)method, fmpz_get_d(n));
        describe(f, g, x, more);
        ours(found, f, g, x, n, method);
        CHECK(fmpz_mpoly_equal(found, expected, ctx));
    }
    size_t len = (size_t)expected->length;
    fmpz_mpoly_clear(expected, ctx), fmpz_mpoly_clear(found, ctx);
    return len;
}

/* With degree at most `top` in x, and total degree at most `degree` in the others. */
static void draw(fmpz_mpoly_t f, size_t len, size_t x, size_t top, size_t degree, size_t bits) {
    fmpz_t c;
    fmpz_init(c);
    fmpz_mpoly_zero(f, ctx);
    for (size_t i = 0; i < len; i++) {
        ulong exponents[MOST_VARIABLES] = {0};
        for (size_t j = below(degree + 1); j > 0; j--)
            exponents[below(variables)]++;
        exponents[x] = i == 0 ? top : below(top + 1);
        below(3) ? fmpz_randbits(c, state, bits) : fmpz_randtest(c, state, bits);
        /* 6 is a zero divisor in most of the rings. */
        fmpz_mul_ui(c, c, below(4) ? 1 : 6);
        fmpz_mpoly_push_term_fmpz_ui(f, c, exponents, ctx);
    }
    fmpz_mpoly_sort_terms(f, ctx);
    fmpz_mpoly_combine_like_terms(f, ctx);
}

/* Sets f to the image of its terms under a change of exponents, which `kind` picks. */
static void plant(fmpz_mpoly_t f, size_t x, size_t kind) {
    size_t y = (x + 1) % variables;
    for (slong i = 0; i < f->length && y != x; i++) {
        ulong e[MOST_VARIABLES], weight = 0;
        fmpz_mpoly_get_term_exp_ui(e, f, i, ctx);
        for (size_t v = 0; v < variables; v++)
            weight += v == y ? 0 : (1 + v % 2) * e[v];
        e[y] = kind == 0 ? 500 - weight : kind == 1 ? 3 * e[y] + 2 : e[y];
        e[x] = kind == 2 ? 2 * e[x] : kind == 3 ? e[x] + (f->length % 2) : e[x];
        fmpz_mpoly_set_term_exp_ui(f, i, e, ctx);
    }
    fmpz_mpoly_sort_terms(f, ctx);
    fmpz_mpoly_combine_like_terms(f, ctx);
}

static void draw_modulus(fmpz_t n) {
    static const ulong POWERS[][3] = {{2, 1, 0},   {2, 3, 0},   {3, 20, 0},  {2, 64, 0},
                                      {2, 61, 1},  {6, 2, 0},   {2, 127, 1}, {1009, 1, 0},
                                      {2, 64, 59}, {2, 330, 0}, {30, 50, 0}, {2, 31, 1}};
    const ulong *choice = POWERS[below(COUNT(POWERS))];
    fmpz_set_ui(n, choice[0]);
    fmpz_pow_ui(n, n, choice[1]);
    fmpz_sub_ui(n, n, choice[2]);
    fmpz_mul_ui(n, n, below(5) < 3);
}

/* With denominators d and e, the resultant is that of the numerators over d^m e^n. */
static void check_rationals(const fmpz_mpoly_t f, const fmpz_mpoly_struct *g, size_t x) {
    fmpz_mpoly_t expected, found;
    fmpz_t d, e, c;
    fmpz_mpoly_init(expected, ctx), fmpz_mpoly_init(found, ctx);
    fmpz_init_set_si(d, below(2) ? -12 : 35), fmpz_init_set_ui(e, 1 + below(9)), fmpz_init(c);
    describe(f, g, x, "over Q");
    Terms a = terms_of(f, 0), b = terms_of(g ? g : f, 0);
    artres_int denominators[] = {to_int(d), to_int(e)};
    artres_rational_poly p = {a.coeffs, a.len, denominators},
                         q = {b.coeffs, b.len, denominators + 1};
    artres_fraction_mpoly r;
    CHECK((g ? artres_qq_resultant_multivariate(&r, &p, a.exponents, &q, b.exponents, variables, x,
                                                NULL)
             : artres_qq_discriminant_multivariate(&r, &p, a.exponents, variables, x, NULL)) ==
          ARTRES_OK);
    by_flint(expected, f, g, x);
    if (expected->length > 0) {
        slong n = fmpz_mpoly_degree_si(f, (slong)x, ctx);
        fmpz_pow_ui(d, d, (ulong)(g ? fmpz_mpoly_degree_si(g, (slong)x, ctx) : 2 * n - 2));
        fmpz_pow_ui(e, e, g ? (ulong)n : 0);
        fmpz_mul(d, d, e);
    }
    from_int(e, r.denominator);
    fmpz_mpoly_scalar_mul_fmpz(expected, expected, e, ctx);
    CHECK(fmpz_sgn(e) == 1);
    for (size_t i = 0; i < r.numerator.len; i++) {
        from_int(c, r.numerator.coeffs[i]);
        fmpz_gcd(e, e, c);
        fmpz_mul(c, c, d);
        fmpz_mpoly_push_term_fmpz_ui(found, c, r.numerator.exponents + i * variables, ctx);
    }
    CHECK(fmpz_is_one(e) && fmpz_mpoly_equal(found, expected, ctx));
    artres_fraction_mpoly_free(&r);
    CHECK(!r.numerator.coeffs && !r.denominator.limbs);
    fmpz_mpoly_clear(expected, ctx), fmpz_mpoly_clear(found, ctx);
    fmpz_clear(d), fmpz_clear(e), fmpz_clear(c);
    scratch_release();
}

static void check_random(size_t round) {
    /* Variables, the highest degree in x and in the others, terms, and bits. */
    static const size_t SHAPES[][5] = {{1, 12, 0, 9, 70}, {2, 7, 3, 14, 8},  {2, 3, 90, 200, 40},
                                       {2, 24, 2, 4, 5},  {3, 5, 3, 16, 20}, {3, 3, 2, 6, 400},
                                       {3, 11, 1, 4, 3},  {4, 4, 2, 9, 62},  {5, 3, 2, 8, 3},
                                       {6, 3, 2, 6, 30}};
    const size_t *shape = SHAPES[round % COUNT(SHAPES)];
    use_variables(shape[0]);
    size_t x = below(variables), kind = below(10);
    fmpz_t n;
    fmpz_mpoly_t f[3];
    fmpz_init(n);
    draw_modulus(n);
    for (size_t i = 0; i < 3; i++) {
        fmpz_mpoly_init(f[i], ctx);
        size_t top = i == 2 ? 1 : below(16) ? 1 + below(kind == 2 ? shape[1] / 2 : shape[1]) : 0;
        draw(f[i], i == 2 ? 2 : 2 + below(shape[3]), x, top, shape[2], 1 + below(shape[4]));
        plant(f[i], x, kind);
    }
    for (size_t i = 0; i < 2 && kind == 4 && shape[1] < 12; i++)
        fmpz_mpoly_mul(f[i], f[i], f[2], ctx);
    fmpz_mpoly_struct *g = below(3) ? f[1] : NULL;
    if (round % 7 == 0)
        check_rationals(f[0], g, x);
    check_methods(f[0], g, x, n, 15);
    for (size_t i = 0; i < 3; i++)
        fmpz_mpoly_clear(f[i], ctx);
    fmpz_clear(n);
}

typedef struct {
    /* The variables are single letters, and the first is eliminated. */
    const char *letters, *modulus, *f, *g;
    /* The result, or NULL to ask FLINT. */
    const char *expected;
    size_t terms;
    /* A bit for each method that ends soon. */
    unsigned methods;
} Known;

static const Known KNOWN[] = {
    {"xabc", "0", "(x-a)*(x-b)*(x-c)", NULL, "((a-b)*(a-c)*(b-c))^2", 19, 15},
    {"xt", "5", "x^10+2*x^6+2*x^5+x+2-t", NULL, "4*t^5", 1, 15},
    {"xy", "4", "2*x^2+y*x+1", NULL, "y^2", 1, 15},
    {"xabc", "0", "a^10*x^2+b^100*x+c^1000000", NULL, "b^200-4*a^10*c^1000000", 2, 15},
    {"xabc", "12", "a^10*x^2+b^100*x+c^1000000", NULL, "b^200-4*a^10*c^1000000", 2, 15},
    {"xabcd", "2", "x^20+a*x^5+b", "x^20+c*x^5+d", NULL, 94, 15},
    {"xbcdfgh", "2305843009213693951", "x^7+x^3+b*x^2+c*x+d", "x^7+x^3+f*x^2+g*x+h", NULL, 334, 15},
    {"xycd", "2^1024-105", "7*x+x*y+77*y^7-c", "x^7+777*y-d", NULL, 24, 15},
    {"zxy", "4294967311", "x-z", "y-z", "x-y", 2, 15},
    /* Exponents that take all of a word, or several words once packed. */
    {"xab", "0", "x^1099511627776-a", "x-b", "b^1099511627776-a", 2, 9},
    {"xab", "1000", "x^1099511627777+x^5-a", "x^2-b", "a^2-b^5*(b^549755813886+1)^2", 4, 9},
    {"xab", "0", "x+a^18446744073709551615+a", "x+b^18446744073709551615+b",
     "b^18446744073709551615+b-a^18446744073709551615-a", 4, 11},
    {"xa", "0", "x+a^18446744073709551615+a", "x+2*a^18446744073709551615+1",
     "a^18446744073709551615-a+1", 3, 11},
    {"xabc", "0", "x^3+a^4000000001*x+b^77777777777+a*c", "(b+c^999999999999)*x^3+a*x^2+c+b^2",
     NULL, 0, 11},
    {"xabc", "36", "(a^4000000001+c)*x^4+b^77777777777*x+a*c+b", NULL, NULL, 0, 11},
    /* Too many minors, so Berkowitz's method. */
    {"xa", "1009", "(x+a)^24+x", "(x-2)^23+a*x^3+1", NULL, 0, 7},
    /* The minors of the first columns, and long gaps in the sequence. */
    {"xabc", "0", "x^60+a*x^31+b", "c*x^3+x+a", NULL, 0, 15},
    {"xab", "0", "x^200+a*x^77+b", NULL, NULL, 2, 9},
    /* A leading coefficient that vanishes at the first points. */
    {"xab", "0", "(a-1)*(a-3)*x^4+b*x+a", "(b-1)*(a-1)*x^3+a*x^2+b+2", NULL, 0, 15},
    {"xabcdefg", "0", "a*x^6+b*x^5+c*x^4+d*x^3+e*x^2+f*x+g", NULL, NULL, 246, 15},
    {"xabcdefg", "18446744073709551616", "a*x^6+b*x^5+c*x^4+d*x^3+e*x^2+f*x+g", NULL, NULL, 246,
     15},
};

static void check_known(const Known *known) {
    char letters[MOST_VARIABLES][2] = {{0}};
    const char *names[MOST_VARIABLES],
        *texts[] = {known->f, known->g, known->expected, known->modulus};
    use_variables(strlen(known->letters));
    for (size_t v = 0; v < variables; v++)
        letters[v][0] = known->letters[v], names[v] = letters[v];
    fmpz_mpoly_t f[5];
    for (size_t i = 0; i < COUNT(f); i++) {
        fmpz_mpoly_init(f[i], ctx);
        CHECK(i == 4 || !texts[i] || fmpz_mpoly_set_str_pretty(f[i], texts[i], names, ctx) == 0);
    }
    fmpz_t n;
    fmpz_init(n);
    fmpz_mpoly_get_fmpz(n, f[3], ctx);
    for (size_t i = 0; i < 3; i++)
        reduce(f[i], n);
    size_t terms = known->expected
                       ? (size_t)f[2]->length
                       : check_methods(f[0], known->g ? f[1] : NULL, 0, n, known->methods);
    for (uint64_t method = 0; method < METHODS && known->expected; method++) {
        check_context("%s with method %d", known->f, (int)method);
        if (known->methods >> method & 1) {
            ours(f[4], f[0], known->g ? f[1] : NULL, 0, n, method);
            CHECK(fmpz_mpoly_equal(f[4], f[2], ctx));
        }
    }
    CHECK(known->terms ? terms == known->terms : terms > 0);
    for (size_t i = 0; i < COUNT(f); i++)
        fmpz_mpoly_clear(f[i], ctx);
    fmpz_clear(n);
}

static int32_t cancel(void *calls, double fraction) {
    CHECK(fraction >= 0 && fraction <= 1);
    return ++*(int *)calls == 2;
}

/* The discriminant of the general polynomial of degree 16 has some 10^9 terms. */
static artres_status hopeless(const artres_options *options) {
    enum { DEGREE = 16, VARIABLES = DEGREE + 2 };
    uint64_t limb = 1, exponents[DEGREE + 1][VARIABLES] = {{0}};
    artres_int ones[DEGREE + 1];
    for (size_t i = 0; i <= DEGREE; i++)
        ones[i] = (artres_int){&limb, 1, 1}, exponents[i][0] = i, exponents[i][i + 1] = 1;
    artres_int_mpoly disc = {NULL, NULL, 77};
    artres_status status = artres_zz_discriminant_multivariate(&disc, ones, exponents[0],
                                                               DEGREE + 1, VARIABLES, 0, options);
    CHECK(disc.len == 77);
    return status;
}

static void check_giving_up(void) {
    check_context("a result that no machine holds");
    for (uint64_t method = 0; method < METHODS; method++) {
        int calls = 0;
        artres_options options = {
            .size = sizeof options, .progress = cancel, .user_data = &calls, .elimination = method};
        CHECK(hopeless(&options) ==
              (method == ARTRES_ELIMINATION_POINTS ? ARTRES_RESULT_TOO_LARGE : ARTRES_CANCELLED));
    }
    /* The cap is 40 MB above what the process has. An emulator may ignore it. */
    struct rlimit before, capped;
    unsigned long pages;
    FILE *sizes = fopen("/proc/self/statm", "r");
    CHECK(sizes && fscanf(sizes, "%lu", &pages) == 1 && fclose(sizes) == 0);
    CHECK(getrlimit(RLIMIT_AS, &before) == 0);
    capped = (struct rlimit){pages * (rlim_t)sysconf(_SC_PAGESIZE) + (40 << 20), before.rlim_max};
    CHECK(setrlimit(RLIMIT_AS, &capped) == 0);
    void *volatile probe = malloc(80 << 20);
    if (probe)
        fputs("*** NOT TESTED: elimination under a cap on memory, which is ignored. ***\n", stderr);
    else
        CHECK(hopeless(NULL) == ARTRES_OUT_OF_MEMORY);
    free(probe);
    CHECK(setrlimit(RLIMIT_AS, &before) == 0);
}

int main(void) {
    check_giving_up();
    const char *seed = getenv("ARTRES_TEST_SEED");
    flint_randinit(state);
    flint_randseed(state, 1 + (seed ? strtoul(seed, NULL, 10) : 0), 14);
    fmpz_mpoly_ctx_init(ctx, 1, ORD_LEX);
    for (size_t i = 0; i < COUNT(KNOWN); i++)
        check_known(&KNOWN[i]);
    for (size_t round = 0; round < 700; round++)
        check_random(round);
    check_context("the counts %zu, %zu and %zu", counts[1], counts[2], counts[3]);
    CHECK(counts[1] > 300 && counts[2] > 300 && counts[3] > 300);
    fmpz_mpoly_ctx_clear(ctx);
    flint_randclear(state);
    return check_summary();
}
