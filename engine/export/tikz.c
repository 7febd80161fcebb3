#include "engine/export/tikz.h"

#include "engine/text/markup.h"

#include <math.h>

/* About what the axes hold in a footnote's type. */
#define LINE_CHARACTERS 64
#define LINES 11

void
lac_tikz_write_number (GString *text, double value)
{
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append (text, g_ascii_formatd (buffer, sizeof buffer, "%.7g", value));
}

void
lac_tikz_write_numbers (GString *text, const char *format, const double *numbers)
{
  for (; *format != '\0'; format++)
    if (*format == '%')
      lac_tikz_write_number (text, *numbers++);
    else
      g_string_append_c (text, *format);
}

void
lac_tikz_write_prose (GString *text, const char *before, const char *prose, const char *after)
{
  g_autofree char *latex = lac_prose_to_latex (prose != NULL ? prose : "");

  g_string_append_printf (text, "%s{%s}%s", before, latex, after);
}

glong
lac_tikz_count_characters (const char *prose)
{
  g_autofree char *plain = lac_prose_to_plain (prose);

  return g_utf8_strlen (plain, -1);
}

/* The width of a text in characters, at the plot's size of text. */
static double
measure_text (const LacPlot *plot, const LacSeries *series, const LacMark *mark)
{
  g_autofree char *label = lac_plot_dup_label (plot, mark);

  return label == NULL ? 0
                       : lac_tikz_count_characters (label) * (series->size > 0 ? series->size : 1);
}

void
lac_tikz_reserve_for_texts (const LacPlot *plot, double *before, double *after)
{
  for (guint i = 0; i < plot->series->len && !plot->equal_scales; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      for (guint j = 0; lac_series_is_text (series) && j < series->marks->len; j++)
        {
          const LacMark *mark = lac_series_get_mark (series, j);
          double width = measure_text (plot, series, mark) / LINE_CHARACTERS;
          double left = (mark->x - plot->x.min) / (plot->x.max - plot->x.min)
                        - lac_series_get_xalign (series) * width;

          *before = fmax (*before, -1.3 * left);
          *after = fmax (*after, 1.3 * (left + width - 1));
        }
    }
}

double
lac_tikz_choose_text_scale (const LacPlot *plot)
{
  double before = 0.06;
  double after = 0.06;
  double scale = plot->y.scale == LAC_SCALE_SLOTS ? LINES / (plot->y.max - plot->y.min) : 1;
  double unit;

  lac_tikz_reserve_for_texts (plot, &before, &after);
  unit = LINE_CHARACTERS / (plot->x.max - plot->x.min) / (1 + before + after);
  for (guint i = 0; i < plot->series->len; i++)
    for (guint k = 0; k < plot->series->len; k++)
      {
        const LacSeries *left = plot->series->pdata[i];
        const LacSeries *right = plot->series->pdata[k];

        for (guint j = 0; lac_series_is_text (left) && j < left->marks->len; j++)
          for (guint l = 0; lac_series_is_text (right) && l < right->marks->len; l++)
            {
              const LacMark *a = lac_series_get_mark (left, j);
              const LacMark *b = lac_series_get_mark (right, l);

              if (a->y == b->y && a->x < b->x)
                scale = fmin (
                    scale,
                    unit * (b->x - a->x)
                        / (1 + (1 - lac_series_get_xalign (left)) * measure_text (plot, left, a)
                           + lac_series_get_xalign (right) * measure_text (plot, right, b)));
            }
      }
  return CLAMP (scale, 0.5, 1);
}

/* The name of the node of the first text at a mark's position, or NULL. */
static char *
name_text (const LacPlot *plot, const LacMark *mark)
{
  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      for (guint j = 0; lac_series_is_text (series) && j < series->marks->len; j++)
        if (lac_series_get_mark (series, j)->x == mark->x
            && lac_series_get_mark (series, j)->y == mark->y)
          return g_strdup_printf ("text-%u-%u", i, j);
    }
  return NULL;
}

static void
write_texts (GString *text, const LacPlot *plot, const LacSeries *series, double scale)
{
  static const char *const anchors[] = { "center", "west", "east" };
  const char *ink = lac_ink_get_name (series->ink);

  for (guint i = 0; i < series->marks->len; i++)
    {
      const LacMark *mark = lac_series_get_mark (series, i);
      g_autofree char *label = lac_plot_dup_label (plot, mark);
      g_autofree char *name = name_text (plot, mark);

      g_string_append_printf (
          text, "\\node[text=lacuna%s, anchor=%s, inner sep=1.5pt, font=\\footnotesize", ink,
          anchors[series->align]);
      if (series->bold)
        g_string_append (text, "\\bfseries\\boldmath");
      if (series->boxed)
        g_string_append_printf (text, ", draw=lacuna%s, fill=lacuna%s!12, rounded corners=2pt", ink,
                                ink);
      if (series->struck)
        g_string_append (text, ", text opacity=0.5");
      g_string_append_printf (text, ", name=%s", name);
      lac_tikz_write_numbers (
          text, ", scale=%] at (axis cs:%,%)",
          (double[]) { round (100 * scale * (series->size > 0 ? series->size : 1)) / 100, mark->x,
                       mark->y });
      lac_tikz_write_prose (text, " ", label, ";\n");
      if (series->struck)
        g_string_append_printf (text, "\\draw[black!70] (%s.south west) -- (%s.north east);\n",
                                name, name);
    }
}

static gboolean
is_link (const LacSeries *series, guint start, guint end)
{
  return end - start == 2 && series->style != LAC_STYLE_REGION;
}

static void
write_corners (GString *text, const LacPlot *plot, const LacSeries *series, guint start, guint end)
{
  for (guint i = start; i < end; i++)
    {
      const LacMark *mark = lac_series_get_mark (series, i);
      g_autofree char *name = is_link (series, start, end) ? name_text (plot, mark) : NULL;

      if (i > start && is_link (series, start, end) && series->bend != 0)
        lac_tikz_write_numbers (text, " to[bend left=%]",
                                (double[]) { round (atan (4 * series->bend) * 180 / G_PI) });
      else if (i > start)
        g_string_append (text, (i - start) % 3 == 0 ? "\n  --" : " --");
      if (name != NULL)
        {
          g_string_append_printf (text, " (%s)", name);
          continue;
        }
      /* TeX's lengths overflow a few dozen widths outside the axes. */
      lac_tikz_write_numbers (text, " (axis cs:%,%)",
                              (double[]) { CLAMP (mark->x, 3 * plot->x.min - 2 * plot->x.max,
                                                  3 * plot->x.max - 2 * plot->x.min),
                                           CLAMP (mark->y, 3 * plot->y.min - 2 * plot->y.max,
                                                  3 * plot->y.max - 2 * plot->y.min) });
    }
}

static char *
dup_path_options (const LacSeries *series)
{
  const char *ink = lac_ink_get_name (series->ink);

  if (series->style == LAC_STYLE_REGION)
    return g_strdup_printf ("draw=none, fill=lacuna%s, fill opacity=0.%d", ink,
                            series->hatched ? 4 : 2);
  return g_strdup_printf ("lacuna%s, line join=round, line cap=round, %s%s%s%s", ink,
                          series->thin                       ? "thin"
                          : series->style == LAC_STYLE_CURVE ? "thick"
                                                             : "semithick",
                          series->style == LAC_STYLE_ARROWS ? ", -stealth" : "",
                          series->dashed || series->struck || series->style == LAC_STYLE_UPRIGHTS
                              ? ", line cap=butt, dashed"
                              : "",
                          series->struck ? ", opacity=0.5" : "");
}

/* Either the links that end at a text, or the other lines. */
static void
write_lines (GString *text, const LacPlot *plot, const LacSeries *series, gboolean at_texts)
{
  g_autofree char *options = dup_path_options (series);

  for (guint start = 0, end; start < series->marks->len; start = end + 1)
    {
      g_autoptr (GString) gaps = g_string_new (NULL);
      gboolean at_text = FALSE;

      end = lac_series_find_path_end (series, start);
      for (guint i = start; is_link (series, start, end) && i < end; i++)
        {
          const LacMark *mark = lac_series_get_mark (series, i);
          g_autofree char *name = name_text (plot, mark);

          at_text |= name != NULL;
          if (lac_plot_has_point (plot, mark->x, mark->y))
            g_string_append_printf (gaps, ", shorten %c=%dpt", i == start ? '<' : '>',
                                    name != NULL ? 1 : 4);
        }
      if (end - start < 2 || at_text != at_texts)
        continue;
      g_string_append_printf (text, "\\draw[%s%s]", options, gaps->str);
      write_corners (text, plot, series, start, end);
      g_string_append (text, ";\n");
    }
}

/* As one path, so that no seam shows between neighbours. */
static void
write_regions (GString *text, const LacPlot *plot, const LacSeries *series, const char *options)
{
  g_string_append_printf (text, "\\path[%s]\n", options);
  for (guint start = 0, end; start < series->marks->len; start = end + 1)
    {
      end = lac_series_find_path_end (series, start);
      if (end - start < 3)
        continue;
      write_corners (text, plot, series, start, end);
      g_string_append (text, " -- cycle\n");
    }
  g_string_append (text, ";\n");
}

static void
write_paths (GString *text, const LacPlot *plot, const LacSeries *series, const char *options)
{
  gboolean clipped = plot->x.fixed || plot->y.fixed;

  if (clipped)
    g_string_append (text,
                     "\\begin{scope}\n\\clip (rel axis cs:0,0) rectangle (rel axis cs:1,1);\n");
  if (series->style == LAC_STYLE_REGION)
    write_regions (text, plot, series, options);
  else
    write_lines (text, plot, series, FALSE);
  if (clipped)
    g_string_append (text, "\\end{scope}\n");
}

void
lac_tikz_write_links (GString *text, const LacPlot *plot)
{
  for (guint i = 0; i < plot->series->len; i++)
    if (lac_series_is_path (plot->series->pdata[i]))
      write_lines (text, plot, plot->series->pdata[i], TRUE);
}

void
lac_tikz_write_drawing (GString *text, const LacPlot *plot, const LacSeries *series,
                        double text_scale)
{
  g_autofree char *options = dup_path_options (series);

  if (lac_series_is_text (series))
    write_texts (text, plot, series, text_scale);
  else if (lac_series_is_path (series))
    write_paths (text, plot, series, options);
  for (guint i = 0; series->style == LAC_STYLE_UPRIGHTS && i < series->marks->len; i++)
    {
      double x = lac_series_get_mark (series, i)->x;

      if (x < plot->x.min || x > plot->x.max)
        continue;
      g_string_append_printf (text, "\\draw[%s] ", options);
      lac_tikz_write_numbers (
          text, "({axis cs:%,%} |- {rel axis cs:0,0}) -- ({axis cs:%,%} |- {rel axis cs:0,1});\n",
          (double[]) { x, plot->y.min, x, plot->y.min });
    }
  if (series->label != NULL && lac_series_is_text (series))
    g_string_append_printf (text, "\\addlegendimage{area legend, draw=none, fill=lacuna%s%s}\n",
                            lac_ink_get_name (series->ink),
                            series->boxed || series->struck ? "!30" : "");
  else if (series->label != NULL)
    g_string_append_printf (text, "\\addlegendimage{%s%s}\n",
                            series->style == LAC_STYLE_REGION ? "area legend, " : "", options);
}
