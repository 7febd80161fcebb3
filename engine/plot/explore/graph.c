#include "engine/plot/explore/graph.h"

#include "engine/plot/build.h"
#include "engine/plot/explore/digits.h"

#include <math.h>

#define MOST_SAMPLES 900
#define MOST_PRINTED_SAMPLES 450
#define MOST_NAMED_PARTS 4
#define FARTHEST_FOLLOWED 1e3 /* widths */

static int
count_axes (const LacExploration *exploration)
{
  return exploration->of->form->n_variables > 1 ? 2 : 1;
}

static void
free_graph (gpointer data)
{
  LacGraph *graph = data;

  for (int i = 0; i < count_axes (graph->exploration); i++)
    lac_ruler_clear (graph->rulers + i);
  lac_exploration_free (graph->exploration);
  g_array_unref (graph->samples);
  g_free (graph);
}

static double
get_half_length (const LacExploration *exploration, const LacRuler *ruler, int axis)
{
  return pow (10, exploration->intervals[exploration->axes[axis]].level - ruler->power)
         * lac_exploration_get_stretch (exploration, axis);
}

static void
set_range (LacPlot *plot, const LacExploration *exploration, int i)
{
  const LacRuler *ruler = lac_graph_get_ruler (plot, i);
  LacAxis *axis = i == 0 ? &plot->x : &plot->y;
  double middle = lac_ruler_measure (ruler, exploration->intervals[exploration->axes[i]].middle);
  double half = get_half_length (exploration, ruler, i);

  axis->least = axis->min = middle - half;
  axis->max = middle + half;
}

gboolean
lac_graph_follow (LacPlot *plot, const LacExploration *exploration)
{
  const LacGraph *graph = plot->data;

  for (int i = 0; i < count_axes (exploration); i++)
    {
      const LacInterval *interval = exploration->intervals + exploration->axes[i];
      const LacInterval *old = graph->exploration->intervals + exploration->axes[i];

      if (exploration->of != graph->exploration->of
          || exploration->axes[i] != graph->exploration->axes[i]
          || fabs (interval->level - old->level) > log10 (FARTHEST_FOLLOWED)
          || fabs (lac_ruler_measure (graph->rulers + i, interval->middle)
                   - lac_ruler_measure (graph->rulers + i, old->middle))
                 > FARTHEST_FOLLOWED * get_half_length (exploration, graph->rulers + i, i))
        return FALSE;
    }
  for (int i = 0; i < count_axes (exploration); i++)
    set_range (plot, exploration, i);
  return TRUE;
}

/* The sample nearest to a place. */
static char *
describe_place (const LacPlot *plot, double x, double y)
{
  const LacGraph *graph = plot->data;
  const LacExplored *of = graph->exploration->of;
  slong steps[2] = { 0, 0 };
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *value = NULL;
  slong column;
  slong index;

  for (int i = 0; i < count_axes (graph->exploration); i++)
    {
      g_autofree char *number = NULL;

      steps[i] = lround ((i == 0 ? x : y) / graph->pitches[i].length);
      number = lac_ruler_spell_step (graph->rulers + i, graph->pitches[i], steps[i]);
      lac_add_line (text, "$%s = %s$", of->symbols[graph->exploration->axes[i]], number);
    }
  column = steps[0] - graph->first[0];
  index = (steps[1] - graph->first[1]) * graph->columns + column;
  if (column < 0 || column >= graph->columns || index < 0 || index >= graph->samples->len)
    return NULL;
  value = lac_spell_magnitude (&g_array_index (graph->samples, LacSample, index).value);
  if (value != NULL)
    lac_add_line (text, "$%s %s$", of->function, value);
  else
    lac_add_line (text, _ ("$%s$ is 0, or too close to 0 to tell"), of->function);
  return g_strdup (text->str);
}

LacPlot *
lac_graph_new (const LacExploration *exploration)
{
  LacPlot *plot = lac_plot_new_empty (count_axes (exploration) > 1 ? "sign-map" : "graph");
  LacGraph *graph = g_new0 (LacGraph, 1);

  graph->exploration = lac_exploration_copy (exploration);
  graph->samples = lac_sample_array_new ();
  plot->data = graph;
  plot->free_data = free_graph;
  plot->describe_place = describe_place;
  for (int i = 0; i < count_axes (exploration); i++)
    {
      slong variable = exploration->axes[i];
      LacAxis *axis = i == 0 ? &plot->x : &plot->y;

      lac_ruler_init (graph->rulers + i, exploration->intervals + variable, exploration->of->form,
                      variable);
      axis->scale = LAC_SCALE_REAL;
      axis->fixed = TRUE;
      axis->label = lac_ruler_dup_label (graph->rulers + i, exploration->of->symbols[variable]);
      set_range (plot, exploration, i);
    }
  return plot;
}

static void
take_samples (GArray *samples, const LacGraph *graph, slong part, GCancellable *cancellable)
{
  g_autoptr (LacEvaluator) evaluator = lac_evaluator_new (graph->exploration->of->form, part);
  g_auto (fmpq_t) x = LAC_FMPQ_INIT;

  for (slong i = 0; i < graph->columns && !g_cancellable_is_cancelled (cancellable); i++)
    {
      lac_ruler_locate_step (x, graph->rulers, graph->pitches[0], graph->first[0] + i);
      lac_samples_add (samples, (graph->first[0] + i) * graph->pitches[0].length,
                       lac_evaluator_measure (evaluator, x));
    }
}

/* The position of each root; NAN if it is not known to within a step. */
static double *
place_roots (const LacGraph *graph)
{
  const GArray *roots = graph->exploration->roots;
  double *positions = g_new0 (double, roots->len + 1);
  g_auto (arb_t) offset = LAC_ARB_INIT;
  g_auto (arb_t) unit = LAC_ARB_INIT;

  arb_set_fmpq (unit, graph->rulers->unit, 64);
  for (guint i = 0; i < roots->len; i++)
    {
      lac_root_get_offset (offset, &g_array_index (roots, LacRealRoot, i),
                           graph->exploration->of->form, graph->rulers->origin);
      arb_div (offset, offset, unit, 64);
      positions[i] = mag_get_d (arb_radref (offset)) < graph->pitches[0].length
                         ? arf_get_d (arb_midref (offset), ARF_RND_NEAR)
                         : NAN;
    }
  return positions;
}

static int
compare_samples (gconstpointer a, gconstpointer b)
{
  double x = ((const LacSample *) a)->x;
  double y = ((const LacSample *) b)->x;

  return (x > y) - (x < y);
}

static gboolean
is_in_view (const LacPlot *plot, double x)
{
  return x >= plot->x.min && x <= plot->x.max;
}

/* Takes the curve through each root, and between those that the steps would miss. */
static void
add_roots (GArray *samples, const LacPlot *plot, const double *positions, GCancellable *cancellable)
{
  const LacGraph *graph = plot->data;
  const GArray *roots = graph->exploration->roots;
  g_autoptr (LacEvaluator) evaluator =
      lac_evaluator_new (graph->exploration->of->form, LAC_WHOLE_FORM);
  g_auto (fmpq_t) x = LAC_FMPQ_INIT;

  for (guint i = 0; i < roots->len && !g_cancellable_is_cancelled (cancellable); i++)
    {
      double gap = i > 0 ? positions[i] - positions[i - 1] : 0;

      if (!is_in_view (plot, positions[i]))
        continue;
      if (!fmpz_is_zero (g_array_index (roots, LacRealRoot, i).multiplicity))
        lac_samples_add (samples, positions[i], &(LacMagnitude) { TRUE });
      if (gap > 0 && gap < 4 * graph->pitches[0].length)
        {
          lac_ruler_locate (x, graph->rulers, positions[i] - gap / 2);
          lac_samples_add (samples, positions[i] - gap / 2, lac_evaluator_measure (evaluator, x));
        }
    }
  g_array_sort (samples, compare_samples);
}

/* Of a level run, such as one beyond the axes, it keeps only the ends. */
static void
trace_curve (LacSeries *curve, const LacPlot *plot, const GArray *samples)
{
  const LacGraph *graph = plot->data;
  double height = plot->y.max - plot->y.min;

  for (guint i = 0; i < samples->len; i++)
    {
      const LacSample *sample = &g_array_index (samples, LacSample, i);
      double y = lac_heights_measure (&graph->heights, &sample->value);
      guint count = curve->marks->len;

      if (!sample->value.decided)
        continue;
      y = CLAMP (y, plot->y.min - height, plot->y.max + height);
      if (count >= 2 && lac_series_get_mark (curve, count - 1)->y == y
          && lac_series_get_mark (curve, count - 2)->y == y)
        g_array_set_size (curve->marks, count - 1);
      lac_series_add_point (curve, sample->x, y);
    }
}

static void
draw_parts (LacPlot *plot, GCancellable *cancellable)
{
  const LacGraph *graph = plot->data;
  const LacForm *form = graph->exploration->of->form;

  for (slong k = 0; form->n_parts > 1 && k < form->n_parts; k++)
    {
      g_autoptr (GArray) samples = lac_sample_array_new ();
      LacSeries *curve =
          lac_plot_add_series (plot, NULL, LAC_STYLE_CURVE, LAC_SHAPE_DISC, lac_part_get_ink (k));

      curve->thin = TRUE;
      take_samples (samples, graph, k, cancellable);
      trace_curve (curve, plot, samples);
    }
}

static void
mark_shifts (LacPlot *plot)
{
  const LacGraph *graph = plot->data;
  const LacForm *form = graph->exploration->of->form;

  for (slong k = 0; k < form->n_parts && form->parts[k].length > 0; k++)
    {
      double x = lac_ruler_measure (graph->rulers, form->parts[k].shifts);
      g_autofree char *shift = lac_spell_ratio (form->parts[k].shifts, LAC_LABEL_DIGITS);
      g_autofree char *label = g_strdup_printf (_ ("Shift $%s$"), shift);
      LacSeries *line = lac_plot_add_series (plot, NULL, LAC_STYLE_UPRIGHTS, LAC_SHAPE_DISC,
                                             lac_part_get_ink (k));
      LacSeries *point =
          lac_plot_add_series (plot, form->n_parts <= MOST_NAMED_PARTS ? label : NULL,
                               LAC_STYLE_POINTS, lac_part_get_shape (k), lac_part_get_ink (k));

      /* Out of view it is kept all the same, so that the legend stays as it is. */
      line->thin = TRUE;
      lac_series_add_point (line, x, 0);
      lac_series_add_point (point, x, plot->y.max);
      lac_series_set_tooltip (point,
                              g_dngettext (GETTEXT_PACKAGE, "Shift $%s$, with %ld term",
                                           "Shift $%s$, with %ld terms", form->parts[k].length),
                              shift, form->parts[k].length);
    }
}

static void
mark_roots (LacPlot *plot, const double *positions)
{
  const LacExploration *exploration = ((const LacGraph *) plot->data)->exploration;
  LacSeries *points =
      lac_plot_add_series (plot, _ ("Root"), LAC_STYLE_POINTS, LAC_SHAPE_RING, LAC_INK_TEXT);

  for (guint i = 0; i < exploration->roots->len; i++)
    {
      g_autofree char *root = NULL;

      if (!is_in_view (plot, positions[i]))
        continue;
      root = lac_describe_root (exploration->of->form, exploration->roots, i);
      lac_series_add (points, (LacMark) { positions[i], 0, -1, -1, i });
      lac_series_set_tooltip (points, _ ("Root %s"), root);
    }
  if (points->marks->len == 0 && exploration->roots->len > 0 && !exploration->for_print)
    lac_series_add_point (points, -G_MAXFLOAT, 0);
}

static void
mark_centre (LacPlot *plot, const LacExploration *exploration)
{
  g_autofree char *centre = lac_exploration_spell_centre (exploration);
  g_autofree char *label = g_strdup_printf (_ ("Centre $%s$"), centre);

  lac_series_add_point (
      lac_plot_add_series (plot, label, LAC_STYLE_UPRIGHTS, LAC_SHAPE_DISC, LAC_CENTRE_INK),
      lac_ruler_measure (lac_graph_get_ruler (plot, 0), exploration->centre), 0);
}

static const char *
choose_caption (const LacExploration *exploration)
{
  if (exploration->of->form->n_parts > 1)
    return _ (
        "The thick curve is the whole polynomial. Each thin one is the sum of the terms about one shift.");
  if (exploration->for_print)
    return _ ("The dashed line is the shift, and any ring is a real root.");
  if (exploration->of->steep && exploration->roots != NULL && exploration->roots->len > 0)
    return _ ("Drag $a$ to move the centre. Click a root in the list to zoom in on it.");
  return _ ("Drag $a$ to move the centre. Drag the graph to pan, and scroll to zoom.");
}

void
lac_graph_draw_curves (LacPlot *plot, const LacExploration *exploration, GCancellable *cancellable)
{
  LacGraph *graph = plot->data;
  const LacExplored *of = exploration->of;
  g_autoptr (GArray) samples = lac_sample_array_new ();
  g_autofree double *roots = NULL;

  graph->pitches[0] =
      lac_pitch_choose (&plot->x, exploration->for_print ? MOST_PRINTED_SAMPLES : MOST_SAMPLES);
  graph->first[0] = lround (floor (plot->x.min / graph->pitches[0].length));
  graph->columns = lround (ceil (plot->x.max / graph->pitches[0].length)) - graph->first[0] + 1;
  take_samples (graph->samples, graph, LAC_WHOLE_FORM, cancellable);
  for (guint i = 0; i < graph->samples->len; i++)
    lac_samples_add (samples, g_array_index (graph->samples, LacSample, i).x,
                     &g_array_index (graph->samples, LacSample, i).value);
  if (exploration->roots != NULL)
    {
      roots = place_roots (graph);
      add_roots (samples, plot, roots, cancellable);
    }
  lac_heights_fit (&graph->heights, &plot->y, samples, exploration->logarithmic, of->function);

  plot->title = g_strdup_printf (graph->heights.logarithmic ? _ ("$%s$ on a signed log scale")
                                                            : _ ("Graph of $%s$"),
                                 of->function);
  plot->caption = g_strdup (choose_caption (exploration));
  draw_parts (plot, cancellable);
  trace_curve (lac_plot_add_series (plot, NULL, LAC_STYLE_CURVE, LAC_SHAPE_DISC,
                                    of->form->n_parts > 1 ? LAC_INK_TEXT : lac_part_get_ink (0)),
               plot, samples);
  mark_shifts (plot);
  if (exploration->for_print && !fmpq_equal (exploration->centre, of->form->parts->shifts))
    mark_centre (plot, exploration);
  if (roots != NULL)
    mark_roots (plot, roots);
}
