/* Which gates get an op of their own, and which dissolve into the sum or product that uses them. */
#pragma once

#include "engine/circuit/circuit.h"

/* Where a gate that is not constant stands. A short one may stand in several places. */
typedef enum
{
  LAC_ROLE_OP = 1 << 0,
  LAC_ROLE_IN_SUM = 1 << 1,
  LAC_ROLE_IN_MONOMIALS = 1 << 2, /* in a sum with enough products to gather them */
  LAC_ROLE_IN_PRODUCT = 1 << 3,   /* in one of those products */
} LacRole;

typedef struct
{
  guint8 roles;
  guint8 uses;     /* these three saturate */
  guint8 size;     /* the gates that dissolve with it */
  guint8 products; /* in the sum that it heads */
} LacGateUse;

/* One for each gate; only those of originals (share.h) mean anything. */
LacGateUse *lac_circuit_dup_uses (const LacCircuit *circuit, const guint32 *originals);

/* Whether a gate adds, negates, or multiplies or divides by a constant. */
gboolean lac_gate_is_linear (const LacCircuit *circuit, const LacGate *gate);

/* The role of the operands of a linear gate that has an op. */
LacRole lac_role_within (const LacGateUse *sum);

/* The role of an original gate whose user offers it `offer`: that, a product's, or LAC_ROLE_OP. */
LacRole lac_role_take (const LacCircuit *circuit, const LacGateUse *uses, guint32 index,
                       LacRole offer);
