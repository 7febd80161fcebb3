/* Finds the common subexpressions of a circuit. */
#pragma once

#include "engine/circuit/circuit.h"

#define LAC_UNREACHED G_MAXUINT32

/* For each gate, the first gate that computes the same thing in the same way, or LAC_UNREACHED if
 * the output does not depend on it. NULL when cancelled. */
guint32 *lac_circuit_dup_originals (const LacCircuit *circuit, GCancellable *cancellable);

/* The gates that `gate` reads: `count` indices, kept in `pair` unless it is a determinant. */
const guint32 *lac_gate_get_operands (const LacCircuit *circuit, const LacGate *gate,
                                      guint32 pair[2], guint32 *count);
