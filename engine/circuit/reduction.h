/* Compiled code modulo one prime: its constants reduced once, and its evaluation. */
#pragma once

#include "engine/circuit/compile.h"

typedef struct LacReduction LacReduction;

/* The code must outlive the reduction. NULL when a divisor vanishes modulo p, or when
 * cancelled. */
LacReduction *lac_reduction_new (const LacCircuit *circuit, const LacCode *code, ulong p,
                                 GCancellable *cancellable);
LacReduction *lac_reduction_ref (LacReduction *reduction);
void lac_reduction_unref (LacReduction *reduction);

ulong lac_reduction_get_prime (const LacReduction *reduction);

/* Thread-safe. After a cancellation the values mean nothing. */
void lac_reduction_evaluate (LacReduction *reduction, ulong *values, const ulong *points,
                             slong count, GCancellable *cancellable);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacReduction, lac_reduction_unref)
