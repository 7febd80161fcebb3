#include "app/window/side-pane/program-form.h"

#include "app/window/model/boxes.h"
#include "app/window/widgets/dialogs.h"
#include "app/window/widgets/label-text.h"

#include <glib/gi18n.h>

struct _LacProgramForm
{
  GtkBox parent_instance;

  GtkEditable *command_entry;
  GtkMenuButton *boxes_button;
  GtkEditable *variables_entry;
  GtkLabel *variables_error;
  GtkLabel *spent_label;

  LacProblem *problem;
  LacRunner *runner;
  gboolean loading;
  gboolean in_use; /* whether the program was the source when the problem last changed */
};

G_DEFINE_FINAL_TYPE (LacProgramForm, lac_program_form, GTK_TYPE_BOX)

static void
show_fault (LacProgramForm *self, const char *message)
{
  lac_label_set_or_hide (self->variables_error, message);
  lac_widget_set_css_class (self->variables_entry, "error", message != NULL);
}

static void
load (LacProgramForm *self)
{
  const LacDocument *document = lac_problem_get_document (self->problem);
  g_autofree char *variables = lac_read_options_dup_variables (&document->reading);

  self->in_use = document->source == LAC_SOURCE_PROGRAM;
  self->loading = TRUE;
  gtk_editable_set_text (self->command_entry, document->command);
  gtk_editable_set_text (self->variables_entry, self->in_use ? variables : "");
  self->loading = FALSE;
  show_fault (self, NULL);
}

/* Each source has its own variables. */
static void
follow_source (LacProgramForm *self)
{
  if (self->in_use != (lac_problem_get_document (self->problem)->source == LAC_SOURCE_PROGRAM))
    load (self);
}

static void
store_command (LacProgramForm *self)
{
  if (self->problem != NULL && !self->loading)
    lac_problem_take_text (self->problem, LAC_TEXT_COMMAND,
                           g_strdup (gtk_editable_get_text (self->command_entry)));
}

static void
store_variables (LacProgramForm *self)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (self->variables_entry)));
  g_auto (LacReadOptions) options = { 0 };
  g_autoptr (GError) error = NULL;

  if (self->problem == NULL || self->loading || !self->in_use)
    return;
  /* The comma before a name that is about to be typed is no mistake. */
  if (g_str_has_suffix (text, ","))
    text[strlen (text) - 1] = '\0';
  if (lac_read_options_parse_variables (&options, text, &error))
    lac_problem_set_read_options (self->problem, &options);
  show_fault (self, error != NULL ? error->message : NULL);
}

void
lac_program_form_choose (LacProgramForm *self, GFile *file)
{
  const char *path = g_file_peek_path (file);
  g_autofree char *command = path != NULL ? lac_command_for_file (path) : NULL;

  if (command == NULL || !g_utf8_validate (command, -1, NULL))
    {
      lac_show_error (gtk_widget_get_root (GTK_WIDGET (self)), _ ("Could Not Open"),
                      _ ("A program must be a file on this computer, with a name in UTF-8."));
      return;
    }
  gtk_editable_set_text (self->command_entry, command);
  lac_program_form_focus (self);
}

static void
choose_program (LacProgramForm *self)
{
  lac_choose_program (self, (LacFileFunc) lac_program_form_choose);
}

static void
run (GtkWidget *field)
{
  gtk_widget_activate_action (field, "win.run", NULL);
}

static void
show_run (LacProgramForm *self)
{
  const LacDocument *document = lac_runner_get_document (self->runner);
  g_autofree char *spent = NULL;

  if (document != NULL && document->source == LAC_SOURCE_PROGRAM)
    {
      g_autofree char *probes =
          lac_describe_probes (lac_trace_get_probes (lac_runner_get_trace (self->runner)));

      /* Translators: %s is "1,234 probes". */
      spent = g_strdup_printf (_ ("Spent on this run: %s"), probes);
    }
  lac_label_set_or_hide (self->spent_label, spent);
}

GtkWidget *
lac_program_form_get_fault (LacProgramForm *self)
{
  return gtk_widget_get_visible (GTK_WIDGET (self->variables_error))
             ? GTK_WIDGET (self->variables_entry)
             : NULL;
}

void
lac_program_form_focus (LacProgramForm *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->command_entry));
}

void
lac_program_form_bind (LacProgramForm *self, LacProblem *problem, LacRunner *runner)
{
  self->problem = problem;
  self->runner = runner;
  g_signal_connect_object (problem, "replaced", G_CALLBACK (load), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "changed", G_CALLBACK (follow_source), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "changed", G_CALLBACK (show_run), self, G_CONNECT_SWAPPED);
  load (self);
  show_run (self);
}

static void
lac_program_form_dispose (GObject *object)
{
  LAC_PROGRAM_FORM (object)->problem = NULL;
  G_OBJECT_CLASS (lac_program_form_parent_class)->dispose (object);
}

static void
lac_program_form_class_init (LacProgramFormClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_program_form_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/program-form.ui");
  gtk_widget_class_bind_template_child (widget_class, LacProgramForm, command_entry);
  gtk_widget_class_bind_template_child (widget_class, LacProgramForm, boxes_button);
  gtk_widget_class_bind_template_child (widget_class, LacProgramForm, variables_entry);
  gtk_widget_class_bind_template_child (widget_class, LacProgramForm, variables_error);
  gtk_widget_class_bind_template_child (widget_class, LacProgramForm, spent_label);
  gtk_widget_class_bind_template_callback (widget_class, store_command);
  gtk_widget_class_bind_template_callback (widget_class, store_variables);
  gtk_widget_class_bind_template_callback (widget_class, choose_program);
  gtk_widget_class_bind_template_callback (widget_class, run);
}

static void
lac_program_form_init (LacProgramForm *self)
{
  g_autoptr (GMenuModel) boxes = lac_bundled_boxes_menu_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_menu_model (self->boxes_button, boxes);
}
