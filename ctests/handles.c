/* Handles, options, the freeing functions and the static strings. */
#include <stdio.h>
#include <string.h>

#include <artres.h>

#include "support/check.h"
#include "support/scratch.h"

static artres_ring *new_z1000(void) {
    const uint64_t n[] = {1000, 0, 0};
    artres_ring *ring;
    CHECK(artres_ring_new_zmod(&ring, n, COUNT(n)) == ARTRES_OK);
    return ring;
}

/* res(x + 2, x^3) = -8. */
static bool computes_in_z1000(const artres_ring *ring) {
    const uint64_t f[] = {2, 1}, g[] = {0, 0, 0, 1};
    uint64_t res;
    return artres_ring_limbs(ring) == 1 &&
           artres_resultant(&res, f, COUNT(f), g, COUNT(g), ring) == ARTRES_OK && res == 1000 - 8;
}

static void check_moduli(void) {
    uint64_t *n = scratch(ARTRES_MAX_MODULUS_LIMBS + 1, sizeof(uint64_t));
    artres_ring *original = new_z1000(), *ring = original;
    CHECK(artres_ring_new_zmod(&ring, n, 0) == ARTRES_ZERO_MODULUS);
    CHECK(artres_ring_new_zmod(&ring, NULL, 0) == ARTRES_ZERO_MODULUS);
    CHECK(artres_ring_new_zmod(&ring, n, 1) == ARTRES_ZERO_MODULUS);
    CHECK(artres_ring_new_zmod(&ring, n, 3) == ARTRES_ZERO_MODULUS);
    n[0] = 7;
    CHECK(artres_ring_new_zmod(NULL, n, 1) == ARTRES_NULL_POINTER);
    CHECK(artres_ring_new_zmod(&ring, NULL, 1) == ARTRES_NULL_POINTER);
    CHECK(artres_ring_new_zmod(&ring, (void *)((char *)n + 4), 1) == ARTRES_MISALIGNED_POINTER);
    CHECK(artres_ring_new_zmod(&ring, n, ARTRES_MAX_MODULUS_LIMBS + 1) == ARTRES_MODULUS_TOO_LARGE);
    CHECK(artres_ring_new_zmod(&ring, n, SIZE_MAX) == ARTRES_MODULUS_TOO_LARGE);
    CHECK(ring == original && computes_in_z1000(ring));
    artres_ring_free(original);

    n[ARTRES_MAX_MODULUS_LIMBS - 1] = 1;
    CHECK(artres_ring_new_zmod(&ring, n, ARTRES_MAX_MODULUS_LIMBS) == ARTRES_OK);
    CHECK(artres_ring_limbs(ring) == ARTRES_MAX_MODULUS_LIMBS);
    artres_ring_free(ring);
    CHECK(artres_ring_limbs(NULL) == 0);
}

static void check_modulus_is_copied(void) {
    uint64_t n = 1000;
    artres_ring *ring;
    CHECK(artres_ring_new_zmod(&ring, &n, 1) == ARTRES_OK);
    n = 7;
    CHECK(computes_in_z1000(ring));
    artres_ring_free(ring);
}

/* The status of these options. A handle that they give must work without its base. */
static artres_status status_of(const artres_options *options) {
    artres_ring *base = new_z1000(), *ring = NULL;
    artres_status status = artres_ring_with_options(&ring, options, base);
    artres_ring_free(base);
    CHECK(status == ARTRES_OK ? computes_in_z1000(ring) : ring == NULL);
    artres_ring_free(ring);
    return status;
}

static void check_options(void) {
    const size_t size = sizeof(artres_options);
    const artres_options valid[] = {{.size = size},
                                    {.size = size, .algorithm = ARTRES_ALGORITHM_MATRIX},
                                    {.size = size, .threads = ARTRES_MAX_THREADS}};
    const artres_options invalid[] = {{.size = 0},
                                      {.size = sizeof(size_t)},
                                      {.size = SIZE_MAX},
                                      {.size = size, .algorithm = ARTRES_ALGORITHM_MATRIX + 1},
                                      {.size = size, .algorithm = UINT32_MAX},
                                      {.size = size, .threads = ARTRES_MAX_THREADS + 1}};
    for (size_t i = 0; i < COUNT(valid); i++)
        CHECK(status_of(&valid[i]) == ARTRES_OK);
    for (size_t i = 0; i < COUNT(invalid); i++)
        CHECK(status_of(&invalid[i]) == ARTRES_INVALID_OPTIONS);
    CHECK(status_of(NULL) == ARTRES_NULL_POINTER);
    CHECK(status_of((const void *)((const char *)valid + 1)) == ARTRES_MISALIGNED_POINTER);

    artres_ring *base = new_z1000(), *ring = NULL;
    CHECK(artres_ring_with_options(NULL, valid, base) == ARTRES_NULL_POINTER);
    CHECK(artres_ring_with_options(&ring, valid, NULL) == ARTRES_NULL_POINTER && ring == NULL);
    artres_ring_free(base);
}

static void check_options_of_a_later_release(void) {
    struct {
        artres_options known;
        uint64_t unknown;
    } later = {{.size = sizeof later}, 0};
    CHECK(status_of(&later.known) == ARTRES_OK);
    later.unknown = 1;
    CHECK(status_of(&later.known) == ARTRES_INVALID_OPTIONS);
}

static void count_report(void *count, const artres_report *report) {
    (void)report;
    ++*(int *)count;
}

static void check_options_replace_those_of_the_base(void) {
    int reports = 0;
    artres_options options = {
        .size = sizeof options, .report = count_report, .user_data = &reports};
    artres_ring *base = new_z1000(), *reporting, *silent;
    CHECK(artres_ring_with_options(&reporting, &options, base) == ARTRES_OK);
    options = (artres_options){.size = sizeof options};
    CHECK(artres_ring_with_options(&silent, &options, reporting) == ARTRES_OK);
    CHECK(computes_in_z1000(base) && computes_in_z1000(silent) && reports == 0);
    artres_ring_free(silent);
    CHECK(computes_in_z1000(reporting) && reports == 1);
    artres_ring_free(reporting);
    CHECK(computes_in_z1000(base) && reports == 1);
    artres_ring_free(base);
}

static void check_freeing_nothing(void) {
    artres_ring_free(NULL);
    artres_poly_free(NULL);
    artres_poly_list_free(NULL);
    artres_int_free(NULL);
    artres_poly poly = {0};
    artres_poly_list list = {0};
    artres_int z = {0};
    artres_poly_free(&poly);
    artres_poly_list_free(&list);
    artres_int_free(&z);
    CHECK(poly.coeffs == NULL && list.polys == NULL && z.limbs == NULL);
}

static void check_strings(void) {
    const char *unknown = artres_status_message(-1);
    CHECK(strlen(unknown) > 0 && strcmp(artres_status_message(INT32_MAX), unknown) == 0);
    for (artres_status status = ARTRES_OK; status <= ARTRES_CANCELLED; status++)
        for (artres_status other = -1; other < status; other++)
            CHECK(strcmp(artres_status_message(status), artres_status_message(other)) != 0);
    CHECK(strstr(artres_status_message(ARTRES_NOT_PRINCIPAL), "artres_ideal_basis") != NULL);
    CHECK(strlen(artres_vector_level()) > 0);
    unsigned major, minor, patch;
    char extra;
    CHECK(sscanf(artres_version(), "%u.%u.%u%c", &major, &minor, &patch, &extra) == 3);
}

int main(void) {
    check_moduli();
    check_modulus_is_copied();
    check_options();
    check_options_of_a_later_release();
    check_options_replace_those_of_the_base();
    check_freeing_nothing();
    check_strings();
    scratch_release();
    return check_summary();
}
