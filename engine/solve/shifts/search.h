/* The peeling phase: draws primes, and peels their images until the shifts and exponents settle. */
#pragma once

#include "engine/solve/shifts/parts.h"
#include "engine/solve/shifts/shift-product.h"
#include "engine/solve/steps/run.h"

/* The limits of a form with several shifts, beside LAC_MAX_SHIFTS and LAC_MAX_PRODUCT_BITS. */
#define LAC_MAX_PEELED_TERMS 1000
#define LAC_MAX_PEELED_EXPONENT_BITS 8192

typedef struct
{
  LacRun *run;
  double floor;       /* the next prime is at least this */
  ulong least_factor; /* p − 1 must have a prime factor this large */
  ulong largest;      /* of the primes so far */
  GHashTable *drawn;
  guint failures; /* in a row */
  slong richest;  /* the most terms that an image has lately shown */
  guint poorer;   /* the images in a row with fewer */
  guint crowded;  /* the images with more shifts or terms than the limits */
  GArray *images; /* LacPeeledImage */
  LacProducts products;
  LacParts *parts;   /* NULL while the shifts are not known */
  LacForm *proposed; /* the powers that were last returned, and the degree of their rest */
  slong proposed_rest;
} LacPeelSearch;

/* The most terms that the search allows. */
slong lac_get_peeled_term_limit (const LacRun *run);

/* Fails the run, and says how far the search has gone. */
gboolean lac_fail_to_peel (LacRun *run, ulong largest_prime);

/* The primes start at `first`. */
void lac_peel_search_init (LacPeelSearch *self, LacRun *run, ulong first);
void lac_peel_search_clear (LacPeelSearch *self);

/* Opens a peeling phase, and draws primes until it can set `proposed`. FALSE if the run has failed.
 * A further call means that the proposal was wrong, and looks for another. */
gboolean lac_peel_search_propose (LacPeelSearch *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacPeelSearch, lac_peel_search_clear)
