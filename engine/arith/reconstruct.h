/* From residues back to integers and rationals. */
#pragma once

#include "engine/internal.h"

/* Integers known modulo the least common multiple of the moduli so far. The moduli need not be
 * coprime, as those of exponents, p − 1, never are. */
typedef struct
{
  fmpz_t modulus;
  fmpz *values; /* from 0 to modulus − 1 */
  slong length;
} LacCongruences;

void lac_congruences_init (LacCongruences *system, slong length);
void lac_congruences_clear (LacCongruences *system);

/* Adds values[i] ≡ residues[i] modulo `modulus`. If one of them contradicts what is known, returns
 * FALSE and changes nothing. */
gboolean lac_congruences_add (LacCongruences *system, const ulong *residues, ulong modulus);

/* Finds the a/b ≡ residue for which |a|·b is smallest, and returns by about how many bits |a|·b
 * falls short of the modulus: the more, the less likely it is to be an accident. Residues modulo a
 * few of the primes may be wrong; each costs twice its bits of that margin. Quadratic time. */
slong lac_guess_rational (fmpq_t guess, const fmpz_t residue, const fmpz_t modulus);

/* Finds the a/b ≡ residue with |a| and b below √(modulus/2), if |a|·b falls short of the modulus
 * by `margin` bits. With a positive margin, any integer that does so is taken first. Quasi-linear
 * time. */
gboolean lac_reconstruct_rational (fmpq_t q, const fmpz_t residue, const fmpz_t modulus,
                                   slong margin);

/* log2 n, for n ≥ 1. */
double lac_log2 (const fmpz_t n);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacCongruences, lac_congruences_clear)

/* An array that clears its elements, each of which is an fmpq or starts with one. */
GArray *lac_rational_array_new (gsize element_size);
