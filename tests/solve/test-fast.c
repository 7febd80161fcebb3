/* The automatic method: random and structured forms, unlucky primes, dishonest boxes and the
 * limits. */
#include "engine/arith/field.h"
#include "engine/export/export.h"
#include "engine/form/random.h"
#include "tests/support/solving.h"

typedef enum
{
  RANDOM,
  EQUAL_COEFFICIENTS,
  CONSECUTIVE_EXPONENTS,
  SMOOTH_EXPONENTS,
  BINARY_EXPONENTS,
  SMOOTH_COEFFICIENTS,
  N_STRUCTURES,
} Structure;

static void
impose (LacForm *form, Structure structure, ulong size)
{
  g_auto (fmpz_t) smooth = LAC_FMPZ_INIT;

  fmpz_fac_ui (smooth, size);
  for (slong i = 0; i < form->parts->length; i++)
    if (structure == EQUAL_COEFFICIENTS)
      fmpq_set_si (form->parts->coefficients + i, size % 2 && i % 2 ? -1 : 1, 1);
    else if (structure == CONSECUTIVE_EXPONENTS)
      fmpz_sub_ui (form->parts->exponents + i, form->parts->exponents + form->parts->length - 1,
                   form->parts->length - 1 - i);
    else if (structure == SMOOTH_EXPONENTS)
      {
        fmpz_mul_ui (form->parts->exponents + i, smooth, 2 * i + 1);
        fmpz_add_ui (form->parts->exponents + i, form->parts->exponents + i, size % 3);
      }
    else if (structure == BINARY_EXPONENTS)
      fmpz_one_2exp (form->parts->exponents + i, size + 2 * i);
    else if (structure == SMOOTH_COEFFICIENTS && i % 3 != 1)
      (i % 3 == 0 ? fmpq_mul_fmpz : fmpq_div_fmpz) (form->parts->coefficients + i,
                                                    form->parts->coefficients + i, smooth);
}

static LacSummary *
solve_form (const LacForm *form, const char *primes, guint32 seed, guint threads)
{
  g_autofree char *text = lac_export_text (form, LAC_NAMES ("x"));
  g_autoptr (LacBox) box = solving_box_new (text);
  g_auto (LacSettings) settings;
  LacSummary *summary;

  solving_settings_init (&settings, primes, NULL);
  settings.seed = seed;
  settings.threads = threads;
  summary = solving_run_box (box, &settings);
  solving_assert_form (summary, form);
  return summary;
}

static void
test_structured_forms (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < solving_count_cases (600); i++)
    {
      slong length = g_rand_int_range (rand, 1, i % 7 == 0 ? 90 : 9);
      slong shift_size = g_rand_int_range (rand, 3, 70);
      slong height = g_rand_int_range (rand, 3, 200);
      g_autoptr (LacForm) form =
          lac_form_new_random (rand, length, shift_size, height, g_rand_int_range (rand, 8, 200));

      if (i % 11 == 0)
        fmpq_zero (form->parts->shifts);
      impose (form, i % N_STRUCTURES, g_rand_int_range (rand, 3, 150));
      lac_summary_unref (solve_form (form, NULL, i, 1));
    }
}

static void
test_both_methods_agree (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (int i = 0; i < solving_count_cases (120); i++)
    {
      g_autoptr (LacForm) form = lac_form_new_random (rand, 1 + i % 5, 9, 12, 20);
      g_autoptr (LacSummary) fast = NULL;
      g_autoptr (LacSummary) paper = NULL;

      impose (form, i % N_STRUCTURES, g_rand_int_range (rand, 3, 14));
      fast = solve_form (form, NULL, i, 1);
      paper = solve_form (form, i / N_STRUCTURES % 2 ? "small" : "random", i, 1);
      solving_assert_form (fast, paper->result->form);
    }
}

static void
assert_same_trace (const LacSummary *a, const LacSummary *b)
{
  LacSubject subject = { LAC_NAMES ("x") };
  g_autofree char *json_a = lac_export (LAC_FORMAT_JSON, a->trace, &subject);
  g_autofree char *json_b = lac_export (LAC_FORMAT_JSON, b->trace, &subject);

  g_assert_cmpuint (a->length, ==, b->length);
  for (guint i = 0; i < a->length; i++)
    {
      const LacEvent *first = lac_trace_get_event (a->trace, i);
      const LacEvent *second = lac_trace_get_event (b->trace, i);

      g_assert_true (first->kind == second->kind && first->p == second->p);
      g_assert_cmpuint (first->probes, ==, second->probes);
    }
  g_assert_cmpstr (json_a, ==, json_b);
}

static void
test_threads_leave_the_trace_alone (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (int paper = 0; paper < 2; paper++)
    {
      g_autoptr (LacForm) form = paper ? lac_form_new_random (rand, 3, 8, 8, 16)
                                       : lac_form_new_random (rand, 1500, 32, 128, 64);
      g_autoptr (LacSummary) one = solve_form (form, paper ? "certified" : NULL, 7, 1);
      g_autoptr (LacSummary) two = solve_form (form, paper ? "certified" : NULL, 7, 2);

      assert_same_trace (one, two);
    }
}

/* A handed-out document must show the same primes on every system. */
static void
test_trace_is_pinned (void)
{
  g_autoptr (LacSummary) summary = solving_run ("sum((x - 2/3)^(k^20), k, 1, 20)", NULL, NULL);

  g_assert_no_error (summary->error);
  g_assert_cmpuint (lac_trace_get_probes (summary->trace), ==, 294);
  g_assert_cmpuint (lac_summary_get_row (summary, summary->rows->len - 1)->p, ==,
                    UWORD (2662884595561788407));
}

static void
test_scaled_bases (void)
{
  static const char *const cases[][2] = {
    { "(2*x - 1)^(10^18) + 5*(2*x - 1)^77", "(2*x - 1)^1000000000000000000 + 5*(2*x - 1)^77" },
    { "(x - 1/2)^(10^18)", "(x - 1/2)^1000000000000000000" },
    { "128*(x - 1/2)^7", "(2*x - 1)^7" },
    { "(1 - x)^1001", "-(x - 1)^1001" },
  };
  g_autoptr (LacSummary) unit = solving_run ("(1 + x/2)^(10^18)", NULL, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary = solving_run (cases[i][0], NULL, NULL);

      solving_assert_answer (summary, cases[i][1]);
    }
  g_assert_cmpint (fmpz_get_si (fmpq_denref (unit->result->form->parts->scales)), ==, 2);
  g_assert_true (fmpq_is_one (unit->result->form->parts->coefficients));
}

static void
test_small_scales (void)
{
  static const struct
  {
    const char *text;
    slong numerator, denominator;
  } cases[] = {
    { "(2*x)^(10^18)", 2, 1 },
    { "(6*x - 4)^(10^18) + 5*(6*x - 4)^77", 6, 1 },
    { "3^200*(x/7 - 1/7)^(10^18) + x", 1, 7 },
    { "(97*(1001*x - 3)/100)^(10^18 + 1)", 97097, 100 },
    { "(2*x)^(2^20)", 2, 1 },
    /* While a usual scale keeps to the limit, it is the one reported. */
    { "(2*x)^1000000", 1, 1 },
    { "(6*x - 4)^5000", 3, 1 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary = solving_run (cases[i].text, NULL, NULL);
      g_auto (fmpq_t) scale = LAC_FMPQ_INIT;

      g_assert_no_error (summary->error);
      fmpq_set_si (scale, cases[i].numerator, cases[i].denominator);
      g_assert_true (fmpq_equal (summary->result->form->parts->scales, scale));
    }
}

static void
test_small_primes_mislead (void)
{
  g_autoptr (LacSummary) linear = solving_run ("(x - 7)^(200! + 1) + 2*(x - 7)", NULL, NULL);
  g_autoptr (LacSummary) agree = solving_run ("100!*x^(10^6) + (x - 1)^9", NULL, NULL);
  g_autoptr (LacSummary) merged = solving_run ("sum((x - 1)^(100!*k), k, 1, 200)", NULL, NULL);

  g_assert_cmpint (linear->result->form->parts->length, ==, 2);
  g_assert_cmpuint (solving_count_restarts (linear, LAC_RESTART_NOT_DENSE), ==, 1);
  g_assert_true (fmpq_is_zero (agree->result->form->parts->shifts));
  g_assert_cmpint (agree->result->form->parts->length, ==, 10);
  g_assert_cmpuint (solving_count_restarts (agree, LAC_RESTART_WRONG_SHIFT), ==, 1);
  g_assert_cmpint (merged->result->form->parts->length, ==, 200);
}

static void
test_wrong_shift_breaks_no_bound (void)
{
  g_autoptr (LacSummary) height = solving_run ("500!*x^35 + (x - 2^180)^9", NULL, ",,4000,");
  g_autoptr (LacSummary) shift = solving_run ("1000!*x^(10^6) + (x - 3^200)^9", NULL, "4,,,");

  g_assert_no_error (height->error);
  g_assert_no_error (shift->error);
  g_assert_true (fmpq_is_zero (height->result->form->parts->shifts)
                 && fmpq_is_zero (shift->result->form->parts->shifts));
}

static ulong
get_terms_prime (const char *text, guint index)
{
  g_autoptr (LacSummary) summary = solving_run (text, NULL, NULL);
  guint first = 0;

  while (lac_summary_get_row (summary, first)->phase != LAC_PHASE_TERMS)
    first++;
  return lac_summary_get_row (summary, first + index)->p;
}

/* The seed fixes the primes, so a second polynomial can be built to be unlucky at them. */
static void
test_unlucky_large_primes (void)
{
  const char *plain = "(x - 1)^(10^30) + 3^200*(x - 1)^9";
  ulong first = get_terms_prime (plain, 0);
  ulong second = get_terms_prime (plain, 1);
  g_autofree char *hidden_text = g_strdup_printf ("%s + %lu*(x - 1)^77", plain, first);
  g_autofree char *colliding_text = g_strdup_printf ("%s + (x - 1)^(8 + %lu)", plain, first);
  g_autofree char *vanishing_text =
      g_strdup_printf ("%lu*(x - 1)^(10^30) + 3^200*(x - 1)^9", second);
  g_autoptr (LacSummary) hidden = solving_run (hidden_text, NULL, NULL);
  g_autoptr (LacSummary) colliding = solving_run (colliding_text, NULL, NULL);
  g_autoptr (LacSummary) vanishing = solving_run (vanishing_text, NULL, NULL);

  g_assert_cmpint (hidden->result->form->parts->length, ==, 3);
  g_assert_cmpuint (solving_count_restarts (hidden, LAC_RESTART_HIDDEN_TERM), ==, 1);
  g_assert_cmpint (solving_find_row (hidden, LAC_PHASE_TERMS, first)->verdict, ==,
                   LAC_VERDICT_FEWER_TERMS);
  g_assert_cmpint (colliding->result->form->parts->length, ==, 3);
  g_assert_cmpuint (solving_count_restarts (colliding, LAC_RESTART_HIDDEN_TERM), ==, 1);
  g_assert_cmpint (vanishing->result->form->parts->length, ==, 2);
  g_assert_cmpint (solving_find_row (vanishing, LAC_PHASE_TERMS, second)->verdict, ==,
                   LAC_VERDICT_FEWER_TERMS);
}

/* Answers from a second box, or refuses, at the primes from `low` to `high`. */
typedef struct
{
  LacBox *honest;
  LacBox *other;
  ulong low;
  ulong high;
} TwoFaced;

static gboolean
evaluate_two_faced (gpointer data, ulong *values, const ulong *points, slong count, ulong p,
                    GCancellable *cancellable, GError **error)
{
  const TwoFaced *self = data;
  LacBox *box = p >= self->low && p <= self->high ? self->other : self->honest;

  if (box != NULL)
    return lac_box_evaluate (box, values, points, count, p, cancellable, error);
  g_set_error_literal (error, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME, "refused");
  return FALSE;
}

static LacSummary *
solve_two_faced (const char *other_text, ulong low, ulong high, const char *primes)
{
  static const LacBoxClass class = { .evaluate = evaluate_two_faced, .free = g_free };
  g_autoptr (LacBox) honest = solving_box_new (PAPER_EXAMPLE);
  g_autoptr (LacBox) other = other_text != NULL ? solving_box_new (other_text) : NULL;
  TwoFaced faces = { honest, other, low, high };
  g_autoptr (LacBox) box = lac_box_new (&class, 1, g_memdup2 (&faces, sizeof faces));
  g_auto (LacSettings) settings;

  solving_settings_init (&settings, primes, NULL);
  return solving_run_box (box, &settings);
}

static void
test_dishonest_boxes (void)
{
  g_autoptr (LacSummary) one_bad = solve_two_faced ("(x - 29)^15", 61, 61, NULL);
  g_autoptr (LacSummary) refuses = solve_two_faced (NULL, 0, G_MAXULONG, NULL);
  g_autoptr (LacSummary) refuses_paper = solve_two_faced (NULL, 0, G_MAXULONG, "certified");
  g_autoptr (LacSummary) only_small = solve_two_faced (NULL, 1 << 30, G_MAXULONG, NULL);
  g_autoptr (LacSummary) split =
      solve_two_faced ("(x - 3)^15", UWORD (1) << 30, G_MAXULONG, "7,11,13,17,19,23,29,31");

  solving_assert_answer (one_bad, PAPER_EXAMPLE);
  g_assert_cmpuint (lac_summary_get_row (one_bad, 0)->judged->shift, ==, 29);
  g_assert_cmpuint (solving_count_restarts (one_bad, LAC_RESTART_WRONG_SHIFT), ==, 0);
  solving_assert_failure (refuses, LAC_BOX_ERROR, LAC_BOX_ERROR_FAILED, "in a row");
  solving_assert_failure (refuses_paper, LAC_BOX_ERROR, LAC_BOX_ERROR_FAILED, "in a row");
  solving_assert_failure (only_small, LAC_BOX_ERROR, LAC_BOX_ERROR_FAILED, "box");
  /* Only the final check sees the large primes, and it lets nothing through. */
  g_assert_null (split->result);
}

static void
test_limits (void)
{
  static const struct
  {
    const char *text, *bounds;
    LacSolveError code;
    const char *words;
  } cases[] = {
    { "(x^3 + 2*x + 5)^(10^18)", NULL, LAC_SOLVE_ERROR_NO_SPARSE_SHIFT, "20000 terms" },
    { "(x^64 + 1)^(10^18)", ",300,,", LAC_SOLVE_ERROR_BOUND, "number of terms" },
    { "x^3 - 3*x", ",1,,", LAC_SOLVE_ERROR_BOUND, "number of terms" },
    { "(x - 3^2800)^9", NULL, LAC_SOLVE_ERROR_LIMIT, "4096 bits" },
    { "(x - 1000)^9", "5,,,", LAC_SOLVE_ERROR_BOUND, "size of the shift" },
    { "(x^(3^30000))^(3^30000)", NULL, LAC_SOLVE_ERROR_LIMIT, "65536 bits" },
    { "x^1025", ",,,10", LAC_SOLVE_ERROR_BOUND, "degree" },
    { "3^(10^18)*x^50", ",,500,", LAC_SOLVE_ERROR_BOUND, "size of the coefficients" },
    { "3^(10^18)*(x - 1)^50 + (x - 1)^7", NULL, LAC_SOLVE_ERROR_LIMIT,
      "The shift is 1. Exponents: 7, 50." },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary = solving_run (cases[i].text, NULL, cases[i].bounds);

      solving_assert_failure (summary, LAC_SOLVE_ERROR, cases[i].code, cases[i].words);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fast/structured-forms", test_structured_forms);
  g_test_add_func ("/fast/both-methods-agree", test_both_methods_agree);
  g_test_add_func ("/fast/threads-leave-the-trace-alone", test_threads_leave_the_trace_alone);
  g_test_add_func ("/fast/scaled-bases", test_scaled_bases);
  g_test_add_func ("/fast/small-scales", test_small_scales);
  g_test_add_func ("/fast/small-primes-mislead", test_small_primes_mislead);
  g_test_add_func ("/fast/wrong-shift-breaks-no-bound", test_wrong_shift_breaks_no_bound);
  g_test_add_func ("/fast/unlucky-large-primes", test_unlucky_large_primes);
  g_test_add_func ("/fast/dishonest-boxes", test_dishonest_boxes);
  g_test_add_func ("/fast/limits", test_limits);
  g_test_add_func ("/fast/trace-is-pinned", test_trace_is_pinned);
  return g_test_run ();
}
