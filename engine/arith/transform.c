#include "engine/arith/transform.h"

#include "engine/arith/multiply.h"

/* chirp[k] = ratio^(k(k − 1)/2), in Montgomery form. */
static void
fill_chirp (LacField field, ulong *chirp, ulong ratio, slong count)
{
  ulong value = field.one;
  ulong step = field.one;

  for (slong k = 0; k < count; k++)
    {
      chirp[k] = value;
      value = lac_field_mul (field, value, step);
      step = lac_field_mul (field, step, ratio);
    }
}

/* With T(k) = k(k − 1)/2, jk = T(j + k) − T(j) − T(k) turns the sum over j into a correlation with
 * the chirp. The chirp repeats after `order` steps, up to the sign of root^T(order), so the
 * correlation wraps around. */
void
lac_transform (ulong *values, const ulong *f, slong length, ulong root, slong order, ulong p)
{
  LacField field = lac_field (p);
  ulong ratio = lac_field_from_plain (field, root);
  g_autofree ulong *memory = NULL;
  ulong *chirp, *inverse_chirp, *reversed, *product;
  LacMultiplier multiplier;

  if (length <= 0)
    {
      _nmod_vec_zero (values, order);
      return;
    }
  memory = g_new0 (ulong, 3 * order + 2 * length);
  chirp = memory;
  inverse_chirp = chirp + order;
  reversed = inverse_chirp + order;
  product = reversed + length;

  fill_chirp (field, chirp, ratio, order);
  fill_chirp (field, inverse_chirp, lac_field_inv (field, ratio), order);
  for (slong k = 0; k < order; k++)
    chirp[k] = lac_field_to_plain (field, chirp[k]);
  for (slong j = 0; j < length; j++)
    reversed[length - 1 - j] = lac_field_mul (field, f[j], inverse_chirp[j]);

  lac_multiplier_init (&multiplier, p, order + length);
  lac_add_product (&multiplier, product, 0, order + length - 1, chirp, order, reversed, length);
  lac_multiplier_clear (&multiplier);

  for (slong k = 0; k < order; k++)
    {
      slong place = length - 1 + k;
      ulong wrapped = place >= order ? product[place - order] : 0;
      ulong sum = order % 2 == 0 ? lac_field_sub (field, product[place], wrapped)
                                 : lac_field_add (field, product[place], wrapped);

      values[k] = lac_field_mul (field, sum, inverse_chirp[k]);
    }
}

static ulong
generator (ulong p)
{
  return p == 2 ? 1 : n_primitive_root_prime (p);
}

void
lac_values_on_field (ulong *values, const ulong *f, slong length, ulong p)
{
  LacField field = lac_field (p);
  slong order = (slong) p - 1;
  ulong g = generator (p);
  ulong step = lac_field_from_plain (field, g);
  g_autofree ulong *cycle = g_new (ulong, order);
  ulong top = length > order ? f[order] : 0; /* x^(p − 1) is 1 on the cycle */
  ulong point = 1;

  lac_transform (cycle, f, MIN (length, order), g, order, p);
  values[0] = length > 0 ? f[0] : 0;
  for (slong k = 0; k < order; k++, point = lac_field_mul (field, point, step))
    values[point] = lac_field_add (field, cycle[k], top);
}

/* The coefficient of x^k is −Σ (f(θ) − f(0))·θ^−k over θ ≠ 0, for 0 < k < p. */
void
lac_interpolate_on_field (nmod_poly_t f, const ulong *values)
{
  ulong p = nmod_poly_modulus (f);
  LacField field = lac_field (p);
  slong order = (slong) p - 1;
  ulong g = generator (p);
  ulong step = lac_field_from_plain (field, g);
  g_autofree ulong *cycle = g_new (ulong, order);
  ulong point = 1;

  for (slong k = 0; k < order; k++, point = lac_field_mul (field, point, step))
    cycle[k] = lac_field_sub (field, values[0], values[point]);
  nmod_poly_fit_length (f, order + 1);
  lac_transform (f->coeffs, cycle, order, n_invmod (g, p), order, p);
  f->coeffs[order] = f->coeffs[0];
  f->coeffs[0] = values[0];
  _nmod_poly_set_length (f, order + 1);
  _nmod_poly_normalise (f);
}
