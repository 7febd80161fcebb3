#include "engine/analyse/power-sum.h"

LacPowerSum *
lac_power_sum_new (slong length)
{
  LacPowerSum *sum = g_rc_box_new (LacPowerSum);

  *sum = (LacPowerSum) { length, _fmpz_vec_init (length), _fmpz_vec_init (length) };
  return sum;
}

LacPowerSum *
lac_power_sum_ref (LacPowerSum *sum)
{
  return g_rc_box_acquire (sum);
}

static void
clear_sum (gpointer data)
{
  LacPowerSum *sum = data;

  _fmpz_vec_clear (sum->exponents, sum->length);
  _fmpz_vec_clear (sum->coefficients, sum->length);
}

void
lac_power_sum_unref (LacPowerSum *sum)
{
  g_rc_box_release_full (sum, clear_sum);
}

LacPowerSum *
lac_power_sum_new_from_polynomial (const fmpz_poly_t f)
{
  slong length = 0;
  LacPowerSum *sum;

  for (slong k = 0; k < f->length; k++)
    length += !fmpz_is_zero (f->coeffs + k);
  sum = lac_power_sum_new (length);
  for (slong k = 0, i = 0; k < f->length; k++)
    if (!fmpz_is_zero (f->coeffs + k))
      {
        fmpz_set_si (sum->exponents + i, k);
        fmpz_set (sum->coefficients + i++, f->coeffs + k);
      }
  return sum;
}

void
lac_power_sum_get_polynomial (fmpz_poly_t f, const LacPowerSum *sum, slong start, slong end)
{
  g_auto (fmpz_t) exponent = LAC_FMPZ_INIT;

  fmpz_poly_zero (f);
  for (slong i = end - 1; i >= start; i--)
    {
      fmpz_sub (exponent, sum->exponents + i, sum->exponents + start);
      fmpz_poly_set_coeff_fmpz (f, fmpz_get_si (exponent), sum->coefficients + i);
    }
}

void
lac_power_sum_evaluate (arb_t value, const LacPowerSum *sum, const arb_t z, slong precision)
{
  g_auto (fmpz_t) step = LAC_FMPZ_INIT;
  g_auto (arb_t) power = LAC_ARB_INIT;

  arb_set_fmpz (value, sum->coefficients + sum->length - 1);
  for (slong i = sum->length - 2; i >= 0; i--)
    {
      fmpz_sub (step, sum->exponents + i + 1, sum->exponents + i);
      if (sum->decaying)
        {
          arb_mul_fmpz (power, z, step, precision);
          arb_neg (power, power);
          arb_exp (power, power, precision);
        }
      else
        arb_pow_fmpz (power, z, step, precision);
      arb_mul (value, value, power, precision);
      arb_add_fmpz (value, value, sum->coefficients + i, precision);
    }
}

int
lac_power_sum_evaluate_at (arb_t value, const LacPowerSum *sum, const arf_t z, slong bits)
{
  g_auto (arb_t) point = LAC_ARB_INIT;

  arb_set_arf (point, z);
  for (slong precision = arf_bits (z) + bits + 40;; precision *= 2)
    {
      lac_power_sum_evaluate (value, sum, point, precision);
      if (arb_is_zero (value) || arb_rel_accuracy_bits (value) > bits)
        return arf_sgn (arb_midref (value));
    }
}

int
lac_power_sum_get_sign (const LacPowerSum *sum, const arf_t z)
{
  g_auto (arb_t) value = LAC_ARB_INIT;

  return lac_power_sum_evaluate_at (value, sum, z, 2);
}

/* The k-th derivative of Σ c_i·exp(−e_i·z) at 0 is Σ c_i·(−e_i)^k. */
slong
lac_power_sum_get_order_at_one (const LacPowerSum *sum, int *sign)
{
  g_autoptr (LacPowerSum) derivative = lac_power_sum_new (sum->length);
  g_auto (fmpz_t) total = LAC_FMPZ_INIT;
  fmpz *terms = derivative->coefficients;

  _fmpz_vec_set (terms, sum->coefficients, sum->length);
  for (slong order = 0;; order++)
    {
      _fmpz_vec_sum (total, terms, sum->length);
      *sign = order % 2 == 0 ? fmpz_sgn (total) : -fmpz_sgn (total);
      if (*sign != 0)
        return order;
      for (slong i = 0; i < sum->length; i++)
        fmpz_mul (terms + i, terms + i, sum->exponents + i);
    }
}

/* For b = m/n > 1, the terms below each exponent must add up to a whole multiple of its power, so
 * m^gap divides a number no larger than the coefficients together. Below 1, start at the top. */
gboolean
lac_power_sum_has_root (const LacPowerSum *sum, const fmpq_t b)
{
  gboolean upwards = fmpz_cmp (fmpq_numref (b), fmpq_denref (b)) > 0;
  const fmpz *larger = upwards ? fmpq_numref (b) : fmpq_denref (b);
  const fmpz *smaller = upwards ? fmpq_denref (b) : fmpq_numref (b);
  g_auto (fmpz_t) carry = LAC_FMPZ_INIT;
  g_auto (fmpz_t) gap = LAC_FMPZ_INIT;
  g_auto (fmpz_t) power = LAC_FMPZ_INIT;

  for (slong k = 0; k < sum->length; k++)
    {
      slong i = upwards ? k : sum->length - 1 - k;

      if (!fmpz_is_zero (carry))
        {
          fmpz_sub (gap, sum->exponents + i + !upwards, sum->exponents + i - upwards);
          if (fmpz_cmp_ui (gap, fmpz_bits (carry) / (fmpz_bits (larger) - 1)) > 0)
            return FALSE;
          fmpz_pow_ui (power, larger, fmpz_get_ui (gap));
          if (!fmpz_divisible (carry, power))
            return FALSE;
          fmpz_divexact (carry, carry, power);
          fmpz_pow_ui (power, smaller, fmpz_get_ui (gap));
          fmpz_mul (carry, carry, power);
        }
      fmpz_add (carry, carry, sum->coefficients + i);
    }
  return fmpz_is_zero (carry);
}
