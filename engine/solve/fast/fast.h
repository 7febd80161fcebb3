/* The automatic method: the shift from tiny primes (fast-shift.c), the terms from labelled smooth
 * primes (fast-terms.c), and the recovery when one refutes the other (fast.c). */
#pragma once

#include "engine/solve/steps/residues.h"

typedef struct
{
  LacShiftResidues residues;
  ulong p; /* the last prime; the next lies above `floor` too */
  ulong floor;
  gboolean large_factor; /* whether p − 1 must have a large prime factor */
  guint failures;        /* in a row */
  guint refutations;     /* primes of high degree that showed no shift within the limit */
  slong last_degree;     /* of the last image, if it failed and its degree was below p − 1 */
  slong refuted_degree;  /* f's degree is known to be higher */
  double terms;          /* an estimate of t, allowing for collisions */
  slong richest;         /* the most terms that a good prime has shown */
  slong
      weakest; /* a form with more terms than this could have misled one of the residues' primes */
  slong allowed;     /* the most terms that the last terms phase looked for */
  gboolean resumed;  /* whether the next shift phase keeps the residues */
  double pause_bits; /* if not 0, an unstable guess pauses the phase past this many bits */
  gboolean has_excluded;
  fmpq_t excluded; /* a shift that is known to leave more terms than the limit */
} LacFastShift;

typedef enum
{
  LAC_FAST_FAILED, /* the run has */
  LAC_FAST_FOUND,
  LAC_FAST_PAUSED,         /* shift phase: see `pause_bits` */
  LAC_FAST_LOW_DEGREE,     /* shift phase: f may have degree `last_degree` */
  LAC_FAST_TOO_MANY_TERMS, /* terms phase */
  LAC_FAST_NOT_UNIQUE, /* terms phase, if a unique form was asked for: it has only its exponents */
} LacFastOutcome;

/* What a terms phase is asked. All but the first three may be left zero. */
typedef struct
{
  const fmpq *shift;
  slong estimate; /* a guess at t, which should not be much too high; 0 for none */
  slong max_terms;
  gboolean unique; /* whether no other form is worth its coefficients */
  /* A number that every exponent is known to lie below, which spares the margin of belief. */
  const fmpz *exponent_limit;
  /* Replaces the reconstruction of the coefficients and the check, and is called as primes come in.
   * `powers` has the shift and the exponents, and `table` is as for lac_residues_lift (). Returns
   * the caller's form of any shape, which the caller must check, or NULL to ask for more primes. */
  LacForm *(*lift) (const LacForm *powers, LacResidues *table, gpointer data);
  gpointer data;
} LacTermsQuery;

/* Ends the run with a result or an error. With a centre, there is only the terms phase. */
void lac_solve_fast (LacRun *run);

void lac_fast_shift_init (LacFastShift *self);
void lac_fast_shift_clear (LacFastShift *self);

/* Forgets the residues, and moves on to larger primes. Their shift is excluded if it has been
 * searched up to the term limit. */
void lac_fast_shift_start_over (LacFastShift *self, LacRun *run);

/* Opens a shift phase, and draws primes until the residues' guess is stable. */
LacFastOutcome lac_fast_find_shift (LacFastShift *self, LacRun *run);

/* Opens a terms phase, and finds the form at the shift if it has at most `max_terms` terms. The
 * form has been checked to equal the box, but need not be the sparsest. */
LacFastOutcome lac_fast_find_terms (LacForm **form, LacRun *run, const LacTermsQuery *query);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacFastShift, lac_fast_shift_clear)
