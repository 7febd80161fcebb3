#include "engine/solve/fast/fast.h"

#include "engine/solve/steps/check.h"
#include "engine/solve/steps/dense.h"

/* Returns whether the run has ended. Otherwise the shift phase is to go on. */
static gboolean
try_low_degree (LacRun *run, LacFastShift *shift, slong degree)
{
  if (lac_solve_dense (run, degree, &run->settings->bounds, FALSE))
    return TRUE;
  shift->refuted_degree = MAX (shift->refuted_degree, degree);
  lac_run_emit_restart (run, LAC_RESTART_NOT_DENSE);
  return FALSE;
}

/* Returns whether the run has ended. Otherwise the shift is not the sparsest, or not known to be.
 * `allowed` grows with each call, in case the small primes merged most of the terms. */
static gboolean
try_shift (LacRun *run, LacFastShift *shift, slong *allowed)
{
  slong limit = lac_run_get_limit (run, LAC_BOUND_TERMS);
  slong estimate = MIN ((slong) shift->terms, limit);
  g_autoptr (LacForm) form = NULL;
  LacFastOutcome outcome;
  slong degree;

  *allowed = MIN (MAX (4 * *allowed, 4 * estimate + 32), limit);
  outcome = lac_fast_find_terms (&form, run, shift->residues.guess, estimate, *allowed);
  if (outcome != LAC_FAST_FOUND)
    return outcome == LAC_FAST_FAILED;
  if (lac_form_is_unique (form))
    {
      lac_conclude_unique (run, g_steal_pointer (&form), FALSE);
      return TRUE;
    }

  degree = form->length > 0 ? fmpz_get_si (form->exponents + form->length - 1) : 0;
  if (degree > LAC_MAX_DENSE_DEGREE)
    return FALSE;
  lac_run_emit_restart (run, LAC_RESTART_WRONG_SHIFT);
  return lac_solve_dense (run, degree, &run->settings->bounds, FALSE);
}

void
lac_solve_fast (LacRun *run)
{
  LacPhaseEvent start = { run->settings->bounds };

  slong allowed = 0;
  LacFastShift shift;

  lac_fast_shift_init (&shift);
  for (;;)
    {
      LacFastOutcome outcome;

      lac_run_emit_phase (run, LAC_PHASE_SHIFT, start);
      outcome = lac_fast_find_shift (&shift, run);
      start.resumed = outcome == LAC_FAST_LOW_DEGREE;
      if (outcome == LAC_FAST_FAILED)
        break;
      if (outcome == LAC_FAST_LOW_DEGREE)
        {
          if (try_low_degree (run, &shift, shift.last_degree))
            break;
          continue;
        }

      if (!(shift.has_excluded && fmpq_equal (shift.excluded, shift.residues.guess))
          && try_shift (run, &shift, &allowed))
        break;
      lac_run_emit_restart (run, LAC_RESTART_WRONG_SHIFT);
      lac_fast_shift_start_over (&shift, run, allowed == lac_run_get_limit (run, LAC_BOUND_TERMS));
    }
  lac_fast_shift_clear (&shift);
}
