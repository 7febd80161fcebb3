/* Known problems in several variables: answers, claims, refusals, and runs that are stopped. */
#include "engine/box/adaptor.h"
#include "engine/box/expression.h"
#include "engine/box/program.h"
#include "engine/export/export.h"
#include "engine/parse/parse.h"
#include "tests/variables/planted.h"

#define PRIME 1000003

typedef struct
{
  const char *text;
  const char *answer; /* or the words of the error */
  int outcome;        /* a LacSparsest, a LacSolveError, or the most terms */
  const char *about;
  slong max_terms;
  const char *primes;
  const char *bounds;
} Case;

static LacSummary *
solve (const Case *problem, GStrv *names)
{
  g_autoptr (LacExpression) expression = lac_parse (problem->text, NULL, NULL, NULL, NULL);
  g_autoptr (LacBox) box = lac_expression_box_new (expression->circuit);
  g_auto (LacSettings) settings;

  solving_settings_init (&settings, NULL, problem->bounds);
  g_assert_true (problem->about == NULL
                 || lac_settings_parse_about (&settings, problem->about, NULL));
  g_assert_true (problem->primes == NULL
                 || lac_settings_parse_primes (&settings, problem->primes, NULL));
  if (problem->max_terms > 0)
    settings.max_terms = problem->max_terms;
  if (names != NULL)
    *names = g_strdupv (expression->variables);
  return solving_run_box (box, &settings);
}

static void
assert_answers (const Case *cases, gsize count)
{
  for (const Case *problem = cases; problem < cases + count; problem++)
    {
      g_auto (GStrv) names = NULL;
      g_autoptr (LacSummary) summary = solve (problem, &names);
      g_autofree char *text = NULL;

      g_assert_no_error (summary->error);
      text = lac_export_text (summary->result->form, (LacNames) names);
      g_assert_cmpstr (text, ==, problem->answer != NULL ? problem->answer : problem->text);
      g_assert_cmpint (summary->result->sparsest, ==, problem->outcome);
    }
}

#define FOUND LAC_SPARSEST_FOUND
#define UNIQUE LAC_SPARSEST_UNIQUE
#define GIVEN LAC_SPARSEST_GIVEN

static void
test_low_degree (void)
{
  static const Case cases[] = {
    { "x^2 + y^2 - 4x + 6y - 3", "(x - 2)^2 + (y + 3)^2 - 16", FOUND },
    { "x^2 + x*y + y^2 - 4x - 5y + 7", "(x - 1)^2 + (x - 1)*(y - 2) + (y - 2)^2", FOUND },
    { "x^2 + x*y + y^2 - 4x - 5y + 7", "(x - 1)^2 + (x - 1)*(y - 2) + (y - 2)^2", FOUND,
      .primes = "small" },
    { "x*y + 2x + 3y", "(x + 3)*(y + 2) - 6", FOUND },
    { "x^2 - 2x - y", "(x - 1)^2 - y - 1", FOUND },
    { "x + y + 1", NULL, FOUND },
    { "a*x^2 + b*x + c", NULL, FOUND },
    { "x*y - y*x + 5", "5", FOUND },
    { "(x - 3)^15 + y - y", "(x - 3)^15", FOUND },
    { "(x - 2)^4 + (y + 3)^5 + 11", NULL, UNIQUE },
    { "(x - 2)^4 + (y + 3)^5 + 11", NULL, UNIQUE, .max_terms = 2 },
    { "(x - 2)^4 + (y + 3)^5 + 11", NULL, UNIQUE, .bounds = "5,2,6,3" },
    { "(x - 1)^2*(y - 1)^2", NULL, UNIQUE },
    { "(x - 1)^2*(y - 1)", NULL, FOUND },
    { "(x - 98765432109876543210/7)^3*(y - 5)^2 + (y - 5)^7", NULL, UNIQUE },
    /* The highest terms tell only the sum of the shifts. */
    { "(x + y + 1)^3 + (x - 2)^2",
      "(x - 2)^3 + 3*(x - 2)^2*(y + 3) + (x - 2)^2 + 3*(x - 2)*(y + 3)^2 + (y + 3)^3", FOUND },
  };

  assert_answers (cases, G_N_ELEMENTS (cases));
}

static void
test_high_degree (void)
{
  static const Case cases[] = {
    { "(x - 1/2)^1000000000000000000*(y + 3)^77 - 4*(y + 3)^142857142857142857 + 9", NULL, UNIQUE },
    { "(x - 1)^100*(y + 2)^70 + 3*(y + 2)^90", NULL, UNIQUE, .primes = "small" },
    { "(x - 1)^1000000000000000000*(y - 2)^2 + y",
      "(x - 1)^1000000000000000000*(y - 2)^2 + (y - 2) + 2", FOUND },
    { "(x - 1234567890123456789012345/7654321)^1000000*y^99", NULL, UNIQUE },
    { "(2*x - 1)^1000000000000000000*(3*y + 1)^333333333333333333 + 1", NULL, UNIQUE },
    { "(2*x - 1)^1000000000000*(y - 1/3)^1000000000*(1 - 1/5*z)^1000000000000 + 7", NULL, UNIQUE },
    { "(2*x)^1000000000000000000*(3*y)^100000000000000000 + 1", NULL, UNIQUE },
    { "(6*x - 4)^1000000000000000000 + (97/13*y)^1000000000000", NULL, UNIQUE },
  };

  assert_answers (cases, G_N_ELEMENTS (cases));
}

static void
test_given_centre (void)
{
  static const Case cases[] = {
    { "x^2*y", "(x - 1)^2*(y - 2) + 2*(x - 1)^2 + 2*(x - 1)*(y - 2) + 4*(x - 1) + (y - 2) + 2",
      GIVEN, "1,2" },
    { "(x - 1)*(y - 1)", "x*y - x - y + 1", GIVEN, "0,0" },
    { "(2x - 1)^5*y", "32*(x - 1/2)^5*y", GIVEN, "1/2,0" },
    { "(2*x - 1)^1000000000000000000*y + 1", NULL, GIVEN, "1/2,0" },
  };

  assert_answers (cases, G_N_ELEMENTS (cases));
}

static void
test_term_counts (void)
{
  static const Case cases[] = {
    /* Every slice is sparse, about a point of its own. */
    { "(x + y)^100", .outcome = 101 },
    { "(x + y + 1)^100", .outcome = 101 },
    { "(1 + a + b + c + d)^12", .outcome = 455 },
    /* The slices in x agree on 1, which would split each of the other terms. */
    { "(x - 1)^66 + x*(y^2 + y + 1)^40", .outcome = 66 + 81 },
    /* Small primes see only the second term. */
    { "100!*x^1000000*y + (x - 1)^9*y^2", .outcome = 11 },
    { "x^(200! + 1)*(y - 1)^(300!) + y", .outcome = 2 },
    { "(x - 1)^(2^33000)*(y - 2)^(2^33000 + 1)", .outcome = 1 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary = solve (cases + i, NULL);

      g_assert_no_error (summary->error);
      g_assert_cmpint (summary->result->form->parts->length, <=, cases[i].outcome);
    }
}

static void
test_refusals (void)
{
  static const Case cases[] = {
    { "(x + y + 1)^(10^18)", "at most 200 terms", LAC_SOLVE_ERROR_NO_SPARSE_SHIFT,
      .max_terms = 200 },
    { "(x^3 + 2x + 5)^(10^18)*y", "at most 200 terms", LAC_SOLVE_ERROR_NO_SPARSE_SHIFT,
      .max_terms = 200 },
    { "(x*y + y*z^2 + z + x + 3)^20", "give the centre", LAC_SOLVE_ERROR_NO_SPARSE_SHIFT,
      .max_terms = 200 },
    { "(x - 2)^4 + (y + 3)^5", "at most 1 term", LAC_SOLVE_ERROR_NO_SPARSE_SHIFT, .max_terms = 1 },
    { "x^(10^18) + y", "this centre", LAC_SOLVE_ERROR_LIMIT, "1,1", 200 },
    { "(x - 1)^1000*y", "bits of the degree", LAC_SOLVE_ERROR_BOUND, .bounds = "9,9,9,5" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary = solve (cases + i, NULL);

      solving_assert_failure (summary, LAC_SOLVE_ERROR, cases[i].outcome, cases[i].answer);
    }
}

static void
test_most_variables (void)
{
  g_autoptr (GString) text = g_string_new ("0");
  g_autoptr (LacSummary) summary = NULL;

  for (int v = 1; v <= LAC_MAX_VARIABLES; v++)
    g_string_append_printf (text, " + (x%d - %d)^%d", v, v, v % 8 == 0 ? 1000 : 2 + v % 3);
  summary = planted_solve (text->str, LAC_MAX_VARIABLES, 0);
  g_assert_cmpint (summary->result->form->parts->length, ==, LAC_MAX_VARIABLES);
  g_assert_true (fmpq_equal_si (summary->result->form->parts->shifts + LAC_MAX_VARIABLES - 1,
                                LAC_MAX_VARIABLES));
}

/* Counts the points that it is asked, and stops the run after so many. */
typedef struct
{
  LacBox *box;
  GCancellable *cancellable;
  slong stop_after;
  slong probes;
} Meter;

static gboolean
evaluate_metered (gpointer data, ulong *values, const ulong *points, slong count, ulong p,
                  GCancellable *cancellable, GError **error)
{
  Meter *meter = data;

  g_assert_cmpint (meter->probes, <, meter->stop_after);
  meter->probes += count;
  if (meter->probes >= meter->stop_after)
    g_cancellable_cancel (meter->cancellable);
  return lac_box_evaluate (meter->box, values, points, count, p, NULL, error);
}

static void
clear_meter (gpointer data)
{
  lac_box_unref (((Meter *) data)->box);
}

static LacTrace *
run_metered (slong stop_after, slong *probes)
{
  static const LacBoxClass class = { .evaluate = evaluate_metered, .free = clear_meter };
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  Meter meter = { planted_box_new ("(x1 - 1)^1000*(x2 - 2)^30*(x3 + 1)^20 + x2*(x3 + 1)^3", 3),
                  cancellable, stop_after };
  g_autoptr (LacBox) box = lac_box_new (&class, 3, &meter);
  g_auto (LacSettings) settings;
  LacTrace *trace;

  lac_settings_init (&settings);
  trace = lac_trace_new (&settings);
  lac_solve (trace, box, cancellable);
  *probes = meter.probes;
  return trace;
}

static void
test_probes_and_stops (void)
{
  slong total, probes;
  g_autoptr (LacTrace) whole = run_metered (WORD_MAX, &total);
  g_autoptr (LacTrace) again = run_metered (WORD_MAX, &probes);

  g_assert_cmpint (lac_trace_get_result (whole)->form->parts->length, ==, 3);
  g_assert_cmpint (lac_trace_get_probes (whole), ==, total);
  g_assert_cmpint (probes, ==, total);
  g_assert_cmpuint (lac_trace_get_length (again), ==, lac_trace_get_length (whole));
  for (slong stop = 1; stop < total - 6; stop += 1 + total / 50)
    {
      g_autoptr (LacTrace) stopped = run_metered (stop, &probes);

      g_assert_error (lac_trace_get_error (stopped), G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
}

static void
assert_value (LacBox *adaptor, const ulong *point, const char *same, const ulong *same_point)
{
  g_autoptr (LacBox) box = adaptor;
  g_autoptr (LacBox) other = planted_box_new (same, 2);
  ulong value, expected;

  g_assert_true (lac_box_evaluate (box, &value, point, 1, PRIME, NULL, NULL));
  g_assert_true (lac_box_evaluate (other, &expected, same_point, 1, PRIME, NULL, NULL));
  g_assert_cmpuint (value, ==, expected);
}

static void
test_adaptors (void)
{
  const char *text = "x1^3*x2 + 5*x2^4 + 7*x1*x2^2 + x1^2 + 11";
  g_autoptr (LacBox) box = planted_box_new (text, 2);
  const fmpq centre[] = { { 2, 1 }, { -1, 1 } };
  const fmpz strides[] = { 1, 4 };
  const ulong point[] = { 10, 17 };

  assert_value (lac_slice_box_new (box, 1, 5), point, text,
                (const ulong[]) { lac_get_fixed_value (5, 0, PRIME), 10 });
  assert_value (lac_packed_box_new (box, centre, strides), point, text,
                (const ulong[]) { 12, 9999 });
  assert_value (lac_layers_box_new (box, 3, 4), point, "x1^3*x2 + 5*x2^4 + 7*x1*x2^2", point);
  assert_value (lac_layers_box_new (box, 1, 3), point, "x1^3*x2 + x1^2", point);
}

static void
test_example_box (void)
{
  g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "..", "resources", "boxes", NULL);
  g_autoptr (LacBox) box = lac_program_box_new ("python3 lucas.py", folder, NULL, 2, NULL);
  g_autoptr (LacSummary) summary = NULL;
  g_autofree char *text = NULL;
  g_auto (LacSettings) settings;

  lac_settings_init (&settings);
  summary = solving_run_box (box, &settings);
  g_assert_no_error (summary->error);
  text = lac_export_text (summary->result->form, LAC_NAMES ("x", "y"));
  g_assert_cmpstr (text, ==, "(x - 2)^1000000000000 + (y + 3)^1000000000000");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/variables/low-degree", test_low_degree);
  g_test_add_func ("/variables/high-degree", test_high_degree);
  g_test_add_func ("/variables/given-centre", test_given_centre);
  g_test_add_func ("/variables/term-counts", test_term_counts);
  g_test_add_func ("/variables/refusals", test_refusals);
  g_test_add_func ("/variables/most-variables", test_most_variables);
  g_test_add_func ("/variables/probes-and-stops", test_probes_and_stops);
  g_test_add_func ("/variables/adaptors", test_adaptors);
  g_test_add_func ("/variables/example-box", test_example_box);
  return g_test_run ();
}
