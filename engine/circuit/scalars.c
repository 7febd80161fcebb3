#include "engine/circuit/scalars.h"

/* Scalars are kept as fractions, so that one inversion serves them all. `below` is never zero. */
typedef struct
{
  ulong above;
  ulong below;
} Fraction;

static ulong
det_of_fractions (LacField field, const Fraction *scalars, const guint32 *entries, slong order,
                  GCancellable *cancellable)
{
  g_autofree ulong *matrix = g_new0 (ulong, order * order);

  for (slong i = 0; i < order * order; i++)
    matrix[i] = scalars[entries[i]].below;
  lac_field_inv_each (field, matrix, order * order);
  for (slong i = 0; i < order * order; i++)
    matrix[i] = lac_field_mul (field, matrix[i], scalars[entries[i]].above);
  return lac_field_det (field, matrix, order, cancellable);
}

static Fraction
combine (LacField field, LacGateKind kind, Fraction a, Fraction b)
{
  ulong below = lac_field_mul (field, a.below, kind == LAC_GATE_DIVIDE ? b.above : b.below);
  ulong left = lac_field_mul (field, a.above, kind == LAC_GATE_MULTIPLY ? b.above : b.below);

  if (kind == LAC_GATE_ADD)
    left = lac_field_add (field, left, lac_field_mul (field, b.above, a.below));
  else if (kind == LAC_GATE_SUBTRACT)
    left = lac_field_sub (field, left, lac_field_mul (field, b.above, a.below));
  return (Fraction) { left, below };
}

static Fraction
reduce_scalar (const LacCircuit *circuit, const LacCode *code, LacField field,
               const Fraction *scalars, const LacGate *gate, GCancellable *cancellable)
{
  ulong n;

  switch (gate->kind)
    {
    case LAC_SCALAR_NUMBER:
      return (Fraction) { lac_field_from_plain (field, gate->left % field.p), field.one };
    case LAC_GATE_INTEGER:
      n = fmpz_fdiv_ui (lac_circuit_get_integer (circuit, gate->left), field.p);
      return (Fraction) { lac_field_from_plain (field, n), field.one };
    case LAC_GATE_NEGATE:
      return (Fraction) { lac_field_sub (field, 0, scalars[gate->left].above),
                          scalars[gate->left].below };
    case LAC_GATE_POWER:
      n = lac_exponent_mod (lac_circuit_get_integer (circuit, gate->right), field.p);
      return (Fraction) { lac_field_pow (field, scalars[gate->left].above, n),
                          lac_field_pow (field, scalars[gate->left].below, n) };
    case LAC_GATE_DET:
      n = det_of_fractions (field, scalars, &g_array_index (code->entries, guint32, gate->left),
                            gate->right, cancellable);
      return (Fraction) { n, field.one };
    default:
      return combine (field, gate->kind, scalars[gate->left], scalars[gate->right]);
    }
}

gboolean
lac_reduce_coefficients (ulong *coefficients, const LacCircuit *circuit, const LacCode *code,
                         LacField field, GCancellable *cancellable)
{
  g_autofree Fraction *scalars = g_new0 (Fraction, code->scalars->len);
  const LacOpTerm *terms = (const LacOpTerm *) code->terms->data;

  for (guint32 i = 0; i < code->scalars->len; i++)
    {
      scalars[i] = reduce_scalar (circuit, code, field, scalars,
                                  &g_array_index (code->scalars, LacGate, i), cancellable);
      if (scalars[i].below == 0 || (i % 1024 == 0 && g_cancellable_is_cancelled (cancellable)))
        return FALSE;
    }

  for (guint32 i = 0; i < code->terms->len; i++)
    coefficients[i] = scalars[terms[i].coefficient].below;
  lac_field_inv_each (field, coefficients, code->terms->len);
  for (guint32 i = 0; i < code->terms->len; i++)
    coefficients[i] = lac_field_mul (field, coefficients[i], scalars[terms[i].coefficient].above);
  return TRUE;
}
