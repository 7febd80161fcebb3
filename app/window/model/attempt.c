#include "app/window/model/attempt.h"

LacAttempt *
lac_attempt_start (LacProblem *problem, LacBox *box, LacJobFunc finished, gpointer user_data)
{
  LacAttempt *attempt = g_rc_box_new0 (LacAttempt);

  attempt->document = lac_document_copy (lac_problem_get_document (problem));
  attempt->variables = g_strdupv ((GStrv) lac_problem_get_variables (problem));
  if (attempt->document->source == LAC_SOURCE_EXPRESSION)
    attempt->reading = g_strdup (lac_problem_get_reading (problem)->expression->reading);
  attempt->box = lac_box_ref (box);
  attempt->job = lac_job_start (box, &attempt->document->settings, 0, finished, user_data);
  return attempt;
}

void
lac_attempt_stop (LacAttempt *attempt)
{
  if (lac_trace_is_finished (lac_job_get_trace (attempt->job)))
    return;
  attempt->remarks = lac_box_dup_remarks (attempt->box);
  lac_job_stop (attempt->job);
}

LacAttempt *
lac_attempt_ref (LacAttempt *attempt)
{
  return g_rc_box_acquire (attempt);
}

static void
clear_attempt (gpointer data)
{
  LacAttempt *attempt = data;

  lac_job_free (attempt->job);
  lac_box_unref (attempt->box);
  lac_document_free (attempt->document);
  g_strfreev (attempt->variables);
  g_free (attempt->reading);
  g_free (attempt->remarks);
}

void
lac_attempt_unref (LacAttempt *attempt)
{
  g_rc_box_release_full (attempt, clear_attempt);
}
