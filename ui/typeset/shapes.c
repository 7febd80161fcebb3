#include "ui/typeset/shapes.h"

#include <math.h>

static void
add_polygon (cairo_t *cr, double x, double y, double radius, int corners, double turn)
{
  cairo_new_sub_path (cr);
  for (int i = 0; i < corners; i++)
    cairo_line_to (cr, x + radius * sin (2 * G_PI * (turn + (double) i / corners)),
                   y - radius * cos (2 * G_PI * (turn + (double) i / corners)));
  cairo_close_path (cr);
}

static void
stroke_cross (cairo_t *cr, double x, double y, double dx, double dy)
{
  cairo_move_to (cr, x - dx, y - dy);
  cairo_line_to (cr, x + dx, y + dy);
  cairo_move_to (cr, x + dy, y - dx);
  cairo_line_to (cr, x - dy, y + dx);
  cairo_stroke (cr);
}

void
lac_paint_shape (cairo_t *cr, LacShape shape, double x, double y, double radius)
{
  cairo_set_line_width (cr, 0.45 * radius);
  switch (shape)
    {
    case LAC_SHAPE_DISC:
      cairo_arc (cr, x, y, radius, 0, 2 * G_PI);
      break;
    case LAC_SHAPE_RING:
      cairo_arc (cr, x, y, 0.85 * radius, 0, 2 * G_PI);
      cairo_stroke (cr);
      break;
    case LAC_SHAPE_DOWN:
    case LAC_SHAPE_UP:
      add_polygon (cr, x, y, 1.35 * radius, 3, shape == LAC_SHAPE_DOWN ? 0.5 : 0);
      break;
    case LAC_SHAPE_DIAMOND:
      add_polygon (cr, x, y, 1.35 * radius, 4, 0);
      break;
    case LAC_SHAPE_SQUARE:
      add_polygon (cr, x, y, 1.25 * radius, 4, 0.125);
      break;
    case LAC_SHAPE_PLUS:
      stroke_cross (cr, x, y, 1.2 * radius, 0);
      break;
    case LAC_SHAPE_CROSS:
      stroke_cross (cr, x, y, radius, radius);
      break;
    }
  cairo_fill (cr);
}
