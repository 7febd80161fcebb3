#include "engine/solve/steps/derivatives.h"

void
lac_derivatives_init (LacDerivatives *derivatives, const nmod_poly_t h)
{
  LacField field = lac_field (nmod_poly_modulus (h));
  slong degree = nmod_poly_degree (h);
  ulong *weighted = g_new (ulong, degree + 1);
  ulong *inverses = g_new (ulong, degree + 1);
  ulong factorial = field.one;
  ulong k = 0; /* the loop's index, in Montgomery form */

  weighted[0] = h->coeffs[0];
  for (slong i = 1; i <= degree; i++)
    {
      k = lac_field_add (field, k, field.one);
      factorial = lac_field_mul (field, factorial, k);
      weighted[i] = lac_field_mul (field, h->coeffs[i], factorial);
    }
  inverses[degree] = lac_field_inv (field, factorial);
  for (slong i = degree; i > 0; i--)
    {
      inverses[i - 1] = lac_field_mul (field, inverses[i], k);
      k = lac_field_sub (field, k, field.one);
    }
  *derivatives = (LacDerivatives) { field, degree, weighted, inverses };
}

void
lac_derivatives_clear (LacDerivatives *derivatives)
{
  g_free (derivatives->weighted);
  g_free (derivatives->inverse_factorials);
}

void
lac_derivatives_get (nmod_poly_t derivative, const LacDerivatives *derivatives, slong j)
{
  const ulong *top = derivatives->weighted + derivatives->degree - j;

  nmod_poly_fit_length (derivative, j + 1);
  for (slong i = 0; i <= j; i++)
    derivative->coeffs[i] =
        lac_field_mul (derivatives->field, top[i], derivatives->inverse_factorials[i]);
  _nmod_poly_set_length (derivative, j + 1);
}

slong
lac_derivatives_count_top_terms (const LacDerivatives *derivatives, ulong gamma, slong count)
{
  LacField field = derivatives->field;
  g_autofree ulong *series = g_new (ulong, count); /* of exp(γ) */
  slong terms = 0;

  lac_field_progression (field, series, lac_field_from_plain (field, gamma), count);
  for (slong i = 0; i < count; i++)
    series[i] = lac_field_mul (field, series[i], derivatives->inverse_factorials[i]);
  for (slong j = 0; j < count; j++)
    terms +=
        lac_field_dot (field, derivatives->weighted + derivatives->degree - j, series, j + 1) != 0;
  return terms;
}
