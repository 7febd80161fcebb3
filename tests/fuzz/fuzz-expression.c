#include "tests/fuzz/fuzz.h"

#include "engine/parse/parse.h"

#include <string.h>

#define LONGEST_READING 4000

static void
check_gate (const LacCircuit *circuit, guint32 index)
{
  const LacGate *gate = lac_circuit_get_gate (circuit, index);

  switch (gate->kind)
    {
    case LAC_GATE_VARIABLE:
      break;
    case LAC_GATE_INTEGER:
      g_assert_cmpuint (gate->left, <, circuit->integers->len);
      break;
    case LAC_GATE_DET:
      for (guint32 i = 0; i < gate->right * gate->right; i++)
        g_assert_cmpuint (g_array_index (circuit->entries, guint32, gate->left + i), <, index);
      break;
    case LAC_GATE_POWER:
      g_assert_cmpint (fmpz_sgn (lac_circuit_get_integer (circuit, gate->right)), >=, 0);
      g_assert_cmpuint (fmpz_bits (lac_circuit_get_integer (circuit, gate->right)), <=,
                        LAC_MAX_EXPONENT_BITS);
      G_GNUC_FALLTHROUGH;
    case LAC_GATE_NEGATE:
      g_assert_cmpuint (gate->left, <, index);
      break;
    default:
      g_assert_cmpuint (MAX (gate->left, gate->right), <, index);
      g_assert_true (gate->kind != LAC_GATE_DIVIDE
                     || lac_circuit_get_gate (circuit, gate->right)->constant);
    }
}

static void
check_expression (const LacExpression *expression)
{
  g_assert_cmpuint (expression->circuit->output, <, expression->circuit->gates->len);
  for (guint32 i = 0; i < expression->circuit->gates->len; i++)
    check_gate (expression->circuit, i);
  g_assert_true (g_utf8_validate (expression->variables[0], -1, NULL));
  g_assert_true (g_utf8_validate (expression->reading, -1, NULL));
  g_assert_cmpuint (strlen (expression->reading), <, LONGEST_READING);
}

/* The window underlines the place, so it must be whole characters of the text. */
static void
check_refusal (const char *text, const LacPlace *place, const GError *error)
{
  g_assert_true (error->domain == LAC_PARSE_ERROR);
  g_assert_true (g_utf8_validate (error->message, -1, NULL));
  g_assert_cmpuint (place->start, <=, place->end);
  g_assert_cmpuint (place->end, <=, strlen (text));
  g_assert_true (g_utf8_validate_len (text + place->start, place->end - place->start, NULL));
  g_assert_true (place->line > 0 || error->code != LAC_PARSE_ERROR_SYNTAX);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = lac_decode ((const char *) data, size, NULL);
  g_autoptr (LacExpression) expression = NULL;
  g_autoptr (GError) error = NULL;
  LacPlace place;

  if (text == NULL)
    return 0;
  g_assert_true (g_utf8_validate (text, -1, NULL));
  expression = lac_parse (text, NULL, &place, NULL, &error);
  g_assert_true ((expression == NULL) != (error == NULL));
  if (expression != NULL)
    check_expression (expression);
  else
    check_refusal (text, &place, error);
  return 0;
}
