/* The method of Giesbrecht and Roche, "Interpolation of Shifted-Lacunary Polynomials": §2 in
 * paper-shift.c, §3 in paper-terms.c, and the doubling of §5.1 around them in paper.c. */
#pragma once

#include "engine/solve/paper/oracle.h"
#include "engine/solve/steps/residues.h"

typedef struct
{
  LacRun *run;
  LacBounds bounds;     /* those given, and the present values of the automatic ones */
  gboolean guaranteed;  /* certified primes, and every bound given */
  gboolean consulted;   /* whether the automatic method has been asked, in consult.c */
  LacBounds needed;     /* by its answer */
  gboolean needs_dense; /* whether doubling B_T will lead to the dense branch */
  slong degree;         /* f's, once it is known to be too high for the dense branch; else 0 */
} LacPaper;

/* One phase's use of the oracle. */
typedef struct
{
  LacPhase phase;
  LacOracle oracle;
  slong usable; /* primes that count toward the oracle's guarantee */
} LacDraw;

/* The shift phase's state, which outlives it because the terms phase may refute its answer. */
typedef struct
{
  LacDraw draw;
  LacShiftResidues residues;
  gboolean started;
  slong low_degree;      /* the highest degree seen, while all have been at most 2·B_T */
  slong refuted_degree;  /* the dense phase found f's degree to be higher than this */
  gboolean high_degree;  /* whether a degree above 2·B_T has been seen */
  double shiftless_bits; /* of the primes that showed no sparse shift */
  gboolean has_refuted;
  fmpq_t refuted; /* a shift that the terms phase found wrong */
} LacPaperShift;

typedef enum
{
  LAC_PAPER_ENDED, /* with a result or an error */
  LAC_PAPER_SHIFT_FOUND,
  LAC_PAPER_SHIFT_WRONG,
  LAC_PAPER_TOO_MANY_TERMS,
  LAC_PAPER_LOOSE_BOUND, /* B_T is at least half of the degree, which has just become known */
} LacPaperOutcome;

void lac_solve_by_paper (LacRun *run);

void lac_paper_shift_init (LacPaperShift *self, LacPaper *paper);
void lac_paper_shift_clear (LacPaperShift *self);

/* Algorithm "Computing the sparsest shift". The shift found is the residues' guess. */
LacPaperOutcome lac_paper_find_shift (LacPaper *paper, LacPaperShift *self);

/* Algorithm "Sparse polynomial interpolation", applied to f(x + shift). */
LacPaperOutcome lac_paper_find_terms (LacPaper *paper, const fmpq_t shift);

/* log2 of the modulus Q that g(z) needs: its coefficients are signed, and reach (1 + 2^B_N)^t. */
double lac_paper_exponent_bits (slong t, slong degree_bound);

void lac_draw_init (LacDraw *draw, LacPaper *paper, LacPhase phase);

/* Plans the primes for the present bounds, and emits PHASE. */
void lac_draw_start (LacDraw *draw, LacPaper *paper, gboolean resumed);

/* Draws a prime and emits PRIME. 0 if the run has failed, or fails for want of primes. */
ulong lac_draw_next (LacDraw *draw, LacPaper *paper);

/* Whether one of the usable primes must have been good. */
gboolean lac_draw_is_guaranteed (const LacDraw *draw);

/* Whether β1 + β2 + ℓ usable primes have been drawn. */
gboolean lac_draw_is_spent (const LacDraw *draw);

gboolean lac_paper_is_automatic (const LacPaper *paper, LacBound bound);

/* Doubling cannot tell a large problem from one that has no answer, and would go on for days. So
 * once a bound is large, the automatic method is asked in silence, and the run fails if there is
 * nothing that this method could find. Returns whether the run goes on. */
gboolean lac_paper_check_reach (LacPaper *paper);

/* Before a given bound is blamed: the bound that is truly too small, which is the suspect if it is,
 * or LAC_N_BOUNDS if all hold and the primes were unlucky. It may fail the run. */
LacBound lac_paper_find_culprit (LacPaper *paper, LacBound suspect);

/* The most that an automatic bound can grow to. */
slong lac_paper_get_limit (const LacPaper *paper, LacBound bound);

/* Doubles an automatic bound and emits RESTART. Fails the run at the limit, or for a given
 * bound that is too small; if that holds after all, the run goes on as the culprit requires. */
gboolean lac_paper_double (LacPaper *paper, LacBound bound);

/* Which of B_H and B_N to blame when too many primes are bad. Either can cause that, so an
 * automatic one goes first, and of two the smaller. `suspect` settles it when both are given. */
LacBound lac_paper_blame_bad_primes (const LacPaper *paper, LacBound suspect);

/* What follows an attempt that failed as if `bound` were too small. An automatic bound is doubled.
 * A given one may be right and the primes unlucky, so the phase goes on until its primes are spent.
 * Returns whether it goes on. */
gboolean lac_paper_retry (LacPaper *paper, LacDraw *draw, LacBound bound);
