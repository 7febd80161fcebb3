/* What every part of a solver works with: the box, the trace, and the first fatal error. */
#pragma once

#include "engine/arith/reconstruct.h"
#include "engine/box/box.h"
#include "engine/trace/trace.h"

typedef struct LacRun LacRun;

struct LacRun
{
  LacRun *outer; /* the run that this is a part of, or NULL */
  LacTrace *trace;
  const LacSettings *settings;
  LacBox *box;
  GCancellable *cancellable;
  GRand *rand; /* from the seed */
  guint threads;
  LacBounds bounds; /* these two start as the settings have them */
  slong max_terms;
  gboolean small_primes;  /* whether the automatic method starts every phase on small primes */
  const fmpq *centre;     /* the one that f is to be written about, or NULL */
  gboolean quiet;         /* whether its events are dropped; its probes count all the same */
  gboolean records_check; /* whether CANDIDATE and CHECK are among its events */
  LacPhase phase;
  LacSlice slice;           /* of the events from here on */
  guint refusals;           /* primes in a row at which the box has failed */
  double probe_nanoseconds; /* as last measured; decides only whether to use threads */
  /* If set, sees each image of the automatic shift phase once it is judged, and may fail the run.
   */
  void (*watch_image) (LacRun *run, const nmod_poly_t image, LacVerdict verdict, gpointer data);
  gpointer watch_data;
  GError *error;           /* once set, every part returns as soon as it can */
  GHashTable *drawn;       /* each prime that it has recorded, and the phase in which it last did */
  LacEvidence evidence;    /* for the next restart: set where it is seen */
  LacRestartEvent restart; /* the latest */
  LacEvent *result;        /* the RESULT that an inner run has ended with, or NULL */
};

void lac_run_init (LacRun *run, LacTrace *trace, LacBox *box, GCancellable *cancellable);
/* A part of `outer`, on a box that must outlive it. It draws from the same seed and writes to the
 * same trace, but never finishes it: it keeps its result and its error. It starts with no centre,
 * records no check, and is otherwise like the outer run; the caller may change all of that. */
void lac_run_init_inner (LacRun *run, LacRun *outer, LacBox *box);
void lac_run_clear (LacRun *run);

/* Moves an inner run's error, if it has one, to its outer run. Returns whether that goes on. */
gboolean lac_run_pass_error (LacRun *inner);
/* The same only for what no other attempt could mend, such as a broken box or a stop. A refusal, in
 * LAC_SOLVE_ERROR, stays with the inner run. */
gboolean lac_run_pass_fatal_error (LacRun *inner);

/* FALSE once the run has failed or been cancelled. */
gboolean lac_run_goes_on (LacRun *run);

/* Each sets the run's error unless it has one, and returns FALSE. */
gboolean lac_run_fail (LacRun *run, LacSolveError code, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
gboolean lac_run_fail_box (LacRun *run, const char *message);
gboolean lac_run_fail_bound (LacRun *run, LacBound bound, slong value);
/* Names the bound if one was given, and otherwise the limit on that quantity. */
gboolean lac_run_fail_limit (LacRun *run, LacBound bound);

/* The given bound if there is one, and otherwise the limit. */
slong lac_run_get_limit (const LacRun *run, LacBound bound);

/* Evaluates the box, and counts the probes. FALSE if the run has failed, or if the box cannot work
 * modulo p. */
gboolean lac_run_evaluate (LacRun *run, ulong *values, const ulong *points, slong count, ulong p);

/* The same for the prime that was last drawn, which gets its verdict if the box refuses it. */
gboolean lac_run_probe (LacRun *run, ulong *values, const ulong *points, slong count, ulong p);

/* Reduces the shift modulo the prime that was last drawn, which gets its verdict if it cannot. */
gboolean lac_run_reduce_shift (LacRun *run, ulong *residue, const fmpq_t shift, ulong p);

/* Takes the event. `p` is 0 for an event that is about no prime. */
void lac_run_emit (LacRun *run, LacEvent *event, ulong p);
void lac_run_emit_phase (LacRun *run, LacPhase phase, LacPhaseEvent start);
void lac_run_emit_prime (LacRun *run, ulong p, LacPrimeEvent origin);
void lac_run_emit_verdict (LacRun *run, ulong p, LacVerdict verdict, slong terms);
void lac_run_emit_restart (LacRun *run, LacRestart reason);
void lac_run_emit_new_bound (LacRun *run, LacBound bound, slong value);
void lac_run_emit_shift (LacRun *run, const fmpq_t shift);
/* Takes the terms, LacTermImage by ascending exponent. */
void lac_run_emit_terms (LacRun *run, ulong p, guint64 probes, ulong constant, GArray *terms);
/* The same as an event that is still to be emitted. */
LacEvent *lac_terms_event_new (guint64 probes, ulong constant, GArray *terms);
/* `g` may be NULL. */
void lac_run_emit_exponents (LacRun *run, const fmpz *exponents, slong length, const fmpz_poly_t g);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacRun, lac_run_clear)
