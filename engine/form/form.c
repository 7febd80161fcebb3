#include "engine/form/form.h"

LacForm *
lac_form_new (slong length)
{
  LacForm *form = g_new (LacForm, 1);

  fmpq_init (form->shift);
  fmpq_init (form->scale);
  fmpq_one (form->scale);
  fmpq_init (form->constant);
  form->length = length;
  form->exponents = g_new0 (fmpz, length);
  form->coefficients = g_new (fmpq, length);
  for (slong i = 0; i < length; i++)
    fmpq_init (form->coefficients + i);
  return form;
}

LacForm *
lac_form_copy (const LacForm *form)
{
  LacForm *copy = lac_form_new (form->length);

  fmpq_set (copy->shift, form->shift);
  fmpq_set (copy->scale, form->scale);
  fmpq_set (copy->constant, form->constant);
  for (slong i = 0; i < form->length; i++)
    {
      fmpz_set (copy->exponents + i, form->exponents + i);
      fmpq_set (copy->coefficients + i, form->coefficients + i);
    }
  return copy;
}

void
lac_form_free (LacForm *form)
{
  if (form == NULL)
    return;
  fmpq_clear (form->shift);
  fmpq_clear (form->scale);
  fmpq_clear (form->constant);
  for (slong i = 0; i < form->length; i++)
    {
      fmpz_clear (form->exponents + i);
      fmpq_clear (form->coefficients + i);
    }
  g_free (form->exponents);
  g_free (form->coefficients);
  g_free (form);
}

gboolean
lac_form_equal (const LacForm *a, const LacForm *b)
{
  gboolean equal = a->length == b->length && fmpq_equal (a->shift, b->shift)
                   && fmpq_equal (a->scale, b->scale) && fmpq_equal (a->constant, b->constant);

  for (slong i = 0; equal && i < a->length; i++)
    equal = fmpz_equal (a->exponents + i, b->exponents + i)
            && fmpq_equal (a->coefficients + i, b->coefficients + i);
  return equal;
}

static void
random_below_power_of_two (fmpz_t n, GRand *rand, slong bits)
{
  fmpz_zero (n);
  for (slong have = 0; have < bits; have += 32)
    {
      fmpz_mul_2exp (n, n, 32);
      fmpz_add_ui (n, n, g_rand_int (rand));
    }
  fmpz_fdiv_r_2exp (n, n, bits);
}

static void
random_rational (fmpq_t q, GRand *rand, slong size)
{
  slong below = (size - 1) / 2;
  slong above = size - 1 - below;

  do
    {
      random_below_power_of_two (fmpq_numref (q), rand, above);
      random_below_power_of_two (fmpq_denref (q), rand, below);
      fmpz_setbit (fmpq_numref (q), above - 1);
      fmpz_setbit (fmpq_denref (q), below - 1);
    }
  while (!fmpq_is_canonical (q));
  if (g_rand_boolean (rand))
    fmpq_neg (q, q);
}

static int
compare_integers (const void *a, const void *b)
{
  return fmpz_cmp (a, b);
}

LacForm *
lac_form_new_random (GRand *rand, slong length, slong shift_size, slong coefficient_size,
                     slong exponent_bits)
{
  LacForm *form = lac_form_new (length);
  fmpz *exponents = form->exponents;
  gboolean redrawn = length > 0;

  random_rational (form->shift, rand, shift_size);
  random_rational (form->constant, rand, coefficient_size);
  for (slong i = 0; i < length; i++)
    random_rational (form->coefficients + i, rand, coefficient_size);

  while (redrawn)
    {
      redrawn = FALSE;
      qsort (exponents, length, sizeof (fmpz), compare_integers);
      for (slong i = 0; i < length; i++)
        if (fmpz_is_zero (exponents + i)
            || (i + 1 < length ? fmpz_equal (exponents + i, exponents + i + 1)
                               : fmpz_cmp_si (exponents + i, 2 * length) <= 0))
          {
            random_below_power_of_two (exponents + i, rand, exponent_bits);
            redrawn = TRUE;
          }
    }
  return form;
}

slong
lac_size (const fmpq_t q)
{
  return (slong) (fmpz_bits (fmpq_numref (q)) + fmpz_bits (fmpq_denref (q)) + 1);
}
