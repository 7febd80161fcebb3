#include "engine/document/storage.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static gboolean
fail_to_save (GFile *file, int code, GError **error)
{
  g_autofree char *name = g_file_get_parse_name (file);

  /* Translators: the first %s is a file's name, and the second the system's reason. */
  g_set_error (error, G_IO_ERROR, g_io_error_from_errno (code), _ ("“%s” could not be saved: %s"),
               name, g_strerror (code));
  return FALSE;
}

/* Only root may give a file away, and only a member may choose its group. The rights of a group
 * that cannot be kept must not pass to another, which gets what everyone has. */
static void
restore_access (const char *path, const GStatBuf *old)
{
  gboolean same_group =
      chown (path, old->st_uid, old->st_gid) == 0 || chown (path, -1, old->st_gid) == 0;
  mode_t mode = old->st_mode & 0777;

  g_chmod (path, same_group ? mode : (mode & ~070) | (mode & 07) << 3);
}

/* g_file_replace() writes in place when a file has other links or its folder is read-only, and a
 * failure there destroys the old contents. This always writes a new file and renames it. */
static gboolean
save_local (GFile *file, const char *bytes, gsize length, GError **error)
{
  g_autofree char *resolved = realpath (g_file_peek_path (file), NULL);
  const char *path = resolved != NULL ? resolved : g_file_peek_path (file);
  GStatBuf old;
  gboolean replacing = g_stat (path, &old) == 0;

  if (replacing && !S_ISREG (old.st_mode))
    return fail_to_save (file, S_ISDIR (old.st_mode) ? EISDIR : EINVAL, error);
  if (replacing && g_access (path, W_OK) != 0)
    return fail_to_save (file, errno, error);
  if (!g_file_set_contents_full (path, bytes, (gssize) length,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                 replacing ? old.st_mode & 0777 : 0666, error))
    return FALSE;
  if (replacing)
    restore_access (path, &old);
  return TRUE;
}

static gboolean
save_remote (GFile *file, const char *bytes, gsize length, GError **error)
{
  g_autoptr (GCancellable) abandon = g_cancellable_new ();
  g_autoptr (GOutputStream) stream =
      G_OUTPUT_STREAM (g_file_replace (file, NULL, FALSE, G_FILE_CREATE_NONE, NULL, error));

  if (stream == NULL)
    return FALSE;
  if (g_output_stream_write_all (stream, bytes, length, NULL, NULL, error))
    return g_output_stream_close (stream, NULL, error);
  /* Only a cancelled close keeps the old file. */
  g_cancellable_cancel (abandon);
  g_output_stream_close (stream, abandon, NULL);
  return FALSE;
}

gboolean
lac_save_bytes (GFile *file, const char *bytes, gsize length, GError **error)
{
  return (g_file_is_native (file) ? save_local : save_remote) (file, bytes, length, error);
}
