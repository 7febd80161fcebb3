/* Playback, presentation, and use without a mouse or without sight. */
#include "tests/app/harness.h"

#include "app/window/exporting/export-dialog.h"
#include "app/window/model/examples.h"
#include "ui/typeset/fonts.h"

static int
find_lit_line (LacWindow *window)
{
  GtkWidget *line = gtk_widget_get_first_child (find (window, "outline_lines"));

  for (int i = 0; line != NULL; line = gtk_widget_get_next_sibling (line), i++)
    if (gtk_widget_has_css_class (line, "lit"))
      return i;
  return -1;
}

static void
test_keyboard_playback (LacWindow *window)
{
  LacRunner *runner = lac_window_get_runner (window);
  g_autoptr (GString) told = g_string_new (NULL);
  const LacStory *story;

  for (int i = 0; i < 40 && gtk_root_get_focus (GTK_ROOT (window)) != find (window, "paper"); i++)
    press (window, "Tab");
  press (window, "Return");
  wait_for_run (window);
  story = lac_runner_get_story (runner);

  press (window, "Home");
  g_assert_true (is_shown (window, "outline_lines"));
  for (guint i = 0; i + 1 < lac_story_get_length (story); i++)
    {
      const LacStep *step = lac_story_get_step (story, i);

      g_assert_cmpuint (lac_runner_get_step (runner), ==, i);
      g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = ?");
      g_assert_false (is_shown (window, "copy_button"));
      g_assert_cmpint (lac_views_get_view (find (window, "views")), ==, step->view);
      g_assert_cmpint (find_lit_line (window), ==, step->line);
      g_string_append (told, text_of (window, "narration"));
      press (window, i % 2 == 0 ? "Right" : "Next");
    }
  ASSERT_CONTAINS (told->str, "Modulo 7");
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x - 3)^{15} - 2(x - 3)^{5}");

  press (window, "Left Prior");
  g_assert_cmpuint (lac_runner_get_step (runner), ==, lac_story_get_length (story) - 3);
  press (window, "End space");
  g_assert_true (lac_runner_is_playing (runner));
  WAIT_UNTIL (lac_runner_get_step (runner) == 1);
  press (window, "space");
  g_assert_false (lac_runner_is_playing (runner));
}

static void
test_typing_keeps_its_keys (LacWindow *window)
{
  LacRunner *runner = lac_window_get_runner (window);

  press (window, "x asciicircum 9 ctrl+Return");
  wait_for_run (window);
  press (window, "Home 2 space End plus 1");
  g_assert_cmpstr (text_of (window, "expression_view"), ==, "2 x^9+1");
  wait_for_run (window);
  g_assert_true (lac_runner_is_at_end (runner));
  press (window, "Prior Home");
  g_assert_cmpuint (lac_runner_get_step (runner), ==, 0);
}

static double
get_em (LacWindow *window, const char *id)
{
  settle (window);
  return lac_context_get_em (gtk_widget_get_pango_context (find (window, id)));
}

static void
test_presentation (LacWindow *window)
{
  double em;

  open_example (window, "paper");
  em = get_em (window, "views");
  press (window, "F5 Home Next Next Prior");
  g_assert_cmpuint (lac_runner_get_step (lac_window_get_runner (window)), ==, 1);
  g_assert_false (is_shown (window, "problem_pane"));
  g_assert_cmpfloat (get_em (window, "views"), >, 1.3 * em);

  press (window, "Escape");
  g_assert_true (is_shown (window, "problem_pane"));
  g_assert_cmpfloat (get_em (window, "views"), ==, em);
}

static void
test_probes_leave_room_for_playback (LacWindow *window)
{
  int height;

  open_example (window, "paper");
  press (window, "F5 ctrl+b");
  for (int i = 0; i < 14; i++)
    press (window, "Return");
  g_assert_true (is_shown (window, "probe_values"));
  gtk_widget_measure (GTK_WIDGET (window), GTK_ORIENTATION_VERTICAL, -1, &height, NULL, NULL, NULL);
  g_assert_cmpint (height, <=, 720);
}

static void
test_next_example (LacWindow *window)
{
  guint count;
  const LacExample *examples = lac_examples_get (&count);

  open_example (window, examples[0].name);
  press (window, "F5 alt+Next");
  wait_for_run (window);
  g_assert_cmpstr (get_document (window)->title, ==, examples[1].title);
  g_assert_cmpuint (lac_runner_get_step (lac_window_get_runner (window)), ==, 0);
  g_assert_false (is_shown (window, "problem_pane"));
  press (window, "alt+Prior");
  g_assert_cmpstr (get_document (window)->title, ==, examples[0].title);
}

static void
assert_verdict (LacWindow *window, const char *guess, const char *words)
{
  enter (window, "guess_entry", guess);
  click (window, "guess_button");
  WAIT_UNTIL (is_shown (window, "guess_verdict"));
  ASSERT_CONTAINS (text_of (window, "guess_verdict"), words);
}

static void
hide (LacWindow *window, const char *mystery)
{
  gtk_stack_set_visible_child_name (find (window, "sources"), "mystery");
  lac_problem_take_text (lac_window_get_problem (window), LAC_TEXT_MYSTERY, g_strdup (mystery));
  wait_for_reading (window);
}

static void
test_mystery_game (LacWindow *window)
{
  LacRunner *runner = lac_window_get_runner (window);

  hide (window, "5(x - 1/2)^9 + 3");
  press (window, "ctrl+b");
  click (window, "probe_all_button");
  WAIT_UNTIL (is_shown (window, "probe_values"));
  ASSERT_CONTAINS (text_of (window, "probe_values"), "Modulo 7");
  assert_verdict (window, "2", "not the shift");
  assert_verdict (window, "0.5", "Yes");
  assert_verdict (window, "5(x - 1/2)^15 + 3", "mod 11");
  assert_verdict (window, "x +", "");
  assert_verdict (window, "3 + 5(2x - 1)^9/512", "Yes");

  activate (window, "win.run");
  wait_for_run (window);
  g_assert_cmpuint (lac_runner_get_step (runner), ==, 0);
  activate (window, "win.last");
  ASSERT_CONTAINS (text_of (window, "narration"), "give the answer away");
  g_assert_null (lac_runner_get_summary (runner)->candidate);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = ?");
  g_assert_false (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "export"));
  click (window, "playback_reveal_button");
  g_assert_true (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "export"));
  ASSERT_CONTAINS (text_of (window, "answer_formula"), "^{9}");

  hide (window, "(x - 1)^40 + (x + 2)^33");
  g_assert_cmpstr (text_of (window, "secret_formula"), ==, "f(x) = ?");
  assert_verdict (window, "1, 2", "1 of the 2");
  assert_verdict (window, "1, -2", "Yes");
}

static void
test_mystery_of_several_shifts (LacWindow *window)
{
  gtk_drop_down_set_selected (find (window, "difficulty"), 5);
  open_example (window, "collision");
  gtk_stack_set_visible_child_name (find (window, "sources"), "mystery");
  click (window, "run_button");
  wait_for_run (window);
  click (window, "reveal_button");
  g_assert_cmpint (lac_runner_get_result (lac_window_get_runner (window))->form->n_parts, ==, 3);
}

static void
test_probe_in_two_variables (LacWindow *window)
{
  solve (window, "x^2 + 3y");
  press (window, "ctrl+b");
  click (window, "probe_button");
  ASSERT_CONTAINS (text_of (window, "probe_error"), "for each variable");
  enter (window, "point_entry", "3, -1");
  click (window, "probe_button");
  WAIT_UNTIL (is_shown (window, "probe_values"));
  ASSERT_CONTAINS (text_of (window, "probe_values"), "6");
}

static void
test_zoom (LacWindow *window)
{
  double em;

  open_example (window, "paper");
  em = get_em (window, "views");
  press (window, "ctrl+plus ctrl+plus ctrl+plus ctrl+minus");
  g_assert_cmpfloat_with_epsilon (get_em (window, "views"), 1.25 * em, 0.6);
  g_assert_cmpfloat_with_epsilon (get_em (window, "problem_pane"), 1.25 * em, 0.6);
  press (window, "ctrl+0");
  g_assert_cmpfloat (get_em (window, "views"), ==, em);
}

static gboolean
is_named (gpointer widget)
{
  return gtk_test_accessible_has_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL)
         || gtk_test_accessible_has_relation (widget, GTK_ACCESSIBLE_RELATION_LABELLED_BY);
}

/* Counts the controls. The insides of GTK's own compound controls are GTK's to name. */
static guint
check_names (GtkWidget *widget)
{
  guint count = 0;

  if (GTK_IS_WINDOW_CONTROLS (widget) || GTK_IS_SCROLLBAR (widget))
    return 0;
  if (ADW_IS_SPLIT_BUTTON (widget))
    {
      g_assert_nonnull (adw_split_button_get_label (ADW_SPLIT_BUTTON (widget)));
      g_assert_cmpstr (adw_split_button_get_dropdown_tooltip (ADW_SPLIT_BUTTON (widget)), !=, "");
      return 1;
    }
  if (GTK_IS_BUTTON (widget) || GTK_IS_MENU_BUTTON (widget) || GTK_IS_ENTRY (widget)
      || GTK_IS_TEXT_VIEW (widget) || GTK_IS_DROP_DOWN (widget) || GTK_IS_RANGE (widget)
      || GTK_IS_PROGRESS_BAR (widget))
    {
      if (!is_named (widget))
        g_error ("The %s “%s” has no accessible name", G_OBJECT_TYPE_NAME (widget),
                 gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)));
      return 1;
    }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    count += check_names (child);
  return count;
}

static void
test_accessible_names (LacWindow *window)
{
  open_example (window, "paper");
  gtk_expander_set_expanded (find (window, "more_settings"), TRUE);
  gtk_expander_set_expanded (find (window, "description"), TRUE);
  g_assert_cmpuint (check_names (GTK_WIDGET (window)), >, 50);
  activate (window, "win.export-figure");
  g_assert_cmpuint (check_names (find_dialog (window, LAC_TYPE_EXPORT_DIALOG)), >, 4);
}

static void
test_help_windows (LacWindow *window)
{
  GtkWindow *dialog;

  activate (window, "win.show-help-overlay");
  dialog = find_dialog (window, GTK_TYPE_SHORTCUTS_WINDOW);
  settle (dialog);
  gtk_window_close (dialog);

  activate (window, "app.about");
  dialog = find_dialog (window, ADW_TYPE_ABOUT_WINDOW);
  settle (dialog);
  ASSERT_CONTAINS (adw_about_window_get_comments (ADW_ABOUT_WINDOW (dialog)), "arXiv:0810.5685");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/teaching/keyboard-playback", test_keyboard_playback);
  add_window_test ("/teaching/typing-keeps-its-keys", test_typing_keeps_its_keys);
  add_window_test ("/teaching/presentation", test_presentation);
  add_window_test ("/teaching/probes-leave-room", test_probes_leave_room_for_playback);
  add_window_test ("/teaching/next-example", test_next_example);
  add_window_test ("/teaching/mystery-game", test_mystery_game);
  add_window_test ("/teaching/mystery-of-several-shifts", test_mystery_of_several_shifts);
  add_window_test ("/teaching/probe-in-two-variables", test_probe_in_two_variables);
  add_window_test ("/teaching/zoom", test_zoom);
  add_window_test ("/teaching/accessible-names", test_accessible_names);
  add_window_test ("/teaching/help-windows", test_help_windows);
  return run_window_tests ();
}
