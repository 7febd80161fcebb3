/* The curves, arrows and regions of a chart. */
#pragma once

#include "ui/charts/frame.h"

void lac_paint_paths (const LacFrame *frame, cairo_t *cr, const LacSeries *series);

/* Strokes the current path in the ink and weight of the series. */
void lac_stroke_path (const LacFrame *frame, cairo_t *cr, const LacSeries *series);
