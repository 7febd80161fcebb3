#include "engine/document/keys.h"

#include "engine/parse/parse.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SHORTEST_FENCE 3

typedef struct
{
  const char *start;
  const char *end;
} Slice;

gboolean
lac_keys_fail (GError **error, guint line, const char *format, ...)
{
  g_autofree char *cause = NULL;
  va_list arguments;

  va_start (arguments, format);
  cause = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_set_error (error, LAC_DOCUMENT_ERROR, LAC_DOCUMENT_ERROR_DAMAGED,
               /* Translators: %s is a sentence that gives the cause. */
               _ ("The document is damaged at line %u. %s"), line, cause);
  return FALSE;
}

static Slice
trim (Slice slice)
{
  while (slice.start < slice.end && g_unichar_isspace (g_utf8_get_char (slice.start)))
    slice.start = g_utf8_next_char (slice.start);
  while (slice.start < slice.end
         && g_unichar_isspace (g_utf8_get_char (g_utf8_prev_char (slice.end))))
    slice.end = g_utf8_prev_char (slice.end);
  return slice;
}

static char *
copy (Slice slice)
{
  return g_strndup (slice.start, slice.end - slice.start);
}

static Slice
read_line (LacKeyReader *reader)
{
  Slice line = { reader->at, reader->at + strcspn (reader->at, "\n") };

  reader->at = line.end + (*line.end == '\n');
  reader->line++;
  return trim (line);
}

/* The next line that is neither blank nor a comment; empty at the end of the text. */
static Slice
read_content (LacKeyReader *reader)
{
  while (*reader->at != '\0')
    {
      Slice line = read_line (reader);

      if (line.start < line.end && *line.start != '#')
        return line;
    }
  return (Slice) { reader->at, reader->at };
}

/* Its length if it is all quotation marks, or 0. */
static gsize
fence_length (Slice slice)
{
  gsize length = slice.end - slice.start;

  return length > 0 && strspn (slice.start, "\"") == length ? length : 0;
}

gboolean
lac_key_reader_init (LacKeyReader *reader, const char *text)
{
  Slice line;

  *reader = (LacKeyReader) { text, 0 };
  line = read_content (reader);
  return line.end - line.start == strlen (LAC_KEYS_HEADING)
         && g_ascii_strncasecmp (line.start, LAC_KEYS_HEADING, strlen (LAC_KEYS_HEADING)) == 0;
}

static char *
read_block (LacKeyReader *reader, gsize fence)
{
  const char *start = reader->at;

  while (*reader->at != '\0')
    {
      const char *end = reader->at;

      if (fence_length (read_line (reader)) == fence)
        return copy ((Slice) { start, end > start ? end - 1 : end });
    }
  return NULL;
}

gboolean
lac_key_reader_next (LacKeyReader *reader, LacKeyEntry *entry, GError **error)
{
  Slice line = read_content (reader), value;
  const char *equals = memchr (line.start, '=', line.end - line.start);

  lac_key_entry_clear (entry);
  entry->line = reader->line;
  if (line.start == line.end)
    return FALSE;
  if (equals == NULL)
    return lac_keys_fail (
        error, entry->line,
        _ ("This is not of the form Key=value. A value of several lines stands between two lines of \"\"\"."));
  entry->key = copy (trim ((Slice) { line.start, equals }));
  value = trim ((Slice) { equals + 1, line.end });
  if (fence_length (value) >= SHORTEST_FENCE)
    entry->value = read_block (reader, fence_length (value));
  else if (strspn (value.start, "\"") < SHORTEST_FENCE)
    entry->value = copy (value);
  else
    return lac_keys_fail (
        error, entry->line,
        _ ("The text of a block must start on the line after its quotation marks."));
  return entry->value != NULL
         || lac_keys_fail (
             error, entry->line,
             _ ("The block that starts here is never closed: the file may be cut off."));
}

void
lac_key_entry_clear (LacKeyEntry *entry)
{
  g_clear_pointer (&entry->key, g_free);
  g_clear_pointer (&entry->value, g_free);
}

void
lac_keys_write_block (GString *out, const char *key, const char *value)
{
  LacKeyReader reader = { value, 0 };
  gsize length = SHORTEST_FENCE;
  g_autofree char *fence = NULL;
  g_autofree char *lines = g_strdup (value);

  /* Reading turns every line end into "\n", and no line may then pass for the fence. */
  reader.at = lac_unify_line_ends (lines);
  while (*reader.at != '\0')
    {
      gsize taken = fence_length (read_line (&reader));

      length = MAX (length, taken + 1);
    }
  fence = g_strnfill (length, '"');
  g_string_append_printf (out, "%s=%s\n", key, fence);
  g_string_append (out, lines);
  g_string_append_printf (out, "\n%s\n", fence);
}

void
lac_keys_write (GString *out, const char *key, const char *value)
{
  Slice whole = { value, value + strlen (value) }, trimmed = trim (whole);

  if (trimmed.start != whole.start || trimmed.end != whole.end || strpbrk (value, "\r\n") != NULL
      || strspn (value, "\"") >= SHORTEST_FENCE)
    lac_keys_write_block (out, key, value);
  else
    g_string_append_printf (out, "%s=%s\n", key, value);
}
