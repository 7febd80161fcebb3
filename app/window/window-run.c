/* Running, stopping and probing, and the questions that may have to come first. */
#include "app/window/window-private.h"

#include "app/window/side-pane/cost.h"
#include "app/window/widgets/dialogs.h"
#include "app/window/widgets/label-text.h"
#include "ui/typeset/fonts.h"

#include <glib/gi18n.h>

#define MAX_COMMAND_LENGTH 4000

static void
resume (LacWindow *self)
{
  LacWindowFunc then = self->when_ready;

  self->when_ready = NULL;
  if (then != NULL)
    then (self);
}

static void
on_program_answer (LacWindow *self, const char *response, GObject *dialog)
{
  /* A file that was slow to load may have brought another command since the question. */
  if (g_str_equal (response, "start")
      && g_str_equal (g_object_get_data (dialog, "shown"),
                      lac_problem_get_document (self->problem)->command))
    lac_problem_approve_program (self->problem);
  else
    self->when_ready = NULL;
  resume (self);
}

static void
ask_about_program (LacWindow *self)
{
  const char *command = lac_problem_get_document (self->problem)->command;
  AdwMessageDialog *dialog = lac_question_new (
      self, _ ("Start This Program?"),
      _ ("The black box of this problem is the command below. It can do anything that you can, so "
         "start it only if you trust the file."));
  g_autofree char *shown = lac_abridge (command, MAX_COMMAND_LENGTH);
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", shown, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                    "max-width-chars", 40, "xalign", 0.0, "name", "command", NULL);
  GtkWidget *scroller =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", label, "hscrollbar-policy", GTK_POLICY_NEVER,
                    "propagate-natural-height", TRUE, "propagate-natural-width", TRUE,
                    "max-content-height", 200, "overlay-scrolling", FALSE, NULL);

  gtk_widget_add_css_class (label, "command");
  gtk_widget_add_css_class (scroller, "card");
  adw_message_dialog_set_extra_child (dialog, scroller);
  adw_message_dialog_add_response (dialog, "start", _ ("_Start Program"));
  adw_message_dialog_set_response_appearance (dialog, "start", ADW_RESPONSE_DESTRUCTIVE);
  /* Nobody can agree to what they cannot see. */
  adw_message_dialog_set_response_enabled (dialog, "start", g_str_equal (shown, command));
  g_object_set_data_full (G_OBJECT (dialog), "shown", g_steal_pointer (&shown), g_free);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_program_answer), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
lac_window_prepare_box (LacWindow *self, LacWindowFunc then)
{
  self->when_ready = then;
  if (lac_problem_needs_approval (self->problem))
    ask_about_program (self);
  else if (lac_problem_get_document (self->problem)->source == LAC_SOURCE_PROGRAM
           || lac_problem_get_reading (self->problem) != NULL)
    resume (self);
  else
    lac_problem_read_now (self->problem);
}

LacBox *
lac_window_make_box (LacWindow *self)
{
  g_autoptr (GError) error = NULL;
  LacBox *box = lac_problem_new_box (self->problem, &error);

  if (box == NULL)
    {
      lac_window_show_problem (self);
      lac_problem_pane_focus (self->problem_pane);
      lac_window_toast (self, error->message);
    }
  return box;
}

static void
start_run (LacWindow *self)
{
  const LacDocument *shown = lac_runner_get_document (self->runner);
  g_autoptr (LacBox) box = lac_window_make_box (self);

  if (box == NULL)
    return;
  if (shown == NULL || !lac_problem_has_polynomial_of (self->problem, shown))
    self->opens_explore = TRUE;
  lac_runner_start (self->runner, self->problem, box);
  if (adw_flap_get_folded (self->problem_flap))
    adw_flap_set_reveal_flap (self->problem_flap, FALSE);
}

static void
on_cost_answer (LacWindow *self, const char *response)
{
  if (g_str_equal (response, "anyway"))
    lac_window_prepare_box (self, start_run);
  else if (g_str_equal (response, "automatic"))
    lac_window_activate (self, "run-automatic");
}

static void
ask_about_cost (LacWindow *self)
{
  g_autofree char *cost = lac_cost_describe (self->problem);
  g_autofree char *prose = g_strconcat (
      cost, " ", _ ("The automatic method needs far fewer, and checks its answer."), NULL);
  g_autofree char *markup = lac_prose_to_markup (prose);
  AdwMessageDialog *dialog = lac_question_new (self, _ ("This Run May Take Minutes or More"), "");

  adw_message_dialog_set_body_use_markup (dialog, TRUE);
  adw_message_dialog_set_body (dialog, markup);
  adw_message_dialog_add_responses (dialog, "anyway", _ ("_Run Anyway"), "automatic",
                                    _ ("Use _Automatic"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "automatic", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "automatic");
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_cost_answer), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

/* Some faults depend on the variables, and so show only once the text has been read. */
static void
weigh_run (LacWindow *self)
{
  const LacReading *reading = lac_problem_get_reading (self->problem);
  GtkWidget *fault = lac_problem_pane_get_fault (self->problem_pane);

  if (fault != NULL)
    {
      lac_window_show_problem (self);
      gtk_widget_grab_focus (fault);
      gtk_widget_error_bell (fault);
    }
  else if ((reading == NULL || reading->error == NULL) && lac_cost_is_minutes (self->problem))
    ask_about_cost (self);
  else
    start_run (self);
}

static void
run (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_window_prepare_box (self, weigh_run);
}

static void
change_settings (LacWindow *self, void (*change) (LacSettings *settings))
{
  g_auto (LacSettings) settings;

  lac_settings_init_copy (&settings, &lac_problem_get_document (self->problem)->settings);
  change (&settings);
  lac_problem_set_settings (self->problem, &settings);
}

/* Small primes would keep it as slow as the run that it is to replace. */
static void
choose_automatic (LacSettings *settings)
{
  if (settings->method == LAC_METHOD_PAPER)
    lac_settings_parse_primes (settings, "certified", NULL);
  settings->method = LAC_METHOD_FAST;
}

static void
drop_bounds (LacSettings *settings)
{
  lac_settings_parse_bounds (settings, ",,,", NULL);
  settings->max_terms = LAC_DEFAULT_MAX_TERMS;
}

static void
allow_any_shifts (LacSettings *settings)
{
  choose_automatic (settings);
  settings->max_shifts = LAC_MAX_SHIFTS;
}

static void
run_automatic (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  change_settings (self, choose_automatic);
  lac_window_prepare_box (self, weigh_run);
}

static void
run_unbounded (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  change_settings (self, drop_bounds);
  lac_window_prepare_box (self, weigh_run);
}

static void
run_any_shifts (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  change_settings (self, allow_any_shifts);
  lac_window_prepare_box (self, weigh_run);
}

static void
clear_bounds (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  change_settings (self, drop_bounds);
}

static void
tighten (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  LacWindow *self = data;
  LacBounds bounds = lac_bounds_of_form (lac_runner_get_result (self->runner)->form);

  lac_problem_preset_bounds (self->problem, &bounds);
}

static void
start_probe (LacWindow *self)
{
  g_autoptr (LacBox) box = lac_window_make_box (self);

  if (box != NULL)
    lac_probe_bar_probe (self->probe_bar, box, FALSE);
}

static void
start_probing_all (LacWindow *self)
{
  g_autoptr (LacBox) box = lac_window_make_box (self);

  if (box != NULL)
    lac_probe_bar_probe (self->probe_bar, box, TRUE);
}

static void
probe_all (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_window_prepare_box (self, start_probing_all);
}

static void
probe (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_window_prepare_box (self, start_probe);
}

static void
stop (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  LacWindow *self = data;

  self->when_ready = NULL;
  lac_runner_stop (self->runner);
}

static void
update_actions (LacWindow *self)
{
  const LacSummary *summary = lac_runner_get_summary (self->runner);

  lac_window_enable (self, "clear-bounds",
                     lac_settings_count_limits (&lac_problem_get_document (self->problem)->settings)
                         > 0);
  lac_window_enable (
      self, "tighten",
      lac_runner_get_result (self->runner) != NULL && summary->result != NULL
          && lac_problem_has_polynomial_of (self->problem, lac_runner_get_document (self->runner)));
}

static void
on_problem_changed (LacWindow *self)
{
  self->when_ready = NULL;
  self->example = NULL;
  update_actions (self);
}

/* A prime may serve in both phases: the Shift view wants its first row, and the others its last. */
static int
find_row (const LacSummary *summary, const LacExample *example)
{
  int found = -1;

  for (guint i = 0; i < summary->rows->len; i++)
    if (lac_summary_get_row (summary, i)->p == example->p
        && (found < 0 || example->view == LAC_VIEW_TERMS))
      found = i;
  return found;
}

/* There is nothing to explore without an answer. Whoever is typing expects the next one soon. */
static void
show_work (LacWindow *self)
{
  LacViews *views = lac_stage_get_views (self->stage);

  if (lac_views_get_view (views) != LAC_VIEW_EXPLORE || lac_runner_is_live (self->runner))
    return;
  lac_views_show (views, LAC_VIEW_PRIMES);
  self->opens_explore = TRUE;
}

static void
on_run_changed (LacWindow *self)
{
  update_actions (self);
  if (lac_runner_is_running (self->runner) && lac_runner_get_summary (self->runner)->length > 0)
    show_work (self);
}

/* The first run after none is new too. A live one otherwise leaves the user on their view. */
static void
on_started (LacWindow *self)
{
  if (lac_runner_get_document (self->runner) == NULL)
    self->opens_explore = TRUE;
}

static void
on_finished (LacWindow *self)
{
  LacViews *views = lac_stage_get_views (self->stage);
  GtkWidget *focus = gtk_root_get_focus (GTK_ROOT (self));
  gboolean answered = lac_runner_get_result (self->runner) != NULL;

  /* Whoever is typing keeps the focus. */
  if (self->example != NULL || focus == NULL || !gtk_widget_get_mapped (focus))
    lac_stage_focus_playback (self->stage);
  /* A class starts an example at its beginning. */
  if (self->example != NULL && self->presenting)
    lac_runner_seek (self->runner, 0);
  else if (self->example != NULL)
    {
      lac_views_select_prime (views,
                              find_row (lac_runner_get_summary (self->runner), self->example));
      lac_views_show (views, self->example->view);
    }
  else if (self->opens_explore && answered)
    lac_views_show (views, LAC_VIEW_EXPLORE);
  else if (!answered)
    show_work (self);
  self->opens_explore &= self->example == NULL && !answered;
  self->example = NULL;
}

void
lac_window_init_run (LacWindow *self)
{
  static const GActionEntry actions[] = {
    { "run", run },
    { "run-automatic", run_automatic },
    { "stop", stop },
    { "tighten", tighten },
    { "run-unbounded", run_unbounded },
    { "run-any-shifts", run_any_shifts },
    { "clear-bounds", clear_bounds },
    { "probe", probe },
    { "probe-all", probe_all },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_signal_connect_object (self->problem, "read", G_CALLBACK (resume), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->problem, "changed", G_CALLBACK (on_problem_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->runner, "changed", G_CALLBACK (on_run_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->runner, "started", G_CALLBACK (on_started), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->runner, "finished", G_CALLBACK (on_finished), self,
                           G_CONNECT_SWAPPED);
}
