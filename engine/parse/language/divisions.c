#include "engine/parse/language/divisions.h"

#include "engine/arith/field.h"
#include "engine/circuit/poles.h"
#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>

/* As the divisor of d/dx does. */
static gboolean
starts_with_differential (const char *at)
{
  at += strspn (at, "({[ ");
  if (*at != 'd')
    return FALSE;
  at += 1 + strspn (at + 1, " ");
  return lac_skip_name (at) > at && *at != '_' && lac_skip_name (at) == lac_skip_letter (at);
}

static gboolean
check_extent (const LacDivision *division, const char *text, LacFault *fault)
{
  LacToken next = lac_token_at (text, division->span.end);

  if (division->by_exponent)
    return TRUE;
  if (starts_with_differential (text + division->span.start))
    return lac_fail (fault, division->span,
                     _ ("This looks like a derivative: write it as diff(x^5, x)."));
  if ((next.kind == LAC_TOKEN_NAME || next.kind == LAC_TOKEN_OPEN) && !next.starts_line)
    return lac_fail (
        fault, (LacSpan) { division->span.start, next.span.end },
        _ ("It is unclear where this divisor ends: put brackets around it, or write * after it."));
  return TRUE;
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
lac_builder_check_divisions (const LacBuilder *builder, const char *text)
{
  LacFault *fault = builder->fault;
  const LacDivision *division;
  g_autoptr (GRand) entropy = NULL;
  LacQuotient outcome;

  if (builder->divisions->len == 0)
    return TRUE;
  for (guint i = 0; i < builder->divisions->len; i++)
    if (!check_extent (&g_array_index (builder->divisions, LacDivision, i), text, fault))
      return FALSE;
  entropy = g_rand_new ();
  outcome =
      lac_circuit_seek_pole (builder->circuit, lac_random_safe_prime (entropy), fault->cancellable);
  if (!lac_fault_poll (fault) || outcome.kind == LAC_QUOTIENT_FOUND)
    return fault->error == NULL;
  division = find_division (builder, outcome.gate);
  if (outcome.kind == LAC_QUOTIENT_UNDECIDED)
    return lac_fail (fault, division->span, _ ("This divisor is zero."));
  return lac_fail (
      fault, division->span, "%s",
      division->by_exponent
          ? _ ("A negative exponent divides by the variable, so this is no polynomial.")
          : _ ("A division is not exact: it leaves a remainder, so this is no polynomial."));
}
