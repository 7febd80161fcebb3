#include "engine/parse/language/divisions.h"

#include "engine/circuit/compile.h"
#include "engine/circuit/reduction.h"

#include <glib/gi18n-lib.h>

/* Primes are tried up to the first of these, and on to the second while the points times the size
 * of the code stay within the budget. */
#define SURE_PRIME 13
#define LAST_PRIME 1000
#define BUDGET 500000
#define SERIES_COST 4 /* of a coefficient of a series, in plain values */

/* At `count` points of a random line. */
static LacQuotient
try_prime (const LacBuilder *builder, const LacCode *code, ulong p, slong count, GRand *rand)
{
  GCancellable *cancellable = builder->fault->cancellable;
  g_autoptr (LacReduction) reduction = lac_reduction_new (builder->circuit, code, p, cancellable);
  slong n = builder->circuit->n_variables;
  g_autofree ulong *points = g_new (ulong, count * n);
  g_autofree ulong *values = g_new (ulong, count);

  if (reduction == NULL)
    return (LacQuotient){ LAC_QUOTIENT_FOUND, LAC_NONE };
  for (slong v = 0; v < n; v++)
    {
      ulong at = lac_random_word (rand, p), step = 1 + lac_random_word (rand, p - 1);

      for (slong k = 0; k < count; k++, at = n_addmod (at, step, p))
        points[k * n + v] = at;
    }
  return lac_reduction_evaluate (reduction, values, points, count, cancellable);
}

/* A derivative divides too, by what the text has divided by. */
static const LacDivision *
find_division (const LacBuilder *builder, guint32 gate)
{
  const LacDivision *divisions = (const LacDivision *) builder->divisions->data;

  for (guint i = 0; gate != LAC_NONE && i < builder->divisions->len; i++)
    if (lac_circuit_get_gate (builder->circuit, divisions[i].gate)->right
        == lac_circuit_get_gate (builder->circuit, gate)->right)
      return divisions + i;
  return divisions;
}

gboolean
lac_builder_check_divisions (const LacBuilder *builder)
{
  LacFault *fault = builder->fault;
  g_autoptr (LacCode) code = NULL;
  g_autoptr (GRand) rand = NULL;
  LacQuotient outcome;
  ulong work = 0;

  if (builder->divisions->len == 0)
    return TRUE;
  code = lac_code_compile (builder->circuit, fault->cancellable);
  if (!lac_fault_poll (fault))
    return FALSE;
  rand = g_rand_new_with_seed (0);
  outcome = try_prime (builder, code, lac_random_safe_prime (), 1, rand);
  if (lac_fault_poll (fault) && outcome.kind == LAC_QUOTIENT_UNDECIDED)
    return lac_fail (fault, find_division (builder, outcome.gate)->span,
                     _ ("This divisor is zero."));

  for (ulong p = 5; p <= (work < BUDGET ? LAST_PRIME : SURE_PRIME) && lac_fault_poll (fault);
       p = n_nextprime (p, 1))
    {
      outcome = try_prime (builder, code, p, (slong) p, rand);
      work += p * (code->ops->len + code->terms->len + code->entries->len) + code->scalars->len
              + SERIES_COST * outcome.work;
      if (lac_fault_poll (fault) && outcome.kind == LAC_QUOTIENT_POLE)
        {
          const LacDivision *division = find_division (builder, outcome.gate);

          lac_fail (
              fault, division->span, "%s",
              division->by_exponent
                  ? _ ("A negative exponent divides by the variable, so this is no polynomial.")
                  : _ (
                      "A division is not exact: it leaves a remainder, so this is no polynomial."));
        }
    }
  return fault->error == NULL;
}
