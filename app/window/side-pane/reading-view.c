#include "app/window/side-pane/reading-view.h"

#include "app/window/widgets/label-text.h"
#include "engine/text/markup.h"
#include "engine/text/spell.h"
#include "ui/typeset/formula.h"

#include <glib/gi18n.h>

#define MAX_NOTES_LENGTH 600

struct _LacReadingView
{
  GtkBox parent_instance;

  GtkWidget *reading_box;
  GtkLabel *variables_label;
  GtkScrolledWindow *reading_scroller;
  LacFormula *reading_formula;
  GtkLabel *notes_label;
  GtkLabel *syntax_error;
  GtkWidget *order_box;
  GtkWidget *ascending_button;
  GtkWidget *descending_button;
  LacFormula *ascending_formula;
  LacFormula *descending_formula;
  GtkWidget *rounded_button;
  GtkWidget *reset_button;

  LacProblem *problem;
};

G_DEFINE_FINAL_TYPE (LacReadingView, lac_reading_view, GTK_TYPE_BOX)

static gboolean
offers_orders (const LacReading *reading)
{
  return reading->in_order[LAC_ORDER_ASCENDING] != NULL
         && reading->in_order[LAC_ORDER_DESCENDING] != NULL;
}

gboolean
lac_reading_is_mistake (const LacReading *reading)
{
  return reading->error != NULL && !offers_orders (reading)
         && !g_error_matches (reading->error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_EMPTY);
}

static char *
describe_mistake (const LacReading *reading)
{
  if (reading->place.line == 0)
    return g_strdup (reading->error->message);
  /* Translators: %s is the cause of the error, as a whole sentence. */
  return g_strdup_printf (_ ("Line %u, column %u: %s"), reading->place.line, reading->place.column,
                          reading->error->message);
}

/* A scrolled window measures its child unwrapped. A long reading gets a share of the window. */
static void
make_room (LacReadingView *self)
{
  int room = gtk_widget_get_height (GTK_WIDGET (gtk_widget_get_root (GTK_WIDGET (self)))) / 7;
  int width = gtk_widget_get_width (GTK_WIDGET (self));
  int least, height = 0;

  gtk_widget_measure (GTK_WIDGET (self->reading_formula), GTK_ORIENTATION_HORIZONTAL, -1, &least,
                      NULL, NULL, NULL);
  if (width >= least)
    gtk_widget_measure (GTK_WIDGET (self->reading_formula), GTK_ORIENTATION_VERTICAL, width, NULL,
                        &height, NULL, NULL);
  gtk_scrolled_window_set_min_content_height (self->reading_scroller, MIN (height, room));
  /* Even a hidden scrollbar would claim two lines. */
  gtk_scrolled_window_set_policy (self->reading_scroller, GTK_POLICY_NEVER,
                                  height > 0 && height <= room ? GTK_POLICY_EXTERNAL
                                                               : GTK_POLICY_AUTOMATIC);
}

static gboolean
make_room_once_laid_out (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  make_room (LAC_READING_VIEW (widget));
  return gtk_widget_get_width (widget) == 0 && gtk_widget_get_mapped (widget);
}

static gboolean
offers_fractions (LacReadingView *self, const LacExpression *expression)
{
  return expression != NULL && expression->looks_rounded
         && !lac_problem_get_document (self->problem)->reading.rounded;
}

static void
show_expression (LacReadingView *self, const LacExpression *expression)
{
  g_auto (GStrv) symbols = lac_spell_variables ((LacNames) expression->variables);
  g_autofree char *list = g_strjoinv ("$, $", symbols);
  /* Translators: %s is one variable or several, such as "x, y". The polynomial follows below. */
  g_autofree char *heading = g_strdup_printf (_ ("Read as a polynomial in $%s$"), list);
  g_autofree char *names = g_strjoinv (", ", expression->variables);
  g_autoptr (GString) notes = g_string_new (NULL);
  g_autofree char *shown = NULL;

  for (guint i = 0; expression->notes != NULL && i < expression->notes->len; i++)
    g_string_append_printf (notes, "%s%s", i > 0 ? " " : "",
                            (const char *) g_ptr_array_index (expression->notes, i));
  if (offers_fractions (self, expression))
    g_string_append_printf (notes, "%s%s", notes->len > 0 ? " " : "",
                            _ ("The decimals look rounded, but were read exactly as written."));
  shown = lac_abridge (notes->str, MAX_NOTES_LENGTH);
  /* A note may have named several variables already. */
  lac_label_set_prose (self->variables_label, symbols[1] != NULL && strstr (shown, names) != NULL
                                                  ? _ ("Read as")
                                                  : heading);
  lac_formula_set_markup (self->reading_formula, expression->reading);
  lac_label_set_or_hide (self->notes_label, shown);
  gtk_widget_add_tick_callback (GTK_WIDGET (self), make_room_once_laid_out, NULL, NULL);
}

static void
show_order (GtkWidget *button, LacFormula *formula, const char *markup)
{
  g_autofree char *prose = g_strconcat ("$", markup, "$", NULL);
  g_autofree char *plain = lac_prose_to_plain (prose);

  lac_formula_set_markup (formula, markup);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  plain, -1);
}

static void
show (LacReadingView *self, const LacReading *reading)
{
  const LacReadOptions *options = &lac_problem_get_document (self->problem)->reading;
  g_autofree char *mistake = lac_reading_is_mistake (reading) ? describe_mistake (reading) : NULL;

  if (reading->expression != NULL)
    show_expression (self, reading->expression);
  if (offers_orders (reading))
    {
      show_order (self->ascending_button, self->ascending_formula,
                  reading->in_order[LAC_ORDER_ASCENDING]);
      show_order (self->descending_button, self->descending_formula,
                  reading->in_order[LAC_ORDER_DESCENDING]);
    }
  lac_label_set_or_hide (self->syntax_error, mistake);
  gtk_widget_set_visible (self->reading_box, reading->expression != NULL);
  gtk_widget_set_visible (self->order_box, offers_orders (reading));
  gtk_widget_set_visible (self->rounded_button, offers_fractions (self, reading->expression));
  gtk_widget_set_visible (self->reset_button,
                          options->rounded || options->coefficients != LAC_ORDER_UNKNOWN
                              || (options->variables != NULL && mistake != NULL));
}

static void
show_reading (LacReadingView *self)
{
  if (lac_problem_get_document (self->problem)->source == LAC_SOURCE_EXPRESSION
      && gtk_widget_get_root (GTK_WIDGET (self)) != NULL)
    show (self, lac_problem_get_reading (self->problem));
}

static void
show_nothing (LacReadingView *self)
{
  show (self, &(LacReading) { 0 });
}

/* The button goes with the choice, so the focus returns to the text. */
static void
choose (LacReadingView *self, LacReadOptions options)
{
  lac_problem_set_read_options (self->problem, &options);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.edit", NULL);
}

static void
choose_order (LacReadingView *self, GtkWidget *button)
{
  LacReadOptions options = lac_problem_get_document (self->problem)->reading;

  options.coefficients =
      button == self->ascending_button ? LAC_ORDER_ASCENDING : LAC_ORDER_DESCENDING;
  choose (self, options);
}

static void
choose_rounded (LacReadingView *self)
{
  LacReadOptions options = lac_problem_get_document (self->problem)->reading;

  options.rounded = TRUE;
  choose (self, options);
}

static void
reset_options (LacReadingView *self)
{
  choose (self, (LacReadOptions) { 0 });
}

static void
show_staleness (LacReadingView *self)
{
  lac_widget_set_css_class (self->reading_box, "stale",
                            lac_problem_get_reading (self->problem) == NULL);
}

void
lac_reading_view_bind (LacReadingView *self, LacProblem *problem)
{
  self->problem = problem;
  g_signal_connect_object (problem, "replaced", G_CALLBACK (show_nothing), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "read", G_CALLBACK (show_reading), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "read", G_CALLBACK (show_staleness), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "changed", G_CALLBACK (show_staleness), self,
                           G_CONNECT_SWAPPED);
}

static void
lac_reading_view_class_init (LacReadingViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (LAC_TYPE_FORMULA);
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/reading-view.ui");
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, reading_box);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, variables_label);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, reading_scroller);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, reading_formula);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, notes_label);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, syntax_error);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, order_box);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, ascending_button);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, descending_button);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, ascending_formula);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, descending_formula);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, rounded_button);
  gtk_widget_class_bind_template_child (widget_class, LacReadingView, reset_button);
  gtk_widget_class_bind_template_callback (widget_class, choose_order);
  gtk_widget_class_bind_template_callback (widget_class, choose_rounded);
  gtk_widget_class_bind_template_callback (widget_class, reset_options);
}

static void
lac_reading_view_init (LacReadingView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
