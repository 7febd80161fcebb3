/* The shifts, the primes and the bounds, and the problem that they belong to. */
#include "tests/app/harness.h"

#define TWO_CENTRES "(x + 1)^1000003 + (x - 2)^2000003"

static gboolean
is_chosen (LacWindow *window, const char *id)
{
  return gtk_toggle_button_get_active (find (window, id));
}

static const char *
heading_of (LacWindow *window, const char *id)
{
  return gtk_expander_get_label (find (window, id));
}

static void
assert_answer (LacWindow *window, const char *expected)
{
  g_autofree char *text = copy_as (window, "text");

  g_assert_cmpstr (text, ==, expected);
}

static void
test_any_or_one (LacWindow *window)
{
  g_assert_true (is_chosen (window, "any_button"));
  type_and_wait (window, "(x + 1)^50 + (x - 2)^70");
  ASSERT_CONTAINS (text_of (window, "facts_label"), "2 terms");
  ASSERT_CONTAINS (text_of (window, "facts_label"), "2 shifts");
  click (window, "one_button");
  wait_for_run (window);
  ASSERT_CONTAINS (text_of (window, "facts_label"), "51 terms");
}

static void
test_shortest_found (LacWindow *window)
{
  type_and_wait (window, "(x + 2)^4 + (x - 1)^3 + (x - 5)^9");
  ASSERT_CONTAINS (text_of (window, "facts_label"), "not proved shortest");
  type_and_wait (window, "(x + 2)^7 + 1");
  g_assert_null (strstr (text_of (window, "facts_label"), "shortest"));
}

static void
test_version_1_keeps_one_shift (LacWindow *window)
{
  g_autoptr (GFile) file =
      make_file ("old.lacuna", HEADING "MaxTerms=50\nExpression=" TWO_CENTRES "\n");
  g_autoptr (GFile) plain = make_file ("plain.txt", "x^2");

  lac_window_open (window, file);
  wait_for_run (window);
  g_assert_true (is_chosen (window, "one_button"));
  click (window, "shifts_button");
  wait_for_run (window);
  g_assert_true (is_chosen (window, "any_button"));
  ASSERT_CONTAINS (text_of (window, "answer_formula"), "(x - 2)^{2000003}");
  g_assert_false (is_shown (window, "shifts_button"));

  click (window, "one_button");
  lac_window_open (window, plain);
  WAIT_UNTIL (g_str_equal (get_document (window)->expression, "x^2"));
  g_assert_true (is_chosen (window, "any_button"));
}

static void
test_given_centre (LacWindow *window)
{
  type_and_wait (window, "x^2");
  click (window, "given_button");
  ASSERT_CONTAINS (text_of (window, "settings_error"), "Enter the centre");
  enter (window, "given_entry", "5/2");
  wait_for_run (window);
  assert_answer (window, "(x - 5/2)^2 + 5*(x - 5/2) + 25/4");
  ASSERT_CONTAINS (text_of (window, "facts_label"), "about the given centre");

  enter (window, "given_entry", "5/");
  ASSERT_CONTAINS (text_of (window, "settings_error"), "is not a centre");
  enter (window, "given_entry", "1");
  enter (window, "expression_view", "x y");
  wait_for_reading (window);
  ASSERT_CONTAINS (text_of (window, "settings_error"), "one number for each variable");
  enter (window, "given_entry", "1, 0");
  wait_for_run (window);
  assert_answer (window, "(x - 1)*y + y");
}

static void
test_conflict_does_not_run (LacWindow *window)
{
  click (window, "paper_button");
  enter (window, "expression_view", "x + y");
  activate (window, "win.run");
  wait_for_reading (window);
  g_assert_null (lac_runner_get_trace (lac_window_get_runner (window)));
  ASSERT_CONTAINS (text_of (window, "settings_error"), "keeps to one variable");
  solve (window, "x + 1");
  g_assert_false (is_shown (window, "settings_error"));
}

static void
test_small_primes (LacWindow *window)
{
  const LacSummary *summary;

  gtk_expander_set_expanded (find (window, "more_settings"), TRUE);
  gtk_drop_down_set_selected (find (window, "size_choice"), LAC_PRIMES_SMALL);
  g_assert_cmpstr (heading_of (window, "more_settings"), ==, "Primes (small)");
  type_and_wait (window, "(x - 3)^15 - 2(x - 3)^5");
  summary = lac_runner_get_summary (lac_window_get_runner (window));
  g_assert_nonnull (summary->result);
  for (guint i = 0; i < summary->rows->len; i++)
    g_assert_cmpuint (lac_summary_get_row (summary, i)->p, <, 100000);
  click (window, "paper_button");
  g_assert_cmpint (get_document (window)->settings.primes, ==, LAC_PRIMES_SMALL);
}

static void
test_example_leaves_nothing_behind (LacWindow *window)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (find (window, "expression_view"));
  g_autofree char *report = NULL;

  open_example (window, "collision");
  g_assert_true (is_shown (window, "bounds_grid"));

  /* A variation keeps the method, and going back restores the rest. */
  gtk_text_buffer_insert_at_cursor (buffer, "2", -1);
  g_assert_true (is_chosen (window, "paper_button"));
  g_assert_false (is_shown (window, "note_label"));
  g_assert_cmpstr (heading_of (window, "bounds_expander"), ==, "Bounds (all automatic)");
  activate (find (window, "expression_view"), "text.undo");
  g_assert_true (is_shown (window, "note_label"));
  g_assert_cmpstr (heading_of (window, "bounds_expander"), ==, "Bounds (4 given)");

  type_and_wait (window, "(x - 100)^99 + (x - 100)^7 + x");
  ASSERT_CONTAINS (text_of (window, "answer_formula"), "(x - 100)^{99}");
  g_assert_true (is_chosen (window, "any_button"));
  g_assert_false (gtk_expander_get_expanded (find (window, "bounds_expander")));
  report = copy_as (window, "latex-report");
  g_assert_null (strstr (report, "Colliding"));
  g_assert_null (strstr (report, "29 and 9"));
}

static void
test_tighten_keeps_settings_preset (LacWindow *window)
{
  open_example (window, "collision");
  gtk_text_buffer_insert_at_cursor (gtk_text_view_get_buffer (find (window, "expression_view")),
                                    " ", -1);
  activate (window, "win.run");
  wait_for_run (window);
  activate (window, "win.tighten");
  g_assert_cmpstr (heading_of (window, "bounds_expander"), ==, "Bounds (4 given)");
  enter (window, "expression_view", "x^5");
  g_assert_true (is_chosen (window, "fast_button") && is_chosen (window, "any_button"));
}

static void
test_own_settings_stay (LacWindow *window)
{
  open_example (window, "collision");
  gtk_expander_set_expanded (find (window, "description"), TRUE);
  enter (window, "title_entry", "Mine");
  choose_paper (window, "4,7,4,5");
  enter (window, "expression_view", "x^5");
  g_assert_cmpstr (get_document (window)->title, ==, "Mine");
  g_assert_cmpstr (get_document (window)->note, ==, "");
  g_assert_cmpint (get_document (window)->settings.bounds.of[LAC_BOUND_TERMS], ==, 7);
  g_assert_cmpstr (heading_of (window, "bounds_expander"), ==, "Bounds (1 given)");
}

static void
test_bounds_are_never_hidden (LacWindow *window)
{
  choose_paper (window, ",1,,");
  click (window, "fast_button");
  gtk_expander_set_expanded (find (window, "bounds_expander"), FALSE);
  type_and_wait (window, "(x - 3)^15 - 2(x - 3)^5");
  g_assert_true (is_shown (window, "failure_message"));
  g_assert_true (is_shown (window, "bounds_grid"));
  click (window, "unbounded_button");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x - 3)^{15} - 2(x - 3)^{5}");
  g_assert_false (is_shown (window, "unbounded_button"));
}

static void
test_mystery_has_no_bounds (LacWindow *window)
{
  open_example (window, "paper");
  gtk_stack_set_visible_child_name (find (window, "sources"), "mystery");
  g_assert_cmpuint (lac_settings_count_limits (&get_document (window)->settings), ==, 0);
  g_assert_cmpstr (get_document (window)->title, ==, "");
  click (window, "draw_button");
  g_assert_cmpuint (lac_settings_count_limits (&get_document (window)->settings), ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/settings/any-or-one", test_any_or_one);
  add_window_test ("/settings/shortest-found", test_shortest_found);
  add_window_test ("/settings/version-1-keeps-one-shift", test_version_1_keeps_one_shift);
  add_window_test ("/settings/given-centre", test_given_centre);
  add_window_test ("/settings/conflict-does-not-run", test_conflict_does_not_run);
  add_window_test ("/settings/small-primes", test_small_primes);
  add_window_test ("/settings/example-leaves-nothing-behind", test_example_leaves_nothing_behind);
  add_window_test ("/settings/tighten-keeps-settings-preset", test_tighten_keeps_settings_preset);
  add_window_test ("/settings/own-settings-stay", test_own_settings_stay);
  add_window_test ("/settings/bounds-are-never-hidden", test_bounds_are_never_hidden);
  add_window_test ("/settings/mystery-has-no-bounds", test_mystery_has_no_bounds);
  return run_window_tests ();
}
