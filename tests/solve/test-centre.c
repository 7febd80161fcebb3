/* Writing f about a given centre, by both methods. */
#include "tests/support/solving.h"

static LacSummary *
solve_about (const char *text, const char *centre, const char *primes, gboolean small)
{
  g_autoptr (LacBox) box = solving_box_new (text);
  g_auto (LacSettings) settings;

  solving_settings_init (&settings, primes, NULL);
  g_assert_true (lac_settings_parse_about (&settings, centre, NULL));
  settings.max_terms = 300;
  if (small)
    settings.primes = LAC_PRIMES_SMALL;
  return solving_run_box (box, &settings);
}

static void
assert_is_expansion (const LacForm *form, const fmpq_poly_t f, const fmpq_t centre)
{
  g_auto (fmpq_poly_t) expected;
  g_auto (fmpq_poly_t) found;

  fmpq_poly_init (expected);
  fmpq_poly_init (found);
  fmpq_poly_set_coeff_si (expected, 1, 1);
  fmpq_poly_set_coeff_fmpq (expected, 0, centre);
  fmpq_poly_compose (expected, f, expected);
  fmpq_poly_set_fmpq (found, form->constant);
  for (slong i = 0; i < form->parts->length; i++)
    fmpq_poly_set_coeff_fmpq (found, fmpz_get_si (form->parts->exponents + i),
                              form->parts->coefficients + i);
  g_assert_true (fmpq_equal (form->parts->shifts, centre) && fmpq_is_one (form->parts->scales));
  g_assert_true (fmpq_poly_equal (found, expected));
}

static void
test_against_composition (void)
{
  static const char *const sources[] = { NULL, NULL, "small", "random" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < solving_count_cases (160); i++)
    {
      g_autoptr (LacSummary) summary = NULL;
      g_auto (fmpq_t) centre = LAC_FMPQ_INIT;
      g_auto (fmpq_poly_t) f;
      slong numerator = g_rand_int_range (rand, -9, 10);
      char *text, *spelled;

      fmpq_poly_init (f);
      for (int k = g_rand_int_range (rand, -1, i % 4 < 2 ? 40 : 6); k >= 0; k--)
        fmpq_poly_set_coeff_si (f, k, g_rand_int_range (rand, -3, 4));
      fmpq_set_si (centre, numerator, g_rand_int_range (rand, 1, 15));
      text = fmpq_poly_get_str_pretty (f, "x");
      spelled = fmpq_get_str (NULL, 10, centre);
      g_test_message ("%s about %s", text, spelled);
      summary = solve_about (text, spelled, sources[i % 4], i % 4 == 1);
      flint_free (text);
      flint_free (spelled);

      g_assert_no_error (summary->error);
      assert_is_expansion (summary->result->form, f, centre);
      g_assert_cmpint (summary->result->sparsest, ==, LAC_SPARSEST_GIVEN);
      for (guint k = 0; k < summary->rows->len; k++)
        g_assert_cmpint (lac_summary_get_row (summary, k)->phase, ==, LAC_PHASE_TERMS);
    }
}

static void
test_scale_is_one_while_it_can_be (void)
{
  static const char *const cases[][3] = {
    { "(2*x - 1)^7", "1/2", "128*(x - 1/2)^7" },
    { "(2*x - 1)^(10^18) + 4", "1/2", "(2*x - 1)^1000000000000000000 + 4" },
    { "(x - 1)^(10^18) + x", "1", "(x - 1)^1000000000000000000 + (x - 1) + 1" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary = solve_about (cases[i][0], cases[i][1], NULL, FALSE);

      solving_assert_answer (summary, cases[i][2]);
    }
}

static void
test_proof_needs_no_shift_phase (void)
{
  g_autoptr (LacBox) box = solving_box_new ("x^3 + 1");
  g_autoptr (LacSummary) summary = NULL;
  g_auto (LacSettings) settings;

  solving_settings_init (&settings, "certified", "4,3,6,2");
  g_assert_true (lac_settings_parse_about (&settings, "2", NULL));
  summary = solving_run_box (box, &settings);
  solving_assert_answer (summary, "(x - 2)^3 + 6*(x - 2)^2 + 12*(x - 2) + 9");
  g_assert_true (summary->result->proved);
}

static void
test_too_many_terms (void)
{
  for (int i = 0; i < 3; i++)
    {
      g_autoptr (LacSummary) summary =
          solve_about ("(x - 1)^(10^18)", "0", i == 2 ? "small" : NULL, i == 1);

      solving_assert_failure (summary, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_LIMIT,
                              "About this centre there are more than 300 terms");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/centre/against-composition", test_against_composition);
  g_test_add_func ("/centre/scale-is-one-while-it-can-be", test_scale_is_one_while_it_can_be);
  g_test_add_func ("/centre/proof-needs-no-shift-phase", test_proof_needs_no_shift_phase);
  g_test_add_func ("/centre/too-many-terms", test_too_many_terms);
  return g_test_run ();
}
