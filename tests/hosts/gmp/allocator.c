/* The host gives its GMP an allocator that knows its own blocks, as Julia, PARI and Sage do. No
 * block may cross between that GMP and the library's. */
#include "check.h"

#include <artres_gmp.h>

enum { MOST_BLOCKS = 4096, LEN = 3, OFFSET = 16 };

static struct {
    void *start;
    size_t size;
} blocks[MOST_BLOCKS];
static size_t live, calls;

/* Blocks start inside malloc's, so that a foreign `free` of one would abort. */
static void *allocate(size_t size) {
    char *block = malloc(size + OFFSET);
    CHECK(block && live < MOST_BLOCKS);
    memset(block, 0, OFFSET);
    calls++;
    blocks[live].size = size;
    return blocks[live++].start = block + OFFSET;
}

static void release(void *start, size_t size) {
    size_t i = 0;
    while (i < live && blocks[i].start != start)
        i++;
    CHECK(i < live && blocks[i].size == size);
    calls++;
    blocks[i] = blocks[--live];
    free((char *)start - OFFSET);
}

static void *reallocate(void *start, size_t old_size, size_t size) {
    void *moved = memcpy(allocate(size), start, old_size < size ? old_size : size);
    release(start, old_size);
    return moved;
}

int main(void) {
    mpz_t n, res, bare, f[LEN], g[LEN];
    artres_mpz_poly u, v;
    artres_ring *ring;
    mp_set_memory_functions(allocate, reallocate, release);

    /* So large that GMP's own products and gcds take their work space from the heap. */
    mpz_inits(n, res, bare, NULL);
    mpz_ui_pow_ui(n, 1000003, 15000);
    for (unsigned i = 0; i < LEN; i++) {
        mpz_inits(f[i], g[i], NULL);
        mpz_ui_pow_ui(f[i], 5 + i, 130000);
        mpz_ui_pow_ui(g[i], 11 + i, 80000);
        mpz_neg(g[i], g[i]);
    }
    const size_t limbs = mpz_size(n);
    uint64_t *words = calloc((2 * LEN + 1) * limbs, sizeof *words);
    uint64_t *f_words = words + limbs, *g_words = f_words + LEN * limbs;
    CHECK(artres_mpz_pack(f_words, f, LEN, n) == ARTRES_OK);
    CHECK(artres_mpz_pack(g_words, g, LEN, n) == ARTRES_OK);

    size_t before = calls;
    mpn_mul_n(words, f_words, g_words, (mp_size_t)limbs / 2);
    CHECK(calls > before);

    before = calls;
    CHECK(artres_mpz_ring_new(&ring, n) == ARTRES_OK);
    CHECK(artres_resultant(words, f_words, LEN, g_words, LEN, ring) == ARTRES_OK);
    artres_ring_free(ring);
    CHECK(calls == before);
    artres_mpz_unpack(bare, words, limbs);

    CHECK(artres_mpz_resultant(res, f, LEN, g, LEN, n) == ARTRES_OK);
    CHECK(mpz_sgn(res) > 0 && mpz_cmp(res, bare) == 0);
    CHECK(artres_mpz_bezout(res, &u, &v, f, LEN, g, LEN, n) == ARTRES_OK);
    CHECK(u.len == LEN - 1 && v.len == LEN - 1);
    /* Results are the host's own, to grow and to free. */
    mpz_mul(u.coeffs[0], u.coeffs[0], v.coeffs[0]);
    artres_mpz_poly_clear(&u);
    artres_mpz_poly_clear(&v);

    for (unsigned i = 0; i < LEN; i++)
        mpz_clears(f[i], g[i], NULL);
    mpz_clears(n, res, bare, NULL);
    free(words);
    CHECK(live == 0);
    return check_summary();
}
