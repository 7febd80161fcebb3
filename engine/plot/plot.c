#include "engine/plot/build.h"
#include "engine/text/markup.h"

#include <math.h>

#define DESCRIBED_MARKS 16

static const struct
{
  const char *name;
  LacBuildFunc build;
} kinds[LAC_N_PLOTS] = {
  [LAC_PLOT_DEGREES] = { "degrees", lac_build_degrees },
  [LAC_PLOT_COUNTS] = { "term-counts", lac_build_counts },
  [LAC_PLOT_PROBES] = { "probes", lac_build_probes },
  [LAC_PLOT_PROFILE] = { "shift-profile", lac_build_profile },
  [LAC_PLOT_GRID] = { "shift-grid", lac_build_grid },
  [LAC_PLOT_SHIFT_RESIDUES] = { "shift-residues", lac_build_shift_residues },
  [LAC_PLOT_CANDIDATES] = { "rational-shifts", lac_build_candidates },
  [LAC_PLOT_LANES] = { "exponent-residues", lac_build_lanes },
  [LAC_PLOT_BITS] = { "bits-gathered", lac_build_bits },
  [LAC_PLOT_SPECTRUM] = { "terms", lac_build_spectrum },
  [LAC_PLOT_SIZES] = { "sizes", lac_build_sizes },
};

static void
free_series (gpointer data)
{
  LacSeries *series = data;

  g_free (series->label);
  g_array_unref (series->marks);
  g_clear_pointer (&series->strings, g_string_chunk_free);
  g_free (series);
}

static double *
get_coordinate (const LacPlot *plot, const LacAxis *axis, const LacSeries *series, guint index)
{
  LacMark *mark = &g_array_index (series->marks, LacMark, index);

  return axis == &plot->x ? &mark->x : &mark->y;
}

/* Widens the range that the builder gave, [0, 0] by default, to hold every mark. Returns whether
 * some mark has no value. */
static gboolean
enclose_marks (const LacPlot *plot, LacAxis *axis)
{
  gboolean missing = FALSE;

  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      if (series->style == (axis == &plot->x ? LAC_STYLE_RULE : LAC_STYLE_UPRIGHTS))
        continue;
      if (series->style == LAC_STYLE_COLUMNS && axis == &plot->y)
        {
          axis->min = fmin (axis->min, 0);
          axis->max = fmax (axis->max, 0);
        }
      for (guint j = 0; j < series->marks->len; j++)
        {
          double position = *get_coordinate (plot, axis, series, j);

          missing |= isnan (position) && !lac_series_is_path (series);
          axis->min = fmin (axis->min, position);
          axis->max = fmax (axis->max, position);
        }
    }
  return missing;
}

static void
fit_axis (LacPlot *plot, LacAxis *axis)
{
  gboolean missing;

  if (axis->scale == LAC_SCALE_REAL && axis->min == axis->max)
    axis->min = axis->max = NAN;
  missing = !axis->fixed && enclose_marks (plot, axis);
  if (axis->scale == LAC_SCALE_REAL && !(axis->min < axis->max))
    {
      axis->min = isnan (axis->min) ? 0 : axis->min - 0.5;
      axis->max = axis->min + 1;
    }

  axis->least = axis->min;
  if (!missing)
    axis->missing = NULL;
  if (axis->scale == LAC_SCALE_SLOTS)
    {
      axis->min -= 0.5;
      axis->max = (axis->slots != NULL ? axis->slots->len - 1 : axis->max) + 0.5;
      return;
    }

  if (axis->scale != LAC_SCALE_REAL)
    axis->max = MAX (axis->max, axis->min + 1);
  if (!missing)
    return;
  axis->min -= 0.25 * (axis->max - axis->min);
  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      for (guint j = 0; !lac_series_is_path (series) && j < series->marks->len; j++)
        if (isnan (*get_coordinate (plot, axis, series, j)))
          *get_coordinate (plot, axis, series, j) = axis->min;
    }
}

LacPlot *
lac_plot_new_empty (const char *name)
{
  LacPlot *plot = g_atomic_rc_box_new0 (LacPlot);

  plot->kind = LAC_N_PLOTS;
  plot->name = name;
  plot->series = g_ptr_array_new_with_free_func (free_series);
  plot->bands = g_array_new (FALSE, FALSE, sizeof (LacBand));
  return plot;
}

void
lac_plot_finish (LacPlot *plot)
{
  for (guint i = plot->series->len; i-- > 0;)
    if (((LacSeries *) plot->series->pdata[i])->marks->len == 0)
      g_ptr_array_remove_index (plot->series, i);
  fit_axis (plot, &plot->x);
  fit_axis (plot, &plot->y);
}

static gboolean
is_blank (const LacPlot *plot)
{
  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      if (series->marks->len > 0 && (!lac_series_is_guide (series) || lac_series_is_text (series)))
        return FALSE;
    }
  return TRUE;
}

static LacPlot *
fill_in (LacPlot *empty, LacBuildFunc build, const LacScene *scene)
{
  g_autoptr (LacPlot) plot = empty;

  plot->summary = lac_summary_ref (scene->summary);
  plot->variable = lac_spell_variable (lac_scene_get_variable (scene));
  build (plot, scene);
  if (is_blank (plot))
    return NULL;
  lac_plot_finish (plot);
  return g_steal_pointer (&plot);
}

LacPlot *
lac_plot_build (LacBuildFunc build, const LacScene *scene)
{
  return fill_in (lac_plot_new_empty ("picture"), build, scene);
}

LacPlot *
lac_plot_new (LacPlotKind kind, const LacScene *scene)
{
  LacPlot *plot = lac_plot_new_empty (kinds[kind].name);

  plot->kind = kind;
  return fill_in (plot, kinds[kind].build, scene);
}

LacPlot *
lac_plot_ref (LacPlot *plot)
{
  return g_atomic_rc_box_acquire (plot);
}

static void
clear_axis (LacAxis *axis)
{
  g_free (axis->label);
  g_clear_pointer (&axis->slots, g_array_unref);
  g_clear_pointer (&axis->ticks, g_array_unref);
}

static void
clear_plot (gpointer data)
{
  LacPlot *plot = data;

  g_free (plot->title);
  g_free (plot->caption);
  clear_axis (&plot->x);
  clear_axis (&plot->y);
  g_ptr_array_unref (plot->series);
  g_array_unref (plot->bands);
  g_clear_pointer (&plot->summary, lac_summary_unref);
  if (plot->free_data != NULL)
    plot->free_data (plot->data);
  g_free (plot->variable);
}

void
lac_plot_unref (LacPlot *plot)
{
  g_atomic_rc_box_release_full (plot, clear_plot);
}

const char *
lac_plot_get_name (const LacPlot *plot)
{
  return plot->name;
}

char *
lac_plot_dup_tooltip (const LacPlot *plot, const LacMark *mark)
{
  if (mark->tooltip != NULL)
    return g_strdup (mark->tooltip);
  if (plot->tooltip != NULL)
    return plot->tooltip (plot, mark);
  return g_strdup (mark->text != NULL ? mark->text : plot->title);
}

char *
lac_plot_dup_label (const LacPlot *plot, const LacMark *mark)
{
  if (mark->text != NULL)
    return g_strdup (mark->text);
  return plot->label != NULL ? plot->label (plot, mark) : NULL;
}

guint
lac_plot_count_marks (const LacPlot *plot)
{
  guint count = 0;

  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      if (lac_series_is_guide (series))
        continue;
      count += series->marks->len;
      for (guint j = 0; (plot->x.fixed || plot->y.fixed) && j < series->marks->len; j++)
        count -= !lac_plot_shows (plot, lac_series_get_mark (series, j));
    }
  return count;
}

static int
compare_marks (gconstpointer first, gconstpointer second, gpointer data)
{
  const LacMark *a = *(const LacMark *const *) first;
  const LacMark *b = *(const LacMark *const *) second;
  const LacPlot *plot = data;
  int by_x = (a->x > b->x) - (a->x < b->x);
  int by_y = (a->y > b->y) - (a->y < b->y);

  if (plot->y.scale == LAC_SCALE_SLOTS && by_y != 0)
    return by_y;
  return by_x != 0 ? by_x : a->id - b->id;
}

/* The first `most` marks of each series, in reading order. */
static GPtrArray *
list_marks (const LacPlot *plot, guint most)
{
  GPtrArray *marks = g_ptr_array_new ();

  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      for (guint j = 0; !lac_series_is_guide (series) && j < MIN (series->marks->len, most); j++)
        if (lac_plot_shows (plot, lac_series_get_mark (series, j)))
          g_ptr_array_add (marks, (gpointer) lac_series_get_mark (series, j));
    }
  g_ptr_array_sort_with_data (marks, compare_marks, (gpointer) plot);
  return marks;
}

GPtrArray *
lac_plot_list_marks (const LacPlot *plot)
{
  return list_marks (plot, G_MAXUINT);
}

char *
lac_plot_dup_description (const LacPlot *plot)
{
  g_autoptr (GPtrArray) marks = list_marks (plot, DESCRIBED_MARKS);
  g_autoptr (GString) text = g_string_new (plot->caption);
  guint described = MIN (marks->len, DESCRIBED_MARKS);
  guint rest = lac_plot_count_marks (plot) - described;

  for (guint i = 0; i < described; i++)
    {
      g_autofree char *tooltip = lac_plot_dup_tooltip (plot, marks->pdata[i]);
      g_auto (GStrv) lines = g_strsplit (tooltip, "\n", -1);
      g_autofree char *line = g_strjoinv ("; ", lines);

      lac_add_line (text, "%s.", line);
    }
  if (rest > 0)
    lac_add_line (text,
                  g_dngettext (GETTEXT_PACKAGE, "The arrow keys reach %u more point.",
                               "The arrow keys reach %u more points.", rest),
                  rest);
  return lac_prose_to_plain (text->str);
}
