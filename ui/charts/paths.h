/* The curves, arrows and regions of a chart. */
#pragma once

#include "ui/charts/frame.h"

void lac_paint_paths (const LacFrame *frame, cairo_t *cr, const LacSeries *series);

/* The current path, as the series asks. */
void lac_stroke_path (const LacFrame *frame, cairo_t *cr, const LacSeries *series);
void lac_fill_region (const LacFrame *frame, cairo_t *cr, const LacSeries *series);
