/* Answers that follow the typing. */
#include "app/window/window-private.h"

static gboolean
follow_problem (gpointer data)
{
  LacWindow *self = data;
  const LacDocument *document = lac_problem_get_document (self->problem);
  const LacDocument *shown = lac_runner_get_document (self->runner);
  const LacReading *reading = lac_problem_get_reading (self->problem);
  g_autoptr (LacBox) box = NULL;

  self->live_start = 0;
  if (document->source != LAC_SOURCE_EXPRESSION || reading == NULL)
    return G_SOURCE_REMOVE;
  /* An empty field brings back the examples. */
  if (*document->expression == '\0' && (shown == NULL || shown->source == LAC_SOURCE_EXPRESSION))
    lac_runner_clear (self->runner);
  if (!lac_problem_is_live (self->problem) || reading->expression == NULL
      || lac_runner_is_up_to_date (self->runner, self->problem)
      || lac_problem_pane_get_fault (self->problem_pane) != NULL)
    return G_SOURCE_REMOVE;
  box = lac_problem_new_box (self->problem, NULL);
  lac_runner_start_live (self->runner, self->problem, box);
  return G_SOURCE_REMOVE;
}

/* Whatever made the change may yet start a run of its own, or bring back an earlier one. */
static void
queue_following (LacWindow *self)
{
  if (self->live_start == 0 && gtk_widget_get_realized (GTK_WIDGET (self)))
    self->live_start = g_idle_add_full (G_PRIORITY_HIGH_IDLE, follow_problem, self, NULL);
}

void
lac_window_init_live (LacWindow *self)
{
  g_signal_connect_object (self->problem, "read", G_CALLBACK (queue_following), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->problem, "adjusted", G_CALLBACK (queue_following), self,
                           G_CONNECT_SWAPPED);
}
