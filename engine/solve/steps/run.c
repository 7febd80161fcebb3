#include "engine/solve/steps/run.h"

#include "engine/arith/field.h"
#include "engine/arith/parallel.h"

#include <glib/gi18n-lib.h>

#define REFUSALS_BEFORE_DOUBT 32
#define TRIALS_OF_A_DOUBTED_BOX 4

void
lac_run_init (LacRun *run, LacTrace *trace, LacBox *box, GCancellable *cancellable)
{
  const LacSettings *settings = lac_trace_get_settings (trace);

  *run = (LacRun) {
    .trace = trace,
    .settings = settings,
    .box = box,
    .cancellable = cancellable,
    .rand = g_rand_new_with_seed (settings->seed),
    .bounds = settings->bounds,
    .max_terms = settings->max_terms,
    .small_primes = settings->method == LAC_METHOD_FAST && settings->primes == LAC_PRIMES_SMALL,
    .records_check = TRUE,
    .drawn = g_hash_table_new (NULL, NULL),
    .slice = LAC_WHOLE,
    .threads = settings->threads > 0 ? settings->threads : g_get_num_processors (),
  };
  if (settings->about != NULL && lac_box_count_variables (box) == 1)
    run->centre = &g_array_index (settings->about, fmpq, 0);
}

void
lac_run_init_inner (LacRun *run, LacRun *outer, LacBox *box)
{
  *run = *outer;
  run->outer = outer;
  run->box = box;
  run->centre = NULL;
  run->records_check = FALSE;
  run->drawn = g_hash_table_new (NULL, NULL);
  run->evidence = LAC_EVIDENCE_NONE;
  run->refusals = 0;
  run->error = outer->error != NULL ? g_error_copy (outer->error) : NULL;
  run->result = NULL;
}

void
lac_run_clear (LacRun *run)
{
  if (run->outer == NULL)
    g_rand_free (run->rand);
  g_hash_table_unref (run->drawn);
  g_clear_error (&run->error);
  g_clear_pointer (&run->result, lac_event_free);
}

gboolean
lac_run_pass_error (LacRun *inner)
{
  if (inner->outer->error == NULL)
    inner->outer->error = g_steal_pointer (&inner->error);
  return lac_run_goes_on (inner->outer);
}

gboolean
lac_run_pass_fatal_error (LacRun *inner)
{
  if (inner->error != NULL && inner->error->domain == LAC_SOLVE_ERROR)
    return lac_run_goes_on (inner->outer);
  return lac_run_pass_error (inner);
}

gboolean
lac_run_goes_on (LacRun *run)
{
  return run->error == NULL
         && !g_cancellable_set_error_if_cancelled (run->cancellable, &run->error);
}

gboolean
lac_run_fail (LacRun *run, LacSolveError code, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  if (lac_run_goes_on (run))
    run->error = g_error_new_valist (LAC_SOLVE_ERROR, code, format, arguments);
  va_end (arguments);
  return FALSE;
}

gboolean
lac_run_fail_box (LacRun *run, const char *message)
{
  g_autofree char *remarks = lac_box_dup_remarks (run->box);
  g_autofree char *whole = g_strjoin (" ", message, remarks, NULL);

  if (lac_run_goes_on (run))
    run->error = g_error_new_literal (LAC_BOX_ERROR, LAC_BOX_ERROR_FAILED, whole);
  return FALSE;
}

gboolean
lac_run_fail_bound (LacRun *run, LacBound bound, slong value)
{
  const LacSolveError code = LAC_SOLVE_ERROR_BOUND;

  switch (bound)
    {
    case LAC_BOUND_SHIFT:
      return lac_run_fail (run, code,
                           _ ("The bound of %ld on the size of the shift looks too small."), value);
    case LAC_BOUND_TERMS:
      return lac_run_fail (run, code,
                           _ ("The bound of %ld on the number of terms looks too small."), value);
    case LAC_BOUND_HEIGHT:
      return lac_run_fail (run, code,
                           _ ("The bound of %ld on the size of the coefficients looks too small."),
                           value);
    default:
      return lac_run_fail (
          run, code, _ ("The bound of %ld on the bits of the degree looks too small."), value);
    }
}

slong
lac_run_get_limit (const LacRun *run, LacBound bound)
{
  slong given = run->bounds.of[bound];
  slong limit = bound == LAC_BOUND_TERMS ? run->max_terms : lac_bound_get_limit (bound);

  return given == LAC_AUTOMATIC ? limit : MIN (given, limit);
}

gboolean
lac_run_fail_limit (LacRun *run, LacBound bound)
{
  const LacSolveError code = LAC_SOLVE_ERROR_LIMIT;
  slong limit = lac_run_get_limit (run, bound);

  if (limit == run->bounds.of[bound])
    return lac_run_fail_bound (run, bound, limit);
  switch (bound)
    {
    case LAC_BOUND_SHIFT:
      return lac_run_fail (run, code, _ ("The shift is too large: the limit is %ld bits."), limit);
    case LAC_BOUND_TERMS:
      if (run->centre != NULL)
        return lac_run_fail (
            run, code,
            g_dngettext (
                GETTEXT_PACKAGE,
                "About this centre there is more than %ld term, the limit of the search.",
                "About this centre there are more than %ld terms, the limit of the search.", limit),
            limit);
      return lac_run_fail (
          run, LAC_SOLVE_ERROR_NO_SPARSE_SHIFT,
          g_dngettext (GETTEXT_PACKAGE,
                       "No shift was found that leaves at most %ld term, the limit of the search.",
                       "No shift was found that leaves at most %ld terms, the limit of the search.",
                       limit),
          limit);
    case LAC_BOUND_HEIGHT:
      return lac_run_fail (run, code, _ ("The coefficients are too large: the limit is %ld bits."),
                           limit);
    default:
      return lac_run_fail (run, code, _ ("An exponent is too large: the limit is %ld bits."),
                           limit);
    }
}

typedef struct
{
  LacRun *run;
  ulong *values;
  const ulong *points;
  ulong p;
  GMutex mutex; /* guards the rest */
  GError *error;
  gint64 microseconds;
} Request;

static void
evaluate_range (slong start, slong end, gpointer data)
{
  Request *request = data;
  gint64 started = g_get_monotonic_time ();
  g_autoptr (GError) error = NULL;

  lac_box_evaluate (request->run->box, request->values + start,
                    request->points + start * lac_box_count_variables (request->run->box),
                    end - start, request->p, request->run->cancellable, &error);
  g_mutex_lock (&request->mutex);
  request->microseconds += g_get_monotonic_time () - started;
  if (request->error == NULL)
    request->error = g_steal_pointer (&error);
  g_mutex_unlock (&request->mutex);
}

static gboolean
send_request (LacRun *run, ulong *values, const ulong *points, slong count, ulong p)
{
  Request request = { run, values, points, p };
  guint threads = lac_box_is_concurrent (run->box) ? run->threads : 1;

  /* A few points are not split, and their time is mostly the box's set-up for the prime. */
  g_mutex_init (&request.mutex);
  lac_parallel_for (MIN (threads, count / 16 + 1), count, run->probe_nanoseconds * (double) count,
                    evaluate_range, &request);
  g_mutex_clear (&request.mutex);
  if (count >= 16)
    run->probe_nanoseconds = 1000.0 * (double) request.microseconds / (double) count;

  if (request.error == NULL)
    {
      lac_trace_add_probes (run->trace, count);
      return TRUE;
    }
  lac_trace_add_probes (run->trace, 1); /* a refusal is one answer */
  if (g_error_matches (request.error, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME))
    g_error_free (request.error);
  else
    run->error = request.error;
  return FALSE;
}

/* A polynomial fails at finitely many primes, so hardly ever at a large random one. */
static void
test_doubted_box (LacRun *run)
{
  slong n = lac_box_count_variables (run->box);
  g_autofree ulong *point = g_new (ulong, n);

  for (int i = 0; i < TRIALS_OF_A_DOUBTED_BOX && run->error == NULL; i++)
    {
      ulong p = n_nextprime ((UWORD (1) << 61) + lac_random_word (run->rand, UWORD (1) << 60), 1);
      ulong value;

      for (slong v = 0; v < n; v++)
        point[v] = lac_random_word (run->rand, p);
      if (send_request (run, &value, point, 1, p))
        return;
    }
  lac_run_fail_box (
      run, _ ("The box failed modulo many primes in a row, and modulo large random ones too."));
}

gboolean
lac_run_evaluate (LacRun *run, ulong *values, const ulong *points, slong count, ulong p)
{
  slong step = lac_box_get_request_size (run->box, count);

  for (slong done = 0; done < count && lac_run_goes_on (run); done += step)
    if (!send_request (run, values + done, points + done * lac_box_count_variables (run->box),
                       MIN (step, count - done), p))
      {
        if (++run->refusals % REFUSALS_BEFORE_DOUBT == 0)
          test_doubted_box (run);
        return FALSE;
      }
  run->refusals = 0;
  return run->error == NULL;
}

gboolean
lac_run_probe (LacRun *run, ulong *values, const ulong *points, slong count, ulong p)
{
  if (lac_run_evaluate (run, values, points, count, p))
    return TRUE;
  if (run->error == NULL || run->error->domain == LAC_BOX_ERROR)
    lac_run_emit_verdict (run, p, LAC_VERDICT_BOX_ERROR, -1);
  return FALSE;
}

gboolean
lac_run_reduce_shift (LacRun *run, ulong *residue, const fmpq_t shift, ulong p)
{
  if (lac_rational_mod (residue, shift, p))
    return TRUE;
  lac_run_emit_verdict (run, p, LAC_VERDICT_DIVIDES_SHIFT, -1);
  return FALSE;
}

void
lac_run_emit (LacRun *run, LacEvent *event, ulong p)
{
  event->phase = run->phase;
  event->slice = run->slice;
  event->p = p;
  if (run->outer != NULL && event->kind == LAC_EVENT_RESULT)
    run->result = event;
  else if (run->quiet
           || (!run->records_check
               && (event->kind == LAC_EVENT_CANDIDATE || event->kind == LAC_EVENT_CHECK)))
    lac_event_free (event);
  else
    {
      for (LacRun *outer = run->outer; outer != NULL; outer = outer->outer)
        outer->phase = run->phase;
      lac_trace_append (run->trace, event);
    }
}

void
lac_run_emit_phase (LacRun *run, LacPhase phase, LacPhaseEvent start)
{
  LacEvent *event = lac_event_new (LAC_EVENT_PHASE);

  run->phase = phase;
  event->start = start;
  lac_run_emit (run, event, 0);
}

void
lac_run_emit_prime (LacRun *run, ulong p, LacPrimeEvent origin)
{
  LacEvent *event = lac_event_new (LAC_EVENT_PRIME);
  gpointer phase = NULL;

  origin.again = g_hash_table_lookup_extended (run->drawn, GSIZE_TO_POINTER (p), NULL, &phase);
  origin.earlier_phase = GPOINTER_TO_INT (phase);
  if (origin.again && origin.earlier_phase == run->phase)
    origin.cause = run->restart;
  g_hash_table_insert (run->drawn, GSIZE_TO_POINTER (p), GINT_TO_POINTER (run->phase));
  event->prime = origin;
  lac_run_emit (run, event, p);
}

void
lac_run_emit_verdict (LacRun *run, ulong p, LacVerdict verdict, slong terms)
{
  LacEvent *event = lac_event_new (LAC_EVENT_VERDICT);

  event->verdict = (LacVerdictEvent) { .verdict = verdict, .terms = terms };
  if (run->phase == LAC_PHASE_SHIFT)
    event->verdict.candidates = g_array_new (FALSE, FALSE, sizeof (LacCandidate));
  lac_run_emit (run, event, p);
}

static void
emit_restart (LacRun *run, LacRestartEvent restart)
{
  LacEvent *event = lac_event_new (LAC_EVENT_RESTART);

  restart.evidence = run->evidence;
  run->evidence = LAC_EVIDENCE_NONE;
  event->restart = run->restart = restart;
  lac_run_emit (run, event, 0);
}

void
lac_run_emit_restart (LacRun *run, LacRestart reason)
{
  emit_restart (run, (LacRestartEvent) { reason });
}

void
lac_run_emit_new_bound (LacRun *run, LacBound bound, slong value)
{
  emit_restart (run, (LacRestartEvent) { LAC_RESTART_BOUND, bound, value });
}

void
lac_run_emit_shift (LacRun *run, const fmpq_t shift)
{
  LacEvent *event = lac_event_new (LAC_EVENT_SHIFT);

  fmpq_set (event->shift.shift, shift);
  lac_run_emit (run, event, 0);
}

LacEvent *
lac_terms_event_new (guint64 probes, ulong constant, GArray *terms)
{
  LacEvent *event = lac_event_new (LAC_EVENT_IMAGE);

  event->image = (LacImageEvent) { probes, constant != 0 ? 0 : -1, NULL, NULL, constant, terms };
  if (terms->len > 0)
    event->image.degree = (slong) g_array_index (terms, LacTermImage, terms->len - 1).exponent;
  return event;
}

void
lac_run_emit_terms (LacRun *run, ulong p, guint64 probes, ulong constant, GArray *terms)
{
  lac_run_emit (run, lac_terms_event_new (probes, constant, terms), p);
}

void
lac_run_emit_exponents (LacRun *run, const fmpz *exponents, slong length, const fmpz_poly_t g)
{
  LacEvent *event = lac_event_new (LAC_EVENT_EXPONENTS);

  event->exponents.length = length;
  event->exponents.exponents = g_new0 (fmpz, length);
  for (slong i = 0; i < length; i++)
    fmpz_set (event->exponents.exponents + i, exponents + i);
  if (g != NULL)
    fmpz_poly_set (event->exponents.g, g);
  lac_run_emit (run, event, 0);
}
