#include "engine/plot/build.h"

LacSeries *
lac_plot_add_series (LacPlot *plot, const char *label, LacStyle style, LacShape shape, LacInk ink)
{
  LacSeries *series = g_new (LacSeries, 1);

  *series = (LacSeries) { g_strdup (label), style, shape, ink };
  series->marks = g_array_new (FALSE, FALSE, sizeof (LacMark));
  g_ptr_array_add (plot->series, series);
  return series;
}

void
lac_series_add (LacSeries *series, LacMark mark)
{
  g_array_append_val (series->marks, mark);
}

void
lac_series_add_level (LacSeries *rule, int slot, double y)
{
  if (rule->marks->len == 0 || lac_series_get_mark (rule, rule->marks->len - 1)->y != y)
    lac_series_add (rule, (LacMark) { slot - 0.5, y, -1, -1 });
}

void
lac_axis_set_slots (LacAxis *axis, GArray *keys, char *(*name) (gconstpointer data, int key),
                    gconstpointer data)
{
  axis->scale = LAC_SCALE_SLOTS;
  axis->slots = keys;
  axis->name_slot = name;
  axis->data = data;
}

static char *
name_prime (gconstpointer summary, int row)
{
  return lac_math_to_prose (lac_spell_prime (summary, row));
}

void
lac_axis_set_primes (LacAxis *axis, const LacSummary *summary, GArray *rows)
{
  lac_axis_set_slots (axis, rows, name_prime, summary);
  axis->label = g_strdup (_ ("Prime $p$"));
}

LacVerdict
lac_row_get_verdict (const LacPrimeRow *row)
{
  return row->judged != NULL && !row->broken_off ? row->verdict : LAC_N_VERDICTS;
}

const char *
lac_get_verdict_words (LacVerdict verdict)
{
  return verdict < LAC_N_VERDICTS ? lac_verdict_get_label (verdict) : _ ("Not judged");
}

const char *
lac_row_get_label (const LacPrimeRow *row)
{
  LacVerdict verdict = lac_row_get_verdict (row);

  if (lac_row_is_withdrawn (row))
    return _ ("Withdrawn");
  if (verdict == LAC_VERDICT_GOOD && row->phase == LAC_PHASE_SHIFT)
    return _ ("Good for the shift");
  if (verdict == LAC_VERDICT_GOOD && row->phase == LAC_PHASE_TERMS)
    return _ ("Good for the terms");
  if (verdict == LAC_VERDICT_FEWER_TERMS && row->phase == LAC_PHASE_DENSE)
    return _ ("Higher degree");
  return lac_get_verdict_words (verdict);
}

const LacTermImage *
lac_row_find_term (const LacPrimeRow *row, ulong exponent)
{
  const GArray *terms = row->image != NULL ? row->image->terms : NULL;

  if (terms == NULL || terms->len == 0)
    return NULL;
  return bsearch (&exponent, terms->data, terms->len, sizeof (LacTermImage), lac_compare_words);
}

gboolean
lac_row_find_loss (const LacPrimeRow *row, const fmpz *exponents, slong length, slong pair[2])
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  pair[0] = pair[1] = -1;
  if (row->image == NULL || row->image->terms == NULL)
    return FALSE;
  for (slong i = 0; i < length && pair[1] < 0; i++)
    {
      ulong hour = lac_exponent_mod (exponents + i, row->p);
      gpointer earlier;

      if (g_hash_table_lookup_extended (seen, GSIZE_TO_POINTER (hour), NULL, &earlier))
        {
          pair[0] = GPOINTER_TO_INT (earlier);
          pair[1] = i;
        }
      else if (lac_row_find_term (row, hour) == NULL)
        pair[0] = i;
      g_hash_table_insert (seen, GSIZE_TO_POINTER (hour), GINT_TO_POINTER (i));
    }
  return pair[0] >= 0;
}

char *
lac_math_to_prose (char *markup)
{
  g_autofree char *owned = markup;

  return g_strconcat ("$", owned, "$", NULL);
}

void
lac_add_line (GString *text, const char *format, ...)
{
  va_list arguments;

  if (text->len > 0)
    g_string_append_c (text, '\n');
  va_start (arguments, format);
  g_string_append_vprintf (text, format, arguments);
  va_end (arguments);
}
