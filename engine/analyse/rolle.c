/* The roots of a decaying sum. Its derivative is a power times such a sum with one term fewer, and
 * between the roots of that the sum is monotonic. */
#include "engine/analyse/bracket.h"

static LacPowerSum *
differentiate (const LacPowerSum *sum)
{
  LacPowerSum *derivative = lac_power_sum_new (sum->length - 1);

  derivative->decaying = TRUE;
  for (slong i = 1; i < sum->length; i++)
    {
      fmpz_sub (derivative->exponents + i - 1, sum->exponents + i, sum->exponents + 1);
      fmpz_mul (derivative->coefficients + i - 1, sum->coefficients + i, sum->exponents + i);
    }
  return derivative;
}

static slong
count_sign_changes (const LacPowerSum *sum)
{
  slong changes = 0;

  for (slong i = 1; i < sum->length; i++)
    changes += fmpz_sgn (sum->coefficients + i) != fmpz_sgn (sum->coefficients + i - 1);
  return changes;
}

/* The one sign that the sum has all over the interval, or 0 if none can be shown. */
static int
find_sign_over (const LacPowerSum *sum, LacBracket *turn, slong max_bits, GCancellable *cancellable)
{
  g_auto (arb_t) z = LAC_ARB_INIT;
  g_auto (arb_t) value = LAC_ARB_INIT;
  slong precision;

  do
    {
      precision = lac_bracket_get_ball (z, turn);
      lac_power_sum_evaluate (value, sum, z, precision);
      if (!arb_contains_zero (value))
        return arf_sgn (arb_midref (value));
    }
  while (precision < max_bits && !g_cancellable_is_cancelled (cancellable)
         && lac_bracket_narrow (turn));
  return 0;
}

/* Walks from `from`, in ever longer strides, to a point where the sum has this sign. */
static void
walk_to_sign (arf_t point, const LacPowerSum *sum, const arf_t from, slong direction, int sign)
{
  arf_set (point, from);
  for (slong stride = direction; lac_power_sum_get_sign (sum, point) != sign; stride *= 2)
    arf_set_si_2exp_si (point, 1, arf_abs_bound_lt_2exp_si (from) - 1 + stride);
}

/* The sum changes sign once between two ends, of which NULL is 0 or infinity. */
static LacBracket *
bracket_root (LacPowerSum *sum, const arf_struct *left, const arf_struct *right, int left_sign)
{
  g_auto (arf_t) one = LAC_ARF_INIT;
  g_auto (arf_t) low = LAC_ARF_INIT;
  g_auto (arf_t) high = LAC_ARF_INIT;

  arf_one (one);
  walk_to_sign (low, sum, left != NULL ? left : right != NULL ? right : one, -1, left_sign);
  walk_to_sign (high, sum, right != NULL ? right : low, 1, -left_sign);
  return lac_bracket_new (sum, low, high, left_sign);
}

GPtrArray *
lac_isolate_by_rolle (LacPowerSum *sum, slong max_bits, GCancellable *cancellable)
{
  GPtrArray *roots = g_ptr_array_new_with_free_func ((GDestroyNotify) lac_bracket_free);
  g_autoptr (GPtrArray) turns = NULL;
  const arf_struct *left = NULL;
  int left_sign;

  /* By Descartes' rule, one change of sign allows one root at most, and that a simple one. */
  if (count_sign_changes (sum) > 1)
    {
      g_autoptr (LacPowerSum) derivative = differentiate (sum);

      turns = lac_isolate_by_rolle (derivative, max_bits, cancellable);
    }
  lac_power_sum_get_order_at_one (sum, &left_sign);
  for (guint i = 0; turns != NULL && i < turns->len; i++)
    {
      LacBracket *turn = turns->pdata[i];
      int sign = find_sign_over (sum, turn, max_bits, cancellable);

      if (g_cancellable_is_cancelled (cancellable))
        break;
      if (left_sign != (sign != 0 ? sign : lac_power_sum_get_sign (sum, turn->low)))
        g_ptr_array_add (roots, bracket_root (sum, left, turn->low, left_sign));
      if (sign == 0)
        g_ptr_array_add (roots, lac_bracket_new (sum, turn->low, turn->high, 0));
      left = turn->high;
      left_sign = sign != 0 ? sign : lac_power_sum_get_sign (sum, left);
    }
  if (left_sign != fmpz_sgn (sum->coefficients) && !g_cancellable_is_cancelled (cancellable))
    g_ptr_array_add (roots, bracket_root (sum, left, NULL, left_sign));
  return roots;
}
