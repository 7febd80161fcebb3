/* Stopping a run, from the main thread and from inside. */
#include "app/job.h"
#include "tests/support/solving.h"

/* A box that answers as another does, and cancels the run at its n-th request. */
typedef struct
{
  LacBox *inner;
  GCancellable *cancellable;
  int requests_left;
} Fuse;

static gboolean
evaluate_fuse (gpointer data, ulong *values, const ulong *points, slong count, ulong p,
               GCancellable *cancellable, GError **error)
{
  Fuse *fuse = data;
  gboolean done = lac_box_evaluate (fuse->inner, values, points, count, p, cancellable, error);

  if (--fuse->requests_left == 0)
    g_cancellable_cancel (fuse->cancellable);
  return done;
}

/* Wherever the cancellation lands, the run ends as stopped, or else with the right answer. */
static void
cancel_at_every_request (const char *text, const char *primes)
{
  static const LacBoxClass class = { .evaluate = evaluate_fuse, .free = g_free };
  g_autoptr (LacBox) inner = solving_box_new (text);
  g_autoptr (LacSummary) whole = solving_run (text, primes, NULL);

  for (int n = 1;; n++)
    {
      g_autoptr (GCancellable) cancellable = g_cancellable_new ();
      Fuse fuse = { inner, cancellable, n };
      g_autoptr (LacBox) box = lac_box_new (&class, 1, g_memdup2 (&fuse, sizeof fuse));
      g_autoptr (LacTrace) trace = lac_trace_new (lac_trace_get_settings (whole->trace));

      lac_solve (trace, box, cancellable);
      if (lac_trace_get_result (trace) != NULL)
        {
          g_assert_cmpint (n, >, 4);
          g_assert_true (lac_form_equal (lac_trace_get_result (trace)->form, whole->result->form));
          return;
        }
      g_assert_error (lac_trace_get_error (trace), G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
}

static void
test_cancel_anywhere (void)
{
  for (int paper = 0; paper < 2; paper++)
    {
      cancel_at_every_request ("3^90*(x - 2/3)^(10^20) + (x - 2/3)^5", paper ? "small" : NULL);
      cancel_at_every_request ("3^90*x^4 + x^3 - x", paper ? "small" : NULL);
    }
}

static void
count_call (LacJob *job, gpointer calls)
{
  ++*(int *) calls;
}

static LacJob *
start (const char *text, const char *primes, const char *bounds, double time_limit, int *calls)
{
  g_autoptr (LacBox) box = solving_box_new (text);
  g_auto (LacSettings) settings;

  solving_settings_init (&settings, primes, bounds);
  return lac_job_start (box, &settings, time_limit, count_call, calls);
}

/* Billions of probes, were it left to run. */
static LacJob *
start_endless (double time_limit, int *calls)
{
  return start (PAPER_EXAMPLE, "certified", "32,10,64,64", time_limit, calls);
}

static void
wait_for (const int *calls)
{
  while (*calls == 0)
    g_main_context_iteration (NULL, TRUE);
}

static void
test_stop_and_run_again (void)
{
  int stopped_calls = 0, freed_calls = 0, solved_calls = 0;
  g_autoptr (LacJob) stopped = start_endless (0, &stopped_calls);
  g_autoptr (LacJob) solved = NULL;
  LacTrace *trace = lac_job_get_trace (stopped);
  guint length;

  while (lac_trace_get_length (trace) < 3)
    g_usleep (1000);
  lac_job_stop (stopped);
  g_assert_error (lac_trace_get_error (trace), G_IO_ERROR, G_IO_ERROR_CANCELLED);
  length = lac_trace_get_length (trace);
  lac_job_free (start_endless (0, &freed_calls));

  solved = start (PAPER_EXAMPLE, NULL, NULL, 0, &solved_calls);
  wait_for (&solved_calls);
  g_assert_nonnull (lac_trace_get_result (lac_job_get_trace (solved)));
  g_assert_cmpuint (lac_trace_get_length (trace), ==, length);
  g_assert_cmpint (stopped_calls, ==, 1);
  g_assert_cmpint (freed_calls, ==, 0);
}

static void
test_time_limit (void)
{
  int calls = 0;
  g_autoptr (LacJob) job = start_endless (0.05, &calls);

  wait_for (&calls);
  g_assert_error (lac_trace_get_error (lac_job_get_trace (job)), LAC_SOLVE_ERROR,
                  LAC_SOLVE_ERROR_TIME);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/job/stop-and-run-again", test_stop_and_run_again);
  g_test_add_func ("/job/time-limit", test_time_limit);
  g_test_add_func ("/job/cancel-anywhere", test_cancel_anywhere);
  return g_test_run ();
}
