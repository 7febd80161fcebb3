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
      g_assert_cmpuint (gate->left, <, circuit->n_variables);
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
    }
}

static void
check_expression (const LacExpression *expression)
{
  g_assert_cmpuint (expression->circuit->output, <, expression->circuit->gates->len);
  for (guint32 i = 0; i < expression->circuit->gates->len; i++)
    check_gate (expression->circuit, i);
  for (GStrv name = expression->variables; *name != NULL; name++)
    g_assert_true (g_utf8_validate (*name, -1, NULL));
  for (guint i = 0; i < expression->notes->len; i++)
    g_assert_true (g_utf8_validate (expression->notes->pdata[i], -1, NULL));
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

static void
check_text (const char *text, const LacReadOptions *options)
{
  g_autoptr (GError) error = NULL;
  LacPlace place;
  g_autoptr (LacExpression) expression = lac_parse (text, options, &place, NULL, &error);

  g_assert_true ((expression == NULL) != (error == NULL));
  if (expression != NULL)
    check_expression (expression);
  else
    check_refusal (text, &place, error);
  if (options != NULL && options->coefficients != LAC_ORDER_UNKNOWN)
    g_assert_false (g_error_matches (error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_ORDER));
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = lac_decode ((const char *) data, size, NULL);
  g_auto (GStrv) variables = g_strsplit ("y x x2", " ", -1);
  /* The length picks them, so that every file of the corpus is plain text. */
  LacReadOptions options = {
    .coefficients = size % 3,
    .rounded = size / 3 % 2,
    .variables = size / 6 % 2 ? variables : NULL,
  };

  if (text == NULL)
    return 0;
  g_assert_true (g_utf8_validate (text, -1, NULL));
  check_text (text, NULL);
  check_text (text, &options);
  return 0;
}
