/* Prints a modulus, a resultant and its two polynomials, in the form of FLINT's that the argument
 * names. With `read`, it reads a polynomial and prints it again. */
#include <stdio.h>
#include <string.h>

#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_poly.h>

static void print(const char *form, const fmpz_poly_t f, const fmpz_t n) {
    const int is_pretty = strstr(form, "pretty") != NULL;
    if (strstr(form, "nmod")) {
        nmod_poly_t image;
        nmod_poly_init(image, fmpz_get_ui(n));
        fmpz_poly_get_nmod_poly(image, f);
        is_pretty ? nmod_poly_print_pretty(image, "z") : nmod_poly_print(image);
    } else if (strstr(form, "fmpz_mod")) {
        fmpz_mod_ctx_t ctx;
        fmpz_mod_poly_t image;
        fmpz_mod_ctx_init(ctx, n);
        fmpz_mod_poly_init(image, ctx);
        fmpz_mod_poly_set_fmpz_poly(image, f, ctx);
        is_pretty ? fmpz_mod_poly_print_pretty(image, "z", ctx) : fmpz_mod_poly_print(image, ctx);
    } else {
        is_pretty ? fmpz_poly_print_pretty(f, "z") : fmpz_poly_print(f);
    }
    printf("\n");
}

int main(int count, char **arguments) {
    fmpz_poly_t f, g;
    fmpz_t n, res;
    if (count != 2)
        return 2;
    fmpz_poly_init(f);
    fmpz_poly_init(g);
    if (strcmp(arguments[1], "read") == 0) {
        nmod_poly_t read;
        nmod_poly_init(read, 12);
        if (nmod_poly_read(read) <= 0)
            return 1;
        fmpz_poly_set_nmod_poly_unsigned(f, read);
        return fmpz_poly_print_pretty(f, "x") <= 0;
    }
    fmpz_init_set_ui(n, 3);
    fmpz_init(res);
    fmpz_pow_ui(n, n, strstr(arguments[1], "nmod") ? 40 : 90);
    fmpz_poly_set_str(f, "6  -1 1 0 -123456789012345678901234567890 -1 6");
    fmpz_poly_set_str(g, "4  98765432109876543210987654321 -1 0 -1");
    fmpz_poly_resultant(res, f, g);
    fmpz_mod(res, res, n);
    fmpz_print(n);
    printf("\n");
    fmpz_print(res);
    printf("\n");
    print(arguments[1], f, n);
    print(arguments[1], g, n);
    return 0;
}
