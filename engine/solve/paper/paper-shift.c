#include "engine/solve/paper/paper.h"

#include "engine/form/size.h"
#include "engine/solve/steps/dense.h"
#include "engine/solve/steps/image.h"
#include "engine/solve/steps/sparse-shift.h"

#include <math.h>

/* Without the guarantee, so many primes of low degree are reason enough to try the dense branch. */
#define PRIMES_BEFORE_DENSE 3

void
lac_paper_shift_init (LacPaperShift *self, LacPaper *paper)
{
  *self = (LacPaperShift) { .low_degree = -1, .refuted_degree = -2 };
  lac_draw_init (&self->draw, paper, LAC_PHASE_SHIFT);
  lac_shift_residues_init (&self->residues);
  fmpq_init (self->refuted);
}

void
lac_paper_shift_clear (LacPaperShift *self)
{
  lac_oracle_clear (&self->draw.oracle);
  lac_shift_residues_clear (&self->residues);
  fmpq_clear (self->refuted);
}

static double
get_bits_needed (const LacPaper *paper)
{
  return 2.0 * (double) paper->bounds.of[LAC_BOUND_SHIFT] + 1;
}

/* Modulo p the sparse shift need not be unique, whatever the degree, so α_p is accepted only when
 * exactly one γ leaves at most B_T terms. Returns whether it was. */
static gboolean
use_prime (LacPaper *paper, LacPaperShift *self, ulong p)
{
  slong max_terms = paper->bounds.of[LAC_BOUND_TERMS];
  LacVerdictEvent verdict = { LAC_VERDICT_LOW_DEGREE, -1, 2 * max_terms + 1 };
  g_auto (nmod_poly_t) image;

  /* The degree 2t is enough, but only with the degree known is there a need for that. */
  if (paper->degree > 0)
    verdict.degree_needed = MIN (verdict.degree_needed, paper->degree);
  nmod_poly_init (image, p);
  if (!lac_image_compute (image, paper->run, 0))
    return FALSE;

  if (nmod_poly_degree (image) < verdict.degree_needed)
    self->low_degree = MAX (self->low_degree, nmod_poly_degree (image));
  else
    {
      g_autoptr (GArray) candidates =
          lac_find_sparse_shifts (image, max_terms, paper->run->cancellable);
      guint sparse = lac_count_sparse_shifts (candidates, max_terms);

      if (!lac_run_goes_on (paper->run))
        return FALSE;
      self->high_degree = TRUE;
      if (sparse == 0)
        self->shiftless_bits += log2 ((double) p);
      else
        verdict.terms = g_array_index (candidates, LacCandidate, 0).terms;
      verdict.verdict = sparse == 0   ? LAC_VERDICT_NO_SPARSE_SHIFT
                        : sparse == 1 ? LAC_VERDICT_GOOD
                                      : LAC_VERDICT_AMBIGUOUS;
      verdict.candidates = g_steal_pointer (&candidates);
    }
  self->draw.usable += verdict.verdict != LAC_VERDICT_AMBIGUOUS;
  lac_shift_residues_judge (&self->residues, paper->run, p, verdict, get_bits_needed (paper));
  return verdict.verdict == LAC_VERDICT_GOOD;
}

/* A prime without a sparse shift shows that B_T is too small, unless it divides α's denominator.
 * Once such primes multiply to more than B_A allows a denominator, they cannot all do that. */
static gboolean
has_too_many_terms (const LacPaper *paper, const LacPaperShift *self)
{
  if (lac_paper_is_automatic (paper, LAC_BOUND_TERMS)
      && paper->bounds.of[LAC_BOUND_TERMS] < lac_paper_get_limit (paper, LAC_BOUND_TERMS))
    return self->shiftless_bits > 0;
  return self->shiftless_bits > (double) MAX (paper->bounds.of[LAC_BOUND_SHIFT] - 2, 0);
}

static gboolean
looks_dense (const LacPaper *paper, const LacPaperShift *self)
{
  if (self->high_degree || paper->degree > 0 || self->low_degree <= self->refuted_degree)
    return FALSE;
  return paper->guaranteed
             ? lac_draw_is_guaranteed (&self->draw)
             : self->draw.usable >= PRIMES_BEFORE_DENSE || lac_draw_is_spent (&self->draw);
}

/* Exponents can lower an image's degree, but it takes coefficients to leave only a constant. */
static LacBound
blame_bad_primes (const LacPaper *paper, const LacPaperShift *self)
{
  return lac_paper_blame_bad_primes (
      paper, self->high_degree || self->low_degree > 0 ? LAC_BOUND_DEGREE : LAC_BOUND_HEIGHT);
}

/* Returns whether the run has ended, or f's degree has become known. */
static gboolean
try_dense_branch (LacPaper *paper, LacPaperShift *self)
{
  if (self->low_degree <= LAC_MAX_DENSE_DEGREE)
    {
      if (lac_solve_dense (paper->run, self->low_degree, &paper->bounds, paper->guaranteed))
        return TRUE;
    }
  else if (lac_dense_confirm_degree (paper->run, self->low_degree, &paper->bounds))
    paper->degree = self->low_degree;
  if (paper->degree > 0 || !lac_run_goes_on (paper->run))
    return TRUE;
  if (paper->guaranteed)
    return !lac_paper_double (paper, blame_bad_primes (paper, self));
  self->refuted_degree = self->low_degree;
  lac_run_emit_restart (paper->run, LAC_RESTART_NOT_DENSE);
  lac_draw_start (&self->draw, paper, TRUE);
  return FALSE;
}

/* With P ≥ 2^(2·B_A + 1), the residues' guess is the one rational of size at most B_A, if any is.
 */
static gboolean
has_shift (const LacPaper *paper, const LacPaperShift *self)
{
  return lac_size (self->residues.guess) <= paper->bounds.of[LAC_BOUND_SHIFT]
         && !(self->has_refuted && fmpq_equal (self->refuted, self->residues.guess));
}

LacPaperOutcome
lac_paper_find_shift (LacPaper *paper, LacPaperShift *self)
{
  ulong p;

  if (!self->started)
    lac_draw_start (&self->draw, paper, FALSE);
  self->started = TRUE;

  while ((p = lac_draw_next (&self->draw, paper)) != 0)
    {
      gboolean accepted = use_prime (paper, self, p);

      if (has_too_many_terms (paper, self))
        {
          paper->run->evidence = LAC_EVIDENCE_NO_SPARSE_SHIFT;
          return LAC_PAPER_TOO_MANY_TERMS;
        }
      if (accepted && self->residues.bits >= get_bits_needed (paper))
        {
          if (has_shift (paper, self))
            {
              lac_run_emit_shift (paper->run, self->residues.guess);
              return LAC_PAPER_SHIFT_FOUND;
            }
          paper->run->evidence = LAC_EVIDENCE_NO_FRACTION;
          lac_paper_retry (paper, &self->draw, LAC_BOUND_SHIFT);
        }
      else if (looks_dense (paper, self))
        {
          if (try_dense_branch (paper, self))
            return paper->degree > 0 ? LAC_PAPER_LOOSE_BOUND : LAC_PAPER_ENDED;
        }
      else if (!accepted && lac_draw_is_spent (&self->draw)
               && self->residues.bits < get_bits_needed (paper))
        {
          paper->run->evidence = LAC_EVIDENCE_BAD_PRIMES;
          lac_paper_retry (paper, &self->draw, blame_bad_primes (paper, self));
        }
    }
  return LAC_PAPER_ENDED;
}
