/* Entering a problem, running it, and stopping it. */
#include "tests/app/harness.h"

#define LOOSE_BOUNDS "32,10,64,64"
#define LONG_RUN "This Run May Take Minutes or More"

static void
start_long_run (LacWindow *window)
{
  LacRunner *runner = lac_window_get_runner (window);

  enter (window, "expression_view", "(x - 3)^1000003 + x - 3");
  choose_paper (window, LOOSE_BOUNDS);
  click (window, "run_button");
  answer (window, LONG_RUN, "anyway");
  WAIT_UNTIL (lac_runner_is_running (runner) && lac_runner_get_summary (runner)->rows->len > 0);
  g_assert_true (is_shown (window, "progress_bar"));
}

static void
test_paper_example (LacWindow *window)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (window));
  g_autofree char *latex = NULL;

  g_assert_true (is_shown (window, "cards"));
  g_assert_false (is_shown (window, "views"));
  enter (window, "expression_view", PAPER_EXPANDED);
  choose_paper (window, "4,2,4,4");
  ASSERT_CONTAINS (text_of (window, "cost_label"), "probes");
  click (window, "run_button");
  wait_for_run (window);
  g_assert_true (is_shown (window, "answer_formula"));
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x - 3)^{15} - 2(x - 3)^{5}");
  ASSERT_CONTAINS (text_of (window, "facts_label"), "2 terms · 16 when expanded · proved if");

  click (window, "copy_button");
  WAIT_UNTIL (gdk_clipboard_get_content (clipboard) != NULL);
  latex = read_clipboard (window);
  g_assert_cmpstr (latex, ==, "\\[ f(x) = (x - 3)^{15} - 2(x - 3)^{5} \\]");
}

static void
test_stop_then_solve (LacWindow *window)
{
  LacRunner *runner = lac_window_get_runner (window);

  start_long_run (window);
  click (window, "run_button");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "failure_heading"), ==, "Stopped");
  g_assert_true (is_shown (window, "views"));
  g_assert_cmpuint (lac_runner_get_summary (runner)->rows->len, >, 0);

  click (window, "fast_button");
  solve (window, "y^2 + 2y + 5");
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(y) = (y + 1)^{2} + 4");
}

static void
test_escape_keeps_input (LacWindow *window)
{
  start_long_run (window);
  press (window, "Escape");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "failure_heading"), ==, "Stopped");
  g_assert_cmpstr (text_of (window, "expression_view"), ==, "(x - 3)^1000003 + x - 3");
}

static void
test_run_again_mid_run (LacWindow *window)
{
  g_autoptr (LacTrace) first = NULL;

  start_long_run (window);
  first = lac_trace_ref (lac_runner_get_trace (lac_window_get_runner (window)));
  click (window, "fast_button");
  solve (window, "(x + 5)^77 - 2");
  g_assert_error ((GError *) lac_trace_get_error (first), G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x + 5)^{77} - 2");
}

static void
test_close_mid_run (LacWindow *window)
{
  g_autoptr (LacTrace) trace = NULL;
  gpointer alive = window;

  start_long_run (window);
  trace = lac_trace_ref (lac_runner_get_trace (lac_window_get_runner (window)));
  g_object_add_weak_pointer (G_OBJECT (window), &alive);
  gtk_window_close (GTK_WINDOW (window));
  answer (window, "Save Changes?", "discard");
  g_assert_true (lac_trace_is_finished (trace));
  WAIT_UNTIL (alive == NULL);

  window = open_window ();
  solve (window, "x^3 + 3x^2 + 3x");
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x + 1)^{3} - 1");
}

static void
test_long_run_offers_automatic (LacWindow *window)
{
  enter (window, "expression_view", PAPER_EXPANDED);
  choose_paper (window, LOOSE_BOUNDS);
  click (window, "run_button");
  answer (window, LONG_RUN, "cancel");
  g_assert_null (lac_runner_get_trace (lac_window_get_runner (window)));

  click (window, "run_button");
  answer (window, LONG_RUN, "automatic");
  wait_for_run (window);
  g_assert_true (gtk_toggle_button_get_active (find (window, "fast_button")));
  ASSERT_CONTAINS (text_of (window, "facts_label"), "checked");
}

static void
test_stale_and_tight (LacWindow *window)
{
  const LacDocument *document = lac_problem_get_document (lac_window_get_problem (window));
  g_autofree char *bounds = NULL;

  gtk_expander_set_expanded (find (window, "bounds_expander"), TRUE);
  solve (window, PAPER_EXPANDED);
  enter (window, "expression_view", "x^2 +");
  WAIT_UNTIL (is_shown (window, "stale_label"));
  g_assert_false (gtk_widget_is_sensitive (find (window, "tighten_button")));
  enter (window, "expression_view", PAPER_EXPANDED);
  g_assert_false (is_shown (window, "stale_label"));

  click (window, "tighten_button");
  bounds = lac_settings_dup_bounds (&document->settings);
  g_assert_cmpstr (bounds, ==, "4,2,4,4");

  /* They were found for that polynomial, and go with it. */
  solve (window, "(x - 3)^99 + x^98");
  g_assert_cmpuint (lac_settings_count_limits (&document->settings), ==, 0);
}

static void
test_error_in_place (LacWindow *window)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (find (window, "expression_view"));
  GtkTextTag *tag = gtk_text_tag_table_lookup (gtk_text_buffer_get_tag_table (buffer), "error");
  GtkTextIter iter;

  enter (window, "expression_view", "α^2 + α @ 1");
  activate (window, "win.run");
  wait_for_reading (window);
  g_assert_null (lac_runner_get_trace (lac_window_get_runner (window)));
  g_assert_true (is_shown (window, "syntax_error"));
  ASSERT_CONTAINS (text_of (window, "syntax_error"), "Line 1, column 9: ");
  gtk_text_buffer_get_start_iter (buffer, &iter);
  g_assert_true (gtk_text_iter_forward_to_tag_toggle (&iter, tag));
  g_assert_cmpuint (gtk_text_iter_get_char (&iter), ==, '@');

  enter (window, "expression_view", "x^2 + 1");
  wait_for_reading (window);
  g_assert_false (is_shown (window, "syntax_error"));
  g_assert_true (is_shown (window, "reading_formula"));
  ASSERT_CONTAINS (text_of (window, "reading_formula"), "x^{2} + 1");
}

static void
test_bad_bound_does_not_run (LacWindow *window)
{
  choose_paper (window, "4,two,4,4");
  enter (window, "expression_view", "x^9");
  wait_for_reading (window);
  click (window, "run_button");
  g_assert_null (lac_runner_get_trace (lac_window_get_runner (window)));
  g_assert_true (is_shown (window, "settings_error"));
  ASSERT_CONTAINS (text_of (window, "settings_error"), "Terms at most");
}

/* `expected` is every value on show, without the spacing. */
static void
assert_probe (LacWindow *window, const char *p, const char *point, const char *expected)
{
  g_autoptr (GRegex) spacing = g_regex_new ("[\\p{Z}\\p{Cf}]", 0, 0, NULL);
  g_autofree char *before = g_strdup (text_of (window, "probe_values"));
  g_autofree char *shown = NULL;

  enter (window, "prime_entry", p);
  enter (window, "point_entry", point);
  click (window, "probe_button");
  WAIT_UNTIL (!g_str_equal (text_of (window, "probe_values"), before));
  shown = g_regex_replace_literal (spacing, text_of (window, "probe_values"), -1, 0, "", 0, NULL);
  g_assert_cmpstr (shown, ==, expected);
}

static void
test_probe (LacWindow *window)
{
  enter (window, "expression_view", "x^2/3 + 1");
  activate (window, "win.show-probe");
  settle (window);
  assert_probe (window, "7", "3", "f(3)≡4(mod7)");
  assert_probe (window, "11", "-6", "f(3)≡4(mod7)f(−6)≡2(mod11)");

  enter (window, "prime_entry", "3");
  click (window, "probe_button");
  WAIT_UNTIL (is_shown (window, "probe_error"));
  enter (window, "prime_entry", "9");
  click (window, "probe_button");
  ASSERT_CONTAINS (text_of (window, "probe_error"), "must be a prime");

  enter (window, "expression_view", "x");
  g_assert_false (is_shown (window, "probe_values"));

  assert_probe (window, "7", "3", "f(3)≡3(mod7)");
  lac_problem_replace (lac_window_get_problem (window), lac_document_copy (get_document (window)),
                       NULL, FALSE);
  g_assert_false (is_shown (window, "probe_values"));
}

static void
test_mystery (LacWindow *window)
{
  const LacDocument *document = lac_problem_get_document (lac_window_get_problem (window));

  gtk_stack_set_visible_child_name (find (window, "sources"), "mystery");
  for (guint difficulty = 0; difficulty < 4; difficulty++)
    {
      g_autofree char *found = NULL;

      gtk_drop_down_set_selected (find (window, "difficulty"), difficulty);
      click (window, "draw_button");
      click (window, "run_button");
      wait_for_run (window);
      g_assert_cmpstr (text_of (window, "secret_formula"), ==, "f(x) = ?");
      g_assert_null (lac_runner_get_reading (lac_window_get_runner (window)));
      g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = ?");
      click (window, "reveal_button");
      found = copy_as (window, "text");
      /* A scaled base may be a shorter spelling of the same polynomial. */
      if (fmpq_is_one (lac_runner_get_result (lac_window_get_runner (window))->form->parts->scales))
        ASSERT_CONTAINS (found, document->mystery);
      ASSERT_CONTAINS (text_of (window, "secret_formula"), "^");
    }
}

static void
test_run_stays_with_its_source (LacWindow *window)
{
  solve (window, "x^2 + 2x");
  gtk_stack_set_visible_child_name (find (window, "sources"), "mystery");
  g_assert_false (is_shown (window, "answer_formula"));
  g_assert_true (is_shown (window, "waiting_page"));
  gtk_stack_set_visible_child_name (find (window, "sources"), "expression");
  g_assert_true (is_shown (window, "answer_formula"));
  g_assert_false (is_shown (window, "stale_label"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/running/paper-example", test_paper_example);
  add_window_test ("/running/stop-then-solve", test_stop_then_solve);
  add_window_test ("/running/escape-keeps-input", test_escape_keeps_input);
  add_window_test ("/running/again-mid-run", test_run_again_mid_run);
  add_window_test ("/running/close-mid-run", test_close_mid_run);
  add_window_test ("/running/long-run-offers-automatic", test_long_run_offers_automatic);
  add_window_test ("/running/stale-and-tight", test_stale_and_tight);
  add_window_test ("/running/error-in-place", test_error_in_place);
  add_window_test ("/running/bad-bound", test_bad_bound_does_not_run);
  add_window_test ("/running/probe", test_probe);
  add_window_test ("/running/mystery", test_mystery);
  add_window_test ("/running/stays-with-its-source", test_run_stays_with_its_source);
  return run_window_tests ();
}
