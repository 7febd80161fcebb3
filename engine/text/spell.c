#include "engine/text/spell.h"

#include "engine/form/expansion.h"
#include "engine/text/notation.h"
#include "engine/text/symbol.h"

#include <glib/gi18n-lib.h>

/* A longer count is told by its first digits. */
#define COUNT_DIGITS 10
/* A short spelling is a round number and an offset of at most this many bits. */
#define OFFSET_BITS 14
/* The significant digits of m in m·10^k. */
#define MANTISSA_DIGITS 4
/* No factorial is looked for above this size. */
#define FACTORIAL_BITS LAC_MAX_EXPONENT_BITS

typedef struct
{
  LacNotation notation;
  guint max_digits;
} Speller;

static void
power_of_ten (fmpz_t power, ulong exponent)
{
  fmpz_set_ui (power, 10);
  fmpz_pow_ui (power, power, exponent);
}

static gboolean
is_near (fmpz_t offset, const fmpz_t n, const fmpz_t round)
{
  fmpz_sub (offset, n, round);
  return fmpz_bits (offset) <= OFFSET_BITS;
}

static char *
spell_power_of_ten (fmpz_t offset, const fmpz_t n, gsize digits)
{
  g_auto (fmpz_t) unit = LAC_FMPZ_INIT;
  g_auto (fmpz_t) round = LAC_FMPZ_INIT;
  ulong exponent = digits - MANTISSA_DIGITS;
  ulong mantissa;

  power_of_ten (unit, exponent);
  fmpz_add_ui (round, n, 1 << OFFSET_BITS);
  fmpz_tdiv_q (round, round, unit);
  mantissa = fmpz_get_ui (round);
  fmpz_mul (round, round, unit);
  if (!is_near (offset, n, round))
    return NULL;
  for (; mantissa % 10 == 0; mantissa /= 10)
    exponent++;
  return mantissa == 1 ? g_strdup_printf ("10^{%lu}", exponent)
                       : g_strdup_printf ("%lu \\cdot 10^{%lu}", mantissa, exponent);
}

/* The round number beside n, or NULL if there is none. */
static char *
spell_round (fmpz_t offset, const fmpz_t n, gsize digits)
{
  g_auto (fmpz_t) round = LAC_FMPZ_INIT;
  ulong bits = fmpz_bits (n);
  char *spelling;
  ulong k;

  if (digits < 3 * MANTISSA_DIGITS)
    return NULL;
  spelling = spell_power_of_ten (offset, n, digits);
  if (spelling != NULL)
    return spelling;
  for (k = bits - 1; k <= bits; k++)
    {
      fmpz_one (round);
      fmpz_mul_2exp (round, round, k);
      if (is_near (offset, n, round))
        return g_strdup_printf ("2^{%lu}", k);
    }
  fmpz_one (round);
  for (k = 1; bits <= FACTORIAL_BITS && fmpz_bits (round) < bits;)
    fmpz_mul_ui (round, round, ++k);
  return is_near (offset, n, round) ? g_strdup_printf ("%lu!", k) : NULL;
}

static void
append_ends (GString *out, const fmpz_t n, gsize digits, int end)
{
  g_auto (fmpz_t) head = LAC_FMPZ_INIT;

  power_of_ten (head, digits - end);
  fmpz_tdiv_q (head, n, head);
  g_string_append_printf (out, "%lu\\ldots%0*lu\\,\\text{[", fmpz_get_ui (head), end,
                          fmpz_fdiv_ui (n, n_pow (10, end)));
  g_string_append_printf (out, g_dngettext (GETTEXT_PACKAGE, "%lu digit", "%lu digits", digits),
                          (ulong) digits);
  g_string_append (out, "]}");
}

static gsize
count_digits (const fmpz_t n)
{
  g_auto (fmpz_t) least = LAC_FMPZ_INIT;
  gsize digits = fmpz_sizeinbase (n, 10);

  power_of_ten (least, digits - 1);
  return digits - (digits > 1 && fmpz_cmp (n, least) < 0);
}

/* n is not negative. A sum is put in brackets unless the number stands `alone`. */
static void
append_magnitude (GString *out, const fmpz_t n, guint max_digits, gboolean alone)
{
  g_auto (fmpz_t) offset = LAC_FMPZ_INIT;
  gsize digits = count_digits (n);
  int end = CLAMP (max_digits / 4, 3, 8);
  g_autofree char *text = max_digits < G_MAXUINT ? spell_round (offset, n, digits) : NULL;

  if (text != NULL && !fmpz_is_zero (offset))
    g_string_append_printf (out, alone ? "%s %c %ld" : "(%s %c %ld)", text,
                            fmpz_sgn (offset) < 0 ? '-' : '+', ABS (fmpz_get_si (offset)));
  else if (text != NULL)
    g_string_append (out, text);
  else if (digits > MAX (max_digits, 2 * (guint) end + 10))
    append_ends (out, n, digits, end);
  else
    {
      text = lac_integer_to_text (n);
      g_string_append (out, text);
    }
}

static void
append_number (LacNotation *notation, GString *out, const fmpq_t q)
{
  guint max_digits = ((Speller *) notation)->max_digits;

  if (fmpz_is_one (fmpq_denref (q)))
    {
      append_magnitude (out, fmpq_numref (q), max_digits, FALSE);
      return;
    }
  g_string_append (out, "\\frac{");
  append_magnitude (out, fmpq_numref (q), max_digits, TRUE);
  g_string_append (out, "}{");
  append_magnitude (out, fmpq_denref (q), max_digits, TRUE);
  g_string_append_c (out, '}');
}

static void
append_exponent (LacNotation *notation, GString *out, const fmpz_t exponent)
{
  g_string_append (out, "^{");
  append_magnitude (out, exponent, ((Speller *) notation)->max_digits, TRUE);
  g_string_append_c (out, '}');
}

static Speller
speller_for (guint max_digits)
{
  return (Speller) { { append_number, append_exponent, "" }, max_digits };
}

char *
lac_spell_rational (const fmpq_t q, guint max_digits)
{
  Speller speller = speller_for (max_digits);
  GString *out = g_string_new (NULL);

  lac_notation_append_signed (&speller.notation, out, q, TRUE);
  return g_string_free (out, FALSE);
}

char *
lac_spell_integer (const fmpz_t n, guint max_digits)
{
  const fmpq borrowed = { *n, 1 };

  return lac_spell_rational (&borrowed, max_digits);
}

char *
lac_spell_ratio (const fmpq_t q, guint max_digits)
{
  g_autofree char *numerator = lac_spell_integer (fmpq_numref (q), max_digits);
  g_autofree char *denominator = lac_spell_integer (fmpq_denref (q), max_digits);

  if (fmpz_is_one (fmpq_denref (q)))
    return g_steal_pointer (&numerator);
  return g_strdup_printf (strstr (denominator, "\\cdot") != NULL ? "%s/(%s)" : "%s/%s", numerator,
                          denominator);
}

char *
lac_spell_exponent (const fmpz_t n, guint max_digits)
{
  GString *out = g_string_new (NULL);

  append_magnitude (out, n, max_digits, TRUE);
  return g_string_free (out, FALSE);
}

static gboolean
is_word (const char *name)
{
  for (const char *at = name; *at != '\0'; at = g_utf8_next_char (at))
    if (!g_unichar_isalnum (g_utf8_get_char (at)) && *at != '_')
      return FALSE;
  return TRUE;
}

static void
append_name (GString *out, const char *name)
{
  const LacSymbol *greek = lac_symbol_for_variable (name);

  if (greek != NULL)
    g_string_append_printf (out, "\\%s", greek->name);
  else if (name[strspn (name, "0123456789")] == '\0'
           || (g_ascii_isalpha (*name) && name[1] == '\0'))
    g_string_append (out, name);
  else
    {
      g_string_append (out, is_word (name) ? "\\mathit{" : "\\text{");
      for (const char *at = name; *at != '\0'; at++)
        if (*at == '\\' || *at == '^' || *at == '~')
          g_string_append (out, *at == '\\'  ? "\\textbackslash{}"
                                : *at == '^' ? "\\textasciicircum{}"
                                             : "\\textasciitilde{}");
        else
          g_string_append_printf (out, "%s%c", strchr ("#$%&_{}", *at) != NULL ? "\\" : "",
                                  g_ascii_iscntrl (*at) ? ' ' : *at);
      g_string_append_c (out, '}');
    }
}

char *
lac_spell_variable (const char *name)
{
  g_autofree char *valid = g_utf8_make_valid (*name != '\0' ? name : "x", -1);
  gsize split = strcspn (valid, "_0123456789");
  const char *index = valid + split + (valid[split] == '_');
  gboolean indexed = split > 0 && *index != '\0' && is_word (valid) && strchr (index, '_') == NULL;
  g_autofree char *stem = g_strndup (valid, indexed ? split : strlen (valid));
  GString *out = g_string_new (NULL);

  append_name (out, stem);
  if (indexed)
    {
      g_string_append (out, "_{");
      append_name (out, index);
      g_string_append_c (out, '}');
    }
  return g_string_free (out, FALSE);
}

GStrv
lac_spell_variables (LacNames variables)
{
  GStrv names = g_new0 (char *, g_strv_length ((GStrv) variables) + 1);

  for (guint v = 0; variables[v] != NULL; v++)
    names[v] = lac_spell_variable (variables[v]);
  return names;
}

char *
lac_spell_exponents (const LacForm *form, slong index, guint max_digits)
{
  const fmpz *exponents = lac_form_get_term (form, index).exponents;
  GString *out = g_string_new (form->n_variables > 1 ? "(" : "");

  for (slong v = 0; v < form->n_variables; v++)
    append_magnitude (g_string_append (out, v > 0 ? ", " : ""), exponents + v, max_digits, TRUE);
  return g_string_free (g_string_append (out, form->n_variables > 1 ? ")" : ""), FALSE);
}

char *
lac_spell_form (const LacForm *form, LacNames variables, guint max_terms, guint max_digits)
{
  Speller speller = speller_for (max_digits);
  g_auto (GStrv) names = lac_spell_variables (variables);
  g_auto (GStrv) bases = lac_notation_dup_bases (&speller.notation, form, (LacNames) names);
  slong count = lac_count_summands (form);
  slong shown = MIN (count, (slong) MAX (max_terms, 1));
  slong tail = shown / 2 - (shown > 4);
  GString *out = g_string_new (NULL);

  for (slong i = 0; i < count; i++)
    if (i == shown - tail && shown < count)
      {
        g_string_append (out, " + \\cdots");
        i = count - tail - 1;
      }
    else
      lac_notation_append_summand (&speller.notation, out, form, bases, i, i == 0);
  return g_string_free (out, FALSE);
}

char *
lac_spell_polynomial (const fmpq_poly_t f, const char *variable, guint max_terms, guint max_digits)
{
  g_autoptr (LacForm) form = lac_form_new_from_polynomial (f);

  return lac_spell_form (form, LAC_NAMES (variable), max_terms, max_digits);
}

char *
lac_spell_image (const ulong *coefficients, slong length, const char *variable, guint max_terms)
{
  g_auto (fmpq_poly_t) image;

  fmpq_poly_init (image);
  for (slong k = length - 1; k >= 0; k--)
    fmpq_poly_set_coeff_ui (image, k, coefficients[k]);
  return lac_spell_polynomial (image, variable, max_terms, G_MAXUINT);
}

char *
lac_spell_count (const fmpz_t count, gboolean exact)
{
  g_autofree char *digits = lac_spell_exponent (count, G_MAXUINT);
  gsize length = strlen (digits);

  if (length <= COUNT_DIGITS)
    return g_strconcat (exact ? "" : "\\ge ", digits, NULL);
  return g_strdup_printf ("%s %c.%.2s \\cdot 10^{%zu}", exact ? "\\approx" : "\\ge", digits[0],
                          digits + 1, length - 1);
}
