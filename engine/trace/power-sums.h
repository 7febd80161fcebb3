/* How the automatic method read the terms at one prime, in the numbers that a reader would need to
 * do it by hand. With ρ the ratio, f(α + ρ^k) − f(α) is the power sum Σ c_i·(ρ^e_i)^k.
 *
 * Every number is a plain residue modulo p. Of a longer list only the start is kept. */
#pragma once

#include "engine/internal.h"

#define LAC_KEPT_TERMS 16
#define LAC_KEPT_SUMS 48
/* So many primes of each terms phase have such a record. */
#define LAC_KEPT_POWER_SUMS 32

typedef struct
{
  ulong node;        /* ρ^e, which at the first prime is a root of the recurrence */
  ulong power;       /* g^e, if there is a generator */
  ulong exponent;    /* e modulo p − 1, from 0: the logarithm of that power */
  ulong coefficient; /* c */
} LacPowerSumTerm;

typedef struct
{
  gboolean first;  /* whether this is the phase's first prime, where the recurrence is found */
  ulong shift;     /* α */
  ulong generator; /* g; 0 at a later prime that is asked only for the coefficients */
  ulong ratio;     /* ρ: g at the first prime, and later an ω of order `label` */
  ulong label;     /* L, which is chosen at the first prime. A term's label is e modulo L. */

  slong n_sums; /* all that were probed, kept or not */
  ulong sums[LAC_KEPT_SUMS];
  /* The first prime: the length of the shortest recurrence for sums[0] … sums[k]. */
  guint8 lengths[LAC_KEPT_SUMS];
  /* The first prime, if every term is kept: ∏ (z − node), from the constant up. */
  ulong recurrence[LAC_KEPT_TERMS + 1];
  /* A later prime with a generator: f(α + g·ω^k) − f(α), whose weights are the c_i·g^e_i. */
  ulong twisted_sums[LAC_KEPT_TERMS];

  slong n_terms;                         /* all that were found, kept or not */
  LacPowerSumTerm terms[LAC_KEPT_TERMS]; /* by ascending label, so alike at every prime */

  ulong spare_point; /* u, and f(α + u) − f(α), which the terms were found to match */
  ulong spare_value;
} LacPowerSums;
