/* Box programs: leave to start one, its variables and environment, and the bundled ones. */
#include "tests/app/harness.h"

#include "app/window/side-pane/program-form.h"

#include <signal.h>

#define QUESTION "Start This Program?"

/* Leaves its process id in the file "started". */
#define BOX                                                                                        \
  "import os, sys\n"                                                                               \
  "print(os.getpid(), file=open('started', 'w'), flush=True)\n"                                    \
  "for line in sys.stdin:\n"                                                                       \
  "    p, *points = map(int, line.split())\n"                                                      \
  "    print(*[(pow(x - 2, 99, p) + 5) % p for x in points], flush=True)\n"

static void
test_program_waits_for_leave (LacWindow *window)
{
  g_autoptr (GFile) box = make_file ("box.py", BOX);
  g_autoptr (GFile) file = make_file ("program.lacuna", HEADING "Command=python3 box.py\n");
  g_autoptr (GFile) started = make_file ("started", NULL);
  g_autofree char *pid = NULL;

  lac_window_open (window, file);
  WAIT_UNTIL (find_dialog (window, ADW_TYPE_MESSAGE_DIALOG) != NULL);
  g_assert_cmpstr (text_of (find_dialog (window, ADW_TYPE_MESSAGE_DIALOG), "command"), ==,
                   "python3 box.py");
  answer (window, QUESTION, "cancel");
  activate (window, "win.probe");
  answer (window, QUESTION, "cancel");
  activate (window, "win.run-automatic");
  answer (window, QUESTION, "cancel");
  g_assert_null (lac_runner_get_trace (lac_window_get_runner (window)));
  g_assert_false (g_file_query_exists (started, NULL));

  click (window, "run_button");
  answer (window, QUESTION, "start");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x - 2)^{99} + 5");
  ASSERT_CONTAINS (text_of (window, "spent_label"), " probes");
  pid = read_file (started);
  WAIT_UNTIL (kill (g_ascii_strtoll (pid, NULL, 10), 0) != 0);

  /* The leave holds for this problem, and each run starts the program afresh. */
  click (window, "run_button");
  wait_for_run (window);
  g_assert_nonnull (lac_runner_get_result (lac_window_get_runner (window)));
  enter (window, "expression_view", "");
  lac_window_open (window, file);
  answer (window, QUESTION, "cancel");
}

static void
test_idle_program_waits_too (LacWindow *window)
{
  g_autoptr (GFile) file =
      make_file ("both.lacuna", HEADING "Source=expression\nCommand=false\nExpression=x^3\n");

  lac_window_open (window, file);
  wait_for_run (window);
  gtk_stack_set_visible_child_name (find (window, "sources"), "program");
  click (window, "run_button");
  answer (window, QUESTION, "cancel");
}

static void
test_broken_program (LacWindow *window)
{
  gtk_stack_set_visible_child_name (find (window, "sources"), "program");
  enter (window, "command_entry", "sh -c 'echo \"<b>out of cheese\" >&2'");
  click (window, "run_button");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "failure_heading"), ==, "The Black Box Failed");
  ASSERT_CONTAINS (text_of (window, "failure_message"), "<b>out of cheese");
}

static void
test_hanging_program (LacWindow *window)
{
  g_autoptr (GFile) asked = make_file ("asked", NULL);

  gtk_stack_set_visible_child_name (find (window, "sources"), "program");
  enter (window, "command_entry", "sh -c 'echo thinking >&2; read line; touch ~/asked; sleep 600'");
  click (window, "run_button");
  WAIT_UNTIL (g_file_query_exists (asked, NULL));
  settle (window);
  click (window, "stop_button");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "failure_heading"), ==, "Stopped");
  ASSERT_CONTAINS (text_of (window, "failure_message"), "thinking");
}

static void
assert_answer (LacWindow *window, const char *expected)
{
  activate (window, "win.run");
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, expected);
}

static void
test_chosen_file (LacWindow *window)
{
  g_autoptr (GFile) box =
      make_file ("Tom's box.py", "import os\nos.chdir(os.environ['HOME'])\n" BOX);

  gtk_stack_set_visible_child_name (find (window, "sources"), "program");
  lac_program_form_choose (find (window, "program_form"), box);
  settle (window);
  g_assert_null (lac_runner_get_trace (lac_window_get_runner (window)));
  assert_answer (window, "f(x) = (x - 2)^{99} + 5");
}

static void
test_bundled_boxes (LacWindow *window)
{
  activate (window, "win.box::colourings.py");
  assert_answer (window, "f(x) = (x - 1)^{10^{18}} + (x - 1)");
  activate (window, "win.box::determinant.c");
  assert_answer (window, "f(x) = (x + 1)^{20} - 20(x + 1)^{19}");
}

static void
test_variables (LacWindow *window)
{
  LacHistory *history = lac_window_get_history (window);
  g_autoptr (GFile) box = make_file (
      "two.py", "import sys\n"
                "for line in sys.stdin:\n"
                "    p, *n = map(int, line.split())\n"
                "    print(*[((s - 2)**4 + (t + 3)**5) % p for s, t in zip(n[::2], n[1::2])],\n"
                "          flush=True)\n");

  gtk_stack_set_visible_child_name (find (window, "sources"), "program");
  lac_program_form_choose (find (window, "program_form"), box);
  enter (window, "variables_entry", "s, 2t");
  activate (window, "win.run");
  g_assert_null (lac_runner_get_trace (lac_window_get_runner (window)));
  ASSERT_CONTAINS (text_of (window, "variables_error"), "2t");
  enter (window, "variables_entry", "s, t");
  assert_answer (window, "f(s, t) = (s - 2)^{4} + (t + 3)^{5}");

  /* They are the program's, and not the expression's. */
  gtk_stack_set_visible_child_name (find (window, "sources"), "expression");
  type_and_wait (window, "x^2 + 2x");
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x + 1)^{2} - 1");
  activate (window, "win.example::tie");
  wait_for_run (window);
  lac_history_restore (history, lac_history_get_item (history, 1).id);
  gtk_stack_set_visible_child_name (find (window, "sources"), "program");
  g_assert_cmpstr (text_of (window, "variables_entry"), ==, "s,t");
}

static void
test_second_launch (LacWindow *window)
{
  g_autoptr (GFile) file =
      make_file ("word.lacuna", HEADING "Command=sh -c 'echo $WORD > heard; mv heard word'\n");
  g_autoptr (GFile) word = make_file ("word", NULL);
  const char *program = BUILD_DIR "/app/lacuna";
  const char *wait[] = { "xdotool", "search",   "--sync",      "--onlyvisible",
                         "--name",  "^Lacuna$", "windowfocus", NULL };
  const char *second[] = { "env", "WORD=second", program, g_file_peek_path (file), NULL };
  const char *agree[] = { "xdotool",     "search",      "--sync", "--onlyvisible", "--name",
                          "^Start This", "windowfocus", "--sync", "key",           "--window",
                          "0",           "alt+s",       NULL };
  g_autoptr (GSubprocess) first = NULL;
  g_autofree char *heard = NULL;

  close_windows ();
  gdk_display_sync (gdk_display_get_default ());
  first = g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, "env", "WORD=first", program, NULL);
  run_program (wait);
  run_program (second);
  run_program (agree);
  WAIT_UNTIL (g_file_query_exists (word, NULL));
  g_subprocess_force_exit (first);
  g_assert_true (g_subprocess_wait (first, NULL, NULL));
  heard = read_file (word);
  g_assert_cmpstr (heard, ==, "second\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/programs/program-waits-for-leave", test_program_waits_for_leave);
  add_window_test ("/programs/idle-program-waits-too", test_idle_program_waits_too);
  add_window_test ("/programs/broken-program", test_broken_program);
  add_window_test ("/programs/hanging-program", test_hanging_program);
  add_window_test ("/programs/chosen-file", test_chosen_file);
  add_window_test ("/programs/bundled-boxes", test_bundled_boxes);
  add_window_test ("/programs/variables", test_variables);
  add_window_test ("/programs/second-launch", test_second_launch);
  return run_window_tests ();
}
