/* One run of the solver in a worker thread. Use it from the main thread only. */
#pragma once

#include "engine/solve/solve.h"

typedef struct LacJob LacJob;

/* Called once, from the main loop, when the trace has finished. It may free the job. */
typedef void (*LacJobFunc) (LacJob *job, gpointer user_data);

/* `time_limit` is in seconds, 0 for none. The trace can be read while it grows. */
LacJob *lac_job_start (LacBox *box, const LacSettings *settings, double time_limit,
                       LacJobFunc finished, gpointer user_data);

LacTrace *lac_job_get_trace (LacJob *job);

/* Finishes the trace at once, unless it has finished, and then closes the box. The worker winds
 * down on its own. */
void lac_job_stop (LacJob *job);

/* Stops the job. `finished` is not called after this. */
void lac_job_free (LacJob *job);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacJob, lac_job_free)
