/* Documents as files. */
#include "engine/document/document.h"

#include "engine/parse/parse.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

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

static gboolean
fail_to_save (GFile *file, int code, GError **error)
{
  g_autofree char *name = g_file_get_parse_name (file);

  /* Translators: the first %s is a file's name, and the second the system's reason. */
  g_set_error (error, G_IO_ERROR, g_io_error_from_errno (code), _ ("“%s” could not be saved: %s"),
               name, g_strerror (code));
  return FALSE;
}

/* g_file_replace() writes in place when a file has other links or its folder is read-only, and a
 * failure there destroys the old contents. This always writes a new file and renames it. */
static gboolean
save_local (const char *text, GFile *file, GError **error)
{
  g_autofree char *resolved = realpath (g_file_peek_path (file), NULL);
  const char *path = resolved != NULL ? resolved : g_file_peek_path (file);
  GStatBuf old;
  gboolean replacing = g_stat (path, &old) == 0;

  if (replacing && !S_ISREG (old.st_mode))
    return fail_to_save (file, S_ISDIR (old.st_mode) ? EISDIR : EINVAL, error);
  if (replacing && g_access (path, W_OK) != 0)
    return fail_to_save (file, errno, error);
  if (!g_file_set_contents_full (path, text, -1,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                 replacing ? old.st_mode & 0777 : 0666, error))
    return FALSE;
  /* The umask has had its say on the new file. Not every file system has modes to restore. */
  if (replacing)
    g_chmod (path, old.st_mode & 0777);
  return TRUE;
}

static gboolean
save_remote (const char *text, GFile *file, GError **error)
{
  g_autoptr (GCancellable) abandon = g_cancellable_new ();
  g_autoptr (GOutputStream) stream =
      G_OUTPUT_STREAM (g_file_replace (file, NULL, FALSE, G_FILE_CREATE_NONE, NULL, error));

  if (stream == NULL)
    return FALSE;
  if (g_output_stream_write_all (stream, text, strlen (text), NULL, NULL, error))
    return g_output_stream_close (stream, NULL, error);
  /* Only a cancelled close keeps the old file. */
  g_cancellable_cancel (abandon);
  g_output_stream_close (stream, abandon, NULL);
  return FALSE;
}

gboolean
lac_document_save (const LacDocument *document, GFile *file, GError **error)
{
  g_autofree char *text = lac_document_to_text (document);

  /* What could not be opened again is not saved. */
  if (!lac_check_input_size (strlen (text), error))
    return FALSE;
  return g_file_is_native (file) ? save_local (text, file, error) : save_remote (text, file, error);
}
