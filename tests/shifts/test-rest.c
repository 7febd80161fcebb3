/* Low degree: what is claimed, and how the result compares with that of one shift. */
#include "engine/export/export.h"
#include "engine/form/size.h"
#include "engine/solve/shifts/rivals.h"
#include "tests/shifts/planted.h"

#include <flint/fmpz_mat.h>

static void
test_answers (void)
{
  static const struct
  {
    const char *text;
    slong terms, shifts;
    LacSparsest sparsest;
  } cases[] = {
    { "(x + 2)^7 + (x - 1)^5", 2, 2, LAC_SPARSEST_UNIQUE },
    { "(x + 1)^5 + (x - 2)^5", 2, 2, LAC_SPARSEST_FOUND },
    { "(x + 1)^5 + x^4", 2, 2, LAC_SPARSEST_FOUND },
    { "(x + 1)^4 + (x - 1)^3", 2, 2, LAC_SPARSEST_FOUND },
    { "(x + 1)^8 + (x + 2)^7 + (x + 3)^6", 3, 3, LAC_SPARSEST_FOUND },
    { "(x + 2)^30 + (x - 1)^29 + (x - 3)^26 + x^17", 4, 4, LAC_SPARSEST_UNIQUE },
    { "(x + 1)^14 - x^13 + 2(x - 5)^12 - (x - 1)^12", 4, 4, LAC_SPARSEST_UNIQUE },
    { "(x - 5)^6 - (x + 2)^5", 2, 2, LAC_SPARSEST_UNIQUE },
    { "(x - 2)^11 - 3(x + 1)^7 + (x - 5)^11", 3, 3, LAC_SPARSEST_UNIQUE },
    { "(x + 1)^50 + (x - 2)^70", 2, 2, LAC_SPARSEST_UNIQUE },
    { "(x + 1)^9 - (x - 1)^9", 2, 2, LAC_SPARSEST_UNIQUE },
    { "(2x + 1)^9 + (3x - 1)^8", 2, 2, LAC_SPARSEST_UNIQUE },
    { "(x + 1)^(10^18) + (x - 2)^3", 2, 2, LAC_SPARSEST_UNIQUE },
    { "(x + 1)^(10^18) + (x - 2)^(10^17) + 3x^2 + x", 3, 3, LAC_SPARSEST_UNIQUE },
    { "(x + 1)^(10^18) + (x - 2)^(10^17) + x", 3, 2, LAC_SPARSEST_FOUND },
    { "(x + 1)^(10^18) + (x - 2)^(10^17) + (x + 4)^7 + (x - 1)^6", 4, 4, LAC_SPARSEST_UNIQUE },
    { PAPER_EXAMPLE, 2, 1, LAC_SPARSEST_UNIQUE },
    { "x^100 + x", 2, 1, LAC_SPARSEST_FOUND },
    { "(x^2 - 1)^6", 6, 1, LAC_SPARSEST_FOUND },
    { "5", 0, 1, LAC_SPARSEST_UNIQUE },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary = planted_solve (cases[i].text, LAC_MAX_SHIFTS, i);

      g_test_message ("%s", cases[i].text);
      planted_assert_found (summary, cases[i].text, cases[i].terms);
      g_assert_cmpint (summary->result->form->n_parts, ==, cases[i].shifts);
      g_assert_cmpint (summary->result->sparsest, ==, cases[i].sparsest);
    }
}

static void
test_remarks (void)
{
  g_autoptr (LacSummary) tie = planted_solve ("x^3 - 3x", LAC_MAX_SHIFTS, 1);
  g_autoptr (LacSummary) irrational =
      planted_solve ("30x^7 + 35x^6 - 126x^5 - 210x^4 + 420x^2 + 840x", LAC_MAX_SHIFTS, 1);

  g_assert_cmpuint (tie->result->other_shifts->len, ==, 2);
  g_assert_cmpint (irrational->result->irrational_terms, ==, 5);
}

/* A shift too many is folded into another, where its degree allows. */
static void
test_surplus_shift (void)
{
  const char *text = "(x + 1)^(10^18) + (x - 2)^(10^17) + (x - 3)^20";
  g_autoptr (LacSummary) summary = planted_solve (text, 2, 1);

  planted_assert_found (summary, text, 22);
}

static char *
dup_low_degree_text (GRand *rand)
{
  GString *text = g_string_new (g_rand_int_range (rand, 0, 4) == 0 ? "(x - 1)^1000003" : "0");
  int degree = g_rand_int_range (rand, 2, 40), spread = g_rand_int_range (rand, 1, 4);

  for (int n = g_rand_int_range (rand, 1, 9); n > 0; n--)
    {
      int coefficient = g_rand_int_range (rand, -3, 4);
      int shift = g_rand_int_range (rand, 0, spread + 1);

      g_string_append_printf (text, " + (%d)*(x - %d)^%d", coefficient, shift,
                              g_rand_int_range (rand, 1, degree + 1));
    }
  return g_string_free (text, FALSE);
}

static void
test_never_longer (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  int cases = solving_count_cases (150), shorter = 0;

  for (int i = 0; i < cases; i++)
    {
      g_autofree char *text = dup_low_degree_text (rand);
      g_autoptr (LacSummary) one = planted_solve (text, 1, i);
      g_autoptr (LacSummary) any = planted_solve (text, i % 3 == 0 ? 2 : LAC_MAX_SHIFTS, i);
      slong terms = lac_form_count_terms (one->result->form);

      planted_assert_found (any, text, terms);
      if (lac_form_count_terms (any->result->form) < terms)
        shorter++;
      else if (!lac_form_equal (any->result->form, one->result->form))
        g_error ("%s has another form of as many terms with the seed %d", text, i);
    }
  g_assert_cmpint (shorter, >, cases / 3);
}

/* Taking the top power off again and again would halve these. */
static void
test_no_exploding_coefficients (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (int i = 0; i < solving_count_cases (30); i++)
    {
      g_autoptr (GString) text = g_string_new ("0");
      g_autoptr (LacSummary) one = NULL;
      g_autoptr (LacSummary) any = NULL;

      for (int e = g_rand_int_range (rand, 4, 16); e > 0; e--)
        g_string_append_printf (text, " + %d*x^%d", g_rand_int_range (rand, 1, 100), e);
      one = planted_solve (text->str, 1, i);
      any = planted_solve (text->str, LAC_MAX_SHIFTS, i);
      g_assert_cmpint (lac_form_get_size (any->result->form), <=,
                       lac_form_get_size (one->result->form));
    }
}

/* The lemma behind the claim: m powers that have a relation up to a constant, with every
 * coefficient not zero, have no exponent above 2m − 3. All sets of a few small powers are tried. */
static void
test_lemma (void)
{
  enum
  {
    DEGREE = 6,
    POWERS = 3 * DEGREE
  };
  int tight = 0;

  for (guint set = 1; set < 1 << POWERS; set++)
    {
      int m = __builtin_popcount (set), top = 0, column = 0;
      gboolean is_relation;
      fmpz_mat_t powers, kernel;

      if (m > 4)
        continue;
      fmpz_mat_init (powers, DEGREE, m);
      fmpz_mat_init (kernel, m, m);
      for (int i = 0; i < POWERS; i++)
        if (set >> i & 1)
          {
            top = i / 3 + 1;
            for (int k = 1; k <= top; k++)
              {
                fmpz *entry = fmpz_mat_entry (powers, k - 1, column);

                fmpz_bin_uiui (entry, top, k);
                if (k < top)
                  fmpz_mul_si (entry, entry, (top - k) % 2 ? i % 3 - 1 : i % 3 != 1);
              }
            column++;
          }
      is_relation = fmpz_mat_nullspace (kernel, powers) == 1;
      for (int i = 0; i < m; i++)
        is_relation = is_relation && !fmpz_is_zero (fmpz_mat_entry (kernel, i, 0));
      g_assert_true (!is_relation || top <= 2 * m - 3);
      tight += is_relation && top == 2 * m - 3;
      fmpz_mat_clear (powers);
      fmpz_mat_clear (kernel);
    }
  g_assert_cmpint (tight, >, 0);
}

static void
test_open_degree (void)
{
  g_autoptr (LacForm) form = lac_form_new (2);
  LacPart *other = lac_form_add_part (form, 1);

  fmpq_one (other->shifts);
  fmpz_set_si (form->parts->exponents, 2);
  fmpz_set_si (other->exponents, 6);
  fmpz_set_si (form->parts->exponents + 1, 10);
  g_assert_true (lac_form_has_no_rival (form));
  fmpz_set_si (form->parts->exponents + 1, 9);
  g_assert_cmpint (lac_form_get_open_degree (form, 100), ==, 9);
  g_assert_cmpint (lac_form_get_open_degree (form, 8), ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/rest/answers", test_answers);
  g_test_add_func ("/rest/remarks", test_remarks);
  g_test_add_func ("/rest/surplus-shift", test_surplus_shift);
  g_test_add_func ("/rest/never-longer", test_never_longer);
  g_test_add_func ("/rest/no-exploding-coefficients", test_no_exploding_coefficients);
  g_test_add_func ("/rest/lemma", test_lemma);
  g_test_add_func ("/rest/open-degree", test_open_degree);
  return g_test_run ();
}
