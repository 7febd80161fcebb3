#include "engine/circuit/reduction.h"

#include "engine/arith/evaluate.h"
#include "engine/arith/transform.h"
#include "engine/circuit/monomials.h"
#include "engine/circuit/scalars.h"

/* A batch is longer only for a long sum, whose fast methods want as many points as terms. */
#define USUAL_BATCH 4096
#define POINTS_A_TERM 4
#define MAX_REGISTER_WORDS (1 << 22)
/* A transform over all of Z_p costs about this many products a point. */
#define TRANSFORM_COST 100.0
#define MAX_TABLE_PRIME (1 << 22)

struct LacReduction
{
  const LacCircuit *circuit;
  const LacCode *code;
  slong longest_batch;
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
  slong count;      /* points in this batch */
  slong total;      /* points in all batches */
  guint8 *singular; /* for each point, whether a divisor has vanished */
  GCancellable *cancellable;
} Batch;

static slong
find_longest_batch (const LacCode *code)
{
  slong terms = 0;

  for (guint32 i = 0; i < code->ops->len; i++)
    if (g_array_index (code->ops, LacOp, i).kind == LAC_OP_POLYNOMIAL)
      terms = MAX (terms, g_array_index (code->ops, LacOp, i).count);
  for (guint32 i = 0; i < code->monomials->len; i++)
    terms = MAX (terms, g_array_index (code->monomials, LacMonomials, i).n_products);
  return MAX (
      1, MIN (MAX (USUAL_BATCH, POINTS_A_TERM * terms), MAX_REGISTER_WORDS / code->n_registers));
}

LacReduction *
lac_reduction_new (const LacCircuit *circuit, const LacCode *code, ulong p,
                   GCancellable *cancellable)
{
  g_autoptr (LacReduction) self = g_atomic_rc_box_new0 (LacReduction);
  gboolean defined;

  self->code = code;
  self->circuit = circuit;
  self->longest_batch = find_longest_batch (code);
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
static ulong *
dup_table (LacField field, const LacSparse *f)
{
  g_autofree ulong *dense = lac_sparse_dup_dense (field, f);
  ulong *table = g_new (ulong, field.p);

  lac_values_on_field (table, dense, (slong) f->degree + 1, field.p);
  return table;
}

static const ulong *
get_table (LacReduction *self, const LacOp *op, const LacSparse *f)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  ulong *table = g_hash_table_lookup (self->tables, op);

  if (table == NULL)
    {
      table = dup_table (self->field, f);
      g_hash_table_insert (self->tables, (gpointer) op, table);
    }
  return table;
}

/* `op` is NULL for a polynomial that serves this batch alone. */
static void
run_sparse (const Batch *batch, const LacOp *op, LacSparse f, const ulong *bases, ulong *out)
{
  LacField field = batch->reduction->field;
  slong points = op != NULL ? batch->total : batch->count;

  for (slong i = 0; i < f.length; i++)
    f.degree = MAX (f.degree, f.exponents[i]);

  /* For a long polynomial and a tiny prime it is cheaper to tabulate every value. */
  if (field.p <= MAX_TABLE_PRIME
      && lac_sparse_cost (&f) * (double) points > TRANSFORM_COST * (double) field.p)
    {
      g_autofree ulong *own = op == NULL ? dup_table (field, &f) : NULL;
      const ulong *table = op == NULL ? own : get_table (batch->reduction, op, &f);

      for (slong k = 0; k < batch->count; k++)
        out[k] = table[lac_field_to_plain (field, bases[k])];
    }
  else
    lac_sparse_evaluate (field, out, &f, bases, batch->count, batch->cancellable);
}

static void
run_polynomial (const Batch *batch, const LacOp *op, ulong *out)
{
  LacReduction *self = batch->reduction;
  LacSparse f = { self->coefficients + op->right, self->exponents + op->right, op->count, 0 };

  run_sparse (batch, op, f, get_register (batch, op->left), out);
}

static void
run_monomials (const Batch *batch, const LacOp *op, ulong *out)
{
  LacReduction *self = batch->reduction;
  const LacMonomials *shape = &g_array_index (self->code->monomials, LacMonomials, op->left);
  g_autofree const ulong **bases = g_new0 (const ulong *, op->count);
  LacMonomialBatch sum = {
    self->field,
    shape,
    self->exponents + shape->first,
    self->coefficients + shape->first + shape->n_powers,
    bases,
    batch->count,
  };
  guint32 lone;

  for (guint32 b = 0; b < op->count; b++)
    bases[b] = get_register (batch, g_array_index (self->code->entries, guint32, op->right + b));
  lone = lac_monomials_find_lone_base (&sum);
  if (lone != LAC_NONE)
    {
      g_autofree ulong *coefficients = g_new0 (ulong, shape->n_products);
      g_autofree ulong *exponents = g_new0 (ulong, shape->n_products);

      lac_monomials_restrict (&sum, lone, coefficients, exponents);
      run_sparse (batch, NULL, (LacSparse) { coefficients, exponents, shape->n_products, 0 },
                  bases[lone], out);
    }
  else
    lac_monomials_evaluate (&sum, out, batch->cancellable);
}

static void
run_division (const Batch *batch, const LacOp *op, ulong *out)
{
  LacField field = batch->reduction->field;
  const ulong *top = get_register (batch, op->left);
  const ulong *bottom = get_register (batch, op->right);

  for (slong k = 0; k < batch->count; k++)
    {
      batch->singular[k] |= bottom[k] == 0;
      out[k] = bottom[k] != 0 ? bottom[k] : field.one;
    }
  lac_field_inv_each (field, out, batch->count);
  for (slong k = 0; k < batch->count; k++)
    out[k] = lac_field_mul (field, out[k], top[k]);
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
          out[k] = lac_field_from_plain (
              field, points[k * batch->reduction->circuit->n_variables + op->left]);
      else if (op->kind == LAC_OP_POLYNOMIAL)
        run_polynomial (batch, op, out);
      else if (op->kind == LAC_OP_MONOMIALS)
        run_monomials (batch, op, out);
      else if (op->kind == LAC_OP_DIVIDE)
        run_division (batch, op, out);
      else if (op->kind == LAC_OP_DET)
        run_det (batch, op, out);
      else
        run_binary (batch, op, out);
    }
  for (slong k = 0; k < batch->count; k++)
    values[k] = lac_field_to_plain (field, out[k]);
}

LacQuotient
lac_reduction_evaluate (LacReduction *reduction, ulong *values, const ulong *points, slong count,
                        GCancellable *cancellable)
{
  slong n = reduction->circuit->n_variables;
  slong stride = MAX (1, MIN (count, reduction->longest_batch));
  g_autofree ulong *registers = g_new0 (ulong, reduction->code->n_registers * stride);
  g_autofree guint8 *singular = g_new0 (guint8, count);
  LacQuotient outcome = { LAC_QUOTIENT_FOUND, LAC_NONE };

  for (slong done = 0; done < count; done += stride)
    {
      Batch batch = {
        reduction, registers,       stride,      MIN (stride, count - done),
        count,     singular + done, cancellable,
      };

      run_batch (&batch, values + done, points + done * n);
    }
  for (slong k = 0; k < count && outcome.kind == LAC_QUOTIENT_FOUND; k++)
    if (singular[k])
      {
        slong before = outcome.work;

        outcome =
            lac_quotient_find (values + k, reduction->circuit, reduction->code, reduction->field,
                               reduction->coefficients, points + k * n, cancellable);
        outcome.work += before;
      }
  return outcome;
}
