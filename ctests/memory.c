/* When the system refuses memory, a call fails with a status and later calls still work. */
#include <stdlib.h>
#include <sys/resource.h>

#include "support/call.h"
#include "support/check.h"
#include "support/draw.h"
#include "support/scratch.h"

/* The address space has room for the input, and not for a copy of it. The input's pages stay
 * unwritten, so it takes next to no real memory. */
enum { INPUT_BYTES = 1 << 28, SPARE_BYTES = INPUT_BYTES * 3 / 4 };

static void check_ring(Ring *ring, uint64_t *input) {
    size_t len = INPUT_BYTES / sizeof(uint64_t) / ring->limbs;
    input[len * ring->limbs - 1] = 1;
    Poly f = draw_unit_poly(ring, 2), g = draw_monic(ring, 3);
    const FunctionId hungry[] = {RESULTANT, COFACTORS, BEZOUT,       XGCD,         BASIS,
                                 INVMOD,    MUL,       BATCH_OF_ONE, DISCRIMINANT, MPN_RESULTANT};
    for (size_t i = 0; i < COUNT(hungry); i++) {
        Answer expected = call_ok(hungry[i], f, g);
        Arguments arguments = prepare(hungry[i], f, g);
        arguments.f = arguments.g = input;
        arguments.f_len = arguments.g_len = len;
        CHECK(call_with(hungry[i], ring, &arguments).status == ARTRES_OUT_OF_MEMORY);
        CHECK(answers_equal(call(hungry[i], f, g), expected));
    }
}

int main(void) {
    uint64_t *input = calloc(INPUT_BYTES, 1);
    struct rlimit limit = {INPUT_BYTES + SPARE_BYTES, INPUT_BYTES + SPARE_BYTES};
    CHECK(input != NULL && setrlimit(RLIMIT_AS, &limit) == 0);
    const char *moduli[] = {"3^40", "p128"};
    for (size_t i = 0; i < COUNT(moduli); i++) {
        Ring *ring = ring_new(moduli[i]);
        check_ring(ring, input);
        scratch_release();
        ring_free(ring);
    }
    free(input);
    return check_summary();
}
