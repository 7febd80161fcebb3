/* Copying and exporting a finished run. */
#include "app/window/window-private.h"

#include "app/window/exporting/export-dialog.h"
#include "app/window/stage/headline.h"
#include "ui/base/worker.h"
#include "ui/views/figure.h"

#include <glib/gi18n.h>

#define MAX_FIGURE_TERMS 100
#define MAX_FIGURE_DIGITS 50

/* NULL, once the user has been told why, when the run cannot be had in that format. */
static LacExportRequest *
make_request (LacWindow *self, GVariant *name)
{
  LacFormat format = lac_format_find (g_variant_get_string (name, NULL));

  g_return_val_if_fail (format < LAC_N_FORMATS, NULL);
  if (!lac_format_get_info (format)->needs_result || lac_runner_get_result (self->runner) != NULL)
    return lac_export_request_new (format, self->problem, self->runner);
  lac_window_toast (self, _ ("This run found no formula"));
  return NULL;
}

static void
put_on_clipboard (gpointer self, gpointer request, gpointer result, const GError *error)
{
  g_autofree char *text = result;
  const LacFormatInfo *info = lac_format_get_info (((LacExportRequest *) request)->format);
  /* Translators: %s is a format, such as "LaTeX" or "PARI/GP". */
  g_autofree char *message = g_strdup_printf (_ ("Copied as %s"), _ (info->label));

  /* A last line end would run the text at once when it is pasted at a prompt. */
  gdk_clipboard_set_text (gtk_widget_get_clipboard (self), g_strchomp (text));
  lac_window_toast (self, message);
}

static void
copy (GSimpleAction *action, GVariant *name, gpointer data)
{
  static const LacWork work = { lac_export_request_run, put_on_clipboard, lac_export_request_free,
                                g_free };
  LacWindow *self = data;
  LacExportRequest *request = make_request (self, name);

  if (request != NULL)
    lac_work_start (&work, self, &self->copying, request);
}

static void
export_text (GSimpleAction *action, GVariant *name, gpointer self)
{
  LacExportRequest *request = make_request (self, name);

  if (request != NULL)
    lac_export_dialog_show_text (self, request);
}

static void
export_figure (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  LacWindow *self = data;
  const LacResult *result = lac_runner_get_summary (self->runner)->result;
  g_autoptr (GPtrArray) figures = lac_views_dup_figures (lac_stage_get_views (self->stage));

  if (result != NULL)
    {
      g_autofree char *markup =
          lac_spell_equation (result->form, lac_runner_get_variables (self->runner),
                              MAX_FIGURE_TERMS, MAX_FIGURE_DIGITS);

      g_ptr_array_add (figures, lac_figure_new_for_formula (markup));
    }
  if (figures->len == 0)
    lac_window_toast (self, _ ("There is no chart at this step"));
  else
    lac_export_dialog_show_figures (GTK_WINDOW (self), g_steal_pointer (&figures));
}

static void
update_actions (LacWindow *self)
{
  gboolean finished = lac_runner_get_story (self->runner) != NULL;

  lac_window_enable (self, "copy", lac_runner_get_result (self->runner) != NULL);
  lac_window_enable (self, "export", finished);
  lac_window_enable (self, "export-figure", finished);
  gtk_widget_set_sensitive (GTK_WIDGET (self->export_button), finished);
}

void
lac_window_init_export (LacWindow *self)
{
  static const GActionEntry actions[] = {
    { "copy", copy, "s" },
    { "export", export_text, "s" },
    { "export-figure", export_figure },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_signal_connect_object (self->runner, "changed", G_CALLBACK (update_actions), self,
                           G_CONNECT_SWAPPED);
}
