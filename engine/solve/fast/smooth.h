/* The primes of the automatic method's terms phase. Each has a chosen divisor of p − 1. They have
 * 62 bits, unless they are asked to start small. */
#pragma once

#include "engine/arith/logarithm.h"
#include "engine/solve/steps/small-primes.h"

typedef struct
{
  GRand *rand;
  ulong ceiling;    /* about the largest factor to use; grows as the small ones are used up */
  GHashTable *used; /* the primes drawn, and the factors of their p − 1 */
  ulong cofactor;   /* where lac_smooth_draw_any () goes on */
  ulong floor;      /* the next prime is the first that suits above this; 0 for 62-bit primes */
  guint drawn;
} LacSmoothPrimes;

/* The higher the coarseness, from 0, the larger the factors: logarithms cost more, and exponents
 * built from small primes collide less. `floor` may be 0. */
void lac_smooth_init (LacSmoothPrimes *source, int coarseness, ulong floor, GRand *rand);
void lac_smooth_clear (LacSmoothPrimes *source);

/* Each returns the prime, or 0 if there are no more. */

/* p − 1 is the label, which is even, times small primes, of which one or all have not been used. */
ulong lac_smooth_draw (LacSmoothPrimes *source, LacFactored *order, const LacFactored *label);

/* p − 1 is a small number times a power of two, which suits lac_roots_mod (). Never small. */
ulong lac_smooth_draw_binary (LacSmoothPrimes *source, LacFactored *order);

/* p − 1 is any multiple of the label, which must be the same in every call. */
ulong lac_smooth_draw_any (LacSmoothPrimes *source, ulong label);

/* Shrinks p − 1 to a small even divisor modulo which the exponents are still distinct. For many
 * of them it keeps enough factors 2 for Fourier transforms at the later primes. */
LacFactored lac_choose_label (const LacFactored *order, const ulong *exponents, slong count);
