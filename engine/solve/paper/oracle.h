/* The primes of the paper's method: the oracle of its §4, and the three other sources. */
#pragma once

#include "engine/trace/event.h"

typedef struct
{
  const LacSettings *settings;
  GRand *rand;
  LacPlan plan;
  double exponent; /* S(q) must be below q to this power; only a test changes it */
  ulong last;      /* the last q (certified), index (list) or prime (small, random) */
  slong drawn;
  slong promised; /* certified: the primes that [n, 2n) must yield */
  GArray *pool;   /* random: the primes not drawn yet */
} LacOracle;

/* β1, β2 and ℓ for one phase, as §5 sets them. */
LacPlan lac_plan_for_phase (LacPhase phase, const LacBounds *bounds);

/* β1 + β2 + ℓ: so many primes of the oracle hold ℓ useful ones. */
slong lac_plan_get_size (const LacPlan *plan);

/* The least n above 21 and μ with Υ(n) above `size`. */
ulong lac_oracle_find_n (slong size, ulong mu);

/* The small and random primes lie above 2·max_terms + 1. The settings and the generator must
 * outlive the oracle. */
void lac_oracle_init (LacOracle *oracle, const LacSettings *settings, slong max_terms, GRand *rand);
void lac_oracle_clear (LacOracle *oracle);

/* Sets the plan, before the first prime or when a bound has grown. A run that grows its bounds has
 * nothing to certify, so n stays, and the primes stay cheap. No prime is drawn twice. */
void lac_oracle_set_plan (LacOracle *oracle, LacPlan plan);

/* The next prime, also past the planned set. 0 if the list has run out, or if the primes have grown
 * past LAC_MAX_IMAGE_PRIME. */
ulong lac_oracle_draw (LacOracle *oracle, LacPrimeEvent *origin);
