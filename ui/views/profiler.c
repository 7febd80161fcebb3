#include "ui/views/profiler.h"

#include "engine/box/adaptor.h"
#include "ui/base/worker.h"

struct LacProfiler
{
  LacBox *box;
  GFunc improved;
  gpointer user_data;
  LacSummary *summary; /* keeps alive the event that names the profile */
  const LacVerdictEvent *judged;
  LacProfile *profile;
  gboolean asked; /* whether a worker has been started for this profile */
  GCancellable *computing;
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

  *profiler = (LacProfiler) { box != NULL ? lac_box_ref (box) : NULL, improved, user_data };
  return profiler;
}

static void
forget (LacProfiler *profiler)
{
  lac_work_cancel (&profiler->computing);
  profiler->asked = FALSE;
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

static gpointer
compute (gpointer input, GCancellable *cancellable, GError **error)
{
  const Request *request = input;

  return lac_profile_new (lac_summary_get_row (request->summary, request->row), request->box,
                          cancellable, error);
}

/* If the box has failed the candidates stay, and their legend says what they are. */
static void
on_computed (gpointer owner, gpointer input, gpointer profile, const GError *error)
{
  LacProfiler *profiler = owner;

  if (profile == NULL)
    return;
  lac_profile_free (profiler->profile);
  profiler->profile = profile;
  profiler->improved (profile, profiler->user_data);
}

static void
start_worker (LacProfiler *profiler, LacSummary *summary, int row)
{
  static const LacWork work = { compute, on_computed, free_request,
                                (GDestroyNotify) lac_profile_free };
  Request *request = g_new (Request, 1);
  int variable = lac_summary_get_row (summary, row)->slice.variable;
  guint32 seed = lac_trace_get_settings (summary->trace)->seed;

  *request = (Request) { lac_box_count_variables (profiler->box) > 1
                             ? lac_slice_box_new (profiler->box, variable, seed)
                             : lac_box_ref (profiler->box),
                         lac_summary_ref (summary), row };
  profiler->asked = TRUE;
  lac_work_start (&work, profiler, &profiler->computing, request);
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
  if (improve && !profiler->profile->complete && !profiler->asked && profiler->box != NULL
      && lac_trace_is_finished (summary->trace))
    start_worker (profiler, summary, row);
  return profiler->profile;
}
