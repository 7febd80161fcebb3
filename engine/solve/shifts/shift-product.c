#include "engine/solve/shifts/shift-product.h"

#include "engine/arith/field.h"
#include "engine/arith/roots.h"

#include <math.h>

/* Room above the limit: for the margin, and for a few wrong residues. */
#define SPARE_BITS 256
/* A product is overruled once the primes with more shifts are this fraction of its own. */
#define OVERRULING_SHARE 4

void
lac_products_init (LacProducts *self)
{
  *self = (LacProducts) { 0 };
  for (slong k = 0; k <= LAC_MAX_SHIFTS; k++)
    {
      lac_congruences_init (&self->of[k].coefficients, k);
      lac_shifts_event_init (&self->of[k].lifted);
    }
}

void
lac_products_clear (LacProducts *self)
{
  for (slong k = 0; k <= LAC_MAX_SHIFTS; k++)
    {
      lac_congruences_clear (&self->of[k].coefficients);
      lac_shifts_event_clear (&self->of[k].lifted);
    }
}

/* As for one shift, a quotient of 16·b² in a b-bit continued fraction is taken to be no chance. */
static gboolean
guess_product (fmpq_poly_t product, const LacCongruences *known)
{
  double margin = 4 + 2 * log2 (MAX (1, lac_log2 (known->modulus)));
  g_auto (fmpq_t) guess = LAC_FMPQ_INIT;

  fmpq_poly_zero (product);
  fmpq_poly_set_coeff_si (product, known->length, 1);
  /* The constant is 0 if a shift is, and the others are then the harder ones. */
  for (slong i = 0; i < known->length; i++)
    {
      if ((double) lac_guess_rational (guess, known->values + i, known->modulus) < margin)
        return FALSE;
      fmpq_poly_set_coeff_fmpq (product, i, guess);
    }
  return TRUE;
}

static void
lift (LacProduct *self)
{
  g_auto (fmpq_poly_t) product;
  g_auto (fmpz_poly_t) integral;

  fmpq_poly_init (product);
  fmpz_poly_init (integral);
  self->stable = self->lifted.primes->len > 1 && guess_product (product, &self->coefficients);
  if (!self->stable || fmpq_poly_equal (product, self->lifted.product))
    return;
  fmpq_poly_swap (self->lifted.product, product);
  fmpq_poly_get_numerator (integral, self->lifted.product);
  g_array_unref (self->lifted.shifts);
  self->lifted.shifts = lac_rational_roots (integral);
}

static gboolean
agrees (const LacProduct *self, const nmod_poly_t image)
{
  g_auto (fmpq_t) coefficient = LAC_FMPQ_INIT;
  ulong residue;

  for (slong i = 0; self->stable && i < self->coefficients.length; i++)
    {
      fmpq_poly_get_coeff_fmpq (coefficient, self->lifted.product, i);
      if (!lac_rational_mod (&residue, coefficient, image->mod.n) || residue != image->coeffs[i])
        return FALSE;
    }
  return self->stable;
}

gboolean
lac_products_add (LacProducts *self, const GArray *terms, ulong p)
{
  ulong shifts[LAC_MAX_SHIFTS] = { 0 };
  g_auto (nmod_poly_t) image;
  LacProduct *product;
  slong k = 0;

  for (guint i = 0; i < terms->len; i++)
    if (k == 0 || g_array_index (terms, LacPower, i).shift != shifts[k - 1])
      shifts[k++] = g_array_index (terms, LacPower, i).shift;
  nmod_poly_init (image, p);
  nmod_poly_product_roots_nmod_vec (image, shifts, k);

  product = self->of + k;
  g_array_append_val (product->lifted.primes, p);
  lac_congruences_add (&product->coefficients, image->coeffs, p);
  if (!agrees (product, image))
    lift (product);
  return product->stable
         || fmpz_bits (product->coefficients.modulus) <= LAC_MAX_PRODUCT_BITS + SPARE_BITS;
}

/* Shifts merge at a prime that divides their difference, so the primes with the most are right.
 * But a look-alike can add shifts, and one such prime must not shut out all the others. */
const LacShiftsEvent *
lac_products_get_best (const LacProducts *self)
{
  guint richer = 0;

  for (slong k = LAC_MAX_SHIFTS; k >= 0; k--)
    {
      const LacProduct *product = self->of + k;

      if (product->stable)
        return richer * OVERRULING_SHARE < product->lifted.primes->len ? &product->lifted : NULL;
      richer += product->lifted.primes->len;
    }
  return NULL;
}
