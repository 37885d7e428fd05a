/* What a callback, a signal or another thread can change under a call. Each check has a process of
 * its own, since a failure may end it. */
#define _GNU_SOURCE
#include <artres.h>
#include <fenv.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/check.h"

enum { LONG = 40000, SHARED = 2100, SHORT = 40 };
static const uint64_t WIDE = (1ull << 61) - 1, NARROW = 65521;
static uint64_t f[LONG], g[LONG];

static uint64_t resultant(size_t len, const artres_ring *ring) {
    uint64_t value;
    CHECK(artres_resultant(&value, f, len, g, len - 1, ring) == ARTRES_OK);
    return value;
}

static artres_ring *zmod(uint64_t n) {
    artres_ring *ring;
    CHECK(artres_ring_new_zmod(&ring, &n, 1) == ARTRES_OK);
    return ring;
}

/* Takes the place of `base`. */
static artres_ring *with(artres_options options, artres_ring *base) {
    artres_ring *ring;
    options.size = sizeof options;
    CHECK(artres_ring_with_options(&ring, &options, base) == ARTRES_OK);
    artres_ring_free(base);
    return ring;
}

/* Z/NARROW as a host's ring. Its user data is a function that each product runs. */
typedef struct {
    void (*on_product)(void);
    atomic_bool is_released;
} Host;

#define BINARY(name, value)                                                                        \
    static int32_t name(void *data, uint64_t *out, const uint64_t *a, const uint64_t *b) {         \
        if (((Host *)data)->is_released)                                                           \
            abort();                                                                               \
        *out = (value) % NARROW;                                                                   \
        return 0;                                                                                  \
    }

static uint64_t power(uint64_t a, uint64_t e) {
    return e ? power(a * a % NARROW, e / 2) * (e % 2 ? a : 1) % NARROW : 1;
}

BINARY(add, *a + *b)
BINARY(sub, *a + NARROW - *b)
BINARY(mul, (((Host *)data)->on_product(), *a **b))
BINARY(divide, *a *power(*b, NARROW - 2))
BINARY(gcd, (uint64_t)(*a || *b))

static int32_t integer(void *data, uint64_t *out, uint64_t value) {
    return (void)data, *out = value % NARROW, 0;
}

static int32_t reduce(void *data, uint64_t *out, const uint64_t *a) {
    return integer(data, out, *a);
}
static int32_t annihilator(void *data, uint64_t *out, const uint64_t *a) {
    return integer(data, out, !*a);
}
static void release(void *data) { ((Host *)data)->is_released = true; }

static artres_ring *host_ring(Host *host) {
    artres_host_ring table = {sizeof table, 1,      host, integer,     reduce, add,  sub,
                              mul,          divide, gcd,  annihilator, NULL,   NULL, release};
    artres_ring *ring;
    CHECK(artres_ring_new_host(&ring, &table) == ARTRES_OK);
    return ring;
}

static atomic_int callbacks, strangers;

/* fegetround may read another unit than doubles use, so this looks at a sum. */
static bool rounds_up(void) {
    volatile double one = 1, tiny = 1e-30;
    return one + tiny > one;
}

static void expect_upward_and_meddle(void) {
    callbacks++;
    strangers += !rounds_up();
    fesetround(callbacks % 2 ? FE_DOWNWARD : FE_TOWARDZERO);
    feenableexcept(FE_INEXACT);
}

static int32_t meddling_progress(void *data, double fraction) {
    return (void)data, (void)fraction, expect_upward_and_meddle(), 0;
}

static void meddling_report(void *data, const artres_report *report) {
    (void)data, (void)report, expect_upward_and_meddle();
}

static void check_mode_around(artres_ring *ring, size_t len, uint64_t modulus) {
    uint64_t expected = resultant(len, zmod(modulus));
    callbacks = 0;
    fesetround(FE_UPWARD);
    uint64_t value = resultant(len, ring);
    CHECK(rounds_up());
    fesetenv(FE_DFL_ENV);
    CHECK(value == expected && callbacks > 0 && strangers == 0);
}

static void mode_in_progress_and_report(void) {
    artres_options options = {.progress = meddling_progress, .report = meddling_report};
    check_mode_around(with(options, zmod(WIDE)), LONG, WIDE);
}

static void mode_in_host_ring(void) {
    static Host host = {.on_product = expect_upward_and_meddle};
    check_mode_around(host_ring(&host), SHORT, NARROW);
    check_mode_around(with((artres_options){.threads = 2}, host_ring(&host)), SHARED, NARROW);
}

static void traps_on_every_entry(void) {
    uint64_t n[] = {1000003, 5}, m[] = {1, 0, 1}, out[2];
    artres_ring *word, *limbs, *quotient, *galois;
    artres_number_field *field;
    artres_int one = {m, 1, 1}, polynomial[] = {one, {NULL, 0, 0}, one};
    feenableexcept(FE_ALL_EXCEPT);
    CHECK(artres_nmod_resultant(out, f, SHORT, g, SHORT, n[0]) == ARTRES_OK);
    CHECK(artres_mpn_resultant(out, f, SHORT, g, SHORT, n, 2) == ARTRES_OK);
    CHECK(artres_ring_new_zmod(&word, n, 1) == ARTRES_OK &&
          artres_ring_new_zmod(&limbs, n, 2) == ARTRES_OK);
    CHECK(artres_ring_new_quotient(&quotient, m, 3, word) == ARTRES_OK);
    CHECK(artres_ring_new_galois(&galois, 5, word) == ARTRES_OK);
    CHECK(artres_number_field_new(&field, polynomial, 3, NULL, NULL) == ARTRES_OK);
    fedisableexcept(FE_ALL_EXCEPT);
}

/* Every coefficient of the square is a sum of ones, which is as near to a multiple of n as can be.
 */
static void largest_products_in_each_mode(void) {
    const int modes[] = {FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO};
    for (size_t i = 0; i < 3 * 62; i++) {
        uint64_t n = (4ull << i / 3) - 1, largest[SHORT];
        artres_poly square;
        for (size_t j = 0; j < SHORT; j++)
            largest[j] = n - 1;
        fesetround(modes[i % 3]);
        CHECK(artres_poly_mul(&square, largest, SHORT, largest, SHORT, zmod(n)) == ARTRES_OK);
        for (size_t j = 0; j < SHORT; j++)
            CHECK(square.coeffs[j] == (j + 1) % n);
    }
}

static int32_t progress_with_cancellation_point(void *data, double fraction) {
    callbacks++;
    return (void)data, (void)fraction, pthread_testcancel(), 0;
}

static uint64_t value_before_cancelling;

static void *cancelled_caller(void *ring) {
    pthread_cancel(pthread_self());
    artres_resultant(&value_before_cancelling, f, LONG, g, LONG - 1, ring);
    pthread_testcancel();
    return NULL;
}

static void check_cancelling_waits(artres_options options) {
    pthread_t thread;
    void *result;
    CHECK(pthread_create(&thread, NULL, cancelled_caller, with(options, zmod(WIDE))) == 0);
    CHECK(pthread_join(thread, &result) == 0 && result == PTHREAD_CANCELED);
    CHECK(value_before_cancelling == resultant(LONG, zmod(WIDE)));
}

static void cancelled_with_threads(void) { check_cancelling_waits((artres_options){.threads = 2}); }

static void cancelled_in_callback(void) {
    check_cancelling_waits((artres_options){.progress = progress_with_cancellation_point});
    CHECK(callbacks > 0);
}

static pthread_t inner_caller;
static atomic_flag has_called_again = ATOMIC_FLAG_INIT;

static void expect_inner_caller(void) {
    callbacks++;
    strangers += !pthread_equal(pthread_self(), inner_caller);
}

static void call_again_once(void) {
    static Host host = {.on_product = expect_inner_caller};
    static artres_pair pairs[SHORT];
    uint64_t values[SHORT];
    if (atomic_flag_test_and_set(&has_called_again))
        return;
    for (size_t i = 0; i < SHORT; i++)
        pairs[i] = (artres_pair){f, 5 * SHORT, g, 5 * SHORT};
    inner_caller = pthread_self();
    CHECK(artres_resultant_batch(values, pairs, SHORT, host_ring(&host)) == ARTRES_OK);
}

static void inner_call_keeps_its_thread(void) {
    static Host host = {.on_product = call_again_once};
    resultant(SHARED, with((artres_options){.threads = 2}, host_ring(&host)));
    CHECK(callbacks > 0 && strangers == 0);
}

static artres_ring *doomed;

static void free_handle(void) {
    artres_ring_free(doomed);
    doomed = NULL;
}

static void handle_freed_by_callback(void) {
    static Host host = {.on_product = free_handle};
    doomed = host_ring(&host);
    CHECK(resultant(SHORT, doomed) == resultant(SHORT, zmod(NARROW)));
    CHECK(doomed == NULL && host.is_released);
}

static pthread_t outer_caller;

static void expect_no_signals_on_workers(void) {
    sigset_t blocked;
    if (pthread_equal(pthread_self(), outer_caller) || callbacks++ > 1000)
        return;
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    strangers += !sigismember(&blocked, SIGINT) || !sigismember(&blocked, SIGALRM) ||
                 sigismember(&blocked, SIGSEGV);
}

static void signals_stay_with_the_host(void) {
    static Host host = {.on_product = expect_no_signals_on_workers};
    sigset_t blocked;
    outer_caller = pthread_self();
    resultant(SHARED, with((artres_options){.threads = 2}, host_ring(&host)));
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    CHECK(callbacks > 0 && strangers == 0 && !sigismember(&blocked, SIGINT));
}

#define NAMED(check)                                                                               \
    { #check, check }

int main(void) {
    const struct {
        const char *name;
        void (*run)(void);
    } checks[] = {
        NAMED(mode_in_progress_and_report), NAMED(mode_in_host_ring),
        NAMED(traps_on_every_entry),        NAMED(largest_products_in_each_mode),
        NAMED(cancelled_with_threads),      NAMED(cancelled_in_callback),
        NAMED(inner_call_keeps_its_thread), NAMED(handle_freed_by_callback),
        NAMED(signals_stay_with_the_host),
    };
    uint64_t state = 1;
    for (size_t i = 0; i < LONG; i++)
        f[i] = state = state * 6364136223846793005u + 1442695040888963407u,
        g[i] = state * state >> 3;
    size_t failures = 0;
    for (size_t i = 0; i < COUNT(checks); i++) {
        int status;
        pid_t child = fork();
        if (child == 0)
            checks[i].run(), _exit(0);
        CHECK(child > 0 && waitpid(child, &status, 0) == child);
        if (status != 0)
            failures++, fprintf(stderr, "%s ended with the status %#x\n", checks[i].name, status);
    }
    CHECK(failures == 0);
    return check_summary();
}
