/* Memory that lasts for one test case, so that polynomials and integers can be used as values. */
#ifndef SCRATCH_H
#define SCRATCH_H

#include <stddef.h>

#include <gmp.h>

/* `count` zeroed items of `size` bytes. */
void *scratch(size_t count, size_t size);

/* `count` integers in a row, all 0. */
mpz_ptr integers(size_t count);

mpz_ptr integer(long value);

/* Frees everything that the functions above have returned. */
void scratch_release(void);

#endif
