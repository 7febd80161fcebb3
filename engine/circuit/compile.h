/* A circuit, rearranged to be run on batches of points. */
#pragma once

#include "engine/circuit/circuit.h"

typedef enum
{
  LAC_OP_VARIABLE,   /* number `left` */
  LAC_OP_POLYNOMIAL, /* the `count` terms from terms[right], at the register `left` */
  LAC_OP_ADD,
  LAC_OP_MULTIPLY,
  LAC_OP_DET, /* of order `count`, over the registers from entries[right] */
} LacOpKind;

/* Reads and writes registers, each of which holds one value for every point of the batch. */
typedef struct
{
  LacOpKind kind;
  guint32 target; /* never one of its own operands */
  guint32 left;
  guint32 right;
  guint32 count;
} LacOp;

#define LAC_EXPONENT_ZERO G_MAXUINT32
#define LAC_EXPONENT_ONE (G_MAXUINT32 - 1)

typedef struct
{
  guint32 coefficient; /* a scalar */
  guint32 exponent;    /* one of the circuit's integers, or one of the two values above */
} LacOpTerm;

/* Equal subexpressions are computed once. Whatever is free of x is a scalar, computed once a
 * prime. Sums are flattened and gathered into one polynomial for each base. */
typedef struct
{
  GArray *scalars; /* LacGate over earlier scalars, with determinants' entries in `entries` */
  GArray *ops;     /* LacOp; the last one gives the value */
  GArray *terms;   /* LacOpTerm */
  GArray *entries; /* guint32 */
  guint32 n_registers;
} LacCode;

/* Scalar 0 is the number one, which has no gate of its own. */
#define LAC_SCALAR_ONE 0

/* Linear time. NULL when cancelled. */
LacCode *lac_code_compile (const LacCircuit *circuit, GCancellable *cancellable);
void lac_code_free (LacCode *code);
