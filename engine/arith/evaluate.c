#include "engine/arith/evaluate.h"

#include "engine/arith/node-tree.h"
#include "engine/arith/small-field.h"

/* A term of a dot product, in full modular products. */
#define DOT_COST 0.4
#define MAX_BLOCK 256
/* The table of a geometric progression fills half of a 32 KiB cache. */
#define TABLE_TERMS 128
#define TABLE_STEPS 16
/* From so many points, and half as many terms, a tree of the terms beats the tables. */
#define TREE_POINTS 768
#define TREE_POINTS_WITHOUT_TRANSFORMS 8192

static void
evaluate_horner (LacField field, ulong *values, const ulong *coefficients, slong length,
                 const ulong *points, slong count)
{
  for (slong k = 0; k < count; k++)
    values[k] = length > 0 ? coefficients[length - 1] : 0;
  for (slong i = length - 2; i >= 0; i--)
    for (slong k = 0; k < count; k++)
      values[k] =
          lac_field_add (field, lac_field_mul (field, values[k], points[k]), coefficients[i]);
}

/* Horner's rule in x^block, whose coefficients are dot products with the lower powers. */
void
lac_dense_evaluate (LacField field, ulong *values, const ulong *coefficients, slong length,
                    const ulong *points, slong count, GCancellable *cancellable)
{
  ulong powers[MAX_BLOCK + 1];
  slong block;

  if (length < 32)
    {
      evaluate_horner (field, values, coefficients, length, points, count);
      return;
    }
  block = MIN (4 * (slong) n_sqrt (length / 4), MAX_BLOCK);
  for (slong k = 0; k < count; k++)
    {
      ulong value = 0;

      if (k % 16 == 0 && g_cancellable_is_cancelled (cancellable))
        return;
      lac_field_progression (field, powers, points[k], block + 1);
      for (slong i = (length - 1) / block * block; i >= 0; i -= block)
        value = lac_field_add (
            field, lac_field_mul (field, value, powers[block]),
            lac_field_dot (field, coefficients + i, powers, MIN (block, length - i)));
      values[k] = value;
    }
}

gboolean
lac_find_ratio (LacField field, ulong *ratio, const ulong *points, slong count)
{
  if (count < 4 || points[0] == 0
      || lac_field_mul (field, points[0], points[2]) != lac_field_mul (field, points[1], points[1]))
    return FALSE;
  *ratio = lac_field_mul (field, points[1], lac_field_inv (field, points[0]));
  for (slong k = 3; k < count; k++)
    if (points[k] != lac_field_mul (field, points[k - 1], *ratio))
      return FALSE;
  return TRUE;
}

/* values[k] += Σ weights[i]·ratios[i]^k, for at most TABLE_TERMS terms. Destroys the weights. */
static void
add_power_sums (LacField field, ulong *values, slong count, ulong *weights, const ulong *ratios,
                slong length)
{
  ulong table[TABLE_STEPS + 1][TABLE_TERMS];

  for (slong i = 0; i < length; i++)
    table[0][i] = field.one;
  for (slong j = 1; j <= TABLE_STEPS; j++)
    for (slong i = 0; i < length; i++)
      table[j][i] = lac_field_mul (field, table[j - 1][i], ratios[i]);

  for (slong k = 0; k < count; k += TABLE_STEPS)
    {
      for (slong j = 0; j < MIN (TABLE_STEPS, count - k); j++)
        values[k + j] =
            lac_field_add (field, values[k + j], lac_field_dot (field, weights, table[j], length));
      for (slong i = 0; i < length; i++)
        weights[i] = lac_field_mul (field, weights[i], table[TABLE_STEPS][i]);
    }
}

static gboolean
suits_tree (LacField field, slong length, slong count)
{
  slong least =
      lac_prime_suits_transforms (field.p, count) ? TREE_POINTS : TREE_POINTS_WITHOUT_TRANSFORMS;

  return count >= least && length >= least / 2;
}

/* The same for any number of terms, in groups about as long as the progression. */
static void
add_many_power_sums (LacField field, ulong *values, slong count, const ulong *weights,
                     const ulong *ratios, slong length, GCancellable *cancellable)
{
  slong group = WORD (1) << g_bit_storage (count);
  g_autofree ulong *sums = g_new (ulong, count);
  g_autofree ulong *nodes = g_new (ulong, length);
  g_auto (LacMultiplier) multiplier;

  lac_multiplier_init (&multiplier, field.p, group);
  for (slong i = 0; i < length; i++)
    nodes[i] = lac_field_to_plain (field, ratios[i]);
  for (slong i = 0; i < length && !g_cancellable_is_cancelled (cancellable); i += group)
    {
      g_auto (LacNodeTree) tree;

      lac_node_tree_init (&tree, &multiplier, nodes + i, MIN (group, length - i), 1);
      lac_node_tree_sum_powers (&tree, sums, count, weights + i);
      _nmod_vec_add (values, values, sums, count, multiplier.mod);
    }
}

void
lac_power_sums_evaluate (LacField field, ulong *values, slong count, ulong *weights,
                         const ulong *ratios, slong length, GCancellable *cancellable)
{
  _nmod_vec_zero (values, count);
  if (suits_tree (field, length, count))
    add_many_power_sums (field, values, count, weights, ratios, length, cancellable);
  else
    for (slong i = 0; i < length && !g_cancellable_is_cancelled (cancellable); i += TABLE_TERMS)
      add_power_sums (field, values, count, weights + i, ratios + i, MIN (TABLE_TERMS, length - i));
}

static void
evaluate_geometric (LacField field, ulong *values, const LacSparse *f, ulong first, ulong ratio,
                    slong count, GCancellable *cancellable)
{
  g_autofree ulong *weights = g_new (ulong, f->length);
  g_autofree ulong *ratios = g_new (ulong, f->length);

  lac_field_powers (field, weights, first, f->exponents, f->length);
  lac_field_powers (field, ratios, ratio, f->exponents, f->length);
  for (slong i = 0; i < f->length; i++)
    weights[i] = lac_field_mul (field, weights[i], f->coefficients[i]);
  lac_power_sums_evaluate (field, values, count, weights, ratios, f->length, cancellable);
}

static void
evaluate_term_by_term (LacField field, ulong *values, const LacSparse *f, const ulong *points,
                       slong count)
{
  g_autofree ulong *powers = g_new (ulong, count);

  _nmod_vec_zero (values, count);
  for (slong i = 0; i < f->length; i++)
    {
      lac_field_pow_each (field, powers, points, count, f->exponents[i]);
      for (slong k = 0; k < count; k++)
        values[k] =
            lac_field_add (field, values[k], lac_field_mul (field, powers[k], f->coefficients[i]));
    }
}

static void
evaluate_by_windows (LacField field, ulong *values, const LacSparse *f, const ulong *points,
                     slong count, GCancellable *cancellable)
{
  g_autofree ulong *powers = g_new (ulong, f->length);

  for (slong k = 0; k < count; k++)
    {
      if (k % 16 == 0 && g_cancellable_is_cancelled (cancellable))
        return;
      lac_field_powers (field, powers, points[k], f->exponents, f->length);
      values[k] = lac_field_dot (field, f->coefficients, powers, f->length);
    }
}

static double
dense_cost (const LacSparse *f)
{
  return (double) f->degree * (f->degree < 32 ? 1 : DOT_COST);
}

static double
term_by_term_cost (const LacSparse *f)
{
  return 1.5 * g_bit_storage (f->degree) * (double) f->length;
}

/* The tables are chains of dependent products, which adds a delay to each point. */
static double
window_cost (const LacSparse *f)
{
  guint bits = g_bit_storage (f->degree);

  return (double) (lac_field_powers_cost (f->length, bits) + 3 * bits + 40);
}

double
lac_sparse_cost (const LacSparse *f)
{
  double dense = dense_cost (f);
  double term_by_term = term_by_term_cost (f);
  double windows;

  /* Short polynomials come by the million in a Horner form. */
  if (f->degree < 8)
    return dense;
  windows = window_cost (f);
  return MIN (dense, MIN (term_by_term, windows));
}

ulong *
lac_sparse_dup_dense (LacField field, const LacSparse *f)
{
  ulong *dense = g_new0 (ulong, f->degree + 1);

  for (slong i = 0; i < f->length; i++)
    dense[f->exponents[i]] = lac_field_add (field, dense[f->exponents[i]], f->coefficients[i]);
  return dense;
}

void
lac_sparse_evaluate (LacField field, ulong *values, const LacSparse *f, const ulong *points,
                     slong count, GCancellable *cancellable)
{
  double cost = lac_sparse_cost (f);
  ulong ratio;

  if ((cost > (double) f->length + 8 || suits_tree (field, f->length, count))
      && lac_find_ratio (field, &ratio, points, count))
    evaluate_geometric (field, values, f, points[0], ratio, count, cancellable);
  else if (lac_small_field_cost (field, f->length, count) < cost)
    lac_small_field_evaluate (field, values, f->coefficients, f->exponents, f->length, points,
                              count);
  else if (dense_cost (f) <= cost)
    {
      g_autofree ulong *dense = lac_sparse_dup_dense (field, f);

      lac_dense_evaluate (field, values, dense, (slong) f->degree + 1, points, count, cancellable);
    }
  else if (term_by_term_cost (f) <= cost)
    evaluate_term_by_term (field, values, f, points, count);
  else
    evaluate_by_windows (field, values, f, points, count, cancellable);
}
