/* The graph or sign map, which pans and zooms, with the handle of the centre on it. */
#pragma once

#include "engine/plot/explore/exploration.h"
#include "ui/charts/chart.h"

#define LAC_TYPE_GRAPH_VIEW (lac_graph_view_get_type ())
G_DECLARE_FINAL_TYPE (LacGraphView, lac_graph_view, LAC, GRAPH_VIEW, GtkWidget)

/* Signals: "moved" and "centred", when it has changed the intervals or the centre of the
 * exploration; "resized", when it has changed the aspect. */

/* Borrows the exploration, which may be NULL. The old plot stays until there is a new one. */
void lac_graph_view_set_exploration (LacGraphView *self, LacExploration *exploration);
/* Takes the plot, which may be NULL. */
void lac_graph_view_set_plot (LacGraphView *self, LacPlot *plot);
LacChart *lac_graph_view_get_chart (LacGraphView *self);

/* By a share of its width and of its height. */
void lac_graph_view_pan (LacGraphView *self, double right, double up);
/* About its middle. A factor below 1 zooms in. */
void lac_graph_view_zoom (LacGraphView *self, double factor);
void lac_graph_view_step_centre (LacGraphView *self, int direction);
gboolean lac_graph_view_is_dragging_centre (LacGraphView *self);
