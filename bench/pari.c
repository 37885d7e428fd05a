/* What the PARI plugin adds to a bare call at degree 1,000. The bare call has its words packed and its
 * ring handle made beforehand. The plugin gets clones, as GP's variables are, and returns PARI's objects.
 * Each figure is the median, over rounds that run both in turn, of the plugin's time over the bare call's. */
#include <time.h>

#include "call.h"

enum { LEN = 1001, MOST_ROUNDS = 501, FEWEST_ROUNDS = 15 };
static const double SECONDS_A_CELL = 1;

typedef struct {
    GEN f, g;
    uint64_t *f_words, *g_words, *element;
    artres_ring *ring;
} problem;

static void require(artres_status status) {
    if (status != ARTRES_OK)
        pari_err(e_MISC, "%s", artres_status_message(status));
}

static void run_resultant(const problem *p, int is_bare) {
    if (is_bare)
        require(artres_resultant(p->element, p->f_words, LEN, p->g_words, LEN - 1, p->ring));
    else
        artres_pari_resultant(p->f, p->g, -1);
}

static void run_bezout(const problem *p, int is_bare) {
    if (is_bare) {
        artres_poly u, v;
        require(artres_bezout(p->element, &u, &v, p->f_words, LEN, p->g_words, LEN - 1, p->ring));
        artres_poly_free(&u);
        artres_poly_free(&v);
    } else {
        artres_pari_bezout(p->f, p->g);
    }
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static int by_size(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double *values, size_t count) {
    qsort(values, count, sizeof *values, by_size);
    return values[count / 2];
}

static void cell(void (*operation)(const problem *, int), const problem *p) {
    double bare[MOST_ROUNDS], ratios[MOST_ROUNDS], seconds[2];
    const double end = now() + SECONDS_A_CELL;
    const pari_sp top = avma;
    size_t rounds = 0;
    for (; rounds < FEWEST_ROUNDS || (rounds < MOST_ROUNDS && now() < end); rounds++) {
        for (size_t turn = 0; turn < 2; turn++) {
            const int is_bare = (turn + rounds) % 2;
            const double start = now();
            operation(p, is_bare);
            seconds[is_bare] = now() - start;
            set_avma(top);
        }
        bare[rounds] = seconds[1];
        ratios[rounds] = seconds[0] / seconds[1];
    }
    printf(" %.3g ms | %+.1f%% |", 1e3 * median(bare, rounds), 100 * (median(ratios, rounds) - 1));
}

static uint64_t *packed(GEN f, size_t limbs) {
    uint64_t *words = (uint64_t *)stack_calloc(LEN * limbs * sizeof *words);
    for (long i = 0; i < lgpol(f); i++)
        write_limbs(words + i * limbs, gel(f, i + 2));
    return words;
}

/* `one` is the 1 of the coefficients, in GP's syntax. f is monic, and g is one degree lower. */
static void measure(const char *one) {
    GEN unit = gp_read_str(one), n = gel(unit, typ(unit) == t_PADIC ? 3 : 1);
    GEN f = ZX_add(pol_xn(LEN - 1, 0), random_FpX(LEN - 1, 0, n)), g = random_FpX(LEN - 1, 0, n);
    const size_t limbs = limb_count(n);
    problem p = {gclone(gmul(f, unit)), gclone(gmul(g, unit)), packed(f, limbs), packed(g, limbs),
                 packed(scalarpol(n, 0), limbs), NULL};
    require(artres_ring_new_zmod(&p.ring, p.element, limbs));
    printf("| `%s` |", one);
    cell(run_resultant, &p);
    cell(run_bezout, &p);
    printf("\n");
    artres_ring_free(p.ring);
    gunclone(p.f);
    gunclone(p.g);
}

int main(void) {
    static const char *const ones[] = {
        "Mod(1, 2^30 - 35)",    "Mod(1, 2^60 - 93)", "Mod(1, 2^64)", "Mod(1, 2^128 - 159)", "Mod(1, 2^256 - 189)",
        "Mod(1, 2^1024 - 105)", "1 + O(2^30)",       "1 + O(3^40)",  "1 + O(13^60)"};
    pari_init(64 << 20, 0);
    printf("%s, vector level %s\n\n", paricfg_version, artres_vector_level());
    printf("| Coefficients | Bare resultant | Plugin | Bare Bézout | Plugin |\n|---|---|---|---|---|\n");
    for (size_t i = 0; i < sizeof ones / sizeof *ones; i++)
        measure(ones[i]);
    pari_close();
    return 0;
}
