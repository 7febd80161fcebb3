/* One problem in place of another: a new one, an example, an earlier or a recovered one. None asks,
 * since the problem that leaves is kept in the history. */
#include "app/window/window-private.h"

#include "app/window/model/boxes.h"

#include <glib/gi18n.h>

static void
set_aside (LacWindow *self)
{
  lac_window_clear_files (self);
  lac_history_set_aside (self->history);
}

/* A mystery waits for the class. Any other problem runs, a program only once the user agrees. */
static void
begin_problem (LacWindow *self)
{
  const LacDocument *document = lac_problem_get_document (self->problem);

  if (document->source != LAC_SOURCE_MYSTERY && *lac_document_get_source_text (document) != '\0')
    lac_window_activate (self, "run");
  else
    lac_problem_pane_focus (self->problem_pane);
}

void
lac_window_replace_problem (LacWindow *self, LacDocument *document, GFile *file)
{
  set_aside (self);
  lac_problem_replace (self->problem, document, file, FALSE);
  begin_problem (self);
}

static void
new_problem (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_window_show_problem (self);
  lac_window_replace_problem (self, lac_document_new_blank (), NULL);
}

static void
show_example (LacWindow *self, const LacExample *example)
{
  if (example == NULL)
    return;
  set_aside (self);
  lac_problem_open_example (self->problem, lac_example_load (example));
  self->example = self->last_example = example;
  begin_problem (self);
}

static void
open_example (GSimpleAction *action, GVariant *name, gpointer self)
{
  show_example (self, lac_example_find (g_variant_get_string (name, NULL)));
}

/* In the order of the gallery, and round again. */
static void
step_example (GSimpleAction *action, GVariant *stride, gpointer data)
{
  LacWindow *self = data;
  guint count;
  const LacExample *examples = lac_examples_get (&count);
  gboolean back = g_variant_get_int32 (stride) < 0;
  guint next = back ? count - 1 : 0;

  if (self->last_example != NULL)
    next = (self->last_example - examples + (back ? count - 1 : 1)) % count;
  show_example (self, examples + next);
  if (self->presenting)
    lac_window_toast (self, _ (examples[next].title));
}

static void
open_box (GSimpleAction *action, GVariant *name, gpointer data)
{
  LacWindow *self = data;
  LacDocument *document = lac_bundled_box_load (g_variant_get_string (name, NULL));

  if (document == NULL)
    return;
  set_aside (self);
  lac_problem_open_example (self->problem, document);
  lac_problem_pane_focus (self->problem_pane);
}

static void
restore (GSimpleAction *action, GVariant *id, gpointer data)
{
  LacWindow *self = data;

  lac_window_clear_files (self);
  lac_history_restore (self->history, g_variant_get_uint32 (id));
}

void
lac_window_recover (LacWindow *self, char **drafts)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint recovered = 0;

  for (char **draft = drafts; *draft != NULL; draft++)
    recovered += lac_history_recover (self->history, *draft);
  if (recovered > 0)
    g_string_append (text, _ ("Lacuna was not closed properly. This problem was recovered, and "
                              "is not saved yet."));
  if (recovered > 1)
    {
      g_string_append_c (text, ' ');
      g_string_append_printf (
          text, ngettext ("%u more is in History.", "%u more are in History.", recovered - 1),
          recovered - 1);
      lac_problem_pane_show_history (self->problem_pane);
    }
  if (recovered < g_strv_length (drafts))
    g_string_append_printf (text, "%s%s", recovered > 0 ? " " : "",
                            _ ("Some unsaved changes could not be recovered."));
  gtk_label_set_text (self->notice_label, text->str);
  gtk_widget_set_visible (self->notice_save_button, recovered > 0);
  gtk_widget_set_visible (self->notice, TRUE);
  lac_problem_pane_focus (self->problem_pane);
}

static void
hide_notice (LacWindow *self)
{
  gtk_widget_set_visible (self->notice, FALSE);
}

static void
hide_notice_once_saved (LacWindow *self)
{
  if (gtk_widget_get_visible (self->notice) && lac_problem_get_file (self->problem) != NULL
      && !lac_problem_is_modified (self->problem))
    hide_notice (self);
}

static void
dismiss_notice (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  hide_notice (self);
  lac_problem_pane_focus (LAC_WINDOW (self)->problem_pane);
}

void
lac_window_init_problems (LacWindow *self)
{
  static const GActionEntry actions[] = {
    { "new", new_problem },           { "step-example", step_example, "i" },
    { "example", open_example, "s" }, { "box", open_box, "s" },
    { "restore", restore, "u" },      { "dismiss-notice", dismiss_notice },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_signal_connect_object (self->problem, "replaced", G_CALLBACK (hide_notice), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->problem, "changed", G_CALLBACK (hide_notice_once_saved), self,
                           G_CONNECT_SWAPPED);
}
