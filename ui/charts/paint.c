#include "ui/charts/paint.h"

#include "ui/charts/mark-labels.h"
#include "ui/charts/marks.h"
#include "ui/charts/texts.h"

#include <math.h>

static void
paint_texts (const LacFrame *frame, cairo_t *cr)
{
  const LacTheme *theme = &frame->theme;

  lac_theme_set_tone (theme, cr, LAC_TONE_FULL);
  lac_text_draw (&frame->title.text, cr, 0, 0, 0, 0);
  for (guint i = 0; i < frame->legend->len; i++)
    {
      const LacPlaced *entry = &g_array_index (frame->legend, LacPlaced, i);

      lac_paint_sample (frame, cr, entry->series, entry->x - 0.85 * theme->em, entry->y);
      lac_theme_set_tone (theme, cr, LAC_TONE_DIM);
      lac_text_draw (&entry->text, cr, entry->x, entry->y, 0, 0.5);
    }

  lac_theme_set_tone (theme, cr, LAC_TONE_DIM);
  if (frame->caption.text.layout != NULL)
    lac_text_draw (&frame->caption.text, cr, 0, frame->caption.y, 0, 0);
  lac_text_draw (&frame->x_label.text, cr, frame->x_label.x, frame->x_label.y, 0.5, 0);
  cairo_save (cr);
  cairo_translate (cr, 0, round (frame->y_label.y));
  cairo_rotate (cr, -G_PI / 2);
  lac_text_draw (&frame->y_label.text, cr, 0, 0, 0.5, 0);
  cairo_restore (cr);
}

static void
paint_axes (const LacFrame *frame, cairo_t *cr)
{
  const LacTheme *theme = &frame->theme;
  double line = lac_theme_get_hairline (theme);
  double width = frame->right - frame->left;

  for (guint i = 0; i < frame->y_ticks->len; i++)
    {
      const LacPlaced *tick = &g_array_index (frame->y_ticks, LacPlaced, i);

      lac_theme_set_tone (theme, cr, LAC_TONE_DIM);
      lac_text_draw (&tick->text, cr, frame->left - 0.4 * theme->em, tick->y, 1, 0.5);
      if (frame->plot->y.scale == LAC_SCALE_SLOTS)
        continue;
      lac_theme_set_tone (theme, cr, LAC_TONE_GRID);
      lac_theme_add_box (theme, cr, frame->left, tick->y - line / 2, width, line);
      cairo_fill (cr);
    }

  lac_theme_set_tone (theme, cr, LAC_TONE_DIM);
  for (guint i = 0; i < frame->x_ticks->len; i++)
    {
      const LacPlaced *tick = &g_array_index (frame->x_ticks, LacPlaced, i);

      lac_text_draw (&tick->text, cr, MIN (tick->x, frame->width - tick->text.width / 2),
                     frame->bottom + 0.4 * theme->em, 0.5, 0);
    }
  for (guint i = 0; i < frame->x_ticks->len; i++)
    lac_theme_add_box (theme, cr, g_array_index (frame->x_ticks, LacPlaced, i).x - line / 2,
                       frame->bottom, line, 0.3 * theme->em);
  if (!frame->plot->x.hidden)
    lac_theme_add_box (theme, cr, frame->left, frame->bottom - line / 2, width, line);
  if (!frame->plot->y.hidden && frame->plot->y.scale != LAC_SCALE_SLOTS
      && frame->plot->y.missing == NULL && frame->plot->y.scale != LAC_SCALE_LOG
      && frame->plot->y.min < 0 && frame->plot->y.max > 0)
    lac_theme_add_box (theme, cr, frame->left, lac_frame_map_y (frame, 0) - line / 2, width, line);
  if (frame->plot->x.marks_zero && frame->plot->x.min < 0 && frame->plot->x.max > 0)
    lac_theme_add_box (theme, cr, lac_frame_map_x (frame, 0), frame->top, line,
                       frame->bottom - frame->top);
  lac_theme_set_tone (theme, cr, LAC_TONE_AXIS);
  cairo_fill (cr);
}

/* A brace over each stretch, with its name where that fits. */
static void
paint_bands (const LacFrame *frame, cairo_t *cr)
{
  const LacTheme *theme = &frame->theme;
  double line = lac_theme_get_hairline (theme);
  double y = frame->top - 0.55 * theme->em;

  for (guint i = 0; frame->plot->bands->len > 1 && i < frame->plot->bands->len; i++)
    {
      const LacBand *band = &g_array_index (frame->plot->bands, LacBand, i);
      double from = lac_frame_map_x (frame, band->from) + 0.2 * theme->em;
      double to = lac_frame_map_x (frame, band->to) - 0.2 * theme->em;
      g_auto (LacText) text = { NULL };
      double arm;

      if (to <= from)
        continue;
      text = lac_text_new (theme, band->label, 0.9, FALSE, -1);
      arm = (to - from - text.width) / 2 - 0.3 * theme->em;
      lac_theme_set_tone (theme, cr, LAC_TONE_DIM);
      if (arm > 0)
        lac_text_draw (&text, cr, (from + to) / 2, y, 0.5, 0.5);
      else
        arm = (to - from) / 2;
      lac_theme_add_box (theme, cr, from, y, arm, line);
      lac_theme_add_box (theme, cr, to - arm, y, arm, line);
      lac_theme_add_box (theme, cr, from, y, line, 0.35 * theme->em);
      lac_theme_add_box (theme, cr, to - line, y, line, 0.35 * theme->em);
      lac_theme_set_tone (theme, cr, LAC_TONE_AXIS);
      cairo_fill (cr);
    }
}

typedef struct
{
  const LacSeries *series;
  const LacMark *mark;
} Lit;

static int
compare_lit (gconstpointer a, gconstpointer b)
{
  return ((const Lit *) a)->mark->row - ((const Lit *) b)->mark->row;
}

static GArray *
list_lit (const LacPlot *plot, int id)
{
  GArray *lit = g_array_new (FALSE, FALSE, sizeof (Lit));

  for (guint i = 0; id >= 0 && i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      for (guint j = 0; !lac_series_is_guide (series) && j < series->marks->len; j++)
        {
          Lit one = { series, lac_series_get_mark (series, j) };

          if (one.mark->id == id)
            g_array_append_val (lit, one);
        }
    }
  g_array_sort (lit, compare_lit);
  return lit;
}

static void
add_lane (const LacFrame *frame, cairo_t *cr, double slot, double margin)
{
  lac_theme_add_box (&frame->theme, cr, frame->left, lac_frame_map_y (frame, slot - 0.5) - margin,
                     frame->right - frame->left, frame->y.unit + 2 * margin);
}

/* Over the selected slot or lane. */
static void
paint_wash (const LacFrame *frame, cairo_t *cr, const GArray *lit, int row)
{
  const LacAxis *y = &frame->plot->y;
  double em = frame->theme.em;

  if (y->scale != LAC_SCALE_SLOTS && !y->hidden && lit->len > 0)
    {
      double width = frame->plot->x.scale == LAC_SCALE_SLOTS ? frame->x.unit : 0;

      width = CLAMP (width, 1.2 * em, 3.5 * em);
      lac_theme_add_box (&frame->theme, cr,
                         lac_frame_map_x (frame, g_array_index (lit, Lit, 0).mark->x) - width / 2,
                         frame->top, width, frame->bottom - frame->top);
    }
  for (guint i = 0; frame->plot->link == LAC_LINK_TERM && y->slots != NULL && i < y->slots->len;
       i++)
    if (y->slots->len > 1 && g_array_index (y->slots, int, i) == row)
      add_lane (frame, cr, i, 0);
  lac_theme_set_tone (&frame->theme, cr, LAC_TONE_WASH);
  cairo_fill (cr);
}

/* Through one term in every lane. */
static void
paint_thread (const LacFrame *frame, cairo_t *cr, const GArray *lit)
{
  for (guint i = 0; frame->plot->y.slots != NULL && i < lit->len; i++)
    cairo_line_to (cr, lac_frame_map_x (frame, g_array_index (lit, Lit, i).mark->x),
                   lac_frame_map_y (frame, g_array_index (lit, Lit, i).mark->y));
  lac_theme_set_tone (&frame->theme, cr, LAC_TONE_AXIS);
  cairo_set_line_width (cr, 0.09 * frame->theme.em);
  cairo_stroke (cr);
}

static void
paint_lit (const LacFrame *frame, cairo_t *cr, const GArray *lit)
{
  for (guint i = 0; i < lit->len; i++)
    {
      const Lit *one = &g_array_index (lit, Lit, i);
      double x = lac_frame_map_x (frame, one->mark->x);
      double y = lac_frame_map_y (frame, one->mark->y);

      if (one->series->style == LAC_STYLE_TEXT)
        lac_add_text_box (frame, cr, lac_texts_find (frame, one->mark->x, one->mark->y));
      else if (one->series->style != LAC_STYLE_CELLS)
        {
          if (!one->series->struck)
            lac_paint_mark (frame, cr, one->series, x, y);
          cairo_arc (cr, x, y, 0.6 * frame->theme.em, 0, 2 * G_PI);
        }
      else if (i == 0)
        add_lane (frame, cr, one->mark->y,
                  fmax (0.06 * frame->theme.em, 0.4 * frame->theme.em - frame->y.unit / 2));
      lac_theme_set_tone (&frame->theme, cr, LAC_TONE_FULL);
      cairo_set_line_width (cr, 0.11 * frame->theme.em);
      cairo_stroke (cr);
    }
}

/* A point on the edge is still drawn whole. */
static void
paint_within_axes (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  cairo_save (cr);
  if ((frame->plot->x.fixed || frame->plot->y.fixed) && series->style != LAC_STYLE_POINTS)
    {
      lac_theme_add_box (&frame->theme, cr, frame->left, frame->top, frame->right - frame->left,
                         frame->bottom - frame->top);
      cairo_clip (cr);
    }
  lac_paint_series (frame, cr, series);
  cairo_restore (cr);
}

void
lac_paint (const LacFrame *frame, cairo_t *cr, LacHighlight highlight)
{
  g_autoptr (GArray) lit = list_lit (frame->plot, highlight.id);
  g_autoptr (LacMarkLabels) labels = lac_mark_labels_new (frame, highlight.id);

  cairo_save (cr);
  paint_texts (frame, cr);
  paint_bands (frame, cr);
  paint_wash (frame, cr, lit, highlight.row);

  cairo_save (cr);
  lac_mark_labels_clip (labels, cr);
  paint_axes (frame, cr);
  paint_thread (frame, cr, lit);
  for (guint i = 0; i < frame->plot->series->len; i++)
    paint_within_axes (frame, cr, frame->plot->series->pdata[i]);
  cairo_restore (cr);

  paint_lit (frame, cr, lit);
  lac_mark_labels_paint (labels, cr);
  cairo_restore (cr);
}
