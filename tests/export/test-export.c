#include "engine/form/random.h"
#include "tests/support/fixture.h"

#include <json-glib/json-glib.h>

static const LacFormat expression_formats[] = {
  LAC_FORMAT_TEXT,  LAC_FORMAT_LATEX,       LAC_FORMAT_PARI,  LAC_FORMAT_MAXIMA,
  LAC_FORMAT_MAPLE, LAC_FORMAT_MATHEMATICA, LAC_FORMAT_SYMPY,
};

static void
assert_export (LacFormat format, const char *numbers, const char *variable, const char *expected)
{
  g_autoptr (LacForm) form = form_from_text (numbers);
  g_autofree char *text = export_form (format, form, LAC_NAMES (variable));

  g_assert_true (g_str_has_suffix (text, "\n"));
  g_assert_cmpstr (g_strchomp (text), ==, expected);
}

static void
test_formulas (void)
{
  static const char *const cases[][3] = {
    { "0 1 0", "0", "0" },
    { "0 1 -1/2", "-1/2", "-\\frac{1}{2}" },
    { "0 1 0 -1 1", "-x", "-x" },
    { "0 1 1 1 1 -1 2", "-x^2 + x + 1", "-x^{2} + x + 1" },
    { "3 1 0 -2 5 1 15", "(x - 3)^15 - 2*(x - 3)^5", "(x - 3)^{15} - 2(x - 3)^{5}" },
    { "-1/2 1 -7 2/3 9", "2/3*(x + 1/2)^9 - 7",
      "\\frac{2}{3}\\left(x + \\frac{1}{2}\\right)^{9} - 7" },
    { "0 1 0 1000000000000 1", "1000000000000*x", "1000000000000x" },
    { "1/2 2 0 1 9", "(2*x - 1)^9", "(2x - 1)^{9}" },
    { "3/2 -2/3 0 1 9", "(1 - 2/3*x)^9", "\\left(1 - \\frac{2}{3}x\\right)^{9}" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *display = g_strdup_printf ("\\[ f(x) = %s \\]", cases[i][2]);

      assert_export (LAC_FORMAT_TEXT, cases[i][0], "x", cases[i][1]);
      assert_export (LAC_FORMAT_LATEX, cases[i][0], "x", display);
    }
  assert_export (LAC_FORMAT_SYMPY, "1/3 1 0 2 9", "x", "2*(x - Rational(1, 3))**9");
}

static void
test_long_number_is_named (void)
{
  assert_export (LAC_FORMAT_LATEX,
                 "0 1 0 -123456789012345678901234567890123456789012345678901234567890123 5", "x",
                 "\\begin{flushleft}\n"
                 "$a_{1} = 1234567890\\allowbreak 1234567890\\allowbreak 1234567890\\allowbreak "
                 "1234567890\\allowbreak\n1234567890\\allowbreak 1234567890\\allowbreak 123$\n"
                 "\\end{flushleft}\n"
                 "\\[ f(x) = -a_{1}x^{5} \\]");
}

static void
test_variable_names (void)
{
  static const struct
  {
    LacFormat format;
    const char *name;
    const char *expected;
  } cases[] = {
    { LAC_FORMAT_TEXT, "θ", "θ" },
    { LAC_FORMAT_PARI, "θ", "theta_" },
    { LAC_FORMAT_PARI, "alpha", "alpha" },
    { LAC_FORMAT_MAPLE, "D", "D_" },
    { LAC_FORMAT_MAPLE, "done", "done_" },
    { LAC_FORMAT_MAPLE, "x_1", "x_1" },
    { LAC_FORMAT_MATHEMATICA, "x_1", "x1" },
    { LAC_FORMAT_MATHEMATICA, "E", "e" },
    { LAC_FORMAT_MATHEMATICA, "X", "X" },
    { LAC_FORMAT_MATHEMATICA, "Pi", "pi" },
    { LAC_FORMAT_SYMPY, "λ", "lambda_" },
    { LAC_FORMAT_MAXIMA, "ж", "x" },
    { LAC_FORMAT_LATEX, "f", "\\[ g(f) = f \\]" },
    { LAC_FORMAT_LATEX, "\\a\n%", "% x: \\textbackslash{}a \\%\n\\[ f(x) = x \\]" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_export (cases[i].format, "0 1 0 1 1", cases[i].name, cases[i].expected);
}

static void
assert_pastes_back (const LacForm *form, const char *variable)
{
  for (gsize i = 0; i < G_N_ELEMENTS (expression_formats); i++)
    {
      g_autofree char *text = export_form (expression_formats[i], form, LAC_NAMES (variable));

      g_assert_true (expression_formats[i] == LAC_FORMAT_TEXT || g_str_is_ascii (text));
      if (evaluate_text (text) != evaluate_form (form))
        g_error ("Read as another polynomial:\n%.2000s", text);
    }
}

static void
test_paste_back (void)
{
  static const char *const variables[] = {
    "x",   "t",   "a",   "n", "f",      "e",   "E",     "I",     "X", "x1",
    "x_1", "a_1", "n_1", "θ", "lambda", "foo", "a_b_c", "x_max", "é", "ж",
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);

  for (int i = 0; i < 400; i++)
    {
      g_autoptr (LacForm) form =
          form_new_awkward (rand, g_rand_int_range (rand, 0, 8), i % 3 == 0 ? 1700 : 100);

      assert_pastes_back (form, variables[i % G_N_ELEMENTS (variables)]);
    }
}

static void
test_paste_back_large (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  g_autoptr (LacForm) many_terms = lac_form_new_random (rand, 1000, 32, 128, 64);
  g_autoptr (LacForm) long_numbers = lac_form_new_random (rand, 2, 4000, 60000, 30000);

  assert_pastes_back (many_terms, "x");
  assert_pastes_back (long_numbers, "x");
}

static JsonNode *
export_json (const Run *run)
{
  g_autofree char *text = lac_export (LAC_FORMAT_JSON, run->trace, &run->subject);
  g_autoptr (GError) error = NULL;
  JsonNode *root = json_from_string (text, &error);

  g_assert_no_error (error);
  return root;
}

static void
assert_matches (JsonNode *root, const char *path, const char *expected)
{
  g_autoptr (JsonNode) matches = json_path_query (path, root, NULL);
  g_autofree char *text = json_to_string (matches, FALSE);

  g_assert_cmpstr (g_strdelimit (text, "\"", '\''), ==, expected);
}

static void
test_json (void)
{
  g_autoptr (Run) run = run_expression (PAPER_EXAMPLE, "small", "4,2,4,4");
  g_autoptr (JsonNode) root = export_json (run);

  assert_matches (root, "$.variable", "['x']");
  assert_matches (root, "$.shift", "['3']");
  assert_matches (root, "$.scale", "['1']");
  assert_matches (root, "$.constant", "['0']");
  assert_matches (root, "$.terms",
                  "[[{'exponent':'5','coefficient':'-2'},{'exponent':'15','coefficient':'1'}]]");
  assert_matches (root, "$.other_shifts", "[[]]");
  assert_matches (root, "$.certainty", "['checked']");
  assert_matches (
      root, "$.primes[0]",
      "[{'phase':'shift','p':'7','degree':'5','terms':2,'shift':'3','verdict':'good'}]");
  assert_matches (
      root, "$.settings",
      "[{'method':'paper','bounds':'4,2,4,4','primes':'small','shifts':'1','max_terms':20000,'seed':1}]");
  g_assert_cmpint (json_object_get_int_member (json_node_get_object (root), "probes"), ==,
                   lac_trace_get_probes (run->trace));
}

static void
test_json_irrational_shift (void)
{
  g_autoptr (Run) run =
      run_expression ("30x^7 + 35x^6 - 126x^5 - 210x^4 + 420x^2 + 840x", NULL, NULL);
  g_autoptr (JsonNode) root = export_json (run);

  assert_matches (root, "$.irrational_shift", "[{'minimal_polynomial':['-2','0','1'],'terms':5}]");
  assert_matches (root, "$.sparsest", "['searched']");
}

static void
test_json_failure (void)
{
  g_autoptr (Run) run = run_expression (PAPER_EXAMPLE, "7", "4,2,4,4");
  g_autoptr (JsonNode) root = export_json (run);

  assert_matches (root, "$.error.kind", "['primes']");
  assert_matches (root, "$.primes[*].p", "['7']");
  g_assert_false (json_object_has_member (json_node_get_object (root), "terms"));
}

/* Modulo 11 the exponents 5 and 15 collide, which only the next prime shows. */
static void
test_csv_demotes (void)
{
  g_autoptr (Run) run = run_expression (PAPER_EXAMPLE, "11,7,13,17,19,23,29,31,37", "4,2,4,4");
  g_autofree char *csv = lac_export (LAC_FORMAT_CSV, run->trace, &run->subject);

  g_assert_true (
      g_str_has_prefix (csv, "phase,p,q,degree,terms,shift,verdict\nshift,11,,5,1,3,good\n"));
  g_assert_true (
      g_regex_match_simple ("\nterms,11,,5,1,3?,fewer-terms\nterms,7,,5,2,3?,good\n", csv, 0, 0));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/export/formulas", test_formulas);
  g_test_add_func ("/export/long-number-is-named", test_long_number_is_named);
  g_test_add_func ("/export/variable-names", test_variable_names);
  g_test_add_func ("/export/paste-back", test_paste_back);
  g_test_add_func ("/export/paste-back-large", test_paste_back_large);
  g_test_add_func ("/export/json", test_json);
  g_test_add_func ("/export/json-irrational-shift", test_json_irrational_shift);
  g_test_add_func ("/export/json-failure", test_json_failure);
  g_test_add_func ("/export/csv-demotes", test_csv_demotes);
  return g_test_run ();
}
