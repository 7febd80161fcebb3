/* Files as other systems write them, and as editors save them again. */
#include "tests/parse/check.h"

#include <string.h>

static const char *const encodings[] = { "UTF-8",        "UTF-16", "UTF-16LE",
                                         "UTF-16BE",     "UTF-32", "UTF-32BE",
                                         "WINDOWS-1252", "IBM850", "MACINTOSH" };
static const char *const line_ends[] = { "\n", "\r\n", "\r", " \t\n", "\r\r\n" };

static void
assert_reads_as (const char *bytes, gsize length, const fmpq_poly_t expected)
{
  g_autoptr (GInputStream) stream = g_memory_input_stream_new_from_data (bytes, length, NULL);
  g_autoptr (GError) error = NULL;
  g_autofree char *text = lac_read_text (stream, NULL, &error);

  g_assert_no_error (error);
  assert_expands_to (text, expected);
}

static void
assert_variants_read_as (const char *text, const fmpq_poly_t expected)
{
  for (guint i = 0; i < G_N_ELEMENTS (line_ends); i++)
    for (guint k = 0; k < G_N_ELEMENTS (encodings); k++)
      {
        g_autoptr (GString) variant = g_string_new (text);
        g_autofree char *bytes = NULL;
        gsize length;

        g_string_replace (variant, "\n", line_ends[i], 0);
        bytes = g_convert (variant->str, -1, encodings[k], "UTF-8", NULL, &length, NULL);
        /* A code page may lack some of the signs. */
        if (bytes != NULL)
          assert_reads_as (bytes, length, expected);
      }
}

/* A terminal breaks lines anywhere. That may be refused, but must never be misread. */
static void
assert_wrapping_is_safe (const char *text, const fmpq_poly_t expected)
{
  for (guint width = 72; width <= 132; width += 4)
    {
      g_autoptr (GString) wrapped = g_string_new (NULL);
      g_autoptr (LacExpression) expression = NULL;
      guint column = 0;

      for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
        {
          column = *at == '\n' ? 0 : column + 1;
          if (column > 1 && column % width == 1)
            g_string_append_c (wrapped, '\n');
          g_string_append_unichar (wrapped, g_utf8_get_char (at));
        }
      expression = lac_parse (wrapped->str, NULL, NULL, NULL, NULL);
      if (expression != NULL)
        assert_expands_to (wrapped->str, expected);
    }
}

/* The columns of a row of the index, from the shift on. */
static void
build_expected (fmpq_poly_t f, char **columns)
{
  g_auto (GStrv) terms = g_strsplit (columns[2], " ", -1);
  g_auto (fmpq_t) number = LAC_FMPQ_INIT;
  g_auto (fmpq_poly_t) base;

  fmpq_set_str (number, columns[1], 10);
  fmpq_poly_set_fmpq (f, number);
  for (GStrv term = terms; *term != NULL; term++)
    {
      fmpq_set_str (number, strchr (*term, ':') + 1, 10);
      fmpq_poly_set_coeff_fmpq (f, g_ascii_strtoll (*term, NULL, 10), number);
    }
  fmpq_poly_init (base);
  fmpq_set_str (number, columns[0], 10);
  fmpq_neg (number, number);
  fmpq_poly_set_fmpq (base, number);
  fmpq_poly_set_coeff_si (base, 1, 1);
  fmpq_poly_compose (f, f, base);
}

static char *
read_sample (const char *name, gsize *length)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "parse", "samples", name, NULL);
  char *contents;

  g_assert_true (g_file_get_contents (path, &contents, length, NULL));
  return contents;
}

static void
test_sample (gconstpointer data)
{
  char **columns = (char **) data;
  gsize length;
  g_autofree char *bytes = read_sample (columns[0], &length);
  g_autofree char *text = lac_decode (bytes, length, NULL);
  g_auto (fmpq_poly_t) expected;

  fmpq_poly_init (expected);
  build_expected (expected, columns + 2);
  assert_reads_as (bytes, length, expected);
  if (!g_test_failed ())
    assert_variants_read_as (text, expected);
  assert_wrapping_is_safe (text, expected);
}

static void
test_code_pages (void)
{
  static const Case cases[] = {
    { "# für Größe\n2·x³ – x²\n", "2x^3 - x^2" },
    { "x² + 1\n", "x^2 + 1" },
    { "½×(x + 1)³÷2", "(x + 1)^3/4" },
    { "x^2\u00A0–\u00A01", "x^2 - 1" },
    { "2·x·x", "2x^2" },
  };
  g_auto (fmpq_poly_t) expected;

  fmpq_poly_init (expected);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    if (expand (expected, cases[i].expected))
      assert_variants_read_as (cases[i].text, expected);
}

static void
test_words_stay_words (void)
{
  g_autofree char *text = lac_decode ("Men\xFC f\xFCr \xFC"
                                      "ber, ni\xF1o",
                                      19, NULL);

  g_assert_cmpstr (text, ==, "Menü für über, niño");
}

static void
test_not_text (void)
{
  static const char png[] = "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\0\0\0\0\x10";
  g_autoptr (GError) error = NULL;

  g_assert_null (lac_decode (png, sizeof png - 1, &error));
  g_assert_error (error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_ENCODING);
  g_assert_null (lac_decode ("x^2 + 12\0 + x^3 + 45", 20, NULL));
  g_assert_null (lac_decode ("\xFF\xFEx\0^\0"
                             "2",
                             7, NULL));
  g_assert_null (lac_parse ("x\xB2", NULL, NULL, NULL, NULL));
}

int
main (int argc, char **argv)
{
  g_autofree char *index = NULL;
  g_auto (GStrv) rows = NULL;

  g_test_init (&argc, &argv, NULL);
  index = read_sample ("index.tsv", NULL);
  rows = g_strsplit (g_strstrip (index), "\n", -1);
  for (GStrv row = rows + 1; *row != NULL; row++)
    {
      GStrv columns = g_strsplit (*row, "\t", -1);
      g_autofree char *path = g_strconcat ("/samples/", columns[0], NULL);

      g_test_add_data_func_full (path, columns, test_sample, (GDestroyNotify) g_strfreev);
    }
  g_test_add_func ("/decode/code-pages", test_code_pages);
  g_test_add_func ("/decode/words-stay-words", test_words_stay_words);
  g_test_add_func ("/decode/not-text", test_not_text);
  return g_test_run ();
}
