#include "app/window/side-pane/settings-form.h"

#include "app/window/side-pane/shifts-choice.h"
#include "app/window/widgets/label-text.h"
#include "engine/text/spell.h"
#include "engine/trace/labels.h"

#include <glib/gi18n.h>

struct _LacSettingsForm
{
  GtkBox parent_instance;

  LacShiftsChoice *shifts;
  GtkToggleButton *fast_button;
  GtkToggleButton *paper_button;
  GtkExpander *bounds_expander;
  GtkGrid *bounds_grid;
  GtkWidget *primes_box;
  GtkDropDown *size_choice;   /* the primes of the automatic method */
  GtkDropDown *primes_choice; /* and of the paper's */
  GtkEditable *primes_entry;
  GtkEditable *seed_entry;
  GtkEditable *limit_entry;
  GtkExpander *more_settings;
  GtkLabel *settings_error;
  GtkEditable *bound_entries[LAC_N_BOUNDS];

  LacProblem *problem;
  GtkWidget *fault;
  gboolean loading;
  gboolean storing;
};

G_DEFINE_FINAL_TYPE (LacSettingsForm, lac_settings_form, GTK_TYPE_BOX)

/* Both lists of primes are in the order of LacPrimeSource, whose first is "large" in the shorter.
 */
G_STATIC_ASSERT (LAC_PRIMES_SMALL == 1);

/* `message` is NULL for a field that is sound. Only the first fault is spelled out. */
static void
judge_field (LacSettingsForm *self, gpointer field, const char *message)
{
  if (GTK_IS_EDITABLE (field))
    lac_widget_set_css_class (field, "error", message != NULL);
  if (message == NULL || self->fault != NULL)
    return;
  self->fault = GTK_WIDGET (field);
  lac_label_set_or_hide (self->settings_error, message);
}

/* Returns `otherwise` for a field that is empty or wrong. */
static gint64
read_number (LacSettingsForm *self, GtkEditable *field, const char *name, gint64 least, gint64 most,
             gint64 otherwise)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (field)));
  g_autofree char *message = NULL;
  gint64 value = otherwise;

  if (*text != '\0' && !g_ascii_string_to_signed (text, 10, least, most, &value, NULL))
    /* Translators: %s is the name of a field, such as "Terms at most". */
    message = g_strdup_printf (_ ("“%s” must be a whole number from %lld to %lld."), name,
                               (long long) least, (long long) most);
  judge_field (self, field, message);
  return value;
}

static LacPrimeSource
get_prime_source (LacSettingsForm *self)
{
  return gtk_drop_down_get_selected (
      gtk_toggle_button_get_active (self->paper_button) ? self->primes_choice : self->size_choice);
}

/* A centre that has yet to be typed is asked for, and not marked as wrong. */
static void
read_shifts (LacSettingsForm *self, LacSettings *settings)
{
  LacNames variables = lac_problem_get_variables (self->problem);
  const LacReading *reading = lac_problem_get_reading (self->problem);
  gboolean known = lac_problem_get_document (self->problem)->source == LAC_SOURCE_PROGRAM
                   || (reading != NULL && reading->expression != NULL);
  GtkWidget *field = lac_shifts_choice_get_field (self->shifts);
  g_autoptr (GError) error = NULL;
  gboolean missing;

  if (known)
    lac_shifts_choice_set_variables (self->shifts, variables);
  if (lac_shifts_choice_read (self->shifts, settings, &error) && known)
    lac_settings_check (settings, g_strv_length ((GStrv) variables), &error);
  judge_field (self, field, error != NULL ? error->message : NULL);
  missing = g_error_matches (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED);
  lac_widget_set_css_class (self->settings_error, "error", !missing);
  lac_widget_set_css_class (self->settings_error, "hint", missing);
  if (missing)
    gtk_widget_remove_css_class (field, "error");
}

static void
read_primes (LacSettingsForm *self, LacSettings *settings)
{
  LacPrimeSource source = get_prime_source (self);
  g_autoptr (GError) error = NULL;

  if (source == LAC_PRIMES_LIST)
    lac_settings_parse_primes (settings, gtk_editable_get_text (self->primes_entry), &error);
  else
    settings->primes = source;
  judge_field (self, self->primes_entry, error != NULL ? error->message : NULL);
}

static void
set_heading (GtkExpander *expander, const char *heading)
{
  if (g_strcmp0 (gtk_expander_get_label (expander), heading) == 0)
    return;
  gtk_expander_set_label (expander, heading);
  lac_widget_set_accessible_name (expander, heading);
}

static void
explain_choices (LacSettingsForm *self, const LacSettings *settings)
{
  /* By LacPrimeSource, and last the automatic method's own. */
  const char *const primes[][2] = {
    { _ ("Primes (certified)"),
      _ ("The primes of the paper’s oracle. With all four bounds, the result is proved.") },
    { _ ("Primes (small)"), _ ("Consecutive small primes, which a class can check by hand.") },
    { _ ("Primes (random)"), _ ("Drawn at random from a set in which most primes are good.") },
    { _ ("Primes (from a list)"), _ ("Your own primes, tried in this order.") },
    { _ ("Primes (large)"), _ ("Primes of up to 19 digits, which are the fastest.") },
  };
  gboolean paper = settings->method == LAC_METHOD_PAPER;
  LacPrimeSource source = get_prime_source (self);
  gsize row = paper || source == LAC_PRIMES_SMALL ? source : G_N_ELEMENTS (primes) - 1;
  guint given = lac_settings_count_limits (settings);
  g_autofree char *bounds =
      g_strdup_printf (ngettext ("Bounds (%u given)", "Bounds (%u given)", given), given);

  set_heading (self->bounds_expander, given > 0 ? bounds : _ ("Bounds (all automatic)"));
  set_heading (self->more_settings, primes[row][0]);
  gtk_widget_set_tooltip_text (self->primes_box, primes[row][1]);
  gtk_widget_set_visible (GTK_WIDGET (self->size_choice), !paper);
  gtk_widget_set_visible (GTK_WIDGET (self->primes_choice), paper);
  gtk_widget_set_visible (GTK_WIDGET (self->primes_entry), source == LAC_PRIMES_LIST);
}

static void
read_fields (LacSettingsForm *self, LacSettings *settings)
{
  lac_settings_init (settings);
  self->fault = NULL;
  lac_label_set_or_hide (self->settings_error, NULL);
  settings->method =
      gtk_toggle_button_get_active (self->paper_button) ? LAC_METHOD_PAPER : LAC_METHOD_FAST;
  read_shifts (self, settings);
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    settings->bounds.of[i] = read_number (self, self->bound_entries[i], lac_bound_get_label (i), 0,
                                          lac_bound_get_limit (i), LAC_AUTOMATIC);
  read_primes (self, settings);
  settings->seed = read_number (self, self->seed_entry, _ ("Seed"), 0, G_MAXUINT32, settings->seed);
  settings->max_terms = read_number (self, self->limit_entry, _ ("Term limit"), 1, LAC_MAX_TERMS,
                                     settings->max_terms);
  explain_choices (self, settings);
}

static void
judge_fields (LacSettingsForm *self)
{
  g_auto (LacSettings) shown;

  read_fields (self, &shown);
}

/* An expression's variables come with its reading, and a program's with any change. */
static void
on_problem_changed (LacSettingsForm *self)
{
  if (lac_problem_get_document (self->problem)->source == LAC_SOURCE_PROGRAM)
    judge_fields (self);
}

static void
store (LacSettingsForm *self)
{
  LacSettings settings;

  if (self->problem == NULL || self->loading)
    return;
  read_fields (self, &settings);
  self->storing = TRUE;
  lac_problem_set_settings (self->problem, &settings);
  self->storing = FALSE;
  lac_settings_clear (&settings);
}

/* Small primes mean the same to both methods, so that choice carries over. */
static void
on_toggled (LacSettingsForm *self, GtkToggleButton *button)
{
  gboolean paper = button == self->paper_button;
  GtkDropDown *from = paper ? self->size_choice : self->primes_choice;
  GtkDropDown *to = paper ? self->primes_choice : self->size_choice;
  gboolean small;

  if (self->problem == NULL || self->loading || !gtk_toggle_button_get_active (button))
    return;
  small = gtk_drop_down_get_selected (from) == LAC_PRIMES_SMALL;
  self->loading = TRUE;
  if (small != (gtk_drop_down_get_selected (to) == LAC_PRIMES_SMALL))
    gtk_drop_down_set_selected (to, small ? LAC_PRIMES_SMALL : LAC_PRIMES_CERTIFIED);
  self->loading = FALSE;
  store (self);
}

static void
show_number (GtkEditable *field, gint64 value)
{
  g_autofree char *text = g_strdup_printf ("%" G_GINT64_FORMAT, value);

  gtk_editable_set_text (field, value == LAC_AUTOMATIC ? "" : text);
}

static void
load (LacSettingsForm *self)
{
  const LacSettings *settings = &lac_problem_get_document (self->problem)->settings;
  g_autofree char *primes = lac_settings_dup_primes (settings);

  if (self->storing)
    return;
  self->loading = TRUE;
  lac_shifts_choice_load (self->shifts, settings);
  gtk_toggle_button_set_active (
      settings->method == LAC_METHOD_PAPER ? self->paper_button : self->fast_button, TRUE);
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    show_number (self->bound_entries[i], settings->bounds.of[i]);
  gtk_drop_down_set_selected (self->size_choice, settings->primes == LAC_PRIMES_SMALL);
  gtk_drop_down_set_selected (self->primes_choice, settings->primes);
  gtk_editable_set_text (self->primes_entry,
                         settings->primes == LAC_PRIMES_LIST ? primes : "7, 11, 13, 17, 19, 23");
  show_number (self->seed_entry, settings->seed);
  show_number (self->limit_entry, settings->max_terms);
  self->loading = FALSE;
  gtk_expander_set_expanded (self->bounds_expander, lac_settings_count_limits (settings) > 0);
  judge_fields (self);
}

void
lac_settings_form_show_bounds (LacSettingsForm *self)
{
  if (lac_settings_count_limits (&lac_problem_get_document (self->problem)->settings) > 0)
    gtk_expander_set_expanded (self->bounds_expander, TRUE);
}

GtkWidget *
lac_settings_form_get_fault (LacSettingsForm *self)
{
  GtkExpander *expanders[] = { self->bounds_expander, self->more_settings };

  for (gsize i = 0; self->fault != NULL && i < G_N_ELEMENTS (expanders); i++)
    if (gtk_widget_is_ancestor (self->fault, gtk_expander_get_child (expanders[i])))
      gtk_expander_set_expanded (expanders[i], TRUE);
  return self->fault;
}

void
lac_settings_form_bind (LacSettingsForm *self, LacProblem *problem)
{
  self->problem = problem;
  g_signal_connect_object (problem, "replaced", G_CALLBACK (load), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "adjusted", G_CALLBACK (load), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "read", G_CALLBACK (judge_fields), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "changed", G_CALLBACK (on_problem_changed), self,
                           G_CONNECT_SWAPPED);
  load (self);
}

static void
run (GtkWidget *field)
{
  gtk_widget_activate_action (field, "win.run", NULL);
}

static void
add_bound (LacSettingsForm *self, LacBound bound)
{
  const char *const meanings[] = {
    _ ("The bits of the shift’s numerator and denominator, and one for its sign"),
    _ ("The number of terms, not counting the constant"),
    _ ("The bits of any coefficient’s numerator and denominator, and one for its sign"),
    _ ("The logarithm of the degree to base 2"),
  };
  g_autofree char *prose = g_strdup_printf ("$%s$", lac_bound_get_symbol (bound));
  GtkWidget *symbol = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL);
  GtkWidget *name = g_object_new (GTK_TYPE_LABEL, "label", lac_bound_get_label (bound), "xalign",
                                  0.0, "hexpand", TRUE, "wrap", TRUE, "wrap-mode",
                                  PANGO_WRAP_WORD_CHAR, "tooltip-text", meanings[bound], NULL);
  GtkWidget *entry = g_object_new (
      GTK_TYPE_ENTRY, "width-chars", 6, "max-width-chars", 6, "xalign", 1.0, "valign",
      GTK_ALIGN_CENTER, "input-purpose", GTK_INPUT_PURPOSE_DIGITS, "max-length", 12, "tooltip-text",
      meanings[bound],
      /* Translators: in an empty field for a bound, short for "automatic". Six letters fit. */
      "placeholder-text", _ ("Auto"), NULL);

  lac_label_set_prose (GTK_LABEL (symbol), prose);
  gtk_widget_add_css_class (symbol, "math");
  gtk_label_set_mnemonic_widget (GTK_LABEL (name), entry);
  lac_widget_set_accessible_name (entry, lac_bound_get_label (bound));
  g_signal_connect_swapped (entry, "changed", G_CALLBACK (store), self);
  g_signal_connect (entry, "activate", G_CALLBACK (run), NULL);
  gtk_grid_attach (self->bounds_grid, symbol, 0, bound, 1, 1);
  gtk_grid_attach (self->bounds_grid, name, 1, bound, 1, 1);
  gtk_grid_attach (self->bounds_grid, entry, 2, bound, 1, 1);
  self->bound_entries[bound] = GTK_EDITABLE (entry);
}

static void
lac_settings_form_dispose (GObject *object)
{
  LAC_SETTINGS_FORM (object)->problem = NULL;
  G_OBJECT_CLASS (lac_settings_form_parent_class)->dispose (object);
}

static void
lac_settings_form_class_init (LacSettingsFormClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_settings_form_dispose;
  g_type_ensure (LAC_TYPE_SHIFTS_CHOICE);
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/settings-form.ui");
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, fast_button);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, paper_button);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, shifts);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, bounds_expander);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, size_choice);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, bounds_grid);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, primes_box);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, primes_choice);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, primes_entry);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, seed_entry);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, limit_entry);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, more_settings);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, settings_error);
  gtk_widget_class_bind_template_callback (widget_class, store);
  gtk_widget_class_bind_template_callback (widget_class, run);
  gtk_widget_class_bind_template_callback (widget_class, on_toggled);
}

static void
lac_settings_form_init (LacSettingsForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    add_bound (self, i);
}
