/* What the parser must know of a circuit's constants: an exact value for an exponent or a bound,
 * and whether a divisor is zero. Nothing else is ever computed. */
#pragma once

#include "engine/circuit/circuit.h"
#include "engine/parse/language/fault.h"

typedef struct LacConstants LacConstants;

/* The circuit may go on growing. */
LacConstants *lac_constants_new (const LacCircuit *circuit, LacFault *fault);
void lac_constants_free (LacConstants *constants);

/* These fail, at `span`, before they compute a number past LAC_MAX_COEFFICIENT_BITS, and once all
 * that they have computed passes LAC_MAX_CONSTANT_BYTES. */
gboolean lac_constants_evaluate (LacConstants *constants, fmpq_t value, guint32 gate, LacSpan span);
/* For n ≥ 0. */
gboolean lac_constants_factorial (LacConstants *constants, fmpz_t value, const fmpz_t n,
                                  LacSpan span);
/* For 0 ≤ k ≤ n. */
gboolean lac_constants_binomial (LacConstants *constants, fmpz_t value, const fmpz_t n,
                                 const fmpz_t k, LacSpan span);

/* Counts a number that is kept toward LAC_MAX_CONSTANT_BYTES. */
gboolean lac_constants_charge (LacConstants *constants, const fmpz_t value, LacSpan span);

/* Works at any size. A zero is never missed. Another number is taken for zero only if a random
 * prime of 62 bits divides it. */
gboolean lac_constants_is_zero (LacConstants *constants, guint32 gate);
