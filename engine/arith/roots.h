/* Roots of polynomials over Z_p and over Q. */
#pragma once

#include "engine/internal.h"

/* The distinct roots of f ≠ 0 in Z_p, ascending, as ulong. When p − 1 is a small number times a
 * power of two, they are found several times faster. */
GArray *lac_roots_mod (const nmod_poly_t f);

/* The distinct rational roots of f ≠ 0, ascending, as fmpq. They are lifted from the roots modulo a
 * 62-bit prime that depends on f, so nothing is factored. One could be missed only if another root
 * met it modulo that prime. */
GArray *lac_rational_roots (const fmpz_poly_t f);

/* Only those that are not repeated, which is quicker when many roots are. */
GArray *lac_simple_rational_roots (const fmpz_poly_t f);

/* A 62-bit prime that does not divide f's leading coefficient. It depends on every coefficient, so
 * that no ordinary input is unlucky at it. */
ulong lac_choose_prime_for (const fmpz_poly_t f);
