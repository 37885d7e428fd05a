/* The longest wait for a progress callback in large jobs of each kind, and the time from a
 * cancellation to the return. Times are the thread's CPU time, so other programs do not disturb them.
 *
 * Usage: latency [WORD], for the jobs whose line has that word. */
#define _GNU_SOURCE
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "../ctests/support/check.h"
#include "../ctests/support/digest.h"
#include "../ctests/support/kinds.h"
#include "../ctests/support/scratch.h"

/* A job that lasts longer is cancelled. */
static const double MOST_SECONDS = 2;

static const char *filter = "";
static char title[100];
static double start, last, longest;
static bool is_cancelled;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static int32_t on_progress(void *unused, double fraction) {
    (void)unused, (void)fraction;
    double time = now();
    longest = time - last > longest ? time - last : longest;
    last = time;
    return is_cancelled = time - start > MOST_SECONDS;
}

static const artres_options OPTIONS = {.size = sizeof OPTIONS, .progress = on_progress};

static bool is_wanted(const char *job, const char *ring, size_t size) {
    snprintf(title, sizeof title, "%-30s %-30s %9zu", job, ring, size);
    return strstr(title, filter);
}

static void begin(void) { longest = 0, is_cancelled = false, start = last = now(); }

static void end(artres_status status) {
    double freeing = is_cancelled ? now() - last : 0;
    if (!is_cancelled)
        on_progress(NULL, 1);
    printf("%s %6.0f ms of %4.1f s, %4.0f ms to cancel, status %d\n", title, 1e3 * longest,
           last - start, 1e3 * freeing, status);
    fflush(stdout);
    scratch_release();
}

static void run(const char *job, const char *name, const artres_ring *ring, size_t len) {
    const Function *function;
    for (size_t i = 0; strcmp((function = ring_function(i))->name + strlen("artres_"), job); i++)
        continue;
    if (!is_wanted(job, name, len))
        return;
    size_t limbs = artres_ring_limbs(ring);
    Arguments arguments =
        ring_arguments(ring, kind_poly(limbs, len, false), len, kind_poly(limbs, len, true), len);
    begin();
    /* The outputs are left to the end of the program, since only the call is timed. */
    end(function->invoke(&arguments));
}

/* Z/(2^bits - 1), with the options. */
static artres_ring *mersenne(size_t bits) {
    size_t limbs = (bits + 63) / 64;
    uint64_t *n = memset(scratch(limbs, sizeof *n), 0xff, limbs * sizeof *n);
    n[limbs - 1] >>= 64 * limbs - bits;
    artres_ring *plain, *ring;
    CHECK(artres_ring_new_zmod(&plain, n, limbs) == ARTRES_OK);
    CHECK(artres_ring_with_options(&ring, &OPTIONS, plain) == ARTRES_OK);
    artres_ring_free(plain);
    return ring;
}

static void run_moduli(void) {
    const struct {
        size_t bits, len;
        const char *job;
    } jobs[] = {{61, 1 << 20, "resultant"},
                {61, 1 << 23, "poly_mul"},
                {61, 1 << 24, "discriminant"},
                {61, 1200, "resultant_bivariate"},
                {61, 300, "resultant_multivariate"},
                {61, 10000, "charpoly"},
                {2048, 1 << 16, "poly_mul"},
                {2048, 1 << 20, "resultant"},
                {2203, 3000, "bezout"},
                {4423, 3, "padic_gcd"},
                {8191, 3, "padic_gcd"},
                {100003, 200, "resultant"},
                {1048573, 10, "resultant"},
                {1048573, 3, "padic_gcd"},
                {1 << 20, 3, "bezout"}};
    for (size_t i = 0; i < COUNT(jobs); i++) {
        char name[30];
        snprintf(name, sizeof name, "Z/(2^%zu - 1)", jobs[i].bits);
        artres_ring *ring = mersenne(jobs[i].bits);
        run(jobs[i].job, name, ring, jobs[i].len);
        artres_ring_free(ring);
    }
}

int main(int argc, char **argv) {
    filter = argc > 1 ? argv[1] : filter;
    run_moduli();
    for (size_t i = 0; i < KIND_COUNT; i++) {
        artres_ring *ring;
        begin();
        CHECK(kind_new(&ring, &KINDS[i], &OPTIONS) == ARTRES_OK);
        run(i % 2 ? "ideal_basis" : "bezout", KINDS[i].name, ring, 200000);
        artres_ring_free(ring);
    }
    artres_ring *base = mersenne(127), *ring;
    if (is_wanted("ring_new_galois", "Z/(2^127 - 1)", ARTRES_MAX_GALOIS_DEGREE))
        begin(), end(artres_ring_new_galois(&ring, ARTRES_MAX_GALOIS_DEGREE, base));
    if (is_wanted("number fields", "x^n + 12", 600))
        begin(), end(digest_number_field(600, &OPTIONS).status);
    return 0;
}
