/* Open and Save, and the question that keeps closing from dropping unsaved changes. */
#include "app/window/window-private.h"

#include "app/window/model/preferences.h"
#include "app/window/widgets/dialogs.h"
#include "ui/base/worker.h"

#include <glib/gi18n.h>

typedef struct
{
  GFile *file;
  LacDocument *document; /* to be saved */
  gboolean is_document;  /* set by loading */
} Transfer;

static Transfer *
new_transfer (GFile *file, LacDocument *document)
{
  Transfer transfer = { g_object_ref (file), document };

  return g_memdup2 (&transfer, sizeof transfer);
}

static void
free_transfer (gpointer data)
{
  Transfer *transfer = data;

  g_object_unref (transfer->file);
  g_clear_pointer (&transfer->document, lac_document_free);
  g_free (transfer);
}

static void
show_file_error (LacWindow *self, const char *heading, GFile *file, const GError *error)
{
  g_autofree char *name = g_file_get_parse_name (file);
  g_autofree char *message = strstr (error->message, name) != NULL
                                 ? g_strdup (error->message)
                                 : g_strconcat (name, "\n\n", error->message, NULL);

  lac_show_error (self, heading, message);
}

static gpointer
write_document (gpointer data, GCancellable *cancellable, GError **error)
{
  const Transfer *transfer = data;

  lac_document_save (transfer->document, transfer->file, error);
  return NULL;
}

static void
on_saved (gpointer owner, gpointer data, gpointer result, const GError *error)
{
  LacWindow *self = owner;
  Transfer *transfer = data;
  LacWindowFunc then = self->when_saved;

  self->when_saved = NULL;
  if (error != NULL)
    {
      show_file_error (self, _ ("Could Not Save"), transfer->file, error);
      return;
    }
  lac_problem_mark_saved (self->problem, g_steal_pointer (&transfer->document), transfer->file);
  lac_history_note_saved (self->history, transfer->file);
  lac_preferences_add_recent (self->settings, transfer->file);
  if (then != NULL && !lac_problem_is_modified (self->problem))
    then (self);
}

void
lac_window_save (LacWindow *self, GFile *file)
{
  static const LacWork work = { write_document, on_saved, free_transfer };

  /* Two writes at once could land in either order. */
  if (self->saving != NULL)
    lac_window_toast (self, _ ("Still saving"));
  else
    lac_work_start (
        &work, self, &self->saving,
        new_transfer (file, lac_document_copy (lac_problem_get_document (self->problem))));
}

/* The portal grants the very name that was chosen, and a file of another name there is lost. */
static gboolean
needs_extension (GFile *file, const char *name)
{
  g_autoptr (GFile) portal = g_file_new_build_filename (g_get_user_runtime_dir (), "doc", NULL);
  g_autoptr (GFile) sandbox_portal = g_file_new_for_path ("/run/flatpak/doc");

  return !g_regex_match_simple ("\\.[[:alpha:]][[:alnum:]]*$", name, G_REGEX_RAW, 0)
         && !g_file_has_prefix (file, portal) && !g_file_has_prefix (file, sandbox_portal);
}

static void
on_replace_answer (LacWindow *self, const char *response, GObject *dialog)
{
  if (g_str_equal (response, "replace"))
    lac_window_save (self, g_object_get_data (dialog, "file"));
}

/* The file chooser asked about the bare name only. */
static void
ask_about_replacing (LacWindow *self, GFile *file, const char *name)
{
  g_autofree char *shown = g_filename_display_name (name);
  g_autofree char *body = g_strdup_printf (_ ("A file named “%s” already exists there."), shown);
  AdwMessageDialog *dialog = lac_question_new (self, _ ("Replace the File?"), body);

  adw_message_dialog_add_response (dialog, "replace", _ ("_Replace"));
  adw_message_dialog_set_response_appearance (dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
  g_object_set_data_full (G_OBJECT (dialog), "file", g_object_ref (file), g_object_unref);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_replace_answer), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
lac_window_save_as (LacWindow *self, GFile *file)
{
  g_autofree char *typed = g_file_get_basename (file);
  g_autofree char *name = g_strconcat (typed, ".lacuna", NULL);
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autoptr (GFile) named =
      folder != NULL && needs_extension (file, typed) ? g_file_get_child (folder, name) : NULL;

  if (named != NULL && g_file_query_exists (named, NULL))
    ask_about_replacing (self, named, name);
  else
    lac_window_save (self, named != NULL ? named : file);
}

static void
save_then (LacWindow *self, gboolean choose, LacWindowFunc then)
{
  GFile *file = lac_problem_get_file (self->problem);
  g_autofree char *name =
      file != NULL
          ? g_file_get_basename (file)
          : lac_suggest_file_name (lac_problem_get_document (self->problem)->title, "lacuna");
  g_autofree char *shown = g_filename_display_name (name);
  g_autoptr (GFile) folder = file != NULL ? g_file_get_parent (file) : NULL;

  self->when_saved = then;
  if (choose || file == NULL)
    lac_choose_file_to_save (self, folder, shown, (LacFileFunc) lac_window_save_as);
  else
    lac_window_save (self, file);
}

static gpointer
read_document (gpointer data, GCancellable *cancellable, GError **error)
{
  Transfer *transfer = data;

  return lac_document_load (transfer->file, &transfer->is_document, cancellable, error);
}

static void
on_loaded (gpointer owner, gpointer data, gpointer document, const GError *error)
{
  LacWindow *self = owner;
  const Transfer *transfer = data;

  if (document == NULL)
    {
      if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
        lac_preferences_remove_recent (self->settings, transfer->file);
      show_file_error (self, _ ("Could Not Open"), transfer->file, error);
      return;
    }
  lac_preferences_add_recent (self->settings, transfer->file);
  /* A plain text is a new problem, and not one from before there were several shifts. */
  if (!transfer->is_document)
    ((LacDocument *) document)->settings.max_shifts = LAC_MAX_SHIFTS;
  /* Save must never write a document over the plain text that a polynomial came from. */
  lac_window_replace_problem (self, document, transfer->is_document ? transfer->file : NULL);
}

void
lac_window_open (LacWindow *self, GFile *file)
{
  static const LacWork work = { read_document, on_loaded, free_transfer,
                                (GDestroyNotify) lac_document_free };

  lac_work_start (&work, self, &self->loading, new_transfer (file, NULL));
}

static void
close_again (LacWindow *self)
{
  gtk_window_close (GTK_WINDOW (self));
}

static void
on_closing_answer (LacWindow *self, const char *response)
{
  if (g_str_equal (response, "save"))
    save_then (self, FALSE, close_again);
  else if (g_str_equal (response, "history"))
    {
      lac_window_show_problem (self);
      lac_problem_pane_show_history (self->problem_pane);
    }
  else if (g_str_equal (response, "discard"))
    {
      lac_history_close (self->history, TRUE);
      gtk_window_destroy (GTK_WINDOW (self));
    }
}

gboolean
lac_window_ask_before_closing (LacWindow *self)
{
  gboolean modified = lac_problem_is_modified (self->problem);
  guint others = lac_history_count_unsaved (self->history);
  const char *keep = modified ? "save" : "history";
  g_autoptr (GString) body = g_string_new (
      modified ? _ ("This problem has changes that will be lost unless you save them.") : "");
  AdwMessageDialog *dialog;

  if (!modified && others == 0)
    return FALSE;
  if (modified && others > 0)
    g_string_append_c (body, ' ');
  if (others > 0)
    g_string_append_printf (body,
                            ngettext ("%u problem in History is not saved.",
                                      "%u problems in History are not saved.", others),
                            others);
  dialog = lac_question_new (self, modified ? _ ("Save Changes?") : _ ("Close Without Saving?"),
                             body->str);
  adw_message_dialog_add_responses (dialog, "discard", _ ("_Discard"), keep,
                                    modified ? _ ("_Save") : _ ("Show _History"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, keep, ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, keep);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_closing_answer), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
  return TRUE;
}

void
lac_window_clear_files (LacWindow *self)
{
  self->when_saved = NULL;
  lac_work_cancel (&self->loading);
  lac_work_cancel (&self->saving);
}

static void
choose_file (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_choose_file_to_open (self, (LacFileFunc) lac_window_open);
}

static void
open_file (GSimpleAction *action, GVariant *uri, gpointer self)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  lac_window_open (self, file);
}

static void
save (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  save_then (self, FALSE, NULL);
}

static void
save_as (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  save_then (self, TRUE, NULL);
}

/* The first file opens here, and each of the others in a window of its own. */
static gboolean
on_drop (LacWindow *self, const GValue *value)
{
  const GSList *files = g_value_get_boxed (value);

  if (files == NULL)
    return FALSE;
  lac_window_open (self, files->data);
  while ((files = files->next) != NULL)
    g_application_open (G_APPLICATION (gtk_window_get_application (GTK_WINDOW (self))),
                        (GFile **) &files->data, 1, "");
  return TRUE;
}

void
lac_window_init_files (LacWindow *self)
{
  static const GActionEntry actions[] = {
    { "open", choose_file },
    { "open-file", open_file, "s" },
    { "save", save },
    { "save-as", save_as },
  };
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  /* Ahead of the text fields, which would take a file's name for text. */
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (target), GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));
}
