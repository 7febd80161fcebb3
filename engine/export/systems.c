/* The form as an exact expression for Lacuna or another computer algebra system. */
#include "engine/export/writer.h"
#include "engine/text/notation.h"
#include "engine/text/symbol.h"

/* Python and PARI/GP nest a sum as deep as it is long, so a long one is bracketed in blocks. */
#define BLOCK_TERMS 200
/* Python refuses a decimal literal of more than 4,300 digits. */
#define PYTHON_DIGITS 4000

static void
append_integer (GString *out, const fmpz_t n)
{
  g_autofree char *digits = lac_integer_to_text (n);

  g_string_append (out, digits);
}

static void
append_number (LacNotation *notation, GString *out, const fmpq_t q)
{
  g_autofree char *digits = lac_rational_to_text (q);

  g_string_append (out, digits);
}

static void
append_exponent (LacNotation *notation, GString *out, const fmpz_t exponent)
{
  g_string_append_c (out, '^');
  append_integer (out, exponent);
}

static void
append_python_integer (GString *out, const fmpz_t n)
{
  g_autofree char *digits = lac_integer_to_text (n);
  gsize length = strlen (digits);

  if (length <= PYTHON_DIGITS)
    {
      g_string_append (out, digits);
      return;
    }
  for (gsize start = 0; start < length; start += PYTHON_DIGITS)
    {
      gsize end = MIN (start + PYTHON_DIGITS, length);
      gsize first = start;

      while (first + 1 < end && digits[first] == '0')
        first++;
      g_string_append_printf (out, "%s%.*s", start == 0 ? "(" : " + ", (int) (end - first),
                              digits + first);
      if (end < length)
        g_string_append_printf (out, "*10**%lu", (ulong) (length - end));
    }
  g_string_append_c (out, ')');
}

static void
append_python_number (LacNotation *notation, GString *out, const fmpq_t q)
{
  if (fmpz_is_one (fmpq_denref (q)))
    {
      append_python_integer (out, fmpq_numref (q));
      return;
    }
  g_string_append (out, "Rational(");
  append_python_integer (out, fmpq_numref (q));
  g_string_append (out, ", ");
  append_python_integer (out, fmpq_denref (q));
  g_string_append_c (out, ')');
}

static void
append_python_exponent (LacNotation *notation, GString *out, const fmpz_t exponent)
{
  g_string_append (out, "**");
  append_python_integer (out, exponent);
}

/* Of the letters, indexed letters and Greek names, those that a system keeps for itself. */
static const char *const reserved[LAC_N_FORMATS] = {
  [LAC_FORMAT_PARI] = " I O Pi eta gamma omega psi sigma theta zeta ",
  [LAC_FORMAT_MAXIMA] = " beta gamma lambda psi zeta ",
  [LAC_FORMAT_MAPLE] = " D I O Pi Psi gamma ",
  [LAC_FORMAT_SYMPY] = " E E1 I N O Q S Lambda beta gamma lambda pi zeta ",
};

/* An ASCII identifier as close to the name as there is. */
static GString *
identifier_for (const char *name, gboolean underscores)
{
  g_autofree char *valid = g_utf8_make_valid (name, -1);
  g_autofree char *decomposed = g_utf8_normalize (valid, -1, G_NORMALIZE_NFKD);
  GString *identifier = g_string_new (NULL);

  for (const char *at = decomposed; *at != '\0'; at = g_utf8_next_char (at))
    {
      const LacSymbol *symbol = lac_symbol_for_character (g_utf8_get_char (at));

      if (symbol != NULL && symbol->kind == LAC_SYMBOL_LETTER)
        g_string_append (identifier, symbol->name);
      else if (g_ascii_isalnum (*at) || (*at == '_' && underscores))
        g_string_append_c (identifier, *at);
    }
  if (!g_ascii_isalpha (identifier->str[0]))
    g_string_prepend_c (identifier, 'x');
  return identifier;
}

/* Any longer word may be one of a system's thousands of names, and none of those ends in "_". */
static gboolean
is_free (const char *identifier, LacFormat format)
{
  const char *index = identifier + 1 + (identifier[1] == '_');
  g_autofree char *spaced = g_strconcat (" ", identifier, " ", NULL);

  if (g_str_has_suffix (identifier, "_"))
    return TRUE;
  return (index[strspn (index, "0123456789")] == '\0' || lac_symbol_for_variable (identifier))
         && strstr (reserved[format], spaced) == NULL;
}

static char *
dup_variable (const char *name, LacFormat format)
{
  GString *identifier;

  if (format == LAC_FORMAT_TEXT)
    return g_strdup (name);
  identifier = identifier_for (name, format != LAC_FORMAT_MATHEMATICA);
  /* Mathematica's own names all start with a capital. */
  if (format == LAC_FORMAT_MATHEMATICA)
    {
      if (identifier->len > 1 || strchr ("CDEIKNO", identifier->str[0]) != NULL)
        identifier->str[0] = g_ascii_tolower (identifier->str[0]);
    }
  else if (!is_free (identifier->str, format))
    g_string_append_c (identifier, '_');
  return g_string_free (identifier, FALSE);
}

/* A name that the system takes as it is stays. One that would become another's gets a number. */
static GStrv
dup_variables (LacNames variables, LacFormat format)
{
  GStrv names = g_new0 (char *, g_strv_length ((GStrv) variables) + 1);

  for (guint v = 0; variables[v] != NULL; v++)
    {
      char *name = dup_variable (variables[v], format);

      for (guint k = 2;
           !g_str_equal (name, variables[v])
           && (g_strv_contains (variables, name) || g_strv_contains ((LacNames) names, name));
           k++)
        {
          g_autofree char *numbered = g_strdup_printf ("%s%u", variables[v], k);

          g_free (name);
          name = dup_variable (numbered, format);
        }
      names[v] = name;
    }
  return names;
}

static gboolean
has_word (LacNames names)
{
  for (; *names != NULL; names++)
    if (g_regex_match_simple ("^\\pL\\pL", *names, 0, 0)
        && lac_symbol_for_variable (*names) == NULL)
      return TRUE;
  return FALSE;
}

void
lac_write_expression (GString *out, LacFormat format, const LacForm *form, LacNames variables)
{
  LacNotation notation = format == LAC_FORMAT_SYMPY
                             ? (LacNotation) { append_python_number, append_python_exponent, "*" }
                             : (LacNotation) { append_number, append_exponent, "*" };
  g_auto (GStrv) names = dup_variables (variables, format);
  g_auto (GStrv) bases = lac_notation_dup_bases (&notation, form, (LacNames) names);
  slong count = lac_count_summands (form);
  gsize start = out->len;
  gboolean in_blocks = format != LAC_FORMAT_TEXT && count > 2 * BLOCK_TERMS;

  for (slong i = 0; i < count; i++)
    {
      gboolean opens_block = in_blocks && i % BLOCK_TERMS == 0;

      if (opens_block)
        g_string_append (out, i == 0 ? "(" : ") + (");
      lac_notation_append_summand (&notation, out, form, bases, i, i == 0 || opens_block);
    }
  if (in_blocks)
    g_string_append_c (out, ')');
  /* In a text with no product sign at all, Lacuna would read a word as a product of letters. */
  if (form->n_variables > 1 && has_word ((LacNames) names)
      && strchr (out->str + start, '*') == NULL)
    g_string_insert (out, (gssize) start + (out->str[start] == '-'), "1*");
}
