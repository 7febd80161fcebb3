/* A polynomial as a straight-line program: what the parser makes and the expression box runs. */
#pragma once

#include "engine/circuit/push.h"

typedef enum
{
  LAC_GATE_INTEGER,  /* integers[left] */
  LAC_GATE_VARIABLE, /* the variable number `left` */
  LAC_GATE_NEGATE,   /* −left */
  LAC_GATE_ADD,      /* left + right */
  LAC_GATE_SUBTRACT, /* left − right */
  LAC_GATE_MULTIPLY, /* left · right */
  LAC_GATE_DIVIDE,   /* left / right, where right is not the zero polynomial */
  LAC_GATE_POWER,    /* left ^ integers[right], an exponent ≥ 0, with 0^0 = 1 */
  LAC_GATE_DET,      /* of the right × right matrix whose rows start at entries[left] */
} LacGateKind;

/* Operands are indices of earlier gates, except where the kind says otherwise. */
typedef struct
{
  guint8 kind;
  guint8 constant; /* whether no variable occurs below this gate */
  guint32 left;
  guint32 right;
} LacGate;

/* Gates may be shared, and gates that the output does not reach are ignored. With divisors that are
 * not constant, it is for the evaluation to find out whether the output is a polynomial. */
typedef struct
{
  GArray *gates;    /* LacGate */
  GArray *integers; /* fmpz */
  GArray *entries;  /* guint32 */
  guint32 output;
  guint32 n_variables; /* at least one */
} LacCircuit;

/* A circuit is shared between threads by reference, and not changed once it is shared. */
LacCircuit *lac_circuit_new (void);
LacCircuit *lac_circuit_ref (LacCircuit *circuit);
void lac_circuit_unref (LacCircuit *circuit);

/* Each appends one gate and returns its index. */
guint32 lac_circuit_integer (LacCircuit *circuit, const fmpz_t value);
guint32 lac_circuit_variable (LacCircuit *circuit, guint32 number);
guint32 lac_circuit_negate (LacCircuit *circuit, guint32 operand);
guint32 lac_circuit_binary (LacCircuit *circuit, LacGateKind kind, guint32 left, guint32 right);
guint32 lac_circuit_power (LacCircuit *circuit, guint32 base, const fmpz_t exponent);
guint32 lac_circuit_det (LacCircuit *circuit, const guint32 *entries, guint32 order);

static inline const LacGate *
lac_circuit_get_gate (const LacCircuit *circuit, guint32 index)
{
  return &g_array_index (circuit->gates, LacGate, index);
}

static inline const fmpz *
lac_circuit_get_integer (const LacCircuit *circuit, guint32 index)
{
  return &g_array_index (circuit->integers, fmpz, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacCircuit, lac_circuit_unref)
