/* Guessing at a mystery, and revealing it. */
#include "app/window/window-private.h"

static void
set_revealed (GSimpleAction *action, GVariant *state, gpointer data)
{
  LacWindow *self = data;
  gboolean revealed = g_variant_get_boolean (state);

  g_free (self->revealed_mystery);
  self->revealed_mystery =
      revealed ? g_strdup (lac_problem_get_document (self->problem)->mystery) : NULL;
  g_simple_action_set_state (action, state);
  lac_runner_set_revealed (self->runner, revealed);
}

static void
hide_another_mystery (LacWindow *self)
{
  const LacDocument *document = lac_problem_get_document (self->problem);

  lac_window_enable (self, "reveal",
                     document->source == LAC_SOURCE_MYSTERY && *document->mystery != '\0');
  if (self->revealed_mystery != NULL && !g_str_equal (self->revealed_mystery, document->mystery))
    g_action_group_change_action_state (G_ACTION_GROUP (self), "reveal",
                                        g_variant_new_boolean (FALSE));
}

static void
start_guess (LacWindow *self)
{
  g_autoptr (LacBox) box = lac_window_make_box (self);

  if (box != NULL)
    lac_guess_bar_check (self->guess_bar, box);
}

static void
guess (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_window_prepare_box (self, start_guess);
}

void
lac_window_init_mystery (LacWindow *self)
{
  static const GActionEntry actions[] = {
    { "reveal", NULL, NULL, "false", set_revealed },
    { "guess", guess },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_signal_connect_object (self->problem, "changed", G_CALLBACK (hide_another_mystery), self,
                           G_CONNECT_SWAPPED);
  lac_guess_bar_bind (self->guess_bar, self->problem);
  hide_another_mystery (self);
}
