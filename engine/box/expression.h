/* The box of a typed expression. */
#pragma once

#include "engine/box/box.h"
#include "engine/circuit/circuit.h"

/* Returns at once: the circuit is compiled by the first evaluation, on that caller's thread. The
 * box fails at the primes where a divisor is zero, and for good once it finds a division inexact.
 */
LacBox *lac_expression_box_new (LacCircuit *circuit);
