/* The sign and the size of a form at a rational point, both certain, at any degree. */
#pragma once

#include "engine/analyse/ball.h"
#include "engine/form/form.h"

#define LAC_WHOLE_FORM (-1)

typedef struct
{
  gboolean decided; /* FALSE where the terms cancel too closely, as they may at a root */
  int sign;         /* 0 if it is not decided */
  arb_t decades;    /* log10 of the absolute value, unless the sign is 0 */
} LacMagnitude;

typedef struct LacEvaluator LacEvaluator;

/* Borrows the form. Of one part it leaves out the constant. */
LacEvaluator *lac_evaluator_new (const LacForm *form, slong part);
void lac_evaluator_free (LacEvaluator *self);

/* `point` has a number for each variable. The result is valid until the next call. */
const LacMagnitude *lac_evaluator_measure (LacEvaluator *self, const fmpq *point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacEvaluator, lac_evaluator_free)
