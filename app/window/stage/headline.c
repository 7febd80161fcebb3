#include "app/window/stage/headline.h"

#include "app/window/exporting/formats.h"
#include "app/window/widgets/label-text.h"
#include "engine/form/expansion.h"
#include "engine/text/display.h"
#include "engine/text/spell.h"
#include "ui/typeset/formula.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_DIGITS 20
/* Markup fills a line with a character for every so many pixels of width. A longer answer is set
 * smaller, and past a few lines its terms are left out: the Result view has them all. */
#define PIXELS_A_CHARACTER 13
#define MAX_LINES 3
#define LEAST_WIDTH 480
#define MOST_WIDTH 1000
#define MAX_TERMS 8
#define MAX_COUNT_SHOWN 999999999
#define MAX_MESSAGE_LENGTH 1000
/* When a run of the paper's method has taken this long, the automatic one is offered. */
#define PATIENCE_SECONDS 5
/* A live answer is not called out of date while the next one is expected. */
#define STALE_MS 500

struct _LacHeadline
{
  GtkBox parent_instance;

  GtkStack *states;
  GtkLabel *phase_label;
  GtkProgressBar *progress_bar;
  LacFormula *answer_formula;
  GtkImage *failure_icon;
  GtkLabel *failure_heading;
  GtkLabel *failure_message;
  GtkLabel *facts_label;
  GtkWidget *stale_label;
  GtkWidget *copy_button;
  GtkWidget *automatic_button;
  GtkWidget *stop_button;
  GtkWidget *remedies;
  GtkWidget *unbounded_button;
  GtkWidget *shifts_button;

  LacProblem *problem;
  LacRunner *runner;
  LacExplorer *explorer;
  guint stale_delay;
};

G_DEFINE_FINAL_TYPE (LacHeadline, lac_headline, GTK_TYPE_BOX)

char *
lac_spell_equation (const LacForm *form, LacNames variables, guint max_terms, guint max_digits)
{
  g_autofree char *name = lac_display_dup_function (variables);
  g_autofree char *right =
      form != NULL ? lac_spell_form (form, variables, max_terms, max_digits) : g_strdup ("?");

  return g_strdup_printf ("%s = %s", name, right);
}

static char *
describe_time (double seconds)
{
  if (seconds < 1)
    /* Translators: milliseconds. */
    return g_strdup_printf (_ ("%.0f ms"), ceil (seconds * 1000));
  /* Translators: seconds. */
  return g_strdup_printf (_ ("%.1f s"), seconds);
}

static void
add_cost (GPtrArray *facts, LacTrace *trace)
{
  g_ptr_array_add (facts, lac_describe_probes (lac_trace_get_probes (trace)));
  g_ptr_array_add (facts, describe_time (lac_trace_get_seconds (trace)));
}

static void
show_progress (LacHeadline *self, const LacSummary *summary, GPtrArray *facts)
{
  const char *const phases[] = { _ ("Finding the shift…"), _ ("Finding the terms…"),
                                 _ ("Interpolating a polynomial of low degree…"),
                                 _ ("Peeling the shifts apart…"), _ ("Finding the coefficients…") };
  G_STATIC_ASSERT (G_N_ELEMENTS (phases) == LAC_PHASE_COEFFICIENTS + 1);
  const LacResidueEvent *residue = summary->residue;
  double bits = residue != NULL ? residue->bits : 0;
  double needed = residue != NULL ? residue->bits_needed : 0;

  /* The terms phase gathers two moduli, and waits for the one that is further behind. */
  if (residue != NULL && residue->exponent_bits * needed < bits * residue->exponent_bits_needed)
    {
      bits = residue->exponent_bits;
      needed = residue->exponent_bits_needed;
    }
  gtk_stack_set_visible_child_name (self->states, "progress");
  gtk_label_set_text (self->phase_label, summary->candidate != NULL && summary->check == NULL
                                             ? _ ("Checking the answer…")
                                             : phases[summary->phase]);
  if (bits < needed)
    {
      gulong whole = (gulong) ceil (needed);

      gtk_progress_bar_set_fraction (self->progress_bar, bits / needed);
      g_ptr_array_add (facts, g_strdup_printf (ngettext ("%lu of %lu bit gathered",
                                                         "%lu of %lu bits gathered", whole),
                                               (gulong) bits, whole));
    }
  else
    {
      gtk_progress_bar_pulse (self->progress_bar);
      g_ptr_array_add (
          facts, g_strdup_printf (ngettext ("%lu bit gathered", "%lu bits gathered", (gulong) bits),
                                  (gulong) bits));
    }
  g_ptr_array_add (facts, g_strdup_printf (ngettext ("%u prime", "%u primes", summary->rows->len),
                                           summary->rows->len));
  add_cost (facts, summary->trace);
}

static void
show_formula (LacHeadline *self, const LacForm *form)
{
  /* The headline has no width of its own before the first run. */
  int width =
      gtk_widget_get_width (gtk_widget_get_ancestor (GTK_WIDGET (self), ADW_TYPE_VIEW_STACK));
  gsize line = CLAMP (width, LEAST_WIDTH, MOST_WIDTH) / PIXELS_A_CHARACTER;
  g_autofree char *markup = NULL;

  for (guint terms = MAX_TERMS; terms >= 2; terms--)
    {
      g_free (markup);
      markup =
          lac_spell_equation (form, lac_runner_get_variables (self->runner), terms, MAX_DIGITS);
      if (strlen (markup) <= MAX_LINES * line)
        break;
    }
  lac_formula_set_markup (self->answer_formula, markup);
  lac_formula_mark_parts (self->answer_formula, form);
  lac_widget_set_css_class (self->answer_formula, "long", strlen (markup) > line);
  gtk_stack_set_visible_child_name (self->states, "answer");
}

static char *
describe_terms (const LacForm *form)
{
  slong t = lac_form_count_terms (form);

  if (t == 0)
    return g_strdup (_ ("A constant"));
  if (fmpq_is_zero (form->constant))
    return g_strdup_printf (ngettext ("%ld term", "%ld terms", t), t);
  return g_strdup_printf (ngettext ("%ld term and a constant", "%ld terms and a constant", t), t);
}

static char *
describe_expansion (const LacForm *form)
{
  g_auto (fmpz_t) count = LAC_FMPZ_INIT;
  gboolean exact = lac_form_count_expanded (count, form);
  g_autofree char *number = NULL;
  g_autofree char *markup = NULL;
  gboolean is_long;

  if (fmpz_is_zero (count))
    return g_strdup (_ ("too long to expand"));
  is_long = fmpz_cmp_ui (count, MAX_COUNT_SHOWN) > 0;
  markup = is_long ? lac_spell_count (count, exact) : NULL;
  number = is_long ? g_strconcat ("$", markup, "$", NULL)
                   : g_strdup_printf ("%'lu", fmpz_get_ui (count));
  /* Translators: %s is the number of terms, as in "2 terms · 16 when expanded". */
  return g_strdup_printf (
      exact || is_long ? _ ("%s when expanded") : _ ("at least %s when expanded"), number);
}

static void
add_claim (GPtrArray *facts, const LacResult *result)
{
  slong parts = result->form->n_parts;

  if (parts > 1)
    g_ptr_array_add (facts, g_strdup_printf (ngettext ("%ld shift", "%ld shifts", parts), parts));
  if (result->sparsest == LAC_SPARSEST_FOUND)
    g_ptr_array_add (facts, g_strdup (_ ("the shortest found, not proved shortest")));
  else if (result->sparsest == LAC_SPARSEST_GIVEN)
    g_ptr_array_add (facts, g_strdup (_ ("about the given centre")));
}

static void
show_answer (LacHeadline *self, const LacSummary *summary, GPtrArray *facts)
{
  const LacResult *result = summary->result;
  g_autoptr (LacForm) plain = lac_explorer_dup_rebased (self->explorer, result->form);

  g_ptr_array_add (facts, describe_terms (result->form));
  if (lac_form_is_shifted (result->form))
    g_ptr_array_add (facts, describe_expansion (result->form));
  add_claim (facts, result);
  g_ptr_array_add (facts,
                   g_strdup (result->proved ? _ ("proved if the bounds hold") : _ ("checked")));
  add_cost (facts, summary->trace);
  show_formula (self, plain != NULL ? plain : result->form);
}

static void
show_failure (LacHeadline *self, const LacSummary *summary, GPtrArray *facts)
{
  const GError *error = summary->error;
  gboolean stopped = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  gboolean broken = error->domain == LAC_BOX_ERROR;
  const char *cause = stopped ? lac_runner_get_remarks (self->runner) : error->message;
  g_autofree char *message = cause != NULL ? lac_abridge (cause, MAX_MESSAGE_LENGTH) : NULL;

  gtk_stack_set_visible_child_name (self->states, "failure");
  gtk_image_set_from_icon_name (self->failure_icon, stopped  ? "media-playback-stop-symbolic"
                                                    : broken ? "dialog-error-symbolic"
                                                             : "dialog-warning-symbolic");
  lac_widget_set_css_class (self->failure_icon, "error", broken);
  lac_widget_set_css_class (self->failure_icon, "warning", !stopped && !broken);
  gtk_label_set_text (self->failure_heading, stopped  ? _ ("Stopped")
                                             : broken ? _ ("The Black Box Failed")
                                                      : _ ("No Form Found"));
  lac_label_set_or_hide (self->failure_message, message);
  add_cost (facts, summary->trace);
}

static void
show_unknown (LacHeadline *self, const LacSummary *summary, GPtrArray *facts)
{
  show_formula (self, NULL);
  g_ptr_array_add (facts, g_strdup (_ ("Not known yet at this step")));
  g_ptr_array_add (facts, lac_describe_probes (summary->last != NULL ? summary->last->probes : 0));
}

static gboolean
is_stale (LacHeadline *self)
{
  const LacDocument *document = lac_runner_get_document (self->runner);

  return document != NULL && !lac_problem_matches (self->problem, document);
}

/* Offers to lift what the user, or an example, has ruled out. */
static void
show_remedies (LacHeadline *self)
{
  const LacSummary *summary = lac_runner_get_summary (self->runner);
  const GError *error = summary != NULL ? summary->error : NULL;
  gboolean bounded = FALSE, few_shifts = FALSE;

  if (error != NULL && error->domain == LAC_SOLVE_ERROR
      && !gtk_widget_get_visible (self->stale_label))
    {
      const LacSettings *settings = lac_trace_get_settings (summary->trace);

      bounded = lac_settings_count_limits (settings) > 0;
      few_shifts =
          (error->code == LAC_SOLVE_ERROR_NO_SPARSE_SHIFT || error->code == LAC_SOLVE_ERROR_LIMIT)
          && settings->max_shifts < LAC_MAX_SHIFTS && settings->about == NULL
          && lac_runner_get_variables (self->runner)[1] == NULL;
    }
  gtk_widget_set_visible (self->unbounded_button, bounded);
  gtk_widget_set_visible (self->shifts_button, few_shifts);
  gtk_widget_set_visible (self->remedies, bounded || few_shifts);
}

static gboolean
show_staleness (gpointer data)
{
  LacHeadline *self = data;
  gboolean stale = is_stale (self);

  g_clear_handle_id (&self->stale_delay, g_source_remove);
  gtk_widget_set_visible (self->stale_label, stale);
  lac_widget_set_css_class (self->states, "stale", stale);
  show_remedies (self);
  return G_SOURCE_REMOVE;
}

static void
follow_problem (LacHeadline *self)
{
  g_clear_handle_id (&self->stale_delay, g_source_remove);
  if (lac_problem_is_live (self->problem) && is_stale (self))
    self->stale_delay = g_timeout_add (STALE_MS, show_staleness, self);
  else
    show_staleness (self);
}

static void
show_run (LacHeadline *self)
{
  const LacSummary *summary = lac_runner_get_summary (self->runner);
  gboolean running = lac_runner_is_running (self->runner);
  g_autoptr (GPtrArray) facts = g_ptr_array_new_null_terminated (4, g_free, TRUE);
  g_autofree char *line = NULL;

  if (summary == NULL)
    return;
  if (running)
    show_progress (self, summary, facts);
  else if (summary->result != NULL)
    show_answer (self, summary, facts);
  else if (summary->error != NULL)
    show_failure (self, summary, facts);
  else
    show_unknown (self, summary, facts);
  line = g_strjoinv (" · ", (char **) facts->pdata);
  lac_label_set_prose (self->facts_label, line);
  show_remedies (self);
  gtk_widget_set_visible (self->copy_button, !running && summary->result != NULL);
  gtk_widget_set_visible (self->stop_button, running);
  gtk_widget_set_visible (self->automatic_button,
                          running && lac_trace_get_seconds (summary->trace) > PATIENCE_SECONDS
                              && lac_trace_get_settings (summary->trace)->method
                                     == LAC_METHOD_PAPER);
}

void
lac_headline_bind (LacHeadline *self, LacProblem *problem, LacRunner *runner, LacExplorer *explorer)
{
  self->explorer = explorer;
  self->problem = problem;
  self->runner = runner;
  g_signal_connect_object (explorer, "rebased", G_CALLBACK (show_run), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "changed", G_CALLBACK (show_run), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "started", G_CALLBACK (follow_problem), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "changed", G_CALLBACK (follow_problem), self,
                           G_CONNECT_SWAPPED);
}

static void
lac_headline_unroot (GtkWidget *widget)
{
  g_clear_handle_id (&LAC_HEADLINE (widget)->stale_delay, g_source_remove);
  GTK_WIDGET_CLASS (lac_headline_parent_class)->unroot (widget);
}

static void
lac_headline_class_init (LacHeadlineClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  widget_class->unroot = lac_headline_unroot;
  g_type_ensure (LAC_TYPE_FORMULA);
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/headline.ui");
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, states);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, phase_label);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, progress_bar);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, answer_formula);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, failure_icon);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, failure_heading);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, failure_message);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, facts_label);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, stale_label);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, copy_button);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, automatic_button);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, stop_button);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, remedies);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, unbounded_button);
  gtk_widget_class_bind_template_child (widget_class, LacHeadline, shifts_button);
}

static void
lac_headline_init (LacHeadline *self)
{
  g_autoptr (GMenuModel) menu = lac_copy_menu_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  adw_split_button_set_menu_model (ADW_SPLIT_BUTTON (self->copy_button), menu);
}
