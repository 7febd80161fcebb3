#include "engine/parse/language/fault.h"

#define QUOTED_CHARACTERS 24

GQuark
lac_parse_error_quark (void)
{
  return g_quark_from_static_string ("lac-parse-error");
}

G_GNUC_PRINTF (4, 0)
static void
record (LacFault *fault, LacParseError code, LacSpan span, const char *format, va_list arguments)
{
  if (fault->error != NULL)
    return;
  fault->error = g_error_new_valist (LAC_PARSE_ERROR, code, format, arguments);
  fault->placed = TRUE;
  fault->span = span;
}

gboolean
lac_fail (LacFault *fault, LacSpan span, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  record (fault, LAC_PARSE_ERROR_SYNTAX, span, format, arguments);
  va_end (arguments);
  return FALSE;
}

gboolean
lac_fail_limit (LacFault *fault, LacSpan span, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  record (fault, LAC_PARSE_ERROR_LIMIT, span, format, arguments);
  va_end (arguments);
  return FALSE;
}

gboolean
lac_fault_poll (LacFault *fault)
{
  return fault->error == NULL
         && !g_cancellable_set_error_if_cancelled (fault->cancellable, &fault->error);
}

char *
lac_span_quote (const char *text, LacSpan span)
{
  GString *quote = g_string_new (NULL);
  const char *at = text + span.start;

  for (guint n = 0; at < text + span.end && n < QUOTED_CHARACTERS; n++, at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);

      if (g_unichar_isspace (c))
        g_string_append_c (quote, ' ');
      else if (g_unichar_isprint (c))
        g_string_append_unichar (quote, c);
      else
        g_string_append_printf (quote, "U+%04X", c);
    }
  if (at < text + span.end)
    g_string_append (quote, "…");
  return g_string_free (quote, FALSE);
}
