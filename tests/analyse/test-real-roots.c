/* Real roots against PARI/GP at low degree, and against planted ones at huge degree. */
#include "engine/analyse/real-roots.h"
#include "engine/text/notation.h"
#include "tests/support/fixture.h"

#define N "1000000000000000000"

static GArray *
find_roots (const char *text, GError **error)
{
  g_autoptr (LacSummary) summary = solving_run (text, NULL, NULL);

  g_assert_no_error (summary->error);
  return lac_find_real_roots (summary->result->form, NULL, error);
}

/* Each as [low, high, multiplicity], for PARI/GP. */
static void
append_roots (GString *out, const GArray *roots)
{
  for (guint i = 0; i < roots->len; i++)
    {
      const LacRealRoot *root = &g_array_index (roots, LacRealRoot, i);
      g_autofree char *value = lac_rational_to_text (root->value);
      g_autofree char *multiplicity = lac_integer_to_text (root->multiplicity);

      g_string_append_printf (out, "%s[%s, %s, %s]", i > 0 ? ", " : "",
                              root->rational ? value : root->low,
                              root->rational ? value : root->high, multiplicity);
    }
}

static void
test_known (void)
{
  static const char *const cases[][2] = {
    { "7", "" },
    { "x^2 + 1", "" },
    { "(1 - 3x)^" N, "[1/3, 1/3, " N "]" },
    { "x^2 - 2", "[-1.4142135623730951, -1.4142135623730950, 1], "
                 "[1.4142135623730950, 1.4142135623730951, 1]" },
    { "x^3 - 2/10^120", "[1.2599210498948731e-40, 1.2599210498948732e-40, 1]" },
    { "x^3 - 2*10^60", "[1.2599210498948731e20, 1.2599210498948732e20, 1]" },
    { "(x^2 - 2)^2 (x^" N " + 3)", "[-1.4142135623730951, -1.4142135623730950, 2], "
                                   "[1.4142135623730950, 1.4142135623730951, 2]" },
    { "(x - 1)^5 (7x - 2)^3 (x^" N " + x^(10^9) + 1)", "[2/7, 2/7, 3], [1, 1, 5]" },
    /* 2^(1/(N + 1)) = 1 + 6.93·10^−19 must be told from 1. */
    { "(x - 1) (x^(" N " + 1) - 2)^2",
      "[1, 1, 1], [1.00000000000000000069, 1.00000000000000000070, 2]" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GArray) roots = find_roots (cases[i][0], NULL);
      g_autoptr (GString) text = g_string_new (NULL);

      append_roots (text, roots);
      g_assert_cmpstr (text->str, ==, cases[i][1]);
    }
}

static void
test_nearly_rational (void)
{
  g_autoptr (GArray) roots = find_roots ("x^(" N " + 1) - 2x^" N " + 1", NULL);
  const LacRealRoot *last = &g_array_index (roots, LacRealRoot, 2);

  g_assert_cmpuint (roots->len, ==, 3);
  g_assert_false (last->rational);
  g_assert_cmpstr (last->low, ==, "1.9999999999999999");
}

/* The square has a double root that no finite precision can tell from two, or from none. */
static void
test_undecided (void)
{
  g_autoptr (GArray) roots = find_roots ("(x^(" N " + 1) + x^(10^9 + 1) - 3)^2", NULL);

  g_assert_cmpuint (roots->len, ==, 1);
  g_assert_true (fmpz_is_zero (g_array_index (roots, LacRealRoot, 0).multiplicity));
}

static void
test_not_computed (void)
{
  g_autoptr (LacForm) plane = form_from_text_in (2, "0 1 0 1 -1 1 1 1");
  g_autoptr (LacForm) two_shifts = form_from_text ("0 1 0 1 " N " | 1 1 -1 7");
  g_autoptr (LacForm) zero = form_from_text ("0 1 0");
  const LacForm *forms[] = { plane, two_shifts, zero };

  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (lac_find_real_roots (forms[i], NULL, &error));
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED);
    }
}

/* Rational roots a/b, times a sum of even powers with positive coefficients. */
static void
test_planted (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (int n = solving_count_cases (20); n > 0; n--)
    {
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (GString) expected = g_string_new (NULL);
      g_autoptr (GString) found = g_string_new (NULL);
      g_autoptr (GArray) roots = NULL;
      g_auto (fmpq_t) root = { { -g_rand_int_range (rand, 1, 9), 1 } };
      g_auto (fmpq_t) stride = LAC_FMPQ_INIT;

      g_string_printf (text, "(x^(2*%u*10^9) + %d x^(2*%u) + 1)", g_rand_int (rand),
                       g_rand_int_range (rand, 1, 99), g_rand_int (rand));
      for (int k = 0; k < 3; k++)
        {
          int multiplicity = g_rand_int_range (rand, 1, 4);
          g_autofree char *value = NULL;

          fmpq_set_si (stride, g_rand_int_range (rand, 1, 9), g_rand_int_range (rand, 1, 4));
          fmpq_add (root, root, stride);
          value = lac_rational_to_text (root);
          g_string_append_printf (text, "*(x - (%s))^%d", value, multiplicity);
          g_string_append_printf (expected, "%s[%s, %s, %d]", k > 0 ? ", " : "", value, value,
                                  multiplicity);
        }
      roots = find_roots (text->str, NULL);
      append_roots (found, roots);
      g_assert_cmpstr (found->str, ==, expected->str);
    }
}

static void
append_random_sum (GString *text, GRand *rand, int terms, int degree)
{
  g_string_append_printf (text, "(u^%d", degree);
  for (int k = 0; k < terms; k++)
    g_string_append_printf (text, " + (%d)*u^%d", g_rand_int_range (rand, -9, 10),
                            g_rand_int_range (rand, 0, degree));
  g_string_append_c (text, ')');
}

/* Dense products with repeated factors take the exact way, and sparse sums that of the balls. */
static void
test_against_pari (void)
{
  static const char *const argv[] = { "gp", "-qf", "-s128M", NULL };
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  g_autoptr (GString) script = g_string_new (
      "default(realprecision, 200);\n"
      /* PARI 2.15 fails on some polynomials with repeated factors. */
      "reals(f) = my(F = factor(f), r = []); for(i = 1, #F~, for(j = 1, F[i, 2], "
      "r = concat(r, Vec(polrootsreal(F[i, 1]))))); vecsort(r);\n"
      "agrees(f, mine) = my(r = reals(f), k = 0, q = nfroots(, f)); "
      "for(i = 1, #mine, my([a, b, m] = mine[i]); if(m == 0 || k + m > #r, return(0)); "
      "for(j = 1, m, if(r[k + j] < a - 1e-150 || r[k + j] > b + 1e-150, return(0))); k += m; "
      "if(b - a > abs(a) / 10^15 || (i > 1 && a <= mine[i - 1][2]), return(0))); "
      "k == #r && #q == #select(v -> v[1] == v[2], mine);\n");
  g_autofree char *output = NULL;

  for (int n = solving_count_cases (60); n > 0; n--)
    {
      g_autoptr (GString) sum = g_string_new (NULL);
      g_autofree char *base = g_strdup_printf ("(%d*x + (%d))", g_rand_int_range (rand, 1, 4),
                                               g_rand_int_range (rand, -3, 4));
      g_autoptr (GArray) roots = NULL;

      append_random_sum (sum, rand, 4, n % 2 == 0 ? 6 : g_rand_int_range (rand, 150, 260));
      append_random_sum (g_string_append_c (sum, '*'), rand, 1, n % 3 + 1);
      g_string_append (sum, n % 4 < 2 ? "^2" : "");
      g_string_replace (sum, "u", base, 0);
      roots = find_roots (sum->str, NULL);
      g_string_append_printf (script, "if(!agrees(%s, [", sum->str);
      append_roots (script, roots);
      g_string_append_printf (script, "]), print(\"%s\"));\n", sum->str);
    }
  output = run_program (argv, NULL,
                        g_string_append (script, "print(agrees(x^2 - 1, [[1, 1, 1]]))\n")->str);
  g_assert_cmpstr (output, ==, "0\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/real-roots/known", test_known);
  g_test_add_func ("/real-roots/nearly-rational", test_nearly_rational);
  g_test_add_func ("/real-roots/undecided", test_undecided);
  g_test_add_func ("/real-roots/not-computed", test_not_computed);
  g_test_add_func ("/real-roots/planted", test_planted);
  g_test_add_func ("/real-roots/against-pari", test_against_pari);
  return g_test_run ();
}
