#include "engine/text/notation.h"

void
lac_notation_append_term (LacNotation *notation, GString *out, const fmpq_t coefficient,
                          const char *base, const fmpz_t exponent, gboolean first)
{
  g_auto (fmpq_t) magnitude = LAC_FMPQ_INIT;

  if (fmpq_sgn (coefficient) < 0)
    g_string_append (out, first ? "-" : " - ");
  else if (!first)
    g_string_append (out, " + ");

  fmpq_abs (magnitude, coefficient);
  if (fmpz_is_zero (exponent))
    {
      notation->append_number (notation, out, magnitude);
      return;
    }
  if (!fmpq_is_one (magnitude))
    {
      notation->append_number (notation, out, magnitude);
      g_string_append (out, notation->times);
    }
  g_string_append (out, base);
  if (!fmpz_is_one (exponent))
    notation->append_exponent (notation, out, exponent);
}

char *
lac_notation_dup_base (LacNotation *notation, const LacForm *form, const char *variable)
{
  static const fmpz zero = 0, one = 1;
  g_auto (fmpq_t) offset = LAC_FMPQ_INIT;
  GString *out;
  gboolean offset_first;
  gboolean tall;

  if (fmpq_is_one (form->scale) && fmpq_is_zero (form->shift))
    return g_strdup (variable);

  fmpq_mul (offset, form->scale, form->shift);
  fmpq_neg (offset, offset);
  offset_first = fmpq_sgn (form->scale) < 0 && fmpq_sgn (offset) > 0;
  out = g_string_new (NULL);
  if (offset_first)
    lac_notation_append_term (notation, out, offset, variable, &zero, TRUE);
  lac_notation_append_term (notation, out, form->scale, variable, &one, !offset_first);
  if (!offset_first && !fmpq_is_zero (offset))
    lac_notation_append_term (notation, out, offset, variable, &zero, FALSE);

  tall = strstr (out->str, "\\frac") != NULL;
  g_string_prepend (out, tall ? "\\left(" : "(");
  g_string_append (out, tall ? "\\right)" : ")");
  return g_string_free (out, FALSE);
}

slong
lac_form_count_summands (const LacForm *form)
{
  return form->length + (form->length == 0 || !fmpq_is_zero (form->constant));
}

const fmpq *
lac_form_get_summand (const LacForm *form, slong index, const fmpz **exponent)
{
  static const fmpz zero = 0;
  slong i = form->length - 1 - index;

  *exponent = i >= 0 ? form->exponents + i : &zero;
  return i >= 0 ? form->coefficients + i : form->constant;
}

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
        fmpz_set_si (form->exponents + i, k);
        fmpq_poly_get_coeff_fmpq (form->coefficients + i++, f, k);
      }
  return form;
}

char *
lac_integer_to_text (const fmpz_t n)
{
  return fmpz_get_str (g_malloc (fmpz_sizeinbase (n, 10) + 2), 10, n);
}

char *
lac_rational_to_text (const fmpq_t q)
{
  gsize digits = fmpz_sizeinbase (fmpq_numref (q), 10) + fmpz_sizeinbase (fmpq_denref (q), 10);

  return fmpq_get_str (g_malloc (digits + 3), 10, q);
}
