/* What one variable shows while the others are fixed at random: its degree, and if that is high, a
 * shift that leaves few of its powers. */
#pragma once

#include "engine/solve/steps/run.h"

/* Sets the degrees up to LAC_LOW_DEGREE. */
void lac_measure_low_degrees (LacRun *run, GArray *variables);

/* For a variable of higher degree, sets the degree; and the shift, unless it is given or there is
 * no sparse one. Fails the run if no form within the term limit can have these slices. */
void lac_study_slices (LacRun *run, GArray *variables, slong v);
