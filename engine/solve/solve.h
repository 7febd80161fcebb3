/* From a black box to its sparsest form. */
#pragma once

#include "engine/box/box.h"
#include "engine/trace/trace.h"

/* Runs the method of the trace's settings until the trace is finished: with a result, or with
 * LAC_SOLVE_ERROR, LAC_BOX_ERROR_FAILED or G_IO_ERROR_CANCELLED. */
void lac_solve (LacTrace *trace, LacBox *box, GCancellable *cancellable);
