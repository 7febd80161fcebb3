#include "ui/charts/marks.h"

#include "ui/charts/paths.h"
#include "ui/charts/texts.h"
#include "ui/typeset/shapes.h"

#include <math.h>

#define FULL_RADIUS 0.36 /* ems */
/* A longer series is drawn as dots, which cost a fraction of a shape. */
#define MOST_SHAPES 1200
#define FEW 4

void
lac_paint_mark (const LacFrame *frame, cairo_t *cr, const LacSeries *series, double x, double y)
{
  lac_theme_set_ink (&frame->theme, cr, series->ink, 1);
  lac_paint_shape (cr, series->shape, x, y, FULL_RADIUS * frame->theme.em);
}

/* One mark for each cell of a grid as fine as the marks are small. */
static void
paint_points (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  gboolean dots = series->marks->len > MOST_SHAPES;
  /* The few that stand out from a crowd keep their size. */
  double radius = series->marks->len <= FEW ? FULL_RADIUS * frame->theme.em : frame->radius;
  double cell = dots ? 1.5 * radius : radius / 2;
  gsize columns = frame->right / cell + 1;
  gsize rows = frame->bottom / cell + 1;
  g_autofree guint8 *taken = g_new0 (guint8, columns * rows);

  lac_theme_set_ink (&frame->theme, cr, series->ink, 1);
  for (guint i = 0; i < series->marks->len; i++)
    {
      double x = lac_frame_map_x (frame, lac_series_get_mark (series, i)->x);
      double y = lac_frame_map_y (frame, lac_series_get_mark (series, i)->y);
      guint8 *here = taken + (gsize) CLAMP (y / cell, 0, rows - 1) * columns
                     + (gsize) CLAMP (x / cell, 0, columns - 1);

      if (*here || !lac_plot_shows (frame->plot, lac_series_get_mark (series, i)))
        continue;
      *here = TRUE;
      if (dots)
        lac_theme_add_box (&frame->theme, cr, x - 0.8 * radius, y - 0.8 * radius, 1.6 * radius,
                           1.6 * radius);
      else
        lac_paint_shape (cr, series->shape, x, y, radius);
    }
  cairo_fill (cr);
}

/* The tallest stalk of each pixel column. */
static void
paint_stalks (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  double thickness = lac_theme_get_hairline (&frame->theme);
  double last = -G_MAXDOUBLE;
  double top = 0;

  for (guint i = 0; i < series->marks->len; i++)
    {
      double x = lac_frame_map_x (frame, lac_series_get_mark (series, i)->x);
      double y = lac_frame_map_y (frame, lac_series_get_mark (series, i)->y) + frame->radius;

      if (y >= frame->bottom || (fabs (x - last) < 1 && y > top - 1))
        continue;
      lac_theme_add_box (&frame->theme, cr, x - thickness / 2, y, thickness, frame->bottom - y);
      last = x;
      top = y;
    }
  lac_theme_set_ink (&frame->theme, cr, series->ink, 0.55);
  cairo_fill (cr);
}

static void
paint_line (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  double last = -G_MAXDOUBLE;

  for (guint i = 0; i < series->marks->len; i++)
    {
      double x = lac_frame_map_x (frame, lac_series_get_mark (series, i)->x);

      if (x - last < 1)
        continue;
      cairo_line_to (cr, x, lac_frame_map_y (frame, lac_series_get_mark (series, i)->y));
      last = x;
    }
  lac_theme_set_ink (&frame->theme, cr, series->ink, 0.8);
  cairo_set_line_width (cr, 0.12 * frame->theme.em);
  cairo_stroke (cr);
}

static void
stroke_dashes (const LacFrame *frame, cairo_t *cr, LacInk ink)
{
  double dashes[] = { 0.4 * frame->theme.em, 0.25 * frame->theme.em };

  lac_theme_set_ink (&frame->theme, cr, ink, 1);
  cairo_set_line_width (cr, 0.11 * frame->theme.em);
  cairo_set_dash (cr, dashes, G_N_ELEMENTS (dashes), 0);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
}

static void
paint_rule (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  double y = lac_frame_map_y (frame, lac_series_get_mark (series, 0)->y);
  double from = lac_series_get_mark (series, 0)->x;
  double last = from < 0 ? frame->left : lac_frame_map_x (frame, from);

  cairo_move_to (cr, last, y);
  for (guint i = 1; i < series->marks->len; i++)
    {
      double x = lac_frame_map_x (frame, lac_series_get_mark (series, i)->x);

      if (x - last < 2 && i + 1 < series->marks->len)
        continue;
      cairo_line_to (cr, x, y);
      y = lac_frame_map_y (frame, lac_series_get_mark (series, i)->y);
      cairo_line_to (cr, x, y);
      last = x;
    }
  cairo_line_to (cr, frame->right, y);
  stroke_dashes (frame, cr, series->ink);
}

double
lac_frame_get_bar_radius (const LacFrame *frame)
{
  return MIN (0.32 * frame->y.unit, frame->theme.em);
}

/* Fills the boxes of the path as the series asks. A hollow bar is a bound. */
static void
fill_boxes (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  gboolean hollow = series->shape == LAC_SHAPE_RING;
  gboolean faint = hollow || series->style == LAC_STYLE_TRACKS
                   || (series->style == LAC_STYLE_CELLS && series->ink == LAC_INK_GREY);

  lac_theme_set_ink (&frame->theme, cr, series->ink, !faint ? 1 : hollow ? 0.15 : 0.4);
  cairo_fill_preserve (cr);
  if (hollow)
    stroke_dashes (frame, cr, series->ink);
  cairo_new_path (cr);
}

static void
paint_bars (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  gboolean track = series->style == LAC_STYLE_TRACKS;
  double radius = track ? 0.12 * frame->theme.em : lac_frame_get_bar_radius (frame);
  double left = track ? lac_frame_map_x (frame, frame->plot->x.min) : frame->left;

  for (guint i = 0; i < series->marks->len; i++)
    {
      const LacMark *mark = lac_series_get_mark (series, i);

      lac_theme_add_box (&frame->theme, cr, left, lac_frame_map_y (frame, mark->y) - radius,
                         MAX (lac_frame_map_x (frame, mark->x) - left, 0.25 * frame->theme.em),
                         2 * radius);
    }
  fill_boxes (frame, cr, series);
}

/* Cells too small to be told apart merge along their row. */
static void
paint_cells (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  gboolean merge = MIN (frame->x.unit, frame->y.unit) < 0.4 * frame->theme.em;
  double gap = merge ? 0 : lac_theme_get_hairline (&frame->theme);
  /* The few cells of the sparse row must not dwindle with the rest. */
  double height = MAX (frame->y.unit, series->ink != LAC_INK_GREY ? 0.5 * frame->theme.em : 0);

  for (guint i = 0; i < series->marks->len; i++)
    {
      const LacMark *first = lac_series_get_mark (series, i);
      const LacMark *last = first;

      for (; merge && i + 1 < series->marks->len; i++, last++)
        if (last[1].y != last->y || last[1].x != last->x + 1)
          break;
      lac_theme_add_box (&frame->theme, cr, lac_frame_map_x (frame, first->x - 0.5),
                         lac_frame_map_y (frame, first->y) - height / 2,
                         (last->x - first->x + 1) * frame->x.unit - gap, height - gap);
    }
  fill_boxes (frame, cr, series);
}

static void
paint_columns (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  double width =
      CLAMP (0.76 * frame->x.unit, (series->marks->len <= FEW ? 0.35 : 0.12) * frame->theme.em,
             2.4 * frame->theme.em);
  double base = lac_frame_map_y (frame, 0);

  for (guint i = 0; i < series->marks->len; i++)
    {
      const LacMark *mark = lac_series_get_mark (series, i);
      double top = lac_frame_map_y (frame, mark->y);

      /* What is not zero never looks it. */
      if (mark->y != 0)
        top = base + copysign (fmax (fabs (top - base), 0.25 * frame->theme.em), -mark->y);
      lac_theme_add_box (&frame->theme, cr, lac_frame_map_x (frame, mark->x) - width / 2,
                         fmin (top, base), width, fabs (top - base));
    }
  fill_boxes (frame, cr, series);
}

static void
paint_uprights (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  for (guint i = 0; i < series->marks->len; i++)
    {
      double x = lac_frame_map_x (frame, lac_series_get_mark (series, i)->x);

      if (x < frame->left || x > frame->right)
        continue;
      cairo_move_to (cr, x, frame->bottom);
      cairo_line_to (cr, x, frame->top);
    }
  lac_stroke_path (frame, cr, series);
}

static void
paint_marks (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  if (series->style == LAC_STYLE_STEMS)
    paint_stalks (frame, cr, series);
  else if (series->style == LAC_STYLE_LINE)
    paint_line (frame, cr, series);

  if (series->style == LAC_STYLE_RULE)
    paint_rule (frame, cr, series);
  else if (series->style == LAC_STYLE_BARS || series->style == LAC_STYLE_TRACKS)
    paint_bars (frame, cr, series);
  else if (series->style == LAC_STYLE_COLUMNS)
    paint_columns (frame, cr, series);
  else if (series->style == LAC_STYLE_CELLS)
    paint_cells (frame, cr, series);
  else if (series->style == LAC_STYLE_UPRIGHTS)
    paint_uprights (frame, cr, series);
  else if (lac_series_is_text (series))
    lac_paint_texts (frame, cr, series);
  else if (lac_series_is_path (series))
    lac_paint_paths (frame, cr, series);
  else
    paint_points (frame, cr, series);
}

static void
strike (const LacFrame *frame, cairo_t *cr, double x, double y, double half)
{
  cairo_move_to (cr, x - half, y + 0.3 * frame->theme.em);
  cairo_line_to (cr, x + half, y - 0.3 * frame->theme.em);
  lac_theme_set_tone (&frame->theme, cr, LAC_TONE_DIM);
  cairo_set_line_width (cr, 0.09 * frame->theme.em);
  cairo_stroke (cr);
}

void
lac_paint_series (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  if (!series->struck)
    {
      paint_marks (frame, cr, series);
      return;
    }

  cairo_push_group (cr);
  paint_marks (frame, cr, series);
  cairo_pop_group_to_source (cr);
  cairo_paint_with_alpha (cr, LAC_STRUCK_OPACITY);
  for (guint i = 0; i < frame->texts->len; i++)
    {
      const LacPlaced *text = &g_array_index (frame->texts, LacPlaced, i);

      if (text->series == series)
        {
          /* A stroke through a leading minus would hide it. */
          gboolean minus = text->mark->text != NULL && g_str_has_prefix (text->mark->text, "$-");
          double spared = minus ? 0.33 * text->text.height : 0;

          strike (frame, cr, text->x + spared, text->y,
                  text->text.width / 2 + 0.15 * frame->theme.em - spared);
        }
    }
  for (guint i = 0; series->style < LAC_STYLE_TEXT && i < MIN (series->marks->len, MOST_SHAPES);
       i++)
    strike (frame, cr, lac_frame_map_x (frame, lac_series_get_mark (series, i)->x),
            lac_frame_map_y (frame, lac_series_get_mark (series, i)->y), 1.9 * frame->radius);
}

void
lac_paint_sample (const LacFrame *frame, cairo_t *cr, const LacSeries *series, double x, double y)
{
  double em = frame->theme.em;
  double radius = series->style == LAC_STYLE_TRACKS ? 0.12 * em : 0.36 * em;

  if (series->style <= LAC_STYLE_LINE)
    lac_paint_mark (frame, cr, series, x + 0.1 * em, y);
  else if (series->style == LAC_STYLE_RULE
           || (series->style >= LAC_STYLE_UPRIGHTS && series->style != LAC_STYLE_REGION))
    {
      cairo_move_to (cr, x - 0.6 * em, y);
      cairo_line_to (cr, x + 0.5 * em, y);
      if (series->style == LAC_STYLE_RULE)
        stroke_dashes (frame, cr, series->ink);
      else
        lac_stroke_path (frame, cr, series);
    }
  else
    {
      lac_theme_add_box (&frame->theme, cr, x - 0.6 * em, y - radius, 1.1 * em, 2 * radius);
      if (series->style == LAC_STYLE_REGION || series->boxed)
        lac_fill_region (frame, cr, series);
      else
        fill_boxes (frame, cr, series);
    }
  if (series->struck)
    strike (frame, cr, x, y, 0.65 * em);
}
