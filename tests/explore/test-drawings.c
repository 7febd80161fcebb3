/* Texts, paths and regions in a chart: their layout, and that pdflatex takes them.
 * LACUNA_KEEP_PAGES names a folder in which to keep the source and the PDF. */
#include "engine/export/pgfplots.h"
#include "engine/plot/build.h"
#include "engine/plot/explore/exploration.h"
#include "tests/support/fixture.h"
#include "ui/charts/frame.h"

#include <glib/gstdio.h>
#include <math.h>

static LacPlot *
draw_rows (void)
{
  LacPlot *plot = lac_plot_new_empty ("rows");
  LacSeries *heads =
      lac_plot_add_series (plot, NULL, LAC_STYLE_NOTES, LAC_SHAPE_DISC, LAC_INK_GREY);
  LacSeries *kept =
      lac_plot_add_series (plot, "Kept", LAC_STYLE_TEXT, LAC_SHAPE_DISC, LAC_INK_BLUE);
  LacSeries *out = lac_plot_add_series (plot, "Out", LAC_STYLE_TEXT, LAC_SHAPE_DISC, LAC_INK_TEXT);

  plot->title = g_strdup ("Rows");
  lac_plot_set_rows (plot);
  heads->align = LAC_ALIGN_RIGHT;
  kept->boxed = out->struck = TRUE;
  for (int row = 0; row < 4; row++)
    {
      lac_series_add_text (heads, (LacMark) { 0.3, row, -1, -1 }, "modulo $%d$", 7 + row);
      for (int column = 1; column < 7; column++)
        lac_series_add_text (column == row + 2 ? kept : out, (LacMark) { column, row, -1, -1 },
                             "$%d/%d$", 91 * column, row + 11);
    }
  lac_series_add_link (
      lac_plot_add_series (plot, NULL, LAC_STYLE_ARROWS, LAC_SHAPE_DISC, LAC_INK_RED), 2, 0, 3, 1);
  lac_plot_finish (plot);
  return plot;
}

static LacPlot *
draw_clock (void)
{
  LacPlot *plot = lac_plot_new_empty ("clock");
  LacSeries *face =
      lac_plot_add_series (plot, NULL, LAC_STYLE_REGION, LAC_SHAPE_DISC, LAC_INK_GREY);
  LacSeries *hand =
      lac_plot_add_series (plot, "Hand", LAC_STYLE_ARROWS, LAC_SHAPE_DISC, LAC_INK_BLUE);
  LacSeries *hours =
      lac_plot_add_series (plot, NULL, LAC_STYLE_NOTES, LAC_SHAPE_DISC, LAC_INK_TEXT);

  plot->title = g_strdup ("Clock");
  lac_plot_set_diagram (plot, TRUE);
  lac_series_add_arc (face, 0, 0, 1, 0, 1);
  lac_series_add_arc (hand, 0, 0, 0.8, 0, 0.5);
  for (int hour = 0; hour < 6; hour++)
    lac_series_add_text (
        hours, (LacMark) { lac_clock_x (1.2, hour / 6.0), lac_clock_y (1.2, hour / 6.0), -1, -1 },
        "$%d$", hour);
  lac_plot_finish (plot);
  return plot;
}

static void
test_layout (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  LacTheme theme = lac_theme_for_print (context, 12);
  g_autoptr (LacPlot) rows = draw_rows ();
  g_autoptr (LacPlot) clock = draw_clock ();

  for (int width = 300; width < 1200; width += 200)
    {
      g_autoptr (LacFrame) frame = lac_frame_new (rows, &theme, width, 240, FALSE);
      g_autoptr (LacFrame) round = lac_frame_new (clock, &theme, width, 240, FALSE);

      g_assert_cmpfloat (round->x.unit, ==, -round->y.unit);
      g_assert_cmpuint (frame->texts->len, ==, 28);
      for (guint i = 0; i < frame->texts->len; i++)
        {
          const LacPlaced *a = &g_array_index (frame->texts, LacPlaced, i);

          g_assert_true (a->x >= a->text.width / 2 && a->x + a->text.width / 2 <= width);
          if (a->series->style == LAC_STYLE_TEXT)
            g_assert_true (lac_frame_pick (frame, a->x, a->y) == a->mark);
          for (const LacPlaced *b = a - i; b < a; b++)
            g_assert_true (a->y != b->y
                           || fabs (a->x - b->x) > (a->text.width + b->text.width) / 2);
        }
    }
  g_object_unref (context);
}

static void
test_ticks (void)
{
  LacAxis axis = { .scale = LAC_SCALE_REAL, .min = -0.06, .least = -0.06, .max = 0.1 };
  g_autoptr (GArray) ticks = lac_axis_dup_ticks (&axis, 4);

  g_assert_cmpuint (ticks->len, ==, 4);
  for (guint i = 0; i < 4; i++)
    g_assert_cmpstr (g_array_index (ticks, LacTick, i).label, ==,
                     ((const char *[]) { "$-0.05$", "$0$", "$0.05$", "$0.1$" })[i]);
}

/* Takes the plot. */
static void
add_picture (GString *source, LacPlot *plot)
{
  g_autofree char *picture = lac_plot_to_pgfplots (plot, "0.9\\linewidth", "6cm", TRUE);

  g_string_append_printf (source, "\\noindent\n%s\\par\n", picture);
  lac_plot_unref (plot);
}

static void
add_exploration (GString *source, slong n_variables, const char *numbers)
{
  g_autoptr (LacForm) form = form_from_text_in (n_variables, numbers);
  g_autoptr (LacExploration) exploration =
      lac_exploration_new (form, LAC_NAMES ("x", n_variables > 1 ? "y" : NULL));
  g_autoptr (LacForm) about = NULL;

  fmpq_set_si (exploration->centre, 5, 2);
  about = lac_exploration_dup_about (exploration);
  lac_exploration_prepare_print (exploration);
  add_picture (source, lac_exploration_plot_graph (exploration, NULL));
  add_picture (source, lac_exploration_plot_coefficients (exploration, about));
}

static void
test_compiles (void)
{
  const char *kept = g_getenv ("LACUNA_KEEP_PAGES");
  const char *folder = kept != NULL ? kept : g_get_user_cache_dir ();
  g_autofree char *path = g_build_filename (folder, "drawings.tex", NULL);
  g_autoptr (GString) source =
      g_string_new ("\\documentclass{article}\\usepackage{amsmath,pgfplots}\\begin{document}\n");
  g_autofree char *log = NULL;

  add_picture (source, draw_rows ());
  add_picture (source, draw_clock ());
  add_exploration (source, 1, "-1 1 4 1 5 | 2 1 -1 4");
  add_exploration (source, 1, "3 1 -2 1 1000000000000000000");
  add_exploration (source, 2, "2 1 -3 1 -16 1 0 2 1 2 0");
  g_string_append (source, "\\end{document}\n");
  g_mkdir_with_parents (folder, 0700);
  g_assert_true (g_file_set_contents (path, source->str, -1, NULL));
  log = run_program (LAC_NAMES ("pdflatex", "-halt-on-error", "-interaction=nonstopmode", path),
                     folder, "");
  g_assert_nonnull (strstr (log, "Output written"));
  g_assert_null (strstr (log, "Overfull"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func ("/drawings/layout", test_layout);
  g_test_add_func ("/drawings/ticks", test_ticks);
  g_test_add_func ("/drawings/compiles", test_compiles);
  return g_test_run ();
}
