#include "kinds.h"

#include "check.h"
#include "draw.h"
#include "gaussian.h"
#include "scratch.h"

const Kind KINDS[KIND_COUNT] = {
    {"Z/3^40", {12157665459056928801u}, 1, 0, {0}, true},
    {"Z/(15 * 2^128)", {0, 0, 15}, 3, 0, {0}, false},
    {"GF(2^8)", {2}, 1, 8, {0}, true},
    {"GR(2^70, 3)", {0, 64}, 2, 3, {0}, true},
    {"Z/2^12, with t^3 + 2", {4096}, 1, 0, {2, 0, 0, 1}, true},
    {"Z/(5^3 * 13^2), with t^2 + 1", {21125}, 1, 0, {1, 0, 1}, false},
    {"GF(3), with t^4 + t^2", {3}, 1, 0, {0, 0, 1, 0, 1}, false},
    {"GR(3^8, 2), with t^2 + 3", {6561}, 1, 2, {3, 0, 1}, true},
    {"a host's ring", {0}, 0, 0, {0}, false},
    {"a host's ring, with t^2 + t", {0}, 0, 0, {0, 1, 1}, false},
};

/* Puts `*next` in the place of `*top`, if the call that was to make it has succeeded. */
static artres_status replace(artres_ring **top, artres_ring **next, artres_status status) {
    artres_ring_free(*top);
    *top = status == ARTRES_OK ? *next : NULL;
    return status;
}

artres_status kind_new(artres_ring **ring, const Kind *kind, const artres_options *options) {
    /* 9 (1 + i)^4 (2 + i)^2, up to a unit. */
    static GaussianRing host = {.alpha = {108, 144}};
    artres_host_ring table = gaussian_table(&host);
    artres_ring *top = NULL, *next;
    artres_status status = kind->n_limbs ? artres_ring_new_zmod(&top, kind->n, kind->n_limbs)
                                         : artres_ring_new_host(&top, &table);
    if (status == ARTRES_OK && options)
        status = replace(&top, &next, artres_ring_with_options(&next, options, top));
    if (status == ARTRES_OK && kind->galois_degree)
        status = replace(&top, &next, artres_ring_new_galois(&next, kind->galois_degree, top));
    if (status == ARTRES_OK && (kind->m[2] || kind->m[3])) {
        size_t limbs = artres_ring_limbs(top);
        uint64_t *m = scratch(COUNT(kind->m) * limbs, sizeof *m);
        for (size_t i = 0; i < COUNT(kind->m); i++)
            m[i * limbs] = kind->m[i];
        status = replace(&top, &next, artres_ring_new_quotient(&next, m, COUNT(kind->m), top));
    }
    if (status == ARTRES_OK)
        *ring = top;
    return status;
}

uint64_t *kind_poly(size_t limbs, size_t len, bool is_monic) {
    uint64_t *words = scratch(len * limbs, sizeof *words), state = draw_below(SIZE_MAX);
    for (size_t i = 0; i < (len - is_monic) * limbs; i++)
        state = state * 6364136223846793005u + 1, words[i] = state ^ state >> 32;
    if (is_monic)
        words[(len - 1) * limbs] = 1;
    return words;
}
