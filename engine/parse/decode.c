/* Bytes to text. */
#include "engine/parse/parse.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define CHUNK (64 << 10)
#define SNIFFED_BYTES 4096
#define SIGNS "¹²³·×÷–¼½¾\u00A0"

static const struct
{
  const char *bytes;
  gsize length;
  const char *encoding;
} marks[] = {
  { "\xEF\xBB\xBF", 3, "UTF-8" },    { "\xFF\xFE\0\0", 4, "UTF-32LE" },
  { "\0\0\xFE\xFF", 4, "UTF-32BE" }, { "\xFF\xFE", 2, "UTF-16LE" },
  { "\xFE\xFF", 2, "UTF-16BE" },
};

static const char *const code_pages[] = { "WINDOWS-1252", "IBM850", "MACINTOSH", "ISO-8859-1" };

gboolean
lac_check_input_size (gsize bytes, GError **error)
{
  if (bytes <= LAC_MAX_INPUT_BYTES)
    return TRUE;
  g_set_error (error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_LIMIT,
               _ ("The input is larger than the limit of %d MiB."), LAC_MAX_INPUT_BYTES >> 20);
  return FALSE;
}

gboolean
lac_is_utf8 (const char *bytes, gsize length)
{
  gsize ascii = 0;

  for (guint64 word; ascii + sizeof word <= length; ascii += sizeof word)
    {
      memcpy (&word, bytes + ascii, sizeof word);
      /* A high bit is set, or a zero byte borrows. */
      if (((word | (word - 0x0101010101010101U)) & 0x8080808080808080U) != 0)
        break;
    }
  return g_utf8_validate_len (bytes + ascii, length - ascii, NULL);
}

/* Mathematics is mostly ASCII, so in a wide encoding its zero bytes fall in a pattern. */
static const char *
guess_wide_encoding (const char *bytes, gsize length)
{
  gsize sample = MIN (length, SNIFFED_BYTES), zeros[4] = { 0 };

  for (gsize i = 0; i < sample; i++)
    zeros[i % 4] += bytes[i] == '\0';
  if (length % 4 == 0 && zeros[3] == sample / 4 && zeros[2] > sample / 8)
    return "UTF-32LE";
  if (length % 4 == 0 && zeros[0] == sample / 4 && zeros[1] > sample / 8)
    return "UTF-32BE";
  if (zeros[1] + zeros[3] > sample / 8 && zeros[1] + zeros[3] > zeros[0] + zeros[2])
    return "UTF-16LE";
  return zeros[0] + zeros[2] > sample / 8 ? "UTF-16BE" : NULL;
}

/* How many of the characters that are not ASCII are signs, in places where signs can stand. */
static gssize
count_signs (const char *bytes, gsize length, const char *encoding)
{
  g_autofree char *text = g_convert (bytes, length, "UTF-8", encoding, NULL, NULL, NULL);
  gssize count = 0;

  if (text == NULL)
    return -1;
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if ((guchar) *at >= 0x80 && g_utf8_strchr (SIGNS, -1, g_utf8_get_char (at)) != NULL)
      {
        const char *next = g_utf8_next_char (at);
        gboolean in_word = (at - text >= 2 && g_ascii_isalpha (at[-1]) && g_ascii_isalpha (at[-2]))
                           || (g_ascii_isalpha (next[0]) && g_ascii_isalpha (next[1]))
                           || (at > text && g_ascii_isalpha (at[-1]) && g_ascii_isalpha (next[0]));

        count += !in_word;
      }
  return count;
}

/* Code pages agree on ASCII. The one that makes the most mathematics of the rest is taken, and
 * the first on a tie. */
static const char *
guess_code_page (const char *bytes, gsize length)
{
  const char *best = code_pages[0];
  gssize most = -1;

  for (guint i = 0; i < G_N_ELEMENTS (code_pages); i++)
    {
      gssize count = count_signs (bytes, length, code_pages[i]);

      if (count > most)
        {
          best = code_pages[i];
          most = count;
        }
    }
  return best;
}

char *
lac_unify_line_ends (char *text)
{
  char *to = strchr (text, '\r');

  if (to == NULL)
    return text;
  for (const char *from = to; *from != '\0'; from++)
    if (*from != '\r')
      *to++ = *from;
    else if (from[1] != '\n' && (from[1] != '\r' || from[2] != '\n'))
      *to++ = '\n';
  *to = '\0';
  return text;
}

char *
lac_decode (const char *bytes, gsize length, GError **error)
{
  const char *encoding = NULL;
  g_autofree char *text = NULL;
  gsize written = 0;

  if (!lac_check_input_size (length, error))
    return NULL;
  if (length == 0)
    return g_strdup ("");
  for (guint i = 0; i < G_N_ELEMENTS (marks) && encoding == NULL; i++)
    if (length >= marks[i].length && memcmp (bytes, marks[i].bytes, marks[i].length) == 0)
      {
        encoding = marks[i].encoding;
        bytes += marks[i].length;
        length -= marks[i].length;
      }
  if (encoding == NULL)
    encoding = guess_wide_encoding (bytes, length);

  if ((encoding == NULL || g_str_equal (encoding, "UTF-8")) && lac_is_utf8 (bytes, length))
    text = g_string_free (g_string_new_len (bytes, written = length), FALSE);
  else
    text = g_convert (bytes, length, "UTF-8",
                      encoding != NULL ? encoding : guess_code_page (bytes, length), NULL, &written,
                      NULL);
  if (text == NULL || strlen (text) != written)
    {
      g_set_error_literal (
          error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_ENCODING,
          _ ("This is not text in a known encoding: save it as plain text in UTF-8."));
      return NULL;
    }
  return lac_unify_line_ends (g_steal_pointer (&text));
}

char *
lac_read_text (GInputStream *stream, GCancellable *cancellable, GError **error)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  gssize count;

  do
    {
      guint length = bytes->len;

      g_byte_array_set_size (bytes, length + CHUNK);
      count = g_input_stream_read (stream, bytes->data + length, CHUNK, cancellable, error);
      if (count < 0)
        return NULL;
      g_byte_array_set_size (bytes, length + count);
    }
  while (count > 0 && bytes->len <= LAC_MAX_INPUT_BYTES);
  return lac_decode ((const char *) bytes->data, bytes->len, error);
}
