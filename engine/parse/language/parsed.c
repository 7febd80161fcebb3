#include "engine/parse/language/parsed.h"

void
lac_expression_free (LacExpression *expression)
{
  if (expression == NULL)
    return;
  lac_circuit_unref (expression->circuit);
  g_strfreev (expression->variables);
  g_free (expression->reading);
  g_ptr_array_unref (expression->notes);
  g_free (expression);
}
