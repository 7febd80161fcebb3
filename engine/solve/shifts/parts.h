/* Once the shifts are known, sorts the terms of each image into parts, and gathers each part's
 * exponents from the images that show all of them. */
#pragma once

#include "engine/trace/peeling.h"

/* An image that was peeled down to a rest of low degree. */
typedef struct
{
  ulong p;
  GArray *terms; /* LacPower, as from lac_peeling_dup_terms () */
  slong rest;
} LacPeeledImage;

typedef struct LacParts LacParts;

/* The shifts are fmpq, ascending. The images, LacPeeledImage, are borrowed and may grow. */
LacParts *lac_parts_new (const GArray *shifts, const GArray *images);
void lac_parts_free (LacParts *self);

gboolean lac_parts_have_shifts (const LacParts *self, const GArray *shifts);

/* Takes in the new images. A part whose exponents look settled takes more only if `in_doubt`. */
void lac_parts_update (LacParts *self, gboolean in_doubt);

/* The degree of what the latest image holds beside terms about the known shifts. */
slong lac_parts_get_last_rest (const LacParts *self);

/* The mean of lac_exponents_get_worth () over the parts that are not settled, or over all if none
 * is left; 1 if there are no terms. */
double lac_parts_get_worth (const LacParts *self, ulong p);

/* The bits of the largest modulus that has not settled its exponents. */
slong lac_parts_get_unsettled_bits (const LacParts *self);

/* Fills in the event, which is all zeros, if every exponent and the rest's degree are settled. */
gboolean lac_parts_settle (const LacParts *self, LacPowersEvent *powers);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacParts, lac_parts_free)
