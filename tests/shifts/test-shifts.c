/* Whole runs at high degree. */
#include "engine/export/export.h"
#include "tests/shifts/planted.h"

#define LARGE "1000000000000000003"

static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < solving_count_cases (25); i++)
    {
      slong shifts = g_rand_int_range (rand, 2, 7);
      slong terms = shifts + g_rand_int_range (rand, 0, 20);
      slong shift_size = g_rand_int_range (rand, 12, 40);
      slong coefficient_size = g_rand_int_range (rand, 3, 200);
      g_autoptr (LacForm) form = planted_form_new (
          rand, terms, shifts, shift_size, coefficient_size, g_rand_int_range (rand, 20, 130));
      g_autofree char *text = lac_export_text (form, LAC_NAMES ("x"));
      g_autoptr (LacSummary) summary = planted_solve (text, LAC_MAX_SHIFTS, i);

      planted_assert_found (summary, text, terms);
      g_assert_true (lac_form_equal (summary->result->form, form));
      g_assert_cmpint (summary->result->sparsest, ==, LAC_SPARSEST_UNIQUE);
    }
}

/* Each writes a sum from a size n, and returns its number of terms. */
typedef slong (*Family) (GString *text, int n);

static slong
write_equal_exponents (GString *text, int n)
{
  for (int k = 0; k <= n; k++)
    g_string_append_printf (text, " + %d*(x - %d/3)^" LARGE, k + 1, k * k);
  return n + 1;
}

static slong
write_finite_difference (GString *text, int n)
{
  g_string_append_printf (text, " + sum((-1)^k*binomial(%d, k)*(x + k)^" LARGE ", k, 0, %d)", n, n);
  return n + 1;
}

static slong
write_cancelling_below_the_top (GString *text, int n)
{
  g_string_append_printf (text,
                          " + (x - 5)^(10^20) + (x + %d)^" LARGE " - x^" LARGE " - %d*" LARGE
                          "*x^(" LARGE " - 1)",
                          n, n);
  return 4;
}

static slong
write_consecutive_exponents (GString *text, int n)
{
  for (int k = 0; k < 2 * n; k++)
    g_string_append_printf (text, " + %d*(x - 1)^(" LARGE " + %d) - (x + 2)^(" LARGE " + %d)",
                            k + 2, k, k + 1);
  return 4L * n;
}

static slong
write_terms_four_apart (GString *text, int n)
{
  for (int k = 1; k <= n; k++)
    g_string_append_printf (text, " + (x - %d)^(7^%d) + (x - %d)^(7^%d + 4)", k % 2, 20 + k, k % 2,
                            20 + k);
  g_string_append (text, " + (x + 3)^" LARGE);
  return 2L * n + 1;
}

static slong
write_agreeing_shifts (GString *text, int n)
{
  g_string_append_printf (text, " + (x - 1)^" LARGE " + (x - 1 - %d!/50!)^(3^37)", 60 + 10 * n);
  return 2;
}

static slong
write_smooth_exponents (GString *text, int n)
{
  g_string_append_printf (text,
                          " + (x + 1)^(%d! + 9) + 3*(x - 2)^(2*%d! + 9) + (x - 2)^(3*%d! + 9)",
                          20 + 3 * n, 20 + 3 * n, 20 + 3 * n);
  return 3;
}

static slong
write_vanishing_coefficient (GString *text, int n)
{
  g_string_append_printf (text, " + (x + 1)^" LARGE " + (x - 2)^(3^37) + %d!*(x - 7)^(5^25)",
                          30 * n);
  return 3;
}

static slong
write_low_rest (GString *text, int n)
{
  g_string_append (text, " + (x + 1)^" LARGE " + (x - 2)^(3^37)");
  for (int e = 1; e <= 3 * n; e++)
    g_string_append_printf (text, " + %d*x^%d", e * e * e % 17 + 1, e);
  return 2 + 3L * n;
}

static slong
write_irrational_rest (GString *text, int n)
{
  g_string_append_printf (text,
                          " + (x + 1)^" LARGE " + (x - 2)^(3^37)"
                          " + sum(binomial(%d, 2*k)*2^k*x^(%d - 2*k), k, 0, %d)",
                          2 * n + 10, 2 * n + 10, n + 5);
  return 2 + n + 5;
}

static slong
write_scaled_bases (GString *text, int n)
{
  g_string_append_printf (text, " + (%d*x - 1)^" LARGE " + (1 - 2*x/%d)^(3^37) + (3*x + 1)^(5^25)",
                          n + 1, 2 * n + 3);
  return 3;
}

static void
test_family (gconstpointer family)
{
  for (int i = 0; i < solving_count_cases (4); i++)
    {
      g_autoptr (GString) text = g_string_new ("7");
      slong terms = (*(const Family *) family) (text, 1 + 3 * i % 10);
      g_autoptr (LacSummary) summary = planted_solve (text->str, LAC_MAX_SHIFTS, i);

      planted_assert_found (summary, text->str, terms);
    }
}

static void
test_one_shift_is_untouched (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (int i = 0; i < solving_count_cases (20); i++)
    {
      g_autoptr (LacForm) form = planted_form_new (rand, 1 + i % 20 * (i % 20) / 2, 1, 20, 30, 60);
      g_autofree char *text = lac_export_text (form, LAC_NAMES ("x"));
      g_autoptr (LacSummary) one = planted_solve (text, 1, i);
      g_autoptr (LacSummary) any = planted_solve (text, LAC_MAX_SHIFTS, i);

      g_assert_true (lac_form_equal (any->result->form, form));
      g_assert_cmpuint (any->length, ==, one->length);
      g_assert_cmpuint (lac_trace_get_probes (any->trace), ==, lac_trace_get_probes (one->trace));
    }
}

static LacSummary *
solve_within (const char *text, slong max_terms, const char *bounds)
{
  g_autoptr (LacBox) box = solving_box_new (text);
  g_auto (LacSettings) settings;

  solving_settings_init (&settings, NULL, bounds);
  settings.max_shifts = LAC_MAX_SHIFTS;
  settings.max_terms = max_terms;
  return solving_run_box (box, &settings);
}

static void
test_refusals (void)
{
  const char *three = "(x + 1)^" LARGE " + (x - 2)^(3^37) + (x - 3)^(5^25)";
  g_autoptr (LacSummary) none = solve_within ("(x^3 + 2*x + 5)^" LARGE, 50, NULL);
  g_autoptr (LacSummary) shifts = planted_solve (three, 2, 1);
  g_autoptr (LacSummary) terms = solve_within (three, 2, NULL);
  g_autoptr (LacSummary) exponent = solve_within (three, 50, ",,,20");
  g_autoptr (LacSummary) height =
      solve_within ("(x + 1)^" LARGE " + 3^500*(x - 2)^(3^37)", 50, ",,100,");

  solving_assert_failure (none, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_NO_SPARSE_SHIFT,
                          "enough for about 50 terms");
  solving_assert_failure (shifts, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_LIMIT, "needs 3 shifts");
  solving_assert_failure (terms, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_LIMIT, "about 3 terms");
  solving_assert_failure (exponent, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_BOUND, "degree");
  solving_assert_failure (height, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_BOUND, "coefficients");
}

/* A box that has the run stopped at one of its requests. */
typedef struct
{
  LacBox *box;
  GCancellable *cancellable;
  int requests_left;
} Stopper;

static gboolean
evaluate_and_stop (gpointer data, ulong *values, const ulong *points, slong count, ulong p,
                   GCancellable *cancellable, GError **error)
{
  Stopper *stopper = data;

  if (--stopper->requests_left == 0)
    g_cancellable_cancel (stopper->cancellable);
  return lac_box_evaluate (stopper->box, values, points, count, p, NULL, error);
}

static void
free_stopper (gpointer data)
{
  lac_box_unref (((Stopper *) data)->box);
}

static void
test_stop (void)
{
  static const LacBoxClass class = { .evaluate = evaluate_and_stop, .free = free_stopper };
  gboolean finished = FALSE;

  for (int requests = 1; !finished; requests++)
    {
      g_autoptr (GCancellable) cancellable = g_cancellable_new ();
      Stopper stopper = { solving_box_new ("(x + 1)^1000003 + (x - 2)^777777 + x^2 + x"),
                          cancellable, requests };
      g_autoptr (LacBox) box = lac_box_new (&class, 1, &stopper);
      g_autoptr (LacTrace) trace = NULL;
      g_auto (LacSettings) settings;

      lac_settings_init (&settings);
      settings.max_shifts = LAC_MAX_SHIFTS;
      trace = lac_trace_new (&settings);
      lac_solve (trace, box, cancellable);
      g_assert_cmpint (stopper.requests_left, >=, 0);
      finished = lac_trace_get_result (trace) != NULL;
      if (finished)
        g_assert_cmpint (requests, >, 8);
      else
        g_assert_error (lac_trace_get_error (trace), G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
}

int
main (int argc, char **argv)
{
  static const struct
  {
    const char *path;
    Family family;
  } families[] = {
    { "/shifts/equal-exponents", write_equal_exponents },
    { "/shifts/finite-difference", write_finite_difference },
    { "/shifts/cancelling-below-the-top", write_cancelling_below_the_top },
    { "/shifts/consecutive-exponents", write_consecutive_exponents },
    { "/shifts/terms-four-apart", write_terms_four_apart },
    { "/shifts/agreeing-shifts", write_agreeing_shifts },
    { "/shifts/smooth-exponents", write_smooth_exponents },
    { "/shifts/vanishing-coefficient", write_vanishing_coefficient },
    { "/shifts/low-rest", write_low_rest },
    { "/shifts/irrational-rest", write_irrational_rest },
    { "/shifts/scaled-bases", write_scaled_bases },
  };

  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/shifts/random", test_random);
  for (gsize i = 0; i < G_N_ELEMENTS (families); i++)
    g_test_add_data_func (families[i].path, &families[i].family, test_family);
  g_test_add_func ("/shifts/one-shift-is-untouched", test_one_shift_is_untouched);
  g_test_add_func ("/shifts/refusals", test_refusals);
  g_test_add_func ("/shifts/stop", test_stop);
  return g_test_run ();
}
