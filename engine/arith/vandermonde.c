#include "engine/arith/vandermonde.h"

/* The scales are what the tree makes of the weights 1, whose power sums are the series
 * Σ 1 / (1 − v_i·z) = (n·Q − z·Q′) / Q for the product Q of all n nodes. */
void
lac_vandermonde_init (LacVandermonde *system, LacField field, const ulong *nodes, slong length,
                      guint threads)
{
  g_autofree ulong *scratch = g_new (ulong, 2 * length + 1);
  const ulong *product;

  system->scales = g_new (ulong, length);
  lac_multiplier_init (&system->multiplier, field.p, length);
  for (slong i = 0; i < length; i++)
    scratch[i] = lac_field_to_plain (field, nodes[i]);
  lac_node_tree_init (&system->tree, &system->multiplier, scratch, length, threads);
  product = lac_node_tree_get_product (&system->tree);

  for (slong k = 0; k < length; k++)
    scratch[k] =
        lac_field_mul (field, lac_field_from_plain (field, length - k), k > 0 ? product[k - 1] : 1);
  lac_divide_series (&system->multiplier, scratch + length, length, scratch, length, product,
                     length);
  lac_node_tree_separate (&system->tree, system->scales, scratch + length);
  for (slong i = 0; i < length; i++)
    system->scales[i] = lac_field_from_plain (field, system->scales[i]);
  lac_field_inv_each (field, system->scales, length);
}

void
lac_vandermonde_clear (LacVandermonde *system)
{
  lac_node_tree_clear (&system->tree);
  lac_multiplier_clear (&system->multiplier);
  g_free (system->scales);
}

void
lac_vandermonde_solve (const LacVandermonde *system, ulong *weights, const ulong *sums)
{
  lac_node_tree_separate (&system->tree, weights, sums);
  for (slong i = 0; i < system->tree.length; i++)
    weights[i] = lac_field_mul (system->multiplier.field, weights[i], system->scales[i]);
}
