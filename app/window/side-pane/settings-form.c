#include "app/window/side-pane/settings-form.h"

#include "app/window/widgets/label-text.h"
#include "engine/text/spell.h"
#include "engine/trace/labels.h"

#include <glib/gi18n.h>

struct _LacSettingsForm
{
  GtkBox parent_instance;

  GtkToggleButton *fast_button;
  GtkToggleButton *paper_button;
  GtkWidget *method_hint;
  GtkGrid *bounds_grid;
  GtkWidget *primes_box;
  GtkDropDown *primes_choice;
  GtkEditable *primes_entry;
  GtkEditable *seed_entry;
  GtkEditable *limit_entry;
  GtkExpander *more_settings;
  GtkLabel *settings_error;
  GtkEditable *bound_entries[LAC_N_BOUNDS];

  LacProblem *problem;
  GtkWidget *fault;
  gboolean loading;
};

G_DEFINE_FINAL_TYPE (LacSettingsForm, lac_settings_form, GTK_TYPE_BOX)

/* `message` is NULL for a field that is sound. Only the first fault is spelled out. */
static void
judge_field (LacSettingsForm *self, GtkEditable *field, const char *message)
{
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

static void
read_primes (LacSettingsForm *self, LacSettings *settings)
{
  LacPrimeSource source = gtk_drop_down_get_selected (self->primes_choice);
  g_autoptr (GError) error = NULL;

  if (source == LAC_PRIMES_LIST)
    lac_settings_parse_primes (settings, gtk_editable_get_text (self->primes_entry), &error);
  else
    settings->primes = source;
  judge_field (self, self->primes_entry,
               error != NULL && settings->method == LAC_METHOD_PAPER ? error->message : NULL);
}

static void
explain_choices (LacSettingsForm *self)
{
  const char *const primes_hints[] = {
    _ ("The primes of the paper’s oracle. With all four bounds, the result is proved."),
    _ ("Consecutive small primes, which a class can check by hand."),
    _ ("Drawn at random from a set in which most primes are good."),
    _ ("Your own primes, tried in this order."),
  };
  gboolean paper = gtk_toggle_button_get_active (self->paper_button);
  LacPrimeSource source = gtk_drop_down_get_selected (self->primes_choice);

  gtk_widget_set_visible (self->method_hint, !paper);
  gtk_widget_set_tooltip_text (self->primes_box, primes_hints[source]);
  gtk_widget_set_visible (self->primes_box, paper);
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
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    settings->bounds.of[i] = read_number (self, self->bound_entries[i], lac_bound_get_label (i), 0,
                                          lac_bound_get_limit (i), LAC_AUTOMATIC);
  read_primes (self, settings);
  settings->seed = read_number (self, self->seed_entry, _ ("Seed"), 0, G_MAXUINT32, settings->seed);
  settings->max_terms = read_number (self, self->limit_entry, _ ("Term limit"), 1, LAC_MAX_TERMS,
                                     settings->max_terms);
  explain_choices (self);
}

static void
store (LacSettingsForm *self)
{
  LacSettings settings;

  if (self->problem == NULL || self->loading)
    return;
  read_fields (self, &settings);
  lac_problem_set_settings (self->problem, &settings);
  lac_settings_clear (&settings);
}

static void
show_number (GtkEditable *field, gint64 value)
{
  g_autofree char *text = g_strdup_printf ("%" G_GINT64_FORMAT, value);

  gtk_editable_set_text (field, value == LAC_AUTOMATIC ? "" : text);
}

void
lac_settings_form_load (LacSettingsForm *self)
{
  const LacSettings *settings = &lac_problem_get_document (self->problem)->settings;
  g_autofree char *primes = lac_settings_dup_primes (settings);
  g_auto (LacSettings) shown;

  self->loading = TRUE;
  gtk_toggle_button_set_active (
      settings->method == LAC_METHOD_PAPER ? self->paper_button : self->fast_button, TRUE);
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    show_number (self->bound_entries[i], settings->bounds.of[i]);
  gtk_drop_down_set_selected (self->primes_choice, settings->primes);
  gtk_editable_set_text (self->primes_entry,
                         settings->primes == LAC_PRIMES_LIST ? primes : "7, 11, 13, 17, 19, 23");
  show_number (self->seed_entry, settings->seed);
  show_number (self->limit_entry, settings->max_terms);
  self->loading = FALSE;
  read_fields (self, &shown);
}

GtkWidget *
lac_settings_form_get_fault (LacSettingsForm *self)
{
  if (self->fault == GTK_WIDGET (self->seed_entry) || self->fault == GTK_WIDGET (self->limit_entry))
    gtk_expander_set_expanded (self->more_settings, TRUE);
  return self->fault;
}

void
lac_settings_form_bind (LacSettingsForm *self, LacProblem *problem)
{
  self->problem = problem;
  g_signal_connect_object (problem, "replaced", G_CALLBACK (lac_settings_form_load), self,
                           G_CONNECT_SWAPPED);
  lac_settings_form_load (self);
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
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/settings-form.ui");
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, fast_button);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, paper_button);
  gtk_widget_class_bind_template_child (widget_class, LacSettingsForm, method_hint);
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
}

static void
lac_settings_form_init (LacSettingsForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    add_bound (self, i);
}
