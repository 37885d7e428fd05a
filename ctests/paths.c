/* The reports show that Hensel lifting, splitting and the look-ahead run where they must, alone and
 * inside each other, and the answers there are right. ring.c checks the factors of each report. */
#include "support/check.h"
#include "support/draw.h"
#include "support/scratch.h"
#include "support/verify.h"

enum { ROUNDS = 5, NEITHER = 0, LIFTS = 1, SPLITS = 2 };

static const FunctionId CHAINS[] = {RESULTANT, REDUCED_RESULTANT, BEZOUT};

/* Checks the answers, and that both algorithms take just these paths. */
static void expect_paths(Poly f, Poly g, int paths) {
    const uint32_t algorithms[] = {ARTRES_ALGORITHM_LOOKAHEAD, ARTRES_ALGORITHM_EUCLID};
    const artres_report *report = &f.ring->report;
    verify_pair(f, g);
    for (size_t i = 0; i < COUNT(algorithms); i++) {
        ring_configure(f.ring, algorithms[i], 0);
        for (size_t j = 0; j < COUNT(CHAINS); j++) {
            call_ok(CHAINS[j], f, g);
            CHECK((report->hensel_lifts > 0) == ((paths & LIFTS) != 0));
            CHECK((report->splits > 0) == ((paths & SPLITS) != 0));
            CHECK((report->lookahead_steps > 0) == (algorithms[i] == ARTRES_ALGORITHM_LOOKAHEAD));
        }
    }
}

/* A monic polynomial of degree - 1, below the leading coefficient `lead` times a unit. */
static Poly led_by(Ring *ring, mpz_srcptr lead, size_t degree) {
    Poly top = poly_term(ring, lead, degree);
    top = poly_scale(top, draw_unit(ring));
    return poly_add(top, draw_monic(ring, degree - 1));
}

/* A monic f of degree deg g + 1 that leaves this remainder. */
static Poly with_remainder(Poly g, Poly remainder) {
    return poly_add(poly_mul(draw_monic(g.ring, 1), g), remainder);
}

static void no_zero_divisor(Ring *ring) {
    Poly f = draw_monic(ring, 7);
    expect_paths(f, draw_monic(ring, 6), NEITHER);
}

static void lifting_alone(Ring *ring) {
    Poly f = led_by(ring, ring->radical, 7);
    expect_paths(f, led_by(ring, ring->radical, 6), LIFTS);
}

static void splitting_alone(Ring *ring) {
    Poly g = draw_monic(ring, 6);
    expect_paths(with_remainder(g, led_by(ring, ring->local[0].prime, 5)), g, SPLITS);
}

/* The leading coefficients are nilpotent only in a factor of the ring. */
static void lifting_after_splitting(Ring *ring) {
    Poly f = led_by(ring, ring->local[0].prime, 7);
    expect_paths(f, led_by(ring, ring->local[0].prime, 6), LIFTS | SPLITS);
}

/* The splitting element is a remainder's leading coefficient between the monic factors. */
static void splitting_after_lifting(Ring *ring) {
    Poly g = draw_monic(ring, 6), f = with_remainder(g, led_by(ring, ring->local[0].prime, 5));
    f = poly_mul(f, led_by(ring, ring->radical, 1));
    g = poly_mul(g, led_by(ring, ring->radical, 1));
    expect_paths(f, g, LIFTS | SPLITS);
}

/* Each prime shows in another remainder, so that factors split again. */
static void splitting_repeatedly(Ring *ring) {
    Poly f = poly_new(ring, 0), g = f;
    for (size_t i = 0; i < ring->primes; i++) {
        Poly divisor = draw_monic(ring, 5 + i);
        Pair pair = {divisor, draw_monic(ring, 3 + i)};
        while (pair.f.len < 10)
            pair = (Pair){with_remainder(pair.f, pair.g), pair.f};
        f = poly_add(f, poly_scale(pair.f, ring->local[i].idempotent));
        g = poly_add(g, poly_scale(pair.g, ring->local[i].idempotent));
    }
    expect_paths(f, g, SPLITS);
    CHECK(ring->report.factors_len == ring->primes && ring->report.splits >= ring->primes - 1);
}

/* Where Euclid's algorithm has to lift, the look-ahead steps past the nilpotent coefficient. */
static void looking_ahead(Ring *ring) {
    Poly g = draw_monic(ring, 6), f = with_remainder(g, led_by(ring, ring->radical, 5));
    verify_pair(f, g);
    for (size_t i = 0; i < COUNT(CHAINS); i++) {
        ring_configure(ring, ARTRES_ALGORITHM_EUCLID, 0);
        call_ok(CHAINS[i], f, g);
        CHECK(ring->report.hensel_lifts > 0 && ring->report.gap_steps == 0);
        ring_configure(ring, ARTRES_ALGORITHM_DEFAULT, 0);
        call_ok(CHAINS[i], f, g);
        CHECK(ring->report.hensel_lifts == 0 && ring->report.gap_steps > 0);
    }
}

/* The primes are large, so a zero divisor that was not planted is most unlikely. */
static const struct {
    void (*run)(Ring *);
    const char *word_modulus, *limb_modulus;
} SCENARIOS[] = {
    {no_zero_divisor, "p32*p31", "p64^3*q40^2"},
    {lifting_alone, "p21^3", "p61^4"},
    {lifting_alone, "p21^2*q21", "p64^3*q40^2"},
    {splitting_alone, "p32*p31", "p512*q511"},
    {lifting_after_splitting, "p21^2*q21", "p64^3*q40^2"},
    {splitting_after_lifting, "p21^2*q21", "p64^3*q40^2"},
    {splitting_repeatedly, "p21*q21*p20", "p70*q70*p33*q90"},
    {looking_ahead, "p21^3", "p64^3*q40^2"},
};

static void run_scenario(void (*run)(Ring *), const char *modulus, bool is_word) {
    Ring *ring = ring_new(modulus);
    CHECK((ring->limbs == 1) == is_word);
    for (int round = 0; round < ROUNDS; round++) {
        run(ring);
        scratch_release();
    }
    ring_free(ring);
}

int main(void) {
    for (size_t i = 0; i < COUNT(SCENARIOS); i++) {
        run_scenario(SCENARIOS[i].run, SCENARIOS[i].word_modulus, true);
        run_scenario(SCENARIOS[i].run, SCENARIOS[i].limb_modulus, false);
    }
    return check_summary();
}
