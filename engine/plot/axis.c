#include "engine/plot/axis.h"

#include <math.h>

#define LOG_ZERO (-0.5)

double
lac_log_position (double value)
{
  return value < 1 ? LOG_ZERO : log10 (value);
}

double
lac_log_position_fmpz (const fmpz_t value)
{
  return fmpz_sgn (value) <= 0 ? LOG_ZERO : fmpz_dlog (value) / G_LN10;
}

static void
clear_tick (gpointer tick)
{
  g_free (((LacTick *) tick)->label);
}

static void
add_tick (GArray *ticks, double position, char *label)
{
  LacTick tick = { position, label };

  g_array_append_val (ticks, tick);
}

/* The least of 1, 2, 5, 10, 20, … that cuts `span` into at most `most` parts. */
static double
round_step (double span, guint most)
{
  double rough = MAX (span / MAX (most, 1), 1);
  double power = pow (10, floor (log10 (rough)));
  double lead = rough / power;

  return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
}

/* lead·10^power */
static char *
spell_round (long lead, long power)
{
  for (; lead != 0 && lead % 10 == 0; lead /= 10)
    power++;
  if (lead == 0 || power < 4)
    return g_strdup_printf ("$%.0f$", lead == 0 ? 0 : lead * pow (10, power));
  if (lead == 1)
    return g_strdup_printf ("$10^{%ld}$", power);
  if (lead > 10 && lead < 100)
    return g_strdup_printf ("$%ld.%ld \\cdot 10^{%ld}$", lead / 10, lead % 10, power + 1);
  return g_strdup_printf ("$%ld \\cdot 10^{%ld}$", lead, power);
}

static void
add_linear_ticks (GArray *ticks, double min, double max, guint most)
{
  double step = round_step (max - min, most);
  long power = lround (floor (log10 (step) + 0.01));
  long lead = lround (step / pow (10, power));

  for (long i = lround (ceil (min / step)); i * step <= max; i++)
    add_tick (ticks, i * step,
              max < 1e7 ? g_strdup_printf ("$%.0f$", i * step) : spell_round (i * lead, power));
}

static void
add_log_ticks (GArray *ticks, double min, double max, guint most)
{
  static const int leads[] = { 1, 2, 5 };
  long step = lround (round_step (max - min, most));
  guint n_leads = 3 * (max - min) <= most ? G_N_ELEMENTS (leads) : 1;

  max += 1e-9; /* the logarithm of 10^30 may come out just below 30 */
  if (min <= LOG_ZERO)
    add_tick (ticks, LOG_ZERO, spell_round (0, 0));
  for (long power = lround (floor (MAX (min, 0) / step)) * step; power <= max; power += step)
    for (guint i = 0; i < n_leads; i++)
      {
        double position = power + log10 (leads[i]);

        if (position >= min && position <= max)
          add_tick (ticks, position, spell_round (leads[i], power));
      }
}

static void
add_slot_ticks (GArray *ticks, const LacAxis *axis, guint most)
{
  guint count = axis->slots->len;
  gboolean many = count > LAC_MOST_NAMED_SLOTS;
  guint step = many ? (guint) round_step (count, most) : (count + most - 1) / MAX (most, 1);

  for (guint i = many ? step - 1 : 0; i < count; i += MAX (step, 1))
    add_tick (ticks, i, axis->name_slot (axis->data, g_array_index (axis->slots, int, i)));
}

GArray *
lac_axis_dup_ticks (const LacAxis *axis, guint most)
{
  GArray *ticks = g_array_new (FALSE, FALSE, sizeof (LacTick));

  g_array_set_clear_func (ticks, clear_tick);
  if (axis->missing != NULL)
    add_tick (ticks, axis->min, g_strdup (axis->missing));
  if (axis->slots != NULL)
    add_slot_ticks (ticks, axis, most);
  else if (axis->scale == LAC_SCALE_LOG)
    add_log_ticks (ticks, axis->least, axis->max, most);
  else
    add_linear_ticks (ticks, axis->least, axis->max, most);
  return ticks;
}
