/* Work off the main thread whose result is dropped once it is no longer wanted. */
#pragma once

#include "engine/internal.h"

typedef struct
{
  /* In a worker thread. Returns the result, or NULL with an error. */
  gpointer (*run) (gpointer input, GCancellable *cancellable, GError **error);
  /* In the main thread, unless the work was cancelled. Takes the result. */
  void (*done) (gpointer owner, gpointer input, gpointer result, const GError *error);
  GDestroyNotify free_input;
  GDestroyNotify free_result;
} LacWork;

/* Takes the input, and cancels the work that `slot` held. The slot is not NULL until the work is
 * done. The owner is not referenced: it cancels its slots when it is disposed. */
void lac_work_start (const LacWork *work, gpointer owner, GCancellable **slot, gpointer input);
void lac_work_cancel (GCancellable **slot);
