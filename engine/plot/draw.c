#include "engine/plot/build.h"

#include <math.h>

#define ARC_STEPS 96 /* in a turn */

static const char *
keep_text (LacSeries *series, const char *format, va_list arguments)
{
  g_autofree char *text = g_strdup_vprintf (format, arguments);

  if (series->strings == NULL)
    series->strings = g_string_chunk_new (256);
  return g_string_chunk_insert (series->strings, text);
}

void
lac_series_add_text (LacSeries *series, LacMark mark, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  mark.text = keep_text (series, format, arguments);
  va_end (arguments);
  lac_series_add (series, mark);
}

void
lac_series_set_tooltip (LacSeries *series, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_array_index (series->marks, LacMark, series->marks->len - 1).tooltip =
      keep_text (series, format, arguments);
  va_end (arguments);
}

void
lac_series_add_point (LacSeries *series, double x, double y)
{
  lac_series_add (series, (LacMark) { x, y, -1, -1 });
}

void
lac_series_break (LacSeries *series)
{
  if (series->marks->len > 0 && !isnan (lac_series_get_mark (series, series->marks->len - 1)->x))
    lac_series_add_point (series, NAN, NAN);
}

guint
lac_series_find_path_end (const LacSeries *series, guint start)
{
  while (start < series->marks->len && !isnan (lac_series_get_mark (series, start)->x))
    start++;
  return start;
}

void
lac_series_add_link (LacSeries *series, double x1, double y1, double x2, double y2)
{
  lac_series_break (series);
  lac_series_add_point (series, x1, y1);
  lac_series_add_point (series, x2, y2);
  lac_series_break (series);
}

void
lac_series_add_rectangle (LacSeries *series, double x1, double y1, double x2, double y2)
{
  lac_series_break (series);
  lac_series_add_point (series, x1, y1);
  lac_series_add_point (series, x2, y1);
  lac_series_add_point (series, x2, y2);
  lac_series_add_point (series, x1, y2);
  lac_series_add_point (series, x1, y1);
  lac_series_break (series);
}

double
lac_clock_x (double radius, double turn)
{
  return radius * sin (2 * G_PI * turn);
}

double
lac_clock_y (double radius, double turn)
{
  return radius * cos (2 * G_PI * turn);
}

void
lac_series_add_arc (LacSeries *series, double x, double y, double radius, double from, double to)
{
  int steps = 2 + fabs (to - from) * ARC_STEPS;

  lac_series_break (series);
  for (int i = 0; i <= steps; i++)
    {
      double turn = from + (to - from) * i / steps;

      lac_series_add_point (series, x + lac_clock_x (radius, turn), y + lac_clock_y (radius, turn));
    }
  lac_series_break (series);
}

void
lac_plot_set_diagram (LacPlot *plot, gboolean equal_scales)
{
  plot->x.hidden = plot->y.hidden = TRUE;
  plot->x.scale = plot->y.scale = LAC_SCALE_REAL;
  plot->equal_scales = equal_scales;
}

void
lac_plot_set_rows (LacPlot *plot)
{
  lac_plot_set_diagram (plot, FALSE);
  plot->y.scale = LAC_SCALE_SLOTS;
}

gboolean
lac_plot_has_point (const LacPlot *plot, double x, double y)
{
  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];
      gboolean points = series->style <= LAC_STYLE_LINE || lac_series_is_text (series);

      for (guint j = 0; points && j < series->marks->len; j++)
        if (lac_series_get_mark (series, j)->x == x && lac_series_get_mark (series, j)->y == y)
          return TRUE;
    }
  return FALSE;
}
