/* Several variables, with a shift and a scale in each: see docs/several-variables.md. */
#pragma once

#include "engine/solve/steps/run.h"

/* Ends the run with a result or an error. */
void lac_solve_variables (LacRun *run);
