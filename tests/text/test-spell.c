#include "engine/story/remark.h"
#include "engine/text/spell.h"
#include "tests/support/fixture.h"

/* Frees the spelling. */
static void
assert_spelling (char *spelling, const char *expected)
{
  g_assert_cmpstr (spelling, ==, expected);
  g_free (spelling);
}

static void
test_integers (void)
{
  static const char *const cases[][2] = {
    { "0", "0" },
    { "-99999999999", "-99999999999" },
    { "1000000000000000", "10^{15}" },
    { "1000000000000000000000000000000", "10^{30}" },
    { "25000000000000000000000000000000", "25 \\cdot 10^{30}" },
    { "999999999999999999999999999999", "(10^{30} - 1)" },
    { "-1000000000000000000000000000007", "-(10^{30} + 7)" },
    { "18446744073709551616", "2^{64}" },
    { "170141183460469231731687303715884105727", "(2^{127} - 1)" },
    { "15511210043330985984000001", "(25! + 1)" },
    { "1234567890123456", "1234567890123456" },
    { "987654321098765432109876543210987654001", "9876\\ldots4001\\,\\text{[39 digits]}" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (fmpz_t) n = LAC_FMPZ_INIT;

      fmpz_set_str (n, cases[i][0], 10);
      assert_spelling (lac_spell_integer (n, 18), cases[i][1]);
    }
}

static void
test_huge_integer (void)
{
  g_auto (fmpz_t) n = { 3 };

  fmpz_pow_ui (n, n, 209590);
  assert_spelling (lac_spell_exponent (n, 20), "69787\\ldots51449\\,\\text{[100000 digits]}");
}

static void
test_counts (void)
{
  g_auto (fmpz_t) n = { 16 };

  assert_spelling (lac_spell_count (n, TRUE), "16");
  assert_spelling (lac_spell_count (n, FALSE), "\\ge 16");
  fmpz_set_str (n, "999999999999999999999999999999", 10);
  assert_spelling (lac_spell_count (n, FALSE), "\\ge 9.99 \\cdot 10^{29}");
  fmpz_add_ui (n, n, 2);
  assert_spelling (lac_spell_count (n, TRUE), "\\approx 1.00 \\cdot 10^{30}");
}

static void
test_ratios (void)
{
  g_auto (fmpq_t) q = LAC_FMPQ_INIT;

  fmpq_set_str (q, "-7/30000000000000000000000000", 10);
  assert_spelling (lac_spell_rational (q, 12), "-\\frac{7}{3 \\cdot 10^{25}}");
  assert_spelling (lac_spell_ratio (q, 12), "-7/(3 \\cdot 10^{25})");
}

static void
test_variables (void)
{
  static const char *const cases[][2] = {
    { "x", "x" },
    { "x1", "x_{1}" },
    { "θ", "\\theta" },
    { "alpha_2", "\\alpha_{2}" },
    { "foo", "\\mathit{foo}" },
    { "a_b_c", "\\mathit{a\\_b\\_c}" },
    { "ж", "\\mathit{ж}" },
    { "\\a{%}", "\\text{\\textbackslash{}a\\{\\%\\}}" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_spelling (lac_spell_variable (cases[i][0]), cases[i][1]);
}

static void
test_abridged_sums (void)
{
  g_autoptr (LacForm) form = form_from_text ("0 1 -1 2 1 3 2 4 3 5 4 6 5");
  const ulong image[] = { 4, 1, 6, 3, 2, 5, 0 };

  assert_spelling (lac_spell_form (form, LAC_NAMES ("x"), 6, 9),
                   "6x^{5} + 5x^{4} + 4x^{3} + 3x^{2} + 2x - 1");
  assert_spelling (lac_spell_form (form, LAC_NAMES ("x"), 3, 9), "6x^{5} + 5x^{4} + \\cdots - 1");
  assert_spelling (lac_spell_form (form, LAC_NAMES ("x"), 1, 9), "6x^{5} + \\cdots");
  assert_spelling (lac_spell_image (image, 7, "x", 9), "5x^{5} + 2x^{4} + 3x^{3} + 6x^{2} + x + 4");
  assert_spelling (lac_spell_image (image + 6, 1, "x", 9), "0");
}

static void
test_amounts (void)
{
  assert_spelling (lac_spell_amount (91234), "91234");
  assert_spelling (lac_spell_amount (3.24e8), "3.2 \\cdot 10^{8}");
  assert_spelling (lac_spell_amount (9.97e9), "1.0 \\cdot 10^{10}");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/spell/integers", test_integers);
  g_test_add_func ("/spell/huge-integer", test_huge_integer);
  g_test_add_func ("/spell/counts", test_counts);
  g_test_add_func ("/spell/ratios", test_ratios);
  g_test_add_func ("/spell/variables", test_variables);
  g_test_add_func ("/spell/abridged-sums", test_abridged_sums);
  g_test_add_func ("/spell/amounts", test_amounts);
  return g_test_run ();
}
