#include "engine/circuit/roles.h"

#include "engine/circuit/share.h"

/* A shared gate is copied into its users only up to this size, or the copies would multiply. */
#define MAX_COPIED 12
#define MIN_PRODUCTS 8

static gboolean
is_sum (const LacGate *gate)
{
  return gate->kind == LAC_GATE_ADD || gate->kind == LAC_GATE_SUBTRACT;
}

gboolean
lac_gate_is_linear (const LacCircuit *circuit, const LacGate *gate)
{
  if (gate->kind == LAC_GATE_MULTIPLY && lac_circuit_get_gate (circuit, gate->left)->constant)
    return TRUE;
  if (gate->kind == LAC_GATE_MULTIPLY || gate->kind == LAC_GATE_DIVIDE)
    return lac_circuit_get_gate (circuit, gate->right)->constant;
  return gate->kind == LAC_GATE_NEGATE || is_sum (gate);
}

LacRole
lac_role_within (const LacGateUse *sum)
{
  return sum->products >= MIN_PRODUCTS ? LAC_ROLE_IN_MONOMIALS : LAC_ROLE_IN_SUM;
}

LacRole
lac_role_take (const LacCircuit *circuit, const LacGateUse *uses, guint32 index, LacRole offer)
{
  const LacGate *gate = lac_circuit_get_gate (circuit, index);

  if (gate->kind == LAC_GATE_POWER)
    return offer;
  if (offer == LAC_ROLE_OP || (uses[index].uses > 1 && uses[index].size > MAX_COPIED))
    return LAC_ROLE_OP;
  if (lac_gate_is_linear (circuit, gate))
    return offer == LAC_ROLE_IN_PRODUCT && is_sum (gate) ? LAC_ROLE_OP : offer;
  return gate->kind == LAC_GATE_MULTIPLY && offer != LAC_ROLE_IN_SUM ? LAC_ROLE_IN_PRODUCT
                                                                     : LAC_ROLE_OP;
}

static guint8
add_saturating (guint a, guint b)
{
  return MIN (a + b, G_MAXUINT8);
}

static void
measure (const LacCircuit *circuit, const guint32 *originals, LacGateUse *uses, guint32 index)
{
  const LacGate *gate = lac_circuit_get_gate (circuit, index);
  gboolean linear = lac_gate_is_linear (circuit, gate);
  LacGateUse *use = uses + index;

  use->size = is_sum (gate) ? G_MAXUINT8 : 1;
  if (!linear && gate->kind != LAC_GATE_MULTIPLY)
    return;
  for (int i = 0; i < (gate->kind == LAC_GATE_NEGATE ? 1 : 2); i++)
    {
      guint32 operand = originals[i == 0 ? gate->left : gate->right];
      LacRole role;

      if (lac_circuit_get_gate (circuit, operand)->constant)
        continue;
      role = lac_role_take (circuit, uses, operand,
                            linear ? LAC_ROLE_IN_MONOMIALS : LAC_ROLE_IN_PRODUCT);
      use->size = add_saturating (use->size, role == LAC_ROLE_OP ? 1 : uses[operand].size);
      if (linear && role != LAC_ROLE_OP)
        use->products = add_saturating (use->products,
                                        role == LAC_ROLE_IN_PRODUCT ? 1 : uses[operand].products);
    }
}

static void
hand_down (const LacCircuit *circuit, const guint32 *originals, LacGateUse *uses, guint32 index,
           LacRole role)
{
  const LacGate *gate = lac_circuit_get_gate (circuit, index);
  guint32 pair[2], count;
  const guint32 *operands = lac_gate_get_operands (circuit, gate, pair, &count);

  if (gate->kind == LAC_GATE_POWER)
    role = LAC_ROLE_OP;
  else if (role == LAC_ROLE_OP && lac_gate_is_linear (circuit, gate))
    role = lac_role_within (uses + index);
  for (guint32 i = 0; i < count; i++)
    uses[originals[operands[i]]].roles |=
        lac_role_take (circuit, uses, originals[operands[i]], role);
}

LacGateUse *
lac_circuit_dup_uses (const LacCircuit *circuit, const guint32 *originals)
{
  LacGateUse *uses = g_new0 (LacGateUse, circuit->output + 1);

  for (guint32 g = 0; g <= circuit->output; g++)
    {
      guint32 pair[2], count;
      const guint32 *operands =
          lac_gate_get_operands (circuit, lac_circuit_get_gate (circuit, g), pair, &count);

      for (guint32 i = 0; originals[g] == g && i < count; i++)
        uses[originals[operands[i]]].uses = add_saturating (uses[originals[operands[i]]].uses, 1);
    }
  for (guint32 g = 0; g <= circuit->output; g++)
    if (originals[g] == g && !lac_circuit_get_gate (circuit, g)->constant)
      measure (circuit, originals, uses, g);

  uses[originals[circuit->output]].roles = LAC_ROLE_OP;
  for (guint32 g = circuit->output + 1; g-- > 0;)
    for (guint role = LAC_ROLE_OP; role <= uses[g].roles; role <<= 1)
      if ((uses[g].roles & role) != 0 && !lac_circuit_get_gate (circuit, g)->constant)
        hand_down (circuit, originals, uses, g, role);
  return uses;
}
