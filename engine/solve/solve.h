/* From a black box to its sparsest form. */
#pragma once

#include "engine/box/box.h"
#include "engine/solve/trace.h"

#define LAC_SOLVE_ERROR (lac_solve_error_quark ())
GQuark lac_solve_error_quark (void);

typedef enum
{
  LAC_SOLVE_ERROR_BOUND,           /* a given bound looks too small */
  LAC_SOLVE_ERROR_LIMIT,           /* the answer lies past one of the limits */
  LAC_SOLVE_ERROR_NO_SPARSE_SHIFT, /* none within the term limit */
  LAC_SOLVE_ERROR_PRIMES,          /* the list of primes ran out */
  LAC_SOLVE_ERROR_TIME,
} LacSolveError;

/* Runs the method of the trace's settings until the trace is finished: with a result, or with
 * LAC_SOLVE_ERROR, LAC_BOX_ERROR_FAILED or G_IO_ERROR_CANCELLED. */
void lac_solve (LacTrace *trace, LacBox *box, GCancellable *cancellable);

/* The probes that the paper's method is expected to spend. `most`, if the polynomial has fewer
 * terms than B_T or a low degree, and the oracle's guarantee must be waited for. */
typedef struct
{
  double least;
  double most;
} LacEstimate;

/* Takes well under a frame. FALSE when there is no estimate: for the fast method, and when a bound
 * is automatic. */
gboolean lac_estimate_probes (LacEstimate *estimate, const LacSettings *settings);
