#include "engine/arith/parallel.h"

/* Several times what it costs to start and join a thread. */
#define NANOSECONDS_A_THREAD 200000.0

typedef struct
{
  LacRangeFunc func;
  gpointer data;
  slong start;
  slong end;
  GThread *thread;
} Part;

static gpointer
run_part (gpointer data)
{
  Part *part = data;

  part->func (part->start, part->end, part->data);
  flint_cleanup ();
  return NULL;
}

void
lac_parallel_for (guint threads, slong count, double nanoseconds, LacRangeFunc func, gpointer data)
{
  slong n_parts = (slong) MIN (MIN (threads, count), nanoseconds / NANOSECONDS_A_THREAD);
  g_autofree Part *parts = NULL;

  if (n_parts <= 1)
    {
      func (0, count, data);
      return;
    }

  parts = g_new (Part, n_parts);
  for (slong i = 0; i < n_parts; i++)
    {
      parts[i] = (Part) { func, data, count * i / n_parts, count * (i + 1) / n_parts, NULL };
      if (i > 0)
        parts[i].thread = g_thread_try_new ("lacuna-part", run_part, parts + i, NULL);
    }
  /* The first part is ours, and so is any for which the system had no thread. */
  for (slong i = 0; i < n_parts; i++)
    if (parts[i].thread == NULL)
      func (parts[i].start, parts[i].end, data);
    else
      g_thread_join (parts[i].thread);
}
