/* What the tables are given, and what the pgfplots writer makes of a chart. */
#include "engine/export/pgfplots.h"
#include "engine/plot/table.h"
#include "tests/plot/runs.h"

static LacTable *
new_table (LacTableKind kind, LacSummary *summary, int term)
{
  LacScene scene = { summary, LAC_NAMES ("x"), LAC_SELECTION_INIT };

  scene.selection.of[LAC_LINK_TERM] = term;
  return lac_table_new (kind, &scene);
}

static void
test_primes (void)
{
  g_autoptr (LacSummary) small = run_paper_example ();
  g_autoptr (LacSummary) certified = solving_run (PAPER_EXAMPLE, "certified", "4,2,4,4");
  g_autoptr (LacTable) table = new_table (LAC_TABLE_PRIMES, small, -1);
  g_autoptr (LacTable) built = new_table (LAC_TABLE_PRIMES, certified, -1);

  assert_reads (lac_table_dup_line (table, 0), "1\t7\t\tShift\t5\t2\t3\tGood for the shift");
  assert_reads (lac_table_dup_line (built, 0),
                "1\t9739\t18*541 + 1\tShift\t15\t2\t3\tGood for the shift");
  /* By value, not by spelling: 7 comes before 11. */
  g_assert_cmpint (lac_table_compare (table, 1, 0, 1), <, 0);
}

static void
test_drawn_again (void)
{
  g_autoptr (LacSummary) summary = solving_run (PAPER_EXAMPLE, "11,7,13,17,19,23,29", "4,,4,4");
  g_autoptr (LacTable) table = new_table (LAC_TABLE_PRIMES, summary, -1);

  assert_reads (lac_table_dup_line (table, 0), "1\t11\t\tShift\t5\t1\t3\tWithdrawn\t");
  assert_reads (lac_table_dup_line (table, 2),
                "3\t11\t\tShift\t5\t1\t3\tGood for the shift\tAgain, with B_T = 2");
}

/* 1/2 is −3 modulo 7 and −5 modulo 11, so −38 modulo 77. */
static void
test_shift_residues (void)
{
  g_autoptr (LacSummary) listed = solving_run ("(x - 1/2)^5", "7,11,13,17,19,23", "4,1,4,3");
  g_autoptr (LacTable) table = new_table (LAC_TABLE_SHIFT_RESIDUES, listed, -1);

  assert_reads (lac_table_dup_line (table, 1), "11\t-5\t77\t-38\t1/2");
}

static void
test_residues (void)
{
  g_autoptr (LacSummary) paper = run_paper_example ();
  g_autoptr (LacSummary) scaled = solving_run ("5/3 (2x - 1)^(10^18)", NULL, NULL);
  g_autoptr (LacTable) first = new_table (LAC_TABLE_RESIDUES, paper, 0);
  g_autoptr (LacTable) highest = new_table (LAC_TABLE_RESIDUES, paper, -1);
  g_autoptr (LacTable) table = new_table (LAC_TABLE_RESIDUES, scaled, 0);

  assert_reads (lac_table_dup_line (highest, 0), "7\t3\t1\t1");
  assert_reads (lac_table_dup_cell (first, 0, 2), "−2");
  assert_reads (lac_table_dup_cell (first, first->ids->len - 1, 3), "−2");
  assert_reads (lac_table_dup_cell (table, table->ids->len - 1, 3), "5/3");
}

static void
test_every_digit (void)
{
  g_autoptr (LacSummary) summary = solving_run ("4 - (x - 1)^(10^100)/3", NULL, NULL);
  g_autoptr (LacTable) table = new_table (LAC_TABLE_TERMS, summary, -1);
  g_autofree char *zeros = g_strnfill (100, '0');
  g_autofree char *line = g_strdup_printf ("1\t1%s\t-1/3", zeros);

  assert_reads (lac_table_dup_line (table, 0), "0\t0\t4");
  assert_reads (lac_table_dup_cell (table, 1, 1), "10¹⁰⁰");
  assert_reads (lac_table_dup_line (table, 1), line);
  g_assert_cmpint (lac_table_compare (table, 2, 0, 1), >, 0);
}

static char *
write_plot (LacPlotKind kind, LacSummary *summary, const char *variable)
{
  LacScene scene = { summary, LAC_NAMES (variable), LAC_SELECTION_INIT };
  g_autoptr (LacPlot) plot = lac_plot_new (kind, &scene);

  return lac_plot_to_pgfplots (plot, "\\linewidth", "5cm", TRUE);
}

static void
test_pgfplots (void)
{
  g_autoptr (LacSummary) summary = run_paper_example ();
  g_autofree char *profile = write_plot (LAC_PLOT_PROFILE, summary, "x");
  g_autofree char *grid = write_plot (LAC_PLOT_GRID, summary, "\\input{ä}%");

  g_assert_nonnull (strstr (profile, "(0,5) (1,4) (2,4) (4,4) (5,4) (6,5)"));
  g_assert_nonnull (strstr (profile, "(3,2)"));
  g_assert_true (g_str_is_ascii (grid));
  g_assert_null (strstr (grid, "\\input"));
}

static void
test_thinning (void)
{
  g_autoptr (LacSummary) summary = run_many_primes (4000);
  g_autofree char *degrees = write_plot (LAC_PLOT_DEGREES, summary, "x");

  g_assert_nonnull (strstr (degrees, " of 2666 points."));
  g_assert_cmpuint (strlen (degrees), <, 10000);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tables/drawn-again", test_drawn_again);
  g_test_add_func ("/tables/primes", test_primes);
  g_test_add_func ("/tables/shift-residues", test_shift_residues);
  g_test_add_func ("/tables/residues", test_residues);
  g_test_add_func ("/tables/every-digit", test_every_digit);
  g_test_add_func ("/pgfplots/coordinates", test_pgfplots);
  g_test_add_func ("/pgfplots/thinning", test_thinning);
  return g_test_run ();
}
