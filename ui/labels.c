#include "ui/labels.h"

#include <math.h>

#define MOST_LABELS 40
#define MOST_OUTSTANDING 4

typedef struct
{
  const LacFrame *frame;
  cairo_t *cr;
  GArray *taken; /* graphene_rect_t */
} Labeller;

static gboolean
is_free (const Labeller *labeller, const graphene_rect_t *box)
{
  if (box->origin.x < labeller->frame->left
      || box->origin.x + box->size.width > labeller->frame->width + 1)
    return FALSE;
  for (guint i = 0; i < labeller->taken->len; i++)
    if (graphene_rect_intersection (box, &g_array_index (labeller->taken, graphene_rect_t, i),
                                    NULL))
      return FALSE;
  return TRUE;
}

/* Draws the text with its centre at (x, y) if there is room. */
static gboolean
try_label (const Labeller *labeller, const LacText *text, double x, double y)
{
  double width = text->width + 0.3 * labeller->frame->theme.em;
  double height = 0.85 * labeller->frame->theme.em;
  graphene_rect_t box = GRAPHENE_RECT_INIT (x - width / 2, y - height / 2, width, height);

  if (!is_free (labeller, &box))
    return FALSE;
  g_array_append_val (labeller->taken, box);
  lac_text_draw (text, labeller->cr, x, y, 0.5, 0.5);
  return TRUE;
}

static void
label_mark (const Labeller *labeller, const LacSeries *series, const LacMark *mark)
{
  const LacFrame *frame = labeller->frame;
  g_autofree char *label = lac_plot_dup_label (frame->plot, mark);
  g_auto (LacText) text = { NULL };
  double em = frame->theme.em;
  double x = lac_frame_map_x (frame, mark->x);
  double y = lac_frame_map_y (frame, mark->y);
  gboolean low_lane = frame->plot->y.scale == LAC_SCALE_SLOTS && frame->y.unit < 2.6 * em;
  double half;

  if (label == NULL)
    return;
  text = lac_text_new (&frame->theme, label, 1, FALSE, -1);
  half = text.width / 2 + 0.16 * em;
  if (series->style == LAC_STYLE_BARS)
    lac_text_draw (&text, labeller->cr, x + 0.6 * em, y, 0, 0.5);
  else if (!low_lane)
    {
      x = CLAMP (x, frame->left + half, frame->width - half);
      if (!try_label (labeller, &text, x, y - 1.25 * em) && frame->plot->link == LAC_LINK_TERM
          && frame->plot->y.slots == NULL)
        try_label (labeller, &text, x + half + 0.5 * em, y);
    }
  else if (frame->y.unit >= em)
    try_label (labeller, &text, MIN (x + 0.55 * em + half, frame->width - half), y - 0.58 * em);
}

static void
label_cells (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  double size = MIN (1, frame->y.unit / frame->theme.em);

  if (size < 0.85 || frame->x.unit < 1.4 * frame->theme.em)
    return;
  if (series->ink == LAC_INK_GREY)
    lac_theme_set_tone (&frame->theme, cr, LAC_TONE_FULL);
  else
    cairo_set_source_rgb (cr, !frame->theme.dark, !frame->theme.dark, !frame->theme.dark);
  for (guint i = 0; i < series->marks->len; i++)
    {
      const LacMark *mark = lac_series_get_mark (series, i);
      g_autofree char *label = lac_plot_dup_label (frame->plot, mark);
      g_auto (LacText) text = lac_text_new (&frame->theme, label, size, FALSE, -1);

      lac_text_draw (&text, cr, lac_frame_map_x (frame, mark->x), lac_frame_map_y (frame, mark->y),
                     0.5, 0.5);
    }
}

static void
reserve_marks (const Labeller *labeller)
{
  const LacFrame *frame = labeller->frame;
  g_autoptr (GPtrArray) marks = lac_plot_list_marks (frame->plot);

  for (guint i = 0; i < marks->len; i++)
    {
      const LacMark *mark = marks->pdata[i];
      graphene_rect_t box = GRAPHENE_RECT_INIT (lac_frame_map_x (frame, mark->x) - frame->radius,
                                                lac_frame_map_y (frame, mark->y) - frame->radius,
                                                2 * frame->radius, 2 * frame->radius);

      g_array_append_val (labeller->taken, box);
    }
}

void
lac_paint_labels (const LacFrame *frame, cairo_t *cr, int lit)
{
  const LacPlot *plot = frame->plot;
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (graphene_rect_t));
  Labeller labeller = { frame, cr, taken };
  gboolean few = lac_plot_count_marks (plot) <= MOST_LABELS;

  if (few)
    reserve_marks (&labeller);
  /* The lit marks choose first, then the series from front to back. */
  for (int pass = 0; pass < 2; pass++)
    for (guint i = plot->series->len; i-- > 0;)
      {
        const LacSeries *series = plot->series->pdata[i];
        gboolean all = few || series->marks->len <= MOST_OUTSTANDING;

        if (series->style == LAC_STYLE_CELLS && pass == 0)
          label_cells (frame, cr, series);
        if (series->style >= LAC_STYLE_CELLS)
          continue;
        lac_theme_set_tone (&frame->theme, cr, LAC_TONE_FULL);
        for (guint j = 0; j < series->marks->len; j++)
          {
            const LacMark *mark = lac_series_get_mark (series, j);

            if (lit >= 0 && mark->id == lit ? pass == 0 : pass == 1 && all)
              label_mark (&labeller, series, mark);
          }
      }
}

void
lac_paint_callout (const LacFrame *frame, cairo_t *cr, const LacMark *mark)
{
  double em = frame->theme.em;
  double x = lac_frame_map_x (frame, mark->x);
  double y = lac_frame_map_y (frame, mark->y);
  double room = MAX (x, frame->width - x) - 2.2 * em;
  g_autofree char *tooltip = lac_plot_dup_tooltip (frame->plot, mark);
  g_auto (LacText) text = lac_text_new (&frame->theme, tooltip, 1, FALSE, MIN (room, 26 * em));
  double left = x > frame->width / 2 ? x - 1.6 * em - text.width : x + 1.6 * em;
  double top = MAX (MIN (y - text.height / 2, frame->height - text.height - em / 2), em / 2);

  lac_theme_set_tone (&frame->theme, cr, LAC_TONE_FULL);
  cairo_set_line_width (cr, 0.16 * em);
  cairo_arc (cr, x, y, 0.8 * em, 0, 2 * G_PI);
  cairo_stroke (cr);

  cairo_set_source_rgb (cr, 0.12, 0.12, 0.13);
  cairo_set_line_width (cr, em);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_rectangle (cr, left, top, text.width, text.height);
  cairo_fill_preserve (cr);
  cairo_stroke (cr);
  cairo_set_source_rgb (cr, 1, 1, 1);
  lac_text_draw (&text, cr, left, top, 0, 0);
}
