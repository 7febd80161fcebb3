/* The products of 1 − v_i·z over ever longer runs of nodes v_i. Going up the tree turns weights w_i
 * into the power sums s_k = Σ w_i·v_i^k, and going down turns them back, in quasi-linear time.
 * Every number here is plain. */
#pragma once

#include "engine/arith/multiply.h"

typedef struct
{
  const LacMultiplier *multiplier;
  slong length;
  guint threads;
  int height;
  /* Level k, from 0 to `height`, has `length` numbers: for each run of 2^k nodes, the coefficients
   * of its product after the constant 1. */
  ulong *levels;
} LacNodeTree;

/* The multiplier must outlive the tree. */
void lac_node_tree_init (LacNodeTree *tree, const LacMultiplier *multiplier, const ulong *nodes,
                         slong length, guint threads);
void lac_node_tree_clear (LacNodeTree *tree);

/* The q with ∏ (1 − v_i·z) = 1 + z·q. */
static inline const ulong *
lac_node_tree_get_product (const LacNodeTree *tree)
{
  return tree->levels + tree->height * tree->length;
}

/* s_0 … s_(count − 1). */
void lac_node_tree_sum_powers (const LacNodeTree *tree, ulong *sums, slong count,
                               const ulong *weights);

/* From s_0 … s_(length − 1), each w_i times the product of the v_i − v_j with j ≠ i. */
void lac_node_tree_separate (const LacNodeTree *tree, ulong *values, const ulong *sums);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacNodeTree, lac_node_tree_clear)
