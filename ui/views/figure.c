#include "ui/views/figure.h"

#include "engine/export/pgfplots.h"
#include "engine/text/markup.h"
#include "ui/charts/chart.h"
#include "ui/typeset/fonts.h"
#include "ui/typeset/typeset.h"
#include "ui/views/view-page.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <math.h>

/* In points: a chart fills the text width of an article, with labels near its footnote size. */
#define WIDTH 360
#define HEIGHT 220
#define MARGIN 4
#define CHART_EM 9
#define FORMULA_EM 12
#define FORMULA_WIDTH 430
#define UNITS_A_POINT 4
#define PIXELS_A_POINT (300 / 72.0)

struct LacFigure
{
  char *title;
  const char *name;
  /* One of these three. An exploration is plotted only when it is exported, which may take long. */
  LacPlot *plot;
  LacExploration *exploration;
  char *markup;
  gboolean coefficients; /* of the exploration, and not its graph */
  GArray *parts;         /* of the formula, or NULL */
};

LacFigure *
lac_figure_new_for_formula (const char *title, const char *markup, const LacForm *form)
{
  LacFigure *figure = g_new0 (LacFigure, 1);

  figure->title = g_strdup (title);
  figure->name = "formula";
  if (form != NULL && form->n_parts > 1)
    figure->parts = lac_list_summand_parts (form);
  figure->markup = g_strdup (markup);
  return figure;
}

void
lac_figure_free (LacFigure *figure)
{
  g_clear_pointer (&figure->plot, lac_plot_unref);
  g_clear_pointer (&figure->exploration, lac_exploration_free);
  g_clear_pointer (&figure->parts, g_array_unref);
  g_free (figure->markup);
  g_free (figure->title);
  g_free (figure);
}

/* Takes the plot, which may be NULL. */
static void
add_plot (GPtrArray *figures, LacPlot *plot)
{
  if (plot != NULL)
    {
      LacFigure figure = { lac_prose_to_plain (plot->title), lac_plot_get_name (plot), plot };

      g_ptr_array_add (figures, g_memdup2 (&figure, sizeof figure));
    }
}

static void
add_exploration (GPtrArray *figures, const LacExploration *exploration)
{
  gboolean map = exploration->of->form->n_variables > 1;
  LacFigure graph = { g_strdup (map ? _ ("The sign map") : _ ("The graph")),
                      map ? "sign-map" : "graph",
                      .exploration = lac_exploration_copy (exploration) };
  LacFigure bars = { g_strdup (_ ("The coefficients about the centre")), "coefficients",
                     .exploration = lac_exploration_copy (exploration), .coefficients = TRUE };

  g_ptr_array_add (figures, g_memdup2 (&graph, sizeof graph));
  g_ptr_array_add (figures, g_memdup2 (&bars, sizeof bars));
}

static void
add_view (GPtrArray *figures, LacViews *views, LacView view)
{
  const LacExploration *exploration = lac_explorer_get_exploration (lac_views_get_explorer (views));
  LacScene scene = lac_views_get_scene (views);
  g_autoptr (GPtrArray) plots = NULL;

  if (view == LAC_VIEW_EXPLORE && exploration != NULL)
    add_exploration (figures, exploration);
  if (view == LAC_VIEW_EXPLORE || scene.summary == NULL)
    return;
  if (scene.picture != NULL && view == lac_views_get_view (views))
    add_plot (figures, lac_plot_build (scene.picture, &scene));
  plots = lac_view_dup_plots (view, &scene);
  for (guint i = 0; i < plots->len; i++)
    add_plot (figures, lac_plot_ref (plots->pdata[i]));
}

GPtrArray *
lac_views_dup_figures (LacViews *self)
{
  GPtrArray *figures = g_ptr_array_new_with_free_func ((GDestroyNotify) lac_figure_free);

  add_view (figures, self, lac_views_get_view (self));
  for (LacView view = LAC_VIEW_PRIMES; view <= LAC_VIEW_EXPLORE; view++)
    if (view != lac_views_get_view (self))
      add_view (figures, self, view);
  return figures;
}

guint
lac_views_find_figure (LacViews *self, const GPtrArray *figures)
{
  const LacPlot *plot = lac_chart_find_in_view (GTK_WIDGET (self));

  for (guint i = 0; plot != NULL && i < figures->len; i++)
    if (g_str_equal (lac_figure_get_name (figures->pdata[i]), lac_plot_get_name (plot)))
      return i;
  return 0;
}

const char *
lac_figure_get_title (const LacFigure *figure)
{
  return figure->title;
}

const char *
lac_figure_get_name (const LacFigure *figure)
{
  return figure->name;
}

gboolean
lac_figure_supports (const LacFigure *figure, LacFigureFormat format)
{
  return figure->markup == NULL || format != LAC_FIGURE_PGFPLOTS;
}

/* Text that is not fitted to any pixel grid. */
static PangoContext *
new_print_context (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  PangoFontDescription *font = pango_font_description_from_string (LAC_MATH_FAMILY);
  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  pango_context_set_round_glyph_positions (context, FALSE);
  pango_context_set_font_description (context, font);
  cairo_font_options_destroy (options);
  pango_font_description_free (font);
  return context;
}

static cairo_status_t
append_bytes (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

/* A page of this size in points and a margin, white if it is made of pixels. */
static cairo_t *
begin_page (LacFigureFormat format, GByteArray *bytes, double width, double height)
{
  cairo_surface_t *surface;
  cairo_t *cr;

  width = ceil (width) + 2 * MARGIN;
  height = ceil (height) + 2 * MARGIN;
  if (format == LAC_FIGURE_SVG)
    surface = cairo_svg_surface_create_for_stream (append_bytes, bytes, width, height);
  else if (format == LAC_FIGURE_PDF)
    surface = cairo_pdf_surface_create_for_stream (append_bytes, bytes, width, height);
  else
    surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width * PIXELS_A_POINT,
                                          height * PIXELS_A_POINT);
  /* pdflatex includes no later version without a warning. */
  if (format == LAC_FIGURE_PDF)
    cairo_pdf_surface_restrict_to_version (surface, CAIRO_PDF_VERSION_1_5);
  if (format == LAC_FIGURE_SVG)
    cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PT);
  cr = cairo_create (surface);
  cairo_surface_destroy (surface);

  if (format == LAC_FIGURE_PNG)
    {
      cairo_set_source_rgb (cr, 1, 1, 1);
      cairo_paint (cr);
      cairo_scale (cr, PIXELS_A_POINT, PIXELS_A_POINT);
    }
  cairo_set_source_rgb (cr, 0, 0, 0);
  cairo_translate (cr, MARGIN, MARGIN);
  /* The painters round to whole units, which must be fine on paper. */
  cairo_scale (cr, 1.0 / UNITS_A_POINT, 1.0 / UNITS_A_POINT);
  return cr;
}

static cairo_status_t
end_page (cairo_t *cr, LacFigureFormat format, GByteArray *bytes)
{
  cairo_surface_t *surface = cairo_get_target (cr);
  cairo_status_t status = cairo_status (cr);

  if (status == CAIRO_STATUS_SUCCESS && format == LAC_FIGURE_PNG)
    status = cairo_surface_write_to_png_stream (surface, append_bytes, bytes);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_destroy (cr);
  return status;
}

static cairo_t *
draw_chart (const LacPlot *plot, PangoContext *context, LacFigureFormat format, GByteArray *bytes)
{
  LacTheme theme = lac_theme_for_print (context, CHART_EM * UNITS_A_POINT);
  g_autoptr (LacFrame) frame =
      lac_frame_new (plot, &theme, WIDTH * UNITS_A_POINT, HEIGHT * UNITS_A_POINT, FALSE);
  cairo_t *cr = begin_page (format, bytes, WIDTH, HEIGHT);

  lac_paint (frame, cr, (LacHighlight) { -1, -1 });
  return cr;
}

static cairo_t *
draw_formula (const LacFigure *figure, PangoContext *context, LacFigureFormat format,
              GByteArray *bytes)
{
  g_autoptr (LacTypeset) typeset =
      lac_typeset_new (context, figure->markup, FORMULA_EM * UNITS_A_POINT);
  cairo_t *cr;

  if (figure->parts != NULL)
    lac_typeset_mark_parts (typeset, figure->parts);
  lac_typeset_set_width (typeset, FORMULA_WIDTH * UNITS_A_POINT);
  cr = begin_page (format, bytes, lac_typeset_get_width (typeset) / UNITS_A_POINT,
                   lac_typeset_get_height (typeset) / UNITS_A_POINT);
  lac_typeset_draw (typeset, cr, 0, 0, FALSE);
  return cr;
}

/* NULL for a formula. */
static LacPlot *
dup_plot (const LacFigure *figure)
{
  g_autoptr (LacExploration) exploration = NULL;
  g_autoptr (LacForm) about = NULL;

  if (figure->exploration == NULL)
    return figure->plot != NULL ? lac_plot_ref (figure->plot) : NULL;
  exploration = lac_exploration_copy (figure->exploration);
  if (figure->coefficients)
    {
      exploration->tallest = 0;
      about = lac_exploration_dup_about (exploration);
      return lac_exploration_plot_coefficients (exploration, about);
    }
  lac_exploration_prepare_print (exploration);
  return lac_exploration_plot_graph (exploration, NULL);
}

GBytes *
lac_figure_export (const LacFigure *figure, LacFigureFormat format, GError **error)
{
  g_autoptr (LacPlot) plot = dup_plot (figure);
  PangoContext *context;
  g_autoptr (GByteArray) bytes = NULL;
  cairo_status_t status;

  g_return_val_if_fail (lac_figure_supports (figure, format), NULL);
  if (format == LAC_FIGURE_PGFPLOTS)
    {
      char *picture = lac_plot_to_pgfplots (plot, "0.9\\linewidth", "6cm", TRUE);

      return g_bytes_new_take (picture, strlen (picture));
    }

  context = new_print_context ();
  bytes = g_byte_array_new ();
  status = end_page (plot != NULL ? draw_chart (plot, context, format, bytes)
                                  : draw_formula (figure, context, format, bytes),
                     format, bytes);
  g_object_unref (context);
  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
  g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("The figure could not be drawn: %s"),
               cairo_status_to_string (status));
  return NULL;
}
