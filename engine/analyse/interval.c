#include "engine/analyse/interval.h"

#include <math.h>

/* Beyond what the limits on exponents and on coefficients can ask for. */
#define LEAST_LEVEL (-330000.0)
#define GREATEST_LEVEL 330000.0
#define MARGIN 1.3
#define FEW_TERMS 4
#define PRECISION 128
#define DECIMAL_PRECISION 3400 /* holds the 1,000 digits of a root */

void
lac_set_decimal (fmpq_t q, double mantissa, slong power)
{
  g_auto (arf_t) binary = LAC_ARF_INIT;
  g_auto (fmpz_t) unit = LAC_FMPZ_INIT;

  arf_set_d (binary, mantissa);
  arf_get_fmpq (q, binary);
  fmpz_set_ui (unit, 10);
  fmpz_pow_ui (unit, unit, ABS (power));
  (power < 0 ? fmpq_div_fmpz : fmpq_mul_fmpz) (q, q, unit);
}

double
lac_count_decades (const fmpq_t q)
{
  g_auto (fmpz_t) numerator = LAC_FMPZ_INIT;

  fmpz_abs (numerator, fmpq_numref (q));
  return (fmpz_dlog (numerator) - fmpz_dlog (fmpq_denref (q))) / G_LN10;
}

static double
count_ball_decades (const arb_t x)
{
  g_auto (fmpz_t) exponent = LAC_FMPZ_INIT;
  g_auto (arf_t) mantissa = LAC_ARF_INIT;

  arf_frexp (mantissa, exponent, arb_midref (x));
  return log10 (fabs (arf_get_d (mantissa, ARF_RND_NEAR)))
         + fmpz_get_d (exponent) * G_LOG_2_BASE_10;
}

static void
set_level (LacInterval *interval, double level)
{
  interval->level = CLAMP (level, LEAST_LEVEL, GREATEST_LEVEL);
}

static void
set_power_of_ten (fmpq_t q, double level)
{
  level = CLAMP (level, LEAST_LEVEL, GREATEST_LEVEL);
  lac_set_decimal (q, pow (10, level - floor (level)), (slong) floor (level));
}

void
lac_interval_move (LacInterval *interval, double share)
{
  /* The step is rounded, so that the middle does not grow longer with every move. */
  slong power = (slong) floor (interval->level) - 6;
  g_auto (fmpq_t) step = LAC_FMPQ_INIT;

  lac_set_decimal (step, round (2 * share * pow (10, interval->level - power)), power);
  fmpq_add (interval->middle, interval->middle, step);
}

void
lac_interval_zoom (LacInterval *interval, double factor)
{
  set_level (interval, interval->level + log10 (factor));
}

void
lac_part_get_landmark (fmpq_t x, const LacPart *part, slong variable, int side)
{
  fmpq_set_si (x, side, 1);
  fmpq_div (x, x, part->scales + variable);
  fmpq_add (x, x, part->shifts + variable);
}

static void
offset_by_logarithm (arb_t offset, const LacRealRoot *root, const LacPart *part,
                     const fmpq_t origin)
{
  gboolean near = arf_cmpabs_2exp_si (arb_midref (root->logarithm), -1) < 0;
  g_auto (fmpq_t) base = LAC_FMPQ_INIT;
  g_auto (arb_t) ball = LAC_ARB_INIT;

  (near ? arb_expm1 : arb_exp) (offset, root->logarithm, PRECISION);
  arb_mul_si (offset, offset, root->side, PRECISION);
  arb_set_fmpq (ball, part->scales, PRECISION);
  arb_div (offset, offset, ball, PRECISION);
  lac_part_get_landmark (base, part, 0, near ? root->side : 0);
  fmpq_sub (base, base, origin);
  arb_set_fmpq (ball, base, PRECISION);
  arb_add (offset, offset, ball, PRECISION);
}

void
lac_root_get_offset (arb_t offset, const LacRealRoot *root, const LacForm *form,
                     const fmpq_t origin)
{
  g_auto (fmpq_t) exact = LAC_FMPQ_INIT;
  g_auto (arb_t) other = LAC_ARB_INIT;
  slong precision;

  if (root->rational)
    {
      fmpq_sub (exact, root->value, origin);
      arb_set_fmpq (offset, exact, PRECISION);
      return;
    }
  precision = PRECISION + MIN (4 * (slong) strlen (root->low), DECIMAL_PRECISION);
  arb_set_str (offset, root->low, precision);
  arb_set_str (other, root->high, precision);
  arb_union (offset, offset, other, precision);
  arb_set_fmpq (other, origin, precision);
  arb_sub (offset, offset, other, precision);
  if (form->n_parts > 1)
    return;
  offset_by_logarithm (other, root, form->parts, origin);
  if (mag_cmp (arb_radref (other), arb_radref (offset)) < 0)
    arb_swap (offset, other);
}

static void
locate_root (fmpq_t x, const LacForm *form, const GArray *roots, guint index)
{
  const LacRealRoot *root = &g_array_index (roots, LacRealRoot, index);
  g_auto (fmpq_t) landmark = LAC_FMPQ_INIT;
  g_auto (arb_t) offset = LAC_ARB_INIT;

  if (root->rational)
    {
      fmpq_set (x, root->value);
      return;
    }
  lac_part_get_landmark (landmark, form->parts, 0,
                         arf_cmpabs_2exp_si (arb_midref (root->logarithm), -1) < 0 ? root->side
                                                                                   : 0);
  lac_root_get_offset (offset, root, form, landmark);
  fmpq_zero (x);
  if (count_ball_decades (offset) > LEAST_LEVEL)
    arf_get_fmpq (x, arb_midref (offset));
  fmpq_add (x, x, landmark);
}

/* log10 of the |x − α| beyond which the highest power outweighs each other term. */
static double
find_reach (const LacForm *form, const LacPart *part, slong variable)
{
  slong n = form->n_variables;
  const fmpz *exponents = part->exponents + variable;
  g_auto (fmpz_t) gap = LAC_FMPZ_INIT;
  double reach = -INFINITY;
  slong top = 0;

  for (slong i = 1; i < part->length; i++)
    if (fmpz_cmp (exponents + i * n, exponents + top * n) >= 0)
      top = i;
  for (slong i = 0; part->length > 0 && i <= part->length; i++)
    {
      const fmpq *coefficient = i < part->length ? part->coefficients + i : form->constant;

      fmpz_set (gap, exponents + top * n);
      if (i < part->length)
        fmpz_sub (gap, gap, exponents + i * n);
      if (!fmpz_is_zero (gap) && !fmpq_is_zero (coefficient))
        reach = fmax (
            reach, (lac_count_decades (coefficient) - lac_count_decades (part->coefficients + top))
                       * exp (-fmpz_dlog (gap)));
    }
  return (isinf (reach) ? 0 : reach) - lac_count_decades (part->scales + variable);
}

static void
enclose (fmpq_t from, fmpq_t to, const fmpq_t x)
{
  if (fmpq_cmp (x, from) < 0)
    fmpq_set (from, x);
  if (fmpq_cmp (x, to) > 0)
    fmpq_set (to, x);
}

void
lac_interval_set_overview (LacInterval *interval, const LacForm *form, slong variable,
                           const GArray *roots)
{
  /* With many terms the reach overstates how far out the roots are. */
  gboolean overstated = roots != NULL && roots->len > 1 && lac_form_count_terms (form) > FEW_TERMS;
  double share = form->n_variables > 1 ? 1.3 : overstated ? 0.6 : 1;
  g_auto (fmpq_t) from = LAC_FMPQ_INIT;
  g_auto (fmpq_t) to = LAC_FMPQ_INIT;
  g_auto (fmpq_t) reach = LAC_FMPQ_INIT;
  g_auto (fmpq_t) x = LAC_FMPQ_INIT;

  fmpq_set (from, form->parts->shifts + variable);
  fmpq_set (to, from);
  for (const LacPart *part = form->parts; part < form->parts + form->n_parts; part++)
    {
      set_power_of_ten (reach, find_reach (form, part, variable) + log10 (share));
      fmpq_sub (x, part->shifts + variable, reach);
      enclose (from, to, x);
      fmpq_add (x, part->shifts + variable, reach);
      enclose (from, to, x);
    }
  for (int end = 0; roots != NULL && roots->len > 0 && end < 2; end++)
    {
      locate_root (x, form, roots, end * (roots->len - 1));
      enclose (from, to, x);
    }
  fmpq_add (interval->middle, from, to);
  fmpq_div_2exp (interval->middle, interval->middle, 1);
  fmpq_sub (x, to, from);
  set_level (interval, lac_count_decades (x) + log10 (MARGIN / 2));
}

void
lac_interval_set_sliver (LacInterval *interval, const LacForm *form, slong index, int side,
                         const GArray *roots)
{
  const LacPart *part = form->parts + index;
  double top = lac_count_decades (part->coefficients + part->length - 1);
  double spread =
      fmpq_is_zero (form->constant) ? 0 : fabs (lac_count_decades (form->constant) - top);
  g_auto (arb_t) offset = LAC_ARB_INIT;
  double least;
  double level;

  for (slong i = 0; i < part->length; i++)
    spread = fmax (spread, fabs (lac_count_decades (part->coefficients + i) - top));
  /* Across it the highest power grows by more than the coefficients differ. */
  level = least = log10 (G_LN10 * (spread + 1.5))
                  - fmpz_dlog (part->exponents + part->length - 1) / G_LN10
                  - lac_count_decades (part->scales);
  lac_part_get_landmark (interval->middle, part, 0, side);
  for (guint i = 0; roots != NULL && i < roots->len; i++)
    {
      lac_root_get_offset (offset, &g_array_index (roots, LacRealRoot, i), form, interval->middle);
      if (count_ball_decades (offset) < least + 2
          && count_ball_decades (offset) < -1 - lac_count_decades (part->scales))
        level = fmax (level, count_ball_decades (offset) + log10 (MARGIN));
    }
  set_level (interval, level);
}

void
lac_interval_set_root (LacInterval *interval, const LacForm *form, const GArray *roots, guint index)
{
  const LacRealRoot *root = &g_array_index (roots, LacRealRoot, index);
  g_auto (fmpq_t) gap = LAC_FMPQ_INIT;
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  double level;

  lac_interval_set_overview (interval, form, 0, roots);
  level = interval->level - 0.5;
  locate_root (interval->middle, form, roots, index);
  for (guint i = MAX (index, 1) - 1; i <= index + 1 && i < roots->len; i++)
    {
      locate_root (gap, form, roots, i);
      fmpq_sub (gap, gap, interval->middle);
      if (!fmpq_is_zero (gap))
        level = fmin (level, lac_count_decades (gap) + log10 (1.5));
    }
  /* A root in the sliver is seen on the sliver's scale. */
  lac_form_get_degree (degree, form, 0);
  if (form->n_parts == 1 && root->side != 0
      && arf_cmpabs_2exp_si (arb_midref (root->logarithm), -6) < 0)
    level = fmin (level, fmax (count_ball_decades (root->logarithm), -fmpz_dlog (degree) / G_LN10)
                             + 0.6 - lac_count_decades (form->parts->scales));
  set_level (interval, level);
}
