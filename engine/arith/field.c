#include "engine/arith/field.h"

#define MAX_WINDOW 10

LacField
lac_field (ulong p)
{
  LacField field = { p, p, -p % p, 0 };

  /* R has no inverse modulo 2, but with these values the reduction returns the parity. */
  if (p == 2)
    return (LacField) { 2, UWORD (1) << 63, 1, 1 };

  /* Newton's iteration doubles the correct bits, starting from three. */
  for (int i = 0; i < 5; i++)
    field.p_inverse *= 2 - p * field.p_inverse;
  field.r_squared = (ulong) ((LacWide) field.one * field.one % p);
  return field;
}

ulong
lac_field_pow (LacField field, ulong base, ulong exponent)
{
  ulong power = field.one;

  for (; exponent != 0; exponent >>= 1)
    {
      if (exponent & 1)
        power = lac_field_mul (field, power, base);
      base = lac_field_mul (field, base, base);
    }
  return power;
}

/* The inner loops run over independent products, which the processor overlaps. */
void
lac_field_pow_each (LacField field, ulong *out, const ulong *bases, slong count, ulong exponent)
{
  for (slong i = 0; i < count; i++)
    out[i] = exponent != 0 ? bases[i] : field.one;
  for (int bit = (int) g_bit_storage (exponent) - 2; bit >= 0; bit--)
    {
      for (slong i = 0; i < count; i++)
        out[i] = lac_field_mul (field, out[i], out[i]);
      if (exponent >> bit & 1)
        for (slong i = 0; i < count; i++)
          out[i] = lac_field_mul (field, out[i], bases[i]);
    }
}

void
lac_field_progression (LacField field, ulong *out, ulong base, slong count)
{
  for (slong i = 0; i < MIN (count, 2); i++)
    out[i] = i == 0 ? field.one : base;
  for (slong i = 2; i < count; i++)
    out[i] = lac_field_mul (field, out[i / 2], out[i - i / 2]);
}

static slong
window_cost (slong count, guint bits, guint window)
{
  return (bits + window - 1) / window * (count + (WORD (1) << window));
}

static guint
best_window (slong count, guint bits)
{
  guint best = 1;

  for (guint window = 2; window <= MAX_WINDOW; window++)
    if (window_cost (count, bits, window) < window_cost (count, bits, best))
      best = window;
  return best;
}

slong
lac_field_powers_cost (slong count, guint bits)
{
  return window_cost (count, bits, best_window (count, bits));
}

void
lac_field_powers (LacField field, ulong *out, ulong base, const ulong *exponents, slong count)
{
  ulong table[(1 << MAX_WINDOW) + 1];
  ulong all = 0;
  guint bits, window;
  slong size;

  for (slong i = 0; i < count; i++)
    all |= exponents[i];
  bits = g_bit_storage (all);
  window = best_window (count, bits);
  size = WORD (1) << window;

  for (guint done = 0; done < bits; done += window)
    {
      lac_field_progression (field, table, base, size + 1);
      base = table[size];
      if (done == 0)
        for (slong i = 0; i < count; i++)
          out[i] = table[exponents[i] & (size - 1)];
      else
        for (slong i = 0; i < count; i++)
          out[i] = lac_field_mul (field, out[i], table[exponents[i] >> done & (size - 1)]);
    }
}

ulong
lac_field_inv (LacField field, ulong a)
{
  return lac_field_from_plain (field, n_invmod (lac_field_to_plain (field, a), field.p));
}

void
lac_field_inv_each (LacField field, ulong *values, slong count)
{
  g_autofree ulong *prefixes = g_new (ulong, count);
  ulong product = field.one;

  for (slong i = 0; i < count; i++)
    {
      prefixes[i] = product;
      product = lac_field_mul (field, product, values[i]);
    }
  product = lac_field_inv (field, product);
  for (slong i = count - 1; i >= 0; i--)
    {
      ulong value = values[i];

      values[i] = lac_field_mul (field, product, prefixes[i]);
      product = lac_field_mul (field, product, value);
    }
}

ulong
lac_field_det (LacField field, ulong *matrix, slong order, GCancellable *cancellable)
{
  ulong det = field.one;

  for (slong k = 0; k < order && !g_cancellable_is_cancelled (cancellable); k++)
    {
      ulong *pivot = matrix + k * order;
      slong found = k;
      ulong inverse;

      while (found < order && matrix[found * order + k] == 0)
        found++;
      if (found == order)
        return 0;
      if (found != k)
        {
          _nmod_vec_swap (pivot, matrix + found * order, order);
          det = lac_field_sub (field, 0, det);
        }
      det = lac_field_mul (field, det, pivot[k]);
      inverse = lac_field_inv (field, pivot[k]);
      for (ulong *row = pivot + order; row < matrix + order * order; row += order)
        {
          ulong factor = lac_field_mul (field, row[k], inverse);

          for (slong j = k + 1; factor != 0 && j < order; j++)
            row[j] = lac_field_sub (field, row[j], lac_field_mul (field, factor, pivot[j]));
        }
    }
  return det;
}

gboolean
lac_rational_mod (ulong *residue, const fmpq_t q, ulong p)
{
  ulong denominator = fmpz_fdiv_ui (fmpq_denref (q), p);

  if (denominator == 0)
    return FALSE;
  *residue = n_mulmod2 (fmpz_fdiv_ui (fmpq_numref (q), p), n_invmod (denominator, p), p);
  return TRUE;
}

ulong
lac_exponent_mod (const fmpz_t exponent, ulong p)
{
  ulong residue = fmpz_fdiv_ui (exponent, p - 1);

  return residue == 0 && !fmpz_is_zero (exponent) ? p - 1 : residue;
}

ulong
lac_random_word (GRand *rand, ulong limit)
{
  ulong high = g_rand_int (rand);

  return (ulong) ((LacWide) (high << 32 | g_rand_int (rand)) * limit >> 64);
}

int
lac_compare_words (gconstpointer a, gconstpointer b)
{
  return (*(const ulong *) a > *(const ulong *) b) - (*(const ulong *) a < *(const ulong *) b);
}

static gboolean
passes_sieve (ulong q)
{
  static const guint8 primes[] = { 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61 };

  for (gsize i = 0; i < G_N_ELEMENTS (primes); i++)
    if (q % primes[i] == 0 || q % primes[i] == primes[i] / 2U)
      return FALSE;
  return TRUE;
}

/* Modulo p = 2q + 1, two exponents look alike only if the 61-bit prime q divides their difference.
 * For an ordinary prime it is enough that a number with many small factors does. */
ulong
lac_random_safe_prime (GRand *entropy)
{
  for (;;)
    {
      ulong q =
          ((UWORD (1) << 60) + lac_random_word (entropy, (UWORD (1) << 60) - 12)) / 6 * 6 + 11;

      if (passes_sieve (q) && n_is_prime (q) && n_is_prime (2 * q + 1))
        return 2 * q + 1;
    }
}
