/* How the automatic method's primes grow when they are asked to start small. */
#pragma once

#include "engine/internal.h"

/* From this floor on, the primes have 62 bits as usual. No small one comes near the second number.
 */
#define LAC_MAX_SMALL_FLOOR (UWORD (1) << 20)
#define LAC_MAX_SMALL_PRIME (UWORD (1) << 40)
/* So many primes of a phase follow one another closely, which is enough for any lesson. */
#define LAC_CLOSE_SMALL_PRIMES 8

/* The number to pass for the prime after p, which was the phase's `drawn`-th. 0 for a 62-bit one.
 */
static inline ulong
lac_raise_small_floor (ulong p, guint drawn)
{
  ulong floor = drawn < LAC_CLOSE_SMALL_PRIMES ? p : 4 * p;

  return floor < LAC_MAX_SMALL_FLOOR ? floor : 0;
}
