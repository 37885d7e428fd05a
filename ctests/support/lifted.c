#include "lifted.h"

#include <stdlib.h>

#include "check.h"

static long variable_of(size_t level) { return fetch_user_var(level == 1 ? "t1" : "t2"); }

static size_t degree_of(const Lifted *ring, size_t level) {
    return (size_t)degpol(ring->moduli[level - 1]);
}

static size_t limbs_of(const Lifted *ring, size_t level) {
    return level ? degree_of(ring, level) * limbs_of(ring, level - 1)
                 : (size_t)lgefint(ring->n) - 2;
}

static void store_integer(uint64_t *words, size_t limbs, GEN a) {
    for (size_t i = 0; i < limbs; i++)
        words[i] = i + 2 < (size_t)lgefint(a) ? (uint64_t)*int_W(a, i) : 0;
}

static void store(const Lifted *ring, size_t level, uint64_t *words, GEN a) {
    a = simplify_shallow(a);
    if (level == 0) {
        store_integer(words, limbs_of(ring, 0), modii(a, ring->n));
        return;
    }
    a = grem(a, ring->moduli[level - 1]);
    for (size_t i = 0; i < degree_of(ring, level); i++)
        store(ring, level - 1, words + i * limbs_of(ring, level - 1),
              polcoef(a, (long)i, variable_of(level)));
}

static GEN load(const Lifted *ring, size_t level, const uint64_t *words) {
    GEN sum = gen_0;
    if (level == 0)
        for (size_t i = limbs_of(ring, 0); i-- > 0;)
            sum = addiu(shifti(sum, 64), words[i]);
    else
        for (size_t i = degree_of(ring, level); i-- > 0;)
            sum = gadd(gmul(sum, pol_x(variable_of(level))),
                       load(ring, level - 1, words + i * limbs_of(ring, level - 1)));
    return simplify_shallow(sum);
}

void lifted_start(void) {
    pari_init_opts((size_t)1 << 29, 1000, INIT_DFTm | INIT_JMPm | INIT_noINTGMPm | INIT_noIMTm);
    /* PARI's priorities fall in the order in which variables first occur. */
    const char *names[POLY_VARIABLES + MAX_LEVELS] = {"x", "y", "x2", "x3", "t2", "t1"};
    for (size_t i = 0; i < COUNT(names); i++)
        CHECK(fetch_user_var(names[i]) >= (long)i);
    const char *seed = getenv("ARTRES_TEST_SEED");
    setrand(utoi(1 + (seed ? strtoul(seed, NULL, 10) : 0)));
}

Lifted lifted_new(const char *description) {
    check_context("the ring %s", description);
    GEN parts = gp_read_str(description);
    Lifted ring = {.name = description, .n = gel(parts, 1), .zero_divisor = gel(parts, 2)};
    ring.limbs = limbs_of(&ring, 0);
    uint64_t *n = lifted_zeros(&ring, 1);
    store_integer(n, ring.limbs, ring.n);
    CHECK(artres_ring_new_zmod(&ring.handle, n, ring.limbs) == ARTRES_OK);
    for (long i = 3; i < lg(parts); i++) {
        GEN m = gel(parts, i);
        size_t len = lifted_len(m, varn(m));
        artres_ring *base = ring.handle;
        CHECK(artres_ring_new_quotient(&ring.handle, lifted_words(&ring, m, varn(m), len), len,
                                       base) == ARTRES_OK);
        artres_ring_free(base);
        ring.moduli[ring.levels++] = m;
        ring.limbs = limbs_of(&ring, ring.levels);
    }
    return ring;
}

Lifted lifted_configured(const Lifted *ring, uint32_t algorithm, uint32_t threads) {
    artres_options options = {.size = sizeof options, .algorithm = algorithm, .threads = threads};
    Lifted configured = *ring;
    CHECK(artres_ring_with_options(&configured.handle, &options, ring->handle) == ARTRES_OK);
    return configured;
}

uint64_t *lifted_zeros(const Lifted *ring, size_t count) {
    return (uint64_t *)stack_calloc((count + 1) * ring->limbs * sizeof(uint64_t));
}

void lifted_store(const Lifted *ring, uint64_t *words, GEN element) {
    pari_sp top = avma;
    store(ring, ring->levels, words, element);
    set_avma(top);
}

GEN lifted_load(const Lifted *ring, const uint64_t *words) {
    pari_sp top = avma;
    return gerepilecopy(top, load(ring, ring->levels, words));
}

uint64_t *lifted_words(const Lifted *ring, GEN f, long variable, size_t len) {
    uint64_t *words = lifted_zeros(ring, len);
    for (size_t i = 0; i < len; i++)
        lifted_store(ring, words + i * ring->limbs, polcoef(f, (long)i, variable));
    return words;
}

GEN lifted_take(const Lifted *ring, artres_poly *p, long variable) {
    GEN coefficients = cgetg((long)p->len + 1, t_VEC);
    for (size_t i = 0; i < p->len; i++)
        gel(coefficients, i + 1) = lifted_load(ring, p->coeffs + i * ring->limbs);
    GEN f = RgV_to_RgX(coefficients, variable);
    CHECK(lifted_len(f, variable) == p->len);
    artres_poly_free(p);
    return f;
}

GEN lifted_reduce(const Lifted *ring, GEN f) {
    if (typ(f) != t_POL || varn(f) >= POLY_VARIABLES) {
        uint64_t *words = lifted_zeros(ring, 1);
        lifted_store(ring, words, f);
        return lifted_load(ring, words);
    }
    GEN reduced = shallowcopy(f);
    for (long i = 2; i < lg(f); i++)
        gel(reduced, i) = lifted_reduce(ring, gel(f, i));
    return simplify_shallow(normalizepol(reduced));
}

size_t lifted_len(GEN f, long variable) {
    return gequal0(f) ? 0 : (size_t)poldegree(f, variable) + 1;
}

GEN lifted_random(const Lifted *ring) {
    uint64_t *words = lifted_zeros(ring, 1);
    for (size_t i = 0; i < ring->limbs; i += limbs_of(ring, 0))
        store_integer(words + i, limbs_of(ring, 0), randomi(ring->n));
    return lifted_load(ring, words);
}

GEN lifted_random_poly(const Lifted *ring, long variable, size_t len) {
    GEN coefficients = cgetg((long)len + 1, t_VEC);
    for (size_t i = 0; i < len; i++)
        gel(coefficients, i + 1) = lifted_random(ring);
    return RgV_to_RgX(coefficients, variable);
}
