/* The export dialog. */
#include "tests/app/harness.h"

#include "app/window/exporting/export-dialog.h"
#include "ui/charts/chart.h"
#include "ui/views/figure.h"

static LacExportDialog *
open_dialog (LacWindow *window, const char *action)
{
  LacExportDialog *dialog;

  activate (window, action);
  dialog = find_dialog (window, LAC_TYPE_EXPORT_DIALOG);
  settle (dialog);
  WAIT_UNTIL (gtk_widget_is_sensitive (find (dialog, "save_button")));
  return dialog;
}

static char *
save (LacWindow *window, LacExportDialog *dialog)
{
  g_autoptr (GFile) file = make_file ("export", NULL);

  WAIT_UNTIL (gtk_widget_is_sensitive (find (dialog, "save_button")));
  lac_export_dialog_save (dialog, file);
  WAIT_UNTIL (find_dialog (window, LAC_TYPE_EXPORT_DIALOG) == NULL);
  return read_file (file);
}

static void
test_preview_is_the_file (LacWindow *window)
{
  static const char *const cases[][2] = {
    { "win.export::latex", "(x - 3)^{15}" },    { "win.export::latex-report", "\\begin{document}" },
    { "win.export::beamer", "\\begin{frame}" }, { "win.export::csv", "7," },
    { "win.export::json", "\"shift\"" },
  };

  g_assert_false (gtk_widget_is_sensitive (find (window, "export_button")));
  open_example (window, "paper");
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      LacExportDialog *dialog = open_dialog (window, cases[i][0]);
      g_autofree char *preview = g_strdup (text_of (dialog, "source_view"));
      g_autofree char *copied = NULL;
      g_autofree char *saved = NULL;

      ASSERT_CONTAINS (preview, cases[i][1]);
      click (dialog, "copy_button");
      copied = read_clipboard (window);
      saved = save (window, dialog);
      g_assert_cmpstr (copied, ==, preview);
      g_assert_cmpstr (saved, ==, preview);
    }
}

static void
test_figures (LacWindow *window)
{
  static const char *const marks[] = { "<svg", "%PDF", "PNG", "\\begin{tikzpicture}" };

  open_example (window, "paper");
  for (LacFigureFormat format = 0; format < G_N_ELEMENTS (marks); format++)
    {
      LacExportDialog *dialog = open_dialog (window, "win.export-figure");
      g_autofree char *saved = NULL;

      gtk_drop_down_set_selected (find (dialog, "format_choice"), format);
      WAIT_UNTIL (is_shown (dialog, format == LAC_FIGURE_PGFPLOTS ? "source_view" : "picture"));
      saved = save (window, dialog);
      ASSERT_CONTAINS (saved, marks[format]);
    }
}

static void
test_formula_figure (LacWindow *window)
{
  LacExportDialog *dialog;
  GtkDropDown *subjects;
  g_autofree char *saved = NULL;

  open_example (window, "tie");
  dialog = open_dialog (window, "win.export-figure");
  subjects = find (dialog, "subject_choice");
  gtk_drop_down_set_selected (subjects,
                              g_list_model_get_n_items (gtk_drop_down_get_model (subjects)) - 1);
  gtk_drop_down_set_selected (find (dialog, "format_choice"), LAC_FIGURE_PGFPLOTS);
  g_assert_true (is_shown (dialog, "problem_page"));
  gtk_drop_down_set_selected (find (dialog, "format_choice"), LAC_FIGURE_SVG);
  saved = save (window, dialog);
  ASSERT_CONTAINS (saved, "<svg");
}

static void
test_figures_follow_the_reader (LacWindow *window)
{
  LacExportDialog *dialog;
  g_autofree char *saved = NULL;

  open_example (window, "paper");
  lac_views_show (find (window, "views"), LAC_VIEW_EXPLORE);
  WAIT_UNTIL (lac_chart_get_plot (find (window, "bars")) != NULL);
  press (window, "Shift_L");
  gtk_widget_grab_focus (find (window, "bars"));
  dialog = open_dialog (window, "win.export-figure");
  gtk_drop_down_set_selected (find (dialog, "format_choice"), LAC_FIGURE_PGFPLOTS);
  gtk_window_destroy (GTK_WINDOW (dialog));

  saved = save (window, open_dialog (window, "win.export-figure"));
  ASSERT_CONTAINS (saved, "title={2 terms about $3$}");
}

static void
test_only_the_run_on_screen (LacWindow *window)
{
  GActionGroup *actions = G_ACTION_GROUP (window);

  open_example (window, "paper");
  gtk_stack_set_visible_child_name (find (window, "sources"), "program");
  g_assert_false (is_shown (window, "stage"));
  g_assert_false (g_action_group_get_action_enabled (actions, "export"));
  g_assert_false (g_action_group_get_action_enabled (actions, "copy"));
  gtk_stack_set_visible_child_name (find (window, "sources"), "expression");
  g_assert_true (g_action_group_get_action_enabled (actions, "export"));
}

static void
test_failed_run_and_failed_write (LacWindow *window)
{
  g_autoptr (GFile) nowhere = make_file ("no/such/folder.tex", NULL);
  LacExportDialog *dialog;

  open_example (window, "small-bounds");
  activate (window, "win.export::latex");
  g_assert_null (find_dialog (window, LAC_TYPE_EXPORT_DIALOG));
  dialog = open_dialog (window, "win.export::latex-report");
  ASSERT_CONTAINS (text_of (dialog, "source_view"), "Bounds Too Small");
  lac_export_dialog_save (dialog, nowhere);
  answer (dialog, "Could Not Export", "close");
  g_assert_true (gtk_widget_get_visible (GTK_WIDGET (dialog)));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/exporting/preview-is-the-file", test_preview_is_the_file);
  add_window_test ("/exporting/figures", test_figures);
  add_window_test ("/exporting/formula-figure", test_formula_figure);
  add_window_test ("/exporting/figures-follow-the-reader", test_figures_follow_the_reader);
  add_window_test ("/exporting/only-the-run-on-screen", test_only_the_run_on_screen);
  add_window_test ("/exporting/failed-run-and-failed-write", test_failed_run_and_failed_write);
  return run_window_tests ();
}
