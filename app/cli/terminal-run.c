#include "app/cli/terminal-run.h"

#include "app/cli/console.h"
#include "app/job.h"
#include "engine/solve/paper/estimate.h"
#include "engine/story/remark.h"
#include "engine/text/spell.h"
#include "engine/trace/labels.h"
#include "engine/trace/summary.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <math.h>
#include <signal.h>
#include <unistd.h>

#define PROGRESS_MILLISECONDS 250
/* A run that may take more probes than this says so first. */
#define MANY_PROBES 1e7
#define CLEAR_LINE "\r\033[K"

static const int stop_signals[] = { SIGINT, SIGTERM, SIGHUP };

typedef struct
{
  LacJob *job;
  gboolean finished;
  gboolean progress_shown;
} Run;

typedef struct
{
  guint source;
  gboolean caught;
} Trap;

struct CliWatchdog
{
  double seconds;
  gint64 start;
  GAsyncQueue *disarmed;
  GCancellable *cancellable;
  GThread *thread;
};

static gpointer
watch (gpointer data)
{
  CliWatchdog *watchdog = data;
  guint64 microseconds = MIN (watchdog->seconds, G_MAXINT) * G_USEC_PER_SEC;

  if (g_async_queue_timeout_pop (watchdog->disarmed, microseconds) != NULL)
    return NULL;
  if (watchdog->cancellable != NULL)
    {
      g_cancellable_cancel (watchdog->cancellable);
      return NULL;
    }
  cli_say (_ ("The input was not read within the time limit of %g s."), watchdog->seconds);
  _exit (CLI_NO_FORM);
}

CliWatchdog *
cli_watchdog_arm (double seconds, GCancellable *cancellable)
{
  CliWatchdog *watchdog;

  if (seconds == 0)
    return NULL;
  watchdog = g_new (CliWatchdog, 1);
  *watchdog = (CliWatchdog) { seconds, g_get_monotonic_time (), g_async_queue_new (), cancellable };
  watchdog->thread = g_thread_new ("lacuna-watchdog", watch, watchdog);
  return watchdog;
}

double
cli_watchdog_disarm (CliWatchdog *watchdog)
{
  double left;

  if (watchdog == NULL)
    return 0;
  g_async_queue_push (watchdog->disarmed, watchdog);
  g_thread_join (watchdog->thread);
  /* In whole tenths, so that after a quick read the run's message names the limit as it was given.
   */
  left = watchdog->seconds - floor ((g_get_monotonic_time () - watchdog->start) / 1e5) / 10;
  g_async_queue_unref (watchdog->disarmed);
  g_free (watchdog);
  return MAX (left, 0.001);
}

static void
announce_cost (const LacSettings *settings)
{
  LacEstimate estimate;
  g_autofree char *least = NULL;
  g_autofree char *most = NULL;
  g_autofree char *prose = NULL;

  if (!lac_estimate_probes (&estimate, settings) || estimate.most < MANY_PROBES)
    return;
  least = lac_spell_amount (estimate.least);
  most = lac_spell_amount (estimate.most);
  prose = g_strdup_printf (
      _ ("This run takes about $%s$ probes, and up to $%s$ if the bound on the terms is loose. The automatic method, --method fast, needs far fewer."),
      least, most);
  cli_say_prose (prose);
}

static gboolean
show_progress (gpointer data)
{
  Run *run = data;
  LacTrace *trace = lac_job_get_trace (run->job);
  g_autoptr (LacSummary) summary = lac_summary_new (trace, G_MAXUINT);
  /* Translators: the progress line, which starts with the phase. Keep it short. */
  g_autofree char *line =
      g_strdup_printf (_ ("%s · primes: %u · bits: %.0f · probes: %lu · %.0f s"),
                       lac_phase_get_label (summary->phase), summary->rows->len,
                       summary->residue != NULL ? summary->residue->bits : 0,
                       (ulong) lac_trace_get_probes (trace), lac_trace_get_seconds (trace));

  cli_write_error (CLEAR_LINE);
  cli_write_error (line);
  run->progress_shown = TRUE;
  return G_SOURCE_CONTINUE;
}

static gboolean
can_show_progress (void)
{
  return isatty (STDERR_FILENO) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0;
}

static gboolean
note_signal (gpointer data)
{
  ((Trap *) data)->caught = TRUE;
  return G_SOURCE_CONTINUE;
}

static void
set_traps (Trap *traps)
{
  for (gsize i = 0; i < G_N_ELEMENTS (stop_signals); i++)
    {
      struct sigaction action;

      sigaction (stop_signals[i], NULL, &action);
      /* nohup has asked for hang-ups to be ignored. */
      if (stop_signals[i] != SIGHUP || action.sa_handler != SIG_IGN)
        traps[i].source = g_unix_signal_add (stop_signals[i], note_signal, &traps[i]);
    }
}

static int
find_caught (const Trap *traps)
{
  for (gsize i = 0; i < G_N_ELEMENTS (stop_signals); i++)
    if (traps[i].caught)
      return stop_signals[i];
  return 0;
}

static void
note_finished (LacJob *job, gpointer data)
{
  ((Run *) data)->finished = TRUE;
}

LacTrace *
cli_run (LacBox *box, const LacSettings *settings, double time_limit)
{
  Trap traps[G_N_ELEMENTS (stop_signals)] = { 0 };
  Run run = { 0 };
  guint progress = 0;
  LacTrace *trace;

  announce_cost (settings);
  set_traps (traps);
  run.job = lac_job_start (box, settings, time_limit, note_finished, &run);
  if (can_show_progress ())
    progress = g_timeout_add (PROGRESS_MILLISECONDS, show_progress, &run);
  while (!run.finished && find_caught (traps) == 0)
    g_main_context_iteration (NULL, TRUE);

  trace = lac_trace_ref (lac_job_get_trace (run.job));
  lac_job_free (run.job);
  lac_box_close (box);
  g_clear_handle_id (&progress, g_source_remove);
  for (gsize i = 0; i < G_N_ELEMENTS (traps); i++)
    g_clear_handle_id (&traps[i].source, g_source_remove);
  if (run.progress_shown)
    cli_write_error (CLEAR_LINE);
  /* Dying by the signal tells a calling shell to stop its loop too. */
  if (find_caught (traps) != 0)
    raise (find_caught (traps));
  return trace;
}
