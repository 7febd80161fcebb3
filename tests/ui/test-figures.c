/* Charts and formulas as files. */
#include "tests/ui/stage.h"
#include "ui/views/figure.h"

static GBytes *
export_as (const LacFigure *figure, LacFigureFormat format)
{
  g_autoptr (GError) error = NULL;
  GBytes *bytes = lac_figure_export (figure, format, &error);

  g_assert_no_error (error);
  return bytes;
}

static void
assert_spans (const LacFigure *figure, LacFigureFormat format, const char *start, const char *end)
{
  g_autoptr (GBytes) bytes = export_as (figure, format);
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  g_assert_cmpuint (size, >, 500);
  g_assert_cmpmem (data, strlen (start), start, strlen (start));
  g_assert_cmpmem (data + size - strlen (end), strlen (end), end, strlen (end));
}

/* The pixels of a colour in the PNG. Its border must be blank: nothing is cut off. */
static guint
count_pixels (const LacFigure *figure, guint32 rgb)
{
  g_autoptr (GBytes) bytes = export_as (figure, LAC_FIGURE_PNG);
  g_autoptr (GdkTexture) texture = gdk_texture_new_from_bytes (bytes, NULL);
  int width = gdk_texture_get_width (texture);
  int height = gdk_texture_get_height (texture);
  g_autofree guint32 *pixels = g_new (guint32, width * height);
  guint count = 0;

  gdk_texture_download (texture, (guchar *) pixels, width * sizeof (guint32));
  for (int i = 0; i < width * height; i++)
    {
      if (i < width || i >= width * (height - 1) || i % width == 0 || i % width == width - 1)
        g_assert_cmphex (pixels[i], ==, 0xffffffff);
      count += (pixels[i] & 0xffffff) == rgb;
    }
  return count;
}

static void
test_charts (void)
{
  g_autoptr (LacSummary) summary = run_paper_example ();
  g_auto (Stage) stage = stage_open (summary, NULL, "x");
  g_autoptr (GPtrArray) figures = NULL;

  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      ADW_COLOR_SCHEME_FORCE_DARK);
  stage_show (&stage, LAC_VIEW_RESULT);
  figures = lac_views_dup_figures (stage.views);
  g_assert_cmpuint (figures->len, >, LAC_N_PLOTS);
  g_assert_cmpstr (lac_figure_get_name (figures->pdata[0]), ==, "terms");
  g_assert_cmpstr (lac_figure_get_name (figures->pdata[2]), ==, "degrees");

  /* Figures do not depend on the views, nor on their theme. */
  lac_views_set_problem (stage.views, NULL, LAC_NAMES ("y"));
  for (guint i = 0; i < figures->len; i++)
    {
      assert_spans (figures->pdata[i], LAC_FIGURE_SVG, "<?xml", "</svg>\n");
      assert_spans (figures->pdata[i], LAC_FIGURE_PDF, "%PDF-1.5", "%%EOF\n");
      assert_spans (figures->pdata[i], LAC_FIGURE_PGFPLOTS, "\\begin{tikzpicture}",
                    "\\end{tikzpicture}\n");
      g_assert_cmpuint (
          count_pixels (
              figures->pdata[i],
              lac_ink_get_rgb (i + 1 < figures->len ? LAC_INK_BLUE : LAC_INK_PURPLE, FALSE)),
          >, 100);
    }
}

static void
test_formula (void)
{
  g_autoptr (LacFigure) figure = lac_figure_new_for_formula (
      "Formula", "f(x) = \\frac{2}{3}\\left(x - \\frac{5}{7}\\right)^{10^{30}}", NULL);

  g_assert_false (lac_figure_supports (figure, LAC_FIGURE_PGFPLOTS));
  assert_spans (figure, LAC_FIGURE_SVG, "<?xml", "</svg>\n");
  assert_spans (figure, LAC_FIGURE_PDF, "%PDF-1.5", "%%EOF\n");
  g_assert_cmpuint (count_pixels (figure, 0), >, 500);
}

int
main (int argc, char **argv)
{
  gtk_test_init (&argc, &argv, NULL);
  adw_init ();
  g_test_add_func ("/figures/charts", test_charts);
  g_test_add_func ("/figures/formula", test_formula);
  return g_test_run ();
}
