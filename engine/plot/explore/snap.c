#include "engine/plot/explore/snap.h"

#include <math.h>

/* From how many pixels away each draws the centre to it. */
#define SHIFT_PULL 10
#define CANDIDATE_PULL 6
#define SIMPLE_PULL 4
#define FRACTION_PULL 2
#define SIMPLE_DENOMINATOR 4
#define STEPS 40 /* across the axis */

/* The shifts come first. */
static GPtrArray *
list_stops (const LacExploration *exploration, int axis)
{
  const LacForm *form = exploration->of->form;
  GPtrArray *stops = g_ptr_array_new ();

  for (slong k = 0; k < form->n_parts; k++)
    g_ptr_array_add (stops, form->parts[k].shifts + exploration->axes[axis]);
  for (guint i = 0; exploration->candidates != NULL && i < exploration->candidates->len; i++)
    g_ptr_array_add (stops, &g_array_index (exploration->candidates, fmpq, i));
  for (guint i = 0; exploration->roots != NULL && i < exploration->roots->len; i++)
    if (g_array_index (exploration->roots, LacRealRoot, i).rational)
      g_ptr_array_add (stops, g_array_index (exploration->roots, LacRealRoot, i).value);
  return stops;
}

static gboolean
snap_to_stop (fmpq_t x, gpointer *stops, guint count, const LacRuler *ruler, double position,
              double reach)
{
  gboolean found = FALSE;

  for (guint i = 0; i < count; i++)
    {
      double distance = fabs (lac_ruler_measure (ruler, stops[i]) - position);

      if (distance > reach)
        continue;
      fmpq_set (x, stops[i]);
      reach = distance;
      found = TRUE;
    }
  return found;
}

static void
find_simplest (fmpq_t x, const LacRuler *ruler, double position, double reach)
{
  g_auto (fmpq_t) from = LAC_FMPQ_INIT;
  g_auto (fmpq_t) to = LAC_FMPQ_INIT;

  lac_ruler_locate (from, ruler, position - reach);
  lac_ruler_locate (to, ruler, position + reach);
  fmpq_simplest_between (x, from, to);
}

void
lac_snap_centre (LacExploration *exploration, const LacPlot *graph, int axis, double position,
                 double pixel)
{
  const LacRuler *ruler = lac_graph_get_ruler (graph, axis);
  fmpq *x = exploration->centre + exploration->axes[axis];
  g_autoptr (GPtrArray) stops = list_stops (exploration, axis);

  if (snap_to_stop (x, stops->pdata, exploration->of->form->n_parts, ruler, position,
                    SHIFT_PULL * pixel)
      || snap_to_stop (x, stops->pdata, stops->len, ruler, position, CANDIDATE_PULL * pixel))
    return;
  /* On other scales the simple numbers are the round ones. */
  if (ruler->power != 0 || 2 * SIMPLE_PULL * pixel >= 1)
    {
      LacPitch pitch = lac_pitch_choose (&(LacAxis) { .max = FRACTION_PULL * pixel }, 1);

      lac_ruler_locate_step (x, ruler, pitch, lround (position / pitch.length));
      return;
    }
  find_simplest (x, ruler, position, SIMPLE_PULL * pixel);
  if (fmpz_cmp_ui (fmpq_denref (x), SIMPLE_DENOMINATOR) > 0)
    find_simplest (x, ruler, position, FRACTION_PULL * pixel);
}

void
lac_step_centre (LacExploration *exploration, const LacPlot *graph, int axis, int direction)
{
  const LacAxis *range = axis == 0 ? &graph->x : &graph->y;
  const LacRuler *ruler = lac_graph_get_ruler (graph, axis);
  fmpq *x = exploration->centre + exploration->axes[axis];
  g_autoptr (GPtrArray) stops = list_stops (exploration, axis);
  g_auto (fmpq_t) next = LAC_FMPQ_INIT;
  LacPitch pitch = lac_pitch_choose (range, STEPS);
  double steps = CLAMP (lac_ruler_measure (ruler, x), range->min, range->max) / pitch.length;

  lac_ruler_locate_step (next, ruler, pitch,
                         direction * (lround (floor (direction * steps + 1e-6)) + 1));
  for (guint i = 0; i < stops->len; i++)
    if (direction * fmpq_cmp (stops->pdata[i], x) > 0
        && direction * fmpq_cmp (stops->pdata[i], next) < 0)
      fmpq_set (next, stops->pdata[i]);
  fmpq_set (x, next);
}
