/* What a text turns into. */
#pragma once

#include "engine/circuit/circuit.h"

typedef struct
{
  LacCircuit *circuit;
  GStrv variables;  /* their names as plain UTF-8; "x" for a constant */
  char *reading;    /* what was understood, as math markup (engine/text/markup.h), abridged */
  GPtrArray *notes; /* translated sentences of plain text, one for each choice that was made */
  gboolean looks_rounded; /* whether LacReadOptions.rounded would change it */
} LacExpression;

void lac_expression_free (LacExpression *expression);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacExpression, lac_expression_free)
