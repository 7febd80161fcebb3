/* A quick search for proof that a circuit with divisions is no polynomial. */
#pragma once

#include "engine/circuit/quotient.h"

/* LAC_QUOTIENT_UNDECIDED means that a divisor is zero modulo the large prime. LAC_QUOTIENT_FOUND
 * proves nothing: a pole may show only at other primes. After a cancellation it means nothing. */
LacQuotient lac_circuit_seek_pole (const LacCircuit *circuit, ulong large_prime,
                                   GCancellable *cancellable);
