/* The cost of the paper's method, known before it runs. */
#pragma once

#include "engine/trace/settings.h"

/* The probes that the paper's method is expected to spend. `most`, if the polynomial has fewer
 * terms than B_T or a low degree, and the oracle's guarantee must be waited for. */
typedef struct
{
  double least;
  double most;
} LacEstimate;

/* Takes well under a frame. FALSE when there is no estimate: for the automatic method, and when a
 * bound is automatic. */
gboolean lac_estimate_probes (LacEstimate *estimate, const LacSettings *settings);
