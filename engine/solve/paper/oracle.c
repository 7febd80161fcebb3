#include "engine/solve/paper/oracle.h"

#include "engine/arith/field.h"

#include <math.h>

LacPlan
lac_plan_for_phase (LacPhase phase, const LacBounds *bounds)
{
  slong shift = bounds->of[LAC_BOUND_SHIFT];
  slong terms = bounds->of[LAC_BOUND_TERMS];
  slong height = bounds->of[LAC_BOUND_HEIGHT];
  slong degree = bounds->of[LAC_BOUND_DEGREE];

  if (phase == LAC_PHASE_SHIFT)
    return (LacPlan) { 2 * height, degree * MAX (3 * terms - 1, 0), 2 * shift + 1 };
  return (LacPlan) { 2 * height * terms, degree * terms * (terms - 1) / 2,
                     MAX (2 * height + 1, degree) };
}

slong
lac_plan_get_size (const LacPlan *plan)
{
  return plan->beta1 + plan->beta2 + plan->ell;
}

static double
upsilon (ulong n, ulong mu)
{
  double x = (double) n;

  return 3 * x / (5 * log (x)) - (double) mu * x / (log (x) * log (x));
}

/* Υ increases wherever it is positive, so bisection finds the least n. */
ulong
lac_oracle_find_n (slong size, ulong mu)
{
  ulong low = MAX (21, mu);
  ulong high = UWORD (1) << 62;

  while (high - low > 1)
    {
      ulong middle = low + (high - low) / 2;

      if (upsilon (middle, mu) > (double) size)
        high = middle;
      else
        low = middle;
    }
  return high;
}

void
lac_oracle_init (LacOracle *oracle, const LacSettings *settings, slong max_terms, GRand *rand)
{
  *oracle = (LacOracle) { settings, rand, .exponent = 1.89 };
  oracle->pool = g_array_new (FALSE, FALSE, sizeof (ulong));
  if (settings->primes == LAC_PRIMES_SMALL || settings->primes == LAC_PRIMES_RANDOM)
    oracle->last = 2 * max_terms + 1;
}

void
lac_oracle_clear (LacOracle *oracle)
{
  g_clear_pointer (&oracle->pool, g_array_unref);
}

static void
set_mu (LacOracle *oracle, ulong mu)
{
  oracle->plan.mu = mu;
  oracle->plan.n = lac_oracle_find_n (oracle->promised, mu);
  oracle->last = MAX (oracle->last, oracle->plan.n - 1);
}

void
lac_oracle_set_plan (LacOracle *oracle, LacPlan plan)
{
  plan.n = oracle->plan.n;
  plan.mu = oracle->plan.mu;
  oracle->plan = plan;
  if (oracle->settings->primes == LAC_PRIMES_CERTIFIED && plan.n == 0)
    {
      oracle->promised = lac_plan_get_size (&plan);
      set_mu (oracle, 1);
    }
}

/* The least prime kq + 1, or 0 if it is not below the limit. */
static ulong
least_prime_in_progression (ulong q, double limit)
{
  for (ulong p = 2 * q + 1; (double) p < limit; p += 2 * q)
    if (n_is_prime (p))
      return p;
  return 0;
}

static ulong
draw_certified (LacOracle *oracle, LacPrimeEvent *origin)
{
  while (oracle->last < LAC_MAX_IMAGE_PRIME / 2)
    {
      ulong q = oracle->last = n_nextprime (oracle->last, 1);
      ulong p;

      /* Too many q were exceptions, so μ was underestimated. */
      if (q >= 2 * oracle->plan.n && oracle->drawn < oracle->promised)
        {
          oracle->last = q - 1;
          set_mu (oracle, 2 * oracle->plan.mu);
          continue;
        }
      p = least_prime_in_progression (
          q, fmin (pow ((double) q, oracle->exponent), LAC_MAX_IMAGE_PRIME));
      origin->q = q;
      if (p != 0)
        return p;
    }
  return 0;
}

/* The set is the first 4(β1 + β2 + ℓ) primes, and when those are used up, as many again. */
static ulong
draw_random (LacOracle *oracle)
{
  GArray *pool = oracle->pool;
  slong size = 4 * lac_plan_get_size (&oracle->plan);
  slong wanted = pool->len == 0 ? size : size - oracle->drawn;
  guint index;
  ulong p;

  while ((slong) pool->len < wanted && oracle->last < LAC_MAX_IMAGE_PRIME)
    {
      oracle->last = n_nextprime (oracle->last, 1);
      g_array_append_val (pool, oracle->last);
    }
  if (pool->len == 0)
    return 0;
  index = lac_random_word (oracle->rand, pool->len);
  p = g_array_index (pool, ulong, index);
  g_array_remove_index_fast (pool, index);
  return p;
}

ulong
lac_oracle_draw (LacOracle *oracle, LacPrimeEvent *origin)
{
  const GArray *list = oracle->settings->prime_list;
  ulong p;

  *origin = (LacPrimeEvent) { 0 };
  switch (oracle->settings->primes)
    {
    case LAC_PRIMES_CERTIFIED:
      p = draw_certified (oracle, origin);
      break;
    case LAC_PRIMES_SMALL:
      p = oracle->last = n_nextprime (oracle->last, 1);
      break;
    case LAC_PRIMES_RANDOM:
      p = draw_random (oracle);
      break;
    default:
      p = oracle->last < list->len ? g_array_index (list, ulong, oracle->last++) : 0;
    }
  oracle->drawn++;
  return p <= LAC_MAX_IMAGE_PRIME ? p : 0;
}
