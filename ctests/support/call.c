#include "call.h"

#include <string.h>

#include "check.h"
#include "scratch.h"

/* What uninitialised outputs hold. As a pointer or a length it would make the library crash. */
enum { JUNK = 0xA5 };

static size_t output_size(char kind, const Ring *ring) {
    switch (kind) {
    case 'e':
        return ring->limbs * sizeof(uint64_t);
    case 'p':
        return sizeof(artres_poly);
    case 'l':
        return sizeof(artres_poly_list);
    case 'i':
        return sizeof(artres_int);
    case 'w':
        return sizeof(uint64_t);
    default:
        return sizeof(int32_t);
    }
}

bool accepts(FunctionId id, const Ring *ring) {
    if (strstr(FUNCTIONS[id].name, "padic"))
        return ring->primes == 1;
    return FUNCTIONS[id].form != BY_WORD || ring->limbs == 1;
}

Arguments prepare(FunctionId id, Poly f, Poly g) {
    const Function *function = &FUNCTIONS[id];
    Ring *ring = f.ring;
    check_context("%s, algorithm %u, threads %u, modulo %s = %Zd\nf = %s\ng = %s", function->name,
                  ring->algorithm, ring->threads, ring->name, ring->n, poly_text(f), poly_text(g));
    if (function->inputs == ONE_ELEMENT)
        f = poly_resize(f, 1);
    Arguments arguments = {.f = f.len > 0 ? poly_to_words(f) : NULL,
                           .g = g.len > 0 ? poly_to_words(g) : NULL,
                           .f_len = f.len,
                           .g_len = g.len,
                           .ring = ring->handle,
                           .n = ring->n_words,
                           .n_limbs = ring->limbs};
    for (size_t i = 0; function->outputs[i]; i++) {
        size_t size = output_size(function->outputs[i], ring);
        arguments.out[i] = memset(scratch(size, 1), JUNK, size);
    }
    return arguments;
}

static artres_status invoke(const Function *function, const Ring *ring,
                            const Arguments *arguments) {
    void *before[MAX_OUTPUTS] = {0};
    size_t sizes[MAX_OUTPUTS] = {0};
    for (size_t i = 0; function->outputs[i]; i++) {
        sizes[i] = output_size(function->outputs[i], ring);
        if (arguments->out[i])
            before[i] = memcpy(scratch(sizes[i], 1), arguments->out[i], sizes[i]);
    }
    artres_status status = function->invoke(arguments);
    CHECK(status != ARTRES_INTERNAL_ERROR);
    for (size_t i = 0; status != ARTRES_OK && i < MAX_OUTPUTS; i++)
        CHECK(!before[i] || memcmp(before[i], arguments->out[i], sizes[i]) == 0);
    return status;
}

static Poly read_poly(Ring *ring, artres_poly returned) {
    Poly f = poly_from_words(ring, returned.coeffs, returned.len);
    CHECK(poly_equal(f, poly_normalise(poly_resize(f, f.len))));
    return f;
}

static void take_poly(Answer *answer, Ring *ring, artres_poly *poly) {
    answer->list.polys[answer->list.len++] = read_poly(ring, *poly);
    artres_poly_free(poly);
    CHECK(poly->coeffs == NULL && poly->len == 0);
}

static void take_list(Answer *answer, Ring *ring, artres_poly_list *list) {
    answer->list = (PolyList){list->len, scratch(list->len, sizeof(Poly))};
    for (size_t i = 0; i < list->len; i++)
        answer->list.polys[i] = read_poly(ring, list->polys[i]);
    artres_poly_list_free(list);
    CHECK(list->polys == NULL && list->len == 0);
}

static void take_integer(Answer *answer, artres_int *z) {
    mpz_import(answer->number, z->len, -1, sizeof(uint64_t), 0, 0, z->limbs);
    CHECK(z->sign == mpz_sgn(answer->number));
    CHECK(z->len == 0 || z->limbs[z->len - 1] != 0);
    artres_int_free(z);
    CHECK(z->limbs == NULL && z->len == 0 && z->sign == 0);
}

static void take_output(Answer *answer, Ring *ring, char kind, void *output) {
    switch (kind) {
    case 'e':
        answer->number = poly_from_words(ring, output, 1).c;
        CHECK(mpz_cmp(answer->number, ring->n) < 0);
        break;
    case 'p':
        take_poly(answer, ring, output);
        break;
    case 'l':
        take_list(answer, ring, output);
        break;
    case 'i':
        take_integer(answer, output);
        break;
    case 'w':
        mpz_set_ui(answer->number, *(uint64_t *)output);
        break;
    default:
        mpz_mul_2exp(answer->number, answer->number, 1);
        mpz_add_ui(answer->number, answer->number, (unsigned long)*(int32_t *)output);
    }
}

Answer call_with(FunctionId id, Ring *ring, const Arguments *arguments) {
    const Function *function = &FUNCTIONS[id];
    unsigned long reports = ring->reports;
    Answer answer = {
        invoke(function, ring, arguments), integer(0), {0, scratch(MAX_OUTPUTS, sizeof(Poly))}};
    /* Memory can be refused before the computation starts. */
    CHECK(ring->reports == reports + (function->form == BY_HANDLE) ||
          (ring->reports == reports && answer.status == ARTRES_OUT_OF_MEMORY));
    if (function->form == BY_HANDLE && answer.status == ARTRES_OK)
        CHECK(ring->report.splits == 0 || ring->report.factors_len > 0);
    for (size_t i = 0; answer.status == ARTRES_OK && function->outputs[i]; i++)
        take_output(&answer, ring, function->outputs[i], arguments->out[i]);
    return answer;
}

artres_status refusal(FunctionId id, Ring *ring, const Arguments *arguments) {
    unsigned long reports = ring->reports;
    artres_status status = invoke(&FUNCTIONS[id], ring, arguments);
    CHECK(ring->reports == reports);
    return status;
}

Answer call(FunctionId id, Poly f, Poly g) {
    Arguments arguments = prepare(id, f, g);
    return call_with(id, f.ring, &arguments);
}

Answer call_ok(FunctionId id, Poly f, Poly g) {
    Answer answer = call(id, f, g);
    CHECK(answer.status == ARTRES_OK);
    return answer;
}

bool gives(FunctionId id, Poly f, Poly g, mpz_srcptr number) {
    return mpz_cmp(call_ok(id, f, g).number, number) == 0;
}

bool answers_equal(Answer a, Answer b) {
    return a.status == b.status && mpz_cmp(a.number, b.number) == 0 && lists_equal(a.list, b.list);
}
