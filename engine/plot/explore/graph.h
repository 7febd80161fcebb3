/* The plot of a graph or a sign map, and the way between its positions and the numbers. */
#pragma once

#include "engine/plot/explore/exploration.h"
#include "engine/plot/explore/heights.h"
#include "engine/plot/explore/ruler.h"

#define LAC_CENTRE_INK LAC_INK_PURPLE

/* The data of such a plot. A graph has only the first ruler and pitch. */
typedef struct
{
  LacExploration *exploration;
  LacRuler rulers[2];
  LacPitch pitches[2];
  slong first[2]; /* the steps at which the samples begin */
  slong columns;
  GArray *samples; /* LacSample, at every step, row by row */
  LacHeights heights;
} LacGraph;

static inline const LacRuler *
lac_graph_get_ruler (const LacPlot *plot, int axis)
{
  return ((const LacGraph *) plot->data)->rulers + axis;
}

/* Moves the axes to the intervals of a later state of the exploration, until its own plot is made.
 * FALSE, and nothing done, if they are too far off. */
gboolean lac_graph_follow (LacPlot *plot, const LacExploration *exploration);

/* The steps of lac_exploration_plot_graph (). */
LacPlot *lac_graph_new (const LacExploration *exploration);
void lac_graph_draw_curves (LacPlot *plot, const LacExploration *exploration,
                            GCancellable *cancellable);
void lac_graph_draw_signs (LacPlot *plot, const LacExploration *exploration,
                           GCancellable *cancellable);
