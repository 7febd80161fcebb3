#include "app/window/stage/guess-bar.h"

#include "app/window/widgets/label-text.h"
#include "engine/story/guess.h"
#include "engine/text/markup.h"
#include "ui/base/worker.h"

#define MAX_MESSAGE_LENGTH 300

struct _LacGuessBar
{
  GtkBox parent_instance;

  GtkEditable *guess_entry;
  GtkSpinner *guess_spinner;
  GtkToggleButton *guess_reveal_button;
  GtkLabel *guess_verdict;

  LacProblem *problem;
  char *mystery; /* that the verdict speaks of */
  GCancellable *checking;
};

G_DEFINE_FINAL_TYPE (LacGuessBar, lac_guess_bar, GTK_TYPE_BOX)

typedef struct
{
  char *text;
  LacBox *box;
  GStrv variables;
  gboolean right;
} Guess;

static void
free_guess (gpointer data)
{
  Guess *guess = data;

  g_free (guess->text);
  lac_box_unref (guess->box);
  g_strfreev (guess->variables);
  g_free (guess);
}

static gpointer
judge (gpointer data, GCancellable *cancellable, GError **error)
{
  Guess *guess = data;

  return lac_judge_guess (&guess->right, guess->text, guess->box, (LacNames) guess->variables,
                          cancellable, error);
}

/* NULL says nothing. */
static void
say (LacGuessBar *self, const char *prose, gboolean right, gboolean unread)
{
  lac_work_cancel (&self->checking);
  gtk_spinner_stop (self->guess_spinner);
  lac_label_set_prose (self->guess_verdict, prose != NULL ? prose : "");
  gtk_widget_set_visible (GTK_WIDGET (self->guess_verdict), prose != NULL);
  lac_widget_set_css_class (self->guess_verdict, "success", right);
  lac_widget_set_css_class (self->guess_verdict, "error", unread);
}

static void
show_verdict (gpointer self, gpointer guess, gpointer result, const GError *error)
{
  g_autofree char *message =
      error != NULL ? lac_abridge (error->message, MAX_MESSAGE_LENGTH) : NULL;
  g_autofree char *prose = message != NULL ? lac_prose_escape (message) : result;

  say (self, prose, ((Guess *) guess)->right, error != NULL);
}

void
lac_guess_bar_check (LacGuessBar *self, LacBox *box)
{
  static const LacWork work = { judge, show_verdict, free_guess, g_free };
  Guess *guess = g_new (Guess, 1);

  *guess = (Guess) { g_strdup (gtk_editable_get_text (self->guess_entry)), lac_box_ref (box),
                     g_strdupv ((GStrv) lac_problem_get_variables (self->problem)) };
  say (self, NULL, FALSE, FALSE);
  gtk_spinner_start (self->guess_spinner);
  lac_work_start (&work, self, &self->checking, guess);
}

/* The side pane shows it too, but not in a presentation. */
static void
show_secret (LacGuessBar *self)
{
  const LacReading *reading = lac_problem_get_reading (self->problem);
  g_autofree char *prose = NULL;

  if (gtk_toggle_button_get_active (self->guess_reveal_button) && reading != NULL
      && reading->expression != NULL)
    prose = g_strdup_printf ("$%s$", reading->expression->reading);
  say (self, prose, FALSE, FALSE);
}

static void
follow_problem (LacGuessBar *self)
{
  const LacDocument *document = lac_problem_get_document (self->problem);

  gtk_widget_set_visible (GTK_WIDGET (self), document->source == LAC_SOURCE_MYSTERY);
  if (g_strcmp0 (self->mystery, document->mystery) == 0)
    return;
  g_free (self->mystery);
  self->mystery = g_strdup (document->mystery);
  gtk_editable_set_text (self->guess_entry, "");
  say (self, NULL, FALSE, FALSE);
}

static void
on_activated (GtkWidget *field)
{
  gtk_widget_activate_action (field, "win.guess", NULL);
}

void
lac_guess_bar_bind (LacGuessBar *self, LacProblem *problem)
{
  self->problem = problem;
  g_signal_connect_object (problem, "changed", G_CALLBACK (follow_problem), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->guess_reveal_button, "toggled", G_CALLBACK (show_secret), self,
                           G_CONNECT_SWAPPED);
  follow_problem (self);
}

static void
lac_guess_bar_dispose (GObject *object)
{
  LacGuessBar *self = LAC_GUESS_BAR (object);

  lac_work_cancel (&self->checking);
  g_clear_pointer (&self->mystery, g_free);
  G_OBJECT_CLASS (lac_guess_bar_parent_class)->dispose (object);
}

static void
lac_guess_bar_class_init (LacGuessBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_guess_bar_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/guess-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, LacGuessBar, guess_entry);
  gtk_widget_class_bind_template_child (widget_class, LacGuessBar, guess_spinner);
  gtk_widget_class_bind_template_child (widget_class, LacGuessBar, guess_reveal_button);
  gtk_widget_class_bind_template_child (widget_class, LacGuessBar, guess_verdict);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);
}

static void
lac_guess_bar_init (LacGuessBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
