/* The shapes that tell marks apart, in charts and under the terms of a formula. */
#pragma once

#include "engine/plot/ink.h"

#include <cairo.h>

/* In the current source. */
void lac_paint_shape (cairo_t *cr, LacShape shape, double x, double y, double radius);
