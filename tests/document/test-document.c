#include "engine/document/document.h"

#include <string.h>

#define HEAD "[Lacuna]\nVersion=1\n"
#define HEAD_2 "[Lacuna]\nVersion=2\n"

static LacDocument *
parse (const char *text)
{
  g_autoptr (GError) error = NULL;
  LacDocument *document = lac_document_parse (text, &error);

  g_assert_no_error (error);
  return document;
}

static LacDocument *
parse_version_1 (void)
{
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (
      g_test_get_filename (G_TEST_DIST, "document", "files", "version-1.lacuna", NULL), &text, NULL,
      NULL));
  g_assert_true (lac_text_is_document (text));
  return parse (text);
}

static void
test_version_1 (void)
{
  g_autoptr (LacDocument) document = parse_version_1 ();
  g_autofree char *bounds = lac_settings_dup_bounds (&document->settings);
  g_autofree char *primes = lac_settings_dup_primes (&document->settings);

  g_assert_cmpstr (document->title, ==, "Übung 3: 100% of \\LaTeX; a=b # and no comment");
  g_assert_cmpstr (document->note, ==, "First line.\n\n  # Indented, and no comment.");
  g_assert_cmpint (document->source, ==, LAC_SOURCE_EXPRESSION);
  g_assert_cmpstr (document->expression, ==, "u = x - 3\nu^15 - 2*u^5");
  g_assert_cmpstr (document->command, ==, "python3 \"my box.py\" --n 5");
  g_assert_cmpstr (document->mystery, ==, "(x - 1/2)^77 + 5");
  g_assert_cmpint (document->settings.method, ==, LAC_METHOD_PAPER);
  g_assert_cmpstr (bounds, ==, "4,2,,4");
  g_assert_cmpstr (primes, ==, "7,11,13");
  g_assert_cmpint (document->settings.max_terms, ==, 500);
  g_assert_cmpuint (document->settings.seed, ==, G_MAXUINT32);
}

static void
test_by_hand (void)
{
  g_autoptr (LacDocument) blank = lac_document_new ();
  g_autoptr (LacDocument) least = parse (HEAD "Expression=");
  g_autoptr (LacDocument) loose = parse ("\n [LACUNA] \n version = 1\n\n# c\n\tCOMMAND = ./box \n");

  g_assert_true (lac_document_equal (blank, least));
  g_assert_cmpint (loose->source, ==, LAC_SOURCE_PROGRAM);
  g_assert_cmpstr (loose->command, ==, "./box");
  g_assert_false (lac_text_is_document ("[x + 1]^2"));
}

static char *
random_text (GRand *rand)
{
  static const char *const pieces[] = { "\n", " ", "\"",     "\"\"\"", "\\",      "#",
                                        "x",  "é", "\u00A0", "Seed=2", "[Lacuna]" };
  GString *text = g_string_new (NULL);

  for (int n = g_rand_int_range (rand, 0, 7); n > 0; n--)
    g_string_append (text, pieces[g_rand_int_range (rand, 0, G_N_ELEMENTS (pieces))]);
  return g_string_free (text, FALSE);
}

static void
test_round_trip (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < 3000; i++)
    {
      g_autoptr (LacDocument) document = lac_document_new ();
      g_autoptr (LacDocument) again = NULL;
      g_autofree char *text = NULL;
      char **fields[] = { &document->title, &document->note, &document->expression,
                          &document->command, &document->mystery };

      for (guint k = 0; k < G_N_ELEMENTS (fields); k++)
        {
          g_free (*fields[k]);
          *fields[k] = random_text (rand);
        }
      document->source = i % 3;
      document->settings.seed = g_rand_int (rand);
      text = lac_document_to_text (document);
      again = parse (text);
      if (!lac_document_equal (document, again))
        g_test_fail_printf ("changed by saving:\n%s", text);
    }
}

static void
test_equal (void)
{
  static const char *const lines[] = { "Title=a", "Note=a",       "Command=a",  "Method=paper",
                                       "Seed=2",  "Primes=small", "MaxTerms=2", "Bounds=,2,," };
  g_autoptr (LacDocument) plain = parse (HEAD "Expression=x");

  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    {
      g_autofree char *text =
          g_strconcat (HEAD "Source=expression\nExpression=x\n", lines[i], NULL);
      g_autoptr (LacDocument) other = parse (text);
      g_autoptr (LacDocument) copy = lac_document_copy (other);

      g_assert_false (lac_document_equal (plain, other));
      g_assert_true (lac_document_equal (copy, other));
    }
}

/* Each newer key alone makes version 2, and is written as it was meant. */
static void
test_version_2 (void)
{
  static const char *const lines[][2] = {
    { "Shifts=AUTO", "Shifts=auto" },
    { "Shifts=3", "Shifts=3" },
    { "About=−0.25, 6/4,+7", "About=-1/4,3/2,7" },
    { "Variables=y, x_1", "Variables=y,x_1" },
    { "Coefficients=descending", "Coefficients=descending" },
    { "Rounded=True", "Rounded=true" },
  };
  g_autoptr (LacDocument) plain = parse (HEAD_2 "Expression=x\nShifts=1\nRounded=false\nAbout=");
  g_autofree char *plain_text = lac_document_to_text (plain);

  g_assert_true (g_str_has_prefix (plain_text, HEAD));
  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    {
      g_autofree char *text = g_strconcat (HEAD_2 "Expression=x\n", lines[i][0], NULL);
      g_autoptr (LacDocument) document = parse (text);
      g_autoptr (LacDocument) copy = lac_document_copy (document);
      g_autofree char *saved = lac_document_to_text (copy);
      g_autoptr (LacDocument) again = parse (saved);

      g_assert_true (g_str_has_prefix (saved, HEAD_2));
      g_assert_nonnull (strstr (saved, lines[i][1]));
      g_assert_true (lac_document_equal (document, again));
      g_assert_false (lac_document_equal (document, plain));
    }
}

static void
test_cut_off (void)
{
  g_autoptr (LacDocument) document = parse_version_1 ();

  for (document->source = 0; document->source <= LAC_SOURCE_MYSTERY; document->source++)
    {
      g_autofree char *text = lac_document_to_text (document);

      g_assert_null (strstr (text, "^77"));
      for (char *cut = strrchr (text, '"'); cut > text; cut = g_utf8_prev_char (cut))
        {
          g_autoptr (LacDocument) part = NULL;

          *cut = '\0';
          part = lac_document_parse (text, NULL);
          /* A cut within the three bytes after "Key=" leaves a source that nothing will run. */
          if (part != NULL)
            g_assert_cmpuint (strlen (strrchr (text, '=')), <=, 3);
        }
    }
}

static void
test_refused (void)
{
  static const char *const cases[][2] = {
    { "", "does not start with [Lacuna]" },
    { "[Lacuna]\nExpression=x", "first key must be Version" },
    { "[Lacuna]\nVersion=one", "whole number" },
    { "[Lacuna]\nVersion=0", "whole number" },
    { HEAD, "Expression is missing" },
    { HEAD "Source=program\nExpression=x", "Command is missing" },
    { HEAD "Expression=x\nBonds=4,2,4,4", "line 4. “Bonds” is not a key" },
    { HEAD "Expression=x\nexpression=y", "given twice" },
    { HEAD "Expression=x\nVersion=1", "given twice" },
    { HEAD "Expression=x^2\n + 1", "line 4. This is not of the form" },
    { HEAD "Expression=\"\"\"\nx", "line 3. The block" },
    { HEAD "Expression=\"\"\"x\"\"\"", "must start on the line after" },
    { HEAD "Expression=x\nCommand=y", "several sources" },
    { HEAD "Expression=x\nSource=guess", "Source must be" },
    { HEAD "Expression=x\nMethod=slow", "“slow”" },
    { HEAD "Expression=x\nSeed=4294967296", "whole number" },
    { HEAD "Expression=x\nMaxTerms=0", "whole number" },
    { HEAD "Expression=x\nMethod=\"paper\"", "without quotes" },
    { HEAD "Expression=x\nSeed=3 # lucky", "A comment cannot follow" },
    { HEAD "Expression=x\nShifts=2", "needs Version=2" },
    { HEAD_2 "Expression=x\nShifts=0", "number of shifts" },
    { HEAD_2 "Expression=x\nAbout=1/0", "not a centre" },
    { HEAD_2 "Expression=x\nAbout=1,", "not a centre" },
    { HEAD_2 "Expression=x\nVariables=x,x", "listed twice" },
    { HEAD_2 "Expression=x\nCoefficients=up", "order of coefficients" },
    { HEAD_2 "Expression=x\nRounded=yes", "Rounded must be" },
    { HEAD "Mystery=x^2 + 1", "altered" },
    { HEAD "Mystery=MDAwMDAwMDB4", "altered" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (lac_document_parse (cases[i][0], &error));
      g_assert_error (error, LAC_DOCUMENT_ERROR, LAC_DOCUMENT_ERROR_DAMAGED);
      if (strstr (error->message, cases[i][1]) == NULL)
        g_test_fail_printf ("%s: %s", cases[i][0], error->message);
    }
}

static void
test_newer (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (lac_document_parse ("[Lacuna]\nVersion=3\n<anything at all>", &error));
  g_assert_error (error, LAC_DOCUMENT_ERROR, LAC_DOCUMENT_ERROR_NEWER);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/document/version-1", test_version_1);
  g_test_add_func ("/document/version-2", test_version_2);
  g_test_add_func ("/document/by-hand", test_by_hand);
  g_test_add_func ("/document/round-trip", test_round_trip);
  g_test_add_func ("/document/equal", test_equal);
  g_test_add_func ("/document/cut-off", test_cut_off);
  g_test_add_func ("/document/refused", test_refused);
  g_test_add_func ("/document/newer", test_newer);
  return g_test_run ();
}
