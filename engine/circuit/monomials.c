#include "engine/circuit/monomials.h"

/* Points in general position are taken so many at a time, for the processor to overlap. */
#define BLOCK 16
/* From so many powers of a base on, they share a table. */
#define MANY_POWERS 6

static gboolean
is_fixed (const ulong *values, slong count)
{
  for (slong k = 1; k < count; k++)
    if (values[k] != values[0])
      return FALSE;
  return TRUE;
}

guint32
lac_monomials_find_lone_base (const LacMonomialBatch *batch)
{
  guint32 lone = LAC_NONE;

  for (guint32 b = 0; b < batch->shape->n_bases; b++)
    if (!is_fixed (batch->bases[b], batch->count))
      {
        if (lone != LAC_NONE)
          return LAC_NONE;
        lone = b;
      }
  return lone;
}

/* Each product where the bases have the values `at`, times its entry in `scales` if given. */
static void
multiply_out (const LacMonomialBatch *batch, ulong *products, const ulong *at, const ulong *scales)
{
  const LacMonomials *shape = batch->shape;
  g_autofree ulong *powers = g_new0 (ulong, shape->n_powers);

  for (guint32 b = 0; b < shape->n_bases; b++)
    lac_field_powers (batch->field, powers + shape->powers_from[b], at[b],
                      batch->exponents + shape->powers_from[b],
                      shape->powers_from[b + 1] - shape->powers_from[b]);
  for (guint32 i = 0; i < shape->n_products; i++)
    {
      ulong product = scales != NULL ? scales[i] : batch->field.one;

      for (guint32 j = shape->factors_from[i]; j < shape->factors_from[i + 1]; j++)
        product = lac_field_mul (batch->field, product, powers[shape->factors[j]]);
      products[i] = product;
    }
}

static ulong *
dup_first_values (const LacMonomialBatch *batch)
{
  ulong *at = g_new (ulong, batch->shape->n_bases);

  for (guint32 b = 0; b < batch->shape->n_bases; b++)
    at[b] = batch->bases[b][0];
  return at;
}

void
lac_monomials_restrict (const LacMonomialBatch *batch, guint32 base, ulong *coefficients,
                        ulong *exponents)
{
  const LacMonomials *shape = batch->shape;
  g_autofree ulong *at = dup_first_values (batch);

  at[base] = batch->field.one;
  multiply_out (batch, coefficients, at, batch->coefficients);
  for (guint32 i = 0; i < shape->n_products; i++)
    {
      ulong exponent = 0;

      for (guint32 j = shape->factors_from[i]; j < shape->factors_from[i + 1]; j++)
        if (shape->factors[j] >= shape->powers_from[base]
            && shape->factors[j] < shape->powers_from[base + 1])
          {
            exponent += batch->exponents[shape->factors[j]];
            exponent -= exponent >= batch->field.p ? batch->field.p - 1 : 0;
          }
      exponents[i] = exponent;
    }
}

static gboolean
evaluate_geometric (const LacMonomialBatch *batch, ulong *values, GCancellable *cancellable)
{
  const LacMonomials *shape = batch->shape;
  g_autofree ulong *steps = g_new0 (ulong, shape->n_bases);
  g_autofree ulong *first = NULL, *weights = NULL, *ratios = NULL;

  for (guint32 b = 0; b < shape->n_bases; b++)
    if (is_fixed (batch->bases[b], batch->count))
      steps[b] = batch->field.one;
    else if (!lac_find_ratio (batch->field, steps + b, batch->bases[b], batch->count))
      return FALSE;
  first = dup_first_values (batch);
  weights = g_new (ulong, shape->n_products);
  ratios = g_new (ulong, shape->n_products);
  multiply_out (batch, weights, first, batch->coefficients);
  multiply_out (batch, ratios, steps, NULL);
  lac_power_sums_evaluate (batch->field, values, batch->count, weights, ratios, shape->n_products,
                           cancellable);
  return TRUE;
}

/* table[j] holds power j at the `width` points from `start` on. */
static void
fill_table (const LacMonomialBatch *batch, ulong (*table)[BLOCK], ulong *scratch, slong start,
            slong width)
{
  for (guint32 b = 0; b < batch->shape->n_bases; b++)
    {
      guint32 from = batch->shape->powers_from[b], to = batch->shape->powers_from[b + 1];
      const ulong *bases = batch->bases[b] + start;

      if (to - from < MANY_POWERS)
        for (guint32 j = from; j < to; j++)
          lac_field_pow_each (batch->field, table[j], bases, width, batch->exponents[j]);
      else
        for (slong k = 0; k < width; k++)
          {
            lac_field_powers (batch->field, scratch, bases[k], batch->exponents + from, to - from);
            for (guint32 j = from; j < to; j++)
              table[j][k] = scratch[j - from];
          }
    }
}

static void
add_products (const LacMonomialBatch *batch, ulong *values, ulong (*table)[BLOCK], slong width)
{
  const LacMonomials *shape = batch->shape;
  LacField field = batch->field;
  ulong product[BLOCK], sums[BLOCK] = { 0 };

  for (guint32 i = 0; i < shape->n_products; i++)
    {
      const guint32 *factor = shape->factors + shape->factors_from[i];
      const guint32 *last = shape->factors + shape->factors_from[i + 1] - 1;
      const ulong *so_far = table[*last];
      ulong coefficient = batch->coefficients[i];

      for (; factor < last; factor++, so_far = product)
        for (slong k = 0; k < width; k++)
          product[k] = lac_field_mul (field, so_far[k], table[*factor][k]);
      for (slong k = 0; k < width; k++)
        sums[k] = lac_field_add (field, sums[k], lac_field_mul (field, so_far[k], coefficient));
    }
  _nmod_vec_set (values, sums, width);
}

void
lac_monomials_evaluate (const LacMonomialBatch *batch, ulong *values, GCancellable *cancellable)
{
  g_autofree ulong *memory = NULL;
  gsize n_powers = batch->shape->n_powers;

  if (batch->count > 2 && evaluate_geometric (batch, values, cancellable))
    return;
  memory = g_new0 (ulong, n_powers * (BLOCK + 1));
  for (slong k = 0; k < batch->count && !g_cancellable_is_cancelled (cancellable); k += BLOCK)
    {
      ulong (*table)[BLOCK] = (ulong (*)[BLOCK]) (memory + n_powers);
      slong width = MIN (BLOCK, batch->count - k);

      fill_table (batch, table, memory, k, width);
      add_products (batch, values + k, table, width);
    }
}
