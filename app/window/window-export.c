/* Copying and exporting a finished run. */
#include "app/window/window-private.h"

#include "app/window/exporting/export-dialog.h"
#include "app/window/stage/headline.h"
#include "ui/base/worker.h"
#include "ui/views/figure.h"

#include <glib/gi18n.h>

#define MAX_FIGURE_TERMS 100
#define MAX_FIGURE_DIGITS 50

static LacExplorer *
get_explorer (LacWindow *self)
{
  return lac_views_get_explorer (lac_stage_get_views (self->stage));
}

/* NULL, once the user has been told why, when the run cannot be had in that format. */
static LacExportRequest *
make_request (LacWindow *self, GSimpleAction *action, GVariant *name)
{
  LacFormat format = lac_format_find (g_variant_get_string (name, NULL));
  gboolean of_about = g_str_has_suffix (g_action_get_name (G_ACTION (action)), "-about");
  const LacForm *about = lac_explorer_get_about (get_explorer (self));
  const LacResult *result = lac_runner_get_result (self->runner);
  LacExportRequest *request;

  g_return_val_if_fail (format < LAC_N_FORMATS, NULL);
  if (of_about ? about == NULL : lac_format_get_info (format)->needs_result && result == NULL)
    {
      lac_window_toast (self, of_about ? _ ("There is no form about this centre")
                                       : _ ("This run found no formula"));
      return NULL;
    }
  request = lac_export_request_new (format, self->problem, self->runner);
  request->only_form = of_about;
  if (of_about)
    request->form = lac_form_copy (about);
  else if (result != NULL)
    request->form = lac_explorer_dup_rebased (get_explorer (self), result->form);
  return request;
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
  LacExportRequest *request = make_request (self, action, name);

  if (request != NULL)
    lac_work_start (&work, self, &self->copying, request);
}

static void
export_text (GSimpleAction *action, GVariant *name, gpointer self)
{
  LacExportRequest *request = make_request (self, action, name);

  if (request != NULL)
    lac_export_dialog_show_text (self, request);
}

static void
add_formula (GPtrArray *figures, const char *title, const LacForm *form, LacNames variables)
{
  g_autofree char *markup =
      lac_spell_equation (form, variables, MAX_FIGURE_TERMS, MAX_FIGURE_DIGITS);

  g_ptr_array_add (figures, lac_figure_new_for_formula (title, markup, form));
}

static void
export_figure (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  LacWindow *self = data;
  LacViews *views = lac_stage_get_views (self->stage);
  LacNames variables = lac_runner_get_variables (self->runner);
  const LacResult *result = lac_runner_get_summary (self->runner)->result;
  const LacForm *about = lac_explorer_get_about (get_explorer (self));
  g_autoptr (LacForm) rebased =
      result != NULL ? lac_explorer_dup_rebased (get_explorer (self), result->form) : NULL;
  g_autoptr (GPtrArray) figures = lac_views_dup_figures (views);
  guint first = lac_views_find_figure (views, figures);

  if (about != NULL
      && !lac_exploration_is_at_shift (lac_explorer_get_exploration (get_explorer (self))))
    add_formula (figures, _ ("The form about the centre"), about, variables);
  if (result != NULL)
    add_formula (figures, _ ("The formula"), rebased != NULL ? rebased : result->form, variables);
  if (figures->len == 0)
    lac_window_toast (self, _ ("There is no chart at this step"));
  else
    lac_export_dialog_show_figures (GTK_WINDOW (self), g_steal_pointer (&figures), first,
                                    self->settings);
}

static void
update_actions (LacWindow *self)
{
  /* A run that another page covers is not offered. */
  gboolean finished = lac_runner_get_story (self->runner) != NULL
                      && adw_view_stack_get_visible_child (self->pages) == GTK_WIDGET (self->stage);
  gboolean answered = finished && lac_runner_get_result (self->runner) != NULL;

  lac_window_enable (self, "copy", answered);
  lac_window_enable (self, "copy-about", answered);
  lac_window_enable (self, "export-about", answered);
  lac_window_enable (self, "export", finished && !lac_runner_is_secret (self->runner));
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
    { "copy-about", copy, "s" },
    { "export-about", export_text, "s" },
  };
  g_autoptr (GMenuModel) menu = lac_about_menu_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  lac_explorer_set_menu (get_explorer (self), menu);
  g_signal_connect_object (self->pages, "notify::visible-child", G_CALLBACK (update_actions), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->runner, "changed", G_CALLBACK (update_actions), self,
                           G_CONNECT_SWAPPED);
}
