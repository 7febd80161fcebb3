/* The automatic method in one variable when several shifts are allowed. docs/several-shifts.md has
 * the mathematics. */
#pragma once

#include "engine/solve/steps/run.h"

/* Ends the run with a form of at most `max_shifts` shifts that is no longer than the sparsest with
 * one, or sets its error. A problem that needs only one shift is solved as if no more were allowed,
 * with the same probes and events. */
void lac_solve_shifts (LacRun *run);
