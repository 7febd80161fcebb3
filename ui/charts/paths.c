#include "ui/charts/paths.h"

#include "ui/charts/texts.h"

#include <math.h>

/* In ems. */
#define HEAD 0.6
#define CLEARANCE 0.55 /* of a point */

#define FARTHEST 1e5 /* pixels; cairo's coordinates overflow not far beyond */

typedef struct
{
  double x;
  double y;
} Pixel;

static Pixel
locate (const LacFrame *frame, const LacMark *mark)
{
  return (Pixel) { CLAMP (lac_frame_map_x (frame, mark->x), -FARTHEST, FARTHEST),
                   CLAMP (lac_frame_map_y (frame, mark->y), -FARTHEST, FARTHEST) };
}

static Pixel
advance (Pixel from, Pixel to, double length)
{
  double share = length / fmax (hypot (to.x - from.x, to.y - from.y), 1e-9);

  return (Pixel) { from.x + share * (to.x - from.x), from.y + share * (to.y - from.y) };
}

/* Where a link from this mark towards a pixel begins. */
static Pixel
leave (const LacFrame *frame, const LacMark *mark, Pixel towards)
{
  const LacPlaced *text = lac_texts_find (frame, mark->x, mark->y);
  Pixel from = text != NULL ? (Pixel) { text->x, text->y } : locate (frame, mark);
  double dx = fabs (towards.x - from.x);
  double dy = fabs (towards.y - from.y);
  double gap = lac_plot_has_point (frame->plot, mark->x, mark->y) ? CLEARANCE * frame->theme.em : 0;

  if (text != NULL)
    gap = hypot (dx, dy)
          * fmin ((text->text.width / 2 + 0.35 * frame->theme.em) / dx,
                  0.55 * text->text.height / dy);
  return advance (from, towards, fmin (gap, 0.9 * hypot (dx, dy)));
}

static void
add_head (const LacFrame *frame, cairo_t *cr, Pixel from, Pixel tip)
{
  Pixel base = advance (tip, from, HEAD * frame->theme.em);
  double dx = 0.42 * (tip.y - base.y);
  double dy = 0.42 * (base.x - tip.x);

  cairo_move_to (cr, tip.x, tip.y);
  cairo_line_to (cr, base.x + dx, base.y + dy);
  cairo_line_to (cr, base.x - dx, base.y - dy);
  cairo_close_path (cr);
}

void
lac_stroke_path (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  double em = frame->theme.em;
  double dashes[] = { 0.4 * em, 0.25 * em };
  gboolean dashed = series->dashed || series->struck || series->style == LAC_STYLE_UPRIGHTS;

  lac_theme_set_ink (&frame->theme, cr, series->ink, 1);
  cairo_set_line_width (cr, (series->thin                       ? 0.08
                             : series->style == LAC_STYLE_CURVE ? 0.16
                                                                : 0.11)
                                * em);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_dash (cr, dashes, dashed ? G_N_ELEMENTS (dashes) : 0, 0);
  cairo_set_line_cap (cr, dashed ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
  cairo_stroke (cr);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_BUTT);
  cairo_set_dash (cr, NULL, 0, 0);
}

void
lac_fill_region (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  double line = lac_theme_get_hairline (&frame->theme);
  double left, top, right, bottom;

  lac_theme_set_ink (&frame->theme, cr, series->ink, LAC_REGION_OPACITY);
  cairo_fill_preserve (cr);
  cairo_save (cr);
  if (series->hatched)
    cairo_clip (cr);
  cairo_new_path (cr);
  cairo_clip_extents (cr, &left, &top, &right, &bottom);
  for (int i = 0; series->hatched && top + 4 * line * i < bottom; i++)
    lac_theme_add_box (&frame->theme, cr, left, top + 4 * line * i, right - left, line);
  cairo_fill (cr);
  cairo_restore (cr);
}

static void
paint_link (const LacFrame *frame, cairo_t *cr, const LacSeries *series, const LacMark *ends)
{
  Pixel a = locate (frame, ends);
  Pixel b = locate (frame, ends + 1);
  Pixel control = { (a.x + b.x) / 2 + 2 * series->bend * (b.y - a.y),
                    (a.y + b.y) / 2 - 2 * series->bend * (b.x - a.x) };
  Pixel start = leave (frame, ends, series->bend != 0 ? control : b);
  Pixel tip = leave (frame, ends + 1, series->bend != 0 ? control : a);
  gboolean arrow = series->style == LAC_STYLE_ARROWS;
  Pixel end;

  if (series->bend == 0)
    control = (Pixel) { (start.x + tip.x) / 2, (start.y + tip.y) / 2 };
  end = advance (tip, control, arrow ? 0.8 * HEAD * frame->theme.em : 0);
  cairo_move_to (cr, start.x, start.y);
  cairo_curve_to (cr, (start.x + 2 * control.x) / 3, (start.y + 2 * control.y) / 3,
                  (end.x + 2 * control.x) / 3, (end.y + 2 * control.y) / 3, end.x, end.y);
  lac_stroke_path (frame, cr, series);
  if (arrow)
    add_head (frame, cr, control, tip);
  cairo_fill (cr);
}

/* Returns the last corner that is a head's length from the end, or else the first. */
static Pixel
add_corners (const LacFrame *frame, cairo_t *cr, const LacMark *corners, guint count)
{
  Pixel tip = locate (frame, corners + count - 1);
  Pixel before = locate (frame, corners);

  cairo_new_sub_path (cr);
  for (guint i = 0; i < count; i++)
    {
      Pixel corner = locate (frame, corners + i);

      cairo_line_to (cr, corner.x, corner.y);
      if (hypot (corner.x - tip.x, corner.y - tip.y) >= HEAD * frame->theme.em)
        before = corner;
    }
  return before;
}

void
lac_paint_paths (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  for (guint start = 0, end; start < series->marks->len; start = end + 1)
    {
      const LacMark *corners = lac_series_get_mark (series, start);
      Pixel before;

      end = lac_series_find_path_end (series, start);
      if (end - start < 2)
        continue;
      if (end - start == 2 && series->style != LAC_STYLE_REGION && !frame->plot->x.fixed)
        {
          paint_link (frame, cr, series, corners);
          continue;
        }
      before = add_corners (frame, cr, corners, end - start);
      /* The rest are drawn together, so that no seam shows between neighbours. */
      if (series->style != LAC_STYLE_ARROWS)
        continue;
      lac_stroke_path (frame, cr, series);
      add_head (frame, cr, before, locate (frame, corners + (end - start - 1)));
      cairo_fill (cr);
    }
  if (series->style == LAC_STYLE_REGION)
    lac_fill_region (frame, cr, series);
  else
    lac_stroke_path (frame, cr, series);
}
