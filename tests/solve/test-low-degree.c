/* Polynomials of low degree, whose sparsest shift need not be unique. */
#include "tests/support/solving.h"

static slong
count_terms_by_composing (const fmpq_poly_t f, const fmpq_t shift)
{
  g_auto (fmpq_poly_t) g;
  slong terms = 0;

  fmpq_poly_init (g);
  fmpq_poly_set_coeff_si (g, 1, 1);
  fmpq_poly_set_coeff_fmpq (g, 0, shift);
  fmpq_poly_compose (g, f, g);
  for (slong k = 1; k < g->length; k++)
    terms += !fmpz_is_zero (g->coeffs + k);
  return terms;
}

/* With coefficients of at most 2 and degree at most 5, Cauchy's bound keeps every root of a
 * derivative within ±3, and the rational root theorem keeps its denominator within 20. */
static guint
count_sparsest_by_brute_force (const fmpq_poly_t f, slong *fewest)
{
  g_auto (fmpq_t) shift = LAC_FMPQ_INIT;
  guint count = 0;

  *fewest = G_MAXLONG;
  for (slong b = 1; b <= 20; b++)
    for (slong a = -3 * b; a <= 3 * b; a++)
      {
        slong terms;

        fmpq_set_si (shift, a, b);
        if (!fmpz_equal_si (fmpq_denref (shift), b))
          continue;
        terms = count_terms_by_composing (f, shift);
        count = terms < *fewest ? 1 : count + (terms == *fewest);
        *fewest = MIN (*fewest, terms);
      }
  return count;
}

static void
test_against_brute_force (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  guint ties = 0;

  for (int i = 0; i < solving_count_cases (200); i++)
    {
      int degree = g_rand_int_range (rand, 2, 6);
      g_autoptr (LacSummary) summary = NULL;
      g_auto (fmpq_poly_t) f;
      const GArray *others;
      slong fewest;
      char *text;

      fmpq_poly_init (f);
      for (int k = 0; k <= degree; k++)
        fmpq_poly_set_coeff_si (f, k, g_rand_int_range (rand, k < degree ? -2 : 1, 3));
      text = fmpq_poly_get_str_pretty (f, "x");
      summary = solving_run (text, i % 2 ? "small" : NULL, NULL);
      g_test_message ("%s", text);
      flint_free (text);

      g_assert_no_error (summary->error);
      others = summary->result->other_shifts;
      g_assert_cmpuint (others->len + 1, ==, count_sparsest_by_brute_force (f, &fewest));
      g_assert_cmpint (summary->result->form->parts->length, ==, fewest);
      for (guint k = 0; k < others->len; k++)
        g_assert_cmpint (count_terms_by_composing (f, &g_array_index (others, fmpq, k)), ==,
                         fewest);
      ties += others->len > 0;
    }
  g_assert_cmpuint (ties, >, 10);
}

static void
test_known_answers (void)
{
  static const char *const cases[][2] = {
    { "0", "0" },
    { "x - x + 7/2", "7/2" },
    { "3*(x - 4) + 5", "3*x - 7" },
    { "x^2 + 6*x + 5", "(x + 3)^2 - 4" },
    { "x^3 - 3*x", "x^3 - 3*x" },
    { "4*x^2 - 4*x + 1", "(2*x - 1)^2" },
    { "(x^2 - 2*x)^3", "(x - 1)^6 - 3*(x - 1)^4 + 3*(x - 1)^2 - 1" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary = solving_run (cases[i][0], NULL, NULL);

      solving_assert_answer (summary, cases[i][1]);
      g_assert_cmpint (summary->result->irrational_terms, ==, 0);
    }
}

static void
test_tie_goes_to_the_bounds (void)
{
  const char *text = "x^3 - 150*x^2 + 500000";
  g_autoptr (LacSummary) unbounded = solving_run (text, NULL, NULL);
  g_autoptr (LacSummary) fast = solving_run (text, NULL, "2,,,");
  g_autoptr (LacSummary) paper = solving_run (text, "certified", "2,2,21,2");

  g_assert_false (fmpq_is_zero (unbounded->result->form->parts->shifts));
  solving_assert_answer (fast, text);
  solving_assert_answer (paper, text);
  g_assert_true (paper->result->proved);
  g_assert_cmpuint (paper->result->other_shifts->len, ==, unbounded->result->other_shifts->len);
}

static void
test_irrational_shift (void)
{
  g_autoptr (LacSummary) summary =
      solving_run ("30*x^7 + 35*x^6 - 126*x^5 - 210*x^4 + 420*x^2 + 840*x", NULL, NULL);
  char *minimal = fmpz_poly_get_str_pretty (summary->result->irrational_shift, "x");

  g_assert_cmpint (summary->result->form->parts->length, ==, 6);
  g_assert_cmpuint (summary->result->other_shifts->len, ==, 3);
  g_assert_cmpint (summary->result->irrational_terms, ==, 5);
  g_assert_cmpstr (minimal, ==, "x^2-2");
  flint_free (minimal);
}

/* The one missing term lies deep below the top, so it takes the screening to find its shift. */
static void
test_high_degree (void)
{
  g_autoptr (LacSummary) summary = solving_run (
      "u = x - 5/3\nsum((k^2 + 1)*u^k, k, 1, 300) - 1601*u^40 - 2501*u^50", NULL, NULL);
  g_autoptr (LacSummary) past = solving_run ("sum((k^2 + 1)*x^k, k, 1, 1001)", NULL, NULL);

  g_assert_no_error (summary->error);
  g_assert_cmpint (summary->result->form->parts->length, ==, 298);
  g_assert_cmpint (fmpz_get_si (fmpq_numref (summary->result->form->parts->shifts)), ==, 5);
  g_assert_false (summary->result->sparsest == LAC_SPARSEST_UNIQUE);
  solving_assert_failure (past, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_LIMIT, "limit of degree 1000");
}

/* Their derivatives have many roots: modulo primes near the degree, rational, or repeated. */
static void
test_classical_polynomials (void)
{
  static const struct
  {
    const char *text;
    slong terms;
    guint ties;
  } cases[] = {
    { "g(u) = 2*u^2 - 1; g(g(g(g(g(g(g(g(g(x))))))))) + x", 257, 0 },
    { "prod(x - k, k, 1, 150)^2 + x", 151, 0 },
    { "prod(x - k^2, k, 1, 20)^10", 191, 19 },
    { "prod(3*x - k^2, k, 1, 150)^2", 299, 150 },
    { "(x^2 + x + 1)^50*(x - 5)^60", 101, 0 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary = solving_run (cases[i].text, NULL, NULL);

      g_assert_no_error (summary->error);
      g_assert_cmpint (summary->result->form->parts->length, ==, cases[i].terms);
      g_assert_cmpuint (summary->result->other_shifts->len, ==, cases[i].ties);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/low-degree/against-brute-force", test_against_brute_force);
  g_test_add_func ("/low-degree/known-answers", test_known_answers);
  g_test_add_func ("/low-degree/tie-goes-to-the-bounds", test_tie_goes_to_the_bounds);
  g_test_add_func ("/low-degree/irrational-shift", test_irrational_shift);
  g_test_add_func ("/low-degree/high-degree", test_high_degree);
  g_test_add_func ("/low-degree/classical-polynomials", test_classical_polynomials);
  return g_test_run ();
}
