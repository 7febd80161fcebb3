#include "engine/form/random.h"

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
  fmpz *exponents = form->parts->exponents;
  gboolean redrawn = length > 0;

  random_rational (form->parts->shifts, rand, shift_size);
  random_rational (form->constant, rand, coefficient_size);
  for (slong i = 0; i < length; i++)
    random_rational (form->parts->coefficients + i, rand, coefficient_size);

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

static gboolean
has_shift (const LacForm *form, const fmpq_t shift)
{
  for (slong k = 0; k < form->n_parts; k++)
    if (fmpq_equal (form->parts[k].shifts, shift))
      return TRUE;
  return FALSE;
}

LacForm *
lac_form_new_random_parts (GRand *rand, slong n_parts, slong length, slong shift_size,
                           slong coefficient_size, slong exponent_bits)
{
  LacForm *form = lac_form_new_empty (1);

  while (form->n_parts < n_parts)
    {
      g_autoptr (LacForm) one =
          lac_form_new_random (rand, length, shift_size, coefficient_size, exponent_bits);
      LacPart *part, empty;

      if (has_shift (form, one->parts->shifts))
        continue;
      part = lac_form_add_part (form, 0);
      empty = *part;
      *part = *one->parts;
      *one->parts = empty;
      fmpq_swap (form->constant, one->constant);
      for (slong i = 0; n_parts > 1 && i < length; i++)
        fmpz_add_ui (part->exponents + i, part->exponents + i, 4 * n_parts * length);
    }
  lac_form_normalise (form);
  return form;
}
