/* Roots of polynomials over Z_p and over Q. */
#pragma once

#include "engine/internal.h"

/* The distinct roots of f ≠ 0 in Z_p, ascending, as ulong. When p − 1 is a small number times a
 * power of two, they are found several times faster. */
GArray *lac_roots_mod (const nmod_poly_t f);

/* The distinct rational roots of f ≠ 0, ascending, as fmpq. */
GArray *lac_rational_roots (const fmpz_poly_t f);
