/* What hosts do to their process: small stacks, fork, other rounding modes, capped address space.
 */
#define _GNU_SOURCE
#include <fenv.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/call.h"
#include "support/check.h"
#include "support/draw.h"
#include "support/exact.h"
#include "support/planted.h"
#include "support/scratch.h"

enum { SMALL_STACK = 256 << 10 };

static void on_small_stack(void *(*job)(void *), void *data) {
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(pthread_attr_init(&attributes) == 0);
    CHECK(pthread_attr_setstacksize(&attributes, SMALL_STACK) == 0);
    CHECK(pthread_create(&thread, &attributes, job, data) == 0 && pthread_join(thread, NULL) == 0);
    pthread_attr_destroy(&attributes);
}

/* With f = Π (x - r_i), the resultant is Π g(r_i). `step` is a zero divisor that the roots and the
 * coefficients of g are often multiples of. */
typedef struct {
    mpz_ptr n, step;
    size_t degree;
} Hard;

static void *check_hard_modulus(void *data) {
    const Hard *hard = data;
    Ring ring = {.name = "a long modulus", .limbs = mpz_size(hard->n)};
    mpz_init_set(ring.n, hard->n);
    Poly f = poly_one(&ring), g = poly_new(&ring, hard->degree);
    for (size_t i = 0; i < g.len; i++)
        mpz_pow_ui(g.c + i, hard->step, draw_below(3)), mpz_addmul_ui(g.c + i, hard->step, 6 * i);
    g = poly_normalise(g);
    mpz_ptr expected = integer(1), value = integer(0);
    for (size_t i = 0; i < hard->degree; i++) {
        Poly linear = poly_new(&ring, 2);
        mpz_ptr root = draw_uniform(&ring);
        mpz_set_ui(value, 0);
        for (size_t j = g.len; j-- > 0;)
            mpz_mul(value, value, root), mpz_add(value, value, g.c + j),
                mpz_mod(value, value, ring.n);
        mpz_mul(expected, expected, value), mpz_mod(expected, expected, ring.n);
        mpz_neg(linear.c, root), mpz_set_ui(linear.c + 1, 1);
        f = poly_mul(f, poly_normalise(linear));
    }
    artres_ring *handle;
    artres_poly u, v;
    uint64_t *out = scratch(ring.limbs, sizeof(uint64_t)), *a = poly_to_words(f),
             *b = poly_to_words(g);
    CHECK(artres_ring_new_zmod(&handle, mpz_limbs_read(ring.n), ring.limbs) == ARTRES_OK);
    CHECK(artres_resultant(out, a, f.len, b, g.len, handle) == ARTRES_OK);
    CHECK(mpz_cmp(poly_from_words(&ring, out, 1).c, expected) == 0);
    CHECK(artres_bezout(out, &u, &v, a, f.len, b, g.len, handle) == ARTRES_OK);
    Poly sum = poly_combine(poly_from_words(&ring, u.coeffs, u.len), f,
                            poly_from_words(&ring, v.coeffs, v.len), g);
    Poly r = poly_from_words(&ring, out, 1);
    CHECK(poly_equal(sum, poly_normalise(r)) && mpz_divisible_p(expected, r.c));
    artres_poly_free(&u), artres_poly_free(&v), artres_ring_free(handle);
    mpz_clear(ring.n);
    return NULL;
}

static void check_small_stack(void) {
    mpz_ptr power = integer(0), primorial = integer(0);
    mpz_ui_pow_ui(power, 2, 100000);
    /* The 2,000th prime. */
    mpz_primorial_ui(primorial, 17389);
    on_small_stack(check_hard_modulus, &(Hard){power, integer(2), 20});
    on_small_stack(check_hard_modulus, &(Hard){primorial, integer(17389 * 210), 12});
    scratch_release();
}

static atomic_bool is_over;

/* Keeps the library's threads and caches busy. */
static void *compute_until_over(void *data) {
    while (!is_over) {
        FUNCTIONS[RESULTANT].invoke(data);
        artres_release_caches();
    }
    return NULL;
}

static void wait_for(pid_t child) {
    int status;
    CHECK(child > 0 && waitpid(child, &status, 0) == child);
    CHECK(WIFEXITED(status) && WEXITSTATUS(status) == 0);
}

static void check_fork(Planted planted) {
    /* qemu aborts if the child of a process with threads starts one. */
    if (getenv("ARTRES_EMULATOR")) {
        fputs("*** NOT TESTED: fork beside threads, which the emulator lacks. ***\n", stderr);
        return;
    }
    Arguments arguments = prepare(RESULTANT, planted.f, planted.g);
    artres_options options = {.size = sizeof options, .threads = 2};
    artres_ring *shared;
    CHECK(artres_ring_with_options(&shared, &options, arguments.ring) == ARTRES_OK);
    arguments.ring = shared;
    pthread_t other;
    CHECK(pthread_create(&other, NULL, compute_until_over, &arguments) == 0);
    for (int i = 0; i < 10; i++) {
        pid_t child = fork();
        if (child == 0) {
            /* A child that waits for a thread of its parent would wait for ever. */
            alarm(300);
            _exit(!gives(RESULTANT, planted.f, planted.g, planted.resultant));
        }
        wait_for(child);
    }
    is_over = true;
    CHECK(pthread_join(other, NULL) == 0);
    is_over = false;
    artres_ring_free(shared);
}

static void check_rounding_modes(Planted planted) {
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    for (size_t i = 0; i < COUNT(modes); i++) {
        CHECK(fesetround(modes[i]) == 0);
        /* Most ARM processors have no traps. */
        int traps = feenableexcept(FE_INVALID | FE_OVERFLOW) == -1 ? 0 : FE_INVALID | FE_OVERFLOW;
        artres_release_caches();
        CHECK(gives(RESULTANT, planted.f, planted.g, planted.resultant));
        CHECK(gives(MPN_RESULTANT, planted.f, planted.g, planted.resultant));
        CHECK(fegetround() == modes[i] && fedisableexcept(FE_ALL_EXCEPT) == traps);
    }
}

/* On a small stack, with a rounding mode and traps that would break bounds and lanes. */
static void *check_exact(void *unused) {
    for (ExactId id = 0; id < EXACT_COUNT; id++) {
        check_context("%s, in a host's floating-point mode", EXACT[id].name);
        ExactArguments arguments = exact_sample(18, 2);
        ExactAnswer expected = exact_call(id, &arguments);
        int mode = id % 2 ? FE_UPWARD : FE_DOWNWARD;
        CHECK(fesetround(mode) == 0);
        /* Not every processor has traps. */
        feenableexcept(FE_ALL_EXCEPT);
        artres_release_caches();
        CHECK(expected.status == ARTRES_OK);
        CHECK(exact_answers_equal(exact_call(id, &arguments), expected));
        CHECK(fegetround() == mode && fesetenv(FE_DFL_ENV) == 0);
        scratch_release();
    }
    return unused;
}

/* In a child, the cap rises until the call fits. On the way, threads cannot start. */
static void check_rising_cap(Planted planted) {
    pid_t child = fork();
    if (child == 0) {
        Arguments arguments = prepare(RESULTANT, planted.f, planted.g);
        artres_options options = {.size = sizeof options, .threads = 2};
        artres_ring *handle;
        CHECK(artres_ring_with_options(&handle, &options, arguments.ring) == ARTRES_OK);
        arguments.ring = handle;
        size_t pages, size = planted.f.ring->limbs * sizeof(uint64_t);
        uint64_t *expected = poly_to_words(poly_term(planted.f.ring, planted.resultant, 0));
        FILE *statm = fopen("/proc/self/statm", "r");
        CHECK(statm && fscanf(statm, "%zu", &pages) == 1);
        for (rlim_t spare = 0; spare < 12 << 20; spare += spare / 4 + 40000) {
            struct rlimit cap = {pages * (rlim_t)getpagesize() + spare, RLIM_INFINITY};
            artres_release_caches();
            CHECK(setrlimit(RLIMIT_AS, &cap) == 0);
            artres_status status = FUNCTIONS[RESULTANT].invoke(&arguments);
            CHECK(status == ARTRES_OK ? memcmp(arguments.out[0], expected, size) == 0
                                      : status == ARTRES_OUT_OF_MEMORY && spare < 8 << 20);
        }
        _exit(0);
    }
    wait_for(child);
}

int main(void) {
    const char *moduli[] = {"p512*q511", "3^40"};
    for (size_t i = 0; i < COUNT(moduli); i++) {
        Ring *ring = ring_new(moduli[i]);
        ring_configure(ring, ARTRES_ALGORITHM_DEFAULT, 2);
        Planted planted = plant(ring, 2400 / ring->limbs, true);
        check_rising_cap(planted);
        check_fork(planted);
        check_rounding_modes(planted);
        scratch_release();
        ring_free(ring);
    }
    check_small_stack();
    on_small_stack(check_exact, NULL);
    return check_summary();
}
