/* Answers that follow the typing. */
#include "tests/app/harness.h"

static void
test_follows_real_keys (LacWindow *window)
{
  press (window, "x asciicircum 2 plus 2 x");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x + 1)^{2} - 1");
  press (window, "plus 5");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x + 1)^{2} + 4");
  g_assert_false (is_shown (window, "stale_label"));

  press (window, "plus");
  WAIT_UNTIL (is_shown (window, "stale_label"));
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x + 1)^{2} + 4");
  press (window, "ctrl+a BackSpace");
  WAIT_UNTIL (is_shown (window, "cards"));
}

static void
test_keeps_the_view (LacWindow *window)
{
  LacViews *views = find (window, "views");

  type_and_wait (window, "(x - 1)^9");
  g_assert_cmpint (lac_views_get_view (views), ==, LAC_VIEW_EXPLORE);
  lac_views_show (views, LAC_VIEW_TERMS);
  type_and_wait (window, "(x - 1)^9 + 2");
  g_assert_cmpint (lac_views_get_view (views), ==, LAC_VIEW_TERMS);

  activate (window, "win.new");
  type_and_wait (window, "(x - 2)^9");
  g_assert_cmpint (lac_views_get_view (views), ==, LAC_VIEW_EXPLORE);
}

static void
test_paper_waits_for_run (LacWindow *window)
{
  LacRunner *runner = lac_window_get_runner (window);

  click (window, "paper_button");
  enter (window, "expression_view", "(x - 1)^9");
  wait_for_reading (window);
  settle (window);
  g_assert_false (lac_runner_is_up_to_date (runner, lac_window_get_problem (window)));
  click (window, "fast_button");
  wait_for_run (window);
  g_assert_true (lac_runner_is_live (runner));
}

static void
test_long_run_shows_progress (LacWindow *window)
{
  LacRunner *runner = lac_window_get_runner (window);
  g_autoptr (LacTrace) stopped = NULL;

  type_and_wait (window, "x^3");
  enter (window, "expression_view", "sum((k^3 + 1)(x - 1)^(k^40), k, 1, 15000)");
  wait_for_reading (window);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = x^{3}");
  WAIT_UNTIL (is_shown (window, "progress_bar"));
  click (window, "stop_button");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "failure_heading"), ==, "Stopped");

  /* It stays stopped until the problem changes. */
  stopped = lac_trace_ref (lac_runner_get_trace (runner));
  settle (window);
  g_assert_true (lac_runner_get_trace (runner) == stopped);
  type_and_wait (window, "x^4");
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = x^{4}");
}

static void
test_editor_grows (LacWindow *window)
{
  GtkWidget *field = find (window, "expression_view");
  int height = gtk_widget_get_height (field);

  gtk_window_set_default_size (GTK_WINDOW (window), 1280, 600);
  WAIT_UNTIL (gtk_widget_get_height (GTK_WIDGET (window)) <= 600);
  settle (window);
  g_assert_cmpint (gtk_widget_get_height (field), <, height - 150);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/live/follows-real-keys", test_follows_real_keys);
  add_window_test ("/live/keeps-the-view", test_keeps_the_view);
  add_window_test ("/live/paper-waits-for-run", test_paper_waits_for_run);
  add_window_test ("/live/long-run-shows-progress", test_long_run_shows_progress);
  add_window_test ("/live/editor-grows", test_editor_grows);
  return run_window_tests ();
}
