#include "engine/plot/numbers.h"

#include "engine/text/notation.h"
#include "engine/text/spell.h"

#define BRIEF_DIGITS 10
/* Residues of a word always hide the same number of digits, so that they can be compared. */
#define HIDDEN_DIGITS 13
#define END_DIGITS 3
#define WORD_DIGITS 20

char *
lac_spell_residue (ulong residue, ulong modulus)
{
  slong least = lac_signed (residue, modulus);

  return least < 0 ? g_strdup_printf ("%lu \\equiv %ld", residue, least)
                   : g_strdup_printf ("%lu", residue);
}

char *
lac_spell_least (const LacResidueEvent *residue, guint max_digits)
{
  g_auto (fmpz_t) least = LAC_FMPZ_INIT;

  fmpz_smod (least, residue->residue, residue->modulus);
  return lac_spell_integer (least, max_digits);
}

char *
lac_spell_briefly (const fmpz_t n)
{
  g_autofree char *text = lac_integer_to_text (n);
  g_autofree char *spelled = NULL;
  int sign = fmpz_sgn (n) < 0;
  gsize length = strlen (text);

  if (length - sign <= BRIEF_DIGITS)
    return g_steal_pointer (&text);
  spelled = lac_spell_integer (n, BRIEF_DIGITS);
  if (length - sign <= HIDDEN_DIGITS + END_DIGITS || length - sign > HIDDEN_DIGITS + 2 * END_DIGITS
      || strchr (spelled, '^') != NULL)
    return g_steal_pointer (&spelled);
  return g_strdup_printf ("%.*s{\\ldots}%s", (int) length - HIDDEN_DIGITS - END_DIGITS, text,
                          text + length - END_DIGITS);
}

char *
lac_spell_signed_image (const ulong *coefficients, ulong p, const char *variable, guint max_terms)
{
  g_auto (fmpq_poly_t) image;

  fmpq_poly_init (image);
  for (ulong k = p; k-- > 0;)
    fmpq_poly_set_coeff_si (image, k, lac_signed (coefficients[k], p));
  return lac_spell_polynomial (image, variable, max_terms, WORD_DIGITS);
}

char *
lac_spell_signed_terms (const LacImageEvent *image, ulong p, const char *variable, guint max_terms)
{
  g_autoptr (LacForm) form = lac_image_dup_form (image);

  fmpq_set_si (form->constant, lac_signed (image->constant, p), 1);
  for (slong i = 0; i < form->parts->length; i++)
    fmpq_set_si (form->parts->coefficients + i,
                 lac_signed (g_array_index (image->terms, LacTermImage, i).coefficient, p), 1);
  return lac_spell_form (form, LAC_NAMES (variable), max_terms, WORD_DIGITS);
}

const char *
lac_get_terms_variable (LacNames variables)
{
  static const char *const letters[] = { "u", "z", "q", "U" };
  gsize i = 0;

  if (variables[1] == NULL)
    return variables[0];
  while (i + 1 < G_N_ELEMENTS (letters) && g_strv_contains (variables, letters[i]))
    i++;
  return letters[i];
}

static char *
spell_packed_phrase (LacPhrase phrase, const char *u)
{
  if (phrase == LAC_PHRASE_IMAGE)
    return g_strdup_printf ("F^{(p)}(%s)", u);
  return g_strdup (phrase == LAC_PHRASE_POINT   ? "w^k"
                   : phrase == LAC_PHRASE_PROBE ? "F(w^k) - F(0)"
                                                : u);
}

char *
lac_spell_phrase (LacPhrase phrase, LacNames variables)
{
  g_autofree char *x = lac_spell_variable (lac_get_terms_variable (variables));

  if (variables[1] != NULL)
    return spell_packed_phrase (phrase, x);
  switch (phrase)
    {
    case LAC_PHRASE_BASE:
      return g_strdup_printf ("(%s - \\alpha)", x);
    case LAC_PHRASE_IMAGE:
      return g_strdup_printf ("f^{(p)}(%s + \\alpha)", x);
    case LAC_PHRASE_POINT:
      return g_strdup ("\\alpha + w^k");
    case LAC_PHRASE_PROBE:
      return g_strdup ("f(\\alpha + w^k) - f(\\alpha)");
    default:
      return g_steal_pointer (&x);
    }
}
