/* f along a line, modulo a large prime: its degrees, and its highest homogeneous parts. */
#pragma once

#include "engine/solve/steps/run.h"

/* The points start + s·direction. */
typedef struct
{
  nmod_t mod;
  ulong start[LAC_MAX_VARIABLES];
  ulong direction[LAC_MAX_VARIABLES];
} LacLine;

/* The variables in `moving` start at 0, in a random direction. The others are fixed at random. */
void lac_line_init (LacLine *line, LacRun *run, LacVariableSet moving, ulong p);

/* The values at s = first, first + 1, …. Fails as lac_run_evaluate () does. */
gboolean lac_line_evaluate (ulong *values, const LacLine *line, LacRun *run, slong first,
                            slong count);

/* Initialises h to f along such a line, as a polynomial in s, if its degree is at most `limit`.
 * Otherwise, or if the run has failed, returns FALSE; h must be cleared either way. The probes grow
 * with the degree, and start at `expected` + 2. */
gboolean lac_interpolate_line (nmod_poly_t h, LacRun *run, LacVariableSet moving, slong expected,
                               slong limit);
