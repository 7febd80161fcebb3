#include "engine/solve/paper/paper.h"

#include "engine/form/scale.h"
#include "engine/solve/fast/fast.h"
#include "engine/solve/paper/estimate.h"

#include <glib/gi18n-lib.h>

/* Up to these the doubling takes a moment. */
#define LARGE_TERMS 32
#define LARGE_BITS 256
/* A given B_T costs time whether or not it is needed; the other given bounds are the user's wish.
 */
#define LARGE_GIVEN_TERMS 256
/* About an hour. */
#define MAX_PROBES 1e10

static gboolean
has_large_bound (const LacPaper *paper)
{
  for (LacBound bound = 0; bound < LAC_N_BOUNDS; bound++)
    if (lac_paper_is_automatic (paper, bound)
        && paper->bounds.of[bound] > (bound == LAC_BOUND_TERMS ? LARGE_TERMS : LARGE_BITS))
      return TRUE;
  return paper->bounds.of[LAC_BOUND_TERMS] > LARGE_GIVEN_TERMS
         && !lac_bounds_are_given (&paper->run->bounds);
}

static void
judge_reach (LacRun *run, const LacResult *result)
{
  const fmpq one = { 1, 1 };
  g_autoptr (LacForm) plain = lac_form_dup_at_scale (result->form, &one, LAC_MAX_COEFFICIENT_BITS);
  LacSettings tight = *run->settings; /* borrows its arrays */
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  LacEstimate estimate;

  if (plain == NULL)
    {
      lac_run_fail (
          run, LAC_SOLVE_ERROR_LIMIT,
          _ ("In powers of x − α the coefficients are too large: the limits are %d bits for one and 64 MiB for all. The automatic method finds a short form, because it may scale the base."),
          LAC_MAX_COEFFICIENT_BITS);
      return;
    }

  /* The dense branch is cheap however large the numbers are. */
  lac_form_get_degree (degree, plain, 0);
  if (run->centre == NULL && fmpz_cmp_si (degree, LAC_MAX_DENSE_DEGREE) <= 0
      && fmpz_cmp_si (degree, 4 * plain->parts->length) <= 0)
    return;
  tight.bounds = lac_bounds_of_form (plain);
  if (lac_estimate_probes (&estimate, &tight) && estimate.least > MAX_PROBES)
    lac_run_fail (
        run, LAC_SOLVE_ERROR_LIMIT,
        _ ("For this polynomial the paper’s method would need more than ten billion probes, the limit of its search for bounds. The automatic method solves it."));
}

gboolean
lac_paper_consult (LacPaper *paper)
{
  LacRun *run = paper->run;
  g_auto (LacRun) inner;

  lac_run_init_inner (&inner, run, run->box);
  if (paper->consulted || !has_large_bound (paper))
    return lac_run_goes_on (run);
  paper->consulted = TRUE;
  inner.quiet = TRUE;
  inner.centre = run->centre;
  for (LacBound bound = 0; bound < LAC_N_BOUNDS; bound++)
    if (bound != LAC_BOUND_TERMS)
      inner.bounds.of[bound] = LAC_AUTOMATIC;
  lac_solve_fast (&inner);
  if (lac_run_pass_error (&inner))
    judge_reach (run, &inner.result->result);
  return lac_run_goes_on (run);
}
