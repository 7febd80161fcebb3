/* Opening, saving and recovering problems, and the programs that they name. */
#include "tests/app/harness.h"

#include "app/window/model/autosave.h"
#include "app/window/model/preferences.h"

#include <signal.h>

#define HEADING "[Lacuna]\nVersion=1\n"
#define QUESTION "Start This Program?"

/* Leaves its process id in the file "started". */
#define BOX                                                                                        \
  "import os, sys\n"                                                                               \
  "print(os.getpid(), file=open('started', 'w'), flush=True)\n"                                    \
  "for line in sys.stdin:\n"                                                                       \
  "    p, *points = map(int, line.split())\n"                                                      \
  "    print(*[(pow(x - 2, 99, p) + 5) % p for x in points], flush=True)\n"

static const LacDocument *
get_document (LacWindow *window)
{
  return lac_problem_get_document (lac_window_get_problem (window));
}

static gboolean
is_modified (LacWindow *window)
{
  return lac_problem_is_modified (lac_window_get_problem (window));
}

static GList *
get_windows (void)
{
  return gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ()));
}

static void
test_save_and_open (LacWindow *window)
{
  g_autoptr (GFile) file = make_file ("my_problem.lacuna", NULL);
  g_autoptr (GSettings) settings = lac_preferences_open ();
  g_autoptr (LacDocument) saved = NULL;
  g_auto (GStrv) recent = NULL;

  enter (window, "expression_view", PAPER_EXPANDED);
  choose_paper (window, "4,2,,4");
  gtk_expander_set_expanded (find (window, "more_settings"), TRUE);
  enter (window, "seed_entry", "77");
  g_assert_true (is_modified (window));
  lac_window_save (window, file);
  WAIT_UNTIL (!is_modified (window));
  saved = lac_document_copy (get_document (window));
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "my_problem.lacuna");

  activate (window, "win.new");
  g_assert_cmpstr (text_of (window, "expression_view"), ==, "");
  g_assert_cmpstr (text_of (window, "seed_entry"), ==, "1");
  recent = g_settings_get_strv (settings, "recent-files");
  gtk_widget_activate_action (GTK_WIDGET (window), "win.open-file", "s", recent[0]);
  wait_for_run (window);
  g_assert_true (lac_document_equal (get_document (window), saved));
  g_assert_cmpstr (text_of (window, "seed_entry"), ==, "77");
}

static void
test_unsaved_changes (LacWindow *window)
{
  g_autoptr (GFile) file = make_file ("a.lacuna", HEADING "Expression=x^5\n");
  g_autofree char *text = NULL;

  lac_window_open (window, file);
  wait_for_run (window);
  enter (window, "expression_view", "x^6");
  gtk_window_close (GTK_WINDOW (window));
  answer (window, "Save Changes?", "cancel");
  g_assert_cmpstr (text_of (window, "expression_view"), ==, "x^6");

  gtk_window_close (GTK_WINDOW (window));
  answer (window, "Save Changes?", "save");
  WAIT_UNTIL (get_windows () == NULL);
  text = read_file (file);
  ASSERT_CONTAINS (text, "x^6");
}

static void
test_failures_lose_nothing (LacWindow *window)
{
  g_autoptr (GFile) newer = make_file ("newer.lacuna", "[Lacuna]\nVersion=99\n");
  g_autoptr (GFile) damaged = make_file ("<b>damaged.lacuna", HEADING "Expression=\"\"\"\nx");
  g_autoptr (GFile) nowhere = make_file ("no/such/folder.lacuna", NULL);
  GFile *unreadable[] = { newer, damaged, nowhere };

  enter (window, "expression_view", "x^6");
  for (gsize i = 0; i < G_N_ELEMENTS (unreadable); i++)
    {
      lac_window_open (window, unreadable[i]);
      answer (window, "Could Not Open", "close");
    }
  lac_window_save (window, nowhere);
  answer (window, "Could Not Save", "close");
  g_assert_cmpstr (text_of (window, "expression_view"), ==, "x^6");
  g_assert_true (is_modified (window));
  g_assert_null (lac_problem_get_file (lac_window_get_problem (window)));
}

static void
test_drop_plain_text (LacWindow *window)
{
  g_autoptr (GFile) file = make_file ("output.txt", "x^2 + 2*x\r\n");
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (window));
  g_auto (GValue) value = G_VALUE_INIT;
  gboolean taken = FALSE;

  g_value_init (&value, GDK_TYPE_FILE_LIST);
  g_value_take_boxed (&value, gdk_file_list_new_from_array (&file, 1));
  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_DROP_TARGET (controller))
        g_signal_emit_by_name (controller, "drop", &value, 0.0, 0.0, &taken);
    }
  g_assert_true (taken);
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = (x + 1)^{2} - 1");
  g_assert_null (lac_problem_get_file (lac_window_get_problem (window)));
}

static void
test_text_is_never_markup (LacWindow *window)
{
  g_autoptr (GFile) file =
      make_file ("markup.lacuna", HEADING "Title=<b>A & B\nNote=$x_1$ <i>100%s\nExpression=x^7\n");

  close_windows ();
  g_application_open (g_application_get_default (), &file, 1, "");
  window = get_windows ()->data;
  wait_for_run (window);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "<b>A & B");
  g_assert_cmpstr (text_of (window, "note_label"), ==, "$x_1$ <i>100%s");
  enter (window, "expression_view", "x <b> & 1");
  activate (window, "win.run");
  wait_for_reading (window);
  settle (window);
  g_assert_true (is_shown (window, "syntax_error"));
}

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

static gboolean
has_draft_of (const char *expression)
{
  g_autofree char *path = g_build_filename (g_get_user_state_dir (), "lacuna", "drafts", NULL);
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  gboolean found = FALSE;

  for (const char *name; !found && folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    {
      g_autoptr (GFile) file = g_file_new_build_filename (path, name, NULL);
      g_autoptr (LacDocument) draft = lac_document_load (file, NULL, NULL, NULL);

      found = g_str_has_suffix (name, ".lacuna") && draft != NULL
              && g_str_equal (draft->expression, expression);
    }
  return found;
}

static void
test_typing_survives_a_kill (LacWindow *window)
{
  const char *typist[] = { "xdotool",  "search",      "--sync", "--onlyvisible", "--name",
                           "^Lacuna$", "windowfocus", "--sync", "type",          "--window",
                           "0",        "x^42+1",      NULL };
  g_autoptr (GSubprocess) program = NULL;
  g_auto (GStrv) orphans = NULL;

  close_windows ();
  gdk_display_sync (gdk_display_get_default ());
  program = g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, BUILD_DIR "/app/lacuna", NULL);
  run_program (typist);
  WAIT_UNTIL (has_draft_of ("x^42+1"));
  orphans = lac_autosave_list_orphans ();
  g_assert_null (orphans[0]);
  g_subprocess_force_exit (program);
  g_assert_true (g_subprocess_wait (program, NULL, NULL));

  g_application_activate (g_application_get_default ());
  window = get_windows ()->data;
  g_assert_cmpstr (text_of (window, "expression_view"), ==, "x^42+1");
  g_assert_true (is_modified (window));
}

static void
test_recovery_keeps_file_and_asks (LacWindow *window)
{
  g_autoptr (GFile) file = make_file ("kept.lacuna", HEADING "Command=false\n");

  lac_window_open (window, file);
  answer (window, QUESTION, "cancel");
  enter (window, "command_entry", "false again");
  gtk_window_destroy (GTK_WINDOW (window));

  g_application_activate (g_application_get_default ());
  window = get_windows ()->data;
  g_assert_cmpstr (text_of (window, "command_entry"), ==, "false again");
  g_assert_true (g_file_equal (lac_problem_get_file (lac_window_get_problem (window)), file));
  activate (window, "win.run");
  answer (window, QUESTION, "cancel");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/documents/save-and-open", test_save_and_open);
  add_window_test ("/documents/unsaved-changes", test_unsaved_changes);
  add_window_test ("/documents/failures-lose-nothing", test_failures_lose_nothing);
  add_window_test ("/documents/drop-plain-text", test_drop_plain_text);
  add_window_test ("/documents/text-is-never-markup", test_text_is_never_markup);
  add_window_test ("/documents/program-waits-for-leave", test_program_waits_for_leave);
  add_window_test ("/documents/idle-program-waits-too", test_idle_program_waits_too);
  add_window_test ("/documents/broken-program", test_broken_program);
  add_window_test ("/documents/hanging-program", test_hanging_program);
  add_window_test ("/documents/typing-survives-a-kill", test_typing_survives_a_kill);
  add_window_test ("/documents/recovery-keeps-file-and-asks", test_recovery_keeps_file_and_asks);
  return run_window_tests ();
}
