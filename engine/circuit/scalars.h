/* The constants of compiled code modulo one prime. */
#pragma once

#include "engine/arith/field.h"
#include "engine/circuit/code.h"

/* Sets the coefficient of each of the code's terms, in Montgomery form. FALSE when a divisor
 * vanishes. After a cancellation the outcome means nothing. */
gboolean lac_reduce_coefficients (ulong *coefficients, const LacCircuit *circuit,
                                  const LacCode *code, LacField field, GCancellable *cancellable);
