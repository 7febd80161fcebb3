/* The one record of a run: its settings and a growing list of events. Every function here is
 * thread-safe, and what it returns stays valid as long as the trace does. */
#pragma once

#include "engine/trace/event.h"

/* Why a run found no form. */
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

typedef struct LacTrace LacTrace;

LacTrace *lac_trace_new (const LacSettings *settings);
LacTrace *lac_trace_ref (LacTrace *trace);
void lac_trace_unref (LacTrace *trace);

/* Takes the event, and fills in its `probes`. RESULT or FAILURE finishes the trace; events that
 * come after that are dropped. */
void lac_trace_append (LacTrace *trace, LacEvent *event);

/* Finishes the trace with a FAILURE that takes `error`, unless it is finished already. */
void lac_trace_fail (LacTrace *trace, GError *error);

void lac_trace_add_probes (LacTrace *trace, guint64 probes);

const LacSettings *lac_trace_get_settings (LacTrace *trace);
guint lac_trace_get_length (LacTrace *trace);
const LacEvent *lac_trace_get_event (LacTrace *trace, guint index);
gboolean lac_trace_is_finished (LacTrace *trace);

/* Each is NULL unless the trace has finished in that way. */
const LacResult *lac_trace_get_result (LacTrace *trace);
const GError *lac_trace_get_error (LacTrace *trace);

/* Both count up until the trace finishes. */
guint64 lac_trace_get_probes (LacTrace *trace);
double lac_trace_get_seconds (LacTrace *trace);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacTrace, lac_trace_unref)
