#include "app/cli/console.h"

#include "engine/text/markup.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <stdio.h>

/* The characters of an excerpt on each side of the start of the place. */
#define EXCERPT_REACH 34

char *
cli_decode_argument (const char *argument)
{
  char *text = NULL;

  if (!g_utf8_validate (argument, -1, NULL))
    text = g_locale_to_utf8 (argument, -1, NULL, NULL, NULL);
  if (text == NULL)
    text = lac_decode (argument, strlen (argument), NULL);
  return text != NULL ? text : g_utf8_make_valid (argument, -1);
}

void
cli_write_error (const char *text)
{
  const char *charset;
  g_autofree char *converted = NULL;

  /* The C locale claims ASCII, but its terminals and logs are UTF-8 in practice. */
  if (!g_get_charset (&charset) && !g_str_equal (charset, "ANSI_X3.4-1968"))
    {
      g_autofree char *target = g_strconcat (charset, "//TRANSLIT", NULL);

      converted = g_convert (text, -1, target, "UTF-8", NULL, NULL, NULL);
    }
  fputs (converted != NULL ? converted : text, stderr);
}

/* A message may quote a file or a program, whose control characters must not drive the terminal. */
static void
append_printable (GString *line, gunichar character)
{
  g_string_append_unichar (line, g_unichar_iscntrl (character) ? ' ' : character);
}

void
cli_say (const char *format, ...)
{
  g_autoptr (GString) line = g_string_new ("lacuna-cli: ");
  g_autofree char *message = NULL;
  g_autofree char *valid = NULL;
  va_list arguments;

  va_start (arguments, format);
  message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  valid = g_utf8_make_valid (message, -1);
  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    if (*at == '\n')
      g_string_append_c (line, '\n');
    else
      append_printable (line, g_utf8_get_char (at));
  cli_write_error (g_string_append_c (line, '\n')->str);
}

void
cli_say_prose (const char *prose)
{
  g_autofree char *plain = prose != NULL ? lac_prose_to_plain (prose) : NULL;

  if (plain != NULL)
    cli_say ("%s", plain);
}

static int
count_columns (gunichar character)
{
  return g_unichar_iszerowidth (character) ? 0 : g_unichar_iswide (character) ? 2 : 1;
}

void
cli_show_excerpt (const char *text, const LacPlace *place)
{
  const char *start = text + place->start;
  const char *at = start;
  g_autoptr (GString) line = g_string_new ("  ");
  g_autoptr (GString) marks = g_string_new ("  ");
  int after = 0;

  for (int before = 0; before < EXCERPT_REACH && at > text && at[-1] != '\n'; before++)
    at = g_utf8_prev_char (at);
  if (at > text && at[-1] != '\n')
    {
      g_string_append (line, "…");
      g_string_append_c (marks, ' ');
    }
  for (; *at != '\0' && *at != '\n' && after < EXCERPT_REACH; at = g_utf8_next_char (at))
    {
      append_printable (line, g_utf8_get_char (at));
      after += at >= start;
      for (int i = count_columns (g_utf8_get_char (at)); i > 0 && at < text + place->end; i--)
        g_string_append_c (marks, at < start ? ' ' : '^');
    }
  if (*at != '\0' && *at != '\n')
    g_string_append (line, "…");
  if (marks->str[marks->len - 1] != '^')
    g_string_append_c (marks, '^');
  g_string_append_printf (line, "\n%s\n", marks->str);
  cli_write_error (line->str);
}

static gboolean
say_write_failed (void)
{
  const char *reason = g_strerror (errno);

  cli_say (_ ("Could not write to standard output: %s."), reason);
  return FALSE;
}

gboolean
cli_check_output (void)
{
  return fcntl (fileno (stdout), F_GETFD) != -1 || say_write_failed ();
}

gboolean
cli_print (const char *text, gboolean last)
{
  return (fputs (text, stdout) != EOF && (last ? fclose : fflush) (stdout) == 0)
         || say_write_failed ();
}
