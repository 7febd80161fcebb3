/* The roots u > 0 of a sum of powers, with their multiplicities, and the rational ones exactly. */
#pragma once

#include "engine/analyse/bracket.h"

typedef struct
{
  LacBracket *bracket; /* NULL if the root is rational */
  fmpq_t value;
  /* For a decaying sum log u = root·z, and otherwise u^root = z. */
  fmpz_t root;
  slong multiplicity; /* 0 for an undecided place */
} LacPositiveRoot;

/* LacPositiveRoot, ascending. The sum has few terms or a low degree (real-roots.h). After a
 * cancellation the result means nothing. */
GPtrArray *lac_find_positive_roots (const LacPowerSum *sum, GCancellable *cancellable);

/* Encloses log u as closely as the bracket does. Returns the precision used, at least `least`. */
slong lac_positive_root_get_logarithm (arb_t logarithm, const LacPositiveRoot *root, slong least);

/* FALSE if the root is rational, or an undecided place. */
gboolean lac_positive_root_narrow (LacPositiveRoot *root);
