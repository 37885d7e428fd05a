/* Resultants over rings with zero divisors: a small one, and then degree 100,000 modulo 3^40. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <artres.h>

enum { DEGREE = 100000 };

static void require(artres_status status) {
    if (status != ARTRES_OK) {
        fprintf(stderr, "artres: %s\n", artres_status_message(status));
        exit(EXIT_FAILURE);
    }
}

static void confirm(int holds, const char *claim) {
    printf("  %s: %s\n", claim, holds ? "confirmed" : "WRONG");
    if (!holds)
        exit(EXIT_FAILURE);
}

/* Euclid's algorithm cannot start here, since 4 and 6 have no inverse modulo 12. */
static void small_example(void) {
    const uint64_t f[] = {1, 5, 4}, g[] = {5, 6}; /* Constant terms come first. */
    uint64_t res;
    require(artres_nmod_resultant(&res, f, 3, g, 2, 12));
    printf("Modulo 12, res(4x^2 + 5x + 1, 6x + 5) = %" PRIu64 "\n", res);
    int determinant = 4 * 5 * 5 - 5 * 5 * 6 + 1 * 6 * 6;
    confirm((determinant - (int)res) % 12 == 0, "it is the Sylvester determinant");
}

static uint64_t next_random(void) {
    static uint64_t state = 2;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return state ^ state >> 32;
}

static double seconds(void) {
    struct timespec now;
    timespec_get(&now, TIME_UTC);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

/* A third of all coefficients are zero divisors here. */
static void large_example(void) {
    static uint64_t f[DEGREE + 1], g[DEGREE + 1], shifted[DEGREE + 2];
    uint64_t n = 1, res, shifted_res;
    for (int i = 0; i < 40; i++)
        n *= 3;
    for (int i = 0; i < DEGREE; i++) {
        f[i] = next_random() % n;
        g[i] = next_random() % n;
    }
    f[DEGREE] = g[DEGREE] = 1;
    f[0] = 2;

    double start = seconds();
    require(artres_nmod_resultant(&res, f, DEGREE + 1, g, DEGREE + 1, n));
    printf("Modulo 3^40, two random polynomials of degree %d have resultant %" PRIu64 "\n", DEGREE,
           res);
    printf("  computed in %.3f s, with the %s kernels\n", seconds() - start, artres_vector_level());

    /* The degree is even, so res(f, x) = f(0) = 2. The pair (f, x g) has other remainders. */
    for (int i = 0; i <= DEGREE; i++)
        shifted[i + 1] = g[i];
    require(artres_nmod_resultant(&shifted_res, f, DEGREE + 1, shifted, DEGREE + 2, n));
    uint64_t doubled = res < n - res ? res + res : res - (n - res);
    confirm(shifted_res == doubled, "res(f, x g) = res(f, x) res(f, g)");
}

int main(void) {
    small_example();
    large_example();
    return EXIT_SUCCESS;
}
