#include "engine/solve/shifts/leading-power.h"

#include "engine/arith/roots.h"

#include <flint/fmpz_poly_mat.h>

/* The bits of a coefficient, times the order. The order 1 is always tried. */
#define MAX_WORK 2048

/* With c the leading coefficient, f − c(x − a)^d has f_(d−k) − c·C(d, k)·(−a)^k at x^(d−k). Times
 * (k − 1)!·(d − k)!, that is the v_(k−1) of peel.h for E = d − 1. This is it as a polynomial in a,
 * less the factor (d − last)! that the values up to k = last share. */
static void
get_value (fmpz_poly_t value, const fmpq_poly_t f, slong k, slong last)
{
  slong d = fmpq_poly_degree (f);
  g_auto (fmpz_t) number = LAC_FMPZ_INIT;

  fmpz_bin_uiui (number, d, k);
  fmpz_mul (number, number, f->coeffs + d);
  fmpz_mul_si (number, number, k % 2 == 0 ? -1 : 1);
  fmpz_poly_set_coeff_fmpz (value, k, number);
  fmpz_poly_set_coeff_fmpz (value, 0, f->coeffs + d - k);
  fmpz_fac_ui (number, k - 1);
  for (slong factor = d - last + 1; factor <= d - k; factor++)
    fmpz_mul_si (number, number, factor);
  fmpz_poly_scalar_mul_fmpz (value, value, number);
}

/* The a for which 2·order + 1 values obey a recurrence of that order: their Hankel determinant
 * vanishes. Its leading term comes from the power alone, and is not 0. */
static GArray *
list_shifts (const fmpq_poly_t f, slong order)
{
  g_auto (fmpz_poly_t) determinant;
  fmpz_poly_mat_t hankel;

  fmpz_poly_init (determinant);
  fmpz_poly_mat_init (hankel, order + 1, order + 1);
  for (slong i = 0; i <= order; i++)
    for (slong j = 0; j <= order; j++)
      get_value (fmpz_poly_mat_entry (hankel, i, j), f, i + j + 1, 2 * order + 1);
  fmpz_poly_mat_det (determinant, hankel);
  fmpz_poly_mat_clear (hankel);
  return lac_rational_roots (determinant);
}

static gboolean
has_shift (LacForm *const *powers, guint count, const fmpq_t shift)
{
  for (guint i = 0; i < count; i++)
    if (fmpq_equal (powers[i]->parts->shifts, shift))
      return TRUE;
  return FALSE;
}

GPtrArray *
lac_list_leading_powers (const fmpq_poly_t f, slong max_order)
{
  GPtrArray *powers = g_ptr_array_new_with_free_func ((GDestroyNotify) lac_form_free);
  slong d = fmpq_poly_degree (f);
  slong bits = FLINT_ABS (_fmpz_vec_max_bits (f->coeffs, f->length));
  slong most = MIN (CLAMP (MAX_WORK / bits, 1, max_order), (d - 2) / 2);

  for (slong order = 1; order <= most; order++)
    {
      g_autoptr (GArray) shifts = list_shifts (f, order);

      for (guint i = 0; i < shifts->len; i++)
        {
          const fmpq *shift = &g_array_index (shifts, fmpq, i);
          LacForm *power;

          if (has_shift ((LacForm **) powers->pdata, powers->len, shift))
            continue;
          power = lac_form_new (1);
          fmpq_set (power->parts->shifts, shift);
          fmpz_set_si (power->parts->exponents, d);
          fmpq_poly_get_coeff_fmpq (power->parts->coefficients, f, d);
          g_ptr_array_add (powers, power);
        }
    }
  return powers;
}
