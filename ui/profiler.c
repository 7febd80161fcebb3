#include "ui/profiler.h"

struct LacProfiler
{
  LacBox *box;
  GFunc improved;
  gpointer user_data;
  LacSummary *summary; /* keeps alive the event that names the profile */
  const LacVerdictEvent *judged;
  LacProfile *profile;
  GCancellable *cancellable; /* of the worker for this profile, once it has started */
};

typedef struct
{
  LacBox *box;
  LacSummary *summary;
  int row;
} Request;

LacProfiler *
lac_profiler_new (LacBox *box, GFunc improved, gpointer user_data)
{
  LacProfiler *profiler = g_new0 (LacProfiler, 1);

  *profiler = (LacProfiler){ box != NULL ? lac_box_ref (box) : NULL, improved, user_data };
  return profiler;
}

static void
forget (LacProfiler *profiler)
{
  g_cancellable_cancel (profiler->cancellable);
  g_clear_object (&profiler->cancellable);
  g_clear_pointer (&profiler->profile, lac_profile_free);
  g_clear_pointer (&profiler->summary, lac_summary_unref);
  profiler->judged = NULL;
}

void
lac_profiler_free (LacProfiler *profiler)
{
  forget (profiler);
  g_clear_pointer (&profiler->box, lac_box_unref);
  g_free (profiler);
}

static void
free_request (gpointer data)
{
  Request *request = data;

  lac_box_unref (request->box);
  lac_summary_unref (request->summary);
  g_free (request);
}

static void
compute (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Request *request = data;
  LacProfile *profile = lac_profile_new (lac_summary_get_row (request->summary, request->row),
                                         request->box, cancellable, NULL);

  flint_cleanup ();
  g_task_return_pointer (task, profile, profile != NULL ? (GDestroyNotify) lac_profile_free : NULL);
}

/* A cancelled task yields NULL, so a profiler that has been freed is not touched. Nor is one whose
 * box has failed: the candidates stay, and their legend says what they are. */
static void
on_computed (GObject *source, GAsyncResult *result, gpointer data)
{
  LacProfile *profile = g_task_propagate_pointer (G_TASK (result), NULL);
  LacProfiler *profiler = data;

  if (profile == NULL)
    return;
  lac_profile_free (profiler->profile);
  profiler->profile = profile;
  profiler->improved (profile, profiler->user_data);
}

static void
start_worker (LacProfiler *profiler, LacSummary *summary, int row)
{
  Request *request = g_new (Request, 1);
  g_autoptr (GTask) task = NULL;

  *request = (Request){ lac_box_ref (profiler->box), lac_summary_ref (summary), row };
  profiler->cancellable = g_cancellable_new ();
  task = g_task_new (NULL, profiler->cancellable, on_computed, profiler);
  g_task_set_task_data (task, request, free_request);
  g_task_run_in_thread (task, compute);
}

const LacProfile *
lac_profiler_get (LacProfiler *profiler, LacSummary *summary, int row, gboolean improve)
{
  const LacPrimeRow *prime = row >= 0 ? lac_summary_get_row (summary, row) : NULL;

  if (prime == NULL || prime->image == NULL || prime->judged == NULL)
    return NULL;
  if (prime->judged != profiler->judged)
    {
      forget (profiler);
      profiler->summary = lac_summary_ref (summary);
      profiler->judged = prime->judged;
      profiler->profile = lac_profile_new (prime, NULL, NULL, NULL);
    }
  /* While the solver runs, the box is its alone. */
  if (improve && !profiler->profile->complete && profiler->cancellable == NULL
      && profiler->box != NULL && lac_trace_is_finished (summary->trace))
    start_worker (profiler, summary, row);
  return profiler->profile;
}
