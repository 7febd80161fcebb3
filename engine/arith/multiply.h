/* Products of polynomials over Z_p, on plain residues. Where p − 1 is a multiple of a high power of
 * two they go by Fourier transforms modulo p itself, several times faster than FLINT's. */
#pragma once

#include "engine/arith/field.h"

/* It never changes, so threads may share it. */
typedef struct
{
  LacField field;
  nmod_t mod;
  slong size;   /* of the longest transform, or 0 */
  ulong *roots; /* size/2 roots of unity in bit-reversed order, and then their inverses */
} LacMultiplier;

/* Whether products with so many coefficients can go by transforms. */
gboolean lac_prime_suits_transforms (ulong p, slong length);

/* Prepares for products with up to `length` coefficients. Longer ones are only slower. */
void lac_multiplier_init (LacMultiplier *multiplier, ulong p, slong length);
void lac_multiplier_clear (LacMultiplier *multiplier);

/* Adds the coefficients of a·b, from z^from to just below z^to, to sum[0], sum[1], …. The sum must
 * not overlap the factors. A part from the middle costs less than the whole. */
void lac_add_product (const LacMultiplier *multiplier, ulong *sum, slong from, slong to,
                      const ulong *a, slong a_length, const ulong *b, slong b_length);

/* The first `length` coefficients of the series a / (1 + z·q). */
void lac_divide_series (const LacMultiplier *multiplier, ulong *quotient, slong length,
                        const ulong *a, slong a_length, const ulong *q, slong q_length);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacMultiplier, lac_multiplier_clear)
