/* Every example shows what its note says. */
#include "tests/app/harness.h"

#include "app/window/model/examples.h"
#include "engine/solve/solve.h"
#include "engine/solve/steps/profile.h"

static const LacSummary *
show (LacWindow *window, const char *name, const char *answer_text)
{
  const LacExample *example = lac_example_find (name);
  const LacSummary *summary;

  open_example (window, name);
  summary = lac_runner_get_summary (lac_window_get_runner (window));
  g_assert_cmpstr (text_of (window, "note_label"), ==, example->note);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, example->title);
  g_assert_cmpint (lac_views_get_view (find (window, "views")), ==, example->view);
  if (answer_text == NULL)
    g_assert_true (is_shown (window, "failure_message"));
  else
    {
      g_autofree char *text = NULL;

      g_assert_no_error ((GError *) summary->error);
      text = lac_export_text (summary->result->form,
                              lac_runner_get_variables (lac_window_get_runner (window)));
      g_assert_cmpstr (text, ==, answer_text);
    }
  return summary;
}

static const LacPrimeRow *
find_prime (const LacSummary *summary, LacPhase phase, ulong p)
{
  for (guint i = 0; i < summary->rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (summary, i);

      if (row->phase == phase && row->p == p)
        return row;
    }
  g_error ("The prime %lu was not tried", p);
}

static slong
count_terms (const LacPrimeRow *row, ulong shift)
{
  g_autoptr (LacProfile) profile = lac_profile_new (row, NULL, NULL, NULL);

  return g_array_index (profile->counts, LacCandidate, shift).terms;
}

static void
test_paper (LacWindow *window)
{
  static const slong counts[] = { 5, 4, 4, 2, 4, 4, 5 };
  static const ulong image[] = { 4, 1, 6, 3, 2, 5, 0 };
  const LacPrimeRow *row =
      lac_summary_get_row (show (window, "paper", "(x - 3)^15 - 2*(x - 3)^5"), 0);

  g_assert_cmpuint (row->p, ==, 7);
  g_assert_cmpmem (row->image->coefficients, sizeof image, image, sizeof image);
  for (ulong shift = 0; shift < 7; shift++)
    g_assert_cmpint (count_terms (row, shift), ==, counts[shift]);
}

static void
test_square (LacWindow *window)
{
  const LacSummary *summary = show (window, "square", "(x - 3)^2 + 2");

  g_assert_nonnull (summary->dense);
  g_assert_cmpuint (lac_summary_get_row (summary, 0)->p, <, 12);
}

static void
test_recurrence (LacWindow *window)
{
  const LacSummary *summary = show (window, "recurrence", "(x - 2)^50 - (x - 2)^20 + 3*(x - 2)^7");

  for (guint i = 0; i < summary->rows->len; i++)
    g_assert_cmpuint (lac_summary_get_row (summary, i)->p, <, 1000);
}

static void
test_huge_degree (LacWindow *window)
{
  const LacSummary *summary =
      show (window, "huge-degree",
            "(x - 1)^1000000000000000000000000000000 - 3*(x - 1)^1000000000000000 + 7");
  const LacPrimeRow *last = lac_summary_get_row (summary, summary->rows->len - 1);

  g_assert_cmpuint (n_sizeinbase (last->p - 1, 10), ==, 19);
  ASSERT_CONTAINS (text_of (window, "facts_label"), "9.99");
}

static void
test_fractional_shift (LacWindow *window)
{
  const LacSummary *summary = show (window, "fractional-shift", "(x - 2/3)^59 + 4*(x - 2/3)^3");

  g_assert_cmpuint (find_prime (summary, LAC_PHASE_SHIFT, 7)->judged->shift, ==, 3);
  g_assert_cmpuint (find_prime (summary, LAC_PHASE_SHIFT, 11)->judged->shift, ==, 8);
  g_assert_cmpuint (find_prime (summary, LAC_PHASE_SHIFT, 13)->judged->shift, ==, 5);
}

static void
test_collision (LacWindow *window)
{
  const LacPrimeRow *row =
      find_prime (show (window, "collision", "(x - 2)^29 + 3*(x - 2)^9"), LAC_PHASE_TERMS, 11);

  g_assert_cmpint (row->judged->terms, ==, 1);
  g_assert_cmpint (row->verdict, ==, LAC_VERDICT_FEWER_TERMS);
}

static void
test_unlucky_prime (LacWindow *window)
{
  const LacPrimeRow *row =
      find_prime (show (window, "unlucky-prime", "(x + 2)^23 + 5*(x + 2)^21"), LAC_PHASE_SHIFT, 11);

  g_assert_cmpint (row->image->degree, ==, 3);
  g_assert_cmpint (row->verdict, ==, LAC_VERDICT_LOW_DEGREE);
}

static void
test_two_shifts (LacWindow *window)
{
  const LacSummary *summary = show (window, "two-shifts", "x^9 + 2*x^8 + 4*x^5 + 10*x");
  const LacPrimeRow *row = find_prime (summary, LAC_PHASE_SHIFT, 11);

  g_assert_cmpint (row->verdict, ==, LAC_VERDICT_AMBIGUOUS);
  g_assert_cmpint (count_terms (row, 0), ==, 4);
  g_assert_cmpint (count_terms (row, 1), ==, 4);
  g_assert_true (summary->result->sparsest == LAC_SPARSEST_UNIQUE);
}

static void
test_tie (LacWindow *window)
{
  const GArray *others = show (window, "tie", "x^3 - 3*x")->result->other_shifts;

  g_assert_cmpuint (others->len, ==, 2);
  g_assert_true (fmpq_is_pm1 (&g_array_index (others, fmpq, 0)));
  g_assert_true (fmpq_is_pm1 (&g_array_index (others, fmpq, 1)));
}

static void
test_determinant (LacWindow *window)
{
  show (window, "determinant", "(x + 1)^300 - 3*(x + 1)^100 + 2");
}

static void
test_small_bounds (LacWindow *window)
{
  const GError *error = show (window, "small-bounds", NULL)->error;

  g_assert_error ((GError *) error, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_BOUND);
  ASSERT_CONTAINS (text_of (window, "failure_message"), "terms");
  choose_paper (window, "4,3,4,4");
  click (window, "run_button");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==,
                   "f(x) = (x - 3)^{15} + (x - 3)^{8} - 2(x - 3)^{5}");
}

static void
test_no_sparse_shift (LacWindow *window)
{
  const GError *error = show (window, "no-sparse-shift", NULL)->error;

  g_assert_error ((GError *) error, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_NO_SPARSE_SHIFT);
  ASSERT_CONTAINS (text_of (window, "failure_message"), "100");
  click (window, "shifts_button");
  wait_for_run (window);
  ASSERT_CONTAINS (text_of (window, "facts_label"), "2 shifts");
}

static void
test_two_centres (LacWindow *window)
{
  show (window, "two-centres", "(x + 1)^50 + (x - 2)^70");
}

static void
test_cancelling_tops (LacWindow *window)
{
  show (window, "cancelling-tops",
        "(x + 1)^1000000000000000003 - 2*x^1000000000000000003 + (x - 1)^1000000000000000003");
}

/* The three vertices take one, two or three colours, and leave the rest to each of the others. */
static void
test_bipartite (LacWindow *window)
{
  show (window, "bipartite",
        "(x - 1)^1000000000000000001 + (x - 1)^1000000000000000000 + 3*(x - 2)^1000000000000000002 "
        "+ 9*(x - 2)^1000000000000000001 + 6*(x - 2)^1000000000000000000 "
        "+ (x - 3)^1000000000000000003 + 6*(x - 3)^1000000000000000002 "
        "+ 11*(x - 3)^1000000000000000001 + 6*(x - 3)^1000000000000000000");
}

static void
test_conic (LacWindow *window)
{
  show (window, "conic", "(x - 1)^2 + (x - 1)*(y - 2) + (y - 2)^2 - 3");
}

static void
test_undone_expansion (LacWindow *window)
{
  show (window, "undone-expansion", "(x - 2)^4 + 2*(x - 2)^2*(y + 1)^3 + (y + 1)^5 + 11");
}

static void
test_huge_variables (LacWindow *window)
{
  show (
      window, "huge-variables",
      "(x - 1/2)^2000000000000000000 + 6*(x - 1/2)^1000000000000000000*(y + 3)^1000000000000000000 + 5*(x - 1/2)*(y + 3)^77");
}

/* A bundled program starts without a question. */
static void
test_recurrence_box (LacWindow *window)
{
  show (window, "recurrence-box", "(x - 2)^1000000000000 + (y + 3)^1000000000000");
}

static const struct
{
  const char *name;
  WindowTest test;
} tests[] = {
  { "paper", test_paper },
  { "square", test_square },
  { "recurrence", test_recurrence },
  { "huge-degree", test_huge_degree },
  { "fractional-shift", test_fractional_shift },
  { "collision", test_collision },
  { "unlucky-prime", test_unlucky_prime },
  { "two-shifts", test_two_shifts },
  { "tie", test_tie },
  { "determinant", test_determinant },
  { "small-bounds", test_small_bounds },
  { "no-sparse-shift", test_no_sparse_shift },
  { "two-centres", test_two_centres },
  { "cancelling-tops", test_cancelling_tops },
  { "bipartite", test_bipartite },
  { "conic", test_conic },
  { "undone-expansion", test_undone_expansion },
  { "huge-variables", test_huge_variables },
  { "recurrence-box", test_recurrence_box },
};

static void
test_none_left_out (void)
{
  g_auto (GStrv) files = g_resources_enumerate_children (LAC_RESOURCES "/examples", 0, NULL);
  guint count;

  lac_examples_get (&count);
  g_assert_cmpuint (count, ==, G_N_ELEMENTS (tests));
  g_assert_cmpuint (count, ==, g_strv_length (files));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/examples/none-left-out", test_none_left_out);
  for (gsize i = 0; i < G_N_ELEMENTS (tests); i++)
    {
      g_autofree char *path = g_strconcat ("/examples/", tests[i].name, NULL);

      add_window_test (path, tests[i].test);
    }
  return run_window_tests ();
}
