/* artres and another Rust static library both unwind in one program. */
#include "check.h"

#include <artres.h>

int32_t neighbour_unwinds(void);

int main(void) {
    static uint64_t f[ARTRES_MAX_MATRIX_ROWS];
    const uint64_t n = 7;
    uint64_t res;
    artres_ring *base, *ring;
    artres_options options = {0};
    options.size = sizeof options;
    options.algorithm = ARTRES_ALGORITHM_MATRIX;
    f[COUNT(f) - 1] = 1;
    CHECK(artres_ring_new_zmod(&base, &n, 1) == ARTRES_OK);
    CHECK(artres_ring_with_options(&ring, &options, base) == ARTRES_OK);
    CHECK(neighbour_unwinds());
    /* This refusal unwinds from inside the computation. */
    CHECK(artres_resultant(&res, f, COUNT(f), f, COUNT(f), ring) == ARTRES_MATRIX_TOO_LARGE);
    CHECK(neighbour_unwinds());
    artres_ring_free(ring);
    artres_ring_free(base);
    return check_summary();
}
