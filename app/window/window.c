#include "app/window/window-private.h"

#include "app/window/exporting/formats.h"
#include "app/window/model/preferences.h"
#include "app/window/stage/gallery.h"
#include "app/window/widgets/label-text.h"
#include "ui/base/worker.h"

#include <glib/gi18n.h>

#define MAX_TITLE_LENGTH 100
#define MAX_TOAST_LENGTH 200

G_DEFINE_FINAL_TYPE (LacWindow, lac_window, ADW_TYPE_APPLICATION_WINDOW)

LacProblem *
lac_window_get_problem (LacWindow *self)
{
  return self->problem;
}

LacRunner *
lac_window_get_runner (LacWindow *self)
{
  return self->runner;
}

LacHistory *
lac_window_get_history (LacWindow *self)
{
  return self->history;
}

void
lac_window_toast (LacWindow *self, const char *text)
{
  g_autofree char *start = lac_abridge (text, MAX_TOAST_LENGTH);
  g_autofree char *markup = g_markup_escape_text (start, -1);
  AdwToast *toast = adw_toast_new (markup);

  if (self->toast != NULL)
    adw_toast_dismiss (self->toast);
  g_set_weak_pointer (&self->toast, toast);
  adw_toast_set_timeout (toast, 3);
  adw_toast_overlay_add_toast (self->toasts, toast);
}

void
lac_window_enable (LacWindow *self, const char *action, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), action)), enabled);
}

void
lac_window_activate (LacWindow *self, const char *action)
{
  g_action_group_activate_action (G_ACTION_GROUP (self), action, NULL);
}

static void
show_title (LacWindow *self)
{
  g_autofree char *whole = lac_problem_dup_name (self->problem);
  g_autofree char *name = lac_abridge (whole != NULL ? whole : "Lacuna", MAX_TITLE_LENGTH);
  g_autofree char *title = g_strconcat (lac_problem_is_modified (self->problem) ? "• " : "",
                                        g_strdelimit (name, "\n", ' '), NULL);
  GFile *file = lac_problem_get_file (self->problem);
  g_autofree char *place = file != NULL ? g_file_get_parse_name (file) : NULL;

  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->window_title, title);
  adw_window_title_set_subtitle (self->window_title, place != NULL ? place : "");
}

static void
show_page (LacWindow *self)
{
  LacSource source = lac_problem_get_document (self->problem)->source;
  const LacDocument *run = lac_runner_get_document (self->runner);
  const char *page = source == LAC_SOURCE_EXPRESSION ? "gallery" : "waiting";
  gboolean mystery = source == LAC_SOURCE_MYSTERY;

  adw_status_page_set_icon_name (self->waiting_page, mystery ? "dialog-question-symbolic"
                                                             : "utilities-terminal-symbolic");
  adw_status_page_set_title (self->waiting_page,
                             mystery ? _ ("A Hidden Polynomial") : _ ("Your Own Black Box"));
  adw_status_page_set_description (
      self->waiting_page,
      mystery
          ? _ ("All that the box will tell is a value modulo a prime. Probe it by hand and make "
               "a guess, run the algorithm, and then reveal it.")
          : _ ("Any program that can evaluate a polynomial modulo a prime will do. Lacuna "
               "starts it when you run or probe it, and sees only its answers."));
  /* Another source's formula would pass for this one's. It returns with its source. */
  if (run != NULL && run->source == source)
    page = "stage";
  adw_view_stack_set_visible_child_name (self->pages, page);
}

static void
warn_of_lost_draft (LacWindow *self, const GError *error)
{
  /* Translators: %s is the system's reason. */
  g_autofree char *text =
      g_strdup_printf (_ ("Could not keep a recovery copy: %s"), error->message);

  lac_window_toast (self, text);
}

static void
restore_size (LacWindow *self)
{
  int width, height;

  g_settings_get (self->settings, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_settings_get_boolean (self->settings, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
}

static gboolean
lac_window_close_request (GtkWindow *window)
{
  LacWindow *self = LAC_WINDOW (window);
  int width, height;

  if (!self->presenting)
    {
      gtk_window_get_default_size (window, &width, &height);
      g_settings_set (self->settings, "window-size", "(ii)", width, height);
      g_settings_set_boolean (self->settings, "window-maximized", gtk_window_is_maximized (window));
    }
  return lac_window_ask_before_closing (self)
         || GTK_WINDOW_CLASS (lac_window_parent_class)->close_request (window);
}

/* GTK disposes of a destroyed window only when the last reference goes, and work must end now. */
static void
lac_window_unrealize (GtkWidget *widget)
{
  LacWindow *self = LAC_WINDOW (widget);

  self->when_ready = NULL;
  g_clear_handle_id (&self->live_start, g_source_remove);
  lac_history_close (self->history, FALSE);
  lac_runner_clear (self->runner);
  lac_probe_bar_stop (self->probe_bar);
  lac_work_cancel (&self->copying);
  lac_window_clear_files (self);
  GTK_WIDGET_CLASS (lac_window_parent_class)->unrealize (widget);
}

/* Some actions hold references to widgets, which must not outlive the problem and the runner. */
static void
lac_window_dispose (GObject *object)
{
  g_auto (GStrv) actions = g_action_group_list_actions (G_ACTION_GROUP (object));

  for (char **action = actions; *action != NULL; action++)
    g_action_map_remove_action (G_ACTION_MAP (object), *action);
  g_clear_pointer (&LAC_WINDOW (object)->revealed_mystery, g_free);
  G_OBJECT_CLASS (lac_window_parent_class)->dispose (object);
}

static void
lac_window_finalize (GObject *object)
{
  LacWindow *self = LAC_WINDOW (object);

  lac_window_clear_files (self);
  g_clear_weak_pointer (&self->toast);
  g_object_unref (self->history);
  g_object_unref (self->runner);
  g_object_unref (self->problem);
  g_object_unref (self->settings);
  G_OBJECT_CLASS (lac_window_parent_class)->finalize (object);
}

static void
lac_window_class_init (LacWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_window_dispose;
  G_OBJECT_CLASS (class)->finalize = lac_window_finalize;
  GTK_WINDOW_CLASS (class)->close_request = lac_window_close_request;
  widget_class->unrealize = lac_window_unrealize;
  g_type_ensure (LAC_TYPE_GALLERY);
  g_type_ensure (LAC_TYPE_GUESS_BAR);
  g_type_ensure (LAC_TYPE_PROBE_BAR);
  g_type_ensure (LAC_TYPE_PROBLEM_PANE);
  g_type_ensure (LAC_TYPE_STAGE);
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/window.ui");
  gtk_widget_class_bind_template_child (widget_class, LacWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, header_bar);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, window_title);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, recent_menu);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, examples_button);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, export_button);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, notice);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, notice_label);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, notice_save_button);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, problem_flap);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, problem_pane);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, main_area);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, probe_revealer);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, probe_bar);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, guess_bar);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, waiting_page);
  gtk_widget_class_bind_template_child (widget_class, LacWindow, stage);
}

static void
lac_window_init (LacWindow *self)
{
  g_autoptr (GMenuModel) examples = lac_examples_menu_new ();
  g_autoptr (GMenuModel) exports = lac_export_menu_new ();

  self->problem = lac_problem_new ();
  self->runner = lac_runner_new ();
  self->history = lac_history_new (self->problem, self->runner);
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_menu_model (self->examples_button, examples);
  gtk_menu_button_set_menu_model (self->export_button, exports);
  lac_problem_pane_bind (self->problem_pane, self->problem, self->runner, self->history);
  lac_probe_bar_bind (self->probe_bar, self->problem);
  lac_stage_bind (self->stage, self->problem, self->runner);
  g_signal_connect_object (self->problem, "changed", G_CALLBACK (show_title), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->problem, "changed", G_CALLBACK (show_page), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->runner, "started", G_CALLBACK (show_page), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->history, "draft-failed", G_CALLBACK (warn_of_lost_draft), self,
                           G_CONNECT_SWAPPED);

  lac_window_init_run (self);
  lac_window_init_live (self);
  lac_window_init_problems (self);
  lac_window_init_files (self);
  lac_window_init_export (self);
  lac_window_init_playback (self);
  lac_window_init_layout (self);
  lac_window_init_mystery (self);
  lac_window_init_keys (self);
  lac_runner_clear (self->runner);
  show_title (self);
}

LacWindow *
lac_window_new (GtkApplication *application, GSettings *settings)
{
  LacWindow *self = g_object_new (LAC_TYPE_WINDOW, "application", application, NULL);

  self->settings = g_object_ref (settings);
  lac_preferences_bind_recent (settings, self->recent_menu);
  restore_size (self);
  lac_problem_pane_focus (self->problem_pane);
  return self;
}
