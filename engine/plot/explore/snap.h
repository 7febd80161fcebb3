/* Where the centre comes to rest when it is moved along an axis of a graph. */
#pragma once

#include "engine/plot/explore/graph.h"

/* Near this position: to a shift, or else a candidate or a rational root, or else a simple
 * fraction. `pixel` is the length of one on the axis. */
void lac_snap_centre (LacExploration *exploration, const LacPlot *graph, int axis, double position,
                      double pixel);
/* One round step in the direction ±1, or less where a shift or a candidate comes first. */
void lac_step_centre (LacExploration *exploration, const LacPlot *graph, int axis, int direction);
