/* A host may load and close the library many times, and threads that have called it may outlive
 * the closing. This program is not linked with the library, and gets its path as the argument. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <string.h>

#include <artres.h>

#include "support/check.h"

enum { THREADS = 3, LEN = 3000 };

static void *library;
static pthread_barrier_t have_called, is_closed;

/* Fills the calling thread's work space and the shared tables. */
static void compute(void) {
    artres_status (*resultant)(uint64_t *, const uint64_t *, size_t, const uint64_t *, size_t,
                               uint64_t);
    void *symbol = dlsym(library, "artres_nmod_resultant");
    CHECK(symbol != NULL);
    memcpy(&resultant, &symbol, sizeof symbol);
    /* The resultant of a monic f and f + 2 is 2^(deg f). */
    uint64_t f[LEN], g[LEN], res;
    for (uint64_t i = 0; i < LEN; i++)
        f[i] = g[i] = i + 1 < LEN ? i * i * i : 1;
    g[0] += 2;
    const uint64_t n = ((uint64_t)1 << 61) - 1;
    CHECK(resultant(&res, f, LEN, g, LEN, n) == ARTRES_OK && res == (uint64_t)1 << (LEN - 1) % 61);
    CHECK(resultant(&res, f, LEN, g + 1, LEN - 2, n) == ARTRES_OK);
}

static void *outlive(void *unused) {
    compute();
    pthread_barrier_wait(&have_called);
    pthread_barrier_wait(&is_closed);
    return unused;
}

static void check_round(const char *path, unsigned count) {
    pthread_t threads[THREADS];
    CHECK((library = dlopen(path, RTLD_NOW | RTLD_LOCAL)) != NULL);
    pthread_barrier_init(&have_called, NULL, count + 1);
    pthread_barrier_init(&is_closed, NULL, count + 1);
    for (unsigned i = 0; i < count; i++)
        CHECK(pthread_create(&threads[i], NULL, outlive, NULL) == 0);
    pthread_barrier_wait(&have_called);
    CHECK(dlclose(library) == 0);
    pthread_barrier_wait(&is_closed);
    for (unsigned i = 0; i < count; i++)
        CHECK(pthread_join(threads[i], NULL) == 0);
    pthread_barrier_destroy(&have_called), pthread_barrier_destroy(&is_closed);
    /* It stays in memory, so that each loading cannot leave a new set of tables behind. */
    CHECK((library = dlopen(path, RTLD_NOW | RTLD_NOLOAD)) != NULL && dlclose(library) == 0);
}

int main(int argc, char **argv) {
    CHECK(argc == 2 && dlopen(argv[1], RTLD_NOW | RTLD_NOLOAD) == NULL);
    for (unsigned round = 0; round < 8; round++)
        check_round(argv[1], round % (THREADS + 1));
    /* The main thread's work space is freed at exit, after the last closing. */
    CHECK((library = dlopen(argv[1], RTLD_NOW)) != NULL);
    compute();
    CHECK(dlclose(library) == 0);
    return check_summary();
}
