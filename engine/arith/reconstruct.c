#include "engine/arith/reconstruct.h"

#include <math.h>

void
lac_congruences_init (LacCongruences *system, slong length)
{
  fmpz_init_set_ui (system->modulus, 1);
  system->values = g_new0 (fmpz, length);
  system->length = length;
}

void
lac_congruences_clear (LacCongruences *system)
{
  fmpz_clear (system->modulus);
  for (slong i = 0; i < system->length; i++)
    fmpz_clear (system->values + i);
  g_free (system->values);
}

gboolean
lac_congruences_add (LacCongruences *system, const ulong *residues, ulong modulus)
{
  ulong known = fmpz_fdiv_ui (system->modulus, modulus);
  ulong common = known == 0 ? modulus : n_gcd (modulus, known);
  ulong gained = modulus / common;
  g_autofree ulong *gaps = g_new (ulong, system->length);
  ulong inverse;
  nmod_t mod;

  for (slong i = 0; i < system->length; i++)
    {
      gaps[i] =
          n_submod (residues[i] % modulus, fmpz_fdiv_ui (system->values + i, modulus), modulus);
      if (gaps[i] % common != 0)
        return FALSE;
    }
  if (gained == 1)
    return TRUE;

  nmod_init (&mod, gained);
  inverse = n_invmod (known / common, gained);
  for (slong i = 0; i < system->length; i++)
    fmpz_addmul_ui (system->values + i, system->modulus, nmod_mul (gaps[i] / common, inverse, mod));
  fmpz_mul_ui (system->modulus, system->modulus, gained);
  return TRUE;
}

/* Each row of the extended Euclidean algorithm has remainder ≡ cofactor·residue. If the residue is
 * wrong modulo a factor w of the modulus, (w·a, w·b) is still such a pair, and reduces to a/b. */
slong
lac_guess_rational (fmpq_t guess, const fmpz_t residue, const fmpz_t modulus)
{
  g_auto (fmpz_t) previous = LAC_FMPZ_INIT;
  g_auto (fmpz_t) remainder = LAC_FMPZ_INIT;
  g_auto (fmpz_t) previous_cofactor = LAC_FMPZ_INIT;
  g_auto (fmpz_t) cofactor = LAC_FMPZ_INIT;
  g_auto (fmpz_t) quotient = LAC_FMPZ_INIT;
  g_auto (fmpz_t) largest = LAC_FMPZ_INIT;

  fmpq_zero (guess);
  if (fmpz_is_zero (residue))
    return (slong) fmpz_bits (modulus) - 1;

  fmpz_set (previous, modulus);
  fmpz_set (remainder, residue);
  fmpz_one (cofactor);
  while (!fmpz_is_zero (remainder))
    {
      fmpz_fdiv_qr (quotient, previous, previous, remainder);
      if (fmpz_cmp (quotient, largest) > 0)
        {
          fmpz_set (largest, quotient);
          fmpq_set_fmpz_frac (guess, remainder, cofactor);
        }
      fmpz_submul (previous_cofactor, quotient, cofactor);
      fmpz_swap (previous, remainder);
      fmpz_swap (previous_cofactor, cofactor);
    }

  /* The last row, 0 = cofactor·residue, stands for zero with some residues wrong. */
  fmpz_abs (cofactor, cofactor);
  fmpz_fdiv_q (quotient, previous, cofactor);
  if (fmpz_cmp (quotient, largest) > 0)
    {
      fmpz_set (largest, quotient);
      fmpq_zero (guess);
    }
  return (slong) fmpz_bits (largest) - 1;
}

gboolean
lac_reconstruct_rational (fmpq_t q, const fmpz_t residue, const fmpz_t modulus, slong margin)
{
  slong room = (slong) fmpz_bits (modulus) - margin;

  fmpz_smod (fmpq_numref (q), residue, modulus);
  fmpz_one (fmpq_denref (q));
  if (margin > 0 && (slong) fmpz_bits (fmpq_numref (q)) < room)
    return TRUE;
  return fmpz_cmp_ui (modulus, 2) > 0 && fmpq_reconstruct_fmpz (q, residue, modulus)
         && (slong) (fmpz_bits (fmpq_numref (q)) + fmpz_bits (fmpq_denref (q))) <= room;
}

double
lac_log2 (const fmpz_t n)
{
  slong exponent;
  double mantissa = fmpz_get_d_2exp (&exponent, n);

  return log2 (mantissa) + (double) exponent;
}

static void
clear_rational (gpointer q)
{
  fmpq_clear (q);
}

GArray *
lac_rational_array_new (gsize element_size)
{
  GArray *array = g_array_new (FALSE, FALSE, element_size);

  g_array_set_clear_func (array, clear_rational);
  return array;
}
