/* One polynomial over Z_p at many points. The points are in Montgomery form, and the values come
 * in whichever form the coefficients have. After a cancellation the values mean nothing. */
#pragma once

#include "engine/arith/field.h"

/* Σ coefficients[i]·x^exponents[i], in any order and with repeats. */
typedef struct
{
  const ulong *coefficients;
  const ulong *exponents;
  slong length;
  ulong degree; /* the largest exponent */
} LacSparse;

void lac_dense_evaluate (LacField field, ulong *values, const ulong *coefficients, slong length,
                         const ulong *points, slong count, GCancellable *cancellable);

/* Picks the cheapest of Horner's rule, a shared window table, and, when the points form a
 * geometric progression, one product a term and point or, for many of both, quasi-linear time. */
void lac_sparse_evaluate (LacField field, ulong *values, const LacSparse *f, const ulong *points,
                          slong count, GCancellable *cancellable);

/* Whether there are at least four points, in a geometric progression that does not start at 0. */
gboolean lac_find_ratio (LacField field, ulong *ratio, const ulong *points, slong count);

/* values[k] = Σ weights[i]·ratios[i]^k, for k < count. May destroy the weights. */
void lac_power_sums_evaluate (LacField field, ulong *values, slong count, ulong *weights,
                              const ulong *ratios, slong length, GCancellable *cancellable);

/* The products that lac_sparse_evaluate () spends on a point in general position. */
double lac_sparse_cost (const LacSparse *f);

/* The degree + 1 coefficients of f. */
ulong *lac_sparse_dup_dense (LacField field, const LacSparse *f);
