#include "ui/charts/theme.h"

#include "ui/typeset/fonts.h"

#include <adwaita.h>
#include <math.h>

#define SMALL_TEXT 0.85
#define LINE_HEIGHT 1.3
#define BASELINE 0.97

LacTheme
lac_theme_for_widget (GtkWidget *widget)
{
  AdwStyleManager *style = adw_style_manager_get_for_display (gtk_widget_get_display (widget));
  LacTheme theme = { gtk_widget_get_pango_context (widget) };

  theme.em = SMALL_TEXT * lac_context_get_em (theme.context);
  theme.pixel = 1.0 / gtk_widget_get_scale_factor (widget);
  theme.dark = adw_style_manager_get_dark (style);
  theme.high_contrast = adw_style_manager_get_high_contrast (style);
  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &theme.text);
  if (theme.high_contrast)
    theme.text.alpha = 1;
  return theme;
}

LacTheme
lac_theme_for_print (PangoContext *context, double em)
{
  return (LacTheme) { context, em, 0, { 0, 0, 0, 1 } };
}

void
lac_theme_set_tone (const LacTheme *theme, cairo_t *cr, LacTone tone)
{
  static const double alphas[2][LAC_TONE_FULL + 1] = {
    { 0.08, 0.11, 0.5, 0.78, 1 },
    { 0.18, 0.3, 1, 1, 1 },
  };
  const GdkRGBA *text = &theme->text;

  cairo_set_source_rgba (cr, text->red, text->green, text->blue,
                         text->alpha * alphas[theme->high_contrast][tone]);
}

void
lac_theme_set_ink (const LacTheme *theme, cairo_t *cr, LacInk ink, double alpha)
{
  guint32 rgb = lac_ink_get_rgb (ink, theme->dark);
  double kept = theme->high_contrast ? 0.72 : 1;
  double base = theme->dark ? 1 - kept : 0;

  if (ink == LAC_INK_TEXT)
    cairo_set_source_rgba (cr, theme->text.red, theme->text.green, theme->text.blue,
                           theme->text.alpha * alpha);
  else
    cairo_set_source_rgba (cr, base + kept * (rgb >> 16) / 255,
                           base + kept * (rgb >> 8 & 255) / 255, base + kept * (rgb & 255) / 255,
                           alpha);
}

static double
snap (const LacTheme *theme, double length)
{
  return theme->pixel > 0 ? round (length / theme->pixel) * theme->pixel : length;
}

double
lac_theme_get_hairline (const LacTheme *theme)
{
  return fmax (snap (theme, theme->em / 12.2), theme->pixel);
}

void
lac_theme_add_box (const LacTheme *theme, cairo_t *cr, double x, double y, double width,
                   double height)
{
  double left = snap (theme, x);
  double top = snap (theme, y);

  cairo_rectangle (cr, left, top, fmax (snap (theme, x + width) - left, theme->pixel),
                   fmax (snap (theme, y + height) - top, theme->pixel));
}

LacText
lac_text_new (const LacTheme *theme, const char *prose, double size, gboolean bold, double width)
{
  PangoFontDescription *font = pango_font_description_new ();
  g_autofree char *markup = lac_prose_to_markup (prose != NULL ? prose : "");
  LacText text = { pango_layout_new (theme->context) };
  double em = size * theme->em;
  PangoRectangle box;

  pango_font_description_set_absolute_size (font, em * PANGO_SCALE);
  pango_font_description_set_weight (font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_layout_set_font_description (text.layout, font);
  pango_font_description_free (font);
  pango_layout_set_markup (text.layout, markup, -1);
  pango_layout_set_wrap (text.layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_width (text.layout, width < 0 ? -1 : width * PANGO_SCALE);
  pango_layout_get_extents (text.layout, NULL, &box);

  text.width = pango_units_to_double (box.width);
  text.lift = BASELINE * em - pango_units_to_double (pango_layout_get_baseline (text.layout));
  text.height = pango_layout_get_line_count (text.layout) > 1
                    ? pango_units_to_double (box.height) + text.lift
                : prose != NULL ? LINE_HEIGHT * em
                                : 0;
  return text;
}

void
lac_text_clear (LacText *text)
{
  g_clear_object (&text->layout);
}

void
lac_text_draw (const LacText *text, cairo_t *cr, double x, double y, double xalign, double yalign)
{
  double baseline = pango_units_to_double (pango_layout_get_baseline (text->layout));

  cairo_move_to (cr, round (x - xalign * text->width),
                 round (y - yalign * text->height + text->lift + baseline) - baseline);
  pango_cairo_show_layout (cr, text->layout);
  cairo_new_path (cr);
}
