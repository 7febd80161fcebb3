#include "ui/explore/centre-field.h"

#include "engine/text/notation.h"
#include "engine/trace/settings.h"
#include "ui/typeset/fonts.h"

#include <glib/gi18n-lib.h>

struct _LacCentreField
{
  GtkBox parent_instance;
  GtkWidget *entry;
  slong n_variables;
  gboolean quiet; /* while the text is set, and not typed */
  gboolean typed; /* while a typed centre is announced */
};

G_DEFINE_FINAL_TYPE (LacCentreField, lac_centre_field, GTK_TYPE_BOX)

static void
show_fault (LacCentreField *self, const char *message)
{
  (message != NULL ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (self->entry, "error");
  gtk_widget_set_tooltip_text (
      self->entry, message != NULL ? message : _ ("Type a centre, or drag it on the graph"));
  gtk_accessible_update_state (
      GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_STATE_INVALID,
      message != NULL ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
}

static void
on_changed (LacCentreField *self)
{
  g_auto (LacSettings) settings;
  g_autoptr (GError) error = NULL;
  gboolean valid;

  lac_settings_init (&settings);
  if (self->quiet)
    return;
  valid = lac_settings_parse_about (&settings, gtk_editable_get_text (GTK_EDITABLE (self->entry)),
                                    &error)
          && lac_settings_check (&settings, self->n_variables, &error);
  show_fault (self, valid ? NULL : error->message);
  if (!valid || settings.about == NULL)
    return;
  self->typed = TRUE;
  g_signal_emit_by_name (self, "entered", settings.about->data);
  self->typed = FALSE;
}

static void
step_back (LacCentreField *self)
{
  g_signal_emit_by_name (self, "stepped", -1);
}

static void
step_on (LacCentreField *self)
{
  g_signal_emit_by_name (self, "stepped", 1);
}

static gboolean
on_key_pressed (LacCentreField *self, guint key)
{
  if (key != GDK_KEY_Up && key != GDK_KEY_Down)
    return GDK_EVENT_PROPAGATE;
  (key == GDK_KEY_Up ? step_on : step_back) (self);
  return GDK_EVENT_STOP;
}

static void
lac_centre_field_class_init (LacCentreFieldClass *class)
{
  g_signal_new ("entered", LAC_TYPE_CENTRE_FIELD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_POINTER);
  g_signal_new ("stepped", LAC_TYPE_CENTRE_FIELD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_INT);
}

static GtkWidget *
new_button (LacCentreField *self, const char *icon, const char *name, GCallback callback)
{
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", name, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  g_signal_connect_swapped (button, "clicked", callback, self);
  return button;
}

static void
lac_centre_field_init (LacCentreField *self)
{
  g_autofree char *markup = lac_prose_to_markup (_ ("Centre $a$"));
  GtkWidget *linked = g_object_new (GTK_TYPE_BOX, "margin-start", 8, NULL);
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->entry = g_object_new (GTK_TYPE_ENTRY, "name", "centre_entry", "width-chars", 4,
                              "max-width-chars", 11, "xalign", 0.5, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Centre to explore"), -1);
  g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (self->entry, keys);

  gtk_widget_add_css_class (linked, "linked");
  gtk_box_append (
      GTK_BOX (linked),
      new_button (self, "pan-start-symbolic", _ ("Move the Centre Left"), G_CALLBACK (step_back)));
  gtk_box_append (GTK_BOX (linked), self->entry);
  gtk_box_append (GTK_BOX (linked), new_button (self, "pan-end-symbolic",
                                                _ ("Move the Centre Right"), G_CALLBACK (step_on)));
  gtk_box_append (GTK_BOX (self),
                  g_object_new (GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, NULL));
  gtk_box_append (GTK_BOX (self), linked);
}

void
lac_centre_field_show (LacCentreField *self, const LacExploration *exploration)
{
  g_autoptr (GString) text = g_string_new (NULL);

  if (self->typed)
    return;
  self->n_variables = exploration->of->form->n_variables;
  for (slong v = 0; v < self->n_variables; v++)
    {
      g_autofree char *number = lac_rational_to_text (exploration->centre + v);

      g_string_append_printf (text, "%s%s", v > 0 ? ", " : "", number);
    }
  self->quiet = TRUE;
  gtk_editable_set_text (GTK_EDITABLE (self->entry), text->str);
  self->quiet = FALSE;
  show_fault (self, NULL);
}
