#include "check.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>

static char context[1 << 16];
static unsigned long checks;

void check_at(bool holds, const char *condition, const char *file, int line) {
    checks++;
    if (!holds) {
        fprintf(stderr, "%s:%d: failed: %s\n%s\n", file, line, condition, context);
        exit(EXIT_FAILURE);
    }
}

void check_context(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    gmp_vsnprintf(context, sizeof context, format, arguments);
    va_end(arguments);
}

int check_summary(void) {
    printf("%lu checks held\n", checks);
    return checks > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
