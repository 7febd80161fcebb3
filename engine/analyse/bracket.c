#include "engine/analyse/bracket.h"

#define LEAST_GAIN 2

LacBracket *
lac_bracket_new (LacPowerSum *sum, const arf_t low, const arf_t high, int low_sign)
{
  LacBracket *bracket = g_new (LacBracket, 1);

  *bracket =
      (LacBracket) { lac_power_sum_ref (sum), LAC_ARF_INIT, LAC_ARF_INIT, low_sign, LEAST_GAIN };
  arf_set (bracket->low, low);
  arf_set (bracket->high, high);
  return bracket;
}

void
lac_bracket_free (LacBracket *bracket)
{
  if (bracket == NULL)
    return;
  lac_power_sum_unref (bracket->sum);
  arf_clear (bracket->low);
  arf_clear (bracket->high);
  g_free (bracket);
}

static slong
count_octaves (const arf_t low, const arf_t high)
{
  return arf_abs_bound_lt_2exp_si (high) - arf_abs_bound_lt_2exp_si (low);
}

void
lac_choose_middle (arf_t middle, const arf_t low, const arf_t high)
{
  slong octaves = count_octaves (low, high);

  if (octaves > 2)
    arf_set_si_2exp_si (middle, 1, arf_abs_bound_lt_2exp_si (low) + octaves / 2 - 1);
  else
    {
      arf_add (middle, low, high, ARF_PREC_EXACT, ARF_RND_DOWN);
      arf_mul_2exp_si (middle, middle, -1);
    }
}

/* The leading bits that the two ends share. */
static slong
get_accuracy (const LacBracket *bracket, arf_t width)
{
  arf_sub (width, bracket->high, bracket->low, ARF_PREC_EXACT, ARF_RND_DOWN);
  return arf_is_zero (width) ? arf_bits (bracket->low) : count_octaves (width, bracket->high);
}

static void
cut (LacBracket *bracket, const arf_t point)
{
  int sign;

  if (arf_cmp (point, bracket->low) <= 0 || arf_cmp (point, bracket->high) >= 0)
    return;
  sign = lac_power_sum_get_sign (bracket->sum, point);
  if (sign != -bracket->low_sign)
    arf_set (bracket->low, point);
  if (sign != bracket->low_sign)
    arf_set (bracket->high, point);
}

/* Cuts on both sides of the secant's root. Returns whether the true one lay between. */
static gboolean
try_secant (LacBracket *bracket)
{
  g_auto (arf_t) width = LAC_ARF_INIT;
  g_auto (arf_t) guess = LAC_ARF_INIT;
  g_auto (arf_t) margin = LAC_ARF_INIT;
  g_auto (arb_t) at_low = LAC_ARB_INIT;
  g_auto (arb_t) at_high = LAC_ARB_INIT;
  slong precision = get_accuracy (bracket, width) + bracket->gain + 8;

  lac_power_sum_evaluate_at (at_low, bracket->sum, bracket->low, bracket->gain + 4);
  lac_power_sum_evaluate_at (at_high, bracket->sum, bracket->high, bracket->gain + 4);
  arf_sub (guess, arb_midref (at_low), arb_midref (at_high), precision, ARF_RND_NEAR);
  arf_div (guess, arb_midref (at_low), guess, precision, ARF_RND_NEAR);
  arf_mul (guess, guess, width, precision, ARF_RND_NEAR);
  arf_add (guess, guess, bracket->low, precision, ARF_RND_NEAR);
  arf_set_si_2exp_si (margin, 1, arf_abs_bound_lt_2exp_si (width) - bracket->gain - 2);

  arf_sub (guess, guess, margin, ARF_PREC_EXACT, ARF_RND_DOWN);
  cut (bracket, guess);
  arf_mul_2exp_si (margin, margin, 1);
  arf_add (guess, guess, margin, ARF_PREC_EXACT, ARF_RND_DOWN);
  cut (bracket, guess);
  get_accuracy (bracket, width);
  return arf_cmp (width, margin) <= 0;
}

gboolean
lac_bracket_narrow (LacBracket *bracket)
{
  g_auto (arf_t) middle = LAC_ARF_INIT;

  if (bracket->low_sign == 0 || arf_equal (bracket->low, bracket->high))
    return FALSE;
  if (count_octaves (bracket->low, bracket->high) <= 1 && try_secant (bracket))
    {
      bracket->gain *= 2;
      return TRUE;
    }
  bracket->gain = MAX (bracket->gain / 2, LEAST_GAIN);
  lac_choose_middle (middle, bracket->low, bracket->high);
  cut (bracket, middle);
  return TRUE;
}

slong
lac_bracket_get_ball (arb_t ball, const LacBracket *bracket)
{
  g_auto (arf_t) width = LAC_ARF_INIT;
  slong precision = get_accuracy (bracket, width) + 64;

  arb_set_interval_arf (ball, bracket->low, bracket->high, precision);
  return precision;
}
