#include "engine/form/scale.h"

#include "engine/form/size.h"

void
lac_scales_init (LacScales *scales, const fmpq_t shift)
{
  const fmpz *a = fmpq_numref (shift);
  const fmpz *b = fmpq_denref (shift);

  for (int i = 0; i < LAC_MAX_SCALES; i++)
    fmpq_init (scales->values + i);
  fmpq_one (scales->values);
  scales->length = 1;
  if (!fmpz_is_one (b))
    fmpz_set (fmpq_numref (scales->values + scales->length++), b);
  if (!fmpz_is_zero (a) && !fmpz_is_pm1 (a))
    {
      fmpq *last = scales->values + scales->length++;

      fmpq_inv (last, shift);
      fmpq_neg (last, last);
    }
}

void
lac_scales_clear (LacScales *scales)
{
  for (int i = 0; i < LAC_MAX_SCALES; i++)
    fmpq_clear (scales->values + i);
}

/* NULL if the coefficients would take more than `room` bits in all. */
static LacForm *
rescale (const LacForm *form, const fmpq_t scale, slong room)
{
  g_autoptr (LacForm) other = NULL;
  g_auto (fmpq_t) ratio = LAC_FMPQ_INIT;
  g_auto (fmpq_t) power = LAC_FMPQ_INIT;
  slong growth; /* the bits that each factor of the ratio adds, at the least */

  fmpq_div (ratio, form->parts->scales, scale);
  growth = MAX (1, (slong) fmpq_height_bits (ratio) - 1);
  for (slong i = form->parts->length - 1; i >= 0; i--)
    {
      if (fmpz_cmp_si (form->parts->exponents + i,
                       (room + lac_size (form->parts->coefficients + i)) / growth)
          > 0)
        return NULL;
      if (other == NULL)
        other = lac_form_copy (form);
      fmpq_pow_si (power, ratio, fmpz_get_si (form->parts->exponents + i));
      fmpq_mul (other->parts->coefficients + i, form->parts->coefficients + i, power);
      fmpq_set (other->parts->scales, scale);
      room -= lac_size (other->parts->coefficients + i);
      if (room < 0)
        return NULL;
    }
  return g_steal_pointer (&other);
}

void
lac_form_shorten (LacForm *form)
{
  g_auto (LacScales) scales;
  gboolean earlier = TRUE; /* whether the scale at hand comes before the form's own */

  lac_scales_init (&scales, form->parts->shifts);
  for (int i = 0; i < scales.length; i++)
    {
      g_autoptr (LacForm) other = NULL;
      LacForm swap;

      if (fmpq_equal (scales.values + i, form->parts->scales))
        earlier = FALSE;
      else
        other = rescale (form, scales.values + i, lac_form_get_coefficient_size (form) - !earlier);
      if (other == NULL)
        continue;
      swap = *form;
      *form = *other;
      *other = swap;
      earlier = FALSE;
    }
}
