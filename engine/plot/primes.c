/* The charts of the Primes view. */
#include "engine/plot/primes.h"

#include "engine/plot/build.h"
#include "engine/plot/numbers.h"

#include <math.h>

/* Past this ratio to the degree needed, a linear axis would flatten the line onto zero. */
#define LINEAR_RANGE 12

char *
lac_spell_origin (const LacPrimeRow *row)
{
  ulong factor = row->origin->q != 0 ? row->origin->q : row->origin->label;

  if (factor == 0)
    return NULL;
  return g_strdup_printf ("%lu \\cdot %lu + 1", (row->p - 1) / factor, factor);
}

char *
lac_row_dup_phase (const LacPrimeRow *row, LacNames variables)
{
  g_autofree char *name = NULL;

  if (row->slice.variable < 0 || variables[1] == NULL)
    return g_strdup (lac_phase_get_label (row->phase));
  name = lac_spell_variable (variables[row->slice.variable]);
  /* Translators: a phase such as "Shift", and a variable. */
  return g_strdup_printf (_ ("%s in $%s$"), lac_phase_get_label (row->phase), name);
}

char *
lac_row_dup_return (const LacPrimeRow *row)
{
  const LacPrimeEvent *origin = row->origin;

  if (!origin->again)
    return NULL;
  if (origin->earlier_phase != row->phase)
    return g_strdup (_ ("Again, in a new phase"));
  if (origin->cause.reason == LAC_RESTART_BOUND && origin->cause.value > 0)
    return g_strdup_printf (_ ("Again, with $%s = %ld$"),
                            lac_bound_get_symbol (origin->cause.bound), origin->cause.value);
  return g_strdup (_ ("Again, after a restart"));
}

static char *
explain_withdrawal (const LacPrimeRow *row)
{
  if (row->current)
    return g_strdup (_ ("Its dip does not agree with the shift that was found."));
  if (row->cause != NULL && row->cause->reason == LAC_RESTART_BOUND)
    return g_strdup_printf (_ ("It was accepted before the bound became $%s = %ld$."),
                            lac_bound_get_symbol (row->cause->bound), row->cause->value);
  return g_strdup (_ ("It belongs to an attempt that was given up."));
}

char *
lac_row_dup_reason (const LacPrimeRow *row)
{
  if (lac_row_is_withdrawn (row))
    return explain_withdrawal (row);
  if (row->broken_off)
    return g_strdup (_ ("The box broke down, through no fault of this prime."));
  switch (lac_row_get_verdict (row))
    {
    case LAC_VERDICT_GOOD:
      if (row->phase == LAC_PHASE_SHIFT)
        return g_strdup (_ ("One shift stands out, and the degree is high enough to trust it."));
      if (row->phase == LAC_PHASE_PEELING)
        return g_strdup (_ ("Its image comes apart into powers about several shifts."));
      return g_strdup (row->phase == LAC_PHASE_TERMS ? _ ("No prime shows more terms.")
                                                     : _ ("It gives every coefficient of $f$."));
    case LAC_VERDICT_LOW_DEGREE:
      return g_strdup (_ ("The degree is too low for the sparsest shift to be unique."));
    case LAC_VERDICT_AMBIGUOUS:
      return g_strdup (_ ("More than one shift is sparse enough."));
    case LAC_VERDICT_NO_SPARSE_SHIFT:
      return g_strdup (row->phase == LAC_PHASE_SHIFT
                           ? _ ("No shift is sparse enough.")
                           : _ ("The shift that was found leaves too many terms."));
    case LAC_VERDICT_FEWER_TERMS:
      if (row->phase == LAC_PHASE_DENSE)
        return g_strdup (_ ("Spare probes show that the degree is higher."));
      return g_strdup (row->judged->terms < 0
                           ? _ ("A spare probe shows that a term is missing.")
                           : _ ("Exponents collide, or a coefficient vanishes."));
    case LAC_VERDICT_DIVIDES_SHIFT:
      return g_strdup (_ ("It divides the denominator of $\\alpha$."));
    case LAC_VERDICT_BOX_ERROR:
      return g_strdup (_ ("The box cannot work modulo this prime."));
    case LAC_VERDICT_STUCK:
      return g_strdup (_ ("No group of powers fits the top of what remains."));
    default:
      return g_strdup (_ ("It has no verdict yet."));
    }
}

char *
lac_describe_prime (const LacPlot *plot, const LacMark *mark)
{
  const LacPrimeRow *row = lac_summary_get_row (plot->summary, mark->row);
  g_autofree char *origin = lac_spell_origin (row);
  g_autofree char *reason = lac_row_dup_reason (row);
  g_autofree char *again = lac_row_dup_return (row);
  GString *text = g_string_new (NULL);

  lac_add_line (text, "$p = %lu%s%s$", row->p, origin != NULL ? " = " : "",
                origin != NULL ? origin : "");
  if (row->image != NULL && row->phase == LAC_PHASE_SHIFT && row->image->degree < 0)
    lac_add_line (text, "$f^{(p)} = 0$");
  else if (row->image != NULL && row->phase == LAC_PHASE_SHIFT)
    lac_add_line (text, "$\\deg f^{(p)} = %ld$", row->image->degree);
  if (row->judged != NULL && row->judged->terms >= 0)
    lac_add_line (text, g_dngettext (GETTEXT_PACKAGE, "%ld term", "%ld terms", row->judged->terms),
                  row->judged->terms);
  if (row->judged != NULL && row->judged->has_shift)
    lac_add_line (text, "$\\alpha_p = %ld$", lac_signed (row->judged->shift, row->p));
  if (again != NULL)
    lac_add_line (text, "%s", again);
  /* Translators: a verdict such as "Good", and a sentence that gives the reason. */
  lac_add_line (text, _ ("%s: %s"), lac_row_get_label (row), reason);
  return g_string_free (text, FALSE);
}

static char *
name_ordinal (gconstpointer data, int row)
{
  return g_strdup_printf ("$%d$", row + 1);
}

static char *
label_value (const LacPlot *plot, const LacMark *mark)
{
  return mark->tag >= 0 ? g_strdup_printf ("$%ld$", mark->tag) : NULL;
}

/* The series for the rows that have this one's label. */
static LacSeries *
get_series (LacPlot *plot, const LacPrimeRow *row)
{
  LacVerdict verdict = lac_row_is_withdrawn (row) ? LAC_N_VERDICTS : lac_row_get_verdict (row);
  LacSeries *series;

  for (guint i = 0; i < plot->series->len; i++)
    if (g_strcmp0 (((LacSeries *) plot->series->pdata[i])->label, lac_row_get_label (row)) == 0)
      return plot->series->pdata[i];
  series = lac_plot_add_series (plot, lac_row_get_label (row), LAC_STYLE_POINTS,
                                lac_verdict_get_shape (verdict), lac_verdict_get_ink (verdict));
  series->struck = lac_row_is_withdrawn (row);
  if (verdict == LAC_VERDICT_GOOD && row->phase == LAC_PHASE_SHIFT)
    series->shape = LAC_SHAPE_RING;
  return series;
}

/* A point for each row in the shape of its verdict. `get_value` is negative for none. Takes
 * `rows`. */
static void
add_primes (LacPlot *plot, GArray *rows, slong (*get_value) (const LacPrimeRow *row))
{
  for (guint i = 0; i < rows->len; i++)
    {
      int index = g_array_index (rows, int, i);
      const LacPrimeRow *row = lac_summary_get_row (plot->summary, index);
      slong value = get_value (row);
      double y = plot->y.scale == LAC_SCALE_LOG ? lac_log_position (value) : value;

      lac_series_add (get_series (plot, row),
                      (LacMark) { i, value < 0 ? NAN : y, index, index, value });
    }

  lac_axis_set_primes (&plot->x, plot->summary, rows);
  if (rows->len > LAC_MOST_NAMED_SLOTS)
    {
      g_free (plot->x.label);
      plot->x.label = g_strdup (_ ("Primes, numbered in the order drawn"));
      plot->x.name_slot = name_ordinal;
    }

  plot->link = LAC_LINK_PRIME;
  plot->tooltip = lac_describe_prime;
  plot->label = label_value;
}

/* `on_rule` is NULL for a chart that has no dashed line. */
static char *
write_caption (const char *on_marks, const char *on_rule)
{
  return g_strjoin (" ", on_marks, on_rule, NULL);
}

static slong
get_degree (const LacPrimeRow *row)
{
  return row->image != NULL ? row->image->degree : -1;
}

static slong
get_degree_needed (const LacPrimeRow *row, gboolean paper)
{
  if (row->judged != NULL && row->judged->degree_needed > 0)
    return row->judged->degree_needed;
  return paper && row->start != NULL ? 2 * row->start->bounds.of[LAC_BOUND_TERMS] + 1 : 0;
}

void
lac_build_degrees (LacPlot *plot, const LacScene *scene)
{
  const LacSummary *summary = scene->summary;
  gboolean paper = lac_trace_get_settings (summary->trace)->method == LAC_METHOD_PAPER;
  GArray *rows = lac_scene_list_rows (scene, LAC_PHASE_SHIFT);
  slong highest = 0;
  slong needed = 5;
  LacSeries *rule =
      lac_plot_add_series (plot, paper ? _ ("Needed: $2B_T + 1$") : _ ("Needed for so many terms"),
                           LAC_STYLE_RULE, LAC_SHAPE_DISC, LAC_INK_GREY);

  for (guint i = 0; i < rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (summary, g_array_index (rows, int, i));

      highest = MAX (highest, get_degree (row));
      needed = MAX (needed, get_degree_needed (row, paper));
    }
  plot->y.scale = highest > LINEAR_RANGE * needed ? LAC_SCALE_LOG : LAC_SCALE_LINEAR;

  for (guint i = 0; i < rows->len; i++)
    {
      needed =
          get_degree_needed (lac_summary_get_row (summary, g_array_index (rows, int, i)), paper);
      if (needed > 0)
        lac_series_add_level (rule, i,
                              plot->y.scale == LAC_SCALE_LOG ? lac_log_position (needed) : needed);
    }
  add_primes (plot, rows, get_degree);
  plot->name = "degrees";
  plot->title = g_strdup (rule->marks->len > 0 ? _ ("Is the degree high enough for the shift?")
                                               : _ ("What degree does each prime show?"));
  plot->caption = write_caption (
      _ ("The degree of $f$ modulo each prime that was drawn for the shift."),
      rule->marks->len > 0 ? _ ("A degree below the dashed line cannot single out one shift.")
                           : NULL);
  plot->y.label = g_strdup ("$\\deg f^{(p)}$");
  /* Translators: on an axis, the place of primes that give no degree. Keep it short. */
  plot->y.missing = _ ("none");
}

static slong
get_terms (const LacPrimeRow *row)
{
  return row->judged != NULL ? row->judged->terms : -1;
}

static void
add_phase_bands (LacPlot *plot, const GArray *rows)
{
  for (guint i = 0; i < rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (plot->summary, g_array_index (rows, int, i));
      LacBand band = { i - 0.5, i + 0.5, lac_phase_get_label (row->phase) };
      LacBand *last = i > 0 ? &g_array_index (plot->bands, LacBand, plot->bands->len - 1) : NULL;

      if (last != NULL && g_str_equal (last->label, band.label))
        last->to = band.to;
      else
        g_array_append_val (plot->bands, band);
    }
}

void
lac_build_counts (LacPlot *plot, const LacScene *scene)
{
  const LacSummary *summary = scene->summary;
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (int));
  LacSeries *rule = lac_plot_add_series (plot, _ ("Needed for the terms"), LAC_STYLE_RULE,
                                         LAC_SHAPE_DISC, LAC_INK_GREY);
  gboolean counted = FALSE;
  slong most = -1;
  int first = -1; /* the slot where the terms phase in force began */

  for (guint i = 0; i < summary->rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (summary, i);

      if (row->phase == LAC_PHASE_DENSE || row->phase == LAC_PHASE_COEFFICIENTS
          || !lac_slices_meet (row->slice, lac_scene_get_slice (scene)))
        continue;
      if (row->phase == LAC_PHASE_TERMS && row->current && first < 0)
        first = rows->len;
      if (row->phase == LAC_PHASE_TERMS && row->current && row->verdict == LAC_VERDICT_GOOD)
        most = MAX (most, get_terms (row));
      g_array_append_val (rows, i);
      counted |= get_terms (row) >= 0;
    }
  if (!counted)
    g_array_set_size (rows, 0);

  if (most >= 0)
    lac_series_add_level (rule, first, most);
  add_phase_bands (plot, rows);
  add_primes (plot, rows, get_terms);
  plot->title = g_strdup (_ ("How many terms does each prime show?"));
  plot->caption = write_caption (
      _ ("The non-constant terms that remain modulo each prime at its best shift."),
      most >= 0
          ? _ ("The shift can do with fewer, but for the terms a prime must reach the dashed line.")
          : NULL);
  plot->y.label = g_strdup (_ ("Terms"));
  /* Translators: on an axis, the place of primes whose terms were not counted. Keep it short. */
  plot->y.missing = _ ("unknown");
}
