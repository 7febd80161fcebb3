/* The charts of what the primes add up to. */
#include "engine/plot/build.h"
#include "engine/plot/numbers.h"

static const LacResidueEvent *
get_residue (const LacPlot *plot, int row)
{
  return lac_summary_get_row (plot->summary, row)->residue;
}

/* Whether the guess is α, or while that is unknown, the same as the guess before it. */
static gboolean
has_settled (const LacSummary *summary, const LacPrimeRow *row, const LacResidueEvent *before)
{
  if (lac_summary_get_form (summary) != NULL || (summary->shift != NULL && row->slice.variable < 0))
    return lac_summary_has_shift (summary, row->slice.variable, row->residue->guess);
  return before != NULL && fmpq_equal (row->residue->guess, before->guess);
}

static char *
describe_residue (const LacPlot *plot, const LacMark *mark)
{
  const LacPrimeRow *row = lac_summary_get_row (plot->summary, mark->row);
  g_autofree char *residue = lac_spell_least (row->residue, LAC_CELL_DIGITS);
  g_autofree char *modulus = lac_spell_integer (row->residue->modulus, LAC_CELL_DIGITS);
  g_autofree char *guess = lac_spell_rational (row->residue->guess, LAC_CELL_DIGITS);
  GString *text = g_string_new (NULL);

  lac_add_line (text, "$\\alpha_{%lu} = %ld$", row->p, lac_signed (row->judged->shift, row->p));
  lac_add_line (text, _ ("So far, $\\alpha \\equiv %s \\pmod{%s}$"), residue, modulus);
  lac_add_line (text, _ ("%.1f bits"), row->residue->bits);
  lac_add_line (text, _ ("Simplest fraction that fits: $%s$"), guess);
  return g_string_free (text, FALSE);
}

static char *
label_residue (const LacPlot *plot, const LacMark *mark)
{
  const LacResidueEvent *residue = get_residue (plot, mark->row);
  g_autofree char *guess = lac_spell_rational (residue->guess, LAC_LABEL_DIGITS);
  gboolean certain =
      has_settled (plot->summary, lac_summary_get_row (plot->summary, mark->row), NULL);

  return g_strdup_printf ("$\\alpha = %s$%s", guess, certain ? "" : "?");
}

void
lac_build_shift_residues (LacPlot *plot, const LacScene *scene)
{
  GArray *rows = lac_scene_list_accepted (scene, LAC_PHASE_SHIFT);
  LacSeries *rule =
      lac_plot_add_series (plot, _ ("Bits needed"), LAC_STYLE_RULE, LAC_SHAPE_DISC, LAC_INK_GREY);
  LacSeries *open =
      lac_plot_add_series (plot, _ ("Not settled"), LAC_STYLE_STEMS, LAC_SHAPE_RING, LAC_INK_GREY);
  LacSeries *settled =
      lac_plot_add_series (plot, _ ("Settled"), LAC_STYLE_STEMS, LAC_SHAPE_DISC, LAC_INK_BLUE);
  LacSeries *withdrawn =
      lac_plot_add_series (plot, _ ("Withdrawn"), LAC_STYLE_STEMS, LAC_SHAPE_RING, LAC_INK_GREY);
  const LacResidueEvent *before = NULL;

  withdrawn->struck = TRUE;
  for (guint i = 0; i < rows->len; i++)
    {
      int row = g_array_index (rows, int, i);
      const LacPrimeRow *prime = lac_summary_get_row (scene->summary, row);
      const LacResidueEvent *residue = prime->residue;

      if (residue->bits_needed > 0)
        lac_series_add_level (rule, i, residue->bits_needed);
      lac_series_add (prime->outvoted                               ? withdrawn
                      : has_settled (scene->summary, prime, before) ? settled
                                                                    : open,
                      (LacMark) { i, residue->bits, row, row });
      before = residue;
    }
  lac_axis_set_primes (&plot->x, plot->summary, rows);
  plot->title = g_strdup (_ ("Does the guess at $\\alpha$ settle?"));
  plot->caption = g_strdup (_ ("Each good prime enlarges the modulus $P$. Above each point stands "
                               "the simplest fraction that fits the $\\alpha_p$ best so far."));
  plot->y.label = g_strdup (_ ("Bits of $P$"));
  plot->link = LAC_LINK_PRIME;
  plot->tooltip = describe_residue;
  plot->label = label_residue;
}

static const LacRationalCandidate *
get_candidate (const LacSummary *summary, int index)
{
  return &g_array_index (summary->dense->candidates, LacRationalCandidate, index);
}

static char *
name_candidate (gconstpointer summary, int index)
{
  return lac_math_to_prose (
      lac_spell_rational (get_candidate (summary, index)->shift, LAC_LABEL_DIGITS));
}

static char *
describe_candidate (const LacPlot *plot, const LacMark *mark)
{
  const LacRationalCandidate *candidate = get_candidate (plot->summary, mark->tag);
  g_autofree char *shift = lac_spell_rational (candidate->shift, LAC_CELL_DIGITS);

  return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "The shift $%s$ leaves %ld term",
                                       "The shift $%s$ leaves %ld terms", candidate->terms),
                          shift, candidate->terms);
}

static char *
label_candidate (const LacPlot *plot, const LacMark *mark)
{
  return g_strdup_printf ("$%.0f$", mark->y);
}

static int
compare_candidates (gconstpointer a, gconstpointer b, gpointer summary)
{
  return fmpq_cmp (get_candidate (summary, *(const int *) a)->shift,
                   get_candidate (summary, *(const int *) b)->shift);
}

void
lac_build_candidates (LacPlot *plot, const LacScene *scene)
{
  const LacDenseEvent *dense = scene->summary->dense;
  LacSeries *others =
      lac_plot_add_series (plot, _ ("Other shift"), LAC_STYLE_STEMS, LAC_SHAPE_DISC, LAC_INK_GREY);
  LacSeries *best =
      lac_plot_add_series (plot, _ ("Sparsest"), LAC_STYLE_STEMS, LAC_SHAPE_DIAMOND, LAC_INK_BLUE);
  GArray *order;

  if (dense == NULL || fmpq_poly_degree (dense->f) < 2)
    return;
  order = g_array_new (FALSE, FALSE, sizeof (int));
  for (guint i = 0; i < dense->candidates->len; i++)
    g_array_append_val (order, i);
  g_array_sort_with_data (order, compare_candidates, scene->summary);
  for (guint i = 0; i < order->len; i++)
    {
      int index = g_array_index (order, int, i);
      slong terms = get_candidate (scene->summary, index)->terms;

      lac_series_add (terms == get_candidate (scene->summary, 0)->terms ? best : others,
                      (LacMark) { i, terms, -1, -1, index });
    }
  lac_axis_set_slots (&plot->x, order, name_candidate, plot->summary);
  plot->name = "rational-shifts";
  plot->title = g_strdup (_ ("Which rational shift is sparsest?"));
  plot->caption = g_strdup (_ ("A shift can remove a term only if it is a root of a derivative of "
                               "$f$. These are all the rational ones, and zero."));
  plot->x.label = g_strdup (_ ("Shift"));
  plot->y.label = g_strdup (_ ("Terms"));
  plot->tooltip = describe_candidate;
  plot->label = label_candidate;
}

static char *
describe_bits (const LacPlot *plot, const LacMark *mark)
{
  ulong p = lac_summary_get_row (plot->summary, mark->row)->p;
  const LacResidueEvent *residue = get_residue (plot, mark->row);

  if (mark->tag)
    return g_strdup_printf (_ ("After $p = %lu$, the least common multiple of the $p - 1$ has "
                               "%.1f bits"),
                            p, residue->exponent_bits);
  return g_strdup_printf (_ ("After $p = %lu$, the product of the primes has %.1f bits"), p,
                          residue->bits);
}

/* Where the bounds ask for some bits, each line is a percentage of its own need, so that one level
 * serves for both. */
static void
add_bits (LacPlot *plot, const GArray *rows, gboolean exponents, double needed)
{
  LacSeries *line = lac_plot_add_series (
      plot, exponents ? _ ("Exponents") : _ ("Coefficients"), LAC_STYLE_LINE,
      exponents ? LAC_SHAPE_DISC : LAC_SHAPE_SQUARE, exponents ? LAC_INK_BLUE : LAC_INK_GREEN);

  for (guint i = 0; i < rows->len; i++)
    {
      int row = g_array_index (rows, int, i);
      const LacResidueEvent *residue = get_residue (plot, row);
      double bits = exponents ? residue->exponent_bits : residue->bits;

      lac_series_add (
          line, (LacMark) { i, needed > 0 ? 100 * bits / needed : bits, row, row, exponents });
    }
}

void
lac_build_bits (LacPlot *plot, const LacScene *scene)
{
  LacPhase phase = scene->summary->phase == LAC_PHASE_DENSE ? LAC_PHASE_DENSE : LAC_PHASE_TERMS;
  GArray *rows = lac_scene_list_accepted (scene, phase);
  const LacResidueEvent *last =
      rows->len > 0 ? get_residue (plot, g_array_index (rows, int, rows->len - 1)) : NULL;

  lac_axis_set_primes (&plot->x, plot->summary, rows);
  if (last == NULL)
    return;
  if (phase == LAC_PHASE_TERMS)
    add_bits (plot, rows, TRUE, last->exponent_bits_needed);
  add_bits (plot, rows, FALSE, last->bits_needed);
  if (last->bits_needed > 0)
    lac_series_add_level (
        lac_plot_add_series (plot, _ ("Needed"), LAC_STYLE_RULE, LAC_SHAPE_DISC, LAC_INK_GREY), 0,
        100);
  plot->title =
      g_strdup (last->bits_needed > 0 ? _ ("Are there enough bits?") : _ ("How much is known?"));
  plot->caption = g_strdup (_ ("Coefficients are known modulo the product of the primes, and "
                               "exponents modulo the least common multiple of the $p - 1$."));
  plot->y.label =
      g_strdup (last->bits_needed > 0 ? _ ("Per cent of the need") : _ ("Bits gathered"));
  plot->link = LAC_LINK_PRIME;
  plot->tooltip = describe_bits;
}
