/* The gate that every answer passes. */
#pragma once

#include "engine/solve/steps/run.h"

/* Records the form as a candidate, and compares it with the box at random points modulo fresh
 * random safe primes. FALSE if it differs or the run has failed. */
gboolean lac_check_equal (LacRun *run, const LacForm *form);

/* Whether the form keeps to the given bounds and to the limits. */
gboolean lac_run_allows_form (const LacRun *run, const LacForm *form);

/* Ends the run with this RESULT event, which it takes, or with the limit that the form exceeds.
 * The form must have been found equal and sparsest. `guaranteed` tells that it was found with the
 * oracle's guarantee, which is a proof if it keeps to the bounds. */
void lac_conclude (LacRun *run, LacEvent *event, gboolean guaranteed);

/* The same for a form that is unique or about the given centre, which it takes. */
void lac_conclude_unique (LacRun *run, LacForm *form, gboolean guaranteed);
