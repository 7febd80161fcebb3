/* A sum of monomials in several bases, at a batch of points. All is in Montgomery form. */
#pragma once

#include "engine/arith/evaluate.h"
#include "engine/circuit/code.h"

typedef struct
{
  LacField field;
  const LacMonomials *shape;
  const ulong *exponents;    /* of each power */
  const ulong *coefficients; /* of each product */
  const ulong **bases;       /* each at all the points */
  slong count;
} LacMonomialBatch;

/* The one base that differs from point to point, or LAC_NONE if there are more or none. */
guint32 lac_monomials_find_lone_base (const LacMonomialBatch *batch);

/* The sum as a polynomial in that base: a coefficient and an exponent for each product. */
void lac_monomials_restrict (const LacMonomialBatch *batch, guint32 base, ulong *coefficients,
                             ulong *exponents);

/* Notices when every base runs through a geometric progression. */
void lac_monomials_evaluate (const LacMonomialBatch *batch, ulong *values,
                             GCancellable *cancellable);
