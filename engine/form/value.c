/* This is FLINT's arithmetic on purpose: the final check must not repeat a fault in the box's. */
#include "engine/form/value.h"

#include "engine/arith/field.h"
#include "engine/arith/reconstruct.h"

static gboolean
add_part (ulong *values, const LacPart *part, slong n, const ulong *points, slong count, nmod_t mod)
{
  g_autofree ulong *bases = g_new (ulong, count * n);
  g_autofree ulong *exponents = g_new (ulong, n);

  for (slong v = 0; v < n; v++)
    {
      ulong shift, scale;

      if (!lac_rational_mod (&shift, part->shifts + v, mod.n)
          || !lac_rational_mod (&scale, part->scales + v, mod.n))
        return FALSE;
      for (slong k = 0; k < count; k++)
        bases[k * n + v] = nmod_mul (scale, nmod_sub (points[k * n + v], shift, mod), mod);
    }
  for (slong i = 0; i < part->length; i++)
    {
      ulong coefficient;

      if (!lac_rational_mod (&coefficient, part->coefficients + i, mod.n))
        return FALSE;
      for (slong v = 0; v < n; v++)
        exponents[v] = lac_exponent_mod (part->exponents + i * n + v, mod.n);
      for (slong k = 0; k < count; k++)
        {
          ulong term = coefficient;

          for (slong v = 0; v < n; v++)
            term = nmod_mul (term, nmod_pow_ui (bases[k * n + v], exponents[v], mod), mod);
          values[k] = nmod_add (values[k], term, mod);
        }
    }
  return TRUE;
}

gboolean
lac_form_evaluate (ulong *values, const LacForm *form, const ulong *points, slong count, ulong p)
{
  ulong constant;
  nmod_t mod;

  if (!lac_rational_mod (&constant, form->constant, p))
    return FALSE;
  nmod_init (&mod, p);
  for (slong k = 0; k < count; k++)
    values[k] = constant;
  for (slong k = 0; k < form->n_parts; k++)
    if (!add_part (values, form->parts + k, form->n_variables, points, count, mod))
      return FALSE;
  return TRUE;
}
