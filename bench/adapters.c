/* What the adapters add to a bare call, modulo primes at degree 1,000 and over Z. The bare call has its
 * input packed and its ring handle made beforehand; an adapter does both each time. Each figure is the
 * median, over rounds that run all of them in turn, of an adapter's time over the bare call's. */
#define _POSIX_C_SOURCE 200809L
#include <artres_gmp.h>
#include <artres_flint.h>

#include <stdio.h>
#include <time.h>

enum { LEN = 1001, MOST_ROUNDS = 501, FEWEST_ROUNDS = 15 };
enum { BARE, NMOD, FMPZ_MOD, MPZ, WAYS, FMPZ = NMOD, FMPQ = FMPZ_MOD };
static const double SECONDS_A_ROW = 1;

/* One problem, in each type. f is monic, and g is one degree lower. */
static struct {
    mpz_t n, r, f[LEN], g[LEN - 1];
    artres_ring *ring;
    uint64_t *element, *f_words, *g_words;
    nmod_poly_t word[5];
    fmpz_mod_ctx_t ctx;
    fmpz_mod_poly_t big[5];
    fmpz_t big_r;
    /* Over Z, f and g both have `len` coefficients. */
    size_t len;
    artres_int views[2][LEN];
    fmpz_poly_t integer[2];
    fmpq_poly_t rational[2];
    fmpq_t rational_r;
} p;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void require(artres_status status) {
    if (status != ARTRES_OK) {
        fprintf(stderr, "%s\n", artres_status_message(status));
        exit(EXIT_FAILURE);
    }
}

static artres_status resultant(int way) {
    switch (way) {
    case BARE:
        return artres_resultant(p.element, p.f_words, LEN, p.g_words, LEN - 1, p.ring);
    case NMOD:
        return artres_nmod_poly_try_resultant(p.element, p.word[0], p.word[1]);
    case FMPZ_MOD:
        return artres_fmpz_mod_poly_resultant(p.big_r, p.big[0], p.big[1], p.ctx);
    default:
        return artres_mpz_resultant(p.r, p.f, LEN, p.g, LEN - 1, p.n);
    }
}

static artres_status xgcd(int way) {
    artres_poly bare[3];
    artres_mpz_poly out[3];
    switch (way) {
    case BARE:
        require(artres_xgcd(bare, bare + 1, bare + 2, p.f_words, LEN, p.g_words, LEN - 1, p.ring));
        for (int i = 0; i < 3; i++)
            artres_poly_free(bare + i);
        return ARTRES_OK;
    case NMOD:
        return artres_nmod_poly_xgcd(p.word[2], p.word[3], p.word[4], p.word[0], p.word[1]);
    case FMPZ_MOD:
        return artres_fmpz_mod_poly_xgcd(p.big[2], p.big[3], p.big[4], p.big[0], p.big[1], p.ctx);
    default:
        require(artres_mpz_xgcd(out, out + 1, out + 2, p.f, LEN, p.g, LEN - 1, p.n));
        for (int i = 0; i < 3; i++)
            artres_mpz_poly_clear(out + i);
        return ARTRES_OK;
    }
}

static artres_status resultant_over_z(int way) {
    artres_int bare;
    switch (way) {
    case BARE:
        require(artres_zz_resultant(&bare, p.views[0], p.len, p.views[1], p.len, NULL));
        artres_int_free(&bare);
        return ARTRES_OK;
    case FMPZ:
        return artres_fmpz_poly_resultant(p.big_r, p.integer[0], p.integer[1]);
    case FMPQ:
        return artres_fmpq_poly_resultant(p.rational_r, p.rational[0], p.rational[1]);
    default:
        return artres_mpz_zz_resultant(p.r, p.f, p.len, p.g, p.len);
    }
}

static int by_size(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double *values, size_t count) {
    qsort(values, count, sizeof *values, by_size);
    return values[count / 2];
}

/* Each sample is of `calls` calls. */
static void row(const char *name, artres_status (*operation)(int), unsigned bits, int calls) {
    static double samples[WAYS][MOST_ROUNDS];
    const double end = now() + SECONDS_A_ROW;
    size_t rounds = 0;
    for (; rounds < FEWEST_ROUNDS || (rounds < MOST_ROUNDS && now() < end); rounds++) {
        for (size_t turn = 0; turn < WAYS; turn++) {
            const int way = (int)((turn + rounds) % WAYS);
            const double start = now();
            for (int i = 0; i < calls && (way != NMOD || bits <= 64); i++)
                require(operation(way));
            samples[way][rounds] = (now() - start) / calls;
        }
        for (int way = NMOD; way < WAYS; way++)
            samples[way][rounds] /= samples[BARE][rounds];
    }
    printf("| %s | %u | %.3g ms |", name, bits, 1e3 * median(samples[BARE], rounds));
    for (int way = NMOD; way < WAYS; way++) {
        if (way != NMOD || bits <= 64)
            printf(" %+.1f%%", 100 * (median(samples[way], rounds) - 1));
        printf(" |");
    }
    printf("\n");
}

static void measure(unsigned bits, gmp_randstate_t random) {
    mpz_ui_pow_ui(p.n, 2, bits - 1);
    mpz_urandomb(p.r, random, bits - 2);
    mpz_add(p.n, p.n, p.r);
    mpz_nextprime(p.n, p.n);
    fmpz_set_mpz(p.big_r, p.n);
    fmpz_mod_ctx_init(p.ctx, p.big_r);
    for (int i = 0; i < 5; i++) {
        nmod_poly_init(p.word[i], mpz_get_ui(p.n));
        fmpz_mod_poly_init(p.big[i], p.ctx);
    }
    for (int k = 0; k < 2; k++) {
        for (int i = 0; i < LEN - k; i++) {
            mpz_ptr c = k == 0 ? p.f[i] : p.g[i];
            mpz_urandomm(c, random, p.n);
            if (i == LEN - 1)
                mpz_set_ui(c, 1);
            fmpz_set_mpz(p.big_r, c);
            fmpz_mod_poly_set_coeff_fmpz(p.big[k], i, p.big_r, p.ctx);
            nmod_poly_set_coeff_ui(p.word[k], i, mpz_get_ui(c));
        }
    }
    const size_t limbs = mpz_size(p.n);
    p.element = calloc(2 * LEN * limbs, sizeof *p.element);
    require(p.element ? ARTRES_OK : ARTRES_OUT_OF_MEMORY);
    p.f_words = p.element + limbs;
    p.g_words = p.f_words + LEN * limbs;
    require(artres_mpz_ring_new(&p.ring, p.n));
    require(artres_mpz_pack(p.f_words, p.f, LEN, p.n));
    require(artres_mpz_pack(p.g_words, p.g, LEN - 1, p.n));

    row("resultant", resultant, bits, 1);
    row("xgcd", xgcd, bits, 1);

    artres_ring_free(p.ring);
    free(p.element);
    for (int i = 0; i < 5; i++) {
        nmod_poly_clear(p.word[i]);
        fmpz_mod_poly_clear(p.big[i], p.ctx);
    }
    fmpz_mod_ctx_clear(p.ctx);
}

static void measure_over_z(size_t degree, gmp_randstate_t random) {
    char name[32];
    p.len = degree + 1;
    for (int k = 0; k < 2; k++) {
        fmpz_poly_init(p.integer[k]);
        fmpq_poly_init(p.rational[k]);
        for (size_t i = 0; i < p.len; i++) {
            mpz_ptr c = k == 0 ? p.f[i] : p.g[i];
            mpz_urandomb(c, random, 64);
            if (gmp_urandomb_ui(random, 1))
                mpz_neg(c, c);
            p.views[k][i] = artres_mpz_view(c);
            fmpz_set_mpz(p.big_r, c);
            fmpz_poly_set_coeff_fmpz(p.integer[k], (slong)i, p.big_r);
        }
        fmpq_poly_set_fmpz_poly(p.rational[k], p.integer[k]);
    }
    snprintf(name, sizeof name, "%zu", degree);
    row(name, resultant_over_z, 64, degree < 50 ? 100 : 1);
    for (int k = 0; k < 2; k++) {
        fmpz_poly_clear(p.integer[k]);
        fmpq_poly_clear(p.rational[k]);
    }
}

int main(void) {
    static const unsigned bits[] = {30, 60, 64, 128, 256, 1024};
    gmp_randstate_t random;
    gmp_randinit_default(random);
    gmp_randseed_ui(random, 1);
    mpz_inits(p.n, p.r, p.f[LEN - 1], NULL);
    for (int i = 0; i < LEN - 1; i++)
        mpz_inits(p.f[i], p.g[i], NULL);
    printf("FLINT %s, vector level %s\n\n", FLINT_VERSION, artres_vector_level());
    printf("| Operation | Bits of the prime | Bare call | `nmod_poly_t` | `fmpz_mod_poly_t` | `mpz_t` |\n");
    printf("|---|---|---|---|---|---|\n");
    for (size_t i = 0; i < sizeof bits / sizeof *bits; i++)
        measure(bits[i], random);
    printf("\n| Degree over Z | Bits | Bare resultant | `fmpz_poly_t` | `fmpq_poly_t` | `mpz_t` |\n");
    printf("|---|---|---|---|---|---|\n");
    fmpq_init(p.rational_r);
    measure_over_z(5, random);
    measure_over_z(20, random);
    measure_over_z(100, random);
    return 0;
}
