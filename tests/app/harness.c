#include "tests/app/harness.h"

#include "app/window/application.h"
#include "app/window/model/autosave.h"
#include "app/window/model/preferences.h"
#include "engine/form/random.h"
#include "ui/typeset/formula.h"

#include <locale.h>

void
assert_contains (const char *place, const char *text, const char *part)
{
  if (strstr (text, part) == NULL)
    g_error ("%s: “%s” does not contain “%s”", place, text, part);
}

static gboolean
wake (gpointer data)
{
  return G_SOURCE_CONTINUE;
}

/* As an installation under ~/.local would. */
static void
install_boxes (void)
{
  g_autoptr (GFile) folder = g_file_new_build_filename (g_get_user_data_dir (), "lacuna", NULL);
  g_autoptr (GFile) link = g_file_get_child (folder, "boxes");

  g_assert_true (g_file_make_directory_with_parents (folder, NULL, NULL));
  g_assert_true (g_file_make_symbolic_link (link, BUILD_DIR "/resources/boxes", NULL, NULL));
}

void
start_application (void)
{
  g_autoptr (GSettings) settings = NULL;
  GApplication *application;

  setlocale (LC_ALL, "");
  g_setenv ("GSETTINGS_SCHEMA_DIR", BUILD_DIR "/resources", TRUE);
  install_boxes ();
  settings = lac_preferences_open ();
  application = G_APPLICATION (lac_application_new (settings));
  g_application_set_flags (application, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
  g_assert_true (g_application_register (application, NULL, NULL));
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  /* Some conditions are met outside the main loop. */
  g_timeout_add (10, wake, NULL);
}

static GtkApplication *
get_application (void)
{
  return GTK_APPLICATION (g_application_get_default ());
}

void
settle (gpointer window)
{
  WAIT_UNTIL (gtk_widget_get_mapped (window));
  for (int i = 0; i < 2; i++)
    {
      GdkFrameClock *clock = gtk_widget_get_frame_clock (window);
      gint64 frame = gdk_frame_clock_get_frame_counter (clock);

      gtk_widget_queue_draw (window);
      WAIT_UNTIL (gdk_frame_clock_get_frame_counter (clock) > frame);
    }
}

LacWindow *
open_window (void)
{
  LacWindow *window;

  g_action_group_activate_action (G_ACTION_GROUP (get_application ()), "new-window", NULL);
  window = gtk_application_get_windows (get_application ())->data;
  settle (window);
  return window;
}

const LacDocument *
get_document (LacWindow *window)
{
  return lac_problem_get_document (lac_window_get_problem (window));
}

GList *
get_windows (void)
{
  return gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ()));
}

gboolean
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

void
close_windows (void)
{
  GList *windows;

  while ((windows = gtk_application_get_windows (get_application ())) != NULL)
    {
      lac_history_close (lac_window_get_history (windows->data), TRUE);
      gtk_window_destroy (windows->data);
    }
}

static void
run_window_test (gconstpointer test)
{
  g_autoptr (GSettings) settings = lac_preferences_open ();
  g_autoptr (GSettingsSchema) schema = NULL;
  g_auto (GStrv) keys = NULL;
  g_auto (GStrv) drafts = NULL;

  ((WindowTest) test) (open_window ());
  close_windows ();
  drafts = lac_autosave_list_orphans ();
  g_assert_null (drafts[0]);

  g_object_get (settings, "settings-schema", &schema, NULL);
  keys = g_settings_schema_list_keys (schema);
  for (char **key = keys; *key != NULL; key++)
    g_settings_reset (settings, *key);
}

void
add_window_test (const char *path, WindowTest test)
{
  g_test_add_data_func (path, (gconstpointer) test, run_window_test);
}

int
run_window_tests (void)
{
  start_application ();
  return g_test_run ();
}

static GtkWidget *
search (GtkWidget *widget, const char *id)
{
  GtkWidget *found = NULL;

  if (g_strcmp0 (gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)), id) == 0
      || g_str_equal (gtk_widget_get_name (widget), id))
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = search (child, id);
  return found;
}

gpointer
find (gpointer root, const char *id)
{
  GtkWidget *found = search (root, id);

  if (found == NULL)
    g_error ("There is no widget “%s”", id);
  return found;
}

gboolean
is_shown (gpointer root, const char *id)
{
  return gtk_widget_get_mapped (find (root, id));
}

const char *
text_of (gpointer root, const char *id)
{
  gpointer widget = find (root, id);
  char *text;

  if (GTK_IS_LABEL (widget))
    return gtk_label_get_text (widget);
  if (GTK_IS_EDITABLE (widget))
    return gtk_editable_get_text (widget);
  if (LAC_IS_FORMULA (widget))
    return lac_formula_get_markup (widget);
  g_object_get (gtk_text_view_get_buffer (widget), "text", &text, NULL);
  g_object_set_data_full (widget, "text-of", text, g_free);
  return text;
}

void
enter (gpointer root, const char *id, const char *text)
{
  gpointer widget = find (root, id);

  if (GTK_IS_EDITABLE (widget))
    gtk_editable_set_text (widget, text);
  else
    gtk_text_buffer_set_text (gtk_text_view_get_buffer (widget), text, -1);
}

void
click (gpointer root, const char *id)
{
  gpointer button = find (root, id);

  if (!gtk_widget_get_mapped (button) || !gtk_widget_is_sensitive (button))
    g_error ("The %s “%s” cannot be clicked", G_OBJECT_TYPE_NAME (button), id);
  if (ADW_IS_SPLIT_BUTTON (button))
    button = gtk_widget_get_first_child (button);
  g_signal_emit_by_name (button, "clicked");
}

void
activate (gpointer window, const char *detailed_action)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;

  g_assert_true (g_action_parse_detailed_name (detailed_action, &name, &target, NULL));
  g_assert_true (gtk_widget_activate_action_variant (window, name, target));
}

void
run_program (const char *const *argv)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process = g_subprocess_newv (argv, G_SUBPROCESS_FLAGS_NONE, &error);

  g_assert_no_error (error);
  WAIT_UNTIL (g_subprocess_get_identifier (process) == NULL);
  g_assert_true (g_subprocess_get_successful (process));
}

void
press (gpointer window, const char *keys)
{
  /* There is no window manager to give the focus. */
  g_autofree char *command = g_strconcat (
      "xdotool search --sync --onlyvisible --name . windowfocus --sync key --window 0 ", keys,
      NULL);
  g_auto (GStrv) argv = g_strsplit (command, " ", -1);

  run_program ((const char *const *) argv);
  gdk_display_sync (gtk_widget_get_display (window));
  settle (window);
}

void
choose_paper (LacWindow *window, const char *bounds)
{
  g_auto (GStrv) values = g_strsplit (bounds, ",", -1);

  click (window, "paper_button");
  gtk_expander_set_expanded (find (window, "bounds_expander"), TRUE);
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    gtk_editable_set_text (
        GTK_EDITABLE (gtk_grid_get_child_at (find (window, "bounds_grid"), 2, i)), values[i]);
}

void
wait_for_reading (LacWindow *window)
{
  WAIT_UNTIL (lac_problem_get_reading (lac_window_get_problem (window)) != NULL);
}

void
wait_for_run (LacWindow *window)
{
  LacRunner *runner = lac_window_get_runner (window);

  WAIT_UNTIL (
      lac_runner_get_story (runner) != NULL
      && lac_problem_matches (lac_window_get_problem (window), lac_runner_get_document (runner)));
  settle (window);
}

void
type_and_wait (LacWindow *window, const char *expression)
{
  enter (window, "expression_view", expression);
  wait_for_run (window);
}

void
solve (LacWindow *window, const char *expression)
{
  enter (window, "expression_view", expression);
  activate (window, "win.run");
  wait_for_run (window);
}

void
open_example (LacWindow *window, const char *name)
{
  click (window, name);
  wait_for_run (window);
}

gpointer
find_dialog (gpointer parent, GType type)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *link = windows; link != NULL; link = link->next)
    if (G_TYPE_CHECK_INSTANCE_TYPE (link->data, type) && gtk_widget_get_visible (link->data)
        && gtk_window_get_transient_for (link->data) == parent)
      return link->data;
  return NULL;
}

void
answer (gpointer parent, const char *heading, const char *response)
{
  g_autoptr (AdwMessageDialog) dialog = NULL;

  WAIT_UNTIL (find_dialog (parent, ADW_TYPE_MESSAGE_DIALOG) != NULL);
  dialog = g_object_ref (find_dialog (parent, ADW_TYPE_MESSAGE_DIALOG));
  settle (dialog);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (dialog)), ==, heading);
  g_assert_true (adw_message_dialog_get_response_enabled (dialog, response));
  gtk_widget_set_visible (GTK_WIDGET (dialog), FALSE);
  adw_message_dialog_response (dialog, response);
  gtk_window_destroy (GTK_WINDOW (dialog));
}

static void
keep_text (GObject *clipboard, GAsyncResult *result, gpointer text)
{
  *(char **) text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
}

char *
read_clipboard (gpointer widget)
{
  char *text = NULL;

  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (widget), NULL, keep_text, &text);
  WAIT_UNTIL (text != NULL);
  return text;
}

char *
copy_as (LacWindow *window, const char *format)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (window));
  g_autofree char *action = g_strconcat ("win.copy::", format, NULL);

  gdk_clipboard_set_content (clipboard, NULL);
  activate (window, action);
  WAIT_UNTIL (gdk_clipboard_get_content (clipboard) != NULL);
  return read_clipboard (window);
}

GFile *
make_file (const char *name, const char *text)
{
  GFile *file = g_file_new_build_filename (g_get_home_dir (), name, NULL);

  if (text != NULL)
    g_assert_true (g_file_set_contents (g_file_peek_path (file), text, -1, NULL));
  return file;
}

char *
read_file (GFile *file)
{
  char *text;

  g_assert_true (g_file_get_contents (g_file_peek_path (file), &text, NULL, NULL));
  return text;
}

char *
make_expression (slong terms)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (LacForm) form = lac_form_new_random (rand, terms, 32, 128, 64);

  return lac_export_text (form, LAC_NAMES ("x"));
}
