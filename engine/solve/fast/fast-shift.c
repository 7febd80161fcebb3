#include "engine/solve/fast/fast.h"

#include "engine/arith/field.h"
#include "engine/solve/steps/image.h"
#include "engine/solve/steps/sparse-shift.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define FIRST_FLOOR 60
#define FIRST_SMALL_FLOOR 6
/* A coefficient within the limit is not a multiple of all the primes up to this. */
#define SCOUTED_FLOOR 750000
/* Numbers within the limits spoil only a small share of the primes this large. */
#define MAX_PRIME (1 << 22)
#define MAX_COFACTOR 6
#define REFUTING_PRIMES 3
/* Room above the limit on the shift: for the margin, and for a few wrong residues. */
#define SPARE_BITS 256
#define REFUSALS_BEFORE_GROWING 6
#define NO_DEGREE (-2)

void
lac_fast_shift_init (LacFastShift *self)
{
  *self = (LacFastShift) { .last_degree = NO_DEGREE,
                           .refuted_degree = NO_DEGREE,
                           .weakest = G_MAXLONG };
  lac_shift_residues_init (&self->residues);
  fmpq_init (self->excluded);
}

void
lac_fast_shift_clear (LacFastShift *self)
{
  lac_shift_residues_clear (&self->residues);
  fmpq_clear (self->excluded);
}

static void
forget_residues (LacFastShift *self)
{
  lac_shift_residues_clear (&self->residues);
  lac_shift_residues_init (&self->residues);
  self->weakest = G_MAXLONG;
  self->resumed = FALSE;
}

void
lac_fast_shift_start_over (LacFastShift *self, LacRun *run)
{
  /* Primes of twice the term limit decide the matter, and larger ones are only slower. */
  ulong deciding = 2 * lac_run_get_limit (run, LAC_BOUND_TERMS);

  self->has_excluded = self->allowed == lac_run_get_limit (run, LAC_BOUND_TERMS);
  fmpq_set (self->excluded, self->residues.guess);
  forget_residues (self);
  self->floor = MAX (self->floor, CLAMP (deciding, self->p + self->p / 2, 4 * self->p));
  self->large_factor = TRUE;
}

/* An exponent such as 200! + 1 looks like 1 whenever p − 1 has only small factors. */
static ulong
next_prime (const LacFastShift *self, LacPrimeEvent *origin)
{
  ulong p = MAX (self->p, self->floor);

  for (;;)
    {
      p = n_nextprime (p, 1);
      if (!self->large_factor)
        return p;
      for (ulong k = 2; k <= MAX_COFACTOR; k += 2)
        if ((p - 1) % k == 0 && n_is_prime ((p - 1) / k))
          {
            origin->q = (p - 1) / k;
            return p;
          }
    }
}

/* t exponents thrown at random into m places fill m·(1 − e^(−t/m)) of them. */
static double
estimate_terms (slong seen, slong degree, ulong p)
{
  double places = (double) p - 1;

  if (degree < (slong) p / 2)
    return (double) seen;
  return -places * log1p (-(double) seen / places) * 1.02;
}

static LacVerdictEvent
judge_image (LacRun *run, const nmod_poly_t image)
{
  slong degree = nmod_poly_degree (image);
  /* The degree 2t is enough, but where the exhaustive search can go it is left to that. */
  slong spare = degree <= LAC_MAX_DENSE_DEGREE;
  slong max_terms = MIN ((degree - spare) / 2, lac_run_get_limit (run, LAC_BOUND_TERMS));
  GArray *candidates;
  slong terms;

  if (degree < 3)
    return (LacVerdictEvent) { LAC_VERDICT_LOW_DEGREE, -1, 3 };
  candidates = lac_guess_sparse_shift (image, max_terms, run->rand, run->threads);
  terms = g_array_index (candidates, LacCandidate, 0).terms;
  if (terms > max_terms)
    return (LacVerdictEvent) { LAC_VERDICT_NO_SPARSE_SHIFT, -1, .candidates = candidates };
  return (LacVerdictEvent) { lac_count_sparse_shifts (candidates, terms) == 1
                                 ? LAC_VERDICT_GOOD
                                 : LAC_VERDICT_AMBIGUOUS,
                             terms, 2 * terms + spare, .candidates = candidates };
}

/* The step is random, so that no one coefficient can spoil the primes of every seed. */
static void
grow (LacFastShift *self, GRand *rand)
{
  self->floor = self->p + self->p / 3 + lac_random_word (rand, self->p / 3);
  self->large_factor = TRUE;
}

/* If f had a form within the limit, an image of this degree would show its shift and no other. */
static gboolean
refutes_sparse_shift (const LacFastShift *self, LacRun *run, const LacVerdictEvent *verdict,
                      slong degree)
{
  ulong excluded;

  if (degree <= 2 * lac_run_get_limit (run, LAC_BOUND_TERMS))
    return FALSE;
  return verdict->verdict == LAC_VERDICT_NO_SPARSE_SHIFT
         || (self->has_excluded && lac_rational_mod (&excluded, self->excluded, self->p)
             && excluded == g_array_index (verdict->candidates, LacCandidate, 0).shift);
}

/* Returns whether this image and the one before it point to a low degree. */
static gboolean
use_prime (LacFastShift *self, LacRun *run)
{
  g_auto (nmod_poly_t) image;
  LacVerdictEvent verdict;
  gboolean refutes;
  slong degree, previous = self->last_degree;

  nmod_poly_init (image, self->p);
  if (!lac_image_compute (image, run, 0))
    {
      /* A refusal is cheap, and many terms have many denominators, so be patient. */
      if (run->refusals % REFUSALS_BEFORE_GROWING == 0)
        self->floor = self->p + self->p / 4;
      return FALSE;
    }
  degree = nmod_poly_degree (image);
  verdict = judge_image (run, image);
  refutes = verdict.candidates != NULL && refutes_sparse_shift (self, run, &verdict, degree);
  self->refutations += refutes;
  lac_shift_residues_judge (&self->residues, run, self->p, verdict, 0);

  if (run->watch_image != NULL)
    run->watch_image (run, image, verdict.verdict, run->watch_data);
  if (run->error != NULL)
    return FALSE;

  self->last_degree = NO_DEGREE;
  if (verdict.verdict == LAC_VERDICT_GOOD)
    {
      self->failures = 0;
      self->richest = MAX (self->richest, verdict.terms);
      self->weakest = MIN (self->weakest, degree - verdict.terms);
      self->terms = MAX (self->terms, estimate_terms (verdict.terms, degree, self->p));
      return FALSE;
    }
  /* One failure may be chance. A nearly full image is not: the primes are too small for t. */
  if (!refutes && (++self->failures >= 2 || degree > (slong) self->p / 2))
    grow (self, run->rand);
  if (degree < (slong) self->p - 1)
    self->last_degree = degree;
  return self->last_degree == previous && previous > self->refuted_degree;
}

/* Among the quotients of a b-bit continued fraction, one of 16·b² is rare enough that the chances
 * of a false stop, summed over every number of primes, come to a few in a hundred. The terms
 * phase catches those. */
static gboolean
is_stable (const LacShiftResidues *residues)
{
  return residues->bits > 0 && (double) residues->margin >= 4 + 2 * log2 (residues->bits);
}

static void
open_phase (LacFastShift *self, LacRun *run)
{
  lac_run_emit_phase (run, LAC_PHASE_SHIFT,
                      (LacPhaseEvent) { run->bounds, .resumed = self->resumed });
  self->resumed = TRUE;
}

/* No shift within the limit fits the residues, but their primes may all divide one coefficient. An
 * image's terms about two shifts add up to more than its degree, so a prime can only have been
 * misled if f has many more terms than it showed. A few ever larger primes tell whether it has. */
static void
doubt_residues (LacFastShift *self, LacRun *run)
{
  if (self->richest > self->weakest)
    {
      forget_residues (self);
      run->evidence = LAC_EVIDENCE_NO_FRACTION;
      lac_run_emit_restart (run, LAC_RESTART_WRONG_SHIFT);
      open_phase (self, run);
    }
  else if (self->p > SCOUTED_FLOOR)
    lac_run_fail_limit (run, LAC_BOUND_SHIFT);
  else
    self->floor = MIN (4 * self->p, SCOUTED_FLOOR + lac_random_word (run->rand, self->p / 4));
}

LacFastOutcome
lac_fast_find_shift (LacFastShift *self, LacRun *run)
{
  self->floor = MAX (self->floor, run->small_primes ? FIRST_SMALL_FLOOR : FIRST_FLOOR);
  open_phase (self, run);
  while (lac_run_goes_on (run))
    {
      LacPrimeEvent origin = { 0 };
      double bits = self->residues.bits;

      self->p = next_prime (self, &origin);
      if (self->refutations >= REFUTING_PRIMES)
        lac_run_fail_limit (run, LAC_BOUND_TERMS);
      else if (self->p > (ulong) MAX (MAX_PRIME, 8 * lac_run_get_limit (run, LAC_BOUND_TERMS)))
        lac_run_fail (
            run, LAC_SOLVE_ERROR_LIMIT,
            _ ("The primes tried, up to the limit of %lu, did not settle the shift. Another seed tries other primes."),
            self->p);
      if (run->error != NULL)
        break;
      lac_run_emit_prime (run, self->p, origin);
      if (use_prime (self, run))
        return LAC_FAST_LOW_DEGREE;

      if (run->error == NULL && is_stable (&self->residues))
        {
          lac_run_emit_shift (run, self->residues.guess);
          return LAC_FAST_FOUND;
        }
      if (run->error == NULL && self->pause_bits > 0 && self->residues.bits > self->pause_bits)
        return LAC_FAST_PAUSED;
      if (self->residues.bits > MAX (bits, LAC_MAX_SHIFT_BITS + SPARE_BITS))
        doubt_residues (self, run);
    }
  return LAC_FAST_FAILED;
}
