#include "engine/solve/shifts/sum.h"

static void
copy_terms (LacPart *to, slong start, const LacPart *from)
{
  for (slong i = 0; i < from->length; i++)
    {
      fmpz_set (to->exponents + start + i, from->exponents + i);
      fmpq_set (to->coefficients + start + i, from->coefficients + i);
    }
}

static LacPart *
add_copy (LacForm *form, const LacPart *from)
{
  LacPart *to = lac_form_add_part (form, from->length);

  fmpq_set (to->shifts, from->shifts);
  fmpq_set (to->scales, from->scales);
  copy_terms (to, 0, from);
  return to;
}

LacForm *
lac_form_dup_part (const LacForm *form, slong part)
{
  LacForm *copy = lac_form_new_empty (1);

  add_copy (copy, form->parts + part);
  return copy;
}

static LacForm *
dup_side (const LacForm *form, slong degree, gboolean above)
{
  LacForm *copy = lac_form_copy (form);

  for (LacPart *part = copy->parts; part < copy->parts + copy->n_parts; part++)
    for (slong i = 0; i < part->length; i++)
      if ((fmpz_cmp_si (part->exponents + i, degree) > 0) != above)
        fmpq_zero (part->coefficients + i);
  if (above)
    fmpq_zero (copy->constant);
  lac_form_normalise (copy);
  return copy;
}

LacForm *
lac_form_dup_above (const LacForm *form, slong degree)
{
  return dup_side (form, degree, TRUE);
}

LacForm *
lac_form_dup_up_to (const LacForm *form, slong degree)
{
  return dup_side (form, degree, FALSE);
}

static void
merge_into (LacPart *part, const LacPart *other)
{
  g_autoptr (LacForm) spare = lac_form_new (part->length + other->length);
  g_auto (fmpq_t) ratio = LAC_FMPQ_INIT;
  g_auto (fmpq_t) power = LAC_FMPQ_INIT;
  LacPart merged = *spare->parts;

  fmpq_set (merged.shifts, part->shifts);
  fmpq_set (merged.scales, part->scales);
  copy_terms (&merged, 0, other);
  copy_terms (&merged, other->length, part);
  fmpq_div (ratio, other->scales, part->scales);
  for (slong i = 0; i < other->length && !fmpq_is_one (ratio); i++)
    {
      fmpq_pow_si (power, ratio, fmpz_get_si (other->exponents + i));
      fmpq_mul (merged.coefficients + i, merged.coefficients + i, power);
    }
  *spare->parts = *part;
  *part = merged;
}

void
lac_form_add (LacForm *sum, const LacForm *other)
{
  for (const LacPart *part = other->parts; part < other->parts + other->n_parts; part++)
    {
      slong k = 0;

      while (k < sum->n_parts
             && (sum->parts[k].length == 0 || !fmpq_equal (sum->parts[k].shifts, part->shifts)))
        k++;
      if (k < sum->n_parts)
        merge_into (sum->parts + k, part);
      else
        add_copy (sum, part);
    }
  fmpq_add (sum->constant, sum->constant, other->constant);
  lac_form_normalise (sum);
}
