/* Random problems in several variables, against their planted forms and against brute force. */
#include "engine/solve/variables/fibres.h"
#include "tests/variables/planted.h"

#define BRUTE_RANGE 6

/* The terms that the result has beyond the planted ones. */
static slong
count_excess (const LacForm *form, gboolean expanded, guint32 seed)
{
  slong unshifted = WORD_MAX;
  g_autofree char *planted = planted_dup_text (form);
  g_autofree char *text = expanded ? planted_dup_expanded (form, &unshifted) : g_strdup (planted);
  g_autoptr (LacSummary) summary = planted_solve (text, form->n_variables, seed);
  const LacForm *found = summary->result->form;

  planted_assert_equal (found, form);
  g_assert_cmpint (found->parts->length, <=, unshifted);
  if (found->parts->length > form->parts->length)
    g_test_message ("%ld terms for %s", found->parts->length, planted);
  return found->parts->length - form->parts->length;
}

static void
test_low_degree (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  int cases = solving_count_cases (100), misses = 0;

  for (int i = 0; i < cases; i++)
    {
      slong n = g_rand_int_range (rand, 2, 7);
      slong degree = g_rand_int_range (rand, 1, n <= 3 ? 9 : n == 4 ? 6 : 4);
      Planting planting = {
        n, g_rand_int_range (rand, 1, 13), degree, 0, i % 2 ? 3 : 8, i % 4 < 2 ? 3 : 30
      };
      g_autoptr (LacForm) form = planted_form_new (rand, &planting);

      misses += count_excess (form, TRUE, i) > 0;
    }
  g_test_message ("%d misses in %d", misses, cases);
  g_assert_cmpint (100 * misses, <=, cases);
}

/* Too large to expand, and with every exponent present in each variable. */
static void
test_hidden_shifts (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (int i = 0; i < solving_count_cases (10); i++)
    {
      Planting planting = { g_rand_int_range (rand, 4, 11),
                            g_rand_int_range (rand, 20, 120),
                            g_rand_int_range (rand, 12, 100),
                            0,
                            i % 5 == 0 ? 100 : 16,
                            20 };
      g_autoptr (LacForm) form = planted_form_new (rand, &planting);

      g_assert_cmpint (count_excess (form, FALSE, i), ==, 0);
    }
}

/* Where a sixth of all monomials occur, the highest terms often mislead. The form about the poor
 * centre has long coefficients, which must not be lifted. */
static void
test_poor_start (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  int misled = 0;

  for (int i = 0; i < 6; i++)
    {
      g_autoptr (LacForm) form = planted_form_new (rand, &(Planting) { 3, 300, 11, 0, 16, 20 });
      g_autofree char *text = planted_dup_text (form);
      g_autoptr (LacSummary) summary = planted_solve (text, 3, i);
      guint64 probes = lac_trace_get_probes (summary->trace);

      planted_assert_equal (summary->result->form, form);
      g_assert_cmpint (summary->result->form->parts->length, <=, form->parts->length);
      misled += probes > 5000 && probes < 20000;
    }
  g_assert_cmpint (misled, >, 0);
}

static void
test_very_sparse (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (int i = 0; i < solving_count_cases (20); i++)
    {
      Planting planting = { g_rand_int_range (rand, 2, 7),    g_rand_int_range (rand, 1, 20), 0,
                            g_rand_int_range (rand, 12, 130), g_rand_int_range (rand, 0, 40), 40 };
      g_autoptr (LacForm) form = planted_form_new (rand, &planting);
      g_autofree char *text = planted_dup_text (form);
      g_autoptr (LacSummary) summary = planted_solve (text, form->n_variables, i);

      if (lac_form_get_movable (form) != 0)
        continue;
      g_assert_true (lac_form_equal (summary->result->form, form));
      g_assert_cmpint (summary->result->sparsest, ==, LAC_SPARSEST_UNIQUE);
    }
}

/* Some variables have huge exponents and a scale, and the others a low degree. */
static void
test_mixed (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (int i = 0; i < solving_count_cases (20); i++)
    {
      slong n = g_rand_int_range (rand, 2, 6);
      Planting planting = { n, g_rand_int_range (rand, 1, 30), g_rand_int_range (rand, 2, 20), 0, 8,
                            20 };
      g_autoptr (LacForm) form = planted_form_new (rand, &planting);
      LacPart *part = form->parts;

      for (slong v = i % 2; v < n; v += 2)
        {
          if (g_rand_boolean (rand))
            fmpz_set (fmpq_numref (part->scales + v), fmpq_denref (part->shifts + v));
          for (slong k = v; k < part->length * n; k += n)
            fmpz_mul_ui (part->exponents + k, part->exponents + k, 1000000000000000003);
        }
      g_assert_cmpint (count_excess (form, FALSE, i), <=, 0);
    }
}

static void
test_brute_force (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (int i = 0; i < solving_count_cases (100); i++)
    {
      Planting planting = {
        2, g_rand_int_range (rand, 2, 9), g_rand_int_range (rand, 1, 5), 0, 2, 2
      };
      g_autoptr (LacForm) form = planted_form_new (rand, &planting);
      g_autofree char *text = planted_dup_expanded (form, NULL);
      g_autoptr (LacSummary) summary = planted_solve (text, 2, i);
      slong terms = summary->result->form->parts->length, ties = 0;

      planted_assert_equal (summary->result->form, form);
      for (slong x = -BRUTE_RANGE; x <= BRUTE_RANGE; x++)
        for (slong y = -BRUTE_RANGE; y <= BRUTE_RANGE; y++)
          {
            slong there = planted_count_terms_about (form, (const slong[]) { x, y });

            if (there < terms)
              {
                g_test_message ("%s: %ld terms, but %ld about (%ld, %ld)", text, terms, there, x,
                                y);
                g_test_fail ();
              }
            ties += there == terms;
          }
      g_assert_true (ties <= 1 || summary->result->sparsest == LAC_SPARSEST_FOUND);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/planted/low-degree", test_low_degree);
  g_test_add_func ("/planted/hidden-shifts", test_hidden_shifts);
  g_test_add_func ("/planted/poor-start", test_poor_start);
  g_test_add_func ("/planted/very-sparse", test_very_sparse);
  g_test_add_func ("/planted/mixed", test_mixed);
  g_test_add_func ("/planted/brute-force", test_brute_force);
  return g_test_run ();
}
