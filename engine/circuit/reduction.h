/* Compiled code modulo one prime: its constants reduced once, and its evaluation. */
#pragma once

#include "engine/circuit/quotient.h"

typedef struct LacReduction LacReduction;

/* The circuit and the code must outlive the reduction. NULL when a constant divisor vanishes modulo
 * p, or when cancelled. */
LacReduction *lac_reduction_new (const LacCircuit *circuit, const LacCode *code, ulong p,
                                 GCancellable *cancellable);
LacReduction *lac_reduction_ref (LacReduction *reduction);
void lac_reduction_unref (LacReduction *reduction);

ulong lac_reduction_get_prime (const LacReduction *reduction);

/* Thread-safe. The values mean nothing after a cancellation, or unless the outcome is
 * LAC_QUOTIENT_FOUND. */
LacQuotient lac_reduction_evaluate (LacReduction *reduction, ulong *values, const ulong *points,
                                    slong count, GCancellable *cancellable);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacReduction, lac_reduction_unref)
