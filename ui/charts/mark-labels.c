#include "ui/charts/mark-labels.h"

#include <math.h>

#define MOST_LABELS 40
#define MOST_OUTSTANDING 4
#define HEIGHT 0.85 /* ems, of the digits in a label */

struct LacMarkLabels
{
  const LacFrame *frame;
  GArray *placed; /* LacPlaced, by their centres */
  GArray *taken;  /* graphene_rect_t */
};

static graphene_rect_t
get_box (const LacFrame *frame, const LacPlaced *label)
{
  double width = label->text.width + 0.3 * frame->theme.em;
  double height = HEIGHT * frame->theme.em;

  return GRAPHENE_RECT_INIT (label->x - width / 2, label->y - height / 2, width, height);
}

static gboolean
is_free (const LacMarkLabels *labels, const LacPlaced *label)
{
  graphene_rect_t box = get_box (labels->frame, label);

  if (box.origin.x < labels->frame->left
      || box.origin.x + box.size.width > labels->frame->width + 1)
    return FALSE;
  for (guint i = 0; i < labels->taken->len; i++)
    if (graphene_rect_intersection (&box, &g_array_index (labels->taken, graphene_rect_t, i), NULL))
      return FALSE;
  return TRUE;
}

/* Moves the label from its mark to a free place, if there is one. */
static gboolean
find_place (const LacMarkLabels *labels, const LacSeries *series, LacPlaced *label)
{
  LacStyle style = series->style;
  const LacFrame *frame = labels->frame;
  gboolean lanes = frame->plot->y.scale == LAC_SCALE_SLOTS;
  double em = frame->theme.em;
  double half = label->text.width / 2 + 0.16 * em;
  LacPlaced beside = *label;

  beside.x += 0.55 * em + half;
  if (style == LAC_STYLE_BARS)
    {
      *label = beside;
      return TRUE;
    }
  if (lanes && frame->y.unit < 2.6 * em)
    {
      label->x = MIN (beside.x, frame->width - half);
      label->y -= 0.58 * em;
      return frame->y.unit >= em && is_free (labels, label);
    }

  label->x = CLAMP (label->x, frame->left + half, frame->width - half);
  if (style == LAC_STYLE_COLUMNS)
    {
      label->y += (label->y > lac_frame_map_y (frame, 0) ? 0.95 : -0.95) * em;
      return (series->marks->len <= MOST_OUTSTANDING || label->text.width < frame->x.unit)
             && is_free (labels, label);
    }
  label->y -= 1.25 * em;
  if (is_free (labels, label))
    return TRUE;
  /* In a slot, a label to the side would seem to be the neighbour's. */
  *label = beside;
  return !lanes && frame->plot->x.scale != LAC_SCALE_SLOTS && is_free (labels, label);
}

static void
add_label (LacMarkLabels *labels, const LacSeries *series, const LacMark *mark)
{
  const LacFrame *frame = labels->frame;
  g_autofree char *prose = lac_plot_dup_label (frame->plot, mark);
  LacPlaced label = { .x = lac_frame_map_x (frame, mark->x),
                      .y = lac_frame_map_y (frame, mark->y) };
  graphene_rect_t box;

  if (prose == NULL)
    return;
  label.text = lac_text_new (&frame->theme, prose, 1, FALSE, -1);
  if (!find_place (labels, series, &label))
    {
      lac_text_clear (&label.text);
      return;
    }
  box = get_box (frame, &label);
  g_array_append_val (labels->taken, box);
  g_array_append_val (labels->placed, label);
}

static void
reserve_marks (LacMarkLabels *labels)
{
  const LacFrame *frame = labels->frame;
  g_autoptr (GPtrArray) marks = lac_plot_list_marks (frame->plot);

  for (guint i = 0; i < marks->len; i++)
    {
      const LacMark *mark = marks->pdata[i];
      graphene_rect_t box = GRAPHENE_RECT_INIT (lac_frame_map_x (frame, mark->x) - frame->radius,
                                                lac_frame_map_y (frame, mark->y) - frame->radius,
                                                2 * frame->radius, 2 * frame->radius);

      g_array_append_val (labels->taken, box);
    }
}

LacMarkLabels *
lac_mark_labels_new (const LacFrame *frame, int lit)
{
  LacMarkLabels *labels = g_new (LacMarkLabels, 1);
  const LacPlot *plot = frame->plot;
  gboolean few = lac_plot_count_marks (plot) <= MOST_LABELS;

  *labels = (LacMarkLabels) { frame, lac_placed_array_new (),
                              g_array_new (FALSE, FALSE, sizeof (graphene_rect_t)) };
  if (few)
    reserve_marks (labels);
  for (guint i = 0; i < frame->texts->len; i++)
    {
      graphene_rect_t box = get_box (frame, &g_array_index (frame->texts, LacPlaced, i));

      g_array_append_val (labels->taken, box);
    }
  /* The lit marks choose first, then the series from front to back. */
  for (int pass = 0; pass < 2; pass++)
    for (guint i = plot->series->len; i-- > 0;)
      {
        const LacSeries *series = plot->series->pdata[i];
        gboolean all = few || series->marks->len <= MOST_OUTSTANDING;

        for (guint j = 0; series->style < LAC_STYLE_CELLS && j < series->marks->len; j++)
          {
            const LacMark *mark = lac_series_get_mark (series, j);

            if (lit >= 0 && mark->id == lit ? pass == 0 : pass == 1 && all)
              add_label (labels, series, mark);
          }
      }
  return labels;
}

void
lac_mark_labels_free (LacMarkLabels *labels)
{
  g_array_unref (labels->placed);
  g_array_unref (labels->taken);
  g_free (labels);
}

void
lac_mark_labels_clip (const LacMarkLabels *labels, cairo_t *cr)
{
  const LacFrame *frame = labels->frame;
  double em = frame->theme.em;

  lac_theme_add_box (&frame->theme, cr, -em, -em, frame->width + 2 * em, frame->height + 2 * em);
  for (guint i = 0; i < labels->placed->len; i++)
    {
      graphene_rect_t box = get_box (frame, &g_array_index (labels->placed, LacPlaced, i));

      lac_theme_add_box (&frame->theme, cr, box.origin.x, box.origin.y, box.size.width,
                         box.size.height);
    }
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_clip (cr);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_WINDING);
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

void
lac_mark_labels_paint (const LacMarkLabels *labels, cairo_t *cr)
{
  const LacFrame *frame = labels->frame;

  lac_theme_set_tone (&frame->theme, cr, LAC_TONE_FULL);
  for (guint i = 0; i < labels->placed->len; i++)
    {
      const LacPlaced *label = &g_array_index (labels->placed, LacPlaced, i);

      lac_text_draw (&label->text, cr, label->x, label->y, 0.5, 0.5);
    }
  for (guint i = 0; i < frame->plot->series->len; i++)
    if (((LacSeries *) frame->plot->series->pdata[i])->style == LAC_STYLE_CELLS)
      label_cells (frame, cr, frame->plot->series->pdata[i]);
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
