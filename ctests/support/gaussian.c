#include "gaussian.h"

#include "check.h"

static int64_t norm(Gaussian a) { return a.re * a.re + a.im * a.im; }

static Gaussian minus(Gaussian a, Gaussian b) { return (Gaussian){a.re - b.re, a.im - b.im}; }

Gaussian gaussian_mul(Gaussian a, Gaussian b) {
    return (Gaussian){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

/* Ties go up, so a remainder depends only on its class. */
static int64_t nearest(int64_t x, int64_t n) { return (x + n / 2) / n - ((x + n / 2) % n < 0); }

static Gaussian quotient(Gaussian a, Gaussian b) {
    Gaussian scaled = gaussian_mul(a, (Gaussian){b.re, -b.im});
    return (Gaussian){nearest(scaled.re, norm(b)), nearest(scaled.im, norm(b))};
}

Gaussian gaussian_rem(Gaussian a, Gaussian b) { return minus(a, gaussian_mul(quotient(a, b), b)); }

/* A gcd d of a and b in Z[i], and s with s a = d modulo b. */
static Gaussian euclid(Gaussian *s, Gaussian a, Gaussian b) {
    Gaussian next = {0, 0};
    *s = (Gaussian){1, 0};
    while (norm(b) > 0) {
        Gaussian rest = gaussian_rem(a, b), step = minus(*s, gaussian_mul(quotient(a, b), next));
        a = b, b = rest, *s = next, next = step;
    }
    return a;
}

/* The gcd in the first quadrant, for b other than 0. */
static Gaussian normal_gcd(Gaussian a, Gaussian b) {
    Gaussian s, d = euclid(&s, a, b);
    while (d.re <= 0 || d.im < 0)
        d = gaussian_mul(d, (Gaussian){0, 1});
    return d;
}

static Gaussian alpha_of(void *ring) { return ((GaussianRing *)ring)->alpha; }

/* The library passes only what a callback has given it. */
static Gaussian load(void *ring, const uint64_t *words) {
    Gaussian a = {(int64_t)words[0], (int64_t)words[1]};
    if (norm(minus(a, gaussian_rem(a, alpha_of(ring)))) != 0)
        CHECK(!"an argument is reduced");
    return a;
}

static int32_t outcome(GaussianRing *ring) { return ++ring->calls == ring->fail_at ? -7 : 0; }

static int32_t give(void *ring, uint64_t *out, Gaussian a) {
    if (out[0] != 0 || out[1] != 0)
        CHECK(!"an output starts as zeros");
    a = gaussian_rem(a, alpha_of(ring));
    out[0] = (uint64_t)a.re, out[1] = (uint64_t)a.im;
    return outcome(ring);
}

static int32_t on_integer(void *ring, uint64_t *out, uint64_t value) {
    return give(ring, out, (Gaussian){(int64_t)(value % (uint64_t)norm(alpha_of(ring))), 0});
}

static int32_t on_reduce(void *ring, uint64_t *out, const uint64_t *a) {
    int64_t n = norm(alpha_of(ring));
    return give(ring, out, (Gaussian){(int64_t)a[0] % n, (int64_t)a[1] % n});
}

static int32_t on_add(void *ring, uint64_t *out, const uint64_t *a, const uint64_t *b) {
    Gaussian x = load(ring, a), y = load(ring, b);
    return give(ring, out, (Gaussian){x.re + y.re, x.im + y.im});
}

static int32_t on_sub(void *ring, uint64_t *out, const uint64_t *a, const uint64_t *b) {
    return give(ring, out, minus(load(ring, a), load(ring, b)));
}

static int32_t on_mul(void *ring, uint64_t *out, const uint64_t *a, const uint64_t *b) {
    return give(ring, out, gaussian_mul(load(ring, a), load(ring, b)));
}

static int32_t on_divide(void *ring, uint64_t *out, const uint64_t *a, const uint64_t *b) {
    Gaussian s, d = euclid(&s, load(ring, b), alpha_of(ring)), x = load(ring, a);
    if (norm(gaussian_rem(x, d)) != 0)
        return outcome(ring);
    return give(ring, out, gaussian_mul(gaussian_rem(s, alpha_of(ring)), quotient(x, d)));
}

static int32_t on_gcd(void *ring, uint64_t *out, const uint64_t *a, const uint64_t *b) {
    Gaussian s, d = euclid(&s, load(ring, a), load(ring, b));
    return give(ring, out, ((GaussianRing *)ring)->is_careless ? d : normal_gcd(d, alpha_of(ring)));
}

static int32_t on_annihilator(void *ring, uint64_t *out, const uint64_t *a) {
    return give(ring, out, quotient(alpha_of(ring), normal_gcd(load(ring, a), alpha_of(ring))));
}

static int32_t on_remainder(void *ring, uint64_t *out, const uint64_t *a, const uint64_t *b) {
    return give(ring, out, gaussian_rem(load(ring, a), normal_gcd(load(ring, b), alpha_of(ring))));
}

static int32_t on_index(void *ring, uint64_t *out, const uint64_t *a) {
    out[0] = (uint64_t)norm(normal_gcd(load(ring, a), alpha_of(ring)));
    return outcome(ring);
}

static void on_release(void *ring) { ((GaussianRing *)ring)->releases++; }

artres_host_ring gaussian_table(GaussianRing *ring) {
    return (artres_host_ring){.size = sizeof(artres_host_ring),
                              .limbs = 2,
                              .user_data = ring,
                              .integer = on_integer,
                              .reduce = on_reduce,
                              .add = on_add,
                              .sub = on_sub,
                              .mul = on_mul,
                              .divide = on_divide,
                              .gcd = on_gcd,
                              .annihilator = on_annihilator,
                              .remainder = on_remainder,
                              .index = on_index,
                              .release = on_release};
}
