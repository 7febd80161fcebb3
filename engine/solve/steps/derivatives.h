/* All the derivatives of a non-zero polynomial h over Z_p of degree below p. Each is named by its
 * own degree j, so that its roots are the γ at which h(x + γ) has no term in x^(deg h − j). */
#pragma once

#include "engine/arith/field.h"

typedef struct
{
  LacField field;
  slong degree;
  ulong *weighted;           /* h_k·k!, plain */
  ulong *inverse_factorials; /* in Montgomery form */
} LacDerivatives;

void lac_derivatives_init (LacDerivatives *derivatives, const nmod_poly_t h);
void lac_derivatives_clear (LacDerivatives *derivatives);

void lac_derivatives_get (nmod_poly_t derivative, const LacDerivatives *derivatives, slong j);

/* How many of the top `count` coefficients of h(x + γ) are not zero. */
slong lac_derivatives_count_top_terms (const LacDerivatives *derivatives, ulong gamma, slong count);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacDerivatives, lac_derivatives_clear)
