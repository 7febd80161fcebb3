#include "engine/text/markup.h"

static void
assert_converts (char *(*convert) (const char *), const char *prose, const char *expected)
{
  g_autofree char *converted = convert (prose);

  g_assert_cmpstr (converted, ==, expected);
}

static const LacMath *
child (const LacMath *math, guint index)
{
  g_assert_cmpuint (index, <, math->children->len);
  return g_ptr_array_index (math->children, index);
}

static void
test_tree (void)
{
  g_autoptr (LacMath) row = lac_math_parse ("-\\frac{2}{3}\\left(x - \\alpha\\right)^{15} + B_T");
  const LacMath *power = child (row, 2);

  g_assert_cmpuint (row->children->len, ==, 5);
  g_assert_cmpint (child (row, 0)->kind, ==, LAC_MATH_TEXT);
  g_assert_cmpstr (child (row, 0)->text, ==, "−");
  g_assert_cmpint (child (row, 1)->kind, ==, LAC_MATH_FRACTION);
  g_assert_cmpint (power->kind, ==, LAC_MATH_SCRIPTS);
  g_assert_cmpstr (child (power, 0)->text, ==, "()");
  g_assert_cmpint (child (child (child (power, 0), 0), 1)->kind, ==, LAC_MATH_OPERATOR);
  g_assert_cmpuint (child (power, 1)->children->len, ==, 0);
  g_assert_cmpstr (child (child (power, 2), 0)->text, ==, "15");
  g_assert_cmpint (child (row, 3)->kind, ==, LAC_MATH_OPERATOR);
  g_assert_cmpstr (child (child (child (row, 4), 1), 0)->text, ==, "T");
}

static void
test_plain (void)
{
  static const char *const cases[][2] = {
    { "$(x - 3)^{15} - 2(x - 3)^5$", "(x − 3)¹⁵ − 2(x − 3)⁵" },
    { "$\\alpha_{7} \\equiv -3 \\pmod{7}$", "α₇ ≡ −3 (mod 7)" },
    { "$\\frac{2}{3}x + \\frac{a + b}{2c}$", "(2/3)x + (a + b)/(2c)" },
    { "$\\deg f^{(p)} \\ge 2B_T + 1$", "deg\u2009f⁽ᵖ⁾ ≥ 2B_T + 1" },
    { "$x^{10^{30} + 1}$", "x^(10³⁰+1)" },
    { "$[n, 2n)$", "[n, 2n)" },
    { "$\\text{a\\_b \\% \\textbackslash{}}$", "a_b % \\" },
    { "$\\unknown x$", "\\unknownx" },
    { "5\\$ and $x", "5$ and $x" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_converts (lac_prose_to_plain, cases[i][0], cases[i][1]);
}

static void
test_pango (void)
{
  assert_converts (lac_prose_to_pango, "<b> & $x_1^{2} < 3$",
                   "&lt;b&gt; &amp; <i>x</i><sub>1</sub><sup>2</sup>\u00A0&lt; 3");
}

static void
test_latex (void)
{
  assert_converts (lac_prose_to_latex, "50% of $x_1$ & a_b", "50\\% of $x_1$ \\& a\\_b");
  assert_converts (lac_prose_to_latex, "\\input{x}", "\\textbackslash{}input\\{x\\}");
  assert_converts (
      lac_prose_to_latex, "é ß α 10³ −1 --x",
      "\\'{e} \\ss{} \\ensuremath{\\alpha} 10\\textsuperscript{3} \\ensuremath{-}1 -{}-x");
  assert_converts (lac_prose_to_latex, "中", "{\\footnotesize[U+4E2D]}\\allowbreak{}");
}

static char *
draw_text (GRand *rand)
{
  static const char *const pieces[] = {
    "$", "\\", "{", "}", "(", ")",      "[",      "^",       "_",      "x",      "12",
    " ", "-",  "é", "<", "&", "\\frac", "\\left", "\\right", "\\text", "\\pmod",
  };
  GString *text = g_string_new (NULL);

  for (int i = g_rand_int_range (rand, 0, 30); i > 0; i--)
    g_string_append (text, pieces[g_rand_int_range (rand, 0, G_N_ELEMENTS (pieces))]);
  return g_string_free (text, FALSE);
}

static void
test_any_text (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < 5000; i++)
    {
      g_autofree char *text = draw_text (rand);
      g_autofree char *escaped = lac_prose_escape (text);
      g_autofree char *beside_math = g_strconcat (escaped, "$x^2$", NULL);
      g_autofree char *expected = g_strconcat (text, "x²", NULL);
      g_autofree char *pango = lac_prose_to_pango (text);
      g_autofree char *element = g_strconcat ("<markup>", pango, "</markup>", NULL);
      g_autofree char *latex = lac_prose_to_latex (text);
      static const GMarkupParser ignore = { 0 };
      g_autoptr (GMarkupParseContext) context = g_markup_parse_context_new (&ignore, 0, NULL, NULL);

      assert_converts (lac_prose_to_plain, beside_math, expected);
      g_assert_true (g_markup_parse_context_parse (context, element, -1, NULL));
      g_assert_true (g_str_is_ascii (latex));
    }
}

static guint
measure_depth (const LacMath *math)
{
  guint depth = 0;

  for (guint i = 0; i < math->children->len; i++)
    {
      guint below = measure_depth (child (math, i));

      depth = MAX (depth, below);
    }
  return depth + 1;
}

static void
test_deep_nesting (void)
{
  static const char *const openers[] = { "{", "x^", "x^{", "\\frac", "\\left(", "\\pmod" };

  for (gsize i = 0; i < G_N_ELEMENTS (openers); i++)
    {
      g_autoptr (GString) markup = g_string_new (NULL);
      g_autoptr (LacMath) math = NULL;

      for (int level = 0; level < 50000; level++)
        g_string_append (markup, openers[i]);
      math = lac_math_parse (markup->str);
      g_assert_cmpuint (measure_depth (math), <, 500);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/markup/tree", test_tree);
  g_test_add_func ("/markup/plain", test_plain);
  g_test_add_func ("/markup/pango", test_pango);
  g_test_add_func ("/markup/latex", test_latex);
  g_test_add_func ("/markup/any-text", test_any_text);
  g_test_add_func ("/markup/deep-nesting", test_deep_nesting);
  return g_test_run ();
}
