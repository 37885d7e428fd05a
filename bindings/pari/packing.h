/* Writes PARI's objects over a finite ring to arrays of words. */
#ifndef PACKING_H
#define PACKING_H

#include "layout.h"

#pragma GCC visibility push(hidden)

/* Sets the words of a surveyed ring. Without `with_polmods` it is the ring below the polmods. */
void pack_ring(layout *l, int with_polmods);

/* Makes the handle of a packed ring, without calling PARI. On failure too, *ring is one to free, or NULL. */
artres_status new_ring(artres_ring **ring, const layout *l, const artres_options *options);

/* Writes a surveyed object over zeros. */
void pack(layout *l, uint64_t *words, GEN x);

static inline int is_zero(const uint64_t *words, size_t count) {
    while (count > 0 && words[count - 1] == 0)
        count--;
    return count == 0;
}

#pragma GCC visibility pop

#endif
