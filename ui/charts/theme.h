/* The fonts and colours that a chart is drawn in. Every length follows from `em`. */
#pragma once

#include "engine/plot/ink.h"

#include <gtk/gtk.h>

typedef struct
{
  PangoContext *context;
  double em;    /* of a chart's small text, in pixels */
  double pixel; /* of the device, in pixels; 0 for a vector format */
  GdkRGBA text;
  gboolean dark;
  gboolean high_contrast;
} LacTheme;

/* How strongly something in the text colour is drawn. */
typedef enum
{
  LAC_TONE_WASH,
  LAC_TONE_GRID,
  LAC_TONE_AXIS,
  LAC_TONE_DIM,
  LAC_TONE_FULL,
} LacTone;

/* Both borrow the Pango context. */
LacTheme lac_theme_for_widget (GtkWidget *widget);
LacTheme lac_theme_for_print (PangoContext *context, double em);

void lac_theme_set_tone (const LacTheme *theme, cairo_t *cr, LacTone tone);
void lac_theme_set_ink (const LacTheme *theme, cairo_t *cr, LacInk ink, double alpha);

/* The thinnest line, in whole device pixels. */
double lac_theme_get_hairline (const LacTheme *theme);
/* Adds a rectangle to the path, with its edges on device pixels. */
void lac_theme_add_box (const LacTheme *theme, cairo_t *cr, double x, double y, double width,
                        double height);

/* Prose, set for drawing. Its box is the same height whatever scripts it has. */
typedef struct
{
  PangoLayout *layout;
  double width;
  double height;
  double lift; /* from the top of its box to the top of the layout */
} LacText;

/* `size` is in ems. Lines wrap at `width` unless that is negative. */
LacText lac_text_new (const LacTheme *theme, const char *prose, double size, gboolean bold,
                      double width);
void lac_text_clear (LacText *text);
/* Puts the point (xalign, yalign) of its box at (x, y). */
void lac_text_draw (const LacText *text, cairo_t *cr, double x, double y, double xalign,
                    double yalign);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacText, lac_text_clear)
