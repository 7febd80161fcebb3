#include "engine/circuit/circuit.h"

static void
clear_integer (gpointer integer)
{
  fmpz_clear (integer);
}

LacCircuit *
lac_circuit_new (void)
{
  LacCircuit *circuit = g_atomic_rc_box_new0 (LacCircuit);

  circuit->gates = g_array_new (FALSE, FALSE, sizeof (LacGate));
  circuit->integers = g_array_new (FALSE, FALSE, sizeof (fmpz));
  circuit->entries = g_array_new (FALSE, FALSE, sizeof (guint32));
  circuit->n_variables = 1;
  g_array_set_clear_func (circuit->integers, clear_integer);
  return circuit;
}

LacCircuit *
lac_circuit_ref (LacCircuit *circuit)
{
  return g_atomic_rc_box_acquire (circuit);
}

static void
clear_circuit (gpointer data)
{
  LacCircuit *circuit = data;

  g_array_unref (circuit->gates);
  g_array_unref (circuit->integers);
  g_array_unref (circuit->entries);
}

void
lac_circuit_unref (LacCircuit *circuit)
{
  g_atomic_rc_box_release_full (circuit, clear_circuit);
}

static guint32
append_gate (LacCircuit *circuit, LacGateKind kind, gboolean constant, guint32 left, guint32 right)
{
  LAC_PUSH (circuit->gates, LacGate) = (LacGate) { kind, constant, left, right };
  return circuit->gates->len - 1;
}

static guint32
append_integer (LacCircuit *circuit, const fmpz_t value)
{
  fmpz copy;

  fmpz_init_set (&copy, value);
  g_array_append_val (circuit->integers, copy);
  return circuit->integers->len - 1;
}

static gboolean
is_constant (const LacCircuit *circuit, guint32 index)
{
  return lac_circuit_get_gate (circuit, index)->constant;
}

guint32
lac_circuit_integer (LacCircuit *circuit, const fmpz_t value)
{
  return append_gate (circuit, LAC_GATE_INTEGER, TRUE, append_integer (circuit, value), 0);
}

guint32
lac_circuit_variable (LacCircuit *circuit, guint32 number)
{
  circuit->n_variables = MAX (circuit->n_variables, number + 1);
  return append_gate (circuit, LAC_GATE_VARIABLE, FALSE, number, 0);
}

guint32
lac_circuit_negate (LacCircuit *circuit, guint32 operand)
{
  return append_gate (circuit, LAC_GATE_NEGATE, is_constant (circuit, operand), operand, 0);
}

guint32
lac_circuit_binary (LacCircuit *circuit, LacGateKind kind, guint32 left, guint32 right)
{
  return append_gate (circuit, kind, is_constant (circuit, left) && is_constant (circuit, right),
                      left, right);
}

guint32
lac_circuit_power (LacCircuit *circuit, guint32 base, const fmpz_t exponent)
{
  return append_gate (circuit, LAC_GATE_POWER, is_constant (circuit, base), base,
                      append_integer (circuit, exponent));
}

guint32
lac_circuit_det (LacCircuit *circuit, const guint32 *entries, guint32 order)
{
  guint32 first = circuit->entries->len;
  gboolean constant = TRUE;

  for (guint32 i = 0; i < order * order; i++)
    constant = constant && is_constant (circuit, entries[i]);
  g_array_append_vals (circuit->entries, entries, order * order);
  return append_gate (circuit, LAC_GATE_DET, constant, first, order);
}
