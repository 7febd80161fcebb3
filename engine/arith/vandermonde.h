/* Transposed Vandermonde systems: the weights w_i behind the power sums s_k = Σ w_i·v_i^k. */
#pragma once

#include "engine/arith/node-tree.h"

/* It points into itself, so it cannot be copied. */
typedef struct
{
  LacMultiplier multiplier;
  LacNodeTree tree;
  ulong *scales; /* 1 / ∏ (v_i − v_j) over j ≠ i */
} LacVandermonde;

/* The nodes v_i are distinct and in Montgomery form. */
void lac_vandermonde_init (LacVandermonde *system, LacField field, const ulong *nodes, slong length,
                           guint threads);
void lac_vandermonde_clear (LacVandermonde *system);

/* Takes s_0 … s_(length − 1). The sums and the weights are plain. */
void lac_vandermonde_solve (const LacVandermonde *system, ulong *weights, const ulong *sums);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacVandermonde, lac_vandermonde_clear)
