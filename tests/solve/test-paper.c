/* The paper's method: its example, the places where it cannot be taken literally, and its bounds.
 */
#include "engine/export/export.h"
#include "engine/form/random.h"
#include "engine/form/size.h"
#include "engine/solve/steps/dense.h"
#include "tests/support/solving.h"

#include <flint/fmpz_vec.h>

static void
test_example (void)
{
  static const ulong image[] = { 4, 1, 6, 3, 2, 5, 0 };
  g_autoptr (LacSummary) certified = solving_run (PAPER_EXAMPLE, "certified", "4,2,4,4");
  g_autoptr (LacSummary) small = solving_run (PAPER_EXAMPLE, "small", "4,2,4,4");
  const LacPrimeRow *seven = lac_summary_get_row (small, 0);

  solving_assert_answer (certified, PAPER_EXAMPLE);
  g_assert_true (certified->result->proved);
  solving_assert_answer (small, PAPER_EXAMPLE);
  g_assert_false (small->result->proved);
  g_assert_cmpmem (seven->image->coefficients, seven->p * sizeof (ulong), image, sizeof image);
  g_assert_cmpuint (seven->judged->shift, ==, 3);
}

static void
test_modulus_for_g (void)
{
  const char *text = "x^999983 + x^777777 + x^1000";
  g_autoptr (LacSummary) summary = solving_run (text, "small", "2,3,3,20");

  solving_assert_answer (summary, text);
  g_assert_cmpuint (fmpz_bits (summary->exponents->g->coeffs), ==, 50);
  g_assert_cmpfloat (summary->residue->exponent_bits, >, 61);
}

static void
test_ambiguous_prime (void)
{
  const char *text = "x^9 + 2*x^8 + 4*x^5 + 10*x";
  g_autoptr (LacSummary) summary = solving_run (text, "small", "2,4,6,4");
  const LacPrimeRow *eleven = solving_find_row (summary, LAC_PHASE_SHIFT, 11);

  solving_assert_answer (summary, text);
  g_assert_cmpint (eleven->verdict, ==, LAC_VERDICT_AMBIGUOUS);
  g_assert_null (eleven->residue);
}

static void
test_dense_modulus (void)
{
  const char *text = "13/11*(x - 5/7)^2 + 14/15";
  g_autoptr (LacSummary) summary = solving_run (text, "certified", "7,1,9,1");
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  g_assert_no_error (summary->error);
  g_assert_true (summary->result->proved && summary->dense != NULL);
  g_assert_cmpint (lac_size (summary->result->form->parts->shifts), ==, 7);

  /* The bound holds for every coefficient of random forms that meet their bounds exactly. */
  for (int i = 0; i < 50; i++)
    {
      g_autoptr (LacForm) form = lac_form_new_random (rand, 3, 3 + i, 3 + 2 * i, 3);
      g_autofree char *random = lac_export_text (form, LAC_NAMES ("x"));
      g_autoptr (LacSummary) dense = solving_run (random, "small", ",4,,");
      LacBounds bounds = lac_bounds_of_form (form);
      const fmpq_poly_struct *f = dense->dense->f;
      slong bits =
          MAX (FLINT_ABS (_fmpz_vec_max_bits (f->coeffs, f->length)), (slong) fmpz_bits (f->den));

      g_assert_cmpfloat (lac_dense_bits_needed (&bounds, f->length - 1), >, 2 * bits + 1);
    }
}

static void
test_primes_in_denominators (void)
{
  g_autoptr (LacSummary) fails =
      solving_run ("(x - 1)^15 + (x - 1)^5/7 + 1/11", "small", "3,2,6,4");
  g_autoptr (LacSummary) works = solving_run (
      "(7*x - 1)^15", "7,11,13,17,19,23,29,31,37,41,43,47,53,59,61,67,71,73,79,83,89", "5,1,45,4");
  /* Every prime of the planned set divides this denominator. */
  g_autoptr (LacSummary) past =
      solving_run ("(x - 1)^9 + 0/prod(k, k, 2, 20000)", "certified", "3,1,3,4");

  g_assert_no_error (fails->error);
  g_assert_cmpint (solving_find_row (fails, LAC_PHASE_SHIFT, 7)->verdict, ==,
                   LAC_VERDICT_BOX_ERROR);
  g_assert_cmpint (solving_find_row (fails, LAC_PHASE_TERMS, 11)->verdict, ==,
                   LAC_VERDICT_BOX_ERROR);
  solving_assert_answer (works, "4747561509943*(x - 1/7)^15");
  g_assert_cmpint (solving_find_row (works, LAC_PHASE_TERMS, 7)->verdict, ==,
                   LAC_VERDICT_DIVIDES_SHIFT);
  solving_assert_answer (past, "(x - 1)^9");
  g_assert_true (past->result->proved);
}

/* 720720 is a multiple of p − 1 for each of the first primes: the exponent must reduce to p − 1,
 * apart from the constant, and the moduli p − 1 share most of their factors. */
static void
test_exponent_that_reduces_to_zero (void)
{
  const char *text = "-(x - 5)^1441440 + 3*(x - 5)^720720 + 2";
  g_autoptr (LacSummary) summary = solving_run (text, "small", "5,2,4,21");
  const LacPrimeRow *seven = solving_find_row (summary, LAC_PHASE_TERMS, 7);

  solving_assert_answer (summary, text);
  g_assert_cmpuint (seven->image->constant, ==, 2);
  g_assert_cmpuint (g_array_index (seven->image->terms, LacTermImage, 0).exponent, ==, 6);
  g_assert_cmpint (seven->judged->verdict, ==, LAC_VERDICT_GOOD);
  g_assert_cmpint (seven->verdict, ==, LAC_VERDICT_FEWER_TERMS);
}

static void
test_bounds_too_small (void)
{
  static const struct
  {
    const char *text, *bounds, *words;
  } cases[] = {
    { "(x - 1234567/1021)^15 + (x - 1234567/1021)^5", "1,2,4,4", "size of the shift" },
    { PAPER_EXAMPLE, "4,1,4,4", "number of terms" },
    { PAPER_EXAMPLE, "4,0,4,4", "number of terms" },
    { "(x - 3)^15 + 123456789123*(x - 3)^5", "4,2,2,4", "size of the coefficients" },
    { "(x - 3)^(10^15) + (x - 3)^5", "4,2,4,2", "degree" },
    { "200!*(x - 1)^5", "4,1,4,4", "size of the coefficients" },
    { "x^(200! + 1)", "2,1,3,2", "degree" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    for (int certified = 0; certified < 2; certified++)
      {
        g_autoptr (LacSummary) summary =
            solving_run (cases[i].text, certified ? "certified" : "small", cases[i].bounds);

        solving_assert_failure (summary, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_BOUND, cases[i].words);
      }
}

static void
test_broken_bound_is_no_proof (void)
{
  g_autoptr (LacSummary) summary = solving_run ("1000*(x - 1000)^2", "certified", "2,1,2,1");

  solving_assert_answer (summary, "1000*(x - 1000)^2");
  g_assert_false (summary->result->proved);
}

static void
test_only_the_failed_bound_doubles (void)
{
  g_autoptr (LacSummary) summary = solving_run ("(x - 1)^1000000", "certified", NULL);
  const LacBounds *last = &summary->start->bounds;

  solving_assert_answer (summary, "(x - 1)^1000000");
  g_assert_false (summary->result->proved);
  g_assert_cmpint (last->of[LAC_BOUND_DEGREE], ==, 32);
  g_assert_cmpuint (solving_count_restarts (summary, LAC_RESTART_BOUND), ==, 3);
}

/* The first primes all divide a coefficient, which says nothing against the bound on the degree. */
static void
test_coefficient_hides_a_term (void)
{
  static const char *const cases[][2] = {
    { "80!*x^3", ",,," },
    { "80!*x^3", ",,,2" },
    { "200!*(x - 1)^50 + (x - 1)^7", ",2,,6" },
    { "5", "0,0,0,0" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) paper = solving_run (cases[i][0], "small", cases[i][1]);
      g_autoptr (LacSummary) fast = solving_run (cases[i][0], NULL, NULL);

      solving_assert_form (paper, fast->result->form);
    }
}

static void
test_running_out (void)
{
  g_autoptr (LacSummary) shift = solving_run (PAPER_EXAMPLE, "7,11", "4,2,4,4");
  g_autoptr (LacSummary) terms = solving_run (PAPER_EXAMPLE, "2,3,7,11,17", "4,2,4,4");
  g_autoptr (LacSummary) huge = solving_run (PAPER_EXAMPLE, "certified", "64,5000,64,6000");

  solving_assert_failure (shift, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_PRIMES, "shift");
  solving_assert_failure (terms, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_PRIMES, "terms");
  solving_assert_failure (huge, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_LIMIT, "limit");
}

/* Tight, loose, automatic and wrong bounds, mixed: only a wrong one may fail, and by its name. */
static void
test_random_forms (gconstpointer primes)
{
  gboolean certified = g_str_equal (primes, "certified");
  int most_bits = certified ? 7 : g_str_equal (primes, "random") ? 14 : 32;
  g_autoptr (GRand) rand = g_rand_new_with_seed (g_str_hash (primes));

  for (int i = 0; i < solving_count_cases (certified ? 60 : 200); i++)
    {
      slong length = g_rand_int_range (rand, 0, certified ? 3 : 5);
      slong shift_size = g_rand_int_range (rand, 3, 12);
      slong height = g_rand_int_range (rand, 3, most_bits);
      g_autoptr (LacForm) form = lac_form_new_random (rand, length, shift_size, height,
                                                      g_rand_int_range (rand, 4, most_bits));
      g_autofree char *text = lac_export_text (form, LAC_NAMES ("x"));
      g_autofree char *spelled = NULL;
      g_autoptr (LacBox) box = solving_box_new (text);
      g_autoptr (LacSummary) summary = NULL;
      g_auto (LacSettings) settings;
      gboolean wrong = i % 5 == 4;

      if (length == 0)
        fmpq_zero (form->parts->shifts);
      solving_settings_init (&settings, primes, NULL);
      settings.seed = i;
      settings.bounds = lac_bounds_of_form (form);
      for (int b = 0; b < LAC_N_BOUNDS; b++)
        if (g_rand_int_range (rand, 0, 5) == 0)
          settings.bounds.of[b] = g_rand_boolean (rand) ? LAC_AUTOMATIC : settings.bounds.of[b] + 1;
      if (wrong)
        settings.bounds.of[i / 5 % LAC_N_BOUNDS] /= 2;

      spelled = lac_settings_dup_bounds (&settings);
      g_test_message ("%s within %s", text, spelled);
      summary = solving_run_box (box, &settings);
      if (wrong && summary->error != NULL)
        solving_assert_failure (summary, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_BOUND, "bound");
      else
        solving_assert_form (summary, form);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/paper/example", test_example);
  g_test_add_func ("/paper/modulus-for-g", test_modulus_for_g);
  g_test_add_func ("/paper/ambiguous-prime", test_ambiguous_prime);
  g_test_add_func ("/paper/dense-modulus", test_dense_modulus);
  g_test_add_func ("/paper/primes-in-denominators", test_primes_in_denominators);
  g_test_add_func ("/paper/exponent-that-reduces-to-zero", test_exponent_that_reduces_to_zero);
  g_test_add_func ("/paper/bounds-too-small", test_bounds_too_small);
  g_test_add_func ("/paper/broken-bound-is-no-proof", test_broken_bound_is_no_proof);
  g_test_add_func ("/paper/only-the-failed-bound-doubles", test_only_the_failed_bound_doubles);
  g_test_add_func ("/paper/coefficient-hides-a-term", test_coefficient_hides_a_term);
  g_test_add_func ("/paper/running-out", test_running_out);
  g_test_add_data_func ("/paper/random-forms/certified", "certified", test_random_forms);
  g_test_add_data_func ("/paper/random-forms/small", "small", test_random_forms);
  g_test_add_data_func ("/paper/random-forms/random", "random", test_random_forms);
  return g_test_run ();
}
