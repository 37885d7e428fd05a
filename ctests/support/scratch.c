#include "scratch.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct Block {
    struct Block *next;
    size_t integers;
    max_align_t data[];
} Block;

static Block *newest;

void *scratch(size_t count, size_t size) {
    Block *block = calloc(1, sizeof(Block) + count * size);
    if (!block) {
        perror("scratch");
        exit(EXIT_FAILURE);
    }
    block->next = newest;
    newest = block;
    return block->data;
}

mpz_ptr integers(size_t count) {
    mpz_ptr z = scratch(count, sizeof(mpz_t));
    newest->integers = count;
    for (size_t i = 0; i < count; i++)
        mpz_init(z + i);
    return z;
}

mpz_ptr integer(long value) {
    mpz_ptr z = integers(1);
    mpz_set_si(z, value);
    return z;
}

void scratch_release(void) {
    while (newest) {
        Block *block = newest;
        newest = block->next;
        for (size_t i = 0; i < block->integers; i++)
            mpz_clear((mpz_ptr)block->data + i);
        free(block);
    }
}
