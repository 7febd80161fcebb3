#include "engine/plot/explore/heights.h"

#include "engine/plot/build.h"
#include "engine/plot/explore/digits.h"

#include <math.h>

#define MOST_LINEAR_DECADES 1e7
#define PRECISION 64
/* A linear axis holds this share of the samples, and several times each turning point. */
#define SHARE_HELD 0.6
#define HEADROOM 2.2
#define MARGIN 0.09
/* A turning point counts for less within this share of either end, so that panning is smooth. */
#define FRINGE 0.08
#define GAP 0.09

static void
clear_sample (gpointer sample)
{
  arb_clear (((LacSample *) sample)->value.decades);
}

GArray *
lac_sample_array_new (void)
{
  GArray *samples = g_array_new (FALSE, FALSE, sizeof (LacSample));

  g_array_set_clear_func (samples, clear_sample);
  return samples;
}

void
lac_samples_add (GArray *samples, double x, const LacMagnitude *value)
{
  LacSample sample = { x, { value->decided, value->sign, LAC_ARB_INIT } };

  arb_set (sample.value.decades, value->decades);
  g_array_append_val (samples, sample);
}

static const LacMagnitude *
get_value (const GArray *samples, guint index)
{
  return &g_array_index (samples, LacSample, index).value;
}

/* The logarithm of the value, in units of 10^power. */
static double
get_decades (const LacMagnitude *value, slong power)
{
  g_auto (arb_t) scaled = LAC_ARB_INIT;

  if (power < DBL_MAX_10_EXP - 8)
    return arf_get_d (arb_midref (value->decades), ARF_RND_NEAR) / pow (10, power);
  arb_ui_pow_ui (scaled, 10, power, PRECISION);
  arb_div (scaled, value->decades, scaled, PRECISION);
  return arf_get_d (arb_midref (scaled), ARF_RND_NEAR);
}

static int
compare_doubles (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* The logarithm below which this share of the values lie that are not zero; 0 if all are. */
static double
find_quantile (const GArray *samples, slong power, double share)
{
  g_autofree double *sorted = g_new (double, samples->len + 1);
  guint count = 0;

  for (guint i = 0; i < samples->len; i++)
    if (get_value (samples, i)->sign != 0)
      sorted[count++] = get_decades (get_value (samples, i), power);
  qsort (sorted, count, sizeof *sorted, compare_doubles);
  return count > 0 ? sorted[(guint) (share * (count - 1))] : 0;
}

double
lac_heights_measure (const LacHeights *heights, const LacMagnitude *value)
{
  if (value->sign == 0)
    return 0;
  if (heights->logarithmic)
    return value->sign
           * (heights->gap
              + CLAMP (get_decades (value, heights->power) - heights->floor, 0, 1e100));
  return value->sign * pow (10, fmin (get_decades (value, 0) - heights->power, 100));
}

static void
enclose (LacAxis *axis, const LacHeights *heights, const GArray *samples, double reach)
{
  double margin;

  axis->min = axis->max = 0;
  for (guint i = 0; i < samples->len; i++)
    {
      double y = lac_heights_measure (heights, get_value (samples, i));

      axis->min = fmin (axis->min, fmax (y, -reach));
      axis->max = fmax (axis->max, fmin (y, reach));
    }
  margin = axis->max > axis->min ? MARGIN * (axis->max - axis->min) : 1;
  axis->min -= 1.5 * margin;
  axis->max += margin;
}

/* The logarithm of the largest turning point away from zero. */
static double
find_peak (const GArray *samples)
{
  double peak = -INFINITY;

  for (guint i = 1; i + 1 < samples->len; i++)
    {
      const LacMagnitude *value = get_value (samples, i);
      gboolean turns = value->sign != 0;

      for (guint j = i - 1; j <= i + 1; j += 2)
        turns &= get_value (samples, j)->sign != value->sign
                 || arb_gt (value->decades, get_value (samples, j)->decades);
      if (turns)
        peak = fmax (
            peak, get_decades (value, 0)
                      + log10 (fmin (MIN (i, samples->len - 1 - i) / (FRINGE * samples->len), 1)));
    }
  return peak;
}

static gboolean
fit_linear (LacHeights *heights, LacAxis *axis, const GArray *samples, const char *function)
{
  double reach =
      fmax (find_quantile (samples, 0, SHARE_HELD), find_peak (samples)) + log10 (HEADROOM);

  if (!(fabs (reach) < MOST_LINEAR_DECADES))
    return FALSE;
  *heights = (LacHeights) { .power = reach > -3 && reach < 5 ? 0 : (slong) floor (reach) - 1 };
  enclose (axis, heights, samples, pow (10, reach - heights->power));
  axis->label = heights->power == 0 ? g_strdup_printf ("$%s$", function)
                                    : g_strdup_printf ("$%s / 10^{%ld}$", function, heights->power);
  return TRUE;
}

static void
add_log_tick (GArray *ticks, const LacAxis *axis, int sign, double step, slong count)
{
  const LacHeights *heights = axis->data;
  double position = sign * (heights->gap + count * step - heights->floor);
  slong power = lround (floor (log10 (step) + 0.01));
  g_auto (fmpz_t) lead = LAC_FMPZ_INIT;
  g_autofree char *exponent = NULL;

  /* The tick of 0 must keep its room. */
  if (position < axis->min || position > axis->max || fabs (position) < 0.6 * step)
    return;
  fmpz_set_si (lead, count * lround (step / pow (10, power)));
  exponent = lac_spell_decimal (lead, power + heights->power);
  lac_ticks_add (ticks, position,
                 count == 0 ? g_strdup_printf ("$%d$", sign)
                 : g_str_equal (exponent, "1")
                     ? g_strdup_printf ("$%d$", 10 * sign)
                     : g_strdup_printf ("$%s10^{%s}$", sign < 0 ? "-" : "", exponent));
}

static void
add_log_ticks (GArray *ticks, const LacAxis *axis, guint most)
{
  const LacHeights *heights = axis->data;
  double step = fmax (lac_round_step (axis->max - axis->min, most + 1), heights->power == 0);
  slong first = lround (ceil (heights->floor / step));
  slong last = lround (ceil ((heights->floor + fmax (axis->max, -axis->min)) / step));

  for (slong count = last; count >= first; count--)
    add_log_tick (ticks, axis, -1, step, count);
  lac_ticks_add (ticks, 0, g_strdup ("$0$"));
  for (slong count = first; count <= last; count++)
    add_log_tick (ticks, axis, 1, step, count);
}

static void
fit_logarithmic (LacHeights *heights, LacAxis *axis, const GArray *samples, const char *function)
{
  slong bits = 0;
  double top;

  for (guint i = 0; i < samples->len; i++)
    if (get_value (samples, i)->sign != 0)
      bits = MAX (bits, arf_abs_bound_lt_2exp_si (arb_midref (get_value (samples, i)->decades)));
  *heights = (LacHeights) { TRUE, bits < 14 ? 0 : (slong) (bits * G_LOG_2_BASE_10) - 1 };
  top = find_quantile (samples, heights->power, 1);
  heights->floor = fmin (find_quantile (samples, heights->power, 0.1), 0);
  /* Where f grows, that is the thing to see, and not how small it gets elsewhere. */
  if (top > 0)
    heights->floor = fmax (heights->floor, -top - (heights->power == 0 ? 6 : 0));
  if (heights->power == 0)
    heights->floor -= 1;
  heights->gap = GAP * fmax (top - heights->floor, 1e-3);
  enclose (axis, heights, samples, INFINITY);
  axis->add_ticks = add_log_ticks;
  axis->data = heights;
  axis->label = g_strdup_printf ("$%s$", function);
}

void
lac_heights_fit (LacHeights *heights, LacAxis *axis, const GArray *samples, gboolean logarithmic,
                 const char *function)
{
  axis->scale = LAC_SCALE_REAL;
  axis->fixed = TRUE;
  if (logarithmic || !fit_linear (heights, axis, samples, function))
    fit_logarithmic (heights, axis, samples, function);
}
