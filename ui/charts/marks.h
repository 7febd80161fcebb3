/* The marks of a chart. The work is bounded by the pixels, however many marks there are. */
#pragma once

#include "ui/charts/frame.h"

void lac_paint_series (const LacFrame *frame, cairo_t *cr, const LacSeries *series);

/* What stands for the series in a legend, centred on (x, y). */
void lac_paint_sample (const LacFrame *frame, cairo_t *cr, const LacSeries *series, double x,
                       double y);

/* One mark at full size, in the ink of its series. */
void lac_paint_mark (const LacFrame *frame, cairo_t *cr, const LacSeries *series, double x,
                     double y);

/* Half the thickness of a bar. */
double lac_frame_get_bar_radius (const LacFrame *frame);
