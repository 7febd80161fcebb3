/* Forms with several parts or several variables, through every writer and the final check. */
#include "engine/form/expansion.h"
#include "engine/solve/steps/check.h"
#include "engine/text/spell.h"
#include "tests/support/fixture.h"

#include <json-glib/json-glib.h>

/* (x + 1)^50 - 3(x + 1)^2 + 2(2x - 1)^70 + 7 and (x - 2)^2 + 5(x - 2)(3y + 9)^4 + (3y + 9)^2 - 16
 */
#define TWO_PARTS "-1 1 7 -3 2 1 50 | 1/2 2 2 70"
#define TWO_VARIABLES "2 1 -3 3 -16 1 0 2 5 1 4 1 2 0"

static void
assert_export (LacFormat format, const char *numbers, LacNames variables, const char *expected)
{
  g_autoptr (LacForm) form = form_from_text_in (g_strv_length ((GStrv) variables), numbers);
  g_autofree char *text = export_form (format, form, variables);

  g_assert_cmpstr (g_strchomp (text), ==, expected);
}

static void
test_expressions (void)
{
  assert_export (LAC_FORMAT_TEXT, TWO_PARTS, LAC_NAMES ("x"),
                 "(x + 1)^50 - 3*(x + 1)^2 + 2*(2*x - 1)^70 + 7");
  assert_export (LAC_FORMAT_PARI, TWO_VARIABLES, LAC_NAMES ("x", "y"),
                 "(x - 2)^2 + 5*(x - 2)*(3*y + 9)^4 + (3*y + 9)^2 - 16");
  assert_export (LAC_FORMAT_TEXT, "0 1 0 1 0 1 0 3 -1 2 0", LAC_NAMES ("mass", "time"),
                 "-1*mass^2 + time^3");
  assert_export (LAC_FORMAT_SYMPY, "0 1 0 1 0 1/2 3 1", LAC_NAMES ("x", "E"),
                 "Rational(1, 2)*x**3*E_");
  assert_export (LAC_FORMAT_MATHEMATICA, "0 1 0 1 0 1 1 1", LAC_NAMES ("x1", "x_1"), "x1*x12");
  assert_export (LAC_FORMAT_MATHEMATICA, "0 1 0 1 0 1 2 3", LAC_NAMES ("N", "n"), "n2^2*n^3");
  assert_export (LAC_FORMAT_LATEX, "0 1 0 1 0 -1 1 2", LAC_NAMES ("alpha", "f"),
                 "\\[ g(\\alpha, f) = -\\alpha f^{2} \\]");
  assert_export (LAC_FORMAT_LATEX, "0 1 0 1 0 1 1 1", LAC_NAMES ("x1", "x_1"),
                 "% x_1: x1\n% x_2: x\\_1\n\\[ f(x_{1}, x_{2}) = x_{1} x_{2} \\]");
}

static void
test_markup (void)
{
  g_autoptr (LacForm) form = form_from_text_in (2, TWO_VARIABLES);
  g_autofree char *whole = lac_spell_form (form, LAC_NAMES ("x", "y"), 9, 20);
  g_autofree char *exponents = lac_spell_exponents (form, 1, 20);

  g_assert_cmpstr (whole, ==, "(x - 2)^{2} + 5(x - 2)(3y + 9)^{4} + (3y + 9)^{2} - 16");
  g_assert_cmpstr (exponents, ==, "(1, 4)");
}

static void
assert_json (const char *numbers, LacNames variables, const char *key, const char *expected)
{
  g_autoptr (LacForm) form = form_from_text_in (g_strv_length ((GStrv) variables), numbers);
  g_autofree char *text = export_form (LAC_FORMAT_JSON, form, variables);
  g_autoptr (JsonNode) root = json_from_string (text, NULL);
  JsonNode *member = json_object_get_member (json_node_get_object (root), key);
  g_autofree char *found = member != NULL ? json_to_string (member, FALSE) : NULL;

  g_assert_cmpstr (found != NULL ? g_strdelimit (found, "\"", '\'') : NULL, ==, expected);
}

static void
test_json (void)
{
  assert_json (TWO_VARIABLES, LAC_NAMES ("x", "y"), "variables", "['x','y']");
  assert_json (TWO_VARIABLES, LAC_NAMES ("x", "y"), "variable", NULL);
  assert_json (
      TWO_VARIABLES, LAC_NAMES ("x", "y"), "parts",
      "[{'shifts':['2','-3'],'scales':['1','3'],'terms':["
      "{'exponents':['0','2'],'coefficient':'1'},{'exponents':['1','4'],'coefficient':'5'},"
      "{'exponents':['2','0'],'coefficient':'1'}]}]");
  assert_json (TWO_PARTS, LAC_NAMES ("t"), "variable", "'t'");
  assert_json (TWO_PARTS, LAC_NAMES ("t"), "constant", "'7'");
  assert_json (TWO_PARTS, LAC_NAMES ("t"), "shift", NULL);
  assert_json (TWO_PARTS, LAC_NAMES ("t"), "terms", NULL);
}

static void
test_normalise (void)
{
  g_autoptr (LacForm) form =
      form_from_text ("1/2 2 3 2 70 4 0 | 5 1 1 9 -1 9 | -1 1 1 50 -1 2 0 8 -2 2");
  g_autoptr (LacForm) expected = form_from_text (TWO_PARTS);

  lac_form_normalise (form);
  g_assert_true (lac_form_equal (form, expected));
}

static void
test_expansion (void)
{
  g_autoptr (LacForm) difference = form_from_text ("-1 1 0 1 9 | 0 1 -1 9");
  g_autoptr (LacForm) circle = form_from_text_in (2, "2 1 -3 1 -16 1 0 2 1 2 0");
  g_auto (fmpz_t) count = LAC_FMPZ_INIT;

  g_assert_true (lac_form_count_expanded (count, difference));
  g_assert_cmpint (fmpz_get_si (count), ==, 9);
  g_assert_true (lac_form_count_expanded (count, circle));
  g_assert_cmpint (fmpz_get_si (count), ==, 5);
}

static void
test_expanded_degree (void)
{
  static const char *const cases[][2] = {
    { "-1 1 0 1 9 | 0 1 1 9", "9" },
    { "-1 1 0 1 9 | 0 1 -1 9", "8" },
    /* A second difference, and two powers whose scales make them cancel. */
    { "-1 1 0 1 100000000000000000000 | 0 1 -2 100000000000000000000 | 1 1 1 100000000000000000000",
      "99999999999999999998" },
    { "0 1 0 -8 3 | 1/2 2 1 3", "2" },
    /* (x + 1)^6 − (x − 1)^6 − 12x^5 = 40x^3 + 12x */
    { "-1 1 0 1 6 | 0 1 -12 5 | 1 1 -1 6", "3" },
  };
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacForm) form = form_from_text (cases[i][0]);
      char digits[32];

      lac_form_get_expanded_degree (degree, form, 0);
      g_assert_cmpstr (fmpz_get_str (digits, 10, degree), ==, cases[i][1]);
    }
}

static gboolean
evaluate_two_variables (gpointer data, ulong *values, const ulong *points, slong count, ulong p,
                        GCancellable *cancellable, GError **error)
{
  nmod_t mod;

  nmod_init (&mod, p);
  for (slong k = 0; k < count; k++)
    {
      ulong u = nmod_sub (points[2 * k], 2, mod);
      ulong w = nmod_pow_ui (nmod_mul (3, nmod_add (points[2 * k + 1], 3, mod), mod), 2, mod);
      ulong inner = nmod_add (u, nmod_mul (5, nmod_mul (w, w, mod), mod), mod);

      values[k] = nmod_sub (nmod_add (nmod_mul (u, inner, mod), w, mod), 16, mod);
    }
  return TRUE;
}

/* Takes the box. */
static void
assert_check_tells (LacBox *box, const char *numbers)
{
  g_autoptr (LacForm) form = form_from_text_in (lac_box_count_variables (box), numbers);
  g_auto (LacSettings) settings;
  g_autoptr (LacTrace) trace = NULL;
  g_auto (LacRun) run;

  lac_settings_init (&settings);
  trace = lac_trace_new (&settings);
  lac_run_init (&run, trace, box, NULL);
  g_assert_true (lac_check_equal (&run, form));
  fmpq_one (form->parts[form->n_parts - 1].shifts + form->n_variables - 1);
  g_assert_false (lac_check_equal (&run, form));
  lac_box_unref (box);
}

static void
test_check (void)
{
  static const LacBoxClass class = { .evaluate = evaluate_two_variables, .free = g_free };

  assert_check_tells (solving_box_new ("(x + 1)^50 - 3(x + 1)^2 + 2(2x - 1)^70 + 7"), TWO_PARTS);
  assert_check_tells (lac_box_new (&class, 2, NULL), TWO_VARIABLES);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/general-forms/expressions", test_expressions);
  g_test_add_func ("/general-forms/markup", test_markup);
  g_test_add_func ("/general-forms/json", test_json);
  g_test_add_func ("/general-forms/normalise", test_normalise);
  g_test_add_func ("/general-forms/expansion", test_expansion);
  g_test_add_func ("/general-forms/expanded-degree", test_expanded_degree);
  g_test_add_func ("/general-forms/check", test_check);
  return g_test_run ();
}
