/* Z[i]/(alpha) through callbacks, against PARI's determinants and Hermite forms over Z[i]. */
#include <string.h>

#include "support/check.h"
#include "support/functions.h"
#include "support/gaussian.h"
#include "support/lifted.h"

/* Ramified, split with its conjugate, split, and inert. */
static const Gaussian PRIMES[] = {{1, 1}, {2, 1}, {2, -1}, {3, 2}, {3, 0}, {7, 0}};
static const int EXPONENTS[][COUNT(PRIMES)] = {{5, 3, 1, 1, 2, 1}, {3, 2, 0, 0, 2, 0},
                                               {31, 0, 0, 0, 0, 0}, {1, 1, 1, 1, 1, 1},
                                               {0, 0, 0, 0, 0, 1},  {0, 0, 0, 0, 0, 0}};

static GaussianRing ring;

static GEN lift_of(Gaussian a) { return mkcomplex(stoi(a.re), stoi(a.im)); }

static GEN load(const uint64_t *words, size_t len) {
    GEN coefficients = cgetg((long)len + 1, t_VEC);
    for (size_t i = 0; i < len; i++)
        gel(coefficients, i + 1) = lift_of((Gaussian){(long)words[2 * i], (long)words[2 * i + 1]});
    return RgV_to_RgX(coefficients, 0);
}

static GEN take(artres_poly *p) {
    GEN f = load(p->coeffs, p->len);
    artres_poly_free(p);
    return f;
}

static bool congruent(GEN a, GEN b) {
    GEN ratio = gdiv(gsub(a, b), lift_of(ring.alpha));
    return gequal(ratio, ground(ratio));
}

/* Coefficients are not reduced. One in `rarity` is a product of primes. */
static uint64_t *draw(size_t len, ulong rarity, bool is_monic) {
    uint64_t *words = (uint64_t *)stack_calloc(2 * len * sizeof(uint64_t));
    for (size_t i = 0; i < len; i++) {
        Gaussian c = {(long)random_Fl(1 << 20) - (1 << 19), (long)random_Fl(1 << 20)};
        for (size_t j = random_Fl(rarity) ? COUNT(PRIMES) : 0; j < COUNT(PRIMES); j++)
            c = random_Fl(4) ? gaussian_mul(c, PRIMES[j]) : c;
        c = is_monic && i == len - 1 ? (Gaussian){1, 0} : c;
        words[2 * i] = (uint64_t)c.re, words[2 * i + 1] = (uint64_t)c.im;
    }
    return words;
}

/* The Hermite form over Z of the ideal (alpha, g) in Z[i][x]/(f), for monic f. */
static GEN hermite_form(GEN f, GEN g) {
    long n = degpol(f);
    GEN generators = cgetg(4 * n + 1, t_MAT), factors[] = {g, lift_of(ring.alpha)};
    for (long j = 0; j < 4 * n; j++) {
        GEN h = gmul(gmul(factors[j % 2], powIs(j / 2 % 2)), pol_xn(j / 4, 0));
        gel(generators, j + 1) = cgetg(2 * n + 1, t_COL);
        h = grem(h, f);
        for (long i = 0; i < 2 * n; i++)
            gcoeff(generators, i + 1, j + 1) = (i % 2 ? gimag : greal)(polcoef(h, i / 2, 0));
    }
    return ZM_hnfmodid(generators, gnorm(factors[1]));
}

static void check_pair(const artres_ring *handle) {
    size_t f_len = 2 + random_Fl(7), g_len = 2 + random_Fl(7);
    bool is_monic = random_Fl(2);
    uint64_t *f = draw(f_len, 1 + random_Fl(3), is_monic), *g = draw(g_len, 2, false), r[2];
    GEN F = load(f, f_len), G = load(g, g_len);
    CHECK(artres_resultant_formal(r, f, f_len, g, g_len, handle) == ARTRES_OK);
    CHECK(congruent(load(r, 1), det(sylvestermatrix(F, G))));
    artres_poly u, v;
    CHECK(artres_bezout(r, &u, &v, f, f_len, g, g_len, handle) == ARTRES_OK);
    CHECK(congruent(load(r, 1), gadd(gmul(take(&u), F), gmul(take(&v), G))));
    if (!is_monic)
        return;
    GEN form = hermite_form(simplify(F), G), constants = hermite_form(pol_x(0), load(r, 1));
    CHECK(gequal(constants, rowslice(vecslice(form, 1, 2), 1, 2)));
    artres_int order;
    CHECK(artres_quotient_order(&order, f, f_len, g, g_len, handle) == ARTRES_OK);
    GEN value = gen_0;
    for (size_t i = order.len; i-- > 0;)
        value = addiu(shifti(value, 64), order.limbs[i]);
    CHECK(gequal(value, ZM_det_triangular(form)));
    artres_int_free(&order);
    CHECK(artres_discriminant(r, f, f_len, handle) == ARTRES_OK);
    GEN determinant = det(sylvestermatrix(F, RgX_deriv(F)));
    CHECK(congruent(load(r, 1), degpol(F) % 4 < 2 ? determinant : gneg(determinant)));
}

static artres_ring *configured(const artres_host_ring *table, uint32_t algorithm,
                               uint32_t threads) {
    artres_ring *base, *handle;
    artres_options options = {.size = sizeof options, .algorithm = algorithm, .threads = threads};
    CHECK(artres_ring_new_host(&base, table) == ARTRES_OK && artres_ring_limbs(base) == 2);
    CHECK(artres_ring_with_options(&handle, &options, base) == ARTRES_OK);
    ring.releases = 0;
    artres_ring_free(base);
    CHECK(ring.releases == 0);
    return handle;
}

static void free_outputs(const Function *function, const Arguments *arguments) {
    for (size_t i = 0; function->outputs[i]; i++) {
        if (function->outputs[i] == 'p')
            artres_poly_free(arguments->out[i]);
        if (function->outputs[i] == 'l')
            artres_poly_list_free(arguments->out[i]);
        if (function->outputs[i] == 'i')
            artres_int_free(arguments->out[i]);
    }
}

/* Whichever callback fails, every function says so, calls no other, and writes nothing. */
static void check_failures(const Function *function, const artres_ring *handle) {
    uint64_t out[MAX_OUTPUTS][4] = {{0}}, untouched[MAX_OUTPUTS][4] = {{0}};
    Arguments arguments = {
        .f = draw(4, 1, false), .g = draw(3, 1, true), .f_len = 4, .g_len = 3, .ring = handle};
    for (size_t i = 0; i < MAX_OUTPUTS; i++)
        arguments.out[i] = out[i];
    check_context("%s with a failing callback", function->name);
    for (ring.fail_at = 1;; ring.fail_at += 1 + ring.fail_at / 30) {
        ring.calls = 0;
        artres_status status = function->invoke(&arguments);
        if (ring.calls < ring.fail_at) {
            CHECK(status != ARTRES_CALLBACK_FAILED && status != ARTRES_INTERNAL_ERROR);
            break;
        }
        CHECK(status == ARTRES_CALLBACK_FAILED && ring.calls == ring.fail_at);
        CHECK(memcmp(out, untouched, sizeof out) == 0);
    }
    ring.fail_at = 0;
    free_outputs(function, &arguments);
}

/* Karatsuba's products and threads come in. A failure on any thread ends the call. */
static void check_long_product(const artres_host_ring *table) {
    enum { LEN = 1100 };
    artres_ring *handle = configured(table, ARTRES_ALGORITHM_DEFAULT, 2);
    uint64_t *f = draw(LEN, 9, false), *g = draw(LEN, 9, false);
    artres_poly product;
    ring.calls = 0;
    CHECK(artres_poly_mul(&product, f, LEN, g, LEN, handle) == ARTRES_OK);
    CHECK(ring.calls < LEN * LEN);
    CHECK(congruent(take(&product), gmul(load(f, LEN), load(g, LEN))));
    ring.fail_at = ring.calls + ring.calls / 2;
    CHECK(artres_poly_mul(&product, f, LEN, g, LEN, handle) == ARTRES_CALLBACK_FAILED);
    ring.fail_at = 0;
    artres_ring_free(handle);
}

static void check_optional_callbacks(artres_host_ring table) {
    table.remainder = NULL, table.index = NULL, table.release = NULL;
    artres_ring *handle = configured(&table, ARTRES_ALGORITHM_DEFAULT, 0);
    const uint64_t f[] = {5, 0, 1, 0}, g[] = {3, 0};
    artres_poly_list basis;
    artres_int order;
    uint64_t r[2];
    CHECK(artres_ideal_basis(&basis, f, 2, g, 1, handle) == ARTRES_NO_REMAINDER_CALLBACK);
    CHECK(artres_quotient_order(&order, f, 2, g, 1, handle) == ARTRES_NO_INDEX_CALLBACK);
    CHECK(artres_reduced_resultant(r, f, 2, g, 1, handle) == ARTRES_OK && r[0] == 3 && r[1] == 0);
    artres_ring_free(handle);
}

#define REFUSED(field, value)                                                                      \
    do {                                                                                           \
        later.known = table, later.field = (value);                                                \
        CHECK(artres_ring_new_host(&handle, &later.known) == ARTRES_INVALID_HOST_RING);            \
    } while (0)

static void check_tables(artres_host_ring table) {
    struct {
        artres_host_ring known;
        uint64_t unknown;
    } later = {.unknown = 1};
    artres_ring *handle = NULL;
    check_context("a bad table");
    ring.releases = 0;
    REFUSED(known.size, sizeof table - 8);
    REFUSED(known.size, sizeof later);
    REFUSED(known.size, SIZE_MAX);
    REFUSED(known.limbs, 0);
    REFUSED(known.limbs, ARTRES_MAX_ELEMENT_LIMBS + 1);
    REFUSED(known.integer, NULL);
    REFUSED(known.reduce, NULL);
    REFUSED(known.add, NULL);
    REFUSED(known.sub, NULL);
    REFUSED(known.mul, NULL);
    REFUSED(known.divide, NULL);
    REFUSED(known.gcd, NULL);
    REFUSED(known.annihilator, NULL);
    CHECK(artres_ring_new_host(&handle, NULL) == ARTRES_NULL_POINTER);
    CHECK(artres_ring_new_host(NULL, &table) == ARTRES_NULL_POINTER);
    ring.fail_at = ring.calls + 1;
    CHECK(artres_ring_new_host(&handle, &table) == ARTRES_CALLBACK_FAILED);
    CHECK(handle == NULL && ring.releases == 0);
    later.known = table, later.known.size = sizeof later, later.unknown = 0, ring.fail_at = 0;
    CHECK(artres_ring_new_host(&handle, &later.known) == ARTRES_OK);
    artres_ring_free(handle);
}

int main(void) {
    lifted_start();
    const artres_host_ring table = gaussian_table(&ring);
    for (size_t i = COUNT(EXPONENTS); i-- > 0;) {
        ring.alpha = (Gaussian){1, 0};
        for (size_t j = 0; j < COUNT(PRIMES); j++)
            for (int k = 0; k < EXPONENTS[i][j]; k++)
                ring.alpha = gaussian_mul(ring.alpha, PRIMES[j]);
        for (uint32_t algorithm = 0; algorithm <= ARTRES_ALGORITHM_MATRIX; algorithm++) {
            artres_ring *handle = configured(&table, algorithm, 0);
            for (int round = 0; round < 60; round++) {
                pari_sp top = avma;
                check_context("alpha number %zu, algorithm %u, round %d", i, algorithm, round);
                ring.is_careless = round % 2;
                check_pair(handle);
                set_avma(top);
            }
            ring.is_careless = false;
            for (FunctionId id = 0; i == 0 && id < FUNCTION_COUNT; id++)
                if (FUNCTIONS[id].form == BY_HANDLE)
                    check_failures(&FUNCTIONS[id], handle);
            artres_ring_free(handle);
            CHECK(ring.releases == 1);
        }
    }
    check_long_product(&table);
    check_optional_callbacks(table);
    check_tables(table);
    return check_summary();
}
