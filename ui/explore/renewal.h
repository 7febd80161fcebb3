/* Something made in a worker from an exploration, and made again whenever that changes. A change
 * that comes while it is being made waits its turn, so a drag shows every state there is time for.
 */
#pragma once

#include "engine/plot/explore/exploration.h"

typedef struct
{
  /* In a worker, on a copy. Returns the result, or NULL with an error. */
  gpointer (*make) (const LacExploration *exploration, GCancellable *cancellable, GError **error);
  /* In the main thread. Takes the result. */
  void (*show) (gpointer owner, gpointer result, const GError *error);
  GDestroyNotify free_result;
} LacRenewalClass;

typedef struct
{
  const LacRenewalClass *class;
  gpointer owner;
  GCancellable *slot;
  gint64 began;
  LacExploration *next;
} LacRenewal;

void lac_renewal_request (LacRenewal *renewal, const LacExploration *exploration);
void lac_renewal_stop (LacRenewal *renewal);

static inline gboolean
lac_renewal_is_busy (const LacRenewal *renewal)
{
  return renewal->slot != NULL;
}
