#include "ui/base/worker.h"

typedef struct
{
  const LacWork *work;
  gpointer owner;
  GCancellable **slot;
  gpointer input;
  gpointer result;
  GError *error;
} Errand;

static void
run_errand (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Errand *errand = data;

  errand->result = errand->work->run (errand->input, cancellable, &errand->error);
  flint_cleanup ();
  g_task_return_boolean (task, TRUE);
}

static void
finish_errand (GObject *source, GAsyncResult *task, gpointer data)
{
  Errand *errand = data;

  if (g_task_propagate_boolean (G_TASK (task), NULL))
    {
      g_clear_object (errand->slot);
      errand->work->done (errand->owner, errand->input, errand->result, errand->error);
    }
  else if (errand->result != NULL)
    errand->work->free_result (errand->result);
  errand->work->free_input (errand->input);
  g_clear_error (&errand->error);
  g_free (errand);
}

void
lac_work_start (const LacWork *work, gpointer owner, GCancellable **slot, gpointer input)
{
  Errand *errand = g_new (Errand, 1);
  g_autoptr (GTask) task = NULL;

  *errand = (Errand) { work, owner, slot, input };
  lac_work_cancel (slot);
  *slot = g_cancellable_new ();
  task = g_task_new (NULL, *slot, finish_errand, errand);
  g_task_set_task_data (task, errand, NULL);
  g_task_run_in_thread (task, run_errand);
}

void
lac_work_cancel (GCancellable **slot)
{
  g_cancellable_cancel (*slot);
  g_clear_object (slot);
}
