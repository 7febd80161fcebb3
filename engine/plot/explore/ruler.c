#include "engine/plot/explore/ruler.h"

#include "engine/plot/build.h"
#include "engine/plot/explore/digits.h"

#include <math.h>

#define TICK_DIGITS 3 /* that neighbouring ticks may share */
#define FARTHEST 1e300

static gboolean
is_near (const LacInterval *interval, const fmpq_t x, double decades)
{
  g_auto (fmpq_t) distance = LAC_FMPQ_INIT;

  fmpq_sub (distance, interval->middle, x);
  return fmpq_is_zero (distance) || lac_count_decades (distance) < interval->level + decades;
}

static char *
choose_origin (fmpq_t origin, const LacInterval *interval, const LacForm *form, slong variable)
{
  slong power = (slong) floor (interval->level) + TICK_DIGITS - 1;
  g_auto (fmpq_t) unit = LAC_FMPQ_INIT;
  g_auto (fmpz_t) count = LAC_FMPZ_INIT;

  if (is_near (interval, origin, TICK_DIGITS))
    return NULL;
  for (slong i = 0; i < 3 * form->n_parts; i++)
    {
      lac_part_get_landmark (origin, form->parts + i / 3, variable, (int) (i + 1) % 3 - 1);
      if (is_near (interval, origin, TICK_DIGITS))
        return lac_spell_ratio (origin, LAC_CELL_DIGITS);
    }

  lac_set_decimal (unit, 1, power);
  fmpq_set_si (origin, 1, 2);
  fmpq_mul (origin, origin, unit);
  fmpq_add (origin, origin, interval->middle);
  fmpq_div (origin, origin, unit);
  fmpz_fdiv_q (count, fmpq_numref (origin), fmpq_denref (origin));
  fmpq_mul_fmpz (origin, unit, count);
  if (fmpz_sizeinbase (count, 10) > 2 * LAC_CELL_DIGITS)
    return lac_spell_ratio (origin, LAC_CELL_DIGITS);
  return lac_spell_decimal (count, power);
}

void
lac_ruler_init (LacRuler *ruler, const LacInterval *interval, const LacForm *form, slong variable)
{
  fmpq_init (ruler->origin);
  fmpq_init (ruler->unit);
  ruler->origin_text = choose_origin (ruler->origin, interval, form, variable);
  ruler->power = interval->level > -3 && interval->level < 4 ? 0 : (slong) floor (interval->level);
  lac_set_decimal (ruler->unit, 1, ruler->power);
}

void
lac_ruler_clear (LacRuler *ruler)
{
  fmpq_clear (ruler->origin);
  fmpq_clear (ruler->unit);
  g_free (ruler->origin_text);
}

double
lac_ruler_measure (const LacRuler *ruler, const fmpq_t x)
{
  g_auto (fmpq_t) position = LAC_FMPQ_INIT;

  fmpq_sub (position, x, ruler->origin);
  fmpq_div (position, position, ruler->unit);
  if (!fmpq_is_zero (position) && lac_count_decades (position) > log10 (FARTHEST))
    return fmpq_sgn (position) * FARTHEST;
  return fmpq_get_d (position);
}

void
lac_ruler_locate (fmpq_t x, const LacRuler *ruler, double position)
{
  lac_set_decimal (x, position, 0);
  fmpq_mul (x, x, ruler->unit);
  fmpq_add (x, x, ruler->origin);
}

LacPitch
lac_pitch_choose (const LacAxis *axis, guint most)
{
  double length = lac_round_step (axis->max - axis->min, most);
  slong power = lround (floor (log10 (length) + 0.01));

  return (LacPitch) { lround (length / pow (10, power)), power, length };
}

void
lac_ruler_locate_step (fmpq_t x, const LacRuler *ruler, LacPitch pitch, slong count)
{
  lac_set_decimal (x, count * pitch.lead, pitch.power);
  fmpq_mul (x, x, ruler->unit);
  fmpq_add (x, x, ruler->origin);
}

char *
lac_ruler_spell_step (const LacRuler *ruler, LacPitch pitch, slong count)
{
  g_auto (fmpz_t) n = LAC_FMPZ_INIT;
  g_autofree char *offset = NULL;

  fmpz_set_si (n, count * pitch.lead);
  if (ruler->origin_text == NULL)
    return lac_spell_decimal (n, pitch.power + ruler->power);
  fmpz_abs (n, n);
  offset = lac_spell_decimal (n, pitch.power + ruler->power);
  return g_strdup_printf ("%s %c %s", ruler->origin_text, count < 0 ? '-' : '+', offset);
}

char *
lac_ruler_dup_label (const LacRuler *ruler, const char *symbol)
{
  const char *origin = ruler->origin_text;
  g_autofree char *moved = origin == NULL
                               ? g_strdup (symbol)
                               : g_strdup_printf ("%s %c %s", symbol, *origin == '-' ? '+' : '-',
                                                  origin + (*origin == '-'));

  if (ruler->power == 0)
    return g_strdup_printf ("$%s$", moved);
  return g_strdup_printf (_ ("$%s$, in units of $10^{%ld}$"), moved, ruler->power);
}
