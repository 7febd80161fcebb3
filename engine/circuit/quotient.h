/* The value of compiled code at a point where a divisor vanishes: its limit along a curve through
 * the point, worked out in Laurent series. */
#pragma once

#include "engine/arith/field.h"
#include "engine/circuit/code.h"

typedef enum
{
  LAC_QUOTIENT_FOUND,
  /* No divisor is zero modulo p, yet there is a pole. By Gauss's lemma, the circuit is then no
   * polynomial over Q. */
  LAC_QUOTIENT_POLE,
  LAC_QUOTIENT_UNDECIDED, /* a divisor vanishes to a very high order, or altogether, modulo p */
} LacQuotientKind;

typedef struct
{
  LacQuotientKind kind;
  guint32 gate; /* the division that is the likely cause of any trouble */
  slong work;   /* about the number of coefficients that were computed */
} LacQuotient;

/* `coefficients` are those of lac_reduce_coefficients (); the point and the value are plain. */
LacQuotient lac_quotient_find (ulong *value, const LacCircuit *circuit, const LacCode *code,
                               LacField field, const ulong *coefficients, const ulong *point,
                               GCancellable *cancellable);
