#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* So many digits always fit a word. */
#define WORD_DIGITS (FLINT_BITS * 3 / 10 - 1)

const char *
lac_skip_name (const char *at)
{
  if (g_ascii_isdigit (*at))
    return at;
  for (;;)
    if (g_ascii_isalnum (*at) || *at == '_')
      at++;
    else if ((guchar) *at >= 0x80 && g_unichar_isalpha (g_utf8_get_char (at)))
      at = g_utf8_next_char (at);
    else
      return at;
}

gboolean
lac_words_contain (const char *words, const char *word)
{
  gsize length = strlen (word);

  for (const char *at = words; length > 0 && (at = strstr (at, word)) != NULL; at++)
    if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
      return TRUE;
  return FALSE;
}

static const char *
skip_digits (const char *at)
{
  /* strspn() is the faster on long numbers only. */
  for (int i = 0; i < 16; i++, at++)
    if (!g_ascii_isdigit (*at))
      return at;
  return at + strspn (at, LAC_DIGITS);
}

const char *
lac_skip_letter (const char *at)
{
  at = g_utf8_next_char (at);
  for (at = skip_digits (at); *at == '_'; at = skip_digits (at + 1))
    if (!g_ascii_isdigit (at[1]))
      return lac_skip_name (at);
  return at;
}

static const char *
skip_number (const char *at)
{
  at = skip_digits (at);
  if (at[0] == '.' && at[1] != '.')
    at = skip_digits (at + 1);
  if (*at == 'e' || *at == 'E')
    {
      const char *digits = at + (at[1] == '+' || at[1] == '-' ? 2 : 1);

      if (g_ascii_isdigit (*digits))
        at = skip_digits (digits);
    }
  return at;
}

static LacTokenKind
kind_of_sign (char sign)
{
  switch (sign)
    {
    case '+':
      return LAC_TOKEN_PLUS;
    case '-':
      return LAC_TOKEN_MINUS;
    case '*':
      return LAC_TOKEN_TIMES;
    case '/':
      return LAC_TOKEN_DIVIDE;
    case '^':
      return LAC_TOKEN_POWER;
    case '!':
      return LAC_TOKEN_FACTORIAL;
    case '(':
    case '[':
    case '{':
      return LAC_TOKEN_OPEN;
    case ')':
    case ']':
    case '}':
      return LAC_TOKEN_CLOSE;
    case ',':
      return LAC_TOKEN_COMMA;
    case ';':
      return LAC_TOKEN_SEMICOLON;
    case '=':
      return LAC_TOKEN_EQUALS;
    default:
      return LAC_TOKEN_OTHER;
    }
}

/* Moves `*cursor` past the token that starts there. */
static LacTokenKind
scan (const char **cursor)
{
  const char *at = *cursor;

  if (*at == '\0')
    return LAC_TOKEN_END;
  if (g_ascii_isdigit (at[0]) || (at[0] == '.' && g_ascii_isdigit (at[1])))
    {
      *cursor = skip_number (at);
      return LAC_TOKEN_NUMBER;
    }
  *cursor = lac_skip_name (at);
  if (*cursor > at)
    return LAC_TOKEN_NAME;
  if (at[0] == at[1] && strchr ("*.!", *at) != NULL)
    {
      *cursor = at + 2;
      return *at == '*' ? LAC_TOKEN_POWER : *at == '.' ? LAC_TOKEN_RANGE : LAC_TOKEN_OTHER;
    }
  if (*at == '\'' || *at == '"')
    {
      const char *close = at + 1 + strcspn (at + 1, "'\"\n");

      if (*close == *at)
        {
          *cursor = close + 1;
          return LAC_TOKEN_STRING;
        }
    }
  *cursor = g_utf8_next_char (at);
  return kind_of_sign (*at);
}

LacToken
lac_token_at (const char *text, guint32 offset)
{
  LacToken token = { 0 };
  const char *at = text + offset;

  for (; g_ascii_isspace (*at); at++)
    token.starts_line |= *at == '\n';
  token.span.start = at - text;
  token.kind = scan (&at);
  token.span.end = at - text;
  return token;
}

gboolean
lac_number_read (fmpz_t mantissa, fmpz_t exponent, const char *text, LacSpan span, LacFault *fault)
{
  const char *start = text + span.start;
  gsize length = span.end - span.start;
  g_autofree char *digits = NULL;
  char *mark, *point;

  fmpz_zero (exponent);
  if (length <= WORD_DIGITS && skip_digits (start) == start + length)
    {
      ulong value = 0;

      for (gsize i = 0; i < length; i++)
        value = 10 * value + (start[i] - '0');
      fmpz_set_ui (mantissa, value);
      return TRUE;
    }
  if (length > LAC_MAX_DIGITS)
    return lac_fail_limit (fault, span, _ ("This number is longer than the limit of %d digits."),
                           LAC_MAX_DIGITS);

  digits = g_strndup (start, length);
  mark = strpbrk (digits, "eE");
  if (mark != NULL)
    {
      fmpz_set_str (exponent, mark + (mark[1] == '+' ? 2 : 1), 10);
      *mark = '\0';
    }
  point = strchr (digits, '.');
  if (point != NULL)
    {
      gsize decimals = strlen (point + 1);

      memmove (point, point + 1, decimals + 1);
      fmpz_sub_ui (exponent, exponent, decimals);
    }
  fmpz_set_str (mantissa, digits, 10);
  return lac_fault_poll (fault);
}
