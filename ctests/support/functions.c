#include "functions.h"

#define OUT_1 a->out[0]
#define OUT_2 a->out[0], a->out[1]
#define OUT_3 a->out[0], a->out[1], a->out[2]
#define OUT_4 OUT_3, a->out[3]

#define IN_ONE_ELEMENT a->f
#define IN_ONE_POLY a->f, a->f_len
#define IN_TWO_POLYS a->f, a->f_len, a->g, a->g_len
#define IN_ONE_PAIR &(artres_pair){IN_TWO_POLYS}, 1

#define RING_BY_HANDLE a->ring
#define RING_BY_WORD a->n[0]
#define RING_BY_LIMBS a->n, a->n_limbs

#define DEFINE(id, name, outputs, inputs, form, count)                                             \
    static artres_status invoke_##name(const Arguments *a) {                                       \
        return artres_##name(OUT_##count, IN_##inputs, RING_##form);                               \
    }
EACH_FUNCTION(DEFINE)

#define DESCRIBE(id, name, outputs, inputs, form, count)                                           \
    {"artres_" #name, outputs, inputs, form, invoke_##name},
const Function FUNCTIONS[FUNCTION_COUNT] = {EACH_FUNCTION(DESCRIBE)};
