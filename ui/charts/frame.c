#include "ui/charts/frame.h"

#include "ui/charts/texts.h"

#include <math.h>

/* In ems. */
#define TITLE_SIZE 1.1
#define GAP 0.4
#define ROOM_FOR_CAPTION 23
#define WIDEST_CELL 4
#define REACH 2.5       /* of the pointer */
#define CLOSE_REACH 0.9 /* where every place has a tooltip */
#define LARGEST_TEXT 1.6
#define SMALLEST_TEXT 0.55
#define TALLEST_ROW 3.6

#define TEXT_ATTEMPTS 5

static void
clear_placed (gpointer placed)
{
  lac_text_clear (&((LacPlaced *) placed)->text);
}

GArray *
lac_placed_array_new (void)
{
  GArray *array = g_array_new (FALSE, FALSE, sizeof (LacPlaced));

  g_array_set_clear_func (array, clear_placed);
  return array;
}

static LacPlaced *
get_placed (const GArray *array, guint index)
{
  return &g_array_index (array, LacPlaced, index);
}

static LacStyle
get_front_style (const LacPlot *plot)
{
  for (guint i = 0; i < plot->series->len; i++)
    if (((LacSeries *) plot->series->pdata[i])->style == LAC_STYLE_COLUMNS)
      return LAC_STYLE_COLUMNS;
  for (guint i = plot->series->len; i-- > 0;)
    {
      LacStyle style = ((LacSeries *) plot->series->pdata[i])->style;

      if (style < LAC_STYLE_NOTES)
        return style;
    }
  return LAC_STYLE_CURVE;
}

static gboolean
has_labels (const LacPlot *plot)
{
  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      if (!lac_series_is_text (series) && lac_series_get_mark (series, 0)->text != NULL)
        return TRUE;
    }
  return plot->label != NULL;
}

/* The legend flows below the title, or beside it if it fits there. Returns where both end. */
static double
place_heading (LacFrame *frame)
{
  double em = frame->theme.em;
  double x = 0;
  double y;

  frame->title.text =
      lac_text_new (&frame->theme, frame->plot->title, TITLE_SIZE, TRUE, frame->width);
  y = frame->title.text.height;
  for (guint i = 0; i < frame->plot->series->len; i++)
    {
      const LacSeries *series = frame->plot->series->pdata[i];
      LacPlaced entry = { .series = series };

      if (series->label == NULL)
        continue;
      entry.text = lac_text_new (&frame->theme, series->label, 1, FALSE, -1);
      if (x > 0 && x + LAC_LEGEND_SAMPLE * em + entry.text.width > frame->width)
        {
          x = 0;
          y += entry.text.height;
        }
      entry.x = x + LAC_LEGEND_SAMPLE * em;
      entry.y = y + entry.text.height / 2;
      x = entry.x + entry.text.width + 0.8 * em;
      g_array_append_val (frame->legend, entry);
    }
  if (frame->legend->len == 0)
    return y;
  if (y > frame->title.text.height || frame->title.text.width + x + em > frame->width)
    return y + get_placed (frame->legend, 0)->text.height;

  for (guint i = 0; i < frame->legend->len; i++)
    {
      get_placed (frame->legend, i)->x += frame->width - x + 0.8 * em;
      get_placed (frame->legend, i)->y = 0.52 * y;
    }
  return y;
}

static LacMapping
map_axis (const LacAxis *axis, double from, double to)
{
  double unit = (to - from) / (axis->max - axis->min);

  return (LacMapping) { from - unit * axis->min, unit };
}

/* Drops a tick that would touch the one before, and tells whether none did. */
static gboolean
place_ticks (LacFrame *frame, const LacAxis *axis, guint most)
{
  gboolean across = axis == &frame->plot->x;
  GArray *placed = across ? frame->x_ticks : frame->y_ticks;
  g_autoptr (GArray) ticks = lac_axis_dup_ticks (axis, most);

  g_array_set_size (placed, 0);
  for (guint i = 0; i < ticks->len; i++)
    {
      const LacTick *tick = &g_array_index (ticks, LacTick, i);
      const LacPlaced *last = placed->len > 0 ? get_placed (placed, placed->len - 1) : NULL;
      LacPlaced next = { lac_text_new (&frame->theme, tick->label, 1, FALSE, -1),
                         lac_frame_map_x (frame, tick->position),
                         lac_frame_map_y (frame, tick->position) };
      gboolean touches_title =
          !across && axis->fixed && next.y < frame->top + 0.4 * frame->theme.em;

      if (!touches_title
          && (last == NULL
              || (across ? next.x - last->x
                               >= (next.text.width + last->text.width) / 2 + 0.6 * frame->theme.em
                         : fabs (next.y - last->y) >= 0.9 * frame->theme.em)))
        g_array_append_val (placed, next);
      else
        lac_text_clear (&next.text);
    }
  return placed->len == ticks->len;
}

static void
place_y_axis (LacFrame *frame)
{
  const LacPlot *plot = frame->plot;
  double em = frame->theme.em;
  double height = frame->bottom - frame->top;
  double widest = 0;
  guint most;

  if (plot->y.scale == LAC_SCALE_SLOTS)
    {
      /* The labels of the top lane stand above it. */
      double above = get_front_style (plot) == LAC_STYLE_POINTS ? 0.5 * em : 0;
      double spare =
          plot->y.hidden ? fmax (height - TALLEST_ROW * em * (plot->y.max - plot->y.min), 0) : 0;

      frame->y = map_axis (&plot->y, frame->top + above + spare / 3, frame->bottom - 2 * spare / 3);
      place_ticks (frame, &plot->y, MAX (height / em, 1));
    }
  else
    {
      LacStyle style = get_front_style (plot);
      gboolean standing =
          style == LAC_STYLE_STEMS || (style == LAC_STYLE_COLUMNS && plot->y.min == 0);
      double above = plot->y.fixed ? 0 : (has_labels (plot) ? 2 : 0.6) * em;
      double below = plot->y.fixed || standing ? 0 : style == LAC_STYLE_COLUMNS ? above : 0.6 * em;

      frame->y = map_axis (&plot->y, frame->bottom - below, frame->top + MIN (above, height / 2));
      most = CLAMP ((height - above) / ((plot->y.fixed ? 2.2 : 1.5) * em), 2, 8);
      /* One tick gives no scale. */
      do
        place_ticks (frame, &plot->y, most++);
      while (frame->y_ticks->len < 2 && most <= 8);
    }
  for (guint i = 0; i < frame->y_ticks->len; i++)
    widest = MAX (widest, get_placed (frame->y_ticks, i)->text.width);

  frame->y_label.text = lac_text_new (&frame->theme, plot->y.label, 1, FALSE, -1);
  frame->y_label.y =
      MIN ((frame->top + frame->bottom) / 2, frame->height - frame->y_label.text.width / 2);
  /* A chart that is dragged must not jitter as its ticks change. */
  if (plot->y.fixed)
    widest = 2 * em * ceil (widest / (2 * em));
  frame->left = plot->y.hidden ? 0 : frame->y_label.text.height + widest + 2 * GAP * em;
}

/* The label of the longest bar stands to its right. */
static double
measure_bar_labels (const LacFrame *frame)
{
  g_autoptr (GPtrArray) marks = lac_plot_list_marks (frame->plot);
  double widest = 0;

  for (guint i = 0; i < marks->len; i++)
    {
      g_autofree char *label = lac_plot_dup_label (frame->plot, marks->pdata[i]);
      g_auto (LacText) text = lac_text_new (&frame->theme, label, 1, FALSE, -1);

      widest = MAX (widest, text.width);
    }
  return widest + frame->theme.em;
}

static void
place_x_ticks (LacFrame *frame)
{
  const LacAxis *axis = &frame->plot->x;
  double spacing = (axis->scale == LAC_SCALE_SLOTS ? 1.6 : 3.5) * frame->theme.em;
  guint most = CLAMP ((frame->right - frame->left) / spacing, 2, 30);

  while (!place_ticks (frame, axis, most) && most > 2)
    most = most * 3 / 4;
}

static void
place_x_axis (LacFrame *frame)
{
  const LacAxis *axis = &frame->plot->x;
  LacStyle style = get_front_style (frame->plot);
  double em = frame->theme.em;
  double span = axis->max - axis->min;
  double before = 0.7 * em;
  double after = 1.2 * em;

  frame->right = MAX (frame->width, frame->left + 3 * em);
  if (axis->fixed
      || (axis->scale == LAC_SCALE_SLOTS && span < 30 && style != LAC_STYLE_BARS
          && style != LAC_STYLE_CELLS))
    before = after = 0;
  else if (style == LAC_STYLE_COLUMNS && axis->scale != LAC_SCALE_SLOTS)
    before = after = MAX (before, MIN (0.5 * (frame->right - frame->left) / (span + 1), 3 * em));
  else if (style == LAC_STYLE_BARS)
    {
      before = 0;
      after = MIN (measure_bar_labels (frame), (frame->right - frame->left) / 2);
    }
  else if (style == LAC_STYLE_CELLS)
    {
      frame->right = MIN (frame->right, frame->left + span * 2 * WIDEST_CELL * em);
      before = after = 0.15 * em;
    }
  frame->x = map_axis (axis, frame->left + before, frame->right - after);
  place_x_ticks (frame);
  frame->x_label.x = (frame->left + frame->right) / 2;
}

/* Narrows the wider scale about the middle of its axis. */
static void
equalise_scales (LacFrame *frame)
{
  const LacPlot *plot = frame->plot;
  double unit = fmin (frame->x.unit, fabs (frame->y.unit));
  double y_unit = copysign (unit, frame->y.unit);

  frame->x.origin += (frame->x.unit - unit) * (plot->x.min + plot->x.max) / 2;
  frame->y.origin += (frame->y.unit - y_unit) * (plot->y.min + plot->y.max) / 2;
  frame->x.unit = unit;
  frame->y.unit = y_unit;
}

/* Sets the texts as large as they can be while none covers another, and draws the axes in so that
 * none is cut off. */
static void
fit_texts (LacFrame *frame)
{
  const LacPlot *plot = frame->plot;
  LacMapping x = frame->x;
  LacMapping y = frame->y;
  double size = plot->x.hidden && plot->y.hidden ? LARGEST_TEXT : 1;

  for (int attempt = 0; attempt < TEXT_ATTEMPTS; attempt++)
    {
      double room;

      frame->x = x;
      frame->y = y;
      lac_texts_set (frame, size);
      lac_texts_make_room (frame);
      if (plot->equal_scales)
        equalise_scales (frame);
      room = lac_texts_place (frame);
      if (room >= 1 || size <= SMALLEST_TEXT)
        break;
      size = fmax (size * fmin (room, 0.95), SMALLEST_TEXT);
    }
  if (x.origin != frame->x.origin || x.unit != frame->x.unit)
    place_x_ticks (frame);
  if (y.origin != frame->y.origin || y.unit != frame->y.unit)
    place_ticks (frame, &plot->y, MAX (frame->y_ticks->len, 2));
}

/* Marks shrink as they crowd. */
static double
choose_radius (const LacFrame *frame)
{
  const LacAxis *y = &frame->plot->y;
  double lanes = y->scale == LAC_SCALE_SLOTS ? y->max - y->min : 1;
  double spacing =
      (frame->right - frame->left) * lanes / MAX (lac_plot_count_marks (frame->plot), 1);

  return CLAMP (0.4 * spacing, 0.15 * frame->theme.em, 0.36 * frame->theme.em);
}

LacFrame *
lac_frame_new (const LacPlot *plot, const LacTheme *theme, double width, double height,
               gboolean with_caption)
{
  LacFrame *frame = g_new0 (LacFrame, 1);
  double em = theme->em;

  *frame = (LacFrame) { plot, *theme, width, height, .bottom = height };
  frame->legend = lac_placed_array_new ();
  frame->x_ticks = lac_placed_array_new ();
  frame->y_ticks = lac_placed_array_new ();
  frame->texts = lac_placed_array_new ();

  frame->top = place_heading (frame) + GAP * em + (plot->bands->len > 1 ? 1.1 * em : 0);
  if (with_caption && plot->caption != NULL && height >= ROOM_FOR_CAPTION * em)
    {
      frame->caption.text = lac_text_new (theme, plot->caption, 1, FALSE, width);
      frame->caption.y = height - frame->caption.text.height;
      frame->bottom = frame->caption.y - 1.5 * GAP * em;
    }
  frame->x_label.text = lac_text_new (theme, plot->x.label, 1, FALSE, -1);
  frame->x_label.y = frame->bottom - frame->x_label.text.height;
  frame->bottom = MAX (frame->x_label.y - (plot->x.hidden ? 0 : 1.6 * em), frame->top + em);

  place_y_axis (frame);
  place_x_axis (frame);
  fit_texts (frame);
  frame->radius = choose_radius (frame);
  return frame;
}

void
lac_frame_free (LacFrame *frame)
{
  clear_placed (&frame->title);
  clear_placed (&frame->caption);
  clear_placed (&frame->x_label);
  clear_placed (&frame->y_label);
  g_array_unref (frame->legend);
  g_array_unref (frame->x_ticks);
  g_array_unref (frame->y_ticks);
  g_array_unref (frame->texts);
  g_free (frame);
}

/* How far the pointer is from a mark, in the sense that matters for its style. */
static double
get_distance (const LacFrame *frame, LacStyle style, const LacMark *mark, double x, double y)
{
  double dx = x - lac_frame_map_x (frame, mark->x);
  double dy = y - lac_frame_map_y (frame, mark->y);

  if (style == LAC_STYLE_BARS)
    return fabs (dy);
  if (style == LAC_STYLE_COLUMNS)
    return fabs (dx) + fabs (dy) / frame->height;
  /* Anywhere in a row of the grid will do, or in a slot that is wide enough to aim at. */
  if (style == LAC_STYLE_CELLS)
    return fabs (dy) <= frame->y.unit / 2 ? fabs (dx) / frame->width : G_MAXDOUBLE;
  if (frame->plot->x.scale == LAC_SCALE_SLOTS && frame->x.unit >= frame->theme.em / 2)
    return fabs (dx) <= frame->x.unit / 2 ? fabs (dy) / frame->height : G_MAXDOUBLE;
  return hypot (dx, style == LAC_STYLE_STEMS && dy > 0 ? dy / 20 : dy);
}

const LacMark *
lac_frame_pick (const LacFrame *frame, double x, double y)
{
  const LacMark *nearest = NULL;
  double least = (frame->plot->describe_place != NULL ? CLOSE_REACH : REACH) * frame->theme.em;

  if (x < frame->left || x > frame->right || y < frame->top - GAP * frame->theme.em
      || y > frame->x_label.y)
    return NULL;
  for (guint i = 0; i < frame->texts->len; i++)
    {
      const LacPlaced *text = get_placed (frame->texts, i);

      if (!lac_series_is_guide (text->series) && fabs (x - text->x) <= text->text.width / 2
          && fabs (y - text->y) <= text->text.height / 2)
        return text->mark;
    }
  for (guint i = 0; i < frame->plot->series->len; i++)
    {
      const LacSeries *series = frame->plot->series->pdata[i];

      for (guint j = 0; !lac_series_is_guide (series) && j < series->marks->len; j++)
        {
          const LacMark *mark = lac_series_get_mark (series, j);
          double distance = get_distance (frame, series->style, mark, x, y);

          if (distance <= least && lac_plot_shows (frame->plot, mark))
            {
              least = distance;
              nearest = mark;
            }
        }
    }
  return nearest;
}
