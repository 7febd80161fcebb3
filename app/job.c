#include "app/job.h"

#include <glib/gi18n.h>

/* The worker holds a reference, and touches only the first three fields. */
struct LacJob
{
  LacTrace *trace;
  LacBox *box;
  GCancellable *cancellable;

  double time_limit;
  guint timer;
  LacJobFunc finished;
  gpointer user_data;
};

static void
clear_job (gpointer data)
{
  LacJob *job = data;

  lac_trace_unref (job->trace);
  lac_box_unref (job->box);
  g_object_unref (job->cancellable);
}

static void
release_job (gpointer job)
{
  g_atomic_rc_box_release_full (job, clear_job);
}

static gboolean
report (gpointer data)
{
  LacJob *job = data;
  LacJobFunc finished = job->finished;

  g_clear_handle_id (&job->timer, g_source_remove);
  job->finished = NULL;
  if (finished != NULL)
    finished (job, job->user_data);
  return G_SOURCE_REMOVE;
}

static void
queue_report (LacJob *job)
{
  g_idle_add_full (G_PRIORITY_DEFAULT, report, g_atomic_rc_box_acquire (job), release_job);
}

static gpointer
work (gpointer data)
{
  LacJob *job = data;

  lac_solve (job->trace, job->box, job->cancellable);
  queue_report (job);
  release_job (job);
  flint_cleanup ();
  return NULL;
}

static void
interrupt (LacJob *job, GError *reason)
{
  lac_trace_fail (job->trace, reason);
  g_cancellable_cancel (job->cancellable);
  lac_box_close (job->box);
  queue_report (job);
}

static gboolean
time_out (gpointer data)
{
  LacJob *job = data;
  g_autofree char *remarks = lac_box_dup_remarks (job->box);
  g_autofree char *message =
      g_strdup_printf (_ ("No form was found within the time limit of %g s."), job->time_limit);

  job->timer = 0;
  if (!lac_trace_is_finished (job->trace))
    interrupt (job, g_error_new (LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_TIME, "%s%s%s", message,
                                 remarks != NULL ? " " : "", remarks != NULL ? remarks : ""));
  return G_SOURCE_REMOVE;
}

LacJob *
lac_job_start (LacBox *box, const LacSettings *settings, double time_limit, LacJobFunc finished,
               gpointer user_data)
{
  LacJob *job = g_atomic_rc_box_new0 (LacJob);

  job->trace = lac_trace_new (settings);
  job->box = lac_box_ref (box);
  job->cancellable = g_cancellable_new ();
  job->time_limit = time_limit;
  job->finished = finished;
  job->user_data = user_data;
  if (time_limit > 0)
    job->timer = g_timeout_add ((guint) MIN (time_limit * 1000, G_MAXINT), time_out, job);
  g_thread_unref (g_thread_new ("lacuna-solver", work, g_atomic_rc_box_acquire (job)));
  return job;
}

LacTrace *
lac_job_get_trace (LacJob *job)
{
  return job->trace;
}

void
lac_job_stop (LacJob *job)
{
  if (!lac_trace_is_finished (job->trace))
    interrupt (job,
               g_error_new_literal (G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("The run was stopped.")));
}

void
lac_job_free (LacJob *job)
{
  job->finished = NULL;
  g_clear_handle_id (&job->timer, g_source_remove);
  lac_job_stop (job);
  release_job (job);
}
