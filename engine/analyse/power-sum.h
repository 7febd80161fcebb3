/* A sum Σ c_i·b^e_i with integer coefficients, as a function of z > 0. The base b is z itself, or
 * for a decaying sum exp(−z). */
#pragma once

#include "engine/analyse/ball.h"

typedef struct
{
  slong length;
  fmpz *exponents;    /* ascending from 0 */
  fmpz *coefficients; /* not zero */
  gboolean decaying;
} LacPowerSum;

LacPowerSum *lac_power_sum_new (slong length);
LacPowerSum *lac_power_sum_ref (LacPowerSum *sum);
void lac_power_sum_unref (LacPowerSum *sum);

/* f(0) must not be zero. */
LacPowerSum *lac_power_sum_new_from_polynomial (const fmpz_poly_t f);
/* The terms from `start` to before `end`, divided by the lowest of their powers. */
void lac_power_sum_get_polynomial (fmpz_poly_t f, const LacPowerSum *sum, slong start, slong end);

static inline const fmpz *
lac_power_sum_get_degree (const LacPowerSum *sum)
{
  return sum->exponents + sum->length - 1;
}

void lac_power_sum_evaluate (arb_t value, const LacPowerSum *sum, const arb_t z, slong precision);

/* The value at a point, to so many bits. Returns its sign. A decaying sum is never zero there, by
 * Lindemann's theorem. */
int lac_power_sum_evaluate_at (arb_t value, const LacPowerSum *sum, const arf_t z, slong bits);
int lac_power_sum_get_sign (const LacPowerSum *sum, const arf_t z);

/* The multiplicity of the root b = 1, and in `sign` the sum's sign just below it. */
slong lac_power_sum_get_order_at_one (const LacPowerSum *sum, int *sign);

/* Whether b, which is positive and not 1, is a root. Quick at any degree. */
gboolean lac_power_sum_has_root (const LacPowerSum *sum, const fmpq_t b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacPowerSum, lac_power_sum_unref)
