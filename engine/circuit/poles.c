#include "engine/circuit/poles.h"

#include "engine/circuit/compile.h"
#include "engine/circuit/reduction.h"

/* The primes up to the first of these are always tried, and all else while the work is within the
 * budget. The unit of work is one op or term at one point. */
#define SURE_PRIME 13
#define LAST_PRIME 1000
#define BUDGET 500000
#define SERIES_COST 4
#define MAX_ORDER (UWORD (1) << 52)
#define ORDERS_FROM_EXPONENTS 8
#define UNITS 64

typedef struct
{
  const LacCircuit *circuit;
  const LacCode *code;
  GCancellable *cancellable;
  GRand *rand;
  slong work;
  LacQuotient outcome;
} Search;

static gboolean
goes_on (const Search *self)
{
  return self->outcome.kind != LAC_QUOTIENT_POLE && !g_cancellable_is_cancelled (self->cancellable);
}

static void
try_points (Search *self, ulong p, const ulong *points, slong count)
{
  const LacCode *code = self->code;
  g_autoptr (LacReduction) reduction =
      lac_reduction_new (self->circuit, code, p, self->cancellable);
  g_autofree ulong *values = g_new (ulong, count);

  self->work +=
      code->scalars->len + count * (code->ops->len + code->terms->len + code->entries->len);
  if (reduction == NULL)
    return;
  self->outcome = lac_reduction_evaluate (reduction, values, points, count, self->cancellable);
  self->work += SERIES_COST * self->outcome.work;
}

static void
try_line (Search *self, ulong p, slong count)
{
  slong n = self->circuit->n_variables;
  g_autofree ulong *points = g_new (ulong, count * n);

  for (slong v = 0; v < n; v++)
    {
      ulong at = lac_random_word (self->rand, p), step = 1 + lac_random_word (self->rand, p - 1);

      for (slong k = 0; k < count; k++, at = n_addmod (at, step, p))
        points[k * n + v] = at;
    }
  try_points (self, p, points, count);
}

/* Small primes lack the roots of x^(10^18) + 1 or of a cyclotomic polynomial. These points are
 * roots of unity whose orders divide `order`; with q > 1, each is the q-th power of the one before.
 */
static void
try_roots_of_unity (Search *self, ulong order, ulong q)
{
  slong n = self->circuit->n_variables, count = 0;
  g_autofree ulong *points = g_new (ulong, UNITS * n);
  ulong p = 2 * order + 1;

  while (p < UWORD (1) << 62 && !n_is_prime (p))
    p += 2 * order;
  if (p >= UWORD (1) << 62 || self->work >= BUDGET || !goes_on (self))
    return;
  for (ulong root = 1; count < (q > 1 ? UNITS : 4); count++)
    {
      root = q > 1 && root != 1 ? n_powmod2 (root, (slong) q, p)
                                : n_powmod2 (1 + lac_random_word (self->rand, p - 1),
                                             (slong) ((p - 1) / order), p);
      for (slong v = 0; v < n; v++)
        points[count * n + v] = n == 1 || g_rand_boolean (self->rand) ? root : 1;
    }
  try_points (self, p, points, count);
}

/* The latest exponents are the likeliest to be a divisor's. */
static void
try_special_orders (Search *self)
{
  const GArray *terms = self->code->terms;

  for (ulong q = 2; q <= 5; q = n_nextprime (q, 1))
    try_roots_of_unity (self, n_pow (q, n_flog (MAX_ORDER, q)), q);
  for (guint32 i = terms->len, tried = 0; i-- > 0 && tried < ORDERS_FROM_EXPONENTS;)
    {
      guint32 index = g_array_index (terms, LacOpTerm, i).exponent;
      const fmpz *exponent =
          index < LAC_EXPONENT_ONE ? lac_circuit_get_integer (self->circuit, index) : NULL;

      if (exponent == NULL || fmpz_cmp_ui (exponent, SURE_PRIME) < 0
          || fmpz_cmp_ui (exponent, MAX_ORDER) > 0)
        continue;
      try_roots_of_unity (self, fmpz_get_ui (exponent), 1);
      try_roots_of_unity (self, fmpz_get_ui (exponent) + 1, 1);
      tried++;
    }
}

LacQuotient
lac_circuit_seek_pole (const LacCircuit *circuit, ulong large_prime, GCancellable *cancellable)
{
  g_autoptr (LacCode) code = lac_code_compile (circuit, cancellable);
  g_autoptr (GRand) rand = g_rand_new_with_seed (0);
  const LacQuotient nothing = { LAC_QUOTIENT_FOUND, LAC_NONE };
  Search self = { circuit, code, cancellable, rand, 0, nothing };

  if (code != NULL)
    try_line (&self, large_prime, 1);
  if (code == NULL || self.outcome.kind != LAC_QUOTIENT_FOUND)
    return self.outcome;
  for (ulong p = 5; p <= (self.work < BUDGET ? LAST_PRIME : SURE_PRIME) && goes_on (&self);
       p = n_nextprime (p, 1))
    try_line (&self, p, (slong) p);
  self.work = 0;
  try_special_orders (&self);
  return self.outcome.kind == LAC_QUOTIENT_POLE ? self.outcome : nothing;
}
