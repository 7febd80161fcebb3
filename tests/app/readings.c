/* What the window says of how a text was read, and the choices that it offers. */
#include "tests/app/harness.h"

static void
assert_asks_for_order (LacWindow *window, const char *list)
{
  enter (window, "expression_view", list);
  wait_for_reading (window);
  settle (window);
  g_assert_true (is_shown (window, "order_box"));
  g_assert_false (is_shown (window, "syntax_error"));
}

static void
test_list_in_either_order (LacWindow *window)
{
  g_autofree char *saved = NULL;

  assert_asks_for_order (window, "[1 -6 11]");
  g_assert_null (lac_runner_get_trace (lac_window_get_runner (window)));
  ASSERT_CONTAINS (text_of (window, "descending_formula"), "x + 11");
  ASSERT_CONTAINS (text_of (window, "ascending_formula"), "11 x^{2}");
  click (window, "descending_button");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x - 3)^{2} + 2");
  saved = lac_document_to_text (get_document (window));
  ASSERT_CONTAINS (saved, "Coefficients=descending");

  click (window, "reset_button");
  WAIT_UNTIL (is_shown (window, "order_box"));
  click (window, "ascending_button");
  wait_for_run (window);
  ASSERT_CONTAINS (text_of (window, "answer_formula"), "\\frac{3}{11}");

  assert_asks_for_order (window, "[1 -6 12]");
}

static void
test_rounded (LacWindow *window)
{
  type_and_wait (window, "x^2 - 0.6666666667x + 0.1111111111");
  g_assert_null (strstr (text_of (window, "answer_formula"), "\\frac{1}{3}"));
  ASSERT_CONTAINS (text_of (window, "notes_label"), "look rounded");
  click (window, "rounded_button");
  wait_for_run (window);
  ASSERT_CONTAINS (text_of (window, "answer_formula"), "x - \\frac{1}{3}");
  g_assert_false (is_shown (window, "rounded_button"));

  type_and_wait (window, "x - 0.3333333333");
  g_assert_false (get_document (window)->reading.rounded);
  g_assert_true (is_shown (window, "rounded_button"));
}

static void
test_variables_are_named (LacWindow *window)
{
  type_and_wait (window, "t^2");
  g_assert_true (g_str_has_suffix (text_of (window, "variables_label"), " in t"));
  g_assert_false (is_shown (window, "notes_label"));
  type_and_wait (window, "x^2 + y^2 - 4x + 6y - 3");
  ASSERT_CONTAINS (text_of (window, "notes_label"), "x, y");
  g_assert_cmpstr (text_of (window, "answer_formula"), ==,
                   "f(x, y) = (x - 2)^{2} + (y + 3)^{2} - 16");
}

static void
test_notes (LacWindow *window)
{
  const LacExpression *expression;

  type_and_wait (window, "size^2 + 1");
  expression = lac_problem_get_reading (lac_window_get_problem (window))->expression;
  g_assert_true (is_shown (window, "notes_label"));
  ASSERT_CONTAINS (text_of (window, "notes_label"), g_ptr_array_index (expression->notes, 0));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/readings/list-in-either-order", test_list_in_either_order);
  add_window_test ("/readings/rounded", test_rounded);
  add_window_test ("/readings/variables-are-named", test_variables_are_named);
  add_window_test ("/readings/notes", test_notes);
  return run_window_tests ();
}
