#include "engine/form/scale.h"

#include "engine/form/size.h"

#define MAX_TOTAL_SIZE (8 * (slong) LAC_MAX_INPUT_BYTES)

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

gboolean
lac_scales_contain (const LacScales *scales, const fmpq_t scale)
{
  for (int i = 0; i < scales->length; i++)
    if (fmpz_cmpabs (fmpq_numref (scales->values + i), fmpq_numref (scale)) == 0
        && fmpz_equal (fmpq_denref (scales->values + i), fmpq_denref (scale)))
      return TRUE;
  return FALSE;
}

static gboolean
fits (const LacForm *form, slong max_size)
{
  for (slong i = 0; i < form->parts->length; i++)
    if (lac_size (form->parts->coefficients + i) > max_size)
      return FALSE;
  return TRUE;
}

/* NULL if a coefficient would take more than `max_size` bits, or all of them more than `room`. */
static LacForm *
rescale (const LacForm *form, const fmpq_t scale, slong max_size, slong room)
{
  g_autoptr (LacForm) other = NULL;
  g_auto (fmpq_t) ratio = LAC_FMPQ_INIT;
  g_auto (fmpq_t) power = LAC_FMPQ_INIT;
  slong growth; /* the bits that each factor of the ratio adds, at the least */

  if (fmpq_equal (form->parts->scales, scale))
    return fits (form, max_size) && lac_form_get_coefficient_size (form) <= room
               ? lac_form_copy (form)
               : NULL;
  fmpq_div (ratio, form->parts->scales, scale);
  growth = MAX (1, (slong) fmpq_height_bits (ratio) - 1);
  for (slong i = form->parts->length - 1; i >= 0; i--)
    {
      slong allowed = MIN (room, max_size);

      if (fmpz_cmp_si (form->parts->exponents + i,
                       (allowed + lac_size (form->parts->coefficients + i)) / growth)
          > 0)
        return NULL;
      if (other == NULL)
        other = lac_form_copy (form);
      fmpq_pow_si (power, ratio, fmpz_get_si (form->parts->exponents + i));
      fmpq_mul (other->parts->coefficients + i, form->parts->coefficients + i, power);
      if (lac_size (other->parts->coefficients + i) > allowed)
        return NULL;
      room -= lac_size (other->parts->coefficients + i);
    }
  if (other == NULL)
    other = lac_form_copy (form);
  fmpq_set (other->parts->scales, scale);
  return room >= 0 ? g_steal_pointer (&other) : NULL;
}

LacForm *
lac_form_dup_at_scale (const LacForm *form, const fmpq_t scale, slong max_size)
{
  return rescale (form, scale, max_size, MAX_TOTAL_SIZE);
}

/* Takes the other form, if there is one. */
static gboolean
replace (LacForm *form, LacForm *other)
{
  LacForm old = *form;

  if (other == NULL)
    return FALSE;
  *form = *other;
  *other = old;
  lac_form_free (other);
  return TRUE;
}

/* Moves to the shortest usual scale that keeps to `max_size`, and returns whether there is one. */
static gboolean
shorten_within (LacForm *form, slong max_size)
{
  g_auto (LacScales) scales;
  gboolean earlier = TRUE; /* whether the scale at hand comes before the form's own */
  gboolean found;

  lac_scales_init (&scales, form->parts->shifts);
  found = fits (form, max_size) && lac_scales_contain (&scales, form->parts->scales);
  for (int i = 0; i < scales.length; i++)
    {
      slong room = found ? lac_form_get_coefficient_size (form) - !earlier : MAX_TOTAL_SIZE;

      if (fmpq_equal (scales.values + i, form->parts->scales))
        earlier = FALSE;
      else if (replace (form, rescale (form, scales.values + i, max_size, room)))
        {
          earlier = FALSE;
          found = TRUE;
        }
    }
  return found;
}

void
lac_form_shorten (LacForm *form)
{
  shorten_within (form, LAC_MAX_COEFFICIENT_BITS);
}

void
lac_form_choose_scale (LacForm *form, slong max_size, gboolean plain)
{
  const fmpq one = { 1, 1 };

  if (plain && replace (form, lac_form_dup_at_scale (form, &one, max_size)))
    return;
  if (!shorten_within (form, max_size) && max_size < LAC_MAX_COEFFICIENT_BITS)
    lac_form_shorten (form);
}
