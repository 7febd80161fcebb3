/* The group of powers at the top of a polynomial over Q, as peel.h finds it over Z_p. */
#pragma once

#include "engine/form/form.h"

typedef struct
{
  slong top; /* the highest exponent */
  slong order;
} LacGroupShape;

/* The shape of the group that a large prime shows, with one spare value; or, for a `guess`, with
 * none but with short fractions for its shifts. Its order is 0 if there is no such group. */
LacGroupShape lac_find_group_shape (const fmpq_poly_t f, gboolean guess);

/* The powers of that shape whose sum has the same 2·order coefficients as f from x^top down. NULL
 * if there are none with rational shifts. Of the order 1 there always is one. */
LacForm *lac_find_exact_group (const fmpq_poly_t f, LacGroupShape shape);
