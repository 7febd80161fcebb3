/* What the paper's method cannot tell by itself, it learns from the automatic one: only whether to
 * go on and what to blame, never a number of the answer. */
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
  return paper->bounds.of[LAC_BOUND_TERMS] > LARGE_GIVEN_TERMS;
}

/* Solves the problem by the automatic method, in silence, and notes the bounds that its answer
 * needs in powers of x − α. Returns whether the run goes on. */
static gboolean
consult (LacPaper *paper, const LacBounds *bounds)
{
  const fmpq one = { 1, 1 };
  LacRun *run = paper->run;
  g_autoptr (LacForm) plain = NULL;
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  g_auto (LacRun) inner;
  const LacResult *result;

  lac_run_init_inner (&inner, run, run->box);
  if (paper->consulted)
    return lac_run_goes_on (run);
  paper->consulted = TRUE;
  inner.quiet = TRUE;
  inner.centre = run->centre;
  inner.bounds = *bounds;
  lac_solve_fast (&inner);
  if (!lac_run_pass_error (&inner))
    return FALSE;

  result = &inner.result->result;
  plain = lac_form_dup_at_scale (result->form, &one, LAC_MAX_COEFFICIENT_BITS);
  paper->needed = lac_bounds_of_form (plain != NULL ? plain : result->form);
  lac_form_get_degree (degree, result->form, 0);
  paper->needs_dense =
      run->centre == NULL
      && fmpz_cmp_si (degree, MIN (LAC_MAX_DENSE_DEGREE, 4 * result->form->parts->length)) <= 0;
  if (plain == NULL)
    paper->needed.of[LAC_BOUND_HEIGHT] = G_MAXLONG;
  return TRUE;
}

static void
judge_reach (LacPaper *paper)
{
  LacRun *run = paper->run;
  const slong *needed = paper->needed.of;
  LacSettings tight = *run->settings; /* borrows its arrays */
  LacEstimate estimate;

  if (needed[LAC_BOUND_HEIGHT] > LAC_MAX_COEFFICIENT_BITS)
    {
      lac_run_fail (
          run, LAC_SOLVE_ERROR_LIMIT,
          _ ("In powers of x − α the coefficients are too large: the limits are %d bits for one and 64 MiB for all. The automatic method finds a short form, because it may scale the base."),
          LAC_MAX_COEFFICIENT_BITS);
      return;
    }

  /* The dense branch is cheap however large the numbers are, and with every bound given the cost
   * was known beforehand. */
  if (paper->needs_dense || lac_bounds_are_given (&run->bounds))
    return;
  tight.bounds = paper->needed;
  if (lac_estimate_probes (&estimate, &tight) && estimate.least > MAX_PROBES)
    lac_run_fail (
        run, LAC_SOLVE_ERROR_LIMIT,
        _ ("For this polynomial the paper’s method would need more than ten billion probes, the limit of its search for bounds. The automatic method solves it."));
}

gboolean
lac_paper_check_reach (LacPaper *paper)
{
  LacBounds bounds = paper->run->bounds;

  /* The dense branch outlives a wrong bound, so none but B_T may end the run here. */
  for (LacBound bound = 0; bound < LAC_N_BOUNDS; bound++)
    if (bound != LAC_BOUND_TERMS)
      bounds.of[bound] = LAC_AUTOMATIC;
  if (has_large_bound (paper) && consult (paper, &bounds))
    judge_reach (paper);
  return lac_run_goes_on (paper->run);
}

LacBound
lac_paper_find_culprit (LacPaper *paper, LacBound suspect)
{
  if (!consult (paper, &paper->run->bounds)
      || paper->needed.of[suspect] > paper->bounds.of[suspect])
    return suspect;
  for (int automatic = FALSE; automatic <= TRUE; automatic++)
    for (LacBound bound = 0; bound < LAC_N_BOUNDS; bound++)
      if (lac_paper_is_automatic (paper, bound) == automatic
          && paper->needed.of[bound] > paper->bounds.of[bound])
        return bound;
  return LAC_N_BOUNDS;
}
