/* The p-adic functions: known cases, and valuations and norms against PARI. */
#include "support/check.h"
#include "support/lifted.h"

static void check_gcd(const char *description, const char *f_text, const char *g_text,
                      const char *expected, uint64_t digits, long loss) {
    Lifted ring = lifted_new(description);
    GEN F = gp_read_str(f_text), G = gp_read_str(g_text), D = gp_read_str(expected);
    size_t f_len = lifted_len(F, 0), g_len = lifted_len(G, 0);
    uint64_t *f = lifted_words(&ring, F, 0, f_len), *g = lifted_words(&ring, G, 0, g_len);
    uint64_t precision[2];
    artres_poly d, u, v;
    check_context("the ring %s, f = %s, g = %s", description, f_text, g_text);
    CHECK(artres_padic_gcd(&d, precision, f, f_len, g, g_len, ring.handle) == ARTRES_OK);
    CHECK(gequal0(gsub(lifted_take(&ring, &d, 0), D)) && precision[0] == digits);
    CHECK(artres_padic_xgcd(&d, precision + 1, &u, &v, f, f_len, g, g_len, ring.handle) ==
          ARTRES_OK);
    CHECK(gequal0(gsub(lifted_take(&ring, &d, 0), D)) && precision[1] == digits);
    GEN sum = gadd(gmul(lifted_take(&ring, &u, 0), F), gmul(lifted_take(&ring, &v, 0), G));
    CHECK(gequal0(lifted_reduce(&ring, gsub(sum, gmul(gpowgs(ring.zero_divisor, loss), D)))));
    artres_ring_free(ring.handle);
}

static void check_known_gcds(void) {
    check_gcd("[13^30, 13]", "x", "x", "x", 30, 0);
    check_gcd("[2^100, 2]", "(2*x+1)*(x+1)", "(2*x+1)*(x+2)", "2*x+1", 100, 0);
    check_gcd("[2^16, 2]", "x+10161", "x+10681", "1", 13, 3);
    check_gcd("[2^16, 2]", "(2*x+1)*(4*x+1)", "(2*x+1)*(12*x+1)", "2*x+1", 13, 3);
    check_gcd("[3^9, 3]", "18*(x+1)*(x+2)", "81*(x+1)", "9*x+9", 7, 2);
    check_gcd("[3^9, 3]", "0", "6*x+6", "3*x+3", 9, 0);
    check_gcd("[3^9, 3]", "0", "0", "0", 9, 0);
    check_gcd("[5^4, t1, t1^2-5]", "(x+1)*x", "(x+1)*(x+5*t1)", "x+1", 5, 3);
    check_gcd("[2, t1, t1^9]", "(t1*x+1)*x", "(t1*x+1)*(x+t1^2)", "t1*x+1", 7, 2);
    /* Too few digits to tell the roots 0 and 81 apart. */
    check_gcd("[3^4, 3]", "(x+1)*x", "(x+1)*(x+81)", "x^2+x", 4, 0);
}

/* The valuation of a lift, which PARI takes in the number field of m. */
static uint64_t valuation_of(GEN field, GEN prime, GEN a) {
    return gequal0(a) ? UINT64_MAX : (uint64_t)nfval(field, simplify(a), prime);
}

static void check_valuations(const char *description, ulong p, uint64_t k) {
    Lifted ring = lifted_new(description), base = {.n = ring.n, .limbs = 1};
    GEN m = ring.levels ? ring.moduli[0] : pol_x(fetch_user_var("t1"));
    GEN field = nfinit(m, DEFAULTPREC), prime = gel(idealprimedec(field, utoi(p)), 1);
    CHECK(artres_ring_new_zmod(&base.handle, (uint64_t[]){itou(ring.n)}, 1) == ARTRES_OK);
    size_t outcomes[2] = {0};
    for (int round = 0; round < 150; round++) {
        GEN A = gadd(pol_xn(2, 0), lifted_random_poly(&ring, 0, 2));
        GEN noise = gpowgs(ring.zero_divisor, (long)random_Fl(k));
        GEN B = gadd(A, gmul(noise, lifted_random_poly(&ring, 0, 4)));
        GEN F = lifted_reduce(&ring, gmul(A, B)), G = lifted_reduce(&ring, gadd(B, noise));
        size_t f_len = lifted_len(F, 0), g_len = lifted_len(G, 0);
        uint64_t *f = lifted_words(&ring, F, 0, f_len), *g = lifted_words(&ring, G, 0, g_len);
        uint64_t found[2];
        int32_t is_exact[2];
        CHECK(artres_padic_resultant_valuation(found, is_exact, f, f_len, g, g_len, ring.handle) ==
              ARTRES_OK);
        CHECK(artres_padic_discriminant_valuation(found + 1, is_exact + 1, f, f_len, ring.handle) ==
              ARTRES_OK);
        GEN values[] = {polresultant0(F, G, 0, 0), f_len > 1 ? poldisc0(F, 0) : gen_0};
        for (size_t i = 0; i < 2; i++) {
            uint64_t expected = valuation_of(field, prime, grem(values[i], m));
            CHECK(is_exact[i] == (expected < k) && found[i] == (expected < k ? expected : k));
            outcomes[is_exact[i]]++;
        }
        if (ring.levels == 0)
            continue;
        /* The norm of an element, as docs/padic.md takes it. */
        artres_poly defining;
        CHECK(artres_ring_defining_poly(&defining, ring.handle) == ARTRES_OK);
        CHECK(artres_resultant(found, defining.coeffs, defining.len, f, ring.limbs, base.handle) ==
              ARTRES_OK);
        CHECK(equalui(found[0], modii(gnorm(gmodulo(lifted_load(&ring, f), m)), ring.n)));
        artres_poly_free(&defining);
    }
    CHECK(outcomes[0] > 20 && outcomes[1] > 20);
    artres_ring_free(ring.handle), artres_ring_free(base.handle);
}

static void check_refused(const char *description) {
    Lifted ring = lifted_new(description);
    uint64_t *f = lifted_words(&ring, pol_x(0), 0, 2), word = 77;
    int32_t flag = 77;
    artres_poly d = {0};
    CHECK(artres_padic_gcd(&d, &word, f, 2, f, 2, ring.handle) == ARTRES_NOT_LOCAL);
    CHECK(artres_padic_xgcd(&d, &word, &d, &d, f, 2, f, 2, ring.handle) == ARTRES_NOT_LOCAL);
    CHECK(artres_padic_resultant_valuation(&word, &flag, f, 2, f, 2, ring.handle) ==
          ARTRES_NOT_LOCAL);
    CHECK(artres_padic_discriminant_valuation(&word, &flag, f, 2, ring.handle) == ARTRES_NOT_LOCAL);
    CHECK(d.len == 0 && word == 77 && flag == 77);
    artres_ring_free(ring.handle);
}

int main(void) {
    lifted_start();
    check_known_gcds();
    check_valuations("[2^30, 2]", 2, 30);
    check_valuations("[3^10, 3, t1^2 + 1]", 3, 10);
    check_valuations("[2^7, t1, t1^3 + 2 * t1 + 2]", 2, 21);
    check_refused("[12, 2]");
    check_refused("[25, 5, t1^2 + 1]");
    check_refused("[2, t1, t1^3 + t1^2]");
    return check_summary();
}
