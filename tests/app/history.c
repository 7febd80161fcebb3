/* The earlier problems of a window, of which none is lost unasked. */
#include "tests/app/harness.h"

static guint
get_length (LacWindow *window)
{
  return lac_history_get_length (lac_window_get_history (window));
}

static GtkWidget *
get_row (LacWindow *window, int index)
{
  gtk_expander_set_expanded (find (window, "history_expander"), TRUE);
  return GTK_WIDGET (gtk_list_box_get_row_at_index (find (window, "history_rows"), index));
}

static const char *
get_line (LacWindow *window, int index, gboolean second)
{
  GtkWidget *box = gtk_widget_get_first_child (get_row (window, index));

  return gtk_label_get_text (
      GTK_LABEL (second ? gtk_widget_get_last_child (box) : gtk_widget_get_first_child (box)));
}

static void
restore (LacWindow *window, int index)
{
  g_assert_true (gtk_widget_activate (get_row (window, index)));
  settle (window);
}

static void
test_example_asks_nothing (LacWindow *window)
{
  LacRunner *runner = lac_window_get_runner (window);
  g_autoptr (LacTrace) trace = NULL;

  choose_paper (window, "4,2,4,4");
  solve (window, PAPER_EXPANDED);
  trace = lac_trace_ref (lac_runner_get_trace (runner));
  activate (window, "win.example::tie");
  g_assert_null (find_dialog (window, ADW_TYPE_MESSAGE_DIALOG));
  wait_for_run (window);
  g_assert_cmpstr (get_line (window, 0, FALSE), ==, "A Tie");
  ASSERT_CONTAINS (get_line (window, 1, FALSE), "• x^15 - 45x^14");
  ASSERT_CONTAINS (get_line (window, 1, TRUE), "3)15");

  restore (window, 1);
  g_assert_cmpstr (text_of (window, "expression_view"), ==, PAPER_EXPANDED);
  g_assert_cmpint (get_document (window)->settings.bounds.of[LAC_BOUND_TERMS], ==, 2);
  g_assert_true (lac_runner_get_trace (runner) == trace);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x - 3)^{15} - 2(x - 3)^{5}");
  g_assert_true (lac_problem_is_modified (lac_window_get_problem (window)));
  restore (window, 0);
  g_assert_true (is_shown (window, "note_label"));
  g_assert_cmpuint (get_length (window), ==, 2);
}

static void
test_keeps_what_was_tried (LacWindow *window)
{
  type_and_wait (window, "(x - 1)^9");
  type_and_wait (window, "y^3 + 3y^2 + 3y + 100");
  solve (window, "y^3 + 3y^2 + 3y + 1000");
  solve (window, "y^3 + 3y^2 + 3y + 1001");
  g_assert_cmpstr (get_line (window, 0, FALSE), ==, "y^3 + 3y^2 + 3y + 1001");
  g_assert_cmpstr (get_line (window, 1, FALSE), ==, "y^3 + 3y^2 + 3y + 1000");
  g_assert_cmpstr (get_line (window, get_length (window) - 1, FALSE), ==, "(x - 1)^9");
}

static void
test_skips_stages_of_typing (LacWindow *window)
{
  g_autoptr (GString) text = g_string_new ("x");

  for (int i = 0; i < 6; i++)
    type_and_wait (window, g_string_append (text, "+1")->str);
  /* A busy machine may make a pause or two seem long. */
  g_assert_cmpuint (get_length (window), <, 4);
  g_assert_cmpstr (get_line (window, 0, FALSE), ==, text->str);
}

static void
test_typing_spares_unsaved_entry (LacWindow *window)
{
  type_and_wait (window, "x^7+1");
  activate (window, "win.new");
  type_and_wait (window, "x^7+1");
  type_and_wait (window, "x^7+12x");
  g_assert_cmpuint (lac_history_count_unsaved (lac_window_get_history (window)), ==, 1);
  WAIT_UNTIL (has_draft_of ("x^7+1"));
}

static void
test_mystery_stays_secret (LacWindow *window)
{
  gtk_stack_set_visible_child_name (find (window, "sources"), "mystery");
  activate (window, "win.run");
  wait_for_run (window);
  g_assert_cmpstr (get_line (window, 0, FALSE), ==, "Mystery");
  g_assert_cmpstr (get_line (window, 0, TRUE), ==, "");
}

static void
test_program_gets_no_leave (LacWindow *window)
{
  g_autoptr (GFile) file = make_file ("program.lacuna", HEADING "Command=false\n");

  lac_window_open (window, file);
  answer (window, "Start This Program?", "cancel");
  activate (window, "win.example::tie");
  wait_for_run (window);
  restore (window, 1);
  activate (window, "win.run");
  answer (window, "Start This Program?", "cancel");
}

static void
test_older_version_is_unsaved (LacWindow *window)
{
  g_autoptr (GFile) file = make_file ("a.lacuna", HEADING "Expression=x^5\n");
  LacProblem *problem = lac_window_get_problem (window);

  lac_window_open (window, file);
  wait_for_run (window);
  solve (window, "x^6");
  activate (window, "win.save");
  WAIT_UNTIL (!lac_problem_is_modified (problem));
  restore (window, 1);
  g_assert_cmpstr (text_of (window, "expression_view"), ==, "x^5");
  g_assert_true (lac_problem_is_modified (problem));
  restore (window, 0);
  g_assert_false (lac_problem_is_modified (problem));
}

static void
test_closing_asks (LacWindow *window)
{
  enter (window, "expression_view", "x^6 +");
  activate (window, "win.new");
  gtk_window_close (GTK_WINDOW (window));
  answer (window, "Close Without Saving?", "history");
  g_assert_true (is_shown (window, "history_rows"));
  gtk_window_close (GTK_WINDOW (window));
  answer (window, "Close Without Saving?", "discard");
  g_assert_null (get_windows ());
  g_assert_false (has_draft_of ("x^6 +"));
}

static void
test_survives_a_crash (LacWindow *window)
{
  enter (window, "expression_view", "x^6");
  activate (window, "win.new");
  WAIT_UNTIL (has_draft_of ("x^6"));
  type_and_wait (window, "x^7");
  gtk_window_destroy (GTK_WINDOW (window));

  g_application_activate (g_application_get_default ());
  g_assert_cmpuint (g_list_length (get_windows ()), ==, 1);
  window = get_windows ()->data;
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "expression_view"), ==, "x^7");
  ASSERT_CONTAINS (text_of (window, "notice_label"), "1 more is in History");
  restore (window, 1);
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = x^{6}");
  g_assert_true (has_draft_of ("x^6") && has_draft_of ("x^7"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/history/example-asks-nothing", test_example_asks_nothing);
  add_window_test ("/history/keeps-what-was-tried", test_keeps_what_was_tried);
  add_window_test ("/history/skips-stages-of-typing", test_skips_stages_of_typing);
  add_window_test ("/history/typing-spares-unsaved-entry", test_typing_spares_unsaved_entry);
  add_window_test ("/history/mystery-stays-secret", test_mystery_stays_secret);
  add_window_test ("/history/program-gets-no-leave", test_program_gets_no_leave);
  add_window_test ("/history/older-version-is-unsaved", test_older_version_is_unsaved);
  add_window_test ("/history/closing-asks", test_closing_asks);
  add_window_test ("/history/survives-a-crash", test_survives_a_crash);
  return run_window_tests ();
}
