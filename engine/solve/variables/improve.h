/* The search for a better centre on an explicit polynomial. The best one is NP-hard to find. */
#pragma once

#include "engine/solve/steps/run.h"

/* Records what is known as a finding of this kind, with a copy of the form if there is one. */
void lac_run_emit_finding (LacRun *run, LacFinding finding);

/* Takes the form, and returns one that is no longer. Each move that it keeps is recorded, and
 * entered in `variables`. */
LacForm *lac_improve_centre (LacRun *run, LacForm *form, GArray *variables);

/* Records a move from `before` to `after`, and enters it in `variables`. */
void lac_record_move (LacRun *run, const LacForm *before, LacForm *after, GArray *variables);
