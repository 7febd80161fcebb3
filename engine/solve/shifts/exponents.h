/* The exponents about one shift, from their residues modulo several p − 1.
 *
 * Two residues can belong to one exponent only if they agree modulo the common factor of their
 * moduli. Where that leaves a choice, every pairing is kept as a candidate. A wrong one is a random
 * number below the modulus, so the true exponents stand out as soon as the modulus passes them. */
#pragma once

#include "engine/internal.h"

typedef struct
{
  slong n_terms;
  fmpz_t modulus;
  GArray *candidates; /* fmpz, below the modulus; those of one term lie together */
  slong *starts;      /* where each term's candidates start, and then their number */
  GHashTable *prices; /* double, by the common factor, as far as they have been asked for */
} LacExponents;

/* The residues are those of the first prime. */
LacExponents *lac_exponents_new (const ulong *residues, slong n_terms, ulong p);
void lac_exponents_free (LacExponents *self);

/* The bits that a prime would add to the modulus, less a price for the candidates that it would
 * add. The price rises with their number. */
double lac_exponents_get_worth (LacExponents *self, ulong p);

typedef enum
{
  LAC_JOIN_DONE,
  LAC_JOIN_CONTRADICTED, /* nothing changes in these two cases */
  LAC_JOIN_TOO_MANY,
} LacJoin;

LacJoin lac_exponents_join (LacExponents *self, const ulong *residues, ulong p);

/* Whether each term has a candidate that falls short of the modulus by `margin` bits more than
 * chance explains. If so, and `settled` is not NULL, puts them there in ascending order. */
gboolean lac_exponents_settle (const LacExponents *self, fmpz *settled, slong margin);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacExponents, lac_exponents_free)
