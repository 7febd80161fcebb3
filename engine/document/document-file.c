/* Documents as files. */
#include "engine/document/document.h"
#include "engine/document/storage.h"
#include "engine/parse/parse.h"

#include <string.h>

static gboolean
has_document_name (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);
  const char *extension = name != NULL ? strrchr (name, '.') : NULL;

  return extension != NULL && g_ascii_strcasecmp (extension, ".lacuna") == 0;
}

LacDocument *
lac_document_load (GFile *file, gboolean *is_document, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFileInputStream) stream = g_file_read (file, cancellable, error);
  g_autofree char *text =
      stream != NULL ? lac_read_text (G_INPUT_STREAM (stream), cancellable, error) : NULL;
  gboolean claimed = has_document_name (file) || (text != NULL && lac_text_is_document (text));
  LacDocument *document;

  if (is_document != NULL)
    *is_document = claimed;
  if (text == NULL)
    return NULL;
  if (claimed)
    return lac_document_parse (text, error);
  document = lac_document_new ();
  g_free (document->expression);
  document->expression = g_steal_pointer (&text);
  return document;
}

gboolean
lac_document_save (const LacDocument *document, GFile *file, GError **error)
{
  g_autofree char *text = lac_document_to_text (document);

  /* What could not be opened again is not saved. */
  return lac_check_input_size (strlen (text), error)
         && lac_save_bytes (file, text, strlen (text), error);
}
