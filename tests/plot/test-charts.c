/* What the charts are given. */
#include "engine/form/expansion.h"
#include "tests/plot/runs.h"

static LacPlot *
new_plot (LacPlotKind kind, LacSummary *summary, int row)
{
  LacScene scene = { summary, LAC_NAMES ("x"), LAC_SELECTION_INIT };

  scene.selection.of[LAC_LINK_PRIME] = row;
  return lac_plot_new (kind, &scene);
}

/* One field of the marks in reading order, between spaces. */
static void
assert_marks (const LacPlot *plot, gboolean heights, const char *expected)
{
  g_autoptr (GPtrArray) marks = lac_plot_list_marks (plot);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < marks->len; i++)
    {
      const LacMark *mark = marks->pdata[i];

      g_string_append_printf (text, "%s%g", i > 0 ? " " : "", heights ? mark->y : mark->x);
    }
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_profile (void)
{
  g_autoptr (LacSummary) summary = run_paper_example ();
  g_autoptr (LacPlot) plot = new_plot (LAC_PLOT_PROFILE, summary, -1);
  const LacSeries *dip = find_series (plot, "Sparsest: $\\gamma = 3$");

  assert_marks (plot, FALSE, "0 1 2 3 4 5 6");
  assert_marks (plot, TRUE, "5 4 4 2 4 4 5");
  g_assert_cmpuint (dip->marks->len, ==, 1);
  assert_reads (lac_plot_dup_tooltip (plot, lac_series_get_mark (dip, 0)), "γ = 3 leaves 2 terms");
  g_assert_cmpfloat (lac_series_get_mark (find_series (plot, "$B_T = 2$"), 0)->y, ==, 2);
}

/* f^(7)(x + 3) = −2x^5 + x^3 */
static void
test_grid (void)
{
  g_autoptr (LacSummary) summary = run_paper_example ();
  g_autoptr (LacPlot) plot = new_plot (LAC_PLOT_GRID, summary, 0);
  const LacSeries *row = find_series (plot, "Sparsest: $\\gamma = 3$");

  g_assert_cmpuint (lac_plot_count_marks (plot), ==, 5 + 4 + 4 + 2 + 4 + 4 + 5);
  g_assert_cmpuint (row->marks->len, ==, 2);
  assert_reads (lac_plot_dup_tooltip (plot, lac_series_get_mark (row, 0)),
                "At γ = 3, the coefficient of x³ is 1");
  assert_reads (lac_plot_dup_tooltip (plot, lac_series_get_mark (row, 1)),
                "At γ = 3, the coefficient of x⁵ is −2");
}

static void
test_degrees (void)
{
  g_autoptr (LacSummary) summary = solving_run (PAPER_EXAMPLE, "7,5,17,19,23", "4,2,4,4");
  g_autoptr (LacPlot) plot = new_plot (LAC_PLOT_DEGREES, summary, -1);
  const LacSeries *low = find_series (plot, "Degree too low");

  assert_marks (plot, TRUE, "5 3 15 15");
  g_assert_cmpint (lac_series_get_mark (low, 0)->id, ==, 1);
  g_assert_cmpint (low->shape, !=, find_series (plot, "Good for the shift")->shape);
  g_assert_cmpfloat (lac_series_get_mark (find_series (plot, "Needed: $2B_T + 1$"), 0)->y, ==, 5);
}

/* 29 ≡ 9 modulo 10, and 13 divides a coefficient. */
static void
test_lanes (void)
{
  g_autoptr (LacSummary) summary =
      solving_run ("(x - 2)^29 + 13(x - 2)^9", "11,13,17,19,23,29,31,37,41,43", "4,2,6,5");
  g_autoptr (LacPlot) plot = new_plot (LAC_PLOT_LANES, summary, -1);
  const LacSeries *collided = find_series (plot, "Collision");
  const LacSeries *vanished = find_series (plot, "Vanished");

  g_assert_cmpuint (collided->marks->len, ==, 2);
  assert_reads (lac_plot_dup_tooltip (plot, lac_series_get_mark (collided, 1)),
                "e₂ = 29 ≡ 9 (mod 10)\nIts coefficient is 3 modulo 11\n"
                "It collides with e₁, so their coefficients add up");
  g_assert_cmpuint (vanished->marks->len, ==, 1);
  assert_reads (lac_plot_dup_tooltip (plot, lac_series_get_mark (vanished, 0)),
                "e₁ = 9 ≡ 9 (mod 12)\nIt vanishes: 13 divides its coefficient");
}

/* Modulo 60 and 66 the higher power sinks below the other, so the first dips are at −1. */
static void
test_withdrawn (void)
{
  g_autoptr (LacSummary) whole = solving_run ("(x + 1)^50 + (x - 2)^70", NULL, NULL);
  g_autoptr (LacSummary) early = rewind_to (whole, LAC_EVENT_RESIDUE);
  g_autoptr (LacPlot) hopeful = new_plot (LAC_PLOT_DEGREES, early, -1);
  g_autoptr (LacPlot) degrees = new_plot (LAC_PLOT_DEGREES, whole, -1);
  g_autoptr (LacPlot) profile = new_plot (LAC_PLOT_PROFILE, whole, 0);
  const LacSeries *withdrawn = find_series (degrees, "Withdrawn");

  g_assert_false (find_series (hopeful, "Good for the shift")->struck);
  g_assert_true (withdrawn->struck);
  g_assert_cmpint (lac_series_get_mark (withdrawn, 0)->row, ==, 0);
  g_assert_cmpint (lac_series_get_mark (withdrawn, 1)->row, ==, 1);
  g_assert_true (find_series (profile, "Withdrawn: $\\gamma = 60 \\equiv -1$")->struck);
}

/* The prime 11 has one term, which is enough for the shift. */
static void
test_needs (void)
{
  g_autoptr (LacSummary) summary = run_paper_example ();
  g_autoptr (LacPlot) counts = new_plot (LAC_PLOT_COUNTS, summary, -1);
  g_autoptr (LacPlot) bits = new_plot (LAC_PLOT_BITS, summary, -1);
  g_autoptr (LacPlot) spectrum = new_plot (LAC_PLOT_SPECTRUM, summary, -1);

  g_assert_cmpfloat (lac_series_get_mark (find_series (counts, "Needed for the terms"), 0)->x, ==,
                     2.5);
  g_assert_cmpuint (bits->series->len, ==, 3);
  g_assert_cmpfloat (lac_series_get_mark (find_series (bits, "Exponents"), 3)->y, <, 100);
  g_assert_cmpfloat (lac_series_get_mark (find_series (bits, "Exponents"), 4)->y, >, 100);
  assert_marks (spectrum, TRUE, "2 1");
}

static void
test_crowded_lanes (void)
{
  g_autofree char *sum = spell_long_sum (300);
  g_autoptr (LacSummary) summary = solving_run (sum, NULL, NULL);
  g_autoptr (LacPlot) plot = new_plot (LAC_PLOT_LANES, summary, -1);
  g_autofree char *description = lac_plot_dup_description (plot);

  g_assert_cmpuint (lac_plot_count_marks (plot), ==, 2 * plot->y.slots->len);
  g_assert_cmpuint (find_series (plot, "How densely they lie")->marks->len, >, 0);
  g_assert_nonnull (strstr (description, "Good for the terms"));
}

static void
test_candidates (void)
{
  g_autoptr (LacSummary) summary = solving_run ("x^3 - 3x", NULL, NULL);
  g_autoptr (LacPlot) plot = new_plot (LAC_PLOT_CANDIDATES, summary, -1);
  g_autofree char *description = lac_plot_dup_description (plot);

  g_assert_cmpuint (find_series (plot, "Sparsest")->marks->len, ==, 3);
  g_assert_nonnull (strstr (description, "The shift −1 leaves 2 terms.\nThe shift 0 leaves 2 terms."
                                         "\nThe shift 1 leaves 2 terms."));
}

static void
test_sizes (void)
{
  g_autoptr (LacSummary) small = run_paper_example ();
  g_autoptr (LacSummary) huge = solving_run ("(x - 1)^(10^30) + (x - 1)^7", NULL, NULL);
  g_autoptr (LacPlot) counted = new_plot (LAC_PLOT_SIZES, small, -1);
  g_autoptr (LacPlot) bounded = new_plot (LAC_PLOT_SIZES, huge, -1);
  g_autoptr (LacPlot) spectrum = new_plot (LAC_PLOT_SPECTRUM, huge, -1);
  const LacSeries *bound = find_series (bounded, "A lower bound: too many to count");

  assert_marks (counted, FALSE, "16 16 2");
  assert_reads (lac_plot_dup_label (bounded, lac_series_get_mark (bound, 0)), "≥ 9.99·10²⁹");
  assert_marks (spectrum, FALSE, "0.845098 30");
}

static void
test_expansion (void)
{
  static const struct
  {
    const char *expression;
    slong count;
    gboolean exact;
  } cases[] = {
    { "(x - 1)^9 + 9(x - 1)^8 + 8", 9, TRUE }, /* x^8 cancels */
    { "x^5000 + x^3 + 1", 3, TRUE },           { "(2x - 1)^5000", 5001, TRUE },
    { "(x + 1)^5000 - 1", 5000, FALSE },       { "0", 0, TRUE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacSummary) summary = solving_run (cases[i].expression, NULL, NULL);
      g_auto (fmpz_t) count = LAC_FMPZ_INIT;

      g_assert_cmpint (lac_form_count_expanded (count, summary->result->form), ==, cases[i].exact);
      g_assert_cmpint (fmpz_get_si (count), ==, cases[i].count);
    }
}

static void
assert_first_shown_at (LacPlotKind kind, const LacSummary *whole, LacEventKind event)
{
  g_autoptr (LacSummary) at = rewind_to (whole, event);
  g_autoptr (LacSummary) before = lac_summary_new (whole->trace, at->length - 1);
  g_autoptr (LacPlot) shown = new_plot (kind, at, -1);

  g_assert_nonnull (shown);
  g_assert_null (new_plot (kind, before, -1));
}

static void
test_answer_is_hidden (void)
{
  g_autoptr (LacSummary) whole = run_paper_example ();
  g_autoptr (LacSummary) found = rewind_to (whole, LAC_EVENT_EXPONENTS);
  g_autoptr (LacSummary) before = lac_summary_new (whole->trace, found->length - 1);
  g_autoptr (LacPlot) lanes = new_plot (LAC_PLOT_LANES, before, -1);
  g_autoptr (GPtrArray) marks = lac_plot_list_marks (lanes);

  assert_first_shown_at (LAC_PLOT_PROBES, whole, LAC_EVENT_IMAGE);
  assert_first_shown_at (LAC_PLOT_PROFILE, whole, LAC_EVENT_VERDICT);
  assert_first_shown_at (LAC_PLOT_GRID, whole, LAC_EVENT_VERDICT);
  assert_first_shown_at (LAC_PLOT_SHIFT_RESIDUES, whole, LAC_EVENT_RESIDUE);
  assert_first_shown_at (LAC_PLOT_SPECTRUM, whole, LAC_EVENT_RESULT);
  assert_first_shown_at (LAC_PLOT_SIZES, whole, LAC_EVENT_RESULT);
  for (guint i = 0; i < marks->len; i++)
    g_assert_cmpint (((LacMark *) marks->pdata[i])->id, ==, -1);
}

static void
assert_ticks (LacAxis axis, guint most, const char *expected)
{
  g_autoptr (GArray) ticks = lac_axis_dup_ticks (&axis, most);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < ticks->len; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? " " : "",
                            g_array_index (ticks, LacTick, i).label);
  assert_reads (g_string_free (text, FALSE), expected);
}

static void
test_ticks (void)
{
  assert_ticks ((LacAxis) { .max = 17 }, 4, "0 5 10 15");
  assert_ticks ((LacAxis) { .max = 1.6e18 }, 4, "0 5·10¹⁷ 10¹⁸ 1.5·10¹⁸");
  assert_ticks ((LacAxis) { .max = 2 }, 8, "0 1 2");
  assert_ticks ((LacAxis) { .max = 4.6e18 }, 3, "0 2·10¹⁸ 4·10¹⁸");
  assert_ticks ((LacAxis) { .scale = LAC_SCALE_LOG, .max = 1.2 }, 6, "1 2 5 10");
  assert_ticks ((LacAxis) { .scale = LAC_SCALE_LOG, .max = 1000.5 }, 3, "1 10⁵⁰⁰ 10¹⁰⁰⁰");
}

static void
assert_sound (const LacPlot *plot)
{
  g_autoptr (GPtrArray) marks = lac_plot_list_marks (plot);
  g_autofree char *description = lac_plot_dup_description (plot);

  g_assert_cmpuint (strlen (plot->title) * strlen (plot->x.label) * strlen (plot->y.label), >, 0);
  g_assert_null (strpbrk (description, "$\\{"));
  for (guint i = 0; i < marks->len; i++)
    {
      const LacMark *mark = marks->pdata[i];

      g_assert_true (mark->x >= plot->x.min && mark->x <= plot->x.max);
      g_assert_true (mark->y >= plot->y.min && mark->y <= plot->y.max);
    }
}

static void
test_every_step (void)
{
  static const char *const runs[][3] = {
    { PAPER_EXAMPLE, ",,,", "small" },
    { PAPER_EXAMPLE, "4,1,4,4", "small" },
    { "(7x - 1)^15/11 + 1", "8,2,60,4", "small" },
    { "x^2 + 6x + 1", "4,1,6,2", "small" },
    { "(2x - 1)^(10^18) - 3(2x - 1)^5" },
    { "0" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (runs); i++)
    {
      g_autoptr (LacSummary) whole = solving_run (runs[i][0], runs[i][2], runs[i][1]);

      for (guint length = 0; length <= whole->length; length += 1 + whole->length / 80)
        {
          g_autoptr (LacSummary) summary = lac_summary_new (whole->trace, length);

          for (LacPlotKind kind = 0; kind < LAC_N_PLOTS; kind++)
            {
              g_autoptr (LacPlot) plot = new_plot (kind, summary, -1);

              if (plot != NULL)
                assert_sound (plot);
            }
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/charts/profile", test_profile);
  g_test_add_func ("/charts/grid", test_grid);
  g_test_add_func ("/charts/degrees", test_degrees);
  g_test_add_func ("/charts/lanes", test_lanes);
  g_test_add_func ("/charts/crowded-lanes", test_crowded_lanes);
  g_test_add_func ("/charts/withdrawn", test_withdrawn);
  g_test_add_func ("/charts/needs", test_needs);
  g_test_add_func ("/charts/candidates", test_candidates);
  g_test_add_func ("/charts/sizes", test_sizes);
  g_test_add_func ("/charts/expansion", test_expansion);
  g_test_add_func ("/charts/answer-is-hidden", test_answer_is_hidden);
  g_test_add_func ("/charts/ticks", test_ticks);
  g_test_add_func ("/charts/every-step", test_every_step);
  return g_test_run ();
}
