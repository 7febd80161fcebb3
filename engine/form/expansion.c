#include "engine/form/expansion.h"

#include "engine/arith/field.h"
#include "engine/form/size.h"

#include <flint/fmpq_mpoly.h>

#define MAX_EXPANDED_DEGREE 1000
#define MAX_EXPANDED_BITS (1 << 21)
#define CANCELLING_PRIME UWORD (4611686018427387847)

LacForm *
lac_form_new_from_polynomial (const fmpq_poly_t f)
{
  slong length = 0;
  LacForm *form;

  for (slong k = 1; k < fmpq_poly_length (f); k++)
    length += !fmpz_is_zero (fmpq_poly_numref (f) + k);
  form = lac_form_new (length);
  fmpq_poly_get_coeff_fmpq (form->constant, f, 0);
  for (slong k = 1, i = 0; k < fmpq_poly_length (f); k++)
    if (!fmpz_is_zero (fmpq_poly_numref (f) + k))
      {
        fmpz_set_si (form->parts->exponents + i, k);
        fmpq_poly_get_coeff_fmpq (form->parts->coefficients + i++, f, k);
      }
  return form;
}

void
lac_form_expand (fmpq_poly_t f, const LacForm *form)
{
  g_auto (fmpq_poly_t) sum;
  g_auto (fmpq_poly_t) base;

  fmpq_poly_init (sum);
  fmpq_poly_init (base);
  fmpq_poly_set_fmpq (f, form->constant);
  for (const LacPart *part = form->parts; part < form->parts + form->n_parts; part++)
    {
      fmpq_poly_zero (sum);
      for (slong i = 0; i < part->length; i++)
        fmpq_poly_set_coeff_fmpq (sum, fmpz_get_si (part->exponents + i), part->coefficients + i);
      fmpq_poly_zero (base);
      fmpq_poly_set_coeff_si (base, 1, 1);
      fmpq_poly_sub_fmpq (base, base, part->shifts);
      fmpq_poly_scalar_mul_fmpq (base, base, part->scales);
      fmpq_poly_compose (sum, sum, base);
      fmpq_poly_add (f, f, sum);
    }
}

/* Adds to `sum` the coefficient of x^power in a part, which is Σ c·s^e·C(e, k)·(−α)^k with
 * k = e − power. FALSE if the prime divides a denominator. */
static gboolean
add_top_coefficient (ulong *sum, const LacPart *part, const fmpz_t power, nmod_t mod)
{
  g_auto (fmpz_t) depth = LAC_FMPZ_INIT;
  ulong shift, scale, term;

  if (!lac_rational_mod (&shift, part->shifts, mod.n)
      || !lac_rational_mod (&scale, part->scales, mod.n))
    return FALSE;
  for (slong i = part->length - 1; i >= 0 && fmpz_cmp (part->exponents + i, power) >= 0; i--)
    {
      ulong e = fmpz_fdiv_ui (part->exponents + i, mod.n);
      ulong factorial = 1;

      if (!lac_rational_mod (&term, part->coefficients + i, mod.n))
        return FALSE;
      term = nmod_mul (
          term, nmod_pow_ui (scale, lac_exponent_mod (part->exponents + i, mod.n), mod), mod);
      fmpz_sub (depth, part->exponents + i, power);
      for (ulong k = 0; k < fmpz_get_ui (depth); k++)
        {
          term = nmod_mul (term, nmod_mul (shift, nmod_sub (k, e, mod), mod), mod);
          factorial = nmod_mul (factorial, k + 1, mod);
        }
      *sum = nmod_add (*sum, nmod_div (term, factorial, mod), mod);
    }
  return TRUE;
}

void
lac_form_get_expanded_degree (fmpz_t degree, const LacForm *form, slong variable)
{
  nmod_t mod;

  lac_form_get_degree (degree, form, variable);
  nmod_init (&mod, CANCELLING_PRIME);
  for (slong lost = 0; form->n_parts > 1 && lost < MAX_EXPANDED_DEGREE && fmpz_sgn (degree) > 0;
       lost++)
    {
      ulong sum = 0;

      for (slong k = 0; k < form->n_parts; k++)
        if (!add_top_coefficient (&sum, form->parts + k, degree, mod))
          return;
      if (sum != 0)
        return;
      fmpz_sub_ui (degree, degree, 1);
    }
}

/* By the number of coefficients that the result may have, times their bits. */
static gboolean
is_cheap_to_expand (const LacForm *form)
{
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  double bits = (double) (lac_size (form->constant) + lac_form_get_coefficient_size (form));
  double places = 1;

  for (slong v = 0; v < form->n_variables; v++)
    {
      lac_form_get_degree (degree, form, v);
      if (fmpz_cmp_si (degree, MAX_EXPANDED_DEGREE) > 0)
        return FALSE;
      places *= fmpz_get_d (degree) + (form->n_variables > 1);
      for (const LacPart *part = form->parts; part < form->parts + form->n_parts; part++)
        bits += fmpz_get_d (degree) * (lac_size (part->shifts + v) + lac_size (part->scales + v));
    }
  return bits * places <= MAX_EXPANDED_BITS;
}

static slong
count_in_one_variable (const LacForm *form)
{
  g_auto (fmpq_poly_t) f;
  slong count = 0;

  fmpq_poly_init (f);
  lac_form_expand (f, form);
  for (slong k = 0; k < fmpq_poly_length (f); k++)
    count += !fmpz_is_zero (fmpq_poly_numref (f) + k);
  return count;
}

static slong
count_in_several_variables (const LacForm *form)
{
  fmpq_mpoly_ctx_t ring;
  fmpq_mpoly_t f, product, power;
  slong count;

  fmpq_mpoly_ctx_init (ring, form->n_variables, ORD_LEX);
  fmpq_mpoly_init (f, ring);
  fmpq_mpoly_init (product, ring);
  fmpq_mpoly_init (power, ring);
  fmpq_mpoly_set_fmpq (f, form->constant, ring);
  for (slong i = 0; i < lac_form_count_terms (form); i++)
    {
      LacTerm term = lac_form_get_term (form, i);

      fmpq_mpoly_set_fmpq (product, term.coefficient, ring);
      for (slong v = 0; v < form->n_variables; v++)
        {
          fmpq_mpoly_gen (power, v, ring);
          fmpq_mpoly_sub_fmpq (power, power, form->parts[term.part].shifts + v, ring);
          fmpq_mpoly_scalar_mul_fmpq (power, power, form->parts[term.part].scales + v, ring);
          fmpq_mpoly_pow_fmpz (power, power, term.exponents + v, ring);
          fmpq_mpoly_mul (product, product, power, ring);
        }
      fmpq_mpoly_add (f, f, product, ring);
    }
  count = fmpq_mpoly_length (f, ring);
  fmpq_mpoly_clear (power, ring);
  fmpq_mpoly_clear (product, ring);
  fmpq_mpoly_clear (f, ring);
  fmpq_mpoly_ctx_clear (ring);
  return count;
}

/* A lone term has every monomial below it. Otherwise the bound for one variable holds in each. */
static gboolean
bound_in_several_variables (fmpz_t count, const LacForm *form)
{
  gboolean lone = form->parts->length == 1 && fmpq_is_zero (form->constant);
  g_auto (fmpz_t) powers = LAC_FMPZ_INIT;

  fmpz_one (count);
  for (slong v = 0; v < form->n_variables; v++)
    {
      if (fmpq_is_zero (form->parts->shifts + v))
        continue;
      lac_form_get_degree (powers, form, v);
      fmpz_add_si (powers, powers, lone ? 1 : 1 - form->parts->length);
      if (lone)
        fmpz_mul (count, count, powers);
      else if (fmpz_cmp (powers, count) > 0)
        fmpz_swap (count, powers);
    }
  if (!lone && fmpz_cmp_si (count, form->parts->length) <= 0)
    fmpz_zero (count);
  return lone;
}

gboolean
lac_form_count_expanded (fmpz_t count, const LacForm *form)
{
  gboolean has_constant = !fmpq_is_zero (form->constant);
  slong t = lac_form_count_terms (form);

  if (t == 0 || (form->n_parts == 1 && !lac_form_is_shifted (form)))
    {
      fmpz_set_si (count, t + has_constant);
      return TRUE;
    }
  if (is_cheap_to_expand (form))
    {
      fmpz_set_si (count, form->n_variables == 1 ? count_in_one_variable (form)
                                                 : count_in_several_variables (form));
      return TRUE;
    }
  fmpz_zero (count);
  if (form->n_variables > 1)
    return bound_in_several_variables (count, form);
  if (!lac_form_is_simple (form))
    return FALSE;

  /* A lone power has every term. */
  fmpz_add_ui (count, form->parts->exponents + t - 1, 1);
  if (t == 1 && !has_constant)
    return TRUE;

  /* At two different shifts the non-constant terms number at least deg f + 1 together. */
  fmpz_sub_ui (count, count, t);
  return FALSE;
}
