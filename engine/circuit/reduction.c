#include "engine/circuit/reduction.h"

#include "engine/arith/evaluate.h"
#include "engine/arith/transform.h"
#include "engine/circuit/scalars.h"

#define MAX_BATCH 4096
#define MAX_REGISTER_WORDS (1 << 22)
/* A transform over all of Z_p costs about this many products a point. */
#define TRANSFORM_COST 100.0
#define MAX_TABLE_PRIME (1 << 22)

struct LacReduction
{
  const LacCode *code;
  slong n_variables;
  LacField field;
  ulong *coefficients; /* of each term */
  ulong *exponents;

  GMutex mutex;       /* guards `tables` */
  GHashTable *tables; /* from an op to its polynomial's values on all of Z_p */
};

typedef struct
{
  LacReduction *reduction;
  ulong *registers;
  slong stride;
  slong count; /* points in this batch */
  slong total; /* points in all batches */
  GCancellable *cancellable;
} Batch;

LacReduction *
lac_reduction_new (const LacCircuit *circuit, const LacCode *code, ulong p,
                   GCancellable *cancellable)
{
  g_autoptr (LacReduction) self = g_atomic_rc_box_new0 (LacReduction);
  gboolean defined;

  self->code = code;
  self->n_variables = circuit->n_variables;
  self->field = lac_field (p);
  self->coefficients = g_new (ulong, code->terms->len);
  self->exponents = g_new (ulong, code->terms->len);
  self->tables = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_mutex_init (&self->mutex);

  defined = lac_reduce_coefficients (self->coefficients, circuit, code, self->field, cancellable);
  if (!defined || g_cancellable_is_cancelled (cancellable))
    return NULL;

  for (guint32 i = 0; i < code->terms->len; i++)
    {
      guint32 exponent = g_array_index (code->terms, LacOpTerm, i).exponent;

      if (exponent == LAC_EXPONENT_ZERO || exponent == LAC_EXPONENT_ONE)
        self->exponents[i] = exponent == LAC_EXPONENT_ONE;
      else
        self->exponents[i] = lac_exponent_mod (lac_circuit_get_integer (circuit, exponent), p);
    }
  return g_steal_pointer (&self);
}

LacReduction *
lac_reduction_ref (LacReduction *reduction)
{
  return g_atomic_rc_box_acquire (reduction);
}

static void
clear_reduction (gpointer data)
{
  LacReduction *self = data;

  g_free (self->coefficients);
  g_free (self->exponents);
  g_hash_table_unref (self->tables);
  g_mutex_clear (&self->mutex);
}

void
lac_reduction_unref (LacReduction *reduction)
{
  g_atomic_rc_box_release_full (reduction, clear_reduction);
}

ulong
lac_reduction_get_prime (const LacReduction *reduction)
{
  return reduction->field.p;
}

static ulong *
get_register (const Batch *batch, guint32 index)
{
  return batch->registers + index * batch->stride;
}

/* The transform is linear, so coefficients in Montgomery form give values in that form. */
static const ulong *
get_table (LacReduction *self, const LacOp *op, const LacSparse *f)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  ulong *table = g_hash_table_lookup (self->tables, op);

  if (table == NULL)
    {
      g_autofree ulong *dense = lac_sparse_dup_dense (self->field, f);

      table = g_new (ulong, self->field.p);
      lac_values_on_field (table, dense, (slong) f->degree + 1, self->field.p);
      g_hash_table_insert (self->tables, (gpointer) op, table);
    }
  return table;
}

static void
run_polynomial (const Batch *batch, const LacOp *op, ulong *out)
{
  LacReduction *self = batch->reduction;
  LacField field = self->field;
  LacSparse f = { self->coefficients + op->right, self->exponents + op->right, op->count, 0 };
  const ulong *bases = get_register (batch, op->left);

  for (slong i = 0; i < f.length; i++)
    f.degree = MAX (f.degree, f.exponents[i]);

  /* For a long polynomial and a tiny prime it is cheaper to tabulate every value. */
  if (field.p <= MAX_TABLE_PRIME
      && lac_sparse_cost (&f) * (double) batch->total > TRANSFORM_COST * (double) field.p)
    {
      const ulong *table = get_table (self, op, &f);

      for (slong k = 0; k < batch->count; k++)
        out[k] = table[lac_field_to_plain (field, bases[k])];
    }
  else
    lac_sparse_evaluate (field, out, &f, bases, batch->count, batch->cancellable);
}

static void
run_det (const Batch *batch, const LacOp *op, ulong *out)
{
  const guint32 *entries = &g_array_index (batch->reduction->code->entries, guint32, op->right);
  slong size = (slong) op->count * op->count;
  g_autofree ulong *matrix = g_new (ulong, size);

  for (slong k = 0; k < batch->count; k++)
    {
      for (slong i = 0; i < size; i++)
        matrix[i] = get_register (batch, entries[i])[k];
      out[k] = lac_field_det (batch->reduction->field, matrix, op->count, batch->cancellable);
    }
}

static void
run_binary (const Batch *batch, const LacOp *op, ulong *out)
{
  LacField field = batch->reduction->field;
  const ulong *a = get_register (batch, op->left);
  const ulong *b = get_register (batch, op->right);

  for (slong k = 0, count = batch->count; k < count; k++)
    out[k] = op->kind == LAC_OP_ADD ? lac_field_add (field, a[k], b[k])
                                    : lac_field_mul (field, a[k], b[k]);
}

static void
run_batch (const Batch *batch, ulong *values, const ulong *points)
{
  LacField field = batch->reduction->field;
  const GArray *ops = batch->reduction->code->ops;
  ulong *out = batch->registers;

  for (guint32 i = 0; i < ops->len; i++)
    {
      const LacOp *op = &g_array_index (ops, LacOp, i);

      if (g_cancellable_is_cancelled (batch->cancellable))
        return;
      out = get_register (batch, op->target);
      if (op->kind == LAC_OP_VARIABLE)
        for (slong k = 0; k < batch->count; k++)
          out[k] =
              lac_field_from_plain (field, points[k * batch->reduction->n_variables + op->left]);
      else if (op->kind == LAC_OP_POLYNOMIAL)
        run_polynomial (batch, op, out);
      else if (op->kind == LAC_OP_DET)
        run_det (batch, op, out);
      else
        run_binary (batch, op, out);
    }
  for (slong k = 0; k < batch->count; k++)
    values[k] = lac_field_to_plain (field, out[k]);
}

void
lac_reduction_evaluate (LacReduction *reduction, ulong *values, const ulong *points, slong count,
                        GCancellable *cancellable)
{
  slong n_registers = reduction->code->n_registers;
  slong stride = MAX (1, MIN (MIN (count, MAX_BATCH), MAX_REGISTER_WORDS / n_registers));
  g_autofree ulong *registers = g_new0 (ulong, n_registers * stride);

  for (slong done = 0; done < count; done += stride)
    {
      Batch batch = {
        reduction, registers, stride, MIN (stride, count - done), count, cancellable
      };

      run_batch (&batch, values + done, points + done * reduction->n_variables);
    }
}
