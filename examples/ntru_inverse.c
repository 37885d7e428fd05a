/* The inverse that an NTRU key needs: 1/f modulo 2^11 and x^509 - 1, for f with coefficients in
 * {-1, 0, 1}. This is not for real keys: rand is predictable, and the library does not run in
 * constant time. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include <artres.h>

enum { N = 509, Q = 1 << 11, MAX_DRAWS = 100 };

/* Whether f times the inverse is 1, by cyclic convolution. */
static int is_inverse(const uint64_t *f, artres_poly inverse) {
    uint64_t product[N] = {0};
    for (size_t i = 0; i < N; i++)
        for (size_t j = 0; j < inverse.len; j++)
            product[(i + j) % N] += f[i] * inverse.coeffs[j];
    for (size_t i = 0; i < N; i++)
        if (product[i] % Q != (i == 0))
            return 0;
    return 1;
}

int main(void) {
    const uint64_t q = Q, cyclic[N + 1] = {[0] = Q - 1, [N] = 1};
    artres_ring *ring;
    if (artres_ring_new_zmod(&ring, &q, 1) != ARTRES_OK)
        return EXIT_FAILURE;

    /* About half of all f have no inverse, as f(1) is even. */
    uint64_t f[N];
    artres_poly inverse;
    artres_status status = ARTRES_NOT_INVERTIBLE;
    for (int draw = 1; status == ARTRES_NOT_INVERTIBLE && draw <= MAX_DRAWS; draw++) {
        for (size_t i = 0; i < N; i++)
            f[i] = Q - 1 + rand() % 3; /* Input need not be reduced. */
        status = artres_invmod(&inverse, f, N, cyclic, N + 1, ring);
        printf("Draw %d: %s\n", draw, artres_status_message(status));
    }
    artres_ring_free(ring);
    if (status != ARTRES_OK)
        return EXIT_FAILURE;

    int is_right = is_inverse(f, inverse);
    printf("1/f has degree %zu and constant term %" PRIu64 "; f times it is %s\n", inverse.len - 1,
           inverse.coeffs[0], is_right ? "1" : "NOT 1");
    artres_poly_free(&inverse);
    return is_right ? EXIT_SUCCESS : EXIT_FAILURE;
}
