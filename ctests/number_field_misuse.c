/* Number fields: refusals, limits, handles, and polynomials that are not irreducible. */
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include <artres.h>

#include "support/check.h"
#include "support/scratch.h"

typedef artres_status (*Function)(artres_int *, const artres_int *, const artres_rational_poly *,
                                  const artres_number_field *);

static artres_status element_norm(artres_int *norm, const artres_int *m,
                                  const artres_rational_poly *alpha,
                                  const artres_number_field *field) {
    return artres_number_field_element_norm(norm, alpha, m, field);
}

static const Function NORM = artres_number_field_ideal_norm;
static const Function MINIMUM = artres_number_field_ideal_minimum;

static artres_int *ints(size_t len, const long *values) {
    artres_int *array = scratch(len, sizeof *array);
    for (size_t i = 0; i < len; i++) {
        array[i] = (artres_int){scratch(1, sizeof(uint64_t)), 1, values[i] < 0 ? -1 : 1};
        array[i].limbs[0] = labs(values[i]);
    }
    return array;
}

#define INT(value) ints(1, (long[]){value})
/* An array and its length. */
#define INTS(...)                                                                                  \
    ints(COUNT(((long[]){__VA_ARGS__})), (long[]){__VA_ARGS__}), COUNT(((long[]){__VA_ARGS__}))
#define OVER(denominator, ...) ((artres_rational_poly){INTS(__VA_ARGS__), INT(denominator)})
#define HINTS(...)                                                                                 \
    (&(artres_number_field_hints){.size = sizeof(artres_number_field_hints), __VA_ARGS__})

static void *misaligned(void) { return (char *)scratch(16, sizeof(uint64_t)) + 1; }

/* 2^(64 (limbs - 1)). */
static artres_int *long_int(size_t limbs) {
    artres_int *z = INT(1);
    *z = (artres_int){scratch(limbs, sizeof(uint64_t)), limbs, 1};
    z->limbs[limbs - 1] = 1;
    return z;
}

/* x^n + c. */
static artres_int *binomial(size_t n, const artres_int *c) {
    artres_int *f = scratch(n + 1, sizeof *f);
    f[0] = *c;
    f[n] = *INT(1);
    return f;
}

static artres_number_field *make(const artres_int *f, size_t len,
                                 const artres_number_field_hints *hints) {
    artres_number_field *field;
    CHECK(artres_number_field_new(&field, f, len, hints, NULL) == ARTRES_OK);
    return field;
}

static artres_status field_refusal(const artres_int *f, size_t len,
                                   const artres_number_field_hints *hints) {
    artres_number_field *field = NULL;
    artres_status status = artres_number_field_new(&field, f, len, hints, NULL);
    CHECK(field == NULL && strcmp(artres_status_message(status), artres_status_message(-1)) != 0);
    return status;
}

static artres_status refusal(Function function, const artres_int *a,
                             const artres_rational_poly *alpha, const artres_number_field *field) {
    artres_int out = {NULL, 77, 77};
    artres_status status = function(&out, a, alpha, field);
    CHECK(out.limbs == NULL && out.len == 77 && out.sign == 77);
    CHECK(strcmp(artres_status_message(status), artres_status_message(-1)) != 0);
    return status;
}

/* The result overwrites the integer argument. */
static uint64_t value(Function function, long a, artres_rational_poly alpha,
                      const artres_number_field *field) {
    artres_int *z = INT(a);
    CHECK(function(z, z, &alpha, field) == ARTRES_OK && z->len <= 1);
    uint64_t result = z->len ? z->limbs[0] : 0;
    artres_int_free(z);
    return result;
}

static void check_polynomials(void) {
    CHECK(field_refusal(NULL, 0, NULL) == ARTRES_NOT_MONIC);
    CHECK(field_refusal(INTS(1), NULL) == ARTRES_NOT_MONIC);
    CHECK(field_refusal(INTS(1, 0, 0), NULL) == ARTRES_NOT_MONIC);
    CHECK(field_refusal(INTS(6), NULL) == ARTRES_NOT_MONIC);
    CHECK(field_refusal(INTS(1, 4, 4), NULL) == ARTRES_NOT_SQUAREFREE);
    CHECK(field_refusal(INTS(0, 0, 1), NULL) == ARTRES_NOT_SQUAREFREE);
    CHECK(field_refusal(INTS(1, 1, 2, 2, 1, 1), NULL) == ARTRES_NOT_SQUAREFREE);
    CHECK(field_refusal(INTS(1, 2, 1), HINTS(.index = INT(1))) == ARTRES_NOT_SQUAREFREE);
    CHECK(field_refusal(NULL, 3, NULL) == ARTRES_NULL_POINTER);
    CHECK(field_refusal(misaligned(), 3, NULL) == ARTRES_MISALIGNED_POINTER);
    CHECK(artres_number_field_new(NULL, INTS(1, 1), NULL, NULL) == ARTRES_NULL_POINTER);
    CHECK(artres_number_field_new(misaligned(), INTS(1, 1), NULL, NULL) ==
          ARTRES_MISALIGNED_POINTER);
}

static artres_status basis_refusal(artres_rational_poly second, const artres_int *index) {
    artres_rational_poly basis[] = {OVER(1, 1), second};
    return field_refusal(INTS(12, 0, 1), HINTS(.index = index, .basis = basis, .basis_len = 2));
}

static void check_hints(void) {
    CHECK(field_refusal(INTS(3, 0, 1), misaligned()) == ARTRES_MISALIGNED_POINTER);
    CHECK(field_refusal(INTS(3, 0, 1), &(artres_number_field_hints){0}) == ARTRES_INVALID_HINTS);
    CHECK(field_refusal(INTS(3, 0, 1), HINTS(.index = INT(0))) == ARTRES_INVALID_HINTS);
    CHECK(field_refusal(INTS(3, 0, 1), HINTS(.basis_len = 2)) == ARTRES_NULL_POINTER);
    artres_rational_poly one = OVER(1, 1);
    CHECK(field_refusal(INTS(3, 0, 1), HINTS(.basis = &one, .basis_len = 1)) ==
          ARTRES_INVALID_HINTS);
    CHECK(field_refusal(INTS(3, 0, 1), HINTS(.basis = &one, .basis_len = SIZE_MAX)) ==
          ARTRES_INVALID_HINTS);
    CHECK(basis_refusal(OVER(0, 2, 1), NULL) == ARTRES_ZERO_DENOMINATOR);
    CHECK(basis_refusal(OVER(5, 2, 1), NULL) == ARTRES_INVALID_HINTS);
    CHECK(basis_refusal(OVER(4, 0, 1), NULL) == ARTRES_INVALID_HINTS);
    CHECK(basis_refusal(OVER(4, 2, 1), INT(2)) == ARTRES_INVALID_HINTS);

    struct {
        artres_number_field_hints known;
        uint64_t unknown;
    } later = {{.size = sizeof later}, 0};
    artres_number_field_free(make(INTS(3, 0, 1), &later.known));
    later.unknown = 1;
    CHECK(field_refusal(INTS(3, 0, 1), &later.known) == ARTRES_INVALID_HINTS);
}

static void check_arguments(Function function) {
    artres_number_field *field = make(INTS(3, 0, 1), NULL);
    artres_rational_poly alpha = OVER(1, 1, 1);
    artres_int *a = INT(4);
    for (int i = 0; i < 2; i++) {
        void *bad = i ? misaligned() : NULL;
        artres_status status = i ? ARTRES_MISALIGNED_POINTER : ARTRES_NULL_POINTER;
        CHECK(function(bad, a, &alpha, field) == status);
        CHECK(refusal(function, bad, &alpha, field) == status);
        CHECK(refusal(function, a, bad, field) == status);
        CHECK(refusal(function, a, &alpha, bad) == status);
        CHECK(refusal(function, a, &(artres_rational_poly){bad, 1, NULL}, field) == status);
    }
    const struct {
        artres_int z;
        artres_status status;
    } integers[] = {{{NULL, 1, 1}, ARTRES_NULL_POINTER},
                    {{misaligned(), 1, 1}, ARTRES_MISALIGNED_POINTER},
                    {{a->limbs, 1, 0}, ARTRES_INVALID_SIGN},
                    {{a->limbs, 1, 2}, ARTRES_INVALID_SIGN},
                    {{a->limbs, 1, INT32_MIN}, ARTRES_INVALID_SIGN},
                    {{a->limbs, ARTRES_MAX_MODULUS_LIMBS + 1, 1}, ARTRES_FIELD_TOO_LARGE},
                    {{a->limbs, SIZE_MAX, 1}, ARTRES_FIELD_TOO_LARGE}};
    for (size_t i = 0; i < COUNT(integers); i++) {
        const artres_int *z = &integers[i].z;
        artres_status status = integers[i].status;
        CHECK(refusal(function, z, &alpha, field) == status);
        CHECK(refusal(function, a, &(artres_rational_poly){z, 1, NULL}, field) == status);
        CHECK(refusal(function, a, &(artres_rational_poly){a, 1, z}, field) == status);
        CHECK(field_refusal(binomial(2, z), 3, NULL) == status);
        CHECK(field_refusal(INTS(3, 0, 1), HINTS(.index = z)) == status);
    }
    CHECK(refusal(function, a, &(artres_rational_poly){a, SIZE_MAX, NULL}, field) ==
          ARTRES_TOO_LONG);
    CHECK(refusal(function, a, &OVER(0, 1, 1), field) == ARTRES_ZERO_DENOMINATOR);
    CHECK(refusal(function, a, &OVER(2, 0, 1), field) == ARTRES_NOT_INTEGRAL);
    CHECK(value(function, 4, (artres_rational_poly){NULL, 0, NULL}, field) == (function == NORM ? 16
                                                                               : function == MINIMUM
                                                                                   ? 4
                                                                                   : 0));
    artres_number_field_free(field);
}

static void check_limits(void) {
    const size_t n = ARTRES_MAX_FIELD_DEGREE;
    CHECK(field_refusal(INT(1), n + 2, NULL) == ARTRES_FIELD_TOO_LARGE);
    CHECK(field_refusal(INT(1), SIZE_MAX, NULL) == ARTRES_FIELD_TOO_LARGE);
    /* The discriminant is too long, and the index makes it needless. */
    CHECK(field_refusal(binomial(n, INT(1)), n + 1, NULL) == ARTRES_FIELD_TOO_LARGE);
    artres_number_field *field = make(binomial(n, INT(1)), n + 1, HINTS(.index = INT(1)));
    CHECK(value(NORM, 6, OVER(1, 1, 1), field) == 2);
    CHECK(value(MINIMUM, 786433 * 5, OVER(1, -1000, 1), field) == 1);
    CHECK(refusal(NORM, long_int(65), &OVER(1, 0), field) == ARTRES_FIELD_TOO_LARGE);
    CHECK(refusal(NORM, INT(0), &OVER(1, 1 << 20, 1), field) == ARTRES_FIELD_TOO_LARGE);
    CHECK(refusal(element_norm, INT(2), &OVER(1 << 20, 1), field) == ARTRES_FIELD_TOO_LARGE);
    artres_number_field_free(field);
    /* Only a characteristic polynomial could tell whether this element is integral. */
    field = make(binomial(1025, INT(4)), 1026, HINTS(.index = long_int(9)));
    CHECK(refusal(NORM, INT(2), &OVER(2, 0, 1), field) == ARTRES_FIELD_TOO_LARGE);
    CHECK(value(MINIMUM, 4, OVER(1, 0), field) == 4);
    artres_number_field_free(field);
    /* Dedekind's criterion clears the prime 2, so this needs none. */
    field = make(binomial(2048, INT(1)), 2049, NULL);
    CHECK(value(MINIMUM, 8, OVER(1, 2, 2), field) == 4);
    artres_number_field_free(field);
}

/* The maximal order of Q[x]/(x (x - 4) (x - 12)) is Z^3, by the values at 0, 4 and 12. */
static void check_product_of_fields(const artres_number_field_hints *hints) {
    artres_number_field *field = make(INTS(0, 48, -16, 1), hints);
    CHECK(value(NORM, 72, OVER(1, 0, 1), field) == 72 * 4 * 12);
    CHECK(value(MINIMUM, 72, OVER(1, 0, 1), field) == 72);
    CHECK(value(NORM, 0, OVER(1, 0, 1), field) == 0);
    CHECK(value(MINIMUM, 0, OVER(1, 0, 1), field) == 0);
    CHECK(value(NORM, 0, OVER(2, 8, 1), field) == 4 * 6 * 10);
    CHECK(value(MINIMUM, 0, OVER(2, 8, 1), field) == 60);
    CHECK(value(MINIMUM, 64, OVER(4, 4, 1), field) == 4);
    CHECK(refusal(NORM, INT(0), &OVER(8, 0, 1), field) == ARTRES_NOT_INTEGRAL);
    artres_number_field_free(field);
}

static void count_report(void *user_data, const artres_report *report) {
    CHECK(report->factors_len == 0);
    ++*(int *)user_data;
}

typedef struct {
    const artres_number_field *field;
    const artres_int *a;
    artres_rational_poly alpha;
    uint64_t norm;
} Job;

static void *work(void *data) {
    Job *job = data;
    artres_int norm;
    if (NORM(&norm, job->a, &job->alpha, job->field) == ARTRES_OK) {
        job->norm = norm.limbs[0];
        artres_int_free(&norm);
    }
    return NULL;
}

static void check_handles(void) {
    int reports = 0, later_reports = 0;
    artres_options options = {
        .size = sizeof options, .threads = 2, .report = count_report, .user_data = &reports};
    artres_number_field *base, *derived = NULL;
    CHECK(artres_number_field_new(&base, binomial(64, INT(4)), 65, NULL, &options) == ARTRES_OK);
    CHECK(value(NORM, 30, OVER(1, -1, 1), base) == 5 && reports == 2);

    options.user_data = &later_reports;
    CHECK(artres_number_field_with_options(NULL, &options, base) == ARTRES_NULL_POINTER);
    CHECK(artres_number_field_with_options(&derived, NULL, base) == ARTRES_NULL_POINTER);
    CHECK(artres_number_field_with_options(&derived, &options, NULL) == ARTRES_NULL_POINTER);
    CHECK(artres_number_field_with_options(&derived, &(artres_options){0}, base) ==
          ARTRES_INVALID_OPTIONS);
    CHECK(artres_number_field_new(&derived, INTS(1, 1), NULL, &(artres_options){0}) ==
          ARTRES_INVALID_OPTIONS);
    CHECK(derived == NULL);
    CHECK(artres_number_field_with_options(&derived, &options, base) == ARTRES_OK);
    artres_number_field_free(base);
    CHECK(value(MINIMUM, 8, OVER(1, 0, 1), derived) == 2 && reports == 2 && later_reports == 1);

    options.report = NULL;
    CHECK(artres_number_field_with_options(&base, &options, derived) == ARTRES_OK);
    Job jobs[3];
    pthread_t threads[COUNT(jobs)];
    for (size_t i = 0; i < COUNT(jobs); i++) {
        jobs[i] = (Job){base, long_int(100), OVER(1, 0, 1), 0};
        CHECK(pthread_create(&threads[i], NULL, work, &jobs[i]) == 0);
    }
    for (size_t i = 0; i < COUNT(jobs); i++)
        CHECK(pthread_join(threads[i], NULL) == 0 && jobs[i].norm == 4);
    artres_number_field_free(base);
    artres_number_field_free(derived);
    artres_number_field_free(NULL);
}

static int32_t cancel(void *user_data, double fraction) {
    CHECK(fraction >= 0 && fraction <= 1);
    return ++*(int *)user_data;
}

/* Neither call would end before the first callback. */
static void check_cancelling(uint32_t threads) {
    int calls = 0;
    artres_options options = {
        .size = sizeof options, .threads = threads, .progress = cancel, .user_data = &calls};
    artres_int *f = binomial(20000, INT(3));
    for (long i = 1; i < 20000; i++)
        f[i] = *INT(i * i % 1009 % 7);
    artres_number_field *field = NULL, *base = make(binomial(1000, INT(4)), 1001, NULL);
    CHECK(artres_number_field_new(&field, f, 20001, NULL, &options) == ARTRES_CANCELLED);
    CHECK(field == NULL && calls == 1);
    CHECK(artres_number_field_with_options(&field, &options, base) == ARTRES_OK);
    artres_rational_poly alpha = {f, 1000, INT(2)};
    for (size_t i = 0; i < alpha.len; i += 7)
        f[i] = *long_int(2);
    CHECK(refusal(NORM, long_int(3), &alpha, field) == ARTRES_CANCELLED && calls == 2);
    artres_number_field_free(field);
    artres_number_field_free(base);
}

int main(void) {
    check_polynomials();
    check_hints();
    check_arguments(NORM);
    check_arguments(MINIMUM);
    check_arguments(element_norm);
    check_limits();
    artres_rational_poly idempotents[] = {OVER(48, 48, -16, 1), OVER(-32, 0, -12, 1),
                                          OVER(96, 0, -4, 1)};
    check_product_of_fields(NULL);
    check_product_of_fields(HINTS(.basis = idempotents, .basis_len = 3));
    check_handles();
    check_cancelling(1);
    check_cancelling(2);
    scratch_release();
    return check_summary();
}
