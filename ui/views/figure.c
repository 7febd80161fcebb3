#include "ui/views/figure.h"

#include "engine/export/pgfplots.h"
#include "engine/text/markup.h"
#include "ui/charts/paint.h"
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
  LacPlot *plot; /* or NULL, for a formula */
  char *markup;
};

LacFigure *
lac_figure_new_for_formula (const char *markup)
{
  LacFigure *figure = g_new0 (LacFigure, 1);

  figure->title = g_strdup (_ ("The formula"));
  figure->markup = g_strdup (markup);
  return figure;
}

void
lac_figure_free (LacFigure *figure)
{
  g_clear_pointer (&figure->plot, lac_plot_unref);
  g_free (figure->markup);
  g_free (figure->title);
  g_free (figure);
}

GPtrArray *
lac_views_dup_figures (LacViews *self)
{
  GPtrArray *figures = g_ptr_array_new_with_free_func ((GDestroyNotify) lac_figure_free);
  LacScene scene = lac_views_get_scene (self);
  int visible = 0;

  for (LacPlotKind kind = 0; scene.summary != NULL && kind < LAC_N_PLOTS; kind++)
    {
      LacPlot *plot = lac_plot_new (kind, &scene);
      LacFigure *figure;

      if (plot == NULL)
        continue;
      figure = g_new0 (LacFigure, 1);
      figure->plot = plot;
      figure->title = lac_prose_to_plain (plot->title);
      g_ptr_array_insert (
          figures, lac_plot_kind_get_view (kind) == lac_views_get_view (self) ? visible++ : -1,
          figure);
    }
  return figures;
}

const char *
lac_figure_get_title (const LacFigure *figure)
{
  return figure->title;
}

const char *
lac_figure_get_name (const LacFigure *figure)
{
  return figure->plot != NULL ? lac_plot_get_name (figure->plot) : "formula";
}

gboolean
lac_figure_supports (const LacFigure *figure, LacFigureFormat format)
{
  return figure->plot != NULL || format != LAC_FIGURE_PGFPLOTS;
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

  lac_paint (frame, cr, (LacHighlight){ -1, -1 });
  return cr;
}

static cairo_t *
draw_formula (const char *markup, PangoContext *context, LacFigureFormat format, GByteArray *bytes)
{
  g_autoptr (LacTypeset) typeset = lac_typeset_new (context, markup, FORMULA_EM * UNITS_A_POINT);
  cairo_t *cr;

  lac_typeset_set_width (typeset, FORMULA_WIDTH * UNITS_A_POINT);
  cr = begin_page (format, bytes, lac_typeset_get_width (typeset) / UNITS_A_POINT,
                   lac_typeset_get_height (typeset) / UNITS_A_POINT);
  lac_typeset_draw (typeset, cr, 0, 0);
  return cr;
}

GBytes *
lac_figure_export (const LacFigure *figure, LacFigureFormat format, GError **error)
{
  PangoContext *context;
  g_autoptr (GByteArray) bytes = NULL;
  cairo_status_t status;

  g_return_val_if_fail (lac_figure_supports (figure, format), NULL);
  if (format == LAC_FIGURE_PGFPLOTS)
    {
      char *picture = lac_plot_to_pgfplots (figure->plot, "0.9\\linewidth", "6cm", TRUE);

      return g_bytes_new_take (picture, strlen (picture));
    }

  context = new_print_context ();
  bytes = g_byte_array_new ();
  status = end_page (figure->plot != NULL ? draw_chart (figure->plot, context, format, bytes)
                                          : draw_formula (figure->markup, context, format, bytes),
                     format, bytes);
  g_object_unref (context);
  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
  g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("The figure could not be drawn: %s"),
               cairo_status_to_string (status));
  return NULL;
}
