#include "app/window/side-pane/shifts-choice.h"

#include <glib/gi18n.h>

struct _LacShiftsChoice
{
  GtkBox parent_instance;

  GtkToggleButton *any_button;
  GtkToggleButton *one_button;
  GtkToggleButton *given_button;
  GtkWidget *centre_box;
  GtkEditable *given_entry;

  slong most; /* what the first button stands for: a document may name a number of shifts */
  gboolean loading;
};

G_DEFINE_FINAL_TYPE (LacShiftsChoice, lac_shifts_choice, GTK_TYPE_BOX)

static guint changed_signal;

static void
set_most (LacShiftsChoice *self, slong most)
{
  /* Translators: the number of shifts, on a narrow button. */
  g_autofree char *label = g_strdup_printf (_ ("Up to %ld"), most);

  self->most = most;
  gtk_button_set_label (GTK_BUTTON (self->any_button), most == LAC_MAX_SHIFTS ? _ ("Any") : label);
}

static void
announce (LacShiftsChoice *self)
{
  if (!self->loading)
    g_signal_emit (self, changed_signal, 0);
}

static void
on_toggled (LacShiftsChoice *self, GtkToggleButton *button)
{
  if (!gtk_toggle_button_get_active (button))
    return;
  gtk_widget_set_visible (self->centre_box, button == self->given_button);
  if (self->loading)
    return;
  set_most (self, LAC_MAX_SHIFTS);
  announce (self);
  if (button == self->given_button)
    gtk_widget_grab_focus (GTK_WIDGET (self->given_entry));
}

static void
on_activated (LacShiftsChoice *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.run", NULL);
}

void
lac_shifts_choice_load (LacShiftsChoice *self, const LacSettings *settings)
{
  g_autofree char *centre = lac_settings_dup_about (settings);
  GtkToggleButton *button = settings->about != NULL     ? self->given_button
                            : settings->max_shifts == 1 ? self->one_button
                                                        : self->any_button;

  self->loading = TRUE;
  set_most (self, button == self->any_button ? settings->max_shifts : LAC_MAX_SHIFTS);
  gtk_toggle_button_set_active (button, TRUE);
  gtk_widget_set_visible (self->centre_box, button == self->given_button);
  gtk_editable_set_text (self->given_entry, centre);
  self->loading = FALSE;
}

gboolean
lac_shifts_choice_read (LacShiftsChoice *self, LacSettings *settings, GError **error)
{
  g_autofree char *centre = g_strstrip (g_strdup (gtk_editable_get_text (self->given_entry)));

  settings->max_shifts = gtk_toggle_button_get_active (self->any_button) ? self->most : 1;
  if (!gtk_toggle_button_get_active (self->given_button))
    return TRUE;
  if (*centre != '\0')
    return lac_settings_parse_about (settings, centre, error);
  g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                       _ ("Enter the centre, such as -3 or 5/2."));
  return FALSE;
}

void
lac_shifts_choice_set_variables (LacShiftsChoice *self, LacNames variables)
{
  g_autofree char *list = g_strjoinv (", ", (GStrv) variables);

  gtk_entry_set_placeholder_text (GTK_ENTRY (self->given_entry), list);
}

GtkWidget *
lac_shifts_choice_get_field (LacShiftsChoice *self)
{
  if (gtk_toggle_button_get_active (self->given_button))
    return GTK_WIDGET (self->given_entry);
  return GTK_WIDGET (gtk_toggle_button_get_active (self->any_button) ? self->any_button
                                                                     : self->one_button);
}

static void
lac_shifts_choice_class_init (LacShiftsChoiceClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  changed_signal = g_signal_new ("changed", LAC_TYPE_SHIFTS_CHOICE, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/shifts-choice.ui");
  gtk_widget_class_bind_template_child (widget_class, LacShiftsChoice, any_button);
  gtk_widget_class_bind_template_child (widget_class, LacShiftsChoice, one_button);
  gtk_widget_class_bind_template_child (widget_class, LacShiftsChoice, given_button);
  gtk_widget_class_bind_template_child (widget_class, LacShiftsChoice, centre_box);
  gtk_widget_class_bind_template_child (widget_class, LacShiftsChoice, given_entry);
  gtk_widget_class_bind_template_callback (widget_class, announce);
  gtk_widget_class_bind_template_callback (widget_class, on_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);
}

static void
lac_shifts_choice_init (LacShiftsChoice *self)
{
  self->loading = TRUE;
  gtk_widget_init_template (GTK_WIDGET (self));
}
