#include "engine/text/notation.h"

/* Where a product has no sign, a space keeps two names apart. */
static const char *
get_joint (const LacNotation *notation, const char *before, const char *after)
{
  if (*notation->times != '\0')
    return notation->times;
  if (g_str_has_prefix (before, "\\mathit") || g_str_has_prefix (after, "\\mathit"))
    return "\\,";
  return g_ascii_isalpha (*after) ? " " : "";
}

static void
append_term (LacNotation *notation, GString *out, LacTerm term, LacNames bases, slong n,
             gboolean first)
{
  g_auto (fmpq_t) magnitude = LAC_FMPQ_INIT;
  const char *last = NULL;

  if (fmpq_sgn (term.coefficient) < 0)
    g_string_append (out, first ? "-" : " - ");
  else if (!first)
    g_string_append (out, " + ");

  fmpq_abs (magnitude, term.coefficient);
  if (term.exponents == NULL || !fmpq_is_one (magnitude))
    notation->append_number (notation, out, magnitude);
  if (term.exponents == NULL)
    return;
  if (!fmpq_is_one (magnitude))
    g_string_append (out, notation->times);
  for (slong v = 0; v < n; v++)
    if (!fmpz_is_zero (term.exponents + v))
      {
        if (last != NULL)
          g_string_append (out, get_joint (notation, last, bases[v]));
        last = bases[v];
        g_string_append (out, bases[v]);
        if (!fmpz_is_one (term.exponents + v))
          notation->append_exponent (notation, out, term.exponents + v);
      }
}

void
lac_notation_append_signed (LacNotation *notation, GString *out, const fmpq_t number,
                            gboolean first)
{
  append_term (notation, out, (LacTerm) { .coefficient = number }, NULL, 0, first);
}

static char *
dup_base (LacNotation *notation, const fmpq_t shift, const fmpq_t scale, const char *variable)
{
  static const fmpz one = 1;
  g_auto (fmpq_t) offset = LAC_FMPQ_INIT;
  GString *out;
  gboolean offset_first;
  gboolean tall;

  if (fmpq_is_one (scale) && fmpq_is_zero (shift))
    return g_strdup (variable);

  fmpq_mul (offset, scale, shift);
  fmpq_neg (offset, offset);
  offset_first = fmpq_sgn (scale) < 0 && fmpq_sgn (offset) > 0;
  out = g_string_new (NULL);
  if (offset_first)
    lac_notation_append_signed (notation, out, offset, TRUE);
  append_term (notation, out, (LacTerm) { 0, &one, scale }, &variable, 1, !offset_first);
  if (!offset_first && !fmpq_is_zero (offset))
    lac_notation_append_signed (notation, out, offset, FALSE);

  tall = strstr (out->str, "\\frac") != NULL;
  g_string_prepend (out, tall ? "\\left(" : "(");
  g_string_append (out, tall ? "\\right)" : ")");
  return g_string_free (out, FALSE);
}

GStrv
lac_notation_dup_bases (LacNotation *notation, const LacForm *form, LacNames names)
{
  slong n = form->n_variables;
  GStrv bases = g_new0 (char *, form->n_parts *n + 1);

  for (slong k = 0; k < form->n_parts; k++)
    for (slong v = 0; v < n; v++)
      bases[k * n + v] =
          dup_base (notation, form->parts[k].shifts + v, form->parts[k].scales + v, names[v]);
  return bases;
}

slong
lac_count_summands (const LacForm *form)
{
  slong t = lac_form_count_terms (form);

  return t + (t == 0 || !fmpq_is_zero (form->constant));
}

LacTerm
lac_get_summand (const LacForm *form, slong index)
{
  slong end = 0;

  for (slong k = 0; k < form->n_parts; k++)
    {
      slong start = end;

      end += form->parts[k].length;
      if (index < end)
        return lac_form_get_term (form, end - 1 - (index - start));
    }
  return (LacTerm) { .coefficient = form->constant };
}

void
lac_notation_append_summand (LacNotation *notation, GString *out, const LacForm *form, GStrv bases,
                             slong index, gboolean first)
{
  LacTerm term = lac_get_summand (form, index);

  append_term (notation, out, term, (LacNames) bases + term.part * form->n_variables,
               form->n_variables, first);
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

gboolean
lac_rational_from_text (fmpq_t q, const char *text)
{
  g_auto (GStrv) pieces = g_regex_split_simple (
      "^\\s*(?:\\+|(-|−))?\\s*(?=\\.?[0-9])([0-9]*)(?:\\.([0-9]*))?\\s*(?:/\\s*0*([1-9][0-9]*))?\\s*()$",
      g_utf8_validate (text, -1, NULL) ? text : "", 0, 0);
  g_autofree char *digits = NULL;

  if (g_strv_length (pieces) < 6)
    return FALSE;
  digits = g_strconcat (*pieces[1] != '\0' ? "-" : "", pieces[2], pieces[3], NULL);
  fmpz_set_ui (fmpq_numref (q), 10);
  fmpz_pow_ui (fmpq_numref (q), fmpq_numref (q), strlen (pieces[3]));
  fmpz_set_str (fmpq_denref (q), *pieces[4] != '\0' ? pieces[4] : "1", 10);
  fmpz_mul (fmpq_denref (q), fmpq_denref (q), fmpq_numref (q));
  fmpz_set_str (fmpq_numref (q), digits, 10);
  fmpq_canonicalise (q);
  return TRUE;
}
