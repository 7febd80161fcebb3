/* What is on show around the run: the problem pane, the probe bar, and the presentation. */
#include "app/window/window-private.h"

#include "app/window/widgets/label-text.h"

/* From this many logical pixels of height, a presentation takes larger type still. */
#define TALL_SCREEN 1000

static gboolean
has_tall_screen (LacWindow *self)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (self));
  GdkMonitor *monitor =
      gdk_display_get_monitor_at_surface (gdk_surface_get_display (surface), surface);
  GdkRectangle screen = { 0 };

  if (monitor != NULL)
    gdk_monitor_get_geometry (monitor, &screen);
  return screen.height >= TALL_SCREEN;
}

static void
set_presenting (GSimpleAction *action, GVariant *state, gpointer data)
{
  LacWindow *self = data;
  gboolean presenting = g_variant_get_boolean (state);

  if (presenting == self->presenting)
    return;
  self->presenting = presenting;
  g_simple_action_set_state (action, state);
  gtk_widget_set_visible (self->header_bar, !presenting);
  adw_flap_set_locked (self->problem_flap, presenting);
  adw_flap_set_reveal_flap (self->problem_flap,
                            !presenting && !adw_flap_get_folded (self->problem_flap));
  lac_widget_set_css_class (self->main_area, "presenting", presenting);
  lac_widget_set_css_class (self->main_area, "tall", presenting && has_tall_screen (self));
  lac_stage_set_presenting (self->stage, presenting);
  g_object_set (self, "fullscreened", presenting, NULL);
  if (gtk_revealer_get_reveal_child (self->probe_revealer))
    lac_probe_bar_focus (self->probe_bar);
  else if (lac_runner_get_trace (self->runner) != NULL)
    lac_stage_focus_playback (self->stage);
}

static void
leave_presentation (LacWindow *self)
{
  g_action_group_change_action_state (G_ACTION_GROUP (self), "present",
                                      g_variant_new_boolean (FALSE));
}

/* The window manager can end the full screen too. */
static void
on_fullscreened (LacWindow *self)
{
  if (!gtk_window_is_fullscreen (GTK_WINDOW (self)))
    leave_presentation (self);
}

void
lac_window_show_problem (LacWindow *self)
{
  leave_presentation (self);
  adw_flap_set_reveal_flap (self->problem_flap, TRUE);
}

static void
edit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_window_show_problem (self);
  lac_problem_pane_focus (LAC_WINDOW (self)->problem_pane);
}

/* Escape ends one thing at a time, the most urgent first. */
static void
back_out (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  LacWindow *self = data;

  if (lac_runner_is_running (self->runner) || self->when_ready != NULL)
    lac_window_activate (self, "stop");
  else if (lac_probe_bar_stop (self->probe_bar))
    return;
  else if (gtk_revealer_get_reveal_child (self->probe_revealer))
    gtk_revealer_set_reveal_child (self->probe_revealer, FALSE);
  else
    leave_presentation (self);
}

static void
on_probe_toggled (LacWindow *self)
{
  if (gtk_revealer_get_reveal_child (self->probe_revealer))
    {
      if (adw_flap_get_folded (self->problem_flap))
        adw_flap_set_reveal_flap (self->problem_flap, FALSE);
      lac_probe_bar_focus (self->probe_bar);
    }
  else if (gtk_widget_get_mapped (GTK_WIDGET (self->stage)))
    lac_stage_focus_playback (self->stage);
  else
    lac_problem_pane_focus (self->problem_pane);
}

static void
add_toggle (LacWindow *self, const char *name, gpointer object, const char *property)
{
  g_autoptr (GPropertyAction) action = g_property_action_new (name, object, property);

  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

void
lac_window_init_layout (LacWindow *self)
{
  static const GActionEntry actions[] = {
    { "present", NULL, NULL, "false", set_presenting },
    { "edit", edit },
    { "back-out", back_out },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  add_toggle (self, "show-problem", self->problem_flap, "reveal-flap");
  add_toggle (self, "show-probe", self->probe_revealer, "reveal-child");
  g_signal_connect_object (self->probe_revealer, "notify::reveal-child",
                           G_CALLBACK (on_probe_toggled), self, G_CONNECT_SWAPPED);
  g_signal_connect (self, "notify::fullscreened", G_CALLBACK (on_fullscreened), NULL);
}
