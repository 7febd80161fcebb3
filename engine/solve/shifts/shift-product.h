/* The shifts from their residues. No prime tells which residue belongs to which shift, but the
 * product ∏ (z − α) does not depend on the order, and is lifted to Q[z]. */
#pragma once

#include "engine/arith/reconstruct.h"
#include "engine/trace/peeling.h"

/* The sizes of all the shifts, added up. */
#define LAC_MAX_PRODUCT_BITS 8192

/* What the primes that show one number of shifts have told. */
typedef struct
{
  LacCongruences coefficients; /* of the product, but for the leading 1 */
  LacShiftsEvent lifted;       /* its primes always; the rest only if `stable` */
  gboolean stable;
} LacProduct;

/* of[k] is for the primes with k shifts. */
typedef struct
{
  LacProduct of[LAC_MAX_SHIFTS + 1];
} LacProducts;

void lac_products_init (LacProducts *self);
void lac_products_clear (LacProducts *self);

/* The terms ascend by shift, and have at most LAC_MAX_SHIFTS shifts. FALSE if their product has
 * passed the limit without settling. */
gboolean lac_products_add (LacProducts *self, const GArray *terms, ulong p);

/* The stable product with the most shifts; or NULL if there is none, or if too many primes show
 * more shifts than it has. */
const LacShiftsEvent *lac_products_get_best (const LacProducts *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacProducts, lac_products_clear)
