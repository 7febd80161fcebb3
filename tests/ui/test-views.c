/* What the views show, and what a click and a key select. */
#include "tests/ui/stage.h"
#include "ui/base/upright.h"
#include "ui/charts/table-view.h"
#include "ui/typeset/formula.h"

static void
assert_heading (Stage *stage, guint index, const char *expected)
{
  g_autoptr (GPtrArray) formulas = stage_list (stage, LAC_TYPE_FORMULA);

  g_assert_cmpuint (index, <, formulas->len);
  assert_reads (g_strconcat ("$", lac_formula_get_markup (formulas->pdata[index]), "$", NULL),
                expected);
}

static GtkSingleSelection *
get_table_selection (Stage *stage)
{
  return GTK_SINGLE_SELECTION (gtk_list_view_get_model (stage_find (stage, GTK_TYPE_LIST_VIEW)));
}

static GtkWidget *
get_table_title (Stage *stage, guint column)
{
  g_autoptr (GPtrArray) buttons = stage_list (stage, GTK_TYPE_BUTTON);

  for (guint i = 0; i < buttons->len; i++)
    if (gtk_test_accessible_has_role (buttons->pdata[i], GTK_ACCESSIBLE_ROLE_COLUMN_HEADER))
      return buttons->pdata[i + column];
  g_assert_not_reached ();
}

static void
test_paper_example (void)
{
  g_autoptr (LacSummary) summary = run_paper_example ();
  g_auto (Stage) stage = stage_open (summary, NULL, "x");

  stage_show (&stage, LAC_VIEW_SHIFT);
  assert_heading (&stage, 0, "f⁽⁷⁾(x) = −2x⁵ + 2x⁴ + 3x³ − x² + x − 3");
  assert_heading (&stage, 1, "f⁽⁷⁾(x + 3) = −2x⁵ + x³");

  stage_click (&stage, stage_find_chart (&stage, LAC_PLOT_GRID), 4, 0);
  assert_heading (&stage, 1, "f⁽⁷⁾(x + 0) = −2x⁵ + 2x⁴ + 3x³ − x² + x − 3");

  stage_show (&stage, LAC_VIEW_TERMS);
  assert_heading (&stage, 1, "g(z) = z² − 20z + 75 = (z − 5)(z − 15), \u2003e₂ = 15, \u2003c₂ = 1");
}

static void
test_prime_is_shared (void)
{
  g_autoptr (LacSummary) summary = solving_run (PAPER_EXAMPLE, "7,5,17,19,23", "4,2,4,4");
  g_auto (Stage) stage = stage_open (summary, NULL, "x");

  stage_click (&stage, stage_find_chart (&stage, LAC_PLOT_DEGREES), 2, 15);
  g_assert_cmpint (stage_get_selected (&stage, LAC_LINK_PRIME), ==, 2);
  g_assert_cmpuint (gtk_single_selection_get_selected (get_table_selection (&stage)), ==, 2);

  gtk_single_selection_set_selected (get_table_selection (&stage), 3);
  stage_show (&stage, LAC_VIEW_SHIFT);
  assert_heading (&stage, 1, "f⁽¹⁹⁾(x + 3) = x¹⁵ − 2x⁵");
}

static void
test_term_is_shared (void)
{
  g_autoptr (LacSummary) summary = run_paper_example ();
  g_auto (Stage) stage = stage_open (summary, NULL, "x");

  /* Modulo 6 the exponents 5 and 15 change places. */
  stage_show (&stage, LAC_VIEW_TERMS);
  stage_click (&stage, stage_find_chart (&stage, LAC_PLOT_LANES), 3, 0);
  g_assert_cmpint (stage_get_selected (&stage, LAC_LINK_TERM), ==, 1);
  stage_click (&stage, stage_find_chart (&stage, LAC_PLOT_LANES), 5, 0);
  g_assert_cmpint (stage_get_selected (&stage, LAC_LINK_TERM), ==, 0);

  stage_show (&stage, LAC_VIEW_RESULT);
  g_assert_cmpuint (gtk_single_selection_get_selected (get_table_selection (&stage)), ==, 0);
}

static void
test_keys (void)
{
  g_autoptr (LacSummary) summary = run_paper_example ();
  g_auto (Stage) stage = stage_open (summary, NULL, "x");
  LacChart *chart;
  int row;

  stage_show (&stage, LAC_VIEW_SHIFT);
  chart = stage_find_chart (&stage, LAC_PLOT_PROFILE);
  g_assert_true (stage_press (&stage, chart, GDK_KEY_Right));
  g_assert_cmpint (stage_get_selected (&stage, LAC_LINK_GAMMA), ==, 4);
  gtk_test_accessible_assert_property (chart, GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       "γ = 4 leaves 4 terms");
  stage_press (&stage, chart, GDK_KEY_End);
  stage_press (&stage, chart, GDK_KEY_Right);
  g_assert_cmpint (stage_get_selected (&stage, LAC_LINK_GAMMA), ==, 6);
  stage_press (&stage, stage_find_chart (&stage, LAC_PLOT_GRID), GDK_KEY_Up);
  g_assert_cmpint (stage_get_selected (&stage, LAC_LINK_GAMMA), ==, 5);
  g_assert_false (stage_press (&stage, chart, GDK_KEY_space));
  g_assert_false (stage_press (&stage, chart, GDK_KEY_Page_Down));

  /* Down follows one term from lane to lane. */
  stage_show (&stage, LAC_VIEW_TERMS);
  chart = stage_find_chart (&stage, LAC_PLOT_LANES);
  stage_press (&stage, chart, GDK_KEY_Home);
  row = stage_get_selected (&stage, LAC_LINK_PRIME);
  stage_press (&stage, chart, GDK_KEY_Down);
  stage_press (&stage, chart, GDK_KEY_Down);
  g_assert_cmpint (stage_get_selected (&stage, LAC_LINK_PRIME), ==, row + 2);
  g_assert_cmpint (stage_get_selected (&stage, LAC_LINK_TERM), ==, 1);
}

static void
on_pasted (GObject *clipboard, GAsyncResult *result, gpointer text)
{
  *(char **) text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_assert_nonnull (*(char **) text);
}

static void
test_sort_and_copy (void)
{
  g_autoptr (LacSummary) summary = solving_run ("5x^7 - x^(10^25) + 2x^9", NULL, NULL);
  g_auto (Stage) stage = stage_open (summary, NULL, "x");
  g_autofree char *text = NULL;
  GtkWidget *view, *title;

  stage_show (&stage, LAC_VIEW_RESULT);
  view = stage_find (&stage, LAC_TYPE_TABLE_VIEW);
  title = get_table_title (&stage, 2);
  g_signal_emit_by_name (title, "clicked");
  gtk_single_selection_set_selected (get_table_selection (&stage), 0);
  stage_settle (&stage);
  g_assert_cmpint (stage_get_selected (&stage, LAC_LINK_TERM), ==, 2);

  gtk_widget_activate_action (view, "table.copy", NULL);
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (view), NULL, on_pasted, &text);
  while (text == NULL)
    g_main_context_iteration (NULL, TRUE);
  g_assert_cmpstr (text, ==, "3\t10000000000000000000000000\t-1");

  /* The selection follows its line. */
  g_signal_emit_by_name (title, "clicked");
  gtk_test_accessible_assert_property (title, GTK_ACCESSIBLE_PROPERTY_SORT,
                                       GTK_ACCESSIBLE_SORT_DESCENDING);
  g_assert_cmpuint (gtk_single_selection_get_selected (get_table_selection (&stage)), ==, 2);
}

static void
assert_titles_over_cells (Stage *stage)
{
  GtkWidget *cell;

  stage_settle (stage);
  cell = stage_find (stage, GTK_TYPE_INSCRIPTION);
  for (guint i = 0; cell != NULL; cell = gtk_widget_get_next_sibling (cell))
    if (gtk_widget_get_visible (cell))
      {
        graphene_rect_t above, below;

        g_assert_true (gtk_widget_compute_bounds (get_table_title (stage, i++),
                                                  GTK_WIDGET (stage->views), &above));
        g_assert_true (gtk_widget_compute_bounds (cell, GTK_WIDGET (stage->views), &below));
        g_assert_cmpfloat_with_epsilon (above.origin.x, below.origin.x, 1);
        g_assert_cmpfloat_with_epsilon (above.size.width, below.size.width, 1);
      }
}

static void
test_titles_line_up (void)
{
  g_autoptr (LacSummary) summary = run_paper_example ();
  g_auto (Stage) stage = stage_open (summary, NULL, "x");
  g_autoptr (GtkCssProvider) zoom = gtk_css_provider_new ();
  GtkWidget *list = stage_find (&stage, GTK_TYPE_LIST_VIEW);
  GtkAdjustment *sideways = gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (list));

  assert_titles_over_cells (&stage);
  g_signal_emit_by_name (get_table_title (&stage, 1), "clicked");
  assert_titles_over_cells (&stage);

  gtk_css_provider_load_from_data (zoom, "table { font-size: 300%; }", -1);
  gtk_style_context_add_provider_for_display (gdk_display_get_default (), GTK_STYLE_PROVIDER (zoom),
                                              GTK_STYLE_PROVIDER_PRIORITY_USER);
  assert_titles_over_cells (&stage);
  gtk_adjustment_set_value (sideways, 50);
  assert_titles_over_cells (&stage);
  g_assert_cmpfloat (gtk_adjustment_get_value (sideways), >, 0);
  gtk_style_context_remove_provider_for_display (gdk_display_get_default (),
                                                 GTK_STYLE_PROVIDER (zoom));
}

static void
assert_absence (Stage *stage, LacView view, const char *words)
{
  stage_show (stage, view);
  g_assert_nonnull (
      strstr (adw_status_page_get_description (stage_find (stage, ADW_TYPE_STATUS_PAGE)), words));
}

static void
test_absence (void)
{
  g_autoptr (LacSummary) whole = run_paper_example ();
  g_autoptr (LacSummary) checked = rewind_to (whole, LAC_EVENT_CHECK);
  g_autoptr (LacSummary) failed = solving_run (PAPER_EXAMPLE, "small", "4,1,4,4");
  g_autoptr (LacSummary) stopped = run_many_primes (3);
  g_auto (Stage) stage = stage_open (NULL, NULL, "x");

  assert_absence (&stage, LAC_VIEW_PRIMES, "as small as it can be");
  assert_heading (&stage, 0, "f(x) = c₀ + c₁(x − α)^(e₁) + ⋯ + cₜ(x − α)^(eₜ)");
  lac_views_set_summary (stage.views, checked);
  assert_absence (&stage, LAC_VIEW_RESULT, "once it has passed the check");
  lac_views_set_summary (stage.views, failed);
  assert_absence (&stage, LAC_VIEW_RESULT, "without a form");
  lac_views_set_summary (stage.views, stopped);
  assert_absence (&stage, LAC_VIEW_TERMS, "was stopped");
}

/* Forwards and back, with a variable that would be markup if it were taken for it. */
static void
test_every_step (void)
{
  g_autoptr (LacSummary) whole = run_paper_example ();
  g_auto (Stage) stage = stage_open (whole, NULL, "<b>&$");

  for (guint i = 0; i <= 2 * whole->length; i++)
    {
      g_autoptr (LacSummary) summary =
          lac_summary_new (whole->trace, MIN (i, 2 * whole->length - i));

      lac_views_set_summary (stage.views, summary);
      lac_views_select_prime (stage.views, (int) summary->rows->len - 1);
      lac_views_set_presenting (stage.views, i > whole->length);
      stage_show (&stage, i % 4);
      g_assert_cmpint (stage_find_chart (&stage, LAC_PLOT_SPECTRUM) != NULL, ==,
                       summary->result != NULL && i % 4 == LAC_VIEW_RESULT);
    }
}

static void
test_presenting (void)
{
  g_autoptr (LacSummary) whole = run_paper_example ();
  g_autoptr (LacSummary) climbing = rewind_to (whole, LAC_EVENT_RESIDUE);
  g_auto (Stage) stage = stage_open (climbing, NULL, "x");
  g_autoptr (GPtrArray) sheets = NULL;

  stage_show (&stage, LAC_VIEW_SHIFT);
  g_assert_nonnull (stage_find_chart (&stage, LAC_PLOT_GRID));
  lac_views_set_presenting (stage.views, TRUE);
  stage_settle (&stage);
  sheets = stage_list (&stage, LAC_TYPE_TABLE_VIEW);
  g_assert_cmpuint (sheets->len, ==, 0);
  g_assert_nonnull (stage_find_chart (&stage, LAC_PLOT_SHIFT_RESIDUES));
}

/* Each step shows the picture that the slides have, and no formula that could run ahead of it. */
static void
test_pictures (void)
{
  g_autoptr (LacSummary) whole = run_paper_example ();
  g_autoptr (LacStory) story = lac_story_new (whole->trace, LAC_NAMES ("x"));
  g_auto (Stage) stage = stage_open (whole, NULL, "x");

  lac_views_set_presenting (stage.views, TRUE);
  for (guint i = 0; i < lac_story_get_length (story); i++)
    {
      const LacStep *step = lac_story_get_step (story, i);
      g_autoptr (LacSummary) summary = lac_summary_new (whole->trace, step->length);
      g_autoptr (LacPlot) picture = lac_story_dup_picture (story, i);
      g_autoptr (GPtrArray) charts = NULL;
      g_autoptr (GPtrArray) formulas = NULL;

      lac_views_set_summary (stage.views, summary);
      lac_views_set_step (stage.views, step);
      stage_settle (&stage);
      charts = stage_list (&stage, LAC_TYPE_CHART);
      formulas = stage_list (&stage, LAC_TYPE_FORMULA);
      g_assert_cmpuint (charts->len, ==, 1);
      g_assert_cmpuint (formulas->len, ==, 0);
      g_assert_cmpstr (lac_chart_get_plot (charts->pdata[0])->title, ==, picture->title);
    }
}

static void
test_variable_switch (void)
{
  g_autoptr (LacSummary) summary = solving_run ("(x - 1)^100 + (y + 2)^110", NULL, NULL);
  g_auto (Stage) stage = stage_open (NULL, NULL, "x");
  LacScene scene;

  lac_views_set_problem (stage.views, NULL, LAC_NAMES ("x", "y"));
  lac_views_set_summary (stage.views, summary);
  stage_show (&stage, LAC_VIEW_SHIFT);
  gtk_drop_down_set_selected (stage_find (&stage, GTK_TYPE_DROP_DOWN), 1);
  stage_settle (&stage);
  scene = lac_views_get_scene (stage.views);
  g_assert_cmpstr (lac_scene_get_variable (&scene), ==, "y");
  g_assert_cmpuint (lac_scene_choose_gamma (&scene) + 2, ==,
                    lac_scene_get_row (&scene, LAC_PHASE_SHIFT)->p);
}

static guint
count_profile (Stage *stage)
{
  return lac_plot_count_marks (lac_chart_get_plot (stage_find_chart (stage, LAC_PLOT_PROFILE)));
}

static void
test_profile_in_worker (void)
{
  g_autoptr (LacSummary) summary = solving_run (PAPER_EXAMPLE, "131,137,139,149", "4,2,4,4");
  g_autoptr (LacBox) box = solving_box_new (PAPER_EXAMPLE);
  g_auto (Stage) stage = stage_open (summary, NULL, "x");

  stage_show (&stage, LAC_VIEW_SHIFT);
  g_assert_cmpuint (count_profile (&stage), <, 131);

  lac_views_set_problem (stage.views, box, LAC_NAMES ("x"));
  lac_views_set_summary (stage.views, summary);
  do
    stage_settle (&stage);
  while (count_profile (&stage) < 131);
  g_assert_true (lac_views_get_scene (stage.views).profile->complete);

  /* The window closes under the worker. */
  lac_views_select_prime (stage.views, 1);
  g_main_context_iteration (NULL, FALSE);
}

static void
test_long_table (void)
{
  g_autoptr (LacSummary) summary = run_many_primes (4000);
  g_auto (Stage) stage = stage_open (summary, NULL, "x");
  g_autoptr (GPtrArray) cells = NULL;
  gboolean on_screen = FALSE;

  while (g_list_model_get_n_items (G_LIST_MODEL (get_table_selection (&stage))) < 4000)
    stage_settle (&stage);
  stage_press (&stage, stage_find_chart (&stage, LAC_PLOT_DEGREES), GDK_KEY_End);
  stage_settle (&stage);
  g_assert_cmpuint (gtk_single_selection_get_selected (get_table_selection (&stage)), ==, 3999);
  cells = stage_list (&stage, GTK_TYPE_INSCRIPTION);
  for (guint i = 0; i < cells->len; i++)
    on_screen |= g_strcmp0 (gtk_inscription_get_text (cells->pdata[i]), "4000") == 0;
  g_assert_true (on_screen);
}

static void
test_upright (void)
{
  g_autoptr (GtkWidget) bin = g_object_ref_sink (g_object_new (LAC_TYPE_UPRIGHT, NULL));
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", "a few words that wrap", "wrap", TRUE, NULL);
  int narrowest, line, width, height;

  adw_bin_set_child (ADW_BIN (bin), label);
  gtk_widget_measure (label, GTK_ORIENTATION_HORIZONTAL, -1, &narrowest, NULL, NULL, NULL);
  gtk_widget_measure (label, GTK_ORIENTATION_VERTICAL, 1000, &line, NULL, NULL, NULL);
  gtk_widget_measure (bin, GTK_ORIENTATION_HORIZONTAL, line, &width, NULL, NULL, NULL);
  gtk_widget_measure (bin, GTK_ORIENTATION_VERTICAL, narrowest, &height, NULL, NULL, NULL);
  g_assert_cmpint (width, ==, narrowest);
  g_assert_cmpint (height, >, line);
}

int
main (int argc, char **argv)
{
  gtk_test_init (&argc, &argv, NULL);
  adw_init ();
  g_test_add_func ("/views/paper-example", test_paper_example);
  g_test_add_func ("/views/prime-is-shared", test_prime_is_shared);
  g_test_add_func ("/views/term-is-shared", test_term_is_shared);
  g_test_add_func ("/views/keys", test_keys);
  g_test_add_func ("/views/sort-and-copy", test_sort_and_copy);
  g_test_add_func ("/views/titles-line-up", test_titles_line_up);
  g_test_add_func ("/views/absence", test_absence);
  g_test_add_func ("/views/every-step", test_every_step);
  g_test_add_func ("/views/presenting", test_presenting);
  g_test_add_func ("/views/pictures", test_pictures);
  g_test_add_func ("/views/variable-switch", test_variable_switch);
  g_test_add_func ("/views/profile-in-worker", test_profile_in_worker);
  g_test_add_func ("/views/long-table", test_long_table);
  g_test_add_func ("/views/upright", test_upright);
  return g_test_run ();
}
