/* Takes a polynomial h over Z_p, of degree below p, apart into powers c·(x − α)^e from the top.
 *
 * For E at or above its degree, put v_j = j!·(E − j)!·h_(E − j). A power with e = E − m adds
 * c·e!·m!·C(j, m)·(−α)^(j − m) to v_j, and so obeys a linear recurrence with the root −α, m + 1
 * times over. If a gap follows the powers nearest the top, the first v_j reveal their recurrence.
 */
#pragma once

#include "engine/arith/field.h"
#include "engine/trace/peeling.h"

/* How many orders below the highest power the degree may lie. */
#define LAC_MAX_CANCELLED LAC_MAX_SHIFTS

typedef struct
{
  slong spare;         /* the values that must confirm a recurrence, beyond those that fix it */
  slong max_order;     /* of a recurrence */
  slong max_cancelled; /* the most by which E may exceed the degree */
  /* If set, a further test of a recurrence's polynomial, before its roots are sought. */
  gboolean (*allows) (const nmod_poly_t polynomial);
} LacPeelEffort;

typedef struct
{
  LacField field;
  nmod_t mod;
  LacPeelEffort effort;
  slong degree;    /* of what remains; 0 for any constant */
  slong max_top;   /* the highest E */
  ulong *weighted; /* k!·h_k; these three are in Montgomery form */
  ulong *factorials;
  ulong *inverse_factorials;
  ulong *scratch;
  ulong roots[LAC_MAX_SHIFTS]; /* the −α of the groups so far */
  slong n_roots;
} LacPeeler;

/* An effort whose cost, when it fails, is comparable with that of computing an image modulo p. */
LacPeelEffort lac_peel_effort_for_image (ulong p);

void lac_peeler_init (LacPeeler *self, const nmod_poly_t h, LacPeelEffort effort);
void lac_peeler_clear (LacPeeler *self);

/* Takes off the group of powers at the top, and adds it to the record. FALSE if there is none. */
gboolean lac_peeler_take_group (LacPeeler *self, LacPeelingEvent *record);

/* Takes off as many groups as it can, and completes the record. Incomplete when cancelled. */
void lac_peel (LacPeelingEvent *record, const nmod_poly_t h, LacPeelEffort effort,
               GCancellable *cancellable);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacPeeler, lac_peeler_clear)
