/* The exponents of two variables as points in the plane, before and after a shift. */
#include "engine/plot/variables/findings.h"

#include <math.h>

/* A longer axis counts in a power of ten. */
#define PLAIN_DIGITS 6
#define MARGIN 0.15
#define MOST_LABELS 12
#define MOST_SHADOWS 200

typedef struct
{
  LacPlot *plot;
  LacNames names;
  slong axes[2];  /* the two variables */
  slong units[2]; /* as powers of ten */
} Plane;

/* The terms with one pair of exponents, which the other variables may tell apart. */
typedef struct
{
  double x;
  double y;
  slong term;
  slong count;
} Point;

typedef struct
{
  LacForm *after;
  LacForm *before;
  GStrv names;
} Texts;

static double
to_position (const fmpz_t exponent, slong unit)
{
  if (unit == 0 || fmpz_is_zero (exponent))
    return fmpz_get_d (exponent);
  return pow (10, fmpz_dlog (exponent) / G_LN10 - (double) unit);
}

static double
get_position (const Plane *plane, const LacForm *form, slong term, int axis)
{
  return to_position (form->parts->exponents + term * form->n_variables + plane->axes[axis],
                      plane->units[axis]);
}

static int
compare_points (gconstpointer a, gconstpointer b)
{
  const Point *first = a, *second = b;

  if (first->x != second->x)
    return first->x < second->x ? -1 : 1;
  return (first->y > second->y) - (first->y < second->y);
}

static GArray *
list_points (const Plane *plane, const LacForm *form)
{
  GArray *array = g_array_sized_new (FALSE, FALSE, sizeof (Point), form->parts->length);
  Point *points;
  guint count = 0;

  for (slong i = 0; i < form->parts->length; i++)
    {
      Point point = { get_position (plane, form, i, 0), get_position (plane, form, i, 1), i, 1 };

      g_array_append_val (array, point);
    }
  g_array_sort (array, compare_points);
  points = (Point *) array->data;
  for (guint i = 0; i < array->len; i++)
    if (count > 0 && compare_points (points + count - 1, points + i) == 0)
      points[count - 1].count++;
    else
      points[count++] = points[i];
  return g_array_set_size (array, count);
}

/* A tag is the number of terms at the point times 2^32, plus the first; negative before the shift.
 */
static char *
describe_point (const LacPlot *plot, const LacMark *mark)
{
  const Texts *texts = plot->data;
  const LacForm *form = mark->tag > 0 ? texts->after : texts->before;
  slong others = (ABS (mark->tag) >> 32) - 1;
  g_autofree char *term =
      lac_spell_term (form, ABS (mark->tag) & G_MAXINT32, (LacNames) texts->names, TRUE);
  GString *text = g_string_new (NULL);

  lac_add_line (text, "$%s$", term);
  if (others > 0)
    lac_add_line (text,
                  g_dngettext (GETTEXT_PACKAGE, "and %ld more term", "and %ld more terms", others),
                  others);
  return g_string_free (text, FALSE);
}

static void
free_texts (gpointer data)
{
  Texts *texts = data;

  lac_form_free (texts->after);
  lac_form_free (texts->before);
  g_strfreev (texts->names);
  g_free (texts);
}

static void
add_points (const Plane *plane, LacSeries *series, const LacForm *form, gboolean after)
{
  g_autoptr (GArray) points = list_points (plane, form);
  gboolean labelled = after && form->n_variables == 2 && points->len <= MOST_LABELS
                      && plane->units[0] + plane->units[1] == 0;

  for (guint i = 0; i < points->len; i++)
    {
      const Point *point = &g_array_index (points, Point, i);
      LacMark mark = { point->x, point->y, after ? (int) point->term : -1, -1,
                       (after ? 1 : -1) * (point->count << 32 | point->term) };

      if (labelled)
        {
          g_autofree char *term = lac_spell_term (form, point->term, plane->names, FALSE);

          lac_series_add_text (series, mark, "$%s$", term);
        }
      else
        lac_series_add (series, mark);
    }
}

/* Multiplied out, a term spreads down to the axis of each variable that is shifted. */
static void
add_shadows (const Plane *plane, const LacForm *form)
{
  g_autoptr (GArray) array = list_points (plane, form);
  const Point *points = (Point *) array->data;
  gboolean across = !fmpq_is_zero (form->parts->shifts + plane->axes[0]);
  gboolean down = !fmpq_is_zero (form->parts->shifts + plane->axes[1]);
  const char *label = _ ("Multiplied out");
  LacSeries *region =
      lac_plot_add_series (plane->plot, label, LAC_STYLE_REGION, LAC_SHAPE_SQUARE, LAC_INK_GREY);
  LacSeries *lines = lac_plot_add_series (plane->plot, across && down ? NULL : label,
                                          LAC_STYLE_CURVE, LAC_SHAPE_DISC, LAC_INK_GREY);
  double height = 0;

  for (guint i = 0; across != down && i < MIN (array->len, MOST_SHADOWS); i++)
    lac_series_add_link (lines, points[i].x, points[i].y, across ? 0 : points[i].x,
                         down ? 0 : points[i].y);
  if (!across || !down)
    return;
  lac_series_add_point (region, 0, 0);
  for (guint i = array->len; i-- > 0;)
    if (points[i].y > height || i == array->len - 1)
      {
        lac_series_add_point (region, points[i].x, height);
        lac_series_add_point (region, points[i].x, height = points[i].y);
      }
  lac_series_add_point (region, 0, height);
  lac_series_add_point (region, 0, 0);
  /* A term in one variable alone has a shadow without area. */
  g_array_append_vals (lines->marks, region->marks->data, region->marks->len);
}

static void
set_axis (Plane *plane, LacAxis *axis, int which, const LacForm *form)
{
  g_autofree char *x = lac_spell_variable (plane->names[plane->axes[which]]);
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;

  lac_form_get_degree (degree, form, plane->axes[which]);
  if (fmpz_sizeinbase (degree, 10) <= PLAIN_DIGITS)
    axis->label = g_strdup_printf (_ ("Exponent of $%s$"), x);
  else
    {
      plane->units[which] = fmpz_flog_ui (degree, 10);
      axis->scale = LAC_SCALE_REAL;
      axis->label =
          g_strdup_printf (_ ("Exponent of $%s$ ($\\times 10^{%ld}$)"), x, plane->units[which]);
    }
  /* Room for the labels of the outermost points. */
  axis->max = (1 + MARGIN) * MAX (1, to_position (degree, plane->units[which]));
  axis->min = which == 0 ? -MARGIN / 2 * axis->max : 0;
}

/* The selected variable, or else the first of `preferred`, and the next. */
static void
choose_axes (Plane *plane, const LacScene *scene, slong n, LacVariableSet preferred)
{
  slong first = lac_scene_get_slice (scene).variable, second;

  if (scene->selection.of[LAC_LINK_VARIABLE] < 0 && preferred != 0)
    first = __builtin_ctzll (preferred);
  second = (first + 1) % n;
  if (preferred >> first > 1)
    second = first + 1 + __builtin_ctzll (preferred >> first >> 1);
  plane->axes[0] = MIN (first, second);
  plane->axes[1] = MAX (first, second);
}

/* Without the form before, its shadows stand for it. */
static void
build (LacPlot *plot, const LacScene *scene, const LacForm *before, const LacForm *after,
       LacVariableSet preferred)
{
  Plane plane = { plot, scene->variables };
  Texts texts = { lac_form_copy (after), before != NULL ? lac_form_copy (before) : NULL,
                  g_strdupv ((GStrv) scene->variables) };

  plot->data = g_memdup2 (&texts, sizeof texts);
  plot->free_data = free_texts;
  plot->tooltip = describe_point;
  choose_axes (&plane, scene, after->n_variables, preferred);
  set_axis (&plane, &plot->x, 0, after);
  set_axis (&plane, &plot->y, 1, after);
  if (before == NULL)
    add_shadows (&plane, after);
  else
    add_points (&plane,
                lac_plot_add_series (plot, _ ("Before the shift"), LAC_STYLE_POINTS, LAC_SHAPE_RING,
                                     LAC_INK_ORANGE),
                before, FALSE);
  add_points (&plane,
              lac_plot_add_series (plot, _ ("After the shift"), LAC_STYLE_POINTS, LAC_SHAPE_DIAMOND,
                                   LAC_INK_BLUE),
              after, TRUE);
}

void
lac_build_moved_plane (LacPlot *plot, const LacScene *scene)
{
  const LacFinding *move = lac_summary_find (scene->summary, LAC_FINDING_MOVE);

  if (move == NULL)
    return;
  plot->name = "move";
  plot->title = g_strdup (_ ("Which terms does the move remove?"));
  plot->caption = g_strdup (_ (
      "Each point is the pair of exponents of a term. A shift changes only what lies to the left of a term or below it."));
  build (plot, scene, lac_summary_get_form_before (scene->summary, move), move->form,
         move->concerned);
}

void
lac_build_plane (LacPlot *plot, const LacScene *scene)
{
  const LacForm *form = lac_summary_get_form (scene->summary);
  const LacFinding *first = lac_summary_find (scene->summary, LAC_FINDING_FORM);
  gboolean known;

  if (form == NULL || first == NULL || form->parts->length == 0)
    return;
  known = !lac_form_is_shifted (first->form) && lac_form_is_shifted (form);
  plot->name = "plane";
  plot->title = g_strdup (_ ("The exponents in the plane"));
  if (known || !lac_form_is_shifted (form))
    plot->caption = g_strdup (_ (
        "Each point is the pair of exponents of a term. A shift changes only what lies to the left of a term or below it."));
  else
    plot->caption = g_strdup (_ (
        "Each point is the pair of exponents of a term. Multiplied out, the terms would fill the grey part, except where they cancel."));
  build (plot, scene, known ? first->form : NULL, form, 0);
  plot->link = LAC_LINK_TERM;
}
