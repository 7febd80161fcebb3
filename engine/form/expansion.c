#include "engine/form/expansion.h"

#define MAX_EXPANDED_DEGREE 1000
#define MAX_EXPANDED_BITS (1 << 21)

static gboolean
is_cheap_to_expand (const LacForm *form)
{
  const fmpz *degree = form->exponents + form->length - 1;
  slong bits = lac_size (form->constant);

  if (fmpz_cmp_si (degree, MAX_EXPANDED_DEGREE) > 0)
    return FALSE;
  for (slong i = 0; i < form->length; i++)
    bits += lac_size (form->coefficients + i);
  bits += fmpz_get_si (degree) * (lac_size (form->shift) + lac_size (form->scale));
  return bits * fmpz_get_si (degree) <= MAX_EXPANDED_BITS;
}

static slong
count_by_expanding (const LacForm *form)
{
  g_auto (fmpq_poly_t) f;
  g_auto (fmpq_poly_t) base;
  slong count = 0;

  fmpq_poly_init (f);
  fmpq_poly_init (base);
  fmpq_poly_set_fmpq (f, form->constant);
  for (slong i = 0; i < form->length; i++)
    fmpq_poly_set_coeff_fmpq (f, fmpz_get_si (form->exponents + i), form->coefficients + i);
  fmpq_poly_set_coeff_si (base, 1, 1);
  fmpq_poly_sub_fmpq (base, base, form->shift);
  fmpq_poly_scalar_mul_fmpq (base, base, form->scale);
  fmpq_poly_compose (f, f, base);
  for (slong k = 0; k < fmpq_poly_length (f); k++)
    count += !fmpz_is_zero (fmpq_poly_numref (f) + k);
  return count;
}

gboolean
lac_form_count_expanded (fmpz_t count, const LacForm *form)
{
  gboolean has_constant = !fmpq_is_zero (form->constant);

  if (form->length == 0 || fmpq_is_zero (form->shift))
    {
      fmpz_set_si (count, form->length + has_constant);
      return TRUE;
    }
  if (is_cheap_to_expand (form))
    {
      fmpz_set_si (count, count_by_expanding (form));
      return TRUE;
    }

  /* A lone power has every term. */
  fmpz_add_ui (count, form->exponents + form->length - 1, 1);
  if (form->length == 1 && !has_constant)
    return TRUE;

  /* At two different shifts the non-constant terms number at least deg f + 1 together. */
  fmpz_sub_ui (count, count, form->length);
  return FALSE;
}
