/* A circuit, rearranged to be run on batches of points. */
#pragma once

#include "engine/circuit/circuit.h"

typedef enum
{
  LAC_OP_VARIABLE,   /* number `left` */
  LAC_OP_POLYNOMIAL, /* the `count` terms from terms[right], at the register `left` */
  LAC_OP_MONOMIALS,  /* monomials[left], in the `count` registers from entries[right] */
  LAC_OP_ADD,
  LAC_OP_MULTIPLY,
  LAC_OP_DIVIDE, /* by what the circuit's gate `count` divides by */
  LAC_OP_DET,    /* of order `count`, over the registers from entries[right] */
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

/* A sum of products of powers of some bases. From terms[first] on, the code holds the exponent of
 * each power and then the coefficient of each product. */
typedef struct
{
  guint32 first;
  guint32 n_bases;
  guint32 n_powers;
  guint32 n_products;
  guint32 *powers_from;  /* base b has the powers from powers_from[b] to powers_from[b + 1] */
  guint32 *factors_from; /* the same for the factors of a product */
  guint32 *factors;      /* powers */
} LacMonomials;

/* Equal subexpressions are computed once. Whatever is free of variables is a scalar, computed once
 * a prime. Sums are flattened and gathered into one polynomial for each base. */
typedef struct
{
  GArray *scalars;   /* LacGate over earlier scalars, with determinants' entries in `entries` */
  GArray *ops;       /* LacOp; the first is variable 0, and the last gives the value */
  GArray *terms;     /* LacOpTerm */
  GArray *monomials; /* LacMonomials */
  GArray *entries;   /* guint32 */
  guint32 n_registers;
} LacCode;

/* A scalar of this kind is the number `left`. */
#define LAC_SCALAR_NUMBER LAC_GATE_VARIABLE
#define LAC_SCALAR_ONE 0

LacCode *lac_code_new (void);
void lac_code_free (LacCode *code);

/* Each returns the index of its result. Until registers are allocated, the operands of an op are
 * the indices of earlier ops. */
guint32 lac_code_add_scalar (LacCode *code, LacGateKind kind, guint32 left, guint32 right);
guint32 lac_code_add_op (LacCode *code, LacOpKind kind, guint32 left, guint32 right, guint32 count);
guint32 lac_code_add_term (LacCode *code, guint32 coefficient, guint32 exponent);
guint32 lac_code_add_constant (LacCode *code, guint32 scalar); /* an op */

/* Gives each op a register, and takes it back after the op's last use. */
void lac_code_allocate_registers (LacCode *code);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacCode, lac_code_free)
