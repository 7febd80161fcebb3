#include "engine/parse/language/rounding.h"

#include <math.h>

#define MIN_DIGITS 4
#define MAX_DIGITS 2000
/* A double is printed with so many digits, and a few operations leave this many bits of it right.
 */
#define MIN_DOUBLE_DIGITS 15
#define MAX_DOUBLE_DIGITS 19
#define DOUBLE_BITS 49
/* Errors are counted in such parts of the last digit. */
#define PARTS 20

gboolean
lac_unround (fmpq_t fraction, const fmpz_t mantissa, const fmpz_t exponent)
{
  g_auto (fmpq_t) low = LAC_FMPQ_INIT;
  g_auto (fmpq_t) high = LAC_FMPQ_INIT;
  g_auto (fmpz_t) centre = LAC_FMPZ_INIT;
  g_auto (fmpz_t) unit = LAC_FMPZ_INIT;
  ulong below = PARTS / 2, above = PARTS - 1;
  double log_chance;
  slong digits;

  if (fmpz_sgn (exponent) >= 0 || fmpz_cmp_si (exponent, -MAX_DIGITS) < 0 || fmpz_is_zero (mantissa)
      || fmpz_bits (mantissa) > 4 * MAX_DIGITS)
    return FALSE;
  digits = fmpz_flog_ui (mantissa, 10) + 1;
  if (digits < MIN_DIGITS)
    return FALSE;
  if (digits >= MIN_DOUBLE_DIGITS && digits <= MAX_DOUBLE_DIGITS)
    {
      ulong noise = (fmpz_get_ui (mantissa) >> (DOUBLE_BITS - 10)) * PARTS >> 10;

      below = MAX (below, noise);
      above = MAX (above, noise);
    }

  fmpz_set_ui (unit, 10);
  fmpz_pow_ui (unit, unit, -fmpz_get_si (exponent));
  fmpz_mul_ui (unit, unit, PARTS);
  fmpz_mul_ui (centre, mantissa, PARTS);
  fmpz_sub_ui (fmpq_numref (low), centre, below);
  fmpz_add_ui (fmpq_numref (high), centre, above);
  fmpq_div_fmpz (low, low, unit);
  fmpq_div_fmpz (high, high, unit);
  fmpq_simplest_between (fraction, low, high);

  /* An interval of width w holds a fraction with a denominator up to b about b²w/3 of the time. */
  log_chance = 2 * fmpz_dlog (fmpq_denref (fraction)) + log ((double) (below + above) / 3)
               - fmpz_dlog (unit);
  fmpq_set_fmpz_frac (low, centre, unit);
  return log_chance < -G_LN10 * MAX (2.5, (double) digits / 4) && !fmpq_equal (fraction, low);
}
