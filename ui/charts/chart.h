/* A plot on the screen, with tooltips, and selection by pointer and by the arrow keys. */
#pragma once

#include "ui/charts/paint.h"

#define LAC_TYPE_CHART (lac_chart_get_type ())
G_DECLARE_FINAL_TYPE (LacChart, lac_chart, LAC, CHART, GtkWidget)

/* Signal: "picked" (LacLink link, int id, int row), when the reader chooses a mark. */
GtkWidget *lac_chart_new (void);

/* Takes the plot, which may be NULL. */
void lac_chart_set_plot (LacChart *self, LacPlot *plot, LacHighlight highlight);
LacPlot *lac_chart_get_plot (LacChart *self);

/* Its layout at the present size; NULL without a plot. */
const LacFrame *lac_chart_get_frame (LacChart *self);

/* Of the charts on screen within a widget: the plot of the one used last, or else of the first. */
const LacPlot *lac_chart_find_in_view (GtkWidget *widget);
