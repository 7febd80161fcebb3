/* The plain keys, which the window shares with its text fields, charts and lists. */
#include "app/window/window-private.h"

/* The playback has the first three wherever the focus is, and the rest when the focus has no use
 * for them. A clicker sends Page Up and Page Down. */
static const struct
{
  const char *trigger;
  const char *action;
  GtkPropagationPhase phase;
} playback_keys[] = {
  { "Page_Up|KP_Page_Up", "previous", GTK_PHASE_CAPTURE },
  { "Page_Down|KP_Page_Down", "next", GTK_PHASE_CAPTURE },
  { "<Control>space", "play", GTK_PHASE_CAPTURE },
  { "Left|KP_Left", "previous", GTK_PHASE_BUBBLE },
  { "Right|KP_Right", "next", GTK_PHASE_BUBBLE },
  { "Home|KP_Home", "first", GTK_PHASE_BUBBLE },
  { "End|KP_End", "last", GTK_PHASE_BUBBLE },
  { "space", "play", GTK_PHASE_BUBBLE },
};

/* Menus and long tables need these keys themselves, and the arrows move about in a form. */
static gboolean
focus_keeps_key (LacWindow *self, GtkWidget *focus, GtkPropagationPhase phase)
{
  if (focus == NULL)
    return FALSE;
  if (gtk_widget_get_native (focus) != GTK_NATIVE (self))
    return TRUE;
  if (phase == GTK_PHASE_CAPTURE)
    return !self->presenting && gtk_widget_get_ancestor (focus, GTK_TYPE_LIST_VIEW) != NULL;
  return !gtk_widget_is_ancestor (focus, GTK_WIDGET (self->stage));
}

static gboolean
on_playback_key (GtkWidget *widget, GVariant *arguments, gpointer index)
{
  LacWindow *self = LAC_WINDOW (widget);
  int i = GPOINTER_TO_INT (index);

  if (lac_runner_get_story (self->runner) == NULL
      || !gtk_widget_get_mapped (GTK_WIDGET (self->stage))
      || focus_keeps_key (self, gtk_root_get_focus (GTK_ROOT (self)), playback_keys[i].phase))
    return FALSE;
  lac_window_activate (self, playback_keys[i].action);
  lac_stage_focus_playback (self->stage);
  return TRUE;
}

static void
add_key (LacWindow *self, const char *trigger, GtkShortcutAction *action, GtkPropagationPhase phase)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();

  gtk_event_controller_set_propagation_phase (controller, phase);
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (controller),
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string (trigger), action));
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
}

void
lac_window_init_keys (LacWindow *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS (playback_keys); i++)
    add_key (self, playback_keys[i].trigger,
             gtk_callback_action_new (on_playback_key, GINT_TO_POINTER (i), NULL),
             playback_keys[i].phase);
  add_key (self, "Escape", gtk_named_action_new ("win.back-out"), GTK_PHASE_BUBBLE);
}
