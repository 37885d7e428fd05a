#include "ring.h"

#include <pthread.h>
#include <stdlib.h>

#include "check.h"
#include "scratch.h"

const char *const MODULI[] = {
    /* Small rings, where every coincidence happens. */
    "1", "2", "3", "2^2", "2*3", "2^3", "3^2", "2^2*3", "2^6", "2*3*5*7", "2^3*5^3",
    /* Primes. */
    "p30", "p32", "q32", "p50", "p52", "q52", "p60", "p63", "p64", "q64", "p128", "q192",
    /* Prime powers. */
    "2^16", "2^32", "3^40", "2^63", "p21^3", "2^64", "3^41", "2^255", "5^400", "p64^2",
    /* Products of small primes. The last is 2^64 - 1. */
    "2^10*3^7*5^5*7^4", "2*3*5*7*11*13*17*19*23*29*31*37*41*43*47", "2^70*3^50*5",
    "3*5*17*257*641*65537*6700417",
    /* Products of primes that only a computation can come upon. */
    "p32*p31", "p20^2*q20", "p12^3*q13^2", "p70*q70*p33", "p64^3*q40^2", "2^9*3^5*p61^2",
    "p512*q511", NULL};

/* The thread that configured the newest handle, which is the one that calls with it. */
static pthread_t caller;

/* Reads one factor of a ring's name, and returns the rest of the name. */
static const char *parse_factor(LocalFactor *local, const char *text) {
    char kind = *text == 'p' || *text == 'q' ? *text++ : 0, *rest;
    unsigned long number = strtoul(text, &rest, 10);
    mpz_inits(local->prime, local->power, local->idempotent, NULL);
    if (kind) {
        mpz_setbit(local->prime, number);
        while (!mpz_probab_prime_p(local->prime, 25))
            (kind == 'p' ? mpz_sub_ui : mpz_add_ui)(local->prime, local->prime, 1);
    } else {
        mpz_set_ui(local->prime, number);
        CHECK(mpz_probab_prime_p(local->prime, 25));
    }
    local->exponent = *rest == '^' ? strtoul(rest + 1, &rest, 10) : 1;
    mpz_pow_ui(local->power, local->prime, local->exponent);
    return *rest == '*' ? rest + 1 : rest;
}

Ring *ring_new(const char *name) {
    check_context("making Z/%s", name);
    Ring *ring = calloc(1, sizeof(Ring));
    CHECK(ring != NULL);
    ring->name = name;
    mpz_init_set_ui(ring->n, 1);
    mpz_init_set_ui(ring->radical, 1);
    for (const char *rest = name[0] == '1' && !name[1] ? "" : name; *rest; ring->primes++) {
        CHECK(ring->primes < MAX_PRIMES);
        LocalFactor *local = &ring->local[ring->primes];
        rest = parse_factor(local, rest);
        mpz_mul(ring->n, ring->n, local->power);
        mpz_mul(ring->radical, ring->radical, local->prime);
    }
    for (LocalFactor *local = ring->local; local < ring->local + ring->primes; local++) {
        mpz_ptr others = integer(0);
        mpz_divexact(others, ring->n, local->power);
        CHECK(mpz_invert(local->idempotent, others, local->power));
        mpz_mul(local->idempotent, local->idempotent, others);
    }
    ring->n_words = mpz_export(NULL, &ring->limbs, -1, sizeof(uint64_t), 0, 0, ring->n);
    CHECK(artres_ring_new_zmod(&ring->handle, ring->n_words, ring->limbs) == ARTRES_OK);
    CHECK(artres_ring_limbs(ring->handle) == ring->limbs);
    ring_configure(ring, ARTRES_ALGORITHM_DEFAULT, 0);
    return ring;
}

void ring_free(Ring *ring) {
    for (LocalFactor *local = ring->local; local < ring->local + ring->primes; local++)
        mpz_clears(local->prime, local->power, local->idempotent, NULL);
    mpz_clears(ring->n, ring->radical, NULL);
    artres_ring_free(ring->handle);
    free(ring->n_words);
    free(ring);
}

static void check_factors(const Ring *ring, const artres_report *report) {
    mpz_ptr product = integer(1), factor = integer(0), common = integer(0);
    for (size_t i = 0; i < report->factors_len; i++) {
        const uint64_t *words = report->factors + i * ring->limbs;
        mpz_import(factor, ring->limbs, -1, sizeof(uint64_t), 0, 0, words);
        mpz_gcd(common, factor, product);
        CHECK(mpz_cmp_ui(factor, 1) > 0 && mpz_cmp_ui(common, 1) == 0);
        mpz_mul(product, product, factor);
    }
    CHECK(report->factors_len >= 2 && mpz_cmp(product, ring->n) == 0);
}

static void receive_report(void *user_data, const artres_report *report) {
    Ring *ring = user_data;
    CHECK(pthread_equal(pthread_self(), caller));
    CHECK(report->size == sizeof(artres_report));
    CHECK(report->gap_steps <= report->lookahead_steps);
    CHECK(report->splits > 0 || report->factors_len == 0);
    if (report->factors_len > 0)
        check_factors(ring, report);
    ring->reports++;
    ring->report = *report;
    ring->report.factors = NULL;
}

void ring_configure(Ring *ring, uint32_t algorithm, uint32_t threads) {
    artres_options options = {.size = sizeof options,
                              .algorithm = algorithm,
                              .threads = threads,
                              .report = receive_report,
                              .user_data = ring};
    artres_ring *base = ring->handle;
    CHECK(artres_ring_with_options(&ring->handle, &options, base) == ARTRES_OK);
    artres_ring_free(base);
    ring->algorithm = algorithm;
    ring->threads = threads;
    caller = pthread_self();
}

bool ring_is_unit(const Ring *ring, mpz_srcptr a) {
    mpz_ptr common = integer(0);
    mpz_gcd(common, a, ring->n);
    return mpz_cmp_ui(common, 1) == 0;
}

mpz_ptr ring_ideal(const Ring *ring, mpz_srcptr a) {
    mpz_ptr generator = integer(0);
    mpz_gcd(generator, a, ring->n);
    mpz_mod(generator, generator, ring->n);
    return generator;
}
