/* The exponents as each prime of a terms phase sees them. */
#include "engine/plot/build.h"
#include "engine/plot/numbers.h"

#define MOST_LANES 8
/* More terms than this would run together, so a lane shows how densely they lie. */
#define MOST_TERMS 120
#define BINS 48
#define LANE_HEIGHT 0.62

typedef struct
{
  LacSeries *terms;
  LacSeries *poor;
  LacSeries *collided;
  LacSeries *vanished;
  LacSeries *density; /* NULL while each term has a mark */
  LacSeries *counts;
  int chosen; /* the term that keeps its mark */
} Lanes;

/* A mark's tag is its residue, which a double cannot hold. */
static char *
describe_residue (const LacPlot *plot, const LacMark *mark)
{
  const LacPrimeRow *row = lac_summary_get_row (plot->summary, mark->row);
  const LacTermImage *image = lac_row_find_term (row, mark->tag);
  slong length;
  const fmpz *exponents = lac_summary_get_exponents (plot->summary, &length);
  GString *text = g_string_new (NULL);
  slong rival = -1;

  if (mark->id < 0)
    lac_add_line (text, _ ("An exponent is $%ld$ modulo $%lu$"), mark->tag, row->p - 1);
  else
    {
      g_autofree char *exponent = lac_spell_exponent (exponents + mark->id, LAC_CELL_DIGITS);

      lac_add_line (text, "$e_{%d} = %s \\equiv %ld \\pmod{%lu}$", mark->id + 1, exponent,
                    mark->tag, row->p - 1);
    }
  if (image != NULL)
    lac_add_line (text, _ ("Its coefficient is $%ld$ modulo $%lu$"),
                  lac_signed (image->coefficient, row->p), row->p);

  for (slong i = 0; mark->id >= 0 && row->image->terms->len < length && i < length; i++)
    if (i != mark->id && lac_exponent_mod (exponents + i, row->p) == (ulong) mark->tag)
      rival = i;
  if (rival >= 0)
    lac_add_line (text, _ ("It collides with $e_{%ld}$, so their coefficients add up"), rival + 1);
  else if (image == NULL)
    lac_add_line (text, _ ("It vanishes: $%lu$ divides its coefficient"), row->p);
  return g_string_free (text, FALSE);
}

static char *
label_residue (const LacPlot *plot, const LacMark *mark)
{
  if (mark->tag < 10000000)
    return g_strdup_printf ("$%ld$", mark->tag);
  return mark->id >= 0 ? g_strdup_printf ("$e_{%d}$", mark->id + 1) : NULL;
}

static double
get_position (const LacPlot *plot, ulong residue)
{
  return plot->x.scale == LAC_SCALE_LOG ? lac_log_position (residue) : residue;
}

/* Before the exponents are known, nothing tells which residue belongs to which term. */
static void
add_unmatched (LacPlot *plot, const Lanes *lanes, int lane, int index)
{
  const LacPrimeRow *row = lac_summary_get_row (plot->summary, index);
  const GArray *terms = row->image->terms;
  gboolean poor = lac_row_get_verdict (row) == LAC_VERDICT_FEWER_TERMS;

  for (guint i = 0; i < terms->len && lanes->density == NULL; i++)
    {
      ulong residue = g_array_index (terms, LacTermImage, i).exponent;

      lac_series_add (poor ? lanes->poor : lanes->terms,
                      (LacMark) { get_position (plot, residue), lane, -1, index, residue });
    }
}

static gboolean
occurs_twice (ulong residue, const ulong *sorted, slong length)
{
  const ulong *found = bsearch (&residue, sorted, length, sizeof (ulong), lac_compare_words);

  return (found > sorted && found[-1] == residue)
         || (found + 1 < sorted + length && found[1] == residue);
}

static void
add_matched (LacPlot *plot, const Lanes *lanes, int lane, int index)
{
  const LacPrimeRow *row = lac_summary_get_row (plot->summary, index);
  slong length;
  const fmpz *exponents = lac_summary_get_exponents (plot->summary, &length);
  g_autofree ulong *residues = g_new (ulong, length);
  g_autofree ulong *sorted = NULL;

  for (slong i = 0; i < length; i++)
    residues[i] = lac_exponent_mod (exponents + i, row->p);
  if (row->image->terms->len < length)
    {
      sorted = g_memdup2 (residues, length * sizeof (ulong));
      qsort (sorted, length, sizeof (ulong), lac_compare_words);
    }

  for (slong i = 0; i < length; i++)
    {
      LacSeries *series = lanes->terms;

      if (sorted != NULL && occurs_twice (residues[i], sorted, length))
        series = lanes->collided;
      else if (sorted != NULL && lac_row_find_term (row, residues[i]) == NULL)
        series = lanes->vanished;
      if (lanes->density != NULL && i != lanes->chosen
          && (series == lanes->terms || series->marks->len >= (guint) (lane + 1) * BINS / 4))
        continue;
      lac_series_add (series,
                      (LacMark) { get_position (plot, residues[i]), lane, i, index, residues[i] });
    }
}

/* A histogram of the residues along the lane, and their number at its end. */
static void
add_density (LacPlot *plot, const Lanes *lanes, int lane, int index, double longest)
{
  const LacPrimeRow *row = lac_summary_get_row (plot->summary, index);
  const GArray *terms = row->image->terms;
  double end = get_position (plot, row->p - 1);
  double width = longest / BINS;
  guint counts[BINS] = { 0 };
  guint most = 1;

  for (guint i = 0; i < terms->len; i++)
    {
      double position = get_position (plot, g_array_index (terms, LacTermImage, i).exponent);
      int bin = MIN (position / width, BINS - 1);

      counts[bin]++;
      most = MAX (most, counts[bin]);
    }
  for (int bin = 0; bin < BINS; bin++)
    if (counts[bin] > 0)
      lac_series_add_rectangle (lanes->density, bin * width, lane, MIN ((bin + 0.9) * width, end),
                                lane - LANE_HEIGHT * MAX ((double) counts[bin] / most, 0.06));
  lac_series_add_text (lanes->counts, (LacMark) { 1.02 * longest, lane, -1, index },
                       g_dngettext (GETTEXT_PACKAGE, "%ld term", "%ld terms", terms->len),
                       (slong) terms->len);
  lac_series_set_tooltip (lanes->counts, "$p = %lu$\n%s", row->p, lac_row_get_label (row));
}

static GArray *
list_imaged (const LacScene *scene)
{
  const LacSummary *summary = scene->summary;
  g_autoptr (GArray) all = lac_scene_list_rows (scene, LAC_PHASE_TERMS);
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (int));

  for (guint i = 0; i < all->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (summary, g_array_index (all, int, i));

      if (row->current && row->image != NULL && row->image->terms != NULL)
        g_array_append_val (rows, g_array_index (all, int, i));
    }
  return rows;
}

/* Cuts the rows down to the page that holds the chosen one, and says which page that is. */
static char *
turn_page (GArray *rows, const LacScene *scene)
{
  int chosen = lac_scene_choose_row (scene, LAC_PHASE_TERMS);
  guint page = scene->summary->terms > MOST_TERMS ? MOST_LANES / 2 : MOST_LANES;
  guint total = rows->len;
  guint first = 0;

  if (total <= page)
    return g_strdup (_ ("Prime $p$"));
  for (guint i = 0; i < total && g_array_index (rows, int, i) <= chosen; i++)
    first = MIN (i - i % page, total - page);
  g_array_remove_range (rows, 0, first);
  g_array_set_size (rows, page);
  /* Translators: the lanes of a chart show only some of the primes. Keep it short. */
  return g_strdup_printf (_ ("Primes %u–%u of %u"), first + 1, first + page, total);
}

/* Exponents far below the primes would crowd at the left end of a linear axis. */
static LacScale
choose_scale (const LacSummary *summary, const GArray *rows)
{
  guint small = 0;

  for (guint i = 0; i < rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (summary, g_array_index (rows, int, i));
      const GArray *terms = row->image->terms;

      if (terms->len > 1)
        small += g_array_index (terms, LacTermImage, (terms->len - 1) / 2).exponent < row->p / 30;
      else if (terms->len == 1)
        small += g_array_index (terms, LacTermImage, 0).exponent < row->p / 100;
    }
  return 2 * small > rows->len ? LAC_SCALE_LOG : LAC_SCALE_LINEAR;
}

void
lac_build_lanes (LacPlot *plot, const LacScene *scene)
{
  GArray *rows = list_imaged (scene);
  char *page = turn_page (rows, scene);
  LacSeries *tracks = lac_plot_add_series (plot, _ ("From $1$ to $p - 1$"), LAC_STYLE_TRACKS,
                                           LAC_SHAPE_DISC, LAC_INK_GREY);
  Lanes lanes = { .chosen = lac_scene_choose_term (scene) };
  ulong largest = 2;
  guint most = 0;
  slong length;

  for (guint i = 0; i < rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (scene->summary, g_array_index (rows, int, i));

      largest = MAX (largest, row->p);
      most = MAX (most, row->image->terms->len);
    }
  if (most > MOST_TERMS)
    {
      lanes.density = lac_plot_add_series (plot, _ ("How densely they lie"), LAC_STYLE_REGION,
                                           LAC_SHAPE_SQUARE, LAC_INK_BLUE);
      lanes.counts = lac_plot_add_series (plot, NULL, LAC_STYLE_TEXT, LAC_SHAPE_DISC, LAC_INK_TEXT);
      lanes.counts->align = LAC_ALIGN_LEFT;
      lanes.counts->size = 0.7;
      plot->y.min = 0.4 - LANE_HEIGHT;
    }
  lanes.terms = lac_plot_add_series (
      plot, lanes.density != NULL ? _ ("The selected exponent") : _ ("Exponent"), LAC_STYLE_POINTS,
      LAC_SHAPE_DISC, LAC_INK_BLUE);
  lanes.poor =
      lac_plot_add_series (plot, lac_verdict_get_label (LAC_VERDICT_FEWER_TERMS), LAC_STYLE_POINTS,
                           lac_verdict_get_shape (LAC_VERDICT_FEWER_TERMS),
                           lac_verdict_get_ink (LAC_VERDICT_FEWER_TERMS));
  lanes.collided =
      lac_plot_add_series (plot, _ ("Collision"), LAC_STYLE_POINTS, LAC_SHAPE_DIAMOND, LAC_INK_RED);
  lanes.vanished =
      lac_plot_add_series (plot, _ ("Vanished"), LAC_STYLE_POINTS, LAC_SHAPE_CROSS, LAC_INK_RED);
  lac_summary_get_exponents (scene->summary, &length);
  plot->x.scale = choose_scale (scene->summary, rows);
  for (guint i = 0; i < rows->len; i++)
    {
      int index = g_array_index (rows, int, i);
      ulong p = lac_summary_get_row (scene->summary, index)->p;

      lac_series_add (tracks, (LacMark) { get_position (plot, p - 1), i, -1, index });
      if (lanes.density != NULL)
        add_density (plot, &lanes, i, index, get_position (plot, largest - 1));
      if (length > 0)
        add_matched (plot, &lanes, i, index);
      else
        add_unmatched (plot, &lanes, i, index);
    }

  lac_axis_set_primes (&plot->y, plot->summary, rows);
  g_free (plot->y.label);
  plot->y.label = page;
  plot->name = "exponent-residues";
  plot->title = g_strdup (_ ("Where do the exponents land?"));
  plot->caption = g_strdup (_ ("Modulo a prime $p$, an exponent shows only as its remainder modulo "
                               "$p - 1$. Enough remainders together determine it."));
  plot->x.label = g_strdup (_ ("Exponent modulo $p - 1$"));
  plot->link = LAC_LINK_TERM;
  plot->tooltip = describe_residue;
  plot->label = label_residue;
}
