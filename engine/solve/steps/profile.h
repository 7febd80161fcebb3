/* The term count of f^(p)(x + γ) as γ runs over Z_p, recomputed for one prime of a shift phase. */
#pragma once

#include "engine/box/box.h"
#include "engine/trace/summary.h"

typedef struct
{
  ulong p;
  GArray *counts;    /* LacCandidate, by ascending γ */
  gboolean complete; /* every γ; otherwise the solver's candidates, and perhaps a sample */
  ulong *grid; /* where the image was kept, grid[γ·p + k] is the coefficient of x^k; else NULL */
} LacProfile;

/* The row must have its image. Without a box this is instant and cannot fail, and a prime above
 * LAC_KEPT_IMAGE_PRIME gets only its candidates. With one, such a prime costs p probes, so call
 * from a worker thread. */
LacProfile *lac_profile_new (const LacPrimeRow *row, LacBox *box, GCancellable *cancellable,
                             GError **error);
void lac_profile_free (LacProfile *profile);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacProfile, lac_profile_free)
