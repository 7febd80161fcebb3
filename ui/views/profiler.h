/* Keeps the profile of the prime on show. That of a large prime takes many probes, so a worker
 * thread computes it, while the solver's own candidates stand in. */
#pragma once

#include "engine/solve/steps/profile.h"

typedef struct LacProfiler LacProfiler;

/* `improved` is called from the main loop when a worker has finished. The box may be NULL. */
LacProfiler *lac_profiler_new (LacBox *box, GFunc improved, gpointer user_data);
void lac_profiler_free (LacProfiler *profiler);

/* The best profile there is at once for a row, valid until the next call or the next turn of the
 * main loop; NULL if the row is −1 or has no verdict. `improve` allows a worker to start. */
const LacProfile *lac_profiler_get (LacProfiler *profiler, LacSummary *summary, int row,
                                    gboolean improve);
