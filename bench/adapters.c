/* What the adapters add to a bare call at degree 1,000. The bare call has its words packed and its
 * ring handle made beforehand; an adapter does both each time. Each figure is the median, over
 * rounds that run all of them in turn, of an adapter's time over the bare call's. */
#define _POSIX_C_SOURCE 200809L
#include <artres_gmp.h>
#include <artres_flint.h>

#include <stdio.h>
#include <time.h>

enum { LEN = 1001, MOST_ROUNDS = 501, FEWEST_ROUNDS = 15 };
enum { BARE, NMOD, FMPZ_MOD, MPZ, WAYS };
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

static int by_size(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double *values, size_t count) {
    qsort(values, count, sizeof *values, by_size);
    return values[count / 2];
}

static void row(const char *name, artres_status (*operation)(int), unsigned bits) {
    static double samples[WAYS][MOST_ROUNDS];
    const double end = now() + SECONDS_A_ROW;
    size_t rounds = 0;
    for (; rounds < FEWEST_ROUNDS || (rounds < MOST_ROUNDS && now() < end); rounds++) {
        for (size_t turn = 0; turn < WAYS; turn++) {
            const int way = (int)((turn + rounds) % WAYS);
            const double start = now();
            if (way != NMOD || bits <= 64)
                require(operation(way));
            samples[way][rounds] = now() - start;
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

    row("resultant", resultant, bits);
    row("xgcd", xgcd, bits);

    artres_ring_free(p.ring);
    free(p.element);
    for (int i = 0; i < 5; i++) {
        nmod_poly_clear(p.word[i]);
        fmpz_mod_poly_clear(p.big[i], p.ctx);
    }
    fmpz_mod_ctx_clear(p.ctx);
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
    return 0;
}
