#include "app/window/stage/probe-bar.h"

#include "app/window/widgets/label-text.h"
#include "engine/text/spell.h"
#include "ui/base/worker.h"

#include <glib/gi18n.h>

#define MAX_VALUES_SHOWN 14
#define MAX_PRIME_FOR_ALL 61
#define MAX_DIGITS 20
#define MAX_MESSAGE_LENGTH 400
#define EM_SPACE "\u2003"

struct _LacProbeBar
{
  GtkBox parent_instance;

  GtkEditable *prime_entry;
  GtkEditable *point_entry;
  GtkSpinner *probe_spinner;
  GtkLabel *probe_error;
  GtkLabel *probe_values;

  LacProblem *problem;
  LacDocument *probed; /* the problem that the values on show belong to */
  GPtrArray *values;   /* as prose, oldest first */
  gboolean shows_all;
  LacBox *box;
  GCancellable *probing;
};

G_DEFINE_FINAL_TYPE (LacProbeBar, lac_probe_bar, GTK_TYPE_BOX)

G_STATIC_ASSERT (MAX_PRIME_FOR_ALL <= LAC_MAX_VARIABLES);

typedef struct
{
  LacBox *box;
  ulong p;
  gboolean all;
  fmpz point[LAC_MAX_VARIABLES];
} Probe;

static void
free_probe (gpointer data)
{
  Probe *probe = data;

  lac_box_unref (probe->box);
  for (int v = 0; v < LAC_MAX_VARIABLES; v++)
    fmpz_clear (probe->point + v);
  g_free (probe);
}

static char *
spell_value (const Probe *probe, ulong value)
{
  g_autoptr (GString) point = g_string_new (NULL);

  for (slong v = 0; v < lac_box_count_variables (probe->box); v++)
    {
      g_autofree char *number = lac_spell_integer (probe->point + v, MAX_DIGITS);

      g_string_append_printf (point, "%s%s", v > 0 ? ", " : "", number);
    }
  return g_strdup_printf ("$f(%s) \\equiv %lu \\pmod{%lu}$", point->str, value, probe->p);
}

static char *
spell_all_values (const ulong *values, ulong p)
{
  GString *prose = g_string_new (NULL);

  g_string_printf (prose, _ ("Modulo %lu:"), p);
  for (ulong theta = 0; theta < p; theta++)
    g_string_append_printf (prose, EM_SPACE " $f(%lu) \\equiv %lu$", theta, values[theta]);
  return g_string_free (prose, FALSE);
}

/* Returns prose. */
static gpointer
evaluate (gpointer data, GCancellable *cancellable, GError **error)
{
  Probe *probe = data;
  ulong points[LAC_MAX_VARIABLES], values[MAX_PRIME_FOR_ALL];

  for (ulong k = 0; k < G_N_ELEMENTS (points); k++)
    points[k] = probe->all ? k : fmpz_fdiv_ui (probe->point + k, probe->p);
  if (!lac_box_evaluate (probe->box, values, points, probe->all ? probe->p : 1, probe->p,
                         cancellable, error))
    return NULL;
  return probe->all ? spell_all_values (values, probe->p) : spell_value (probe, values[0]);
}

gboolean
lac_probe_bar_stop (LacProbeBar *self)
{
  if (self->box == NULL)
    return FALSE;
  lac_work_cancel (&self->probing);
  lac_box_close (self->box);
  g_clear_pointer (&self->box, lac_box_unref);
  gtk_spinner_stop (self->probe_spinner);
  return TRUE;
}

static void
add_value (LacProbeBar *self, const Probe *probe, const char *value)
{
  g_autofree char *prose = NULL;

  /* All the values of one prime take the whole room. */
  if (probe->all || self->shows_all)
    g_ptr_array_set_size (self->values, 0);
  else if (self->values->len == MAX_VALUES_SHOWN)
    g_ptr_array_remove_index (self->values, 0);
  self->shows_all = probe->all;
  g_ptr_array_add (self->values, g_strdup (value));
  prose = g_strjoinv (EM_SPACE " ", (char **) self->values->pdata);
  lac_label_set_prose (self->probe_values, prose);
  gtk_widget_set_visible (GTK_WIDGET (self->probe_values), TRUE);
}

static void
show_value (gpointer owner, gpointer probe, gpointer result, const GError *error)
{
  LacProbeBar *self = owner;
  g_autofree char *value = result;
  g_autofree char *message =
      error != NULL ? lac_abridge (error->message, MAX_MESSAGE_LENGTH) : NULL;

  lac_probe_bar_stop (self);
  lac_label_set_or_hide (self->probe_error, message);
  if (value != NULL)
    add_value (self, probe, value);
  /* The next point can be typed straight over this one. */
  gtk_editable_select_region (self->point_entry, 0, -1);
}

static gboolean
read_integer (fmpz_t value, const char *typed)
{
  g_autoptr (GString) text = g_string_new (typed);

  g_string_replace (text, "−", "-", 1);
  return g_regex_match_simple ("^ *-?[0-9]+ *$", text->str, 0, 0)
         && fmpz_set_str (value, g_strstrip (text->str), 10) == 0;
}

static gboolean
read_point (Probe *probe, const char *typed)
{
  g_auto (GStrv) numbers = g_strsplit (typed, ",", -1);
  gboolean read = g_strv_length (numbers) == lac_box_count_variables (probe->box);

  for (guint v = 0; read && numbers[v] != NULL; v++)
    read = read_integer (probe->point + v, numbers[v]);
  return read;
}

static gboolean
refuse (LacProbeBar *self, GtkEditable *field, const char *prose)
{
  lac_label_set_prose (self->probe_error, prose);
  gtk_widget_set_visible (GTK_WIDGET (self->probe_error), TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (field));
  return FALSE;
}

static gboolean
read_fields (LacProbeBar *self, Probe *probe)
{
  g_auto (fmpz_t) p = LAC_FMPZ_INIT;
  gboolean several = lac_box_count_variables (probe->box) > 1;

  if (!read_integer (p, gtk_editable_get_text (self->prime_entry)) || fmpz_sgn (p) <= 0
      || fmpz_bits (p) > 63 || !n_is_prime (fmpz_get_ui (p)))
    return refuse (self, self->prime_entry, _ ("$p$ must be a prime below $2^{63}$."));
  probe->p = fmpz_get_ui (p);
  if (probe->all && (probe->p > MAX_PRIME_FOR_ALL || several))
    return refuse (self, self->prime_entry,
                   _ ("All points fit here only for one variable and $p \\le 61$."));
  if (!probe->all && !read_point (probe, gtk_editable_get_text (self->point_entry)))
    return refuse (
        self, self->point_entry,
        several
            ? _ ("$\\theta$ must be a whole number for each variable, with commas between them.")
            : _ ("$\\theta$ must be a whole number."));
  return TRUE;
}

void
lac_probe_bar_probe (LacProbeBar *self, LacBox *box, gboolean all)
{
  static const LacWork work = { evaluate, show_value, free_probe, g_free };
  Probe *probe = g_new0 (Probe, 1);

  lac_probe_bar_stop (self);
  probe->box = lac_box_ref (box);
  probe->all = all;
  if (!read_fields (self, probe))
    {
      free_probe (probe);
      return;
    }
  if (self->probed == NULL)
    self->probed = lac_document_copy (lac_problem_get_document (self->problem));
  self->box = lac_box_ref (box);
  gtk_spinner_start (self->probe_spinner);
  lac_work_start (&work, self, &self->probing, probe);
}

static void
forget_values (LacProbeBar *self)
{
  lac_probe_bar_stop (self);
  g_clear_pointer (&self->probed, lac_document_free);
  g_ptr_array_set_size (self->values, 0);
  lac_label_set_or_hide (self->probe_values, NULL);
  lac_label_set_or_hide (self->probe_error, NULL);
}

static void
forget_other_polynomial (LacProbeBar *self)
{
  if (self->probed != NULL && !lac_problem_has_polynomial_of (self->problem, self->probed))
    forget_values (self);
}

static void
on_activated (GtkWidget *field)
{
  gtk_widget_activate_action (field, "win.probe", NULL);
}

void
lac_probe_bar_focus (LacProbeBar *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->point_entry));
}

void
lac_probe_bar_bind (LacProbeBar *self, LacProblem *problem)
{
  self->problem = problem;
  /* The same command is another program in another document's folder. */
  g_signal_connect_object (problem, "replaced", G_CALLBACK (forget_values), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "changed", G_CALLBACK (forget_other_polynomial), self,
                           G_CONNECT_SWAPPED);
}

static void
lac_probe_bar_dispose (GObject *object)
{
  LacProbeBar *self = LAC_PROBE_BAR (object);

  lac_probe_bar_stop (self);
  g_clear_pointer (&self->probed, lac_document_free);
  g_clear_pointer (&self->values, g_ptr_array_unref);
  G_OBJECT_CLASS (lac_probe_bar_parent_class)->dispose (object);
}

static void
lac_probe_bar_class_init (LacProbeBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_probe_bar_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/probe-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, LacProbeBar, prime_entry);
  gtk_widget_class_bind_template_child (widget_class, LacProbeBar, point_entry);
  gtk_widget_class_bind_template_child (widget_class, LacProbeBar, probe_spinner);
  gtk_widget_class_bind_template_child (widget_class, LacProbeBar, probe_error);
  gtk_widget_class_bind_template_child (widget_class, LacProbeBar, probe_values);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);
}

static void
lac_probe_bar_init (LacProbeBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->values = g_ptr_array_new_null_terminated (0, g_free, TRUE);
}
