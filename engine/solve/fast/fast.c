#include "engine/solve/fast/fast.h"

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

/* A form that is not unique has a low degree. The exhaustive search can settle that, or else primes
 * above the degree, whose images are f itself. */
static gboolean
try_degree_of (LacRun *run, LacFastShift *search, const LacForm *form)
{
  slong t = form->parts->length;
  slong degree = t > 0 ? fmpz_get_si (form->parts->exponents + t - 1) : 0;

  search->floor = MAX (search->floor, (ulong) degree + 1);
  if (degree > LAC_MAX_DENSE_DEGREE)
    return FALSE;
  lac_run_emit_restart (run, LAC_RESTART_WRONG_SHIFT);
  return lac_solve_dense (run, degree, &run->bounds, FALSE);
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
    {
      run->evidence = LAC_EVIDENCE_TOO_MANY_TERMS;
      return FALSE;
    }
  search->allowed = MIN (MAX (4 * search->allowed, 4 * estimate + 32), limit);
  outcome = lac_fast_find_terms (
      &form, run,
      &(LacTermsQuery) { search->residues.guess, estimate, search->allowed, .unique = TRUE });
  if (outcome == LAC_FAST_NOT_UNIQUE)
    return try_degree_of (run, search, form);
  if (outcome == LAC_FAST_FOUND)
    lac_conclude_unique (run, g_steal_pointer (&form), FALSE);
  return outcome != LAC_FAST_TOO_MANY_TERMS;
}

static void
solve_about_centre (LacRun *run)
{
  LacTermsQuery query = { run->centre, 0, lac_run_get_limit (run, LAC_BOUND_TERMS) };
  LacForm *form;
  LacFastOutcome outcome = lac_fast_find_terms (&form, run, &query);

  if (outcome == LAC_FAST_FOUND)
    lac_conclude_unique (run, form, FALSE);
  else if (outcome == LAC_FAST_TOO_MANY_TERMS)
    lac_run_fail_limit (run, LAC_BOUND_TERMS);
}

static void
solve_for_any_shift (LacRun *run)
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

void
lac_solve_fast (LacRun *run)
{
  if (run->centre != NULL)
    solve_about_centre (run);
  else
    solve_for_any_shift (run);
}
