#include "engine/export/pgfplots.h"

#include "engine/export/tikz.h"

#include <math.h>

/* TeX's memory holds a few thousand marks. A thinned series keeps one for each cell of a grid. */
#define MOST_MARKS 400
#define COLUMNS 100
#define ROWS 12
#define MOST_LABELS 16
#define MOST_CELL_LABELS 130
#define FEWEST_LINES 5

/* Wide labels leave room for fewer ticks. */
static GArray *
choose_ticks (const LacAxis *axis, gboolean across)
{
  for (guint most = across ? 12 : axis->scale == LAC_SCALE_SLOTS ? 10 : 6;; most--)
    {
      GArray *ticks = lac_axis_dup_ticks (axis, most);
      glong widest = 0;

      for (guint i = 0; i < ticks->len; i++)
        widest = MAX (widest, lac_tikz_count_characters (g_array_index (ticks, LacTick, i).label));
      if (!across || most <= 2 || (widest + 2) * ticks->len <= 48)
        return ticks;
      g_array_unref (ticks);
    }
}

/* Whether some series has a style in this range. */
static gboolean
has_style (const LacPlot *plot, LacStyle first, LacStyle last)
{
  for (guint i = 0; i < plot->series->len; i++)
    {
      LacStyle style = ((LacSeries *) plot->series->pdata[i])->style;

      if (style >= first && style <= last)
        return TRUE;
    }
  return FALSE;
}

static gboolean
has_bars (const LacPlot *plot)
{
  return plot->series->len > 0 && ((LacSeries *) plot->series->pdata[0])->style == LAC_STYLE_BARS;
}

static void
write_axis (GString *text, const LacPlot *plot, const LacAxis *axis)
{
  gboolean across = axis == &plot->x;
  char name = across ? 'x' : 'y';
  g_autoptr (GArray) ticks = choose_ticks (axis, across);
  double span = axis->scale == LAC_SCALE_SLOTS || axis->fixed ? 0 : axis->max - axis->min;
  double before = across ? (has_bars (plot) ? 0.01 : 0.03) : axis->missing != NULL ? 0.08 : 0;
  double after = across ? (has_bars (plot) ? 0.35 : 0.08) : 0.22;

  if (!across && axis->min < 0)
    before = 0.2;
  if (across && has_style (plot, LAC_STYLE_COLUMNS, LAC_STYLE_COLUMNS))
    before = after = 0.6 / fmax (span, 1);
  if (axis->hidden)
    {
      before = after = 0.06;
      g_string_append_printf (text, "  hide %c axis,\n", name);
    }
  /* A few rows stay together. */
  if (axis->hidden && !across && axis->scale == LAC_SCALE_SLOTS)
    {
      span = fmax (FEWEST_LINES - (axis->max - axis->min), 0);
      before = after = 0.5;
    }
  if (across && span > 0)
    lac_tikz_reserve_for_texts (plot, &before, &after);
  if (axis->scale == LAC_SCALE_LOG)
    g_string_append_printf (text, "  %% Each %c is the decimal logarithm of the value.\n", name);
  g_string_append_printf (text, "  %clabel=", name);
  lac_tikz_write_prose (text, "", axis->label, ",\n");
  g_string_append_printf (text, "  %cmin=", name);
  lac_tikz_write_number (text, axis->min - before * span);
  g_string_append_printf (text, ", %cmax=", name);
  lac_tikz_write_number (text, axis->max + after * span);
  if (!across)
    g_string_append (text, axis->scale == LAC_SCALE_SLOTS ? ", y dir=reverse"
                           : axis->hidden                 ? ""
                                                          : ", ymajorgrids");
  if (ticks->len == 0)
    {
      g_string_append_printf (text, ", %ctick=\\empty,\n", name);
      return;
    }

  g_string_append_printf (text, ",\n  %ctick={", name);
  for (guint i = 0; i < ticks->len; i++)
    lac_tikz_write_numbers (text, i > 0 ? ", %" : "%", &g_array_index (ticks, LacTick, i).position);
  g_string_append_printf (text, "},\n  %cticklabels={", name);
  for (guint i = 0; i < ticks->len; i++)
    lac_tikz_write_prose (text, i > 0 ? ", " : "", g_array_index (ticks, LacTick, i).label, "");
  g_string_append (text, ",},\n");
}

static const char *
get_mark_options (LacShape shape)
{
  static const char *const options[] = {
    [LAC_SHAPE_DISC] = "mark=*",
    [LAC_SHAPE_RING] = "mark=*, mark options={fill=white}",
    [LAC_SHAPE_DOWN] = "mark=triangle*, mark options={rotate=180, scale=1.3}",
    [LAC_SHAPE_UP] = "mark=triangle*, mark options={scale=1.3}",
    [LAC_SHAPE_DIAMOND] = "mark=diamond*, mark options={scale=1.5}",
    [LAC_SHAPE_SQUARE] = "mark=square*",
    [LAC_SHAPE_PLUS] = "mark=+, mark options={thick, scale=1.3}",
    [LAC_SHAPE_CROSS] = "mark=x, mark options={thick, scale=1.4}",
  };

  return options[shape];
}

static void
write_options (GString *text, const LacPlot *plot, const LacSeries *series)
{
  const char *ink = lac_ink_get_name (series->ink);

  g_string_append_printf (text, "\\addplot[color=lacuna%s, ", ink);
  if (series->struck)
    g_string_append (text, "opacity=0.5, ");
  if (series->style == LAC_STYLE_RULE)
    g_string_append (text, "dashed, const plot");
  else if (series->style == LAC_STYLE_COLUMNS)
    g_string_append_printf (
        text, "ybar, bar width=%dpt, bar shift=0pt, area legend, %s%s",
        (int) CLAMP (150 / (plot->x.max - plot->x.min + 1), 1, 14),
        series->shape == LAC_SHAPE_RING ? "dashed, draw=lacuna" : "draw=none, fill=lacuna", ink);
  else if (series->style == LAC_STYLE_TRACKS)
    g_string_append (text, "xcomb, opacity=0.4");
  else if (series->style == LAC_STYLE_BARS && series->shape == LAC_SHAPE_RING)
    g_string_append (text, "xbar, bar width=10pt, bar shift=0pt, area legend, dashed");
  else if (series->style == LAC_STYLE_BARS)
    g_string_append_printf (text, "xbar, bar width=10pt, bar shift=0pt, fill=lacuna%s", ink);
  else
    g_string_append_printf (text, "%s%s, mark size=%s",
                            series->style == LAC_STYLE_STEMS    ? "ycomb, very thin, "
                            : series->style == LAC_STYLE_POINTS ? "only marks, "
                                                                : "",
                            get_mark_options (series->shape),
                            series->marks->len > 60 ? "0.8pt" : "2pt");
  g_string_append (text, series->label != NULL ? "]" : ", forget plot]");
}

static void
write_points (GString *text, const LacPlot *plot, const LacSeries *series)
{
  g_autofree gboolean *taken = g_new0 (gboolean, (COLUMNS + 1) * (ROWS + 1));
  gboolean thinned = series->marks->len > MOST_MARKS && !lac_series_is_guide (series);
  guint written = 0;

  for (guint i = 0; i < series->marks->len; i++)
    {
      const LacMark *mark = lac_series_get_mark (series, i);

      if (!lac_plot_shows (plot, mark))
        continue;
      if (thinned)
        {
          int column = COLUMNS * (mark->x - plot->x.min) / (plot->x.max - plot->x.min);
          int row = ROWS * (mark->y - plot->y.min) / (plot->y.max - plot->y.min);

          column = CLAMP (column, 0, COLUMNS);
          row = CLAMP (row, 0, ROWS);
          if (taken[row * (COLUMNS + 1) + column])
            continue;
          taken[row * (COLUMNS + 1) + column] = TRUE;
        }
      g_string_append (text, written++ % 6 == 0 ? "\n  " : " ");
      lac_tikz_write_numbers (text, "(%,%)", (double[]) { mark->x, mark->y });
    }
  if (series->style == LAC_STYLE_RULE)
    lac_tikz_write_numbers (
        text, " (%,%)",
        (double[]) { plot->x.max, lac_series_get_mark (series, series->marks->len - 1)->y });
  if (thinned)
    g_string_append_printf (text, "\n  %% Thinned to %u of %u points.", written,
                            series->marks->len);
}

static void
write_rectangle (GString *text, double from, double to, double y, double half)
{
  lac_tikz_write_numbers (text, "(axis cs:%,%) rectangle (axis cs:%,%)",
                          (double[]) { from - half, y - half, to + half, y + half });
}

/* In a large grid, neighbours in a row merge into one rectangle. */
static void
write_cells (GString *text, const LacPlot *plot, const LacSeries *series)
{
  gboolean merge = lac_plot_count_marks (plot) > MOST_CELL_LABELS;
  const char *ink = lac_ink_get_name (series->ink);
  const char *tint = series->ink == LAC_INK_GREY ? "!35" : "";

  for (guint i = 0; i < series->marks->len; i++)
    {
      const LacMark *first = lac_series_get_mark (series, i);
      const LacMark *last = first;

      for (; merge && i + 1 < series->marks->len; i++, last++)
        if (last[1].y != last->y || last[1].x != last->x + 1)
          break;
      g_string_append_printf (text, "\\fill[lacuna%s%s] ", ink, tint);
      write_rectangle (text, first->x, last->x, first->y, merge ? 0.52 : 0.47);
      g_string_append (text, ";\n");
    }
  g_string_append_printf (text, "\\addlegendimage{area legend, draw=none, fill=lacuna%s%s}\n", ink,
                          tint);
}

static void
write_labels (GString *text, const LacPlot *plot, const LacSeries *series)
{
  gboolean cells = series->style == LAC_STYLE_CELLS;
  const char *options = series->style == LAC_STYLE_BARS ? "right"
                        : plot->y.slots != NULL         ? "above right, inner sep=2pt"
                        : !cells                        ? "above=1pt"
                        : series->ink == LAC_INK_GREY   ? "black"
                                                        : "white";
  double previous = -G_MAXDOUBLE;

  if (series->style >= LAC_STYLE_TEXT
      || lac_plot_count_marks (plot) > (cells ? MOST_CELL_LABELS : MOST_LABELS))
    return;
  for (guint i = 0; i < series->marks->len; i++)
    {
      const LacMark *mark = lac_series_get_mark (series, i);
      g_autofree char *label = lac_plot_dup_label (plot, mark);

      if (label == NULL || (i > 0 && mark[-1].x == mark->x && mark[-1].y == mark->y))
        continue;
      if (plot->y.scale != LAC_SCALE_SLOTS
          && fabs (mark->x - previous)
                 < lac_tikz_count_characters (label) * (plot->x.max - plot->x.min) / 45)
        continue;
      previous = mark->x;
      g_string_append_printf (text, "\\node[%s, font=\\scriptsize] at ",
                              series->style == LAC_STYLE_COLUMNS && mark->y < 0 ? "below=1pt"
                                                                                : options);
      lac_tikz_write_numbers (text, "(axis cs:%,%)", (double[]) { mark->x, mark->y });
      lac_tikz_write_prose (text, " ", label, ";\n");
    }
}

static void
write_strikes (GString *text, const LacSeries *series)
{
  for (guint i = 0; series->style < LAC_STYLE_TEXT && i < MIN (series->marks->len, MOST_MARKS); i++)
    lac_tikz_write_numbers (
        text, "\\draw[black!70] (axis cs:%,%) +(-4pt,-2pt) -- +(4pt,2pt);\n",
        (double[]) { lac_series_get_mark (series, i)->x, lac_series_get_mark (series, i)->y });
}

static void
write_series (GString *text, const LacPlot *plot, const LacSeries *series, double text_scale)
{
  gboolean shown = series->style != LAC_STYLE_POINTS;

  /* An empty plot would pass its entry of the legend on to the next. */
  for (guint i = 0; !shown && i < series->marks->len; i++)
    shown = lac_plot_shows (plot, lac_series_get_mark (series, i));
  if (!shown)
    return;
  if (series->style == LAC_STYLE_CELLS)
    write_cells (text, plot, series);
  else if (series->style == LAC_STYLE_TEXT || series->style >= LAC_STYLE_NOTES)
    lac_tikz_write_drawing (text, plot, series, text_scale);
  else
    {
      write_options (text, plot, series);
      g_string_append (text, " coordinates {");
      write_points (text, plot, series);
      g_string_append (text, "\n};\n");
    }
  if (series->label != NULL)
    lac_tikz_write_prose (text, "\\addlegendentry", series->label, "\n");
  if (series->struck)
    write_strikes (text, series);
  write_labels (text, plot, series);
}

static void
write_bands (GString *text, const LacPlot *plot)
{
  for (guint i = 0; i < plot->bands->len && plot->bands->len <= MOST_LABELS; i++)
    {
      const LacBand *band = &g_array_index (plot->bands, LacBand, i);

      if (i > 0)
        lac_tikz_write_numbers (text,
                                "\\draw[black!30] ({axis cs:%,0} |- {rel axis cs:0,0})"
                                " -- ({axis cs:%,0} |- {rel axis cs:0,1});\n",
                                (double[]) { band->from, band->from });
      if (band->to - band->from < 0.15 * (plot->x.max - plot->x.min))
        continue;
      lac_tikz_write_numbers (text,
                              "\\node[below, inner sep=1pt, font=\\scriptsize, black!60]"
                              " at ({axis cs:%,0} |- {rel axis cs:0,1})",
                              (double[]) { (band->from + band->to) / 2 });
      lac_tikz_write_prose (text, " ", band->label, ";\n");
    }
}

static void
write_colours (GString *text, const LacPlot *plot)
{
  gboolean defined[LAC_N_INKS] = { FALSE };

  for (guint i = 0; i < plot->series->len; i++)
    {
      LacInk ink = ((LacSeries *) plot->series->pdata[i])->ink;

      if (!defined[ink])
        g_string_append_printf (text, "\\definecolor{lacuna%s}{HTML}{%06X}\n",
                                lac_ink_get_name (ink), lac_ink_get_rgb (ink, FALSE));
      defined[ink] = TRUE;
    }
}

static int
count_legend_columns (const LacPlot *plot)
{
  glong widest = 0;

  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      if (series->label != NULL)
        widest = MAX (widest, lac_tikz_count_characters (series->label));
    }
  return widest > 16 ? 2 : 3;
}

char *
lac_plot_to_pgfplots (const LacPlot *plot, const char *width, const char *height, gboolean title)
{
  GString *text = g_string_new ("\\begin{tikzpicture}\n");
  double text_scale = lac_tikz_choose_text_scale (plot);

  write_colours (text, plot);
  g_string_append_printf (text, "\\begin{axis}[\n  width=%s, height=%s,\n", width, height);
  if (title)
    lac_tikz_write_prose (text, "  title=", plot->title, ",\n");
  if (plot->equal_scales)
    g_string_append (text, "  axis equal image,\n");
  if (plot->x.hidden && plot->y.hidden)
    g_string_append (text, "  scale only axis,\n");
  g_string_append_printf (text, "  legend columns=%d,\n", count_legend_columns (plot));
  g_string_append (text, "  axis lines*=left, tick align=outside, scaled ticks=false,\n");
  write_axis (text, plot, &plot->x);
  write_axis (text, plot, &plot->y);
  g_string_append (text, "  xlabel near ticks, ylabel near ticks, grid style={black!10},\n"
                         "  label style={font=\\small}, tick label style={font=\\footnotesize},\n"
                         "  clip=false, legend cell align=left,\n"
                         "  legend style={at={(0.5,0)}, anchor=north, yshift=-7ex, draw=none,\n"
                         "    font=\\footnotesize,"
                         " /tikz/every odd column/.append style={column sep=0.2em},\n"
                         "    /tikz/every even column/.append style={column sep=1em}},\n");
  if (plot->x.hidden)
    g_string_append (text, "  legend style={yshift=6ex},\n");
  g_string_append (text, "]\n");
  /* Without any plot, pgfplots would ignore the ranges. */
  if (!has_style (plot, LAC_STYLE_POINTS, LAC_STYLE_BARS))
    lac_tikz_write_numbers (text, "\\addplot[draw=none, forget plot] coordinates {(%,%)};\n",
                            (double[]) { plot->x.min, plot->y.min });
  write_bands (text, plot);
  if (plot->y.scale != LAC_SCALE_SLOTS && plot->y.scale != LAC_SCALE_LOG && !plot->y.hidden
      && plot->y.least < 0 && plot->y.max > 0)
    lac_tikz_write_numbers (
        text,
        "\\draw[black!50] ({rel axis cs:0,0} |- {axis cs:%,0}) -- ({rel axis cs:1,0} |- {axis cs:%,0});\n",
        (double[]) { plot->x.min, plot->x.min });
  for (guint i = 0; i < plot->series->len; i++)
    write_series (text, plot, plot->series->pdata[i], text_scale);
  lac_tikz_write_links (text, plot);
  g_string_append (text, "\\end{axis}\n\\end{tikzpicture}\n");
  return g_string_free (text, FALSE);
}
