/* artres on PARI's objects. Link with -lartres_pari -lpari.
 * SPDX-License-Identifier: LGPL-3.0-or-later
 *
 * The ring is that of the coefficients: t_INTMOD, t_PADIC or t_FFELT, and t_POLMOD over those. t_INT
 * and t_FRAC are mapped into it. Each function leaves only its result on the stack, suitable for
 * gerepileupto, and fails by pari_err. docs/pari.md is the manual.
 */

#ifndef ARTRES_PARI_H
#define ARTRES_PARI_H

#include <pari/pari.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The resultant with respect to variable number v, or to the main variable if v is -1. f and g may
 * have other variables. */
GEN artres_pari_resultant(GEN f, GEN g, long v);

/* The discriminant. Here and below, polynomials have one variable. */
GEN artres_pari_discriminant(GEN f);

/* The canonical generator of the constants in the ideal (f, g). */
GEN artres_pari_reduced_resultant(GEN f, GEN g);

/* [u, v, r], where u f + v g = r is the reduced resultant. */
GEN artres_pari_bezout(GEN f, GEN g);

/* The canonical generator of the ideal (f, g). If there is none, the error is e_DOMAIN. */
GEN artres_pari_gcd(GEN f, GEN g);

/* The gcd over the p-adic integers or an extension of them, to the precision that is known. */
GEN artres_pari_padic_gcd(GEN f, GEN g);

/* The norm of the ideal (a, alpha), for a t_INT a and an alpha that is integral at the primes of a.
 * nf is a number field, or a monic squarefree ZX. */
GEN artres_pari_ideal_norm(GEN nf, GEN a, GEN alpha);

/* The least positive integer in that ideal, and 0 if there is none. */
GEN artres_pari_ideal_minimum(GEN nf, GEN a, GEN alpha);

#ifdef __cplusplus
}
#endif

#endif
