/* The functions that take a modulus in place of a handle. */
#include <string.h>

#include "support/check.h"
#include "support/draw.h"
#include "support/scratch.h"
#include "support/sylvester.h"
#include "support/verify.h"

/* High zero limbs in the modulus do not widen the elements. */
static bool gives_with_padded_modulus(FunctionId id, Poly f, Poly g, mpz_srcptr number) {
    Arguments arguments = prepare(id, f, g);
    uint64_t *n = scratch(arguments.n_limbs + 2, sizeof(uint64_t));
    arguments.n = memcpy(n, arguments.n, arguments.n_limbs * sizeof(uint64_t));
    arguments.n_limbs += 2;
    Answer answer = call_with(id, f.ring, &arguments);
    return answer.status == ARTRES_OK && mpz_cmp(answer.number, number) == 0;
}

static void check_pair(Poly f, Poly g) {
    mpz_ptr res = sylvester_resultant(f, g), disc = sylvester_discriminant(f);
    mpz_ptr reduced = lattice_constants(lattice_of(f, g));
    if (f.ring->limbs == 1) {
        CHECK(gives(NMOD_RESULTANT, f, g, res));
        CHECK(gives(NMOD_REDUCED_RESULTANT, f, g, reduced));
        CHECK(gives(NMOD_DISCRIMINANT, f, g, disc));
        verify_bezout(NMOD_BEZOUT, f, g, reduced);
    }
    CHECK(gives(MPN_RESULTANT, f, g, res));
    CHECK(gives(MPN_REDUCED_RESULTANT, f, g, reduced));
    CHECK(gives(MPN_DISCRIMINANT, f, g, disc));
    verify_bezout(MPN_BEZOUT, f, g, reduced);

    CHECK(gives_with_padded_modulus(MPN_RESULTANT, f, g, res));
    CHECK(gives_with_padded_modulus(MPN_REDUCED_RESULTANT, f, g, reduced));
    CHECK(gives_with_padded_modulus(MPN_DISCRIMINANT, f, g, disc));
    CHECK(gives_with_padded_modulus(MPN_BEZOUT, f, g, reduced));
}

int main(void) {
    for (const char *const *name = MODULI; *name; name++) {
        Ring *ring = ring_new(*name);
        for (size_t round = 0; round < 28; round++) {
            Pair pair = draw_pair(ring, 1 + round % 7);
            check_pair(pair.f, pair.g);
            scratch_release();
        }
        ring_free(ring);
    }
    return check_summary();
}
