/* The plots of the Explore view, as data. */
#include "engine/plot/explore/digits.h"
#include "engine/plot/explore/snap.h"
#include "tests/plot/runs.h"
#include "tests/support/fixture.h"

#include <math.h>

#define PAPER "3 1 0 -2 5 1 15"
#define HUGE_POWER "3 1 -2 1 1000000000000000000"

static LacExploration *
explore (slong n_variables, const char *numbers)
{
  g_autoptr (LacForm) form = form_from_text_in (n_variables, numbers);
  LacExploration *exploration = lac_exploration_new (
      form, LAC_NAMES ("x", n_variables > 1 ? "y" : NULL, n_variables > 2 ? "z" : NULL));

  lac_exploration_set_roots (exploration, lac_find_real_roots (form, NULL, NULL));
  return exploration;
}

/* The nth series of a style. */
static const LacSeries *
find_style (const LacPlot *plot, LacStyle style, int nth)
{
  for (guint i = 0; i < plot->series->len; i++)
    if (((LacSeries *) plot->series->pdata[i])->style == style && nth-- == 0)
      return plot->series->pdata[i];
  return NULL;
}

static void
test_curve (void)
{
  g_autoptr (LacExploration) exploration = explore (1, PAPER);
  g_autoptr (LacPlot) plot = lac_exploration_plot_graph (exploration, NULL);
  const LacSeries *curve = find_style (plot, LAC_STYLE_CURVE, 0);
  const LacSeries *roots = find_series (plot, "Root");

  for (guint i = 0; i < curve->marks->len; i++)
    {
      const LacMark *mark = lac_series_get_mark (curve, i);

      if (lac_plot_shows (plot, mark))
        g_assert_cmpfloat_with_epsilon (mark->y, pow (mark->x - 3, 15) - 2 * pow (mark->x - 3, 5),
                                        1e-6);
    }
  g_assert_cmpuint (curve->marks->len, >, 200);
  /* The turning points are at ±1.0887, and the steep ends must not flatten them. */
  g_assert_true (plot->y.max > 1.09 && plot->y.max < 5 && plot->y.min < -1.09 && plot->y.min > -5);
  g_assert_cmpuint (roots->marks->len, ==, 3);
  g_assert_cmpfloat_with_epsilon (lac_series_get_mark (roots, 2)->x, 3 + pow (2, 0.1), 1e-12);
  assert_reads (lac_plot_dup_tooltip (plot, lac_series_get_mark (roots, 1)),
                "Root 3 (multiplicity 5)");
  assert_reads (plot->describe_place (plot, 2.5, 0), "x = 2.5\nf(x) ≈ 0.0624695");
}

static void
test_sliver (void)
{
  g_autoptr (LacExploration) exploration = explore (1, HUGE_POWER);
  g_autoptr (LacPlot) whole = lac_exploration_plot_graph (exploration, NULL);
  g_autoptr (LacPlot) sliver = NULL;

  g_assert_nonnull (strstr (whole->title, "signed log scale"));
  assert_reads (whole->describe_place (whole, 3.5, 0), "x = 3.5\nf(x) ≈ −2");
  g_assert_cmpstr (whole->x.label, ==, "$x$");

  lac_interval_set_sliver (exploration->intervals, exploration->of->form, 0, 1, exploration->roots);
  exploration->logarithmic = FALSE;
  sliver = lac_exploration_plot_graph (exploration, NULL);
  g_assert_cmpstr (sliver->x.label, ==, "$x - 4$, in units of $10^{-18}$");
  g_assert_cmpfloat_with_epsilon (lac_series_get_mark (find_series (sliver, "Root"), 0)->x, G_LN2,
                                  1e-9);
  g_assert_cmpstr (sliver->y.label, ==, "$f(x)$");
}

static void
test_parts (void)
{
  g_autoptr (LacExploration) exploration = explore (1, "-1 1 4 1 3 | 2 1 -1 2");
  g_autoptr (LacPlot) plot = lac_exploration_plot_graph (exploration, NULL);

  for (int k = 0; k < 2; k++)
    {
      const LacSeries *curve = find_style (plot, LAC_STYLE_CURVE, k);
      const LacMark *mark = lac_series_get_mark (curve, curve->marks->len / 2);

      g_assert_true (curve->thin && curve->ink == lac_part_get_ink (k));
      g_assert_cmpfloat_with_epsilon (mark->y,
                                      k == 0 ? pow (mark->x + 1, 3) : -pow (mark->x - 2, 2), 1e-6);
    }
  g_assert_false (find_style (plot, LAC_STYLE_CURVE, 2)->thin);
}

static void
assert_roots (const char *numbers, const char *expected)
{
  g_autoptr (LacExploration) exploration = explore (1, numbers);
  g_autofree char *roots = lac_exploration_describe_roots (exploration);

  g_assert_cmpstr (roots, ==, expected);
}

static void
test_digits (void)
{
  /* The cube root of 3 is 1.4422495…, which must not be rounded up. */
  assert_roots ("0 1 -2 1 2", "Real roots: $-1.41421\\ldots$; $1.41421\\ldots$.");
  assert_roots ("0 1 -3 1 3", "Real roots: $1.44224\\ldots$.");
  assert_roots ("0 1 2 1 2", "There is no real root.");
  assert_roots (
      HUGE_POWER,
      "Real roots: $2 - 6.93147\\ldots \\cdot 10^{-19}$; $4 + 6.93147\\ldots \\cdot 10^{-19}$.");
  assert_roots ("1000000000 1 -2 1 2",
                "Real roots: $1000000000 - 1.41421\\ldots$; $1000000000 + 1.41421\\ldots$.");
  assert_roots (
      "1 1 -2 1 1000000000000000000",
      "Real roots: $-6.93147\\ldots \\cdot 10^{-19}$; $2 + 6.93147\\ldots \\cdot 10^{-19}$.");
  /* The last lies 2^(−10^18) below 2. */
  assert_roots (
      "0 1 1 -2 1000000000000000000 1 1000000000000000001",
      "Real roots: $-1 + 1.09861\\ldots \\cdot 10^{-18}$; $1$; $\\approx 2$ (irrational).");
}

static double
measure_area (const LacSeries *region)
{
  double area = 0;

  for (guint start = 0, end; start < region->marks->len; start = end + 1)
    {
      double twice = 0;

      end = lac_series_find_path_end (region, start);
      for (guint i = start; i < end; i++)
        {
          const LacMark *a = lac_series_get_mark (region, i);
          const LacMark *b = lac_series_get_mark (region, i + 1 < end ? i + 1 : start);

          twice += a->x * b->y - a->y * b->x;
        }
      area += fabs (twice) / 2;
    }
  return area;
}

static void
test_sign_map (void)
{
  /* (x − 2)² + (y + 3)² + 7(z − 1)² − 16 */
  g_autoptr (LacExploration) exploration = explore (3, "2 1 -3 1 1 1 -16 7 0 0 2 1 0 2 0 1 2 0 0");
  g_autoptr (LacPlot) circle = lac_exploration_plot_graph (exploration, NULL);
  g_autoptr (LacPlot) smaller = NULL;
  const LacSeries *zero = find_series (circle, "$= 0$");

  g_assert_cmpstr (circle->title, ==, "Sign of $f(x, y, z)$ at $z = 1$");
  g_assert_cmpfloat_with_epsilon (measure_area (find_series (circle, "$< 0$")), 16 * G_PI, 0.1);
  for (guint i = 0; i < zero->marks->len; i++)
    if (!isnan (lac_series_get_mark (zero, i)->x))
      g_assert_cmpfloat_with_epsilon (
          hypot (lac_series_get_mark (zero, i)->x - 2, lac_series_get_mark (zero, i)->y + 3), 4,
          0.01);

  fmpq_set_si (exploration->centre + 2, 2, 1);
  smaller = lac_exploration_plot_graph (exploration, NULL);
  g_assert_cmpfloat_with_epsilon (measure_area (find_series (smaller, "$< 0$")), 9 * G_PI, 0.1);
}

static void
assert_centre (const LacExploration *exploration, const char *expected)
{
  g_autofree char *centre = lac_exploration_spell_centre (exploration);

  g_assert_cmpstr (centre, ==, expected);
}

static void
test_snapping (void)
{
  g_autoptr (LacExploration) exploration = explore (1, "301/97 1 0 -2 5 1 15");
  g_autoptr (LacPlot) plot = lac_exploration_plot_graph (exploration, NULL);

  lac_snap_centre (exploration, plot, 0, 3.14, 0.005);
  assert_centre (exploration, "301/97");
  lac_snap_centre (exploration, plot, 0, 2.517, 0.005);
  assert_centre (exploration, "5/2");
  lac_snap_centre (exploration, plot, 0, 2.43, 0.005);
  assert_centre (exploration, "17/7");

  lac_snap_centre (exploration, plot, 0, 3, 0.005);
  for (int i = 0; i < 3; i++)
    {
      lac_step_centre (exploration, plot, 0, 1);
      assert_centre (exploration, (const char *[]) { "31/10", "301/97", "16/5" }[i]);
    }
}

static LacPlot *
plot_about (LacExploration *exploration, slong centre)
{
  g_autoptr (LacForm) about = NULL;

  fmpq_set_si (exploration->centre, centre, 1);
  about = lac_exploration_dup_about (exploration);
  return lac_exploration_plot_coefficients (exploration, about);
}

static void
test_coefficients (void)
{
  g_autoptr (LacExploration) paper = explore (1, PAPER);
  g_autoptr (LacExploration) huge = explore (1, "3 1 -2 1 1000000");
  g_autoptr (LacPlot) dense = plot_about (paper, 0);
  g_autoptr (LacPlot) sparse = plot_about (paper, 3);
  g_autoptr (LacPlot) bound = plot_about (huge, 0);
  const LacSeries *bars = find_style (dense, LAC_STYLE_COLUMNS, 0);

  g_assert_cmpuint (bars->marks->len, ==, 16);
  assert_reads (lac_plot_dup_tooltip (dense, lac_series_get_mark (bars, 0)),
                "The constant is −14348421");
  g_assert_cmpfloat_with_epsilon (lac_series_get_mark (bars, 14)->y, -log10 (46), 1e-9);
  g_assert_cmpuint (find_style (sparse, LAC_STYLE_COLUMNS, 0)->marks->len, ==, 2);
  g_assert_cmpuint (find_style (sparse, LAC_STYLE_POINTS, 0)->marks->len, ==, 14);
  g_assert_cmpstr (lac_series_get_mark (find_style (bound, LAC_STYLE_TEXT, 1), 0)->text, ==,
                   "at least $1000000$ terms");
}

static void
assert_axis_is_sound (const LacAxis *axis)
{
  g_autoptr (GArray) ticks = lac_axis_dup_ticks (axis, 6);

  g_assert_true (isfinite (axis->min) && isfinite (axis->max) && axis->min < axis->max);
  g_assert_true (ticks->len >= 1 && ticks->len < 20);
}

/* Whatever the numbers and wherever the reader goes. */
static void
test_wandering (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (int i = 0; i < solving_count_cases (40); i++)
    {
      g_autoptr (LacForm) form = form_new_awkward (rand, i % 5, i % 4 == 0 ? 1100 : 3 + i);
      g_autoptr (LacExploration) exploration = lac_exploration_new (form, LAC_NAMES ("x"));

      for (int j = 0; j < 3; j++)
        {
          g_autoptr (LacPlot) plot = lac_exploration_plot_graph (exploration, NULL);
          g_autoptr (LacPlot) bars = plot_about (exploration, j);

          assert_axis_is_sound (&plot->x);
          assert_axis_is_sound (&plot->y);
          g_assert_cmpuint (lac_plot_count_marks (bars), >, 0);
          exploration->logarithmic = g_rand_boolean (rand);
          lac_exploration_zoom (exploration, pow (10, g_rand_double_range (rand, -40, 40)),
                                g_rand_double (rand) - 0.5, 0);
        }
    }
}

static void
test_cancelled (void)
{
  g_autoptr (LacExploration) exploration = explore (1, PAPER);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();

  g_cancellable_cancel (cancellable);
  g_assert_null (lac_exploration_plot_graph (exploration, cancellable));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/graphs/curve", test_curve);
  g_test_add_func ("/graphs/sliver", test_sliver);
  g_test_add_func ("/graphs/parts", test_parts);
  g_test_add_func ("/graphs/digits", test_digits);
  g_test_add_func ("/graphs/sign-map", test_sign_map);
  g_test_add_func ("/graphs/snapping", test_snapping);
  g_test_add_func ("/graphs/coefficients", test_coefficients);
  g_test_add_func ("/graphs/wandering", test_wandering);
  g_test_add_func ("/graphs/cancelled", test_cancelled);
  return g_test_run ();
}
