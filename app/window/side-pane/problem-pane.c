#include "app/window/side-pane/problem-pane.h"

#include "app/window/side-pane/cost.h"
#include "app/window/side-pane/editor.h"
#include "app/window/side-pane/history-list.h"
#include "app/window/side-pane/mystery.h"
#include "app/window/side-pane/program-form.h"
#include "app/window/side-pane/settings-form.h"
#include "app/window/widgets/label-text.h"

#include <glib/gi18n.h>

#define MAX_NOTE_SHOWN 2000

struct _LacProblemPane
{
  GtkBox parent_instance;

  GtkLabel *note_label;
  GtkStack *sources;
  LacEditor *editor;
  LacProgramForm *program_form;
  LacMystery *mystery;
  LacSettingsForm *settings_form;
  GtkEditable *title_entry;
  GtkTextView *note_view;
  GtkTextBuffer *note_buffer;
  LacHistoryList *history_list;
  GtkLabel *cost_label;
  GtkButton *run_button;

  LacProblem *problem;
  LacRunner *runner;
  gboolean loading;
};

G_DEFINE_FINAL_TYPE (LacProblemPane, lac_problem_pane, GTK_TYPE_BOX)

/* The pages of `sources`, by LacSource. */
static const char *const source_pages[] = { "expression", "program", "mystery" };

static void
load (LacProblemPane *self)
{
  const LacDocument *document = lac_problem_get_document (self->problem);
  g_autofree char *note = NULL;

  g_object_get (self->note_buffer, "text", &note, NULL);
  self->loading = TRUE;
  gtk_stack_set_visible_child_name (self->sources, source_pages[document->source]);
  if (!g_str_equal (gtk_editable_get_text (self->title_entry), document->title))
    gtk_editable_set_text (self->title_entry, document->title);
  if (!g_str_equal (note, document->note))
    gtk_text_buffer_set_text (self->note_buffer, document->note, -1);
  self->loading = FALSE;
}

static void
store_text (LacProblemPane *self, GObject *field)
{
  g_autofree char *text = NULL;

  if (self->problem == NULL || self->loading)
    return;
  g_object_get (field, "text", &text, NULL);
  lac_problem_take_text (self->problem,
                         field == G_OBJECT (self->title_entry) ? LAC_TEXT_TITLE : LAC_TEXT_NOTE,
                         g_steal_pointer (&text));
}

static void
store_source (LacProblemPane *self)
{
  const char *page = gtk_stack_get_visible_child_name (self->sources);
  const LacDocument *document;

  if (self->problem == NULL || self->loading)
    return;
  for (gsize i = 0; i < G_N_ELEMENTS (source_pages); i++)
    if (g_strcmp0 (page, source_pages[i]) == 0)
      lac_problem_set_source (self->problem, i);
  document = lac_problem_get_document (self->problem);
  if (document->source == LAC_SOURCE_MYSTERY && *document->mystery == '\0')
    lac_mystery_draw (self->mystery);
}

static void
on_mystery_drawn (LacProblemPane *self)
{
  lac_runner_clear (self->runner);
}

static void
show_problem (LacProblemPane *self)
{
  const LacDocument *document = lac_problem_get_document (self->problem);
  g_autofree char *note = lac_abridge (document->note, MAX_NOTE_SHOWN);
  g_autofree char *cost = lac_cost_describe (self->problem);

  lac_label_set_or_hide (self->note_label, note);
  gtk_widget_set_vexpand (GTK_WIDGET (self->sources), document->source == LAC_SOURCE_EXPRESSION);
  lac_label_set_prose (self->cost_label,
                       cost != NULL ? cost : _ ("Give all four bounds to see the cost."));
  gtk_widget_set_visible (GTK_WIDGET (self->cost_label),
                          document->settings.method == LAC_METHOD_PAPER);
  lac_widget_set_css_class (self->cost_label, "strong", lac_cost_is_minutes (self->problem));
}

static void
show_run (LacProblemPane *self)
{
  gboolean running = lac_runner_is_running (self->runner);

  /* One button serves for both, so that it keeps the focus. */
  gtk_button_set_label (self->run_button, running ? _ ("_Stop") : _ ("_Run"));
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->run_button),
                                  running ? "win.stop" : "win.run");
  lac_widget_set_css_class (self->run_button, "suggested-action", !running);
  lac_widget_set_css_class (self->run_button, "destructive-action", running);
}

static void
on_run_started (LacProblemPane *self)
{
  lac_settings_form_show_bounds (self->settings_form);
}

void
lac_problem_pane_show_history (LacProblemPane *self)
{
  lac_history_list_expand (self->history_list);
}

GtkWidget *
lac_problem_pane_get_fault (LacProblemPane *self)
{
  GtkWidget *fault = lac_program_form_get_fault (self->program_form);

  return fault != NULL ? fault : lac_settings_form_get_fault (self->settings_form);
}

void
lac_problem_pane_focus (LacProblemPane *self)
{
  LacSource source = lac_problem_get_document (self->problem)->source;

  if (source == LAC_SOURCE_EXPRESSION)
    lac_editor_focus (self->editor);
  else if (source == LAC_SOURCE_PROGRAM)
    lac_program_form_focus (self->program_form);
  else
    gtk_widget_grab_focus (GTK_WIDGET (self->run_button));
}

void
lac_problem_pane_bind (LacProblemPane *self, LacProblem *problem, LacRunner *runner,
                       LacHistory *history)
{
  self->problem = problem;
  self->runner = runner;
  lac_editor_bind (self->editor, problem);
  lac_program_form_bind (self->program_form, problem, runner);
  lac_history_list_bind (self->history_list, history);
  lac_mystery_bind (self->mystery, problem);
  lac_settings_form_bind (self->settings_form, problem);
  g_signal_connect_object (problem, "replaced", G_CALLBACK (load), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "adjusted", G_CALLBACK (load), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "changed", G_CALLBACK (show_problem), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "read", G_CALLBACK (show_problem), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "started", G_CALLBACK (on_run_started), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "changed", G_CALLBACK (show_run), self, G_CONNECT_SWAPPED);
  load (self);
  show_problem (self);
  show_run (self);
}

static void
lac_problem_pane_dispose (GObject *object)
{
  LAC_PROBLEM_PANE (object)->problem = NULL;
  G_OBJECT_CLASS (lac_problem_pane_parent_class)->dispose (object);
}

static void
lac_problem_pane_class_init (LacProblemPaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_problem_pane_dispose;
  g_type_ensure (LAC_TYPE_EDITOR);
  g_type_ensure (LAC_TYPE_HISTORY_LIST);
  g_type_ensure (LAC_TYPE_MYSTERY);
  g_type_ensure (LAC_TYPE_PROGRAM_FORM);
  g_type_ensure (LAC_TYPE_SETTINGS_FORM);
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/problem-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, note_label);
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, sources);
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, editor);
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, program_form);
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, history_list);
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, mystery);
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, settings_form);
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, title_entry);
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, note_view);
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, note_buffer);
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, cost_label);
  gtk_widget_class_bind_template_child (widget_class, LacProblemPane, run_button);
  gtk_widget_class_bind_template_callback (widget_class, store_text);
  gtk_widget_class_bind_template_callback (widget_class, store_source);
  gtk_widget_class_bind_template_callback (widget_class, on_mystery_drawn);
}

static void
lac_problem_pane_init (LacProblemPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  lac_text_view_lay_out_early (self->note_view);
}
