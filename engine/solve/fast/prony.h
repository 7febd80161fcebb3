/* The terms of f modulo one prime, from its values along geometric progressions about α.
 * Along α + ω^k, f − f(α) is the power sum Σ c_i·(ω^e_i)^k. */
#pragma once

#include "engine/arith/logarithm.h"
#include "engine/solve/steps/run.h"

/* Every residue here is plain. */
typedef struct
{
  LacRun *run;
  LacField field;
  ulong shift;
  ulong constant;    /* f(α) */
  ulong spare_point; /* random, and taken from α */
  ulong spare_value;
  guint64 probes;
  slong length;
  ulong *exponents;     /* modulo p − 1 */
  ulong *coefficients;  /* with room for one more */
  LacPowerSums *record; /* for the trace, if the caller has put a zeroed one here; owned */
} LacProny;

typedef enum
{
  LAC_PRONY_FOUND,
  LAC_PRONY_SKIPPED,  /* the prime has its verdict, or the run has failed */
  LAC_PRONY_VANISHED, /* the same, because a coefficient came out as zero */
  LAC_PRONY_TOO_MANY, /* there are more terms than were allowed, or than the labels account for */
  LAC_PRONY_NO_TERMS, /* the recurrence that was found is not that of a sum of terms */
} LacPronyOutcome;

/* Draws the prime, and probes f(α) and the spare point. FALSE if the prime is skipped. The image
 * must be cleared either way. */
gboolean lac_prony_init (LacProny *image, LacRun *run, const fmpq_t shift, ulong p, ulong label);
void lac_prony_clear (LacProny *image);

/* Ben-Or and Tiwari's method, for the first prime: about 2t probes, whose recurrence has the roots
 * g^e_i. `order` is p − 1, and `estimate` a guess at t. */
LacPronyOutcome lac_prony_find_terms (LacProny *image, const LacFactored *order, slong estimate,
                                      slong max_terms);

/* For a later prime, when the exponents are known and distinct modulo the label: t probes give the
 * coefficients. With `order`, which is p − 1, t more give the exponents modulo p − 1; without it,
 * `exponents` must be the true ones. */
LacPronyOutcome lac_prony_follow_terms (LacProny *image, const LacFactored *label,
                                        const LacCongruences *exponents, const LacFactored *order);

/* Emits the IMAGE event, which takes the record. */
void lac_prony_emit (LacProny *image, ulong label);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacProny, lac_prony_clear)
