/* Assertions that name the input on which they failed. */
#ifndef CHECK_H
#define CHECK_H

#include <stdbool.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Ends the program with status 1 unless the condition holds. */
#define CHECK(condition) check_at((condition), #condition, __FILE__, __LINE__)

void check_at(bool holds, const char *condition, const char *file, int line);

/* Sets what a failure prints after its condition. The format is gmp_printf's. */
void check_context(const char *format, ...);

/* Prints the number of checks, and returns the exit status: a failure if there were none. */
int check_summary(void);

#endif
