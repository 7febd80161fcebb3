#include "tests/parse/check.h"

#include <flint/ulong_extras.h>
#include <string.h>

/* By cofactors, along the rows from `row` on and the columns that are not in `used`. */
static void
expand_det (fmpq_poly_t det, const fmpq_poly_struct *values, const guint32 *entries, guint order,
            guint row, guint used)
{
  g_auto (fmpq_poly_t) term;
  gboolean negative = FALSE;

  fmpq_poly_init (term);
  fmpq_poly_set_si (det, row == order);
  for (guint column = 0; column < order; column++)
    if ((used & 1U << column) == 0)
      {
        expand_det (term, values, entries, order, row + 1, used | 1U << column);
        fmpq_poly_mul (term, term, values + entries[row * order + column]);
        (negative ? fmpq_poly_sub : fmpq_poly_add) (det, det, term);
        negative = !negative;
      }
}

static void
expand_gate (fmpq_poly_struct *values, const LacCircuit *circuit, guint32 index)
{
  const LacGate *gate = lac_circuit_get_gate (circuit, index);
  fmpq_poly_struct *value = values + index;

  switch (gate->kind)
    {
    case LAC_GATE_INTEGER:
      fmpq_poly_set_fmpz (value, lac_circuit_get_integer (circuit, gate->left));
      break;
    case LAC_GATE_VARIABLE:
      fmpq_poly_set_coeff_si (value, (slong) n_pow (10, gate->left), 1);
      break;
    case LAC_GATE_NEGATE:
      fmpq_poly_neg (value, values + gate->left);
      break;
    case LAC_GATE_ADD:
      fmpq_poly_add (value, values + gate->left, values + gate->right);
      break;
    case LAC_GATE_SUBTRACT:
      fmpq_poly_sub (value, values + gate->left, values + gate->right);
      break;
    case LAC_GATE_MULTIPLY:
      fmpq_poly_mul (value, values + gate->left, values + gate->right);
      break;
    case LAC_GATE_DIVIDE:
      g_assert_cmpint (fmpq_poly_degree (values + gate->right), ==, 0);
      fmpq_poly_div (value, values + gate->left, values + gate->right);
      break;
    case LAC_GATE_POWER:
      fmpq_poly_pow (value, values + gate->left,
                     fmpz_get_ui (lac_circuit_get_integer (circuit, gate->right)));
      break;
    default:
      expand_det (value, values, &g_array_index (circuit->entries, guint32, gate->left),
                  gate->right, 0, 0);
    }
}

static gboolean
expand_with (fmpq_poly_t f, const char *text, const LacReadOptions *options)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LacExpression) expression = lac_parse (text, options, NULL, NULL, &error);
  g_autofree fmpq_poly_struct *values = NULL;

  if (expression == NULL)
    {
      g_test_message ("%.300s\n  is refused: %s", text, error->message);
      g_test_fail ();
      return FALSE;
    }
  values = g_new (fmpq_poly_struct, expression->circuit->gates->len);
  for (guint32 i = 0; i < expression->circuit->gates->len; i++)
    {
      fmpq_poly_init (values + i);
      expand_gate (values, expression->circuit, i);
    }
  fmpq_poly_swap (f, values + expression->circuit->output);
  for (guint32 i = 0; i < expression->circuit->gates->len; i++)
    fmpq_poly_clear (values + i);
  return TRUE;
}

gboolean
expand (fmpq_poly_t f, const char *text)
{
  return expand_with (f, text, NULL);
}

void
assert_expands_to (const char *text, const fmpq_poly_t expected)
{
  assert_expands_with (text, NULL, expected);
}

void
assert_expands_with (const char *text, const LacReadOptions *options, const fmpq_poly_t expected)
{
  g_auto (fmpq_poly_t) f;

  fmpq_poly_init (f);
  if (expand_with (f, text, options) && !fmpq_poly_equal (f, expected))
    {
      char *found = fmpq_poly_get_str_pretty (f, "x");

      g_test_message ("%.300s\n  is misread as %.300s", text, found);
      g_test_fail ();
      flint_free (found);
    }
}

void
assert_cases (const Case *cases, guint count)
{
  g_auto (fmpq_poly_t) expected;

  fmpq_poly_init (expected);
  for (guint i = 0; i < count; i++)
    if (expand (expected, cases[i].expected))
      assert_expands_to (cases[i].text, expected);
}

void
assert_refused (const Refusal *refusal)
{
  assert_refused_with (refusal, NULL);
}

void
assert_refused_with (const Refusal *refusal, const LacReadOptions *options)
{
  g_autoptr (GError) error = NULL;
  LacPlace place;
  g_autoptr (LacExpression) expression = lac_parse (refusal->text, options, &place, NULL, &error);
  g_autofree char *culprit = g_strndup (refusal->text + place.start, place.end - place.start);

  if (expression != NULL)
    g_test_message ("%.300s\n  is read as %s", refusal->text, expression->reading);
  else if (!g_str_equal (culprit, refusal->culprit) || !strstr (error->message, refusal->cause))
    g_test_message ("%.300s\n  is refused at “%.50s”: %s", refusal->text, culprit, error->message);
  else
    return;
  g_test_fail ();
}
