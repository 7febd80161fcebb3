/* The charts of one prime of a shift phase. */
#include "engine/plot/build.h"
#include "engine/plot/numbers.h"

#define LONGEST_STEMMED 64 /* primes; beyond, the stalks would merge */
#define LONGEST_COUNTED 13 /* primes whose rows of the grid have room for their counts */

static const LacPrimeRow *
get_imaged_row (const LacScene *scene, int *index)
{
  const LacPrimeRow *row;

  *index = lac_scene_choose_row (scene, LAC_PHASE_SHIFT);
  row = *index >= 0 ? lac_summary_get_row (scene->summary, *index) : NULL;
  return row != NULL && row->image != NULL ? row : NULL;
}

static char *
describe_probe (const LacPlot *plot, const LacMark *mark)
{
  return g_strdup_printf ("$f(%.0f) \\equiv %.0f \\pmod{%lu}$", mark->x, mark->y,
                          lac_summary_get_row (plot->summary, mark->row)->p);
}

static char *
label_height (const LacPlot *plot, const LacMark *mark)
{
  return g_strdup_printf ("$%ld$", mark->tag);
}

void
lac_build_probes (LacPlot *plot, const LacScene *scene)
{
  int index;
  const LacPrimeRow *row = get_imaged_row (scene, &index);
  LacSeries *series;

  if (row == NULL || row->image->values == NULL)
    return;
  series = lac_plot_add_series (plot, NULL, LAC_STYLE_STEMS, LAC_SHAPE_DISC, LAC_INK_BLUE);
  for (ulong theta = 0; theta < row->p; theta++)
    {
      ulong value = row->image->values[theta];

      lac_series_add (series, (LacMark) { theta, value, -1, index, value });
    }
  plot->name = "probes";
  plot->title = g_strdup_printf (_ ("What the box answers modulo %lu"), row->p);
  plot->caption =
      g_strdup (_ ("The box is probed at every point. It tells nothing more modulo this prime."));
  plot->x.label = g_strdup (_ ("Point $\\theta$"));
  plot->x.scale = LAC_SCALE_SLOTS;
  plot->y.label = g_strdup_printf ("$f(\\theta) \\bmod %lu$", row->p);
  plot->y.max = row->p - 1;
  plot->tooltip = describe_probe;
  plot->label = label_height;
}

static char *
describe_shift (const LacPlot *plot, const LacMark *mark)
{
  return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "$\\gamma = %d$ leaves %ld term",
                                       "$\\gamma = %d$ leaves %ld terms", mark->tag),
                          mark->id, mark->tag);
}

/* The scene's profile if it is of this row; otherwise one made now, which `made` then owns. */
static const LacProfile *
get_profile (const LacScene *scene, const LacPrimeRow *row, LacProfile **made)
{
  if (scene->profile != NULL && scene->profile->p == row->p)
    return scene->profile;
  *made = lac_profile_new (row, NULL, NULL, NULL);
  return *made;
}

/* The γ that the verdict singles out: α_p, or the rivals of an ambiguous prime. */
static gboolean
stands_out (const LacPrimeRow *row, const LacCandidate *count)
{
  if (row->verdict == LAC_VERDICT_AMBIGUOUS)
    return 2 * count->terms + 1 <= row->judged->degree_needed || count->terms == row->judged->terms;
  return row->judged->has_shift && row->judged->shift == count->shift;
}

static LacSeries *
add_outstanding_series (LacPlot *plot, const LacPrimeRow *row, LacStyle style)
{
  gboolean ambiguous = row->verdict == LAC_VERDICT_AMBIGUOUS;
  g_autofree char *dip = lac_spell_residue (row->judged->shift, row->p);
  g_autofree char *label = ambiguous ? g_strdup (_ ("Sparse enough"))
                           : lac_row_is_withdrawn (row)
                               ? g_strdup_printf (_ ("Withdrawn: $\\gamma = %s$"), dip)
                               : g_strdup_printf (_ ("Sparsest: $\\gamma = %s$"), dip);
  LacSeries *series = lac_plot_add_series (plot, label, style, LAC_SHAPE_DIAMOND,
                                           ambiguous ? LAC_INK_PURPLE : LAC_INK_BLUE);

  series->struck = lac_row_is_withdrawn (row);
  return series;
}

static void
add_term_limit (LacPlot *plot, const LacPrimeRow *row)
{
  gboolean paper = lac_trace_get_settings (plot->summary->trace)->method == LAC_METHOD_PAPER;
  g_autofree char *label = NULL;
  slong bound = paper ? row->start->bounds.of[LAC_BOUND_TERMS] : 0;

  if (row->image->degree < 1)
    return;
  label = paper ? g_strdup_printf ("$B_T = %ld$", bound) : g_strdup (_ ("Half the degree"));
  lac_series_add_level (
      lac_plot_add_series (plot, label, LAC_STYLE_RULE, LAC_SHAPE_DISC, LAC_INK_GREY), 0,
      paper ? bound : row->image->degree / 2.0);
}

void
lac_build_profile (LacPlot *plot, const LacScene *scene)
{
  int index;
  const LacPrimeRow *row = get_imaged_row (scene, &index);
  g_autoptr (LacProfile) made = NULL;
  const LacProfile *profile;
  LacSeries *others;
  LacSeries *best;

  if (row == NULL || row->judged == NULL || row->p > G_MAXINT)
    return;
  profile = get_profile (scene, row, &made);
  add_term_limit (plot, row);
  others = lac_plot_add_series (
      plot, profile->complete ? NULL : _ ("Candidates and a sample, not every $\\gamma$"),
      profile->complete && row->p <= LONGEST_STEMMED ? LAC_STYLE_STEMS : LAC_STYLE_POINTS,
      LAC_SHAPE_DISC, LAC_INK_GREY);
  best = add_outstanding_series (plot, row, LAC_STYLE_STEMS);
  for (guint i = 0; i < profile->counts->len; i++)
    {
      const LacCandidate *count = &g_array_index (profile->counts, LacCandidate, i);

      lac_series_add (stands_out (row, count) ? best : others,
                      (LacMark) { count->shift, count->terms, count->shift, index, count->terms });
    }

  plot->name = "shift-profile";
  plot->title = g_strdup_printf (_ ("Which shift is sparsest modulo %lu?"), row->p);
  plot->caption = g_strdup_printf (
      _ ("The non-constant terms of $f^{(p)}(%s + \\gamma)$ for each shift $\\gamma$. A sparse "
         "shift is a deep dip in a plateau."),
      plot->variable);
  plot->x.label = g_strdup (_ ("Shift $\\gamma$"));
  plot->x.scale = LAC_SCALE_SLOTS;
  plot->x.max = row->p - 1;
  plot->y.label = g_strdup (_ ("Terms"));
  plot->link = LAC_LINK_GAMMA;
  plot->tooltip = describe_shift;
  plot->label = label_height;
}

static char *
describe_cell (const LacPlot *plot, const LacMark *mark)
{
  return g_strdup_printf (_ ("At $\\gamma = %d$, the coefficient of $%s^{%.0f}$ is $%ld$"),
                          mark->id, plot->variable, mark->x, mark->tag);
}

void
lac_build_grid (LacPlot *plot, const LacScene *scene)
{
  int index;
  const LacPrimeRow *row = get_imaged_row (scene, &index);
  g_autoptr (LacProfile) made = NULL;
  const LacProfile *profile;
  LacSeries *others;
  LacSeries *best;
  LacSeries *totals;

  if (row == NULL || row->judged == NULL || row->image->coefficients == NULL
      || row->image->degree < 1)
    return;
  profile = get_profile (scene, row, &made);
  others =
      lac_plot_add_series (plot, _ ("Not zero"), LAC_STYLE_CELLS, LAC_SHAPE_SQUARE, LAC_INK_GREY);
  best = add_outstanding_series (plot, row, LAC_STYLE_CELLS);
  totals = lac_plot_add_series (plot, NULL, LAC_STYLE_NOTES, LAC_SHAPE_DISC, LAC_INK_TEXT);
  totals->align = LAC_ALIGN_LEFT;
  for (guint i = 0; i < profile->counts->len; i++)
    {
      const LacCandidate *count = &g_array_index (profile->counts, LacCandidate, i);
      const ulong *coefficients = profile->grid + count->shift * row->p;

      for (slong k = 1; k <= row->image->degree; k++)
        if (coefficients[k] != 0)
          lac_series_add (stands_out (row, count) ? best : others,
                          (LacMark) { k, count->shift, count->shift, index,
                                      lac_signed (coefficients[k], row->p) });
      if (row->p <= LONGEST_COUNTED && scene->picture != NULL)
        lac_series_add_text (totals, (LacMark) { row->image->degree + 0.6, count->shift, -1, -1 },
                             g_dngettext (GETTEXT_PACKAGE, "%ld term", "%ld terms", count->terms),
                             count->terms);
    }

  /* The counts stand where another power would. */
  for (slong k = 1; totals->marks->len > 0 && k <= row->image->degree; k++)
    {
      g_autofree char *power = g_strdup_printf ("$%ld$", k);

      lac_axis_add_tick (&plot->x, k, power);
    }
  plot->name = "shift-grid";
  plot->title =
      g_strdup_printf (_ ("Coefficients of $f^{(%lu)}(%s + \\gamma)$"), row->p, plot->variable);
  plot->caption = g_strdup (_ ("One row for each shift, and a cell for each non-constant term. The "
                               "row of a sparse shift is almost empty."));
  plot->x.label = g_strdup_printf (_ ("Power of $%s$"), plot->variable);
  plot->x.scale = LAC_SCALE_SLOTS;
  plot->x.min = 1;
  plot->y.label = g_strdup (_ ("Shift $\\gamma$"));
  plot->y.scale = LAC_SCALE_SLOTS;
  plot->y.max = row->p - 1;
  plot->link = LAC_LINK_GAMMA;
  plot->tooltip = describe_cell;
  plot->label = label_height;
}
