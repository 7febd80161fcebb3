/* The small differences in punctuation between systems. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/language/calls.h"
#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Where PARI/GP and Maple stop printing. */
static const char *const cuts[] = { "[+++]", "[Length of output" };

typedef struct
{
  LacDraft *draft;
  const char *statement;  /* where the current one starts */
  const char *done;       /* nothing before this may be replaced */
  gboolean has_letter[2]; /* whether b and d occur other than within a number */
  gboolean numbered;      /* whether Magma's $.1 has a $.2 beside it */
} Reader;

static gboolean
has_letter (const LacDraft *draft, char letter)
{
  for (const char *at = draft->text; (at = strchr (at, letter)) != NULL; at++)
    {
      char before = lac_draft_before (draft, at);

      if (!g_ascii_isalpha (before) && !g_ascii_isalpha (at[1])
          && (!g_ascii_isdigit (before) || !g_ascii_isdigit (at[1 + lac_is_one_of (at[1], "+-")])))
        return TRUE;
    }
  return FALSE;
}

static const char *
replace (Reader *reader, const char *start, const char *end, const char *replacement)
{
  return reader->done = lac_draft_replace (reader->draft, start, end, replacement);
}

static const char *
refuse_truncated (Reader *reader, const char *start, const char *end)
{
  return lac_draft_refuse (reader->draft, start, end, _ (lac_message_truncated));
}

static gboolean
ends_line (const char *at)
{
  at = lac_skip_blanks (at);
  return *at == '\n' || *at == '\0';
}

/* The start of the name that ends at `at`. */
static const char *
rewind_name (const Reader *reader, const char *at)
{
  while (at > reader->done
         && (g_ascii_isalnum (at[-1]) || at[-1] == '_' || (guchar) at[-1] >= 0x80))
    at--;
  return at;
}

/* After a name, Maxima's assignment; after anything else, Maple's terminator. */
static const char *
read_colon (Reader *reader, const char *at)
{
  const char *name = lac_skip_spaces (reader->statement);

  reader->statement = at + 1;
  if (at[1] == '=')
    return replace (reader, at, at + 1, "");
  if (lac_skip_name (name) > name && lac_skip_blanks (lac_skip_name (name)) == at
      && *lac_skip_spaces (at + 1) != '\0')
    {
      const char *value = lac_skip_blanks (at + 1);

      /* In much of Europe, x : 2 is half of x. */
      if (*lac_skip_spaces (value + strspn (value, LAC_DIGITS)) == '\0')
        lac_draft_note (reader->draft,
                        N_ ("The colon was read as a definition, not as a division."));
      reader->statement = at;
      return replace (reader, at, at + 1, "=");
    }
  return replace (reader, at, at + 1, ";");
}

/* What may follow the digits of a floating-point number: Mathematica's precision and "*^", PARI's
 * " E", and Maxima's "b" and "d". */
static const char *
read_float_suffix (Reader *reader, const char *at)
{
  const char *mark, *digits;

  if (*at == '`')
    at = replace (reader, at, at + strspn (at, "`." LAC_DIGITS), "");
  mark = lac_skip_blanks (at);
  digits = mark + (g_str_has_prefix (mark, "*^") ? 2 : 1);
  if (*mark != 'E' && !(mark == at && (lac_is_one_of (*mark, "bd") || digits == mark + 2)))
    return at;
  if (!g_ascii_isdigit (digits[lac_is_one_of (*digits, "+-")]))
    return at;
  if (lac_is_one_of (*mark, "bd"))
    {
      /* Beside a variable b, 1.5b-2 is a difference. */
      if (reader->has_letter[*mark == 'd'])
        return at;
      lac_draft_note (reader->draft,
                      N_ ("A “b” or “d” within a decimal number was read as its power of ten."));
    }
  return replace (reader, at, digits, "e");
}

/* Python's sympy.Rational and f.expand(). */
static const char *
read_member (Reader *reader, const char *dot)
{
  const char *owner = rewind_name (reader, dot), *end = lac_skip_name (dot + 1);
  g_autofree char *module = g_strndup (owner, dot - owner);
  g_autofree char *member = g_strndup (dot + 1, end - dot - 1);

  if (lac_words_contain ("sympy sp sym sy smp math fractions np numpy", module))
    return replace (reader, owner, dot + 1, "");
  if (g_str_has_prefix (end, "()")
      && (lac_builtin_find (member) == LAC_BUILTIN_SAME
          || lac_words_contain ("as_expr doit", member)))
    return replace (reader, dot, end + 2, "");
  return dot + 1;
}

static const char *
read_dot (Reader *reader, const char *at)
{
  char before = lac_draft_before (reader->draft, at);
  const char *next = lac_skip_blanks (at + 1);

  if (*next == '.' && *lac_skip_blanks (next + 1) == '.')
    return refuse_truncated (reader, at, lac_skip_blanks (next + 1) + 1);
  if (at[1] == '.')
    return at + 2;
  if (g_ascii_isdigit (at[1]) && (g_ascii_isalpha (before) || lac_is_one_of (before, ")]")))
    return lac_draft_refuse (
        reader->draft, at, at + 1,
        _ ("This point could be a product or a decimal point: write * or put a 0 before it."));
  /* MATLAB's x.^2, but not Mathematica's 2.*^3. */
  if (lac_is_one_of (at[1], "^*/") && at[2] != '^')
    return replace (reader, at, at + 1, "");
  if (g_ascii_isdigit (before) || g_ascii_isdigit (at[1]))
    return read_float_suffix (reader, at + 1 + strspn (at + 1, LAC_DIGITS));
  /* A sentence's full stop. */
  if (*lac_skip_spaces (at + 1) == '\0')
    return replace (reader, at, at + 1, "");
  return g_ascii_isalpha (at[1]) ? read_member (reader, at) : at + 1;
}

/* PARI's 'x is x, and SymPy's Symbol('x') and S("1/3") are what they quote. */
static const char *
read_quote (Reader *reader, const char *at)
{
  const char *close = at + 1 + strcspn (at + 1, "'\"\n"), *name_end = lac_skip_name (at + 1);
  char before = lac_draft_before (reader->draft, at);

  if (before == '(' && at > reader->done && *close == *at && close[1] == ')')
    {
      const char *call = rewind_name (reader, at - 1);
      g_autofree char *function = g_strndup (call, at - 1 - call);

      if (lac_words_contain ("Symbol S Rational Fraction sympify parse_expr", function))
        {
          replace (reader, call, at + 1, "(");
          return replace (reader, close, close + 1, "");
        }
    }
  if (*at == '\'' && name_end > at + 1 && lac_is_one_of (before, "\n (,=+-*")
      && !lac_is_one_of (*name_end, "'(["))
    return replace (reader, at, at + 1, "");
  return at + 1;
}

static const char *
refuse_subscript (Reader *reader, const char *at)
{
  return lac_draft_refuse (reader->draft, at, at + 1, _ ("A subscript must follow a letter."));
}

/* Python's 1_000_000. */
static const char *
read_underscore (Reader *reader, const char *at)
{
  const char *start = rewind_name (reader, at), *end = at;

  /* As in the Pochhammer symbol (x)_3. */
  if (lac_is_one_of (lac_draft_before (reader->draft, at), ")]"))
    return refuse_subscript (reader, at);
  /* MathWorld's Phi_(10). */
  if (start < at && at[1] == '(' && g_ascii_isdigit (at[2])
      && at[2 + strspn (at + 2, LAC_DIGITS)] == ')')
    {
      end = replace (reader, at + 1, at + 2, "") + strspn (at + 2, LAC_DIGITS);
      return replace (reader, end, end + 1, end[1] == '(' ? "" : " ");
    }
  if (start == at || start + strspn (start, LAC_DIGITS) != at)
    return lac_skip_name (at);
  while (end[0] == '_' && strspn (end + 1, LAC_DIGITS) == 3)
    end = replace (reader, end, end + 1, "") + 3;
  return *end == '_' ? refuse_subscript (reader, end) : end;
}

/* As in "x^2 + 3x    (2.1)" or "x^2 [7]" from a paper, and "x + 41.[2]" from a web page. */
static gboolean
is_equation_number (const Reader *reader, const char *at)
{
  const char *close = at + 1 + strspn (at + 1, LAC_DIGITS ".");
  const char *before;

  if (close == at + 1 || *close != (*at == '(' ? ')' : ']'))
    return FALSE;
  if (*at == '[' && at - reader->draft->text >= 2 && g_str_has_prefix (at - 2, "^{")
      && close[1] == '}')
    return TRUE;
  before = lac_rewind_spaces (reader->draft->text, at);
  return ends_line (close + 1)
         && (before < at
             || (*at == '['
                 && lac_is_one_of (lac_draft_before (reader->draft, at), LAC_DIGITS ".)}")))
         && !lac_is_one_of (lac_draft_before (reader->draft, before), "\n+-*/^=(,;");
}

/* As in [1 -3 -2], which is -4 to PARI/GP and three numbers to MATLAB. */
static gboolean
is_row (const char *open)
{
  const char *close = open + 1 + strspn (open + 1, LAC_DIGITS "./+- ,;");

  for (const char *at = open + 2; *close == ']' && at < close; at++)
    if (lac_is_one_of (*at, "+-") && at[-1] == ' ' && g_ascii_isdigit (at[1])
        && g_ascii_isdigit (lac_rewind_spaces (open, at)[-1]))
      return TRUE;
  return FALSE;
}

/* Mathematica's Subscript[x, 1]. */
static const char *
read_subscript_call (Reader *reader, const char *open)
{
  const char *call = rewind_name (reader, open), *comma = lac_skip_name (open + 1);
  const char *index = *comma == ',' ? lac_skip_blanks (comma + 1) : comma;
  const char *close = index + strspn (index, LAC_DIGITS);

  if (!g_str_has_prefix (call, "Subscript[") || *comma != ',' || close == index || *close != ']')
    return open + 1;
  replace (reader, call, open + 1, " ");
  replace (reader, comma, index, "_");
  return replace (reader, close, close + 1, " ");
}

static const char *
read_bracket (Reader *reader, const char *at)
{
  if (is_equation_number (reader, at))
    return lac_draft_refuse (
        reader->draft, at, strpbrk (at, ")]") + 1,
        _ ("This could be a factor, or the number of an equation or a note: put * before it, or remove it."));
  if (*at == '(')
    return at + 1;
  for (guint i = 0; i < G_N_ELEMENTS (cuts); i++)
    if (g_str_has_prefix (at, cuts[i]))
      return refuse_truncated (reader, at, at + strlen (cuts[i]));
  if (is_row (at))
    return lac_draft_refuse (
        reader->draft, at, strchr (at, ']') + 1,
        _ ("This could be a sum or a list of coefficients: put commas between entries, and spaces on both sides of a sign."));
  return read_subscript_call (reader, at);
}

/* As in "3. x^2 + 1" and "(3) x^2 + 1", which may come from a list of exercises. */
static void
note_leading_number (LacDraft *draft)
{
  const char *start = lac_skip_spaces (draft->text), *number = start + (*start == '(');
  const char *end = number + strspn (number, LAC_DIGITS);

  if (number > start && end == number && lac_is_one_of (*end, "abcdefgh"))
    end++;
  if (end > number && *end == (number > start ? ')' : '.') && lac_is_one_of (end[1], " \t")
      && !lac_is_one_of (*lac_skip_blanks (end + 1), "*/^"))
    lac_draft_note (draft, N_ ("The start was read as part of the formula, not as its label."));
}

static const char *
read_mark (Reader *reader, const char *at)
{
  switch (*at)
    {
    case ':':
      return read_colon (reader, at);
    case '.':
      return read_dot (reader, at);
    case '\'':
    case '"':
      return read_quote (reader, at);
    case '_':
      return read_underscore (reader, at);
    case '$':
      /* Magma's name for a variable that has none. */
      if (at[1] == '.' && g_ascii_isdigit (at[2]))
        return reader->numbered ? replace (reader, at, at + 2, " x_") + strspn (at + 2, LAC_DIGITS)
                                : replace (reader, at, at + 3, " x ");
      /* Maple's diff(f, x$2). */
      if (g_ascii_isdigit (at[1]) && lac_is_one_of (at[1 + strspn (at + 1, LAC_DIGITS)], "),"))
        return replace (reader, at, at + 1, ",");
      reader->statement = at + 1;
      return replace (reader, at, at + 1, ";");
    case ';':
    case '\n':
      return reader->statement = at + 1;
    case ',':
      /* TeX's 1{,}5, which the grammar explains. */
      if (at > reader->done && at[-1] == '{' && at[1] == '}')
        return replace (reader, at - 1, at + 2, ",");
      if (*lac_skip_spaces (at + 1) == '\0')
        return replace (reader, at, at + 1, "");
      return at + 1;
    case '(':
    case '[':
      return read_bracket (reader, at);
    default:
      return at[1] == '<' ? refuse_truncated (reader, at, at + 2) : at + 1;
    }
}

void
lac_pass_notation (LacDraft *draft)
{
  Reader reader = {
    draft,
    draft->text,
    draft->text,
    { has_letter (draft, 'b'), has_letter (draft, 'd') },
  };

  for (const char *at = draft->text; (at = strstr (at, "$.")) != NULL; at++)
    reader.numbered |= g_ascii_isdigit (at[2]) && (at[2] != '1' || g_ascii_isdigit (at[3]));
  note_leading_number (draft);
  for (const char *at = draft->text;
       lac_draft_continues (draft, at += strcspn (at, ":.'\"_$;\n,([<"));)
    at = read_mark (&reader, at);
}
