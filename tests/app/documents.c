/* Opening, saving and recovering problems. */
#include "tests/app/harness.h"

#include "app/window/model/autosave.h"
#include "app/window/model/preferences.h"

#define QUESTION "Start This Program?"

static gboolean
is_modified (LacWindow *window)
{
  return lac_problem_is_modified (lac_window_get_problem (window));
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
test_first_line_shows (LacWindow *window)
{
  g_autoptr (GFile) file = make_file ("lines.txt", "a = x + 1\nb = a^2\nc = b^2\nd = c^2\nd + a");
  g_autoptr (LacDocument) document = lac_document_load (file, NULL, NULL, NULL);
  GtkTextView *view;
  GdkRectangle shown;

  /* The file of a first launch is read before the window is laid out. */
  activate (window, "app.new-window");
  window = get_windows ()->data;
  lac_problem_replace (lac_window_get_problem (window), g_steal_pointer (&document), NULL, FALSE);
  wait_for_run (window);
  view = find (window, "expression_view");
  gtk_text_view_get_visible_rect (view, &shown);
  g_assert_cmpint (shown.y, <=, 0);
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
test_typing_survives_a_kill (LacWindow *window)
{
  const char *typist[] = { "xdotool",  "search",      "--sync", "--onlyvisible", "--name",
                           "^Lacuna$", "windowfocus", "--sync", "type",          "--window",
                           "0",        "x^42+1",      NULL };
  g_autoptr (GFile) file = make_file ("recovered.lacuna", NULL);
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

  /* The notice stays while the work goes on, until it is saved. */
  wait_for_run (window);
  type_and_wait (window, "x^42+2");
  g_assert_true (is_shown (window, "notice"));
  ASSERT_CONTAINS (text_of (window, "notice_label"), "recovered");
  lac_window_save (window, file);
  WAIT_UNTIL (!is_shown (window, "notice"));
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

static void
save_as (LacWindow *window, const char *typed, const char *expected)
{
  g_autoptr (GFile) file = make_file (typed, NULL);
  g_autofree char *text = NULL;

  enter (window, "title_entry", typed);
  lac_window_save_as (window, file);
  WAIT_UNTIL (!is_modified (window));
  text = g_file_get_basename (lac_problem_get_file (lac_window_get_problem (window)));
  g_assert_cmpstr (text, ==, expected);
}

static void
test_bare_name (LacWindow *window)
{
  g_autoptr (GFile) bare = make_file ("taken", NULL);
  g_autoptr (GFile) taken = make_file ("taken.lacuna", "precious");
  g_autofree char *kept = NULL;
  g_autofree char *replaced = NULL;

  gtk_expander_set_expanded (find (window, "description"), TRUE);
  enter (window, "expression_view", "x^6");
  save_as (window, "sextic", "sextic.lacuna");
  save_as (window, "exercise 2.1", "exercise 2.1.lacuna");
  save_as (window, "notes.txt", "notes.txt");

  enter (window, "expression_view", "x^7");
  lac_window_save_as (window, bare);
  answer (window, "Replace the File?", "cancel");
  kept = read_file (taken);
  g_assert_cmpstr (kept, ==, "precious");
  lac_window_save_as (window, bare);
  answer (window, "Replace the File?", "replace");
  WAIT_UNTIL (!is_modified (window));
  replaced = read_file (taken);
  ASSERT_CONTAINS (replaced, "x^7");
}

static void
test_drafts_in_flatpak (void)
{
  g_autoptr (GFile) folder =
      make_file (".var/app/org.example.Lacuna/.local/state/lacuna/drafts", NULL);
  g_auto (GStrv) orphans = NULL;
  LacWindow *window = open_window ();

  g_setenv ("FLATPAK_ID", "org.example.Lacuna", TRUE);
  enter (window, "expression_view", "x^8");
  gtk_window_destroy (GTK_WINDOW (window));
  g_assert_true (g_file_query_exists (folder, NULL));
  g_assert_false (has_draft_of ("x^8"));
  orphans = lac_autosave_list_orphans ();
  g_assert_cmpuint (g_strv_length (orphans), ==, 1);
  g_unsetenv ("FLATPAK_ID");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/documents/save-and-open", test_save_and_open);
  add_window_test ("/documents/unsaved-changes", test_unsaved_changes);
  add_window_test ("/documents/failures-lose-nothing", test_failures_lose_nothing);
  add_window_test ("/documents/drop-plain-text", test_drop_plain_text);
  add_window_test ("/documents/first-line-shows", test_first_line_shows);
  add_window_test ("/documents/text-is-never-markup", test_text_is_never_markup);
  add_window_test ("/documents/typing-survives-a-kill", test_typing_survives_a_kill);
  add_window_test ("/documents/recovery-keeps-file-and-asks", test_recovery_keeps_file_and_asks);
  add_window_test ("/documents/bare-name", test_bare_name);
  g_test_add_func ("/documents/drafts-in-flatpak", test_drafts_in_flatpak);
  return run_window_tests ();
}
