#include "engine/box/expression.h"

#include "engine/circuit/compile.h"
#include "engine/circuit/reduction.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  LacCircuit *circuit;

  GMutex mutex; /* guards the rest; threads that want the same prime wait for one reduction */
  LacCode *code;
  LacReduction *latest;
} Expression;

static LacReduction *
dup_reduction (Expression *self, ulong p, GCancellable *cancellable, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  if (self->code == NULL)
    self->code = lac_code_compile (self->circuit, cancellable);
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;

  if (self->latest == NULL || lac_reduction_get_prime (self->latest) != p)
    {
      g_clear_pointer (&self->latest, lac_reduction_unref);
      self->latest = lac_reduction_new (self->circuit, self->code, p, cancellable);
    }
  if (self->latest != NULL)
    return lac_reduction_ref (self->latest);
  if (!g_cancellable_set_error_if_cancelled (cancellable, error))
    g_set_error (error, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME,
                 _ ("The box cannot work modulo %lu, which divides a denominator."), p);
  return NULL;
}

static gboolean
evaluate (gpointer data, ulong *values, const ulong *points, slong count, ulong p,
          GCancellable *cancellable, GError **error)
{
  g_autoptr (LacReduction) reduction = dup_reduction (data, p, cancellable, error);
  LacQuotientKind outcome;

  if (reduction == NULL)
    return FALSE;
  outcome = lac_reduction_evaluate (reduction, values, points, count, cancellable).kind;
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;
  if (outcome == LAC_QUOTIENT_POLE)
    g_set_error_literal (
        error, LAC_BOX_ERROR, LAC_BOX_ERROR_FAILED,
        _ ("A division is not exact: it leaves a remainder, so this is no polynomial."));
  else if (outcome == LAC_QUOTIENT_UNDECIDED)
    g_set_error (
        error, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME,
        _ ("The box cannot work modulo %lu, where a divisor vanishes to a very high order."), p);
  return outcome == LAC_QUOTIENT_FOUND;
}

static void
free_expression (gpointer data)
{
  Expression *self = data;

  g_clear_pointer (&self->latest, lac_reduction_unref);
  g_clear_pointer (&self->code, lac_code_free);
  lac_circuit_unref (self->circuit);
  g_mutex_clear (&self->mutex);
  g_free (self);
}

LacBox *
lac_expression_box_new (LacCircuit *circuit)
{
  static const LacBoxClass class = { .evaluate = evaluate,
                                     .free = free_expression,
                                     .concurrent = TRUE };
  Expression *self = g_new0 (Expression, 1);

  self->circuit = lac_circuit_ref (circuit);
  g_mutex_init (&self->mutex);
  return lac_box_new (&class, circuit->n_variables, self);
}
