/* The first byte chooses the prime and the number of points, and the rest is the reply. */
#include "tests/fuzz/fuzz.h"

#include "engine/box/program-reply.h"

#include <string.h>

static const ulong primes[] = { 2, 7, 1000003, UWORD (9223372036854775783) };

/* An accepted reply, read again by other means. */
static void
check_values (const ulong *values, slong count, ulong p, const char *line, gsize length)
{
  g_autofree char *text = g_strndup (line, length);
  g_auto (GStrv) words = g_strsplit_set (text, " \t\r\n\f", -1);
  slong found = 0;

  for (GStrv word = words; *word != NULL; word++)
    if (**word != '\0')
      {
        guint64 value;

        g_assert_true (g_ascii_string_to_unsigned (*word, 10, 0, p - 1, &value, NULL));
        g_assert_cmpint (found, <, count);
        g_assert_cmpuint (values[found++], ==, value);
      }
  g_assert_cmpint (found, ==, count);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  ulong p = primes[size > 0 ? data[0] % 4 : 0];
  slong count = size > 0 ? 1 + data[0] / 4 % 4 : 1;
  const char *line = size > 0 ? (const char *) data + 1 : "";
  gsize length = size > 0 ? size - 1 : 0;
  g_autofree ulong *values = g_new (ulong, count);
  g_autofree char *quote = lac_program_quote (line, length);
  g_autoptr (GError) error = NULL;

  g_assert_true (g_utf8_validate (quote, -1, NULL));
  g_assert_null (strchr (quote, '\033'));
  if (lac_program_read_reply (values, count, p, line, length, &error))
    check_values (values, count, p, line, length);
  else
    g_assert_true (error->domain == LAC_BOX_ERROR && g_utf8_validate (error->message, -1, NULL));
  return 0;
}
