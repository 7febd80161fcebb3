#include "engine/circuit/compile.h"

#include "engine/circuit/share.h"
#include "engine/circuit/sums.h"

/* Of an operand of a gate that is not constant, and so needs an op even for a constant. */
static guint32
get_op (const LacCompiler *self, guint32 index)
{
  guint32 place = lac_compiler_get_place (self, index);

  return lac_circuit_get_gate (self->circuit, index)->constant
             ? lac_code_add_constant (self->code, place)
             : place;
}

static guint32
emit_entries (const LacCompiler *self, const LacGate *det)
{
  guint32 first = self->code->entries->len;
  guint32 pair[2], count;
  const guint32 *operands = lac_gate_get_operands (self->circuit, det, pair, &count);

  for (guint32 i = 0; i < count; i++)
    LAC_PUSH (self->code->entries, guint32) =
        det->constant ? lac_compiler_get_place (self, operands[i]) : get_op (self, operands[i]);
  return first;
}

static guint32
compile_constant (const LacCompiler *self, const LacGate *gate)
{
  switch (gate->kind)
    {
    case LAC_GATE_INTEGER:
      return lac_code_add_scalar (self->code, gate->kind, gate->left, 0);
    case LAC_GATE_NEGATE:
    case LAC_GATE_POWER:
      return lac_code_add_scalar (self->code, gate->kind, lac_compiler_get_place (self, gate->left),
                                  gate->right);
    case LAC_GATE_DET:
      return lac_code_add_scalar (self->code, gate->kind, emit_entries (self, gate), gate->right);
    default:
      return lac_code_add_scalar (self->code, gate->kind, lac_compiler_get_place (self, gate->left),
                                  lac_compiler_get_place (self, gate->right));
    }
}

static guint32
compile_gate (const LacCompiler *self, LacSums *sums, guint32 index)
{
  const LacGate *gate = lac_circuit_get_gate (self->circuit, index);

  if (gate->kind == LAC_GATE_VARIABLE)
    return gate->left == 0 ? 0 : lac_code_add_op (self->code, LAC_OP_VARIABLE, gate->left, 0, 0);
  if (gate->kind == LAC_GATE_DET)
    return lac_code_add_op (self->code, LAC_OP_DET, 0, emit_entries (self, gate), gate->right);
  if (gate->kind == LAC_GATE_POWER || lac_gate_is_linear (self->circuit, gate))
    return lac_sums_compile (sums, index);
  return lac_code_add_op (
      self->code, gate->kind == LAC_GATE_DIVIDE ? LAC_OP_DIVIDE : LAC_OP_MULTIPLY,
      get_op (self, gate->left), lac_compiler_get_place (self, gate->right), index);
}

static gboolean
compile_gates (const LacCompiler *self, GCancellable *cancellable)
{
  g_autoptr (LacSums) sums = lac_sums_new (self);
  guint32 output = self->circuit->output;

  for (guint32 g = 0; g <= output; g++)
    {
      const LacGate *gate = lac_circuit_get_gate (self->circuit, g);

      if (g % 65536 == 0 && g_cancellable_is_cancelled (cancellable))
        return FALSE;
      if (self->originals[g] != g)
        continue;
      if (gate->constant)
        self->places[g] = compile_constant (self, gate);
      else if ((self->uses[g].roles & LAC_ROLE_OP) != 0)
        self->places[g] = compile_gate (self, sums, g);
    }
  get_op (self, output);
  return TRUE;
}

LacCode *
lac_code_compile (const LacCircuit *circuit, GCancellable *cancellable)
{
  g_autofree guint32 *originals = lac_circuit_dup_originals (circuit, cancellable);
  g_autofree LacGateUse *uses =
      originals != NULL ? lac_circuit_dup_uses (circuit, originals) : NULL;
  g_autofree guint32 *places = g_new0 (guint32, circuit->gates->len);
  g_autoptr (LacCode) code = lac_code_new ();

  if (originals == NULL
      || !compile_gates (&(LacCompiler) { circuit, originals, uses, places, code }, cancellable))
    return NULL;
  lac_code_allocate_registers (code);
  return g_steal_pointer (&code);
}
