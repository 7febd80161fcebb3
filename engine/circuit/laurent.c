#include "engine/circuit/laurent.h"

LacLaurent *
lac_laurent_new_vector (gsize count, nmod_t mod)
{
  LacLaurent *vector = g_new0 (LacLaurent, count);

  for (gsize i = 0; i < count; i++)
    {
      vector[i].zero = TRUE;
      nmod_poly_init_preinv (vector[i].unit, mod.n, mod.ninv);
    }
  return vector;
}

void
lac_laurent_free_vector (LacLaurent *vector, gsize count)
{
  for (gsize i = 0; i < count; i++)
    {
      fmpz_clear (vector[i].valuation);
      nmod_poly_clear (vector[i].unit);
    }
  g_free (vector);
}

void
lac_laurent_set (LacLaurent *out, const LacLaurent *a)
{
  out->zero = a->zero;
  out->known = a->known;
  fmpz_set (out->valuation, a->valuation);
  nmod_poly_set (out->unit, a->unit);
}

/* Terms that cancel at the start move into the valuation, and are lost to the precision. */
static void
normalise (LacLaurent *a)
{
  slong zeros = 0;

  nmod_poly_truncate (a->unit, a->known);
  while (zeros < a->known && nmod_poly_get_coeff_ui (a->unit, zeros) == 0)
    zeros++;
  nmod_poly_shift_right (a->unit, a->unit, zeros);
  fmpz_add_ui (a->valuation, a->valuation, zeros);
  a->known -= zeros;
}

void
lac_laurent_set_coefficients (LacLaurent *out, const ulong *coefficients, slong known)
{
  out->zero = FALSE;
  out->known = known;
  fmpz_zero (out->valuation);
  nmod_poly_zero (out->unit);
  for (slong k = known - 1; k >= 0; k--)
    nmod_poly_set_coeff_ui (out->unit, k, coefficients[k]);
  normalise (out);
}

void
lac_laurent_scale (LacLaurent *out, const LacLaurent *a, ulong factor)
{
  lac_laurent_set (out, a);
  out->zero |= factor == 0;
  nmod_poly_scalar_mul_nmod (out->unit, out->unit, factor);
}

void
lac_laurent_add (LacLaurent *out, const LacLaurent *a, const LacLaurent *b)
{
  gboolean in_order = fmpz_cmp (a->valuation, b->valuation) <= 0;
  const LacLaurent *low = in_order ? a : b, *high = in_order ? b : a;
  g_auto (fmpz_t) gap = LAC_FMPZ_INIT;
  g_auto (nmod_poly_t) raised;

  nmod_poly_init_preinv (raised, a->unit->mod.n, a->unit->mod.ninv);
  fmpz_sub (gap, high->valuation, low->valuation);
  if (a->zero || b->zero)
    lac_laurent_set (out, a->zero ? b : a);
  else if (fmpz_cmp_si (gap, low->known) >= 0)
    lac_laurent_set (out, low);
  else
    {
      if (high->known > 0)
        nmod_poly_shift_left (raised, high->unit, fmpz_get_si (gap));
      nmod_poly_add (out->unit, low->unit, raised);
      out->known = MIN (low->known, high->known + fmpz_get_si (gap));
      out->zero = FALSE;
      fmpz_set (out->valuation, low->valuation);
      normalise (out);
    }
}

void
lac_laurent_mul (LacLaurent *out, const LacLaurent *a, const LacLaurent *b)
{
  out->zero = a->zero || b->zero;
  out->known = out->zero ? 0 : MIN (a->known, b->known);
  fmpz_add (out->valuation, a->valuation, b->valuation);
  nmod_poly_mullow (out->unit, a->unit, b->unit, out->known);
}

void
lac_laurent_div (LacLaurent *out, const LacLaurent *a, const LacLaurent *b)
{
  out->zero = a->zero;
  out->known = out->zero ? 0 : MIN (a->known, b->known);
  fmpz_sub (out->valuation, a->valuation, b->valuation);
  if (out->known > 0)
    nmod_poly_div_series (out->unit, a->unit, b->unit, out->known);
  else
    nmod_poly_zero (out->unit);
}

/* (1 + t·u)^(p^k) is 1 + O(t^(p^k)), and the constant term has an order that divides p − 1. */
void
lac_laurent_pow (LacLaurent *out, const LacLaurent *a, const fmpz_t exponent)
{
  nmod_t mod = a->unit->mod;
  ulong period = 1, constant;

  lac_laurent_set (out, a);
  fmpz_mul (out->valuation, out->valuation, exponent);
  if (!lac_laurent_is_divisor (out))
    return;
  while (period < (ulong) out->known)
    period *= mod.n;
  constant = nmod_poly_get_coeff_ui (out->unit, 0);
  nmod_poly_scalar_mul_nmod (out->unit, out->unit, n_invmod (constant, mod.n));
  nmod_poly_pow_trunc (out->unit, out->unit, fmpz_fdiv_ui (exponent, period), out->known);
  nmod_poly_scalar_mul_nmod (out->unit, out->unit,
                             nmod_pow_ui (constant, fmpz_fdiv_ui (exponent, mod.n - 1), mod));
}

/* The row from `top` on whose entry in the column has the least valuation, among the divisors if
 * that is asked and else among all that are not zero; or −1. */
static slong
find_least (const LacLaurent *matrix, slong order, slong top, slong column, gboolean divisor)
{
  slong least = -1;

  for (slong i = top; i < order; i++)
    {
      const LacLaurent *entry = matrix + i * order + column;

      if ((divisor ? lac_laurent_is_divisor (entry) : !entry->zero)
          && (least < 0
              || fmpz_cmp (entry->valuation, matrix[least * order + column].valuation) < 0))
        least = i;
    }
  return least;
}

/* Without a pivot, all that is known of the remaining block is a bound on its valuation. */
static void
bound_rest (LacLaurent *det, const LacLaurent *matrix, slong order, slong top)
{
  for (slong j = top; j < order && !det->zero; j++)
    {
      slong least = find_least (matrix, order, top, j, FALSE);

      det->zero = least < 0;
      if (least >= 0)
        fmpz_add (det->valuation, det->valuation, matrix[least * order + j].valuation);
    }
  det->known = 0;
  nmod_poly_zero (det->unit);
}

static void
eliminate (LacLaurent *matrix, slong order, slong k, LacLaurent *scratch)
{
  const LacLaurent *pivot = matrix + k * order;

  for (LacLaurent *row = matrix + (k + 1) * order; row < matrix + order * order; row += order)
    {
      lac_laurent_div (row + k, row + k, pivot + k);
      lac_laurent_scale (row + k, row + k, scratch->unit->mod.n - 1);
      for (slong j = k + 1; j < order && !row[k].zero; j++)
        {
          lac_laurent_mul (scratch, row + k, pivot + j);
          lac_laurent_add (row + j, row + j, scratch);
        }
    }
}

void
lac_laurent_det (LacLaurent *out, LacLaurent *matrix, slong order, GCancellable *cancellable)
{
  LacLaurent *scratch = lac_laurent_new_vector (1, out->unit->mod);
  gboolean negative = FALSE;

  out->zero = FALSE;
  out->known = WORD_MAX;
  fmpz_zero (out->valuation);
  nmod_poly_one (out->unit);
  for (slong k = 0; k < order; k++)
    {
      slong found = find_least (matrix, order, k, k, TRUE);

      if (found < 0 || g_cancellable_is_cancelled (cancellable))
        {
          bound_rest (out, matrix, order, k);
          break;
        }
      negative ^= found != k;
      for (slong j = k; j < order; j++)
        {
          LacLaurent entry = matrix[k * order + j];

          matrix[k * order + j] = matrix[found * order + j];
          matrix[found * order + j] = entry;
        }
      lac_laurent_mul (out, out, matrix + k * order + k);
      eliminate (matrix, order, k, scratch);
    }
  if (negative)
    nmod_poly_neg (out->unit, out->unit);
  lac_laurent_free_vector (scratch, 1);
}
