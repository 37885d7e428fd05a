#include "digest.h"

#include <string.h>

#include "check.h"
#include "scratch.h"

enum { VARIABLES = 3 };

bool digests_equal(Digest a, Digest b) { return a.status == b.status && a.hash == b.hash; }

static artres_status invoke_bivariate(const Arguments *a) {
    return artres_resultant_bivariate(a->out[0], a->f, a->f_len / 2, 2, a->g, a->g_len / 2, 2,
                                      a->ring);
}

/* A length that is refused gets no exponents. */
static const uint64_t *exponents(size_t len) {
    len = len > ARTRES_MAX_LENGTH ? 0 : len;
    uint64_t *all = scratch(len * VARIABLES, sizeof *all);
    for (size_t i = 0; i < len; i++)
        all[i * VARIABLES] = i / 2, all[i * VARIABLES + 1 + i / 2 % 2] = i % 2;
    return all;
}

static artres_status invoke_multivariate(const Arguments *a) {
    return artres_resultant_multivariate(a->out[0], a->f, exponents(a->f_len), a->f_len, a->g,
                                         exponents(a->g_len), a->g_len, VARIABLES, 0, a->ring);
}

static artres_status invoke_discriminant(const Arguments *a) {
    return artres_discriminant_multivariate(a->out[0], a->f, exponents(a->f_len), a->f_len,
                                            VARIABLES, 0, a->ring);
}

const Function *ring_function(size_t i) {
    static const Function others[] = {
        {"artres_resultant_bivariate", "p", TWO_POLYS, BY_HANDLE, invoke_bivariate},
        {"artres_resultant_multivariate", "m", TWO_POLYS, BY_HANDLE, invoke_multivariate},
        {"artres_discriminant_multivariate", "m", ONE_POLY, BY_HANDLE, invoke_discriminant}};
    for (FunctionId id = 0; id < FUNCTION_COUNT; id++)
        if (FUNCTIONS[id].form == BY_HANDLE && i-- == 0)
            return &FUNCTIONS[id];
    return i < COUNT(others) ? &others[i] : NULL;
}

/* Room for any output. */
static size_t output_size(size_t limbs) { return limbs * sizeof(uint64_t) + sizeof(artres_mpoly); }

Arguments ring_arguments(const artres_ring *ring, const uint64_t *f, size_t f_len,
                         const uint64_t *g, size_t g_len) {
    Arguments arguments = {.f = f, .f_len = f_len, .g = g, .g_len = g_len, .ring = ring};
    size_t size = output_size(artres_ring_limbs(ring));
    for (size_t i = 0; i < MAX_OUTPUTS; i++)
        arguments.out[i] = memset(scratch(size, 1), 0xA5, size);
    return arguments;
}

static void mix(Digest *digest, const uint64_t *words, size_t len) {
    for (size_t i = 0; i <= len; i++) {
        digest->hash = (digest->hash + (i < len ? words[i] : len)) * 0x9e3779b97f4a7c15u;
        digest->hash ^= digest->hash >> 29;
    }
}

static void take(Digest *digest, char kind, void *out, size_t limbs) {
    artres_poly *poly = out;
    artres_poly_list *list = out;
    artres_mpoly *mpoly = out;
    artres_int *z = out;
    switch (kind) {
    case 'p':
        mix(digest, poly->coeffs, poly->len * limbs);
        artres_poly_free(poly);
        break;
    case 'l':
        for (size_t i = 0; i < list->len; i++)
            mix(digest, list->polys[i].coeffs, list->polys[i].len * limbs);
        artres_poly_list_free(list);
        break;
    case 'm':
        mix(digest, mpoly->coeffs, mpoly->len * limbs);
        mix(digest, mpoly->exponents, mpoly->len * VARIABLES);
        artres_mpoly_free(mpoly);
        break;
    case 'i':
        mix(digest, z->limbs, z->len);
        artres_int_free(z);
        break;
    case 'f':
        mix(digest, &(uint64_t){(uint64_t)*(int32_t *)out}, 1);
        break;
    default:
        mix(digest, out, kind == 'e' ? limbs : 1);
    }
}

Digest digest(const Function *function, const Arguments *arguments, size_t limbs) {
    size_t size = output_size(limbs);
    char *before = scratch(MAX_OUTPUTS, size);
    for (size_t i = 0; i < MAX_OUTPUTS; i++)
        if (arguments->out[i])
            memcpy(before + i * size, arguments->out[i], size);
    Digest result = {function->invoke(arguments), 0};
    CHECK(result.status != ARTRES_INTERNAL_ERROR);
    for (size_t i = 0; function->outputs[i]; i++) {
        if (result.status == ARTRES_OK)
            take(&result, function->outputs[i], arguments->out[i], limbs);
        else if (arguments->out[i])
            CHECK(memcmp(before + i * size, arguments->out[i], size) == 0);
    }
    return result;
}

Digest digest_number_field(size_t degree, const artres_options *options) {
    static uint64_t words[] = {1, 12, 6, 0, 45};
    const artres_int one = {words, 1, 1}, six = {words + 2, 1, 1}, a = {words + 3, 2, 1};
    artres_int *f = scratch(degree + 1, sizeof *f), z;
    f[0] = (artres_int){words + 1, 1, 1}, f[degree] = one;
    const artres_rational_poly alpha = {(artres_int[]){six, six, one}, 3, NULL};
    artres_number_field *base = NULL, *field = NULL;
    Digest result = {artres_number_field_new(&base, f, degree + 1, NULL, options), 0};
    if (result.status == ARTRES_OK)
        result.status = artres_number_field_with_options(&field, options, base);
    for (int i = 0; i < 4 && result.status == ARTRES_OK; i++) {
        result.status = i == 0   ? artres_number_field_ideal_norm(&z, &a, &alpha, field)
                        : i == 1 ? artres_number_field_ideal_minimum(&z, &a, &alpha, field)
                        : i == 2
                            ? artres_number_field_ideal_minimum(&z, &(artres_int){0}, &alpha, field)
                            : artres_number_field_element_norm(&z, &alpha, &a, field);
        if (result.status == ARTRES_OK)
            take(&result, 'i', &z, 1);
    }
    artres_number_field_free(base), artres_number_field_free(field);
    return result;
}
