/* Where a form in several variables is positive and negative, by marching squares. */
#include "engine/plot/explore/graph.h"

#include "engine/plot/build.h"
#include "engine/plot/explore/digits.h"

#include <flint/fmpq_vec.h>
#include <math.h>

/* The columns of the grid: fewer for print, and for a form of many terms. */
#define MOST_COLUMNS 170
#define MOST_PRINTED_COLUMNS 100
#define FEWEST_COLUMNS 50
#define EFFORT 2e5 /* terms times points */
/* Between values further apart than this many decades, a straight line says nothing of the zero. */
#define MOST_INTERPOLATED 4
#define BISECTIONS 4

typedef struct
{
  const LacGraph *graph;
  LacEvaluator *evaluator;
  fmpq *point;           /* where it evaluates */
  LacSeries *regions[2]; /* negative, positive */
  LacSeries *curve;
} Map;

static gboolean
is_on_axis (const LacExploration *exploration, slong variable)
{
  return variable == exploration->axes[0] || variable == exploration->axes[1];
}

/* Whether both variables of the map still occur once the others are at the point. */
static gboolean
keeps_axes (const LacExploration *exploration, const fmpq *point)
{
  const LacPart *part = exploration->of->form->parts;
  slong n = exploration->of->form->n_variables;
  gboolean kept[2] = { FALSE, FALSE };

  for (slong i = 0; i < part->length; i++)
    {
      gboolean vanishes = FALSE;

      for (slong v = 0; v < n; v++)
        vanishes |= !is_on_axis (exploration, v) && !fmpz_is_zero (part->exponents + i * n + v)
                    && fmpq_equal (point + v, part->shifts + v);
      for (int axis = 0; axis < 2; axis++)
        kept[axis] |=
            !vanishes && !fmpz_is_zero (part->exponents + i * n + exploration->axes[axis]);
    }
  return kept[0] && kept[1];
}

/* The other variables are held at the centre, or beside it where there would be nothing to see.
 * Returns that as math markup. */
static char *
hold_others (fmpq *point, const LacExploration *exploration)
{
  const LacForm *form = exploration->of->form;
  GString *text = g_string_new (NULL);
  gboolean beside;

  for (slong v = 0; v < form->n_variables; v++)
    fmpq_set (point + v, exploration->centre + v);
  beside = !keeps_axes (exploration, point);
  for (slong v = 0; v < form->n_variables; v++)
    {
      g_autofree char *number = NULL;

      if (is_on_axis (exploration, v))
        continue;
      if (beside && fmpq_equal (point + v, form->parts->shifts + v))
        lac_part_get_landmark (point + v, form->parts, v, 1);
      number = lac_spell_ratio (point + v, LAC_LABEL_DIGITS);
      g_string_append_printf (text, "%s%s = %s", text->len > 0 ? ", " : "",
                              exploration->of->symbols[v], number);
    }
  return g_string_free (text, FALSE);
}

static void
take_samples (LacPlot *plot, LacEvaluator *evaluator, fmpq *point, GCancellable *cancellable)
{
  LacGraph *graph = plot->data;
  const LacExploration *exploration = graph->exploration;
  const LacForm *form = exploration->of->form;
  double most = CLAMP (sqrt (EFFORT / (lac_form_count_terms (form) + 1)), FEWEST_COLUMNS,
                       exploration->for_print ? MOST_PRINTED_COLUMNS : MOST_COLUMNS);
  slong counts[2];

  for (int i = 0; i < 2; i++)
    {
      const LacAxis *axis = i == 0 ? &plot->x : &plot->y;

      graph->pitches[i] = lac_pitch_choose (
          axis, most * fmin (i == 0 ? exploration->aspect : 1 / exploration->aspect, 1));
      graph->first[i] = lround (floor (axis->min / graph->pitches[i].length));
      counts[i] = lround (ceil (axis->max / graph->pitches[i].length)) - graph->first[i] + 1;
    }
  graph->columns = counts[0];
  for (slong i = 0; i < counts[0] * counts[1] && !g_cancellable_is_cancelled (cancellable); i++)
    {
      slong column = graph->first[0] + i % counts[0];

      lac_ruler_locate_step (point + exploration->axes[0], graph->rulers, graph->pitches[0],
                             column);
      if (i % counts[0] == 0)
        lac_ruler_locate_step (point + exploration->axes[1], graph->rulers + 1, graph->pitches[1],
                               graph->first[1] + i / counts[0]);
      lac_samples_add (graph->samples, column * graph->pitches[0].length,
                       lac_evaluator_measure (evaluator, point));
    }
}

static const LacMagnitude *
get_value (const LacGraph *graph, slong index)
{
  return &g_array_index (graph->samples, LacSample, index).value;
}

/* The place at a share of the way from one sample to another. */
static LacMark
locate (const LacGraph *graph, slong from, slong to, double share)
{
  slong from_row = from / graph->columns;
  slong to_row = to / graph->columns;
  double column = (1 - share) * (from % graph->columns) + share * (to % graph->columns);
  double row = (1 - share) * from_row + share * to_row;

  return (LacMark) { (graph->first[0] + column) * graph->pitches[0].length,
                     (graph->first[1] + row) * graph->pitches[1].length, -1, -1 };
}

static double
bisect (const Map *map, slong from, slong to)
{
  const LacGraph *graph = map->graph;
  double share = 0.5;

  for (int i = 0; i < BISECTIONS; i++)
    {
      LacMark middle = locate (graph, from, to, share);
      int sign;

      lac_ruler_locate (map->point + graph->exploration->axes[0], graph->rulers, middle.x);
      lac_ruler_locate (map->point + graph->exploration->axes[1], graph->rulers + 1, middle.y);
      sign = lac_evaluator_measure (map->evaluator, map->point)->sign;
      share += sign * get_value (graph, from)->sign * ldexp (1, -2 - i);
    }
  return share;
}

static LacMark
locate_zero (const Map *map, slong from, slong to)
{
  const LacGraph *graph = map->graph;
  g_auto (arf_t) difference = LAC_ARF_INIT;
  double decades;

  arf_sub (difference, arb_midref (get_value (graph, to)->decades),
           arb_midref (get_value (graph, from)->decades), DBL_MANT_DIG, ARF_RND_NEAR);
  decades = arf_get_d (difference, ARF_RND_NEAR);
  return locate (graph, from, to,
                 fabs (decades) > MOST_INTERPOLATED ? bisect (map, from, to)
                                                    : 1 / (1 + pow (10, decades)));
}

/* A triangle has no saddle, so its signs leave no doubt of how to cut it. */
static void
draw_triangle (const Map *map, const slong corners[3])
{
  gboolean present[2] = { FALSE, FALSE };
  LacMark zeros[3];
  int n_zeros = 0;

  for (int i = 0; i < 3; i++)
    if (get_value (map->graph, corners[i])->sign != 0)
      present[get_value (map->graph, corners[i])->sign > 0] = TRUE;
  for (int i = 0; i < 3; i++)
    {
      slong next = corners[(i + 1) % 3];
      int sign = get_value (map->graph, corners[i])->sign;
      LacMark corner = locate (map->graph, corners[i], next, 0);
      gboolean crosses = sign * get_value (map->graph, next)->sign < 0;

      if (sign == 0 || crosses)
        zeros[n_zeros++] = crosses ? locate_zero (map, corners[i], next) : corner;
      for (int side = 0; side < 2; side++)
        {
          if (present[side] && (sign == 0 || (sign > 0) == side))
            lac_series_add (map->regions[side], corner);
          if (crosses)
            lac_series_add (map->regions[side], zeros[n_zeros - 1]);
        }
    }
  lac_series_break (map->regions[0]);
  lac_series_break (map->regions[1]);
  if (n_zeros == 2)
    lac_series_add_link (map->curve, zeros[0].x, zeros[0].y, zeros[1].x, zeros[1].y);
}

/* The sign that the four corners of a cell share, or 0. */
static int
get_cell_sign (const LacGraph *graph, slong cell)
{
  int sum = 0;

  for (int i = 0; i < 4; i++)
    sum += get_value (graph, cell + i % 2 + i / 2 * graph->columns)->sign;
  return sum / 4;
}

static void
draw_row (const Map *map, slong start)
{
  const LacGraph *graph = map->graph;
  slong end = start + graph->columns - 1;

  for (slong cell = start, next; cell < end; cell = next)
    {
      int sign = get_cell_sign (graph, cell);
      slong above = cell + graph->columns;
      LacMark low;
      LacMark high;

      next = cell + 1;
      if (sign == 0)
        {
          /* The diagonal runs through zeros where it can, since the curve may do the same. */
          gboolean rising =
              get_value (graph, next)->sign != 0 || get_value (graph, above)->sign != 0;

          draw_triangle (map, (slong[]) { cell, next, rising ? above + 1 : above });
          draw_triangle (map, (slong[]) { rising ? cell : next, above + 1, above });
          continue;
        }
      while (next < end && get_cell_sign (graph, next) == sign)
        next++;
      low = locate (graph, cell, cell, 0);
      high = locate (graph, next + graph->columns, cell, 0);
      lac_series_add_rectangle (map->regions[sign > 0], low.x, low.y, high.x, high.y);
    }
}

static void
mark_point (LacPlot *plot, const fmpq *point, const char *label, LacShape shape, LacInk ink)
{
  const LacGraph *graph = plot->data;
  LacSeries *series = lac_plot_add_series (plot, label, LAC_STYLE_POINTS, shape, ink);
  g_autofree char *place = lac_spell_point (point, graph->exploration->of->form->n_variables);

  lac_series_add_point (series,
                        lac_ruler_measure (graph->rulers, point + graph->exploration->axes[0]),
                        lac_ruler_measure (graph->rulers + 1, point + graph->exploration->axes[1]));
  lac_series_set_tooltip (series, "%s $%s$", label, place);
}

void
lac_graph_draw_signs (LacPlot *plot, const LacExploration *exploration, GCancellable *cancellable)
{
  const LacForm *form = exploration->of->form;
  fmpq *point = _fmpq_vec_init (form->n_variables);
  g_autofree char *held = hold_others (point, exploration);
  g_autoptr (LacEvaluator) evaluator = lac_evaluator_new (form, LAC_WHOLE_FORM);
  Map map = { plot->data, evaluator, point };

  take_samples (plot, evaluator, point, cancellable);
  plot->title = *held == '\0'
                    ? g_strdup_printf (_ ("Sign of $%s$"), exploration->of->function)
                    : g_strdup_printf (_ ("Sign of $%s$ at $%s$"), exploration->of->function, held);
  plot->caption = g_strdup (
      _ ("The signs are those at the points of a grid, and the zero curve runs between them."));
  map.regions[1] =
      lac_plot_add_series (plot, "$> 0$", LAC_STYLE_REGION, LAC_SHAPE_PLUS, LAC_INK_ORANGE);
  map.regions[0] =
      lac_plot_add_series (plot, "$< 0$", LAC_STYLE_REGION, LAC_SHAPE_DISC, LAC_INK_BLUE);
  map.curve = lac_plot_add_series (plot, "$= 0$", LAC_STYLE_CURVE, LAC_SHAPE_DISC, LAC_INK_TEXT);
  map.regions[0]->hatched = TRUE;
  plot->x.marks_zero = TRUE;
  /* On screen the aspect sees to this. */
  plot->equal_scales = exploration->for_print
                       && exploration->intervals[exploration->axes[0]].level
                              == exploration->intervals[exploration->axes[1]].level;
  for (slong start = 0; start + map.graph->columns < map.graph->samples->len
                        && !g_cancellable_is_cancelled (cancellable);
       start += map.graph->columns)
    draw_row (&map, start);
  _fmpq_vec_clear (point, form->n_variables);
  mark_point (plot, form->parts->shifts, _ ("Shift"), lac_part_get_shape (0), lac_part_get_ink (0));
  if (exploration->for_print && !lac_exploration_is_at_shift (exploration))
    mark_point (plot, exploration->centre, _ ("Centre"), LAC_SHAPE_DIAMOND, LAC_CENTRE_INK);
}
