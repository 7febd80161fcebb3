#include "engine/analyse/recentre.h"

#include "engine/form/expansion.h"
#include "engine/form/size.h"

#define MOST_SUMMANDS 50000 /* in several variables, before like terms are merged */
#define MOST_BITS 1e8       /* of all the coefficients */
#define MOST_UNSCALED_BITS 16384

static gboolean
moves (const LacPart *part, const fmpq *centre, slong variable)
{
  return !fmpq_equal (part->shifts + variable, centre + variable);
}

static LacForm *
recentre_one_variable (const LacForm *form, const fmpq_t centre)
{
  g_autoptr (LacForm) moved = NULL;
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  g_auto (fmpq_poly_t) f;
  LacForm *result;
  double bits = 0;

  fmpq_poly_init (f);
  lac_form_get_degree (degree, form, 0);
  if (fmpz_cmp_si (degree, LAC_MAX_DENSE_DEGREE) > 0)
    return NULL;
  moved = lac_form_copy (form);
  for (LacPart *part = moved->parts; part < moved->parts + moved->n_parts; part++)
    {
      fmpq_sub (part->shifts, part->shifts, centre);
      bits += fmpz_get_d (degree) * (lac_size (part->shifts) + lac_size (part->scales));
    }
  if (bits * fmpz_get_d (degree) > MOST_BITS)
    return NULL;
  lac_form_expand (f, moved);
  result = lac_form_new_from_polynomial (f);
  fmpq_set (result->parts->shifts, centre);
  return result;
}

/* The binomial theorem on one variable of a form with one part. NULL if that is too much work. */
static LacForm *
move_variable (const LacForm *form, slong variable, const fmpq_t centre)
{
  const LacPart *old = form->parts;
  slong n = form->n_variables;
  g_auto (fmpq_t) step = LAC_FMPQ_INIT;
  g_auto (fmpq_t) factor = LAC_FMPQ_INIT;
  double bits = 0;
  slong length = 0;
  LacForm *result;
  LacPart *part;

  fmpq_sub (step, centre, old->shifts + variable);
  for (slong i = 0; i < old->length; i++)
    {
      const fmpz *exponent = old->exponents + i * n + variable;

      if (fmpz_cmp_si (exponent, LAC_MAX_DENSE_DEGREE) > 0)
        return NULL;
      length += fmpz_get_si (exponent) + 1;
      bits += fmpz_get_d (exponent) * fmpz_get_d (exponent)
              * (lac_size (step) + lac_size (old->scales + variable));
    }
  if (length > MOST_SUMMANDS || bits > MOST_BITS)
    return NULL;

  result = lac_form_new_empty (n);
  part = lac_form_add_part (result, length);
  fmpq_set (result->constant, form->constant);
  for (slong v = 0; v < n; v++)
    {
      fmpq_set (part->shifts + v, v == variable ? centre : old->shifts + v);
      if (v != variable)
        fmpq_set (part->scales + v, old->scales + v);
    }
  for (slong i = 0, j = 0; i < old->length; i++)
    {
      slong exponent = fmpz_get_si (old->exponents + i * n + variable);

      fmpq_pow_si (factor, old->scales + variable, exponent);
      fmpq_mul (factor, factor, old->coefficients + i);
      for (slong k = exponent; k >= 0; k--, j++)
        {
          _fmpz_vec_set (part->exponents + j * n, old->exponents + i * n, n);
          fmpz_set_si (part->exponents + j * n + variable, k);
          fmpq_set (part->coefficients + j, factor);
          fmpq_set_si (factor, k, exponent - k + 1);
          fmpq_mul (factor, factor, step);
          fmpq_mul (factor, factor, part->coefficients + j);
        }
    }
  lac_form_normalise (result);
  return result;
}

LacForm *
lac_form_recentre (const LacForm *form, const fmpq *centre)
{
  LacForm *result;

  if (form->n_variables == 1 && (form->n_parts > 1 || moves (form->parts, centre, 0)))
    return recentre_one_variable (form, centre);
  result = lac_form_copy (form);
  for (slong v = 0; result != NULL && v < form->n_variables; v++)
    if (moves (form->parts, centre, v))
      {
        g_autoptr (LacForm) before = result;

        result = move_variable (before, v, centre + v);
      }
  return result;
}

/* docs/explore.md derives the three bounds. */
static void
bound_by_part (fmpz_t least, const LacForm *form, const LacPart *part, slong variable)
{
  slong n = form->n_variables;
  slong summands = lac_form_count_terms (form) + !fmpq_is_zero (form->constant);
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  g_auto (fmpz_t) rival = LAC_FMPZ_INIT;
  g_auto (fmpz_t) bound = LAC_FMPZ_INIT;

  for (slong i = 0; i < part->length; i++)
    if (fmpz_cmp (part->exponents + i * n + variable, degree) > 0)
      fmpz_set (degree, part->exponents + i * n + variable);
  if (fmpz_is_zero (degree))
    return;
  fmpz_set_si (rival, -1);
  for (const LacPart *other = form->parts; other < form->parts + form->n_parts; other++)
    if (other != part && fmpz_cmp (other->exponents + other->length - 1, rival) > 0)
      fmpz_set (rival, other->exponents + other->length - 1);

  fmpz_sub (bound, degree, rival);
  fmpz_sub_ui (bound, bound, form->n_parts > 1 ? part->length : summands);
  fmpz_add_ui (bound, bound, 1);
  if (fmpz_cmp (bound, least) > 0)
    fmpz_set (least, bound);
  fmpz_cdiv_q_ui (bound, degree, 2);
  fmpz_add_si (bound, bound, 2 - summands);
  if (fmpz_cmp (bound, least) > 0)
    fmpz_set (least, bound);
}

void
lac_form_bound_terms_about (fmpz_t least, const LacForm *form, const fmpq *centre)
{
  fmpz_zero (least);
  for (const LacPart *part = form->parts; part < form->parts + form->n_parts; part++)
    for (slong v = 0; v < form->n_variables; v++)
      if (moves (part, centre, v))
        bound_by_part (least, form, part, v);
}

static gboolean
unscale (LacPart *part, slong n_variables, slong variable)
{
  fmpq *scale = part->scales + variable;
  g_auto (fmpq_t) power = LAC_FMPQ_INIT;

  for (slong i = 0; i < part->length; i++)
    {
      const fmpz *exponent = part->exponents + i * n_variables + variable;

      if (fmpq_is_pm1 (scale))
        fmpq_pow_si (power, scale, fmpz_is_odd (exponent));
      else if (fmpz_cmp_ui (exponent, MOST_UNSCALED_BITS / fmpq_height_bits (scale)) > 0)
        return FALSE;
      else
        fmpq_pow_si (power, scale, fmpz_get_si (exponent));
      fmpq_mul (part->coefficients + i, part->coefficients + i, power);
    }
  fmpq_one (scale);
  return TRUE;
}

LacForm *
lac_form_dup_unscaled (const LacForm *form)
{
  g_autoptr (LacForm) plain = NULL;

  for (slong k = 0; k < form->n_parts; k++)
    for (slong v = 0; v < form->n_variables; v++)
      {
        if (fmpq_is_one (form->parts[k].scales + v))
          continue;
        if (plain == NULL)
          plain = lac_form_copy (form);
        if (!unscale (plain->parts + k, form->n_variables, v))
          return NULL;
      }
  return g_steal_pointer (&plain);
}
