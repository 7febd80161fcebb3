/* The y axis of a graph, fitted to values that no double may be able to hold. */
#pragma once

#include "engine/analyse/evaluator.h"
#include "engine/plot/axis.h"

typedef struct
{
  double x; /* a position */
  LacMagnitude value;
} LacSample;

GArray *lac_sample_array_new (void);
void lac_samples_add (GArray *samples, double x, const LacMagnitude *value);

typedef struct
{
  gboolean logarithmic;
  slong power;  /* the values, or else their logarithms, are in units of 10^power */
  double floor; /* a smaller logarithm is drawn as this one */
  double gap;   /* between the floor and the axis, so that every sign shows */
} LacHeights;

/* Sets the range, ticks and label of the axis, which borrows `heights`. The samples ascend. Where
 * the values are too large for a linear scale, it is logarithmic although that was not asked for.
 */
void lac_heights_fit (LacHeights *heights, LacAxis *axis, const GArray *samples,
                      gboolean logarithmic, const char *function);
double lac_heights_measure (const LacHeights *heights, const LacMagnitude *value);
