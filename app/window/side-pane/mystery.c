#include "app/window/side-pane/mystery.h"

#include "engine/export/export.h"
#include "engine/form/random.h"
#include "ui/typeset/formula.h"

#include <glib/gi18n.h>

struct _LacMystery
{
  GtkBox parent_instance;

  GtkDropDown *difficulty;
  GtkLabel *difficulty_hint;
  GtkToggleButton *reveal_button;
  LacFormula *secret_formula;

  LacProblem *problem;
};

G_DEFINE_FINAL_TYPE (LacMystery, lac_mystery, GTK_TYPE_BOX)

static guint drawn_signal;

typedef struct
{
  slong shifts;
  LacBounds bounds; /* of the terms about each */
} Difficulty;

/* In the order of the template's list. */
static const Difficulty difficulties[] = {
  { 1, { { 4, 2, 4, 4 } } },       { 1, { { 7, 3, 8, 10 } } }, { 1, { { 16, 6, 24, 64 } } },
  { 1, { { 32, 100, 64, 256 } } }, { 2, { { 4, 1, 4, 5 } } },  { 3, { { 7, 3, 8, 64 } } },
};

static const Difficulty *
get_difficulty (LacMystery *self)
{
  return &difficulties[gtk_drop_down_get_selected (self->difficulty)];
}

static void
describe_difficulty (LacMystery *self)
{
  const slong *bounds = get_difficulty (self)->bounds.of;
  slong shifts = get_difficulty (self)->shifts;
  slong terms = bounds[LAC_BOUND_TERMS];
  g_autofree char *limit = g_strdup_printf ("2<sup>%ld</sup>", bounds[LAC_BOUND_DEGREE]);
  /* Translators: %s is a power of 2. */
  g_autofree char *hint = g_strdup_printf (ngettext ("%ld term, with an exponent below %s.",
                                                     "%ld terms, with exponents below %s.", terms),
                                           terms, limit);
  g_autofree char *spread =
      g_strdup_printf (_ ("%ld terms about %ld different shifts."), shifts * terms, shifts);

  gtk_label_set_markup (self->difficulty_hint, shifts > 1 ? spread : hint);
}

static void
show_secret (LacMystery *self)
{
  const LacDocument *document = lac_problem_get_document (self->problem);
  const LacReading *reading = lac_problem_get_reading (self->problem);
  gboolean revealed = gtk_toggle_button_get_active (self->reveal_button)
                      && document->source == LAC_SOURCE_MYSTERY && reading != NULL
                      && reading->expression != NULL;

  lac_formula_set_markup (self->secret_formula,
                          revealed ? reading->expression->reading : "f(x) = ?");
}

static void
allow_several_shifts (LacMystery *self)
{
  g_auto (LacSettings) settings;

  lac_settings_init_copy (&settings, &lac_problem_get_document (self->problem)->settings);
  lac_settings_parse_about (&settings, "", NULL);
  settings.method = LAC_METHOD_FAST;
  settings.max_shifts = LAC_MAX_SHIFTS;
  lac_problem_set_settings (self->problem, &settings);
}

void
lac_mystery_draw (LacMystery *self)
{
  const LacBounds *bounds = &get_difficulty (self)->bounds;
  g_autoptr (GRand) rand = g_rand_new ();
  g_autoptr (LacForm) form = lac_form_new_random_parts (
      rand, get_difficulty (self)->shifts, bounds->of[LAC_BOUND_TERMS], bounds->of[LAC_BOUND_SHIFT],
      bounds->of[LAC_BOUND_HEIGHT], bounds->of[LAC_BOUND_DEGREE]);
  g_autofree char *text = lac_export_text (form, LAC_NAMES ("x"));

  lac_problem_take_text (self->problem, LAC_TEXT_MYSTERY, g_steal_pointer (&text));
  if (form->n_parts > 1)
    allow_several_shifts (self);
  show_secret (self);
}

static void
on_draw_clicked (LacMystery *self)
{
  g_auto (LacSettings) settings;

  /* The bounds of the last problem would not hold for this one. */
  lac_settings_init_copy (&settings, &lac_problem_get_document (self->problem)->settings);
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    settings.bounds.of[i] = LAC_AUTOMATIC;
  lac_settings_parse_about (&settings, "", NULL);
  lac_problem_set_settings (self->problem, &settings);
  lac_mystery_draw (self);
  g_signal_emit (self, drawn_signal, 0);
}

void
lac_mystery_bind (LacMystery *self, LacProblem *problem)
{
  self->problem = problem;
  g_signal_connect_object (problem, "replaced", G_CALLBACK (show_secret), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "read", G_CALLBACK (show_secret), self, G_CONNECT_SWAPPED);
  show_secret (self);
}

static void
lac_mystery_class_init (LacMysteryClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  drawn_signal = g_signal_new ("drawn", LAC_TYPE_MYSTERY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
  g_type_ensure (LAC_TYPE_FORMULA);
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/mystery.ui");
  gtk_widget_class_bind_template_child (widget_class, LacMystery, difficulty);
  gtk_widget_class_bind_template_child (widget_class, LacMystery, difficulty_hint);
  gtk_widget_class_bind_template_child (widget_class, LacMystery, reveal_button);
  gtk_widget_class_bind_template_child (widget_class, LacMystery, secret_formula);
  gtk_widget_class_bind_template_callback (widget_class, describe_difficulty);
  gtk_widget_class_bind_template_callback (widget_class, on_draw_clicked);
  gtk_widget_class_bind_template_callback (widget_class, show_secret);
}

static void
lac_mystery_init (LacMystery *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  describe_difficulty (self);
}
