/* Shifts of low degree, from the top of f. Where f has the total degree d, the part of degree d − 1
 * of f(x + γ) is f_(d−1) + Σ γ_v·∂f_d/∂x_v, and at the centre of a sparse form most of it vanishes.
 */
#pragma once

#include "engine/solve/steps/run.h"

typedef enum
{
  LAC_LAYERS_QUICK,    /* none where 0 looks like the centre, or leaves few terms anyway */
  LAC_LAYERS_THOROUGH, /* all that can be afforded */
} LacLayersEffort;

/* Sets and records the shifts that it can, of the variables that have none. Every degree must be
 * known. Returns whether it has set one that is not 0. `room` receives a bound on the terms about
 * the centre as it was, or 0 if there is none. */
gboolean lac_find_shifts_by_layers (LacRun *run, GArray *variables, LacLayersEffort effort,
                                    double *room);
