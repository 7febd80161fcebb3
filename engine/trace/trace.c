#include "engine/trace/trace.h"

struct LacTrace
{
  LacSettings settings;
  gint64 started;

  GMutex mutex; /* guards the rest */
  GPtrArray *events;
  const LacEvent *last; /* the RESULT or FAILURE */
  guint64 probes;
  gint64 finished;
};

LacTrace *
lac_trace_new (const LacSettings *settings)
{
  LacTrace *trace = g_atomic_rc_box_new0 (LacTrace);

  lac_settings_init_copy (&trace->settings, settings);
  g_mutex_init (&trace->mutex);
  trace->events = g_ptr_array_new_with_free_func ((GDestroyNotify) lac_event_free);
  trace->started = g_get_monotonic_time ();
  return trace;
}

LacTrace *
lac_trace_ref (LacTrace *trace)
{
  return g_atomic_rc_box_acquire (trace);
}

static void
clear_trace (gpointer data)
{
  LacTrace *trace = data;

  lac_settings_clear (&trace->settings);
  g_ptr_array_unref (trace->events);
  g_mutex_clear (&trace->mutex);
}

void
lac_trace_unref (LacTrace *trace)
{
  g_atomic_rc_box_release_full (trace, clear_trace);
}

void
lac_trace_append (LacTrace *trace, LacEvent *event)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&trace->mutex);
  GPtrArray *events = trace->events;

  if (trace->last != NULL)
    {
      lac_event_free (event);
      return;
    }
  event->probes = trace->probes;
  if (event->kind == LAC_EVENT_FAILURE && events->len > 0)
    event->phase = ((LacEvent *) events->pdata[events->len - 1])->phase;
  g_ptr_array_add (events, event);
  if (event->kind == LAC_EVENT_RESULT || event->kind == LAC_EVENT_FAILURE)
    {
      trace->last = event;
      trace->finished = g_get_monotonic_time ();
    }
}

void
lac_trace_fail (LacTrace *trace, GError *error)
{
  LacEvent *event = lac_event_new (LAC_EVENT_FAILURE);

  event->failure = error;
  lac_trace_append (trace, event);
}

void
lac_trace_add_probes (LacTrace *trace, guint64 probes)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&trace->mutex);

  if (trace->last == NULL)
    trace->probes += probes;
}

const LacSettings *
lac_trace_get_settings (LacTrace *trace)
{
  return &trace->settings;
}

guint
lac_trace_get_length (LacTrace *trace)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&trace->mutex);

  return trace->events->len;
}

const LacEvent *
lac_trace_get_event (LacTrace *trace, guint index)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&trace->mutex);

  g_return_val_if_fail (index < trace->events->len, NULL);
  return trace->events->pdata[index];
}

static const LacEvent *
get_last (LacTrace *trace)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&trace->mutex);

  return trace->last;
}

gboolean
lac_trace_is_finished (LacTrace *trace)
{
  return get_last (trace) != NULL;
}

const LacResult *
lac_trace_get_result (LacTrace *trace)
{
  const LacEvent *last = get_last (trace);

  return last != NULL && last->kind == LAC_EVENT_RESULT ? &last->result : NULL;
}

const GError *
lac_trace_get_error (LacTrace *trace)
{
  const LacEvent *last = get_last (trace);

  return last != NULL && last->kind == LAC_EVENT_FAILURE ? last->failure : NULL;
}

guint64
lac_trace_get_probes (LacTrace *trace)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&trace->mutex);

  return trace->probes;
}

double
lac_trace_get_seconds (LacTrace *trace)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&trace->mutex);
  gint64 end = trace->last != NULL ? trace->finished : g_get_monotonic_time ();

  return (double) (end - trace->started) / G_USEC_PER_SEC;
}

GQuark
lac_solve_error_quark (void)
{
  return g_quark_from_static_string ("lac-solve-error");
}
