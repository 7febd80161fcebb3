/* New, Open, Save and the examples, none of which drops unsaved changes without asking. */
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
    lac_choose_file_to_save (self, folder, shown, (LacFileFunc) lac_window_save);
  else
    lac_window_save (self, file);
}

static void
on_changes_answer (LacWindow *self, const char *response)
{
  LacWindowFunc then = self->when_saved;

  self->when_saved = NULL;
  if (g_str_equal (response, "save"))
    save_then (self, FALSE, then);
  else if (g_str_equal (response, "discard") && then != NULL)
    then (self);
}

static void
ask_about_changes (LacWindow *self, LacWindowFunc then)
{
  AdwMessageDialog *dialog =
      lac_question_new (self, _ ("Save Changes?"),
                        _ ("This problem has changes that will be lost unless you save them."));

  self->when_saved = then;
  adw_message_dialog_add_responses (dialog, "discard", _ ("_Discard"), "save", _ ("_Save"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "save");
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_changes_answer), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
clear_successor (LacSuccessor *successor)
{
  g_clear_pointer (&successor->document, lac_document_free);
  g_clear_object (&successor->file);
}

/* A mystery waits for the class. Any other problem runs, a program only once the user agrees. */
static void
take_successor (LacWindow *self)
{
  LacDocument *document = g_steal_pointer (&self->successor.document);
  gboolean runs = document->source == LAC_SOURCE_EXPRESSION ? *document->expression != '\0'
                  : document->source == LAC_SOURCE_PROGRAM  ? *document->command != '\0'
                                                            : FALSE;

  lac_work_cancel (&self->saving);
  lac_runner_clear (self->runner);
  lac_problem_replace (self->problem, document, self->successor.file, FALSE);
  self->example = self->successor.example;
  clear_successor (&self->successor);
  if (runs)
    lac_window_activate (self, "run");
  else
    lac_problem_pane_focus (self->problem_pane);
}

/* Takes the document. */
static void
replace_problem (LacWindow *self, LacDocument *document, GFile *file, const LacExample *example)
{
  lac_work_cancel (&self->loading);
  clear_successor (&self->successor);
  self->successor = (LacSuccessor){ document, file != NULL ? g_object_ref (file) : NULL, example };
  if (lac_problem_is_modified (self->problem))
    ask_about_changes (self, take_successor);
  else
    take_successor (self);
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
  /* Save must never write a document over the plain text that a polynomial came from. */
  replace_problem (self, document, transfer->is_document ? transfer->file : NULL, NULL);
}

void
lac_window_open (LacWindow *self, GFile *file)
{
  static const LacWork work = { read_document, on_loaded, free_transfer,
                                (GDestroyNotify) lac_document_free };

  lac_work_start (&work, self, &self->loading, new_transfer (file, NULL));
}

static void
discard_and_close (LacWindow *self)
{
  lac_autosave_close (g_steal_pointer (&self->draft), TRUE);
  gtk_window_destroy (GTK_WINDOW (self));
}

gboolean
lac_window_ask_before_closing (LacWindow *self)
{
  if (!lac_problem_is_modified (self->problem))
    return FALSE;
  ask_about_changes (self, discard_and_close);
  return TRUE;
}

void
lac_window_clear_files (LacWindow *self)
{
  self->when_saved = NULL;
  lac_work_cancel (&self->loading);
  lac_work_cancel (&self->saving);
  clear_successor (&self->successor);
  if (self->draft != NULL)
    lac_autosave_close (g_steal_pointer (&self->draft), FALSE);
}

static void
new_problem (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_window_show_problem (self);
  replace_problem (self, lac_document_new (), NULL, NULL);
}

static void
open_example (GSimpleAction *action, GVariant *name, gpointer self)
{
  const LacExample *example = lac_example_find (g_variant_get_string (name, NULL));

  if (example != NULL)
    replace_problem (self, lac_example_load (example), NULL, example);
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
    { "new", new_problem },  { "example", open_example, "s" },
    { "open", choose_file }, { "open-file", open_file, "s" },
    { "save", save },        { "save-as", save_as },
  };
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  /* Ahead of the text fields, which would take a file's name for text. */
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (target), GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));
}
