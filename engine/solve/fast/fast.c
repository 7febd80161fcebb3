#include "engine/solve/fast/fast.h"

#include "engine/form/uniqueness.h"
#include "engine/solve/steps/check.h"
#include "engine/solve/steps/dense.h"

/* Each of these three returns whether the run has ended. */

static gboolean
try_low_degree (LacRun *run, LacFastShift *search)
{
  if (lac_solve_dense (run, search->last_degree, &run->bounds, FALSE))
    return TRUE;
  search->refuted_degree = MAX (search->refuted_degree, search->last_degree);
  lac_run_emit_restart (run, LAC_RESTART_NOT_DENSE);
  return FALSE;
}

/* A form that is not unique has a low degree, which the exhaustive search can settle. */
static gboolean
conclude_if_sparsest (LacRun *run, const LacForm *form)
{
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;

  if (lac_form_is_unique (form))
    {
      lac_conclude_unique (run, lac_form_copy (form), FALSE);
      return TRUE;
    }
  lac_form_get_degree (degree, form, 0);
  if (fmpz_cmp_si (degree, LAC_MAX_DENSE_DEGREE) > 0)
    return FALSE;
  lac_run_emit_restart (run, LAC_RESTART_WRONG_SHIFT);
  return lac_solve_dense (run, fmpz_get_si (degree), &run->bounds, FALSE);
}

/* Each call allows more terms, in case the tiny primes merged most of them. */
static gboolean
try_terms (LacRun *run, LacFastShift *search)
{
  slong limit = lac_run_get_limit (run, LAC_BOUND_TERMS);
  slong estimate = MIN ((slong) search->terms, limit);
  g_autoptr (LacForm) form = NULL;
  LacFastOutcome outcome;

  if (search->has_excluded && fmpq_equal (search->excluded, search->residues.guess))
    return FALSE;
  search->allowed = MIN (MAX (4 * search->allowed, 4 * estimate + 32), limit);
  outcome = lac_fast_find_terms (
      &form, run,
      &(LacTermsQuery){ search->residues.guess, estimate, search->allowed, .unique = TRUE });
  return outcome == LAC_FAST_FOUND ? conclude_if_sparsest (run, form) : outcome == LAC_FAST_FAILED;
}

void
lac_solve_fast (LacRun *run)
{
  g_auto (LacFastShift) search;

  lac_fast_shift_init (&search);
  for (;;)
    {
      /* The shift, from tiny primes. */
      LacFastOutcome shift = lac_fast_find_shift (&search, run);

      if (shift == LAC_FAST_FAILED)
        return;

      /* Two images of one low degree: interpolate f densely, or else go on. */
      if (shift == LAC_FAST_LOW_DEGREE)
        {
          if (try_low_degree (run, &search))
            return;
          continue;
        }

      /* The terms, from labelled smooth primes, and the final check. */
      if (try_terms (run, &search))
        return;

      /* The tiny primes agreed on a wrong shift: seek it again with larger ones. */
      lac_run_emit_restart (run, LAC_RESTART_WRONG_SHIFT);
      lac_fast_shift_start_over (&search, run);
    }
}
