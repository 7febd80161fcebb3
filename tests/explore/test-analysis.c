/* Values and other centres, against exact arithmetic. */
#include "engine/analyse/evaluator.h"
#include "engine/analyse/recentre.h"
#include "engine/form/value.h"
#include "tests/support/fixture.h"

static void
draw_rational (fmpq_t q, GRand *rand, int reach)
{
  fmpq_set_si (q, g_rand_int_range (rand, -reach, reach + 1), g_rand_int_range (rand, 1, 4));
}

/* Small numbers, so that terms often cancel. */
static LacForm *
draw_form (GRand *rand, slong n_variables, slong n_parts, int degree)
{
  LacForm *form = lac_form_new_empty (n_variables);

  draw_rational (form->constant, rand, 2);
  for (slong k = 0; k < n_parts; k++)
    {
      LacPart *part = lac_form_add_part (form, g_rand_int_range (rand, 1, 4));

      for (slong v = 0; v < n_variables; v++)
        {
          fmpq_set_si (part->shifts + v, 2 * k - 1 + v, 1);
          fmpq_set_si (part->scales + v, ((int[]) { 1, 1, 2, -1 })[g_rand_int_range (rand, 0, 4)],
                       1);
        }
      for (slong i = 0; i < part->length * n_variables; i++)
        fmpz_set_si (
            part->exponents + i,
            MAX (degree - g_rand_int_range (rand, 0, g_rand_boolean (rand) ? 2 : degree), 1));
      for (slong i = 0; i < part->length; i++)
        fmpq_set_si (part->coefficients + i, g_rand_boolean (rand) ? 1 : -1,
                     g_rand_int_range (rand, 1, 3));
    }
  lac_form_normalise (form);
  return form;
}

static void
evaluate_exactly (fmpq_t value, const LacForm *form, const fmpq *point)
{
  g_auto (fmpq_t) product = LAC_FMPQ_INIT;
  g_auto (fmpq_t) power = LAC_FMPQ_INIT;

  fmpq_set (value, form->constant);
  for (slong i = 0; i < lac_form_count_terms (form); i++)
    {
      LacTerm term = lac_form_get_term (form, i);

      fmpq_set (product, term.coefficient);
      for (slong v = 0; v < form->n_variables; v++)
        {
          fmpq_sub (power, point + v, form->parts[term.part].shifts + v);
          fmpq_mul (power, power, form->parts[term.part].scales + v);
          fmpq_pow_si (power, power, fmpz_get_si (term.exponents + v));
          fmpq_mul (product, product, power);
        }
      fmpq_add (value, value, product);
    }
}

static void
test_values (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_auto (fmpq_t) exact = LAC_FMPQ_INIT;
  g_auto (arb_t) decades = LAC_ARB_INIT;
  fmpq point[2] = { { 0, 1 }, { 0, 1 } };

  for (int i = 0; i < solving_count_cases (240); i++)
    {
      /* The higher degree is evaluated by logarithms. */
      g_autoptr (LacForm) form =
          draw_form (rand, 1 + (i % 3 == 0), 1 + (i % 3 == 1), i % 2 == 0 ? 9 : 4200);
      g_autoptr (LacEvaluator) evaluator = lac_evaluator_new (form, LAC_WHOLE_FORM);

      for (int j = 0; j < 6; j++)
        {
          const LacMagnitude *value;

          draw_rational (point, rand, 6);
          draw_rational (point + 1, rand, 6);
          evaluate_exactly (exact, form, point);
          value = lac_evaluator_measure (evaluator, point);
          if (!value->decided)
            {
              g_assert_true (i % 2 == 1 || fmpq_is_zero (exact));
              continue;
            }
          g_assert_cmpint (value->sign, ==, fmpq_sgn (exact));
          if (value->sign == 0)
            continue;
          arb_set_fmpq (decades, exact, 200);
          arb_abs (decades, decades);
          arb_log_base_ui (decades, decades, 10, 200);
          g_assert_true (arb_overlaps (decades, value->decades));
          g_assert_cmpfloat (mag_get_d (arb_radref (value->decades)), <, 1e-7);
        }
    }
}

static int
find_sign (const char *numbers, const char *x)
{
  g_autoptr (LacForm) form = form_from_text (numbers);
  g_autoptr (LacEvaluator) evaluator = lac_evaluator_new (form, LAC_WHOLE_FORM);
  g_auto (fmpq_t) point = LAC_FMPQ_INIT;

  fmpq_set_str (point, x, 10);
  fmpq_canonicalise (point);
  return lac_evaluator_measure (evaluator, point)->sign;
}

static void
test_huge_degree (void)
{
  /* (x − 3)^(10^18) − 2 changes sign at 4 + 0.693147…·10^(−18). */
  const char *power = "3 1 -2 1 1000000000000000000";
  /* x^(N + 1) − 3x^N, whose terms all but cancel beside 3. */
  const char *close = "0 1 0 -3 1000000000000000000 1 1000000000000000001";

  g_assert_cmpint (find_sign (power, "4000000000000000000693147/1000000000000000000000000"), ==,
                   -1);
  g_assert_cmpint (find_sign (power, "4000000000000000000693148/1000000000000000000000000"), ==, 1);
  g_assert_cmpint (
      find_sign (
          close,
          "3000000000000000000000000000000000000001/1000000000000000000000000000000000000000"),
      ==, 1);
  g_assert_cmpint (
      find_sign (
          close,
          "2999999999999999999999999999999999999999/1000000000000000000000000000000000000000"),
      ==, -1);
  g_assert_cmpint (find_sign (close, "3"), ==, 0);
  g_assert_cmpint (find_sign (close, "-5"), ==, -1);
}

static void
assert_same_polynomial (const LacForm *a, const LacForm *b)
{
  ulong values[2];

  lac_form_evaluate (values, a, (ulong[]) { TEST_POINT, TEST_POINT / 7 }, 1, TEST_PRIME);
  lac_form_evaluate (values + 1, b, (ulong[]) { TEST_POINT, TEST_POINT / 7 }, 1, TEST_PRIME);
  g_assert_cmpuint (values[0], ==, values[1]);
}

static void
test_centres (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_auto (fmpz_t) least = LAC_FMPZ_INIT;
  fmpq centre[2] = { { 0, 1 }, { 0, 1 } };
  int sharp[3] = { 0 };

  for (int i = 0; i < solving_count_cases (3000); i++)
    {
      g_autoptr (LacForm) form = draw_form (rand, 1 + (i % 3 == 0), 1 + (i % 3 == 1), 2 + i % 11);
      g_autoptr (LacForm) plain = lac_form_dup_unscaled (form);
      g_autoptr (LacForm) about = NULL;
      slong terms;

      draw_rational (centre, rand, 1);
      draw_rational (centre + 1, rand, 1);
      about = lac_form_recentre (form, centre);
      g_assert_cmpint (about->n_parts, ==, 1);
      g_assert_true (about->parts->length == 0 || fmpq_equal (about->parts->shifts, centre));
      assert_same_polynomial (about, form);
      if (plain != NULL)
        {
          g_assert_true (fmpq_is_one (plain->parts->scales));
          assert_same_polynomial (plain, form);
        }

      terms = lac_form_count_terms (about) + !fmpq_is_zero (about->constant);
      lac_form_bound_terms_about (least, form, centre);
      g_assert_cmpint (fmpz_get_si (least), <=, terms);
      sharp[i % 3] += terms > 1 && fmpz_get_si (least) == terms;
    }
  g_assert_cmpint (MIN (sharp[1], sharp[2]), >, 0);
}

static void
test_too_long (void)
{
  g_autoptr (LacForm) form = form_from_text ("1/2 2 0 1 1000000");
  g_autoptr (LacForm) flipped = form_from_text ("1 -1 0 5 1000001");
  g_autoptr (LacForm) unflipped = lac_form_dup_unscaled (flipped);
  g_auto (fmpz_t) least = LAC_FMPZ_INIT;
  fmpq_t zero = LAC_FMPQ_INIT;

  g_assert_null (lac_form_recentre (form, zero));
  g_assert_null (lac_form_dup_unscaled (form));
  lac_form_bound_terms_about (least, form, zero);
  g_assert_cmpint (fmpz_get_si (least), ==, 1000001);
  g_assert_cmpint (fmpq_cmp_si (unflipped->parts->coefficients, -5), ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/analysis/values", test_values);
  g_test_add_func ("/analysis/huge-degree", test_huge_degree);
  g_test_add_func ("/analysis/centres", test_centres);
  g_test_add_func ("/analysis/too-long", test_too_long);
  return g_test_run ();
}
