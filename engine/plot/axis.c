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

void
lac_ticks_add (GArray *ticks, double position, char *label)
{
  LacTick tick = { position, label };

  g_array_append_val (ticks, tick);
}

static GArray *
new_ticks (void)
{
  GArray *ticks = g_array_new (FALSE, FALSE, sizeof (LacTick));

  g_array_set_clear_func (ticks, clear_tick);
  return ticks;
}

void
lac_axis_add_tick (LacAxis *axis, double position, const char *label)
{
  if (axis->ticks == NULL)
    axis->ticks = new_ticks ();
  lac_ticks_add (axis->ticks, position, g_strdup (label));
}

double
lac_round_step (double span, guint most)
{
  double rough = span / MAX (most, 1);
  double power = pow (10, floor (log10 (rough)));
  double lead = rough / power;

  return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
}

static double
round_step (double span, guint most)
{
  return lac_round_step (MAX (span, MAX (most, 1)), most);
}

/* lead·10^power */
static char *
spell_round (long lead, long power)
{
  const char *sign = lead < 0 ? "-" : "";

  for (lead = labs (lead); lead != 0 && lead % 10 == 0; lead /= 10)
    power++;
  if (lead == 0 || (power >= 0 && power < 4))
    return g_strdup_printf ("$%s%.0f$", sign, lead == 0 ? 0 : lead * pow (10, power));
  if (power < 0 && power > -7)
    {
      long unit = lround (pow (10, -power));

      return g_strdup_printf ("$%s%ld.%0*ld$", sign, lead / unit, (int) -power, lead % unit);
    }
  if (lead == 1)
    return g_strdup_printf ("$%s10^{%ld}$", sign, power);
  if (lead > 10 && lead < 100)
    return g_strdup_printf ("$%s%ld.%ld \\cdot 10^{%ld}$", sign, lead / 10, lead % 10, power + 1);
  return g_strdup_printf ("$%s%ld \\cdot 10^{%ld}$", sign, lead, power);
}

static void
add_linear_ticks (GArray *ticks, double min, double max, double step)
{
  long power = lround (floor (log10 (step) + 0.01));
  long lead = lround (step / pow (10, power));
  gboolean plain = step >= 1 && fmax (max, -min) < 1e7;

  for (long i = lround (ceil (min / step - 1e-9)); i <= max / step + 1e-9; i++)
    lac_ticks_add (ticks, i * step,
                   plain ? g_strdup_printf ("$%.0f$", i * step) : spell_round (i * lead, power));
}

static void
add_log_ticks (GArray *ticks, double min, double max, guint most)
{
  static const int leads[] = { 1, 2, 5 };
  long step = lround (round_step (max - min, most));
  guint n_leads = 3 * (max - min) <= most ? G_N_ELEMENTS (leads) : 1;

  max += 1e-9; /* the logarithm of 10^30 may come out just below 30 */
  if (min <= LOG_ZERO)
    lac_ticks_add (ticks, LOG_ZERO, spell_round (0, 0));
  for (long power = lround (floor (MAX (min, 0) / step)) * step; power <= max; power += step)
    for (guint i = 0; i < n_leads; i++)
      {
        double position = power + log10 (leads[i]);

        if (position >= min && position <= max)
          lac_ticks_add (ticks, position, spell_round (leads[i], power));
      }
}

static void
add_slot_ticks (GArray *ticks, const LacAxis *axis, guint most)
{
  guint count = axis->slots->len;
  gboolean many = count > LAC_MOST_NAMED_SLOTS;
  guint step = many ? (guint) round_step (count, most) : (count + most - 1) / MAX (most, 1);

  for (guint i = many ? step - 1 : 0; i < count; i += MAX (step, 1))
    lac_ticks_add (ticks, i, axis->name_slot (axis->data, g_array_index (axis->slots, int, i)));
}

GArray *
lac_axis_dup_ticks (const LacAxis *axis, guint most)
{
  GArray *ticks = new_ticks ();
  double span = axis->max - axis->least;

  if (axis->hidden)
    return ticks;
  if (axis->missing != NULL)
    lac_ticks_add (ticks, axis->min, g_strdup (axis->missing));
  if (axis->add_ticks != NULL)
    axis->add_ticks (ticks, axis, most);
  else if (axis->ticks != NULL)
    for (guint i = 0; i < axis->ticks->len; i++)
      lac_ticks_add (ticks, g_array_index (axis->ticks, LacTick, i).position,
                     g_strdup (g_array_index (axis->ticks, LacTick, i).label));
  else if (axis->slots != NULL)
    add_slot_ticks (ticks, axis, most);
  else if (axis->scale == LAC_SCALE_LOG)
    add_log_ticks (ticks, axis->least, axis->max, most);
  else
    add_linear_ticks (ticks, axis->least, axis->max,
                      axis->scale == LAC_SCALE_REAL ? lac_round_step (span, most)
                                                    : round_step (span, most));
  return ticks;
}
