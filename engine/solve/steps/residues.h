/* What the accepted primes have told so far: of the shift, and of a list of coefficients. */
#pragma once

#include "engine/solve/steps/run.h"

/* How far short of the modulus a coefficient must fall to be believed without a bound. */
#define LAC_COEFFICIENT_MARGIN 40
/* On small primes that would take too many. The margin starts here, and a failed check doubles it.
 */
#define LAC_HASTY_COEFFICIENT_MARGIN 5

/* The residues α_p, and the rational that they point to. */
typedef struct
{
  LacCongruences system;
  fmpq_t guess;
  slong margin; /* of the guess: see lac_guess_rational () */
  double bits;
} LacShiftResidues;

void lac_shift_residues_init (LacShiftResidues *residues);
void lac_shift_residues_clear (LacShiftResidues *residues);

/* Gives the prime last drawn its verdict in the shift phase, taking the candidates. If it is good,
 * the first candidate is α_p, and joins the residues. */
void lac_shift_residues_judge (LacShiftResidues *residues, LacRun *run, ulong p,
                               LacVerdictEvent verdict, double bits_needed);

/* Rationals, each known modulo the same distinct primes. */
typedef struct
{
  slong length;
  GArray *primes;   /* ulong */
  GArray *residues; /* ulong: `length` for each prime */
  double bits;
  slong hardest; /* the rational that failed last, which is tried first */
  guint tried;   /* the number of primes at the last attempt */
} LacResidues;

void lac_residues_init (LacResidues *table, slong length);
void lac_residues_clear (LacResidues *table);
void lac_residues_add (LacResidues *table, const ulong *residues, ulong p);

/* Whether there are more primes than rationals of `size` bits need, or than memory allows. */
gboolean lac_residues_are_full (const LacResidues *table, slong size);

/* Whether the table is full, or enough primes have come since the last attempt to make another
 * worth its time. */
gboolean lac_residues_are_due (LacResidues *table, slong size);

/* The table holds the coefficients of the powers of x − α with the form's exponents, and then the
 * constant. Reconstructs them at the form's scale, with the margin of lac_reconstruct_rational ().
 * FALSE if one fails, or when cancelled. */
gboolean lac_residues_lift (LacForm *form, LacResidues *table, slong margin,
                            GCancellable *cancellable);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacResidues, lac_residues_clear)
