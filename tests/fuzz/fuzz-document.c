#include "tests/fuzz/fuzz.h"

#include "engine/document/document.h"
#include "engine/parse/parse.h"

static void
check_round_trip (const LacDocument *document)
{
  g_autofree char *text = lac_document_to_text (document);
  g_autoptr (GError) error = NULL;
  g_autoptr (LacDocument) again = lac_document_parse (text, &error);

  g_assert_no_error (error);
  g_assert_true (lac_document_equal (document, again));
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = lac_decode ((const char *) data, size, NULL);
  g_autoptr (LacDocument) document = NULL;
  g_autoptr (GError) error = NULL;
  LacDocument typed = { text, text, size % 3, text, text, text };

  if (text == NULL)
    return 0;
  document = lac_document_parse (text, &error);
  if (document != NULL)
    check_round_trip (document);
  else
    g_assert_true (error->domain == LAC_DOCUMENT_ERROR
                   && g_utf8_validate (error->message, -1, NULL));

  /* Whatever is typed into a field must come back from the file. */
  lac_settings_init (&typed.settings);
  check_round_trip (&typed);
  return 0;
}
