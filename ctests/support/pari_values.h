/* PARI's integers and polynomials over Q, to and from the library's. They are here in full, so that
 * only the programs that use them need PARI. */
#ifndef PARI_VALUES_H
#define PARI_VALUES_H

#include <stdlib.h>

#include <artres.h>
#include <pari/pari.h>

#include "check.h"
#include "scratch.h"

/* The environment variable ARTRES_TEST_SEED chooses another seed. */
static inline void start_pari(void) {
    pari_init(1 << 27, 1 << 16);
    const char *seed = getenv("ARTRES_TEST_SEED");
    setrand(utoi(seed ? strtoul(seed, NULL, 10) : 1));
}

static inline long below(long bound) { return random_Fl(bound); }

/* With a high zero limb now and then. */
static inline artres_int *to_int(GEN x) {
    CHECK(typ(x) == t_INT);
    size_t len = lgefint(x) - 2, padded = len + (below(8) == 0);
    artres_int *z = scratch(1, sizeof *z);
    *z = (artres_int){scratch(padded + 1, sizeof(uint64_t)), padded, signe(x)};
    for (size_t i = 0; i < len; i++)
        z->limbs[i] = *int_W(x, i);
    return z;
}

/* The coefficients in a vector, with `extra` on both sides of the fraction bar. A zero follows them. */
static inline artres_rational_poly to_rationals(GEN vector, GEN extra) {
    GEN denominator = mulii(Q_denom(vector), extra), coeffs = gmul(vector, denominator);
    size_t len = lg(coeffs) - 1;
    artres_int *array = scratch(len + 1, sizeof *array);
    for (size_t i = 0; i < len; i++)
        array[i] = *to_int(gel(coeffs, i + 1));
    return (artres_rational_poly){array, len, equali1(denominator) ? NULL : to_int(denominator)};
}

/* The polynomial x, with a leading zero half of the time. */
static inline artres_rational_poly to_poly(GEN x, GEN extra) {
    artres_rational_poly poly = to_rationals(gtovecrev(x), extra);
    poly.len += below(2);
    return poly;
}

/* z has no high zero limb. */
static inline GEN from_int(const artres_int *z) {
    GEN x = cgetipos(z->len + 2);
    for (size_t i = 0; i < z->len; i++)
        *int_W(x, i) = z->limbs[i];
    setsigne(x, z->sign);
    return x;
}

/* The vector of the coefficients. */
static inline GEN from_rationals(artres_rational_poly a) {
    GEN coeffs = cgetg(a.len + 1, t_VEC);
    for (size_t i = 0; i < a.len; i++)
        gel(coeffs, i + 1) = from_int(&a.coeffs[i]);
    return a.denominator ? gdiv(coeffs, from_int(a.denominator)) : coeffs;
}

#endif
