#include "engine/solve/paper/paper.h"

#include "engine/solve/steps/dense.h"

#include <glib/gi18n-lib.h>

void
lac_draw_init (LacDraw *draw, LacPaper *paper, LacPhase phase)
{
  *draw = (LacDraw) { .phase = phase };
  lac_oracle_init (&draw->oracle, paper->run->settings, paper->bounds.of[LAC_BOUND_TERMS],
                   paper->run->rand);
}

void
lac_draw_start (LacDraw *draw, LacPaper *paper, gboolean resumed)
{
  lac_oracle_set_plan (&draw->oracle, lac_plan_for_phase (draw->phase, &paper->bounds));
  lac_run_emit_phase (paper->run, draw->phase,
                      (LacPhaseEvent) { paper->bounds, draw->oracle.plan, resumed });
}

ulong
lac_draw_next (LacDraw *draw, LacPaper *paper)
{
  LacRun *run = paper->run;
  LacPrimeEvent origin;
  ulong p;

  if (!lac_run_goes_on (run))
    return 0;
  p = lac_oracle_draw (&draw->oracle, &origin);
  if (p != 0)
    lac_run_emit_prime (run, p, origin);
  else if (run->settings->primes != LAC_PRIMES_LIST)
    lac_run_fail (
        run, LAC_SOLVE_ERROR_LIMIT,
        _ ("At these bounds the paper’s method needs primes above the limit of %d. Use tighter bounds, small primes or the automatic method."),
        LAC_MAX_IMAGE_PRIME);
  else if (draw->phase == LAC_PHASE_SHIFT)
    lac_run_fail (
        run, LAC_SOLVE_ERROR_PRIMES,
        _ ("The list of primes ran out before the shift was found. Add more primes, or check the bounds."));
  else
    lac_run_fail (
        run, LAC_SOLVE_ERROR_PRIMES,
        _ ("The list of primes ran out before the terms were found. Add more primes, or check the bounds."));
  return p;
}

gboolean
lac_draw_is_guaranteed (const LacDraw *draw)
{
  return draw->usable > draw->oracle.plan.beta1 + draw->oracle.plan.beta2;
}

gboolean
lac_draw_is_spent (const LacDraw *draw)
{
  return draw->usable >= lac_plan_get_size (&draw->oracle.plan);
}

gboolean
lac_paper_is_automatic (const LacPaper *paper, LacBound bound)
{
  return paper->run->bounds.of[bound] == LAC_AUTOMATIC
         || (bound == LAC_BOUND_TERMS && paper->degree > 0);
}

slong
lac_paper_get_limit (const LacPaper *paper, LacBound bound)
{
  slong limit = lac_run_get_limit (paper->run, bound);

  return bound == LAC_BOUND_TERMS && paper->degree > 0 ? MIN (limit, paper->degree / 2) : limit;
}

static gboolean
double_or_blame (LacPaper *paper, LacBound bound)
{
  slong *value = &paper->bounds.of[bound];
  slong limit = lac_paper_get_limit (paper, bound);

  if (!lac_paper_is_automatic (paper, bound))
    return lac_run_fail_bound (paper->run, bound, *value);
  if (*value >= limit && bound == LAC_BOUND_TERMS && paper->degree > 0)
    lac_dense_fail_on_degree (paper->run, paper->degree);
  if (*value >= limit)
    return lac_run_fail_limit (paper->run, bound);
  *value = MIN (2 * *value, limit);
  if (!lac_paper_check_reach (paper))
    return FALSE;
  lac_run_emit_new_bound (paper->run, bound, *value);
  return TRUE;
}

gboolean
lac_paper_double (LacPaper *paper, LacBound bound)
{
  LacBound culprit =
      lac_paper_is_automatic (paper, bound) ? bound : lac_paper_find_culprit (paper, bound);

  if (culprit != LAC_N_BOUNDS)
    return lac_run_goes_on (paper->run) && double_or_blame (paper, culprit);
  /* With every bound true no image has too many terms, and a new start would take the same primes.
   */
  if (bound == LAC_BOUND_TERMS)
    return lac_run_fail_box (
        paper->run,
        _ ("The box’s values modulo different primes do not belong to one polynomial."));
  lac_run_emit_restart (paper->run, LAC_RESTART_MORE_PRIMES);
  return TRUE;
}

LacBound
lac_paper_blame_bad_primes (const LacPaper *paper, LacBound suspect)
{
  gboolean height = lac_paper_is_automatic (paper, LAC_BOUND_HEIGHT);
  gboolean degree = lac_paper_is_automatic (paper, LAC_BOUND_DEGREE);

  if (height && degree)
    height = paper->bounds.of[LAC_BOUND_HEIGHT] < paper->bounds.of[LAC_BOUND_DEGREE];
  else if (!height && !degree)
    return suspect;
  return height ? LAC_BOUND_HEIGHT : LAC_BOUND_DEGREE;
}

gboolean
lac_paper_retry (LacPaper *paper, LacDraw *draw, LacBound bound)
{
  if (!lac_run_goes_on (paper->run))
    return FALSE;
  if (!lac_paper_is_automatic (paper, bound) && !paper->guaranteed && !lac_draw_is_spent (draw))
    lac_run_emit_restart (paper->run, LAC_RESTART_MORE_PRIMES);
  else if (!lac_paper_double (paper, bound))
    return FALSE;
  lac_draw_start (draw, paper, TRUE);
  return TRUE;
}

/* Everything that is done at one value of B_T: a shift accepted under a smaller one is worthless.
 */
static LacPaperOutcome
solve_within_term_bound (LacPaper *paper)
{
  LacPaperShift shift;
  LacPaperOutcome outcome;

  if (paper->run->centre != NULL)
    return lac_paper_find_terms (paper, paper->run->centre);
  lac_paper_shift_init (&shift, paper);
  do
    {
      outcome = lac_paper_find_shift (paper, &shift);
      if (outcome == LAC_PAPER_SHIFT_FOUND)
        outcome = lac_paper_find_terms (paper, shift.residues.guess);
      shift.has_refuted = outcome == LAC_PAPER_SHIFT_WRONG;
      fmpq_set (shift.refuted, shift.residues.guess);
    }
  while (shift.has_refuted && lac_paper_retry (paper, &shift.draw, LAC_BOUND_SHIFT));
  lac_paper_shift_clear (&shift);
  return outcome;
}

/* No image can show a degree above 2·B_T, so a given B_T is searched for as if it were automatic.
 * One that came by doubling has only gone a step too far. */
static gboolean
lower_term_bound (LacPaper *paper)
{
  slong *value = &paper->bounds.of[LAC_BOUND_TERMS];

  *value = paper->run->bounds.of[LAC_BOUND_TERMS] == LAC_AUTOMATIC
               ? lac_paper_get_limit (paper, LAC_BOUND_TERMS)
               : 1;
  paper->guaranteed = FALSE;
  paper->run->evidence = LAC_EVIDENCE_LOOSE_BOUND;
  lac_run_emit_new_bound (paper->run, LAC_BOUND_TERMS, *value);
  return lac_run_goes_on (paper->run);
}

void
lac_solve_by_paper (LacRun *run)
{
  static const LacBounds first = { { 4, 1, 4, 4 } };
  const LacSettings *settings = run->settings;
  LacPaper paper = { run, run->bounds };
  gboolean goes_on;

  paper.guaranteed =
      settings->primes == LAC_PRIMES_CERTIFIED && lac_bounds_are_given (&run->bounds);
  for (LacBound bound = 0; bound < LAC_N_BOUNDS; bound++)
    if (lac_paper_is_automatic (&paper, bound))
      paper.bounds.of[bound] = first.of[bound];

  for (goes_on = lac_paper_check_reach (&paper); goes_on;)
    {
      LacPaperOutcome outcome = solve_within_term_bound (&paper);

      if (outcome == LAC_PAPER_LOOSE_BOUND)
        goes_on = lower_term_bound (&paper);
      else
        goes_on = outcome == LAC_PAPER_TOO_MANY_TERMS && lac_paper_double (&paper, LAC_BOUND_TERMS);
    }
}
