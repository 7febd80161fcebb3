#include "engine/box/program-reply.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define QUOTED_BYTES 60
#define REFUSAL "error"

gboolean
lac_program_fail (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error,
                     g_error_new_valist (LAC_BOX_ERROR, LAC_BOX_ERROR_FAILED, format, arguments));
  va_end (arguments);
  return FALSE;
}

/* Past a terminal's colour code, such as ESC [ 3 1 m. */
static const char *
skip_colour (const char *at)
{
  const char *end = g_str_has_prefix (at, "\033[") ? at + 2 + strspn (at + 2, "0123456789;") : at;

  return end > at && *end == 'm' ? end + 1 : at;
}

char *
lac_program_quote (const char *bytes, gsize length)
{
  g_autofree char *valid = g_utf8_make_valid (bytes, length);
  GString *quote = g_string_new (NULL);

  for (const char *at = valid; *at != '\0';)
    if (skip_colour (at) > at)
      at = skip_colour (at);
    else
      {
        gunichar c = g_utf8_get_char (at);

        g_string_append_unichar (quote, c == '\n' || g_unichar_isprint (c) ? c : ' ');
        at = g_utf8_next_char (at);
      }
  return g_strstrip (g_string_free (quote, FALSE));
}

char *
lac_program_quote_start (const char *bytes, gsize length)
{
  g_autofree char *quote = lac_program_quote (bytes, MIN (length, QUOTED_BYTES));

  return g_strconcat (g_strdelimit (quote, "\n", ' '), length > QUOTED_BYTES ? "…" : "", NULL);
}

static gboolean
read_residue (ulong *value, ulong p, const char *word, gsize length, GError **error)
{
  g_autofree char *quote = NULL;
  gsize i = 0;

  for (*value = 0; i < length && g_ascii_isdigit (word[i]) && *value <= p / 10; i++)
    *value = 10 * *value + (word[i] - '0');
  if (i == length && *value < p)
    return TRUE;
  quote = lac_program_quote_start (word, length);
  return lac_program_fail (
      error, _ ("The box program answered “%s” where a whole number from 0 to %lu was expected."),
      quote, p - 1);
}

gboolean
lac_program_read_reply (ulong *values, slong count, ulong p, const char *line, gsize length,
                        GError **error)
{
  const char *at = line, *end = line + length;
  slong found = 0;

  while (end > at && g_ascii_isspace (end[-1]))
    end--;
  while (at < end)
    {
      const char *word;
      ulong value;

      while (g_ascii_isspace (*at))
        at++;
      if (found == 0 && end - at == strlen (REFUSAL) && memcmp (at, REFUSAL, end - at) == 0)
        {
          g_set_error (error, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME,
                       _ ("The box program cannot work modulo %lu."), p);
          return FALSE;
        }
      for (word = at; at < end && !g_ascii_isspace (*at);)
        at++;
      if (!read_residue (&value, p, word, at - word, error))
        return FALSE;
      if (found < count)
        values[found] = value;
      found++;
    }
  return found == count
         || lac_program_fail (
             error,
             g_dngettext (
                 GETTEXT_PACKAGE, "The box program was asked for %ld value, and answered with %ld.",
                 "The box program was asked for %ld values, and answered with %ld.", count),
             count, found);
}
