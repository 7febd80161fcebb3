/* A refusal is a claim: each is checked against the form that was planted. */
#include "engine/export/export.h"
#include "engine/form/random.h"
#include "engine/form/scale.h"
#include "tests/support/solving.h"

/* The least bounds that the method can meet: the automatic one may choose its scale. */
static LacBounds
get_needed (const LacForm *form, const LacSettings *settings)
{
  LacBounds needed = lac_bounds_of_form (form);
  slong *height = &needed.of[LAC_BOUND_HEIGHT];
  g_auto (LacScales) scales;

  lac_scales_init (&scales, form->parts->shifts);
  for (int i = 1; i < scales.length && settings->method == LAC_METHOD_FAST; i++)
    {
      g_autoptr (LacForm) other = lac_form_dup_at_scale (form, scales.values + i, *height);

      if (other != NULL)
        *height = lac_bounds_of_form (other).of[LAC_BOUND_HEIGHT];
    }
  return needed;
}

static gboolean
is_true_of (const GError *error, const LacForm *form, const LacSettings *settings)
{
  static const char *const subjects[] = { "size of the shift", "number of terms",
                                          "size of the coefficients", "bits of the degree" };
  LacBounds needed = get_needed (form, settings);
  g_autofree char *limit = g_strdup_printf (" %ld term", settings->max_terms);

  for (LacBound bound = 0; bound < LAC_N_BOUNDS; bound++)
    {
      slong given = settings->bounds.of[bound];
      g_autofree char *claim =
          g_strdup_printf ("The bound of %ld on the %s", given, subjects[bound]);

      if (g_str_has_prefix (error->message, claim))
        return needed.of[bound] > given;
    }
  return strstr (error->message, limit) != NULL && form->parts->length > settings->max_terms;
}

/* Returns whether it was refused. */
static gboolean
check_outcome (const LacForm *form, const LacSettings *settings)
{
  g_autofree char *text = lac_export_text (form, LAC_NAMES ("x"));
  g_autoptr (LacBox) box = solving_box_new (text);
  g_autoptr (LacSummary) summary = solving_run_box (box, settings);

  if (summary->error == NULL || !is_true_of (summary->error, form, settings))
    solving_assert_form (summary, form);
  return summary->error != NULL;
}

static void
test_random_bounds (gconstpointer data)
{
  const char *primes = data;
  g_autoptr (GRand) rand = g_rand_new_with_seed (primes != NULL ? g_str_hash (primes) : 1);
  int cases = solving_count_cases (primes != NULL ? 80 : 600), refused = 0;

  for (int i = 0; i < cases; i++)
    {
      slong length = g_rand_int_range (rand, 1, primes != NULL ? 4 : 12);
      slong shift_size = g_rand_int_range (rand, 3, 14), height = g_rand_int_range (rand, 3, 24);
      g_autoptr (LacForm) form =
          lac_form_new_random (rand, length, shift_size, height, g_rand_int_range (rand, 6, 18));
      g_auto (LacSettings) settings;

      /* A factorial hides the lowest term from the first primes. */
      for (int k = 2; i % 4 == 3 && k < 30; k++)
        fmpq_mul_si (form->parts->coefficients, form->parts->coefficients, k);
      solving_settings_init (&settings, primes, NULL);
      settings.seed = i;
      settings.bounds = get_needed (form, &settings);
      for (slong *bound = settings.bounds.of; bound < settings.bounds.of + LAC_N_BOUNDS; bound++)
        {
          int choice = g_rand_int_range (rand, 0, 10);

          *bound = choice < 3    ? LAC_AUTOMATIC
                   : choice == 3 ? *bound - 1
                   : choice == 4 ? *bound / 3
                                 : *bound;
        }
      if (i % 5 == 0)
        settings.max_terms = MAX (1, length - i % 2);
      if (primes == NULL && i % 3 == 0)
        settings.primes = LAC_PRIMES_SMALL;
      if (i % 7 == 0)
        {
          char *centre = fmpq_get_str (NULL, 10, form->parts->shifts);

          g_assert_true (lac_settings_parse_about (&settings, centre, NULL));
          flint_free (centre);
        }
      refused += check_outcome (form, &settings);
    }
  g_assert_cmpint (refused, >, cases / 4);
  g_assert_cmpint (refused, <, 3 * cases / 4);
}

/* The degree is past the exhaustive search, but the limit on the terms is what is in the way. */
static void
test_term_limit_is_named (void)
{
  g_autoptr (LacBox) box = solving_box_new ("sum(k*(x - 3)^(3*k), k, 1, 450)");
  g_auto (LacSettings) settings;

  solving_settings_init (&settings, NULL, NULL);
  settings.max_terms = 400;
  for (settings.seed = 1; settings.seed <= 8; settings.seed++)
    {
      g_autoptr (LacSummary) summary = solving_run_box (box, &settings);

      solving_assert_failure (summary, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_NO_SPARSE_SHIFT,
                              "400 terms");
    }
}

/* Each was refused or never ended, though it lies within every bound and limit. */
static void
test_no_false_refusal (void)
{
  static const struct
  {
    const char *text, *primes, *bounds;
    slong shift, terms;
  } cases[] = {
    { "2000!*x^9 + (x - 10^1000)^3", NULL, NULL, 0, 4 },
    { "9000!*(x - 2)^50 + (x - 3^2800)^5", NULL, NULL, 2, 6 },
    { "(x - 1)^1500", "small", ",750,,", 1, 1 },
    { "(x - 1)^1001 + 5*(x - 1)^3 + x", "small", ",20000,,", 1, 3 },
    { "(x^2 - 2*x)^501", NULL, NULL, 1, 501 },
    { "sum(x^k, k, 1502, 3001)", NULL, NULL, 0, 1500 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary =
          solving_run (cases[i].text, cases[i].primes, cases[i].bounds);

      g_assert_no_error (summary->error);
      g_assert_cmpint (fmpq_cmp_si (summary->result->form->parts->shifts, cases[i].shift), ==, 0);
      g_assert_cmpint (summary->result->form->parts->length, ==, cases[i].terms);
      g_assert_cmpint (summary->result->sparsest, ==, LAC_SPARSEST_UNIQUE);
    }
}

static void
test_scale_keeps_to_the_bound (void)
{
  const char *text = "(2*x - 1)^9 + (2*x - 1)^8 + (2*x - 1)^7 + 511*(x - 1/2)^6";
  g_autoptr (LacSummary) unbounded = solving_run (text, NULL, NULL);
  g_autoptr (LacSummary) bounded = solving_run (text, NULL, ",,12,");
  g_autoptr (LacSummary) refused = solving_run (text, NULL, ",,11,");

  g_assert_false (fmpq_is_one (unbounded->result->form->parts->scales));
  solving_assert_answer (bounded,
                         "512*(x - 1/2)^9 + 256*(x - 1/2)^8 + 128*(x - 1/2)^7 + 511*(x - 1/2)^6");
  solving_assert_failure (refused, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_BOUND, "coefficients");
}

static void
test_true_refusals_come_soon (void)
{
  static const struct
  {
    const char *text, *primes, *bounds;
    LacSolveError code;
    const char *words;
  } cases[] = {
    { "(2*x - 1)^(10^18)", "certified", NULL, LAC_SOLVE_ERROR_LIMIT, "In powers of x − α" },
    { "(2*x - 1)^1000000", "small", NULL, LAC_SOLVE_ERROR_LIMIT, "probes" },
    { "(x^3 + 2*x + 5)^(10^18)", "certified", NULL, LAC_SOLVE_ERROR_NO_SPARSE_SHIFT, "20000" },
    { "(x^3 + 2*x + 5)^(10^18)", "small", ",900,,", LAC_SOLVE_ERROR_BOUND, "900" },
    { "(x^3 + 2*x + 5)^400", "small", ",900,,", LAC_SOLVE_ERROR_LIMIT, "at most 600 terms" },
    { "(x^3 + 2*x + 5)^(10^18)", "small", "9,20000,9,64", LAC_SOLVE_ERROR_BOUND, "20000" },
    { "(x^2 - 1)^501", "certified", NULL, LAC_SOLVE_ERROR_LIMIT, "probes" },
    { "sum(x^k, k, 0, 3000)", NULL, NULL, LAC_SOLVE_ERROR_LIMIT, "degree 3000" },
    { "3^3000*x^250 + sum(x^k, k, 1, 249)", NULL, NULL, LAC_SOLVE_ERROR_LIMIT, "terms: 249" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary =
          solving_run (cases[i].text, cases[i].primes, cases[i].bounds);

      solving_assert_failure (summary, LAC_SOLVE_ERROR, cases[i].code, cases[i].words);
      g_assert_cmpuint (lac_trace_get_probes (summary->trace), <, 10000000);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/refusals/random-bounds/automatic", NULL, test_random_bounds);
  g_test_add_data_func ("/refusals/random-bounds/paper", "small", test_random_bounds);
  g_test_add_func ("/refusals/term-limit-is-named", test_term_limit_is_named);
  g_test_add_func ("/refusals/none-is-false", test_no_false_refusal);
  g_test_add_func ("/refusals/scale-keeps-to-the-bound", test_scale_keeps_to_the_bound);
  g_test_add_func ("/refusals/true-ones-come-soon", test_true_refusals_come_soon);
  return g_test_run ();
}
