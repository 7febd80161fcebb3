/* The actions that move through a finished run and between its views. */
#include "app/window/window-private.h"

static void
first (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_runner_seek (LAC_WINDOW (self)->runner, 0);
}

static void
previous (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  LacRunner *runner = LAC_WINDOW (self)->runner;

  lac_runner_seek (runner, (gint64) lac_runner_get_step (runner) - 1);
}

static void
next (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  LacRunner *runner = LAC_WINDOW (self)->runner;

  lac_runner_seek (runner, (gint64) lac_runner_get_step (runner) + 1);
}

static void
last (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_runner_seek (LAC_WINDOW (self)->runner, G_MAXINT64);
}

static void
play (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  LacRunner *runner = LAC_WINDOW (self)->runner;

  lac_runner_set_playing (runner, !lac_runner_is_playing (runner));
}

static void
show_view (GSimpleAction *action, GVariant *view, gpointer self)
{
  lac_views_show (lac_stage_get_views (LAC_WINDOW (self)->stage),
                  CLAMP (g_variant_get_int32 (view), LAC_VIEW_PRIMES, LAC_VIEW_EXPLORE));
}

static const GActionEntry steps[] = {
  { "first", first }, { "previous", previous }, { "next", next },
  { "last", last },   { "play", play },
};

/* The steps stay enabled at either end, so that a button does not lose the focus there. */
static void
update_actions (LacWindow *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS (steps); i++)
    lac_window_enable (self, steps[i].name, lac_runner_get_story (self->runner) != NULL);
  lac_window_enable (self, "view", lac_runner_get_trace (self->runner) != NULL);
}

void
lac_window_init_playback (LacWindow *self)
{
  static const GActionEntry view = { "view", show_view, "i" };
  g_autoptr (GAction) outline = lac_stage_new_outline_action (self->stage);

  g_action_map_add_action_entries (G_ACTION_MAP (self), steps, G_N_ELEMENTS (steps), self);
  g_action_map_add_action_entries (G_ACTION_MAP (self), &view, 1, self);
  g_action_map_add_action (G_ACTION_MAP (self), outline);
  g_signal_connect_object (self->runner, "changed", G_CALLBACK (update_actions), self,
                           G_CONNECT_SWAPPED);
}
