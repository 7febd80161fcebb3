#include "ui/charts/texts.h"

#include <math.h>

#define PADDING 0.22 /* of a text's height, on either side */
#define MOST_COMPARED 600

static LacPlaced *
get_text (const LacFrame *frame, guint index)
{
  return &g_array_index (frame->texts, LacPlaced, index);
}

static double
get_padded_width (const LacPlaced *text)
{
  return text->text.width + 2 * PADDING * text->text.height;
}

void
lac_texts_set (LacFrame *frame, double size)
{
  g_array_set_size (frame->texts, 0);
  for (guint i = 0; i < frame->plot->series->len; i++)
    {
      const LacSeries *series = frame->plot->series->pdata[i];

      for (guint j = 0; lac_series_is_text (series) && j < series->marks->len; j++)
        {
          LacPlaced text = { .series = series, .mark = lac_series_get_mark (series, j) };
          g_autofree char *prose = lac_plot_dup_label (frame->plot, text.mark);

          text.text = lac_text_new (&frame->theme, prose,
                                    size * (series->size > 0 ? series->size : 1), series->bold, -1);
          g_array_append_val (frame->texts, text);
        }
    }
}

static void
place (const LacFrame *frame, LacPlaced *text)
{
  text->x = lac_frame_map_x (frame, text->mark->x)
            + (0.5 - lac_series_get_xalign (text->series)) * text->text.width;
  text->y = lac_frame_map_y (frame, text->mark->y);
}

/* Moves the ends of [from, to] inwards, and the mapping with them. */
static void
draw_in (LacMapping *mapping, double from, double to, double before, double after)
{
  double kept = fmax (1 - (before + after) / (to - from), 0.6);

  mapping->origin = from + before + (mapping->origin - from) * kept;
  mapping->unit *= kept;
}

void
lac_texts_make_room (LacFrame *frame)
{
  /* A text away from the end of its axis moves by less than the end, so this takes a few rounds. */
  for (int round = 0; round < 4 && frame->texts->len > 0; round++)
    {
      double left = 0;
      double right = 0;
      double top = 0;
      double bottom = 0;

      for (guint i = 0; i < frame->texts->len; i++)
        {
          LacPlaced *text = get_text (frame, i);
          double half = get_padded_width (text) / 2 + 1;

          place (frame, text);
          left = fmax (left, frame->left - (text->x - half));
          right = fmax (right, text->x + half - frame->right);
          top = fmax (top, frame->top - (text->y - text->text.height / 2));
          bottom = fmax (bottom, text->y + text->text.height / 2 - frame->bottom);
        }
      if (!frame->plot->x.fixed)
        draw_in (&frame->x, frame->left, frame->right, left, right);
      if (!frame->plot->y.fixed)
        draw_in (&frame->y, frame->top, frame->bottom, top, bottom);
    }
}

/* By how much two texts could grow, each about its mark, before they touch. */
static double
measure_room (const LacFrame *frame, const LacPlaced *a, const LacPlaced *b)
{
  double apart = lac_frame_map_x (frame, b->mark->x) - lac_frame_map_x (frame, a->mark->x);
  const LacPlaced *left = apart >= 0 ? a : b;
  const LacPlaced *right = apart >= 0 ? b : a;
  double reach = (1 - lac_series_get_xalign (left->series)) * left->text.width
                 + lac_series_get_xalign (right->series) * right->text.width
                 + PADDING * (a->text.height + b->text.height);

  /* No size would part two texts at one place. */
  if (a->mark->x == b->mark->x && a->mark->y == b->mark->y)
    return G_MAXDOUBLE;
  return fmax (fabs (apart) / reach,
               fabs (a->y - b->y) / (0.46 * (a->text.height + b->text.height)));
}

double
lac_texts_place (LacFrame *frame)
{
  double room = G_MAXDOUBLE;

  for (guint i = 0; i < frame->texts->len; i++)
    {
      LacPlaced *text = get_text (frame, i);

      place (frame, text);
      if (!frame->plot->x.fixed)
        room = fmin (room, (frame->right - frame->left) / get_padded_width (text));
      for (guint j = 0; j < i && i < MOST_COMPARED; j++)
        room = fmin (room, measure_room (frame, get_text (frame, j), text));
    }
  return room;
}

const LacPlaced *
lac_texts_find (const LacFrame *frame, double x, double y)
{
  for (guint i = 0; i < frame->texts->len; i++)
    if (get_text (frame, i)->mark->x == x && get_text (frame, i)->mark->y == y)
      return get_text (frame, i);
  return NULL;
}

void
lac_add_text_box (const LacFrame *frame, cairo_t *cr, const LacPlaced *text)
{
  double radius = 0.25 * frame->theme.em;
  double dx = get_padded_width (text) / 2 - radius;
  double dy = text->text.height / 2 - radius;
  double rise = fmax (0, -0.8 * text->text.lift); /* for a superscript */

  cairo_new_sub_path (cr);
  for (int corner = 0; corner < 4; corner++)
    cairo_arc (cr, text->x + (corner % 3 == 0 ? dx : -dx), text->y + (corner < 2 ? dy : -dy - rise),
               radius, corner * G_PI / 2, (corner + 1) * G_PI / 2);
  cairo_close_path (cr);
}

void
lac_paint_texts (const LacFrame *frame, cairo_t *cr, const LacSeries *series)
{
  const LacTheme *theme = &frame->theme;

  for (guint i = 0; i < frame->texts->len; i++)
    {
      const LacPlaced *text = get_text (frame, i);

      if (text->series != series)
        continue;
      if (series->boxed)
        {
          lac_add_text_box (frame, cr, text);
          lac_theme_set_ink (theme, cr, series->ink, 0.14);
          cairo_fill_preserve (cr);
          lac_theme_set_ink (theme, cr, series->ink, 0.8);
          cairo_set_line_width (cr, lac_theme_get_hairline (theme));
          cairo_stroke (cr);
        }
      lac_theme_set_ink (theme, cr, series->ink, 1);
      lac_text_draw (&text->text, cr, text->x, text->y, 0.5, 0.5);
    }
}
