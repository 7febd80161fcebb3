#include "ui/explore/renewal.h"

#include "ui/base/worker.h"

/* Work that has taken longer than this is dropped for a newer state. */
#define PATIENCE (150 * G_TIME_SPAN_MILLISECOND)

typedef struct
{
  const LacRenewalClass *class;
  LacExploration *exploration;
  gpointer result;
} Order;

static void begin (LacRenewal *renewal);

static gpointer
make (gpointer data, GCancellable *cancellable, GError **error)
{
  Order *order = data;

  order->result = order->class->make (order->exploration, cancellable, error);
  return NULL;
}

static void
show (gpointer owner, gpointer data, gpointer unused, const GError *error)
{
  LacRenewal *renewal = owner;
  Order *order = data;

  if (renewal->next != NULL)
    begin (renewal);
  renewal->class->show (renewal->owner, g_steal_pointer (&order->result), error);
}

static void
free_order (gpointer data)
{
  Order *order = data;

  g_clear_pointer (&order->result, order->class->free_result);
  lac_exploration_free (order->exploration);
  g_free (order);
}

static void
begin (LacRenewal *renewal)
{
  static const LacWork work = { make, show, free_order };
  Order order = { renewal->class, g_steal_pointer (&renewal->next) };

  renewal->began = g_get_monotonic_time ();
  lac_work_start (&work, renewal, &renewal->slot, g_memdup2 (&order, sizeof order));
}

void
lac_renewal_request (LacRenewal *renewal, const LacExploration *exploration)
{
  g_clear_pointer (&renewal->next, lac_exploration_free);
  renewal->next = lac_exploration_copy (exploration);
  if (!lac_renewal_is_busy (renewal) || g_get_monotonic_time () - renewal->began > PATIENCE)
    begin (renewal);
}

void
lac_renewal_stop (LacRenewal *renewal)
{
  lac_work_cancel (&renewal->slot);
  g_clear_pointer (&renewal->next, lac_exploration_free);
}
