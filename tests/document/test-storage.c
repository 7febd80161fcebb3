#include "engine/document/document.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

typedef struct
{
  char *path;
} Folder;

static void
make_folder (Folder *folder, gconstpointer unused)
{
  folder->path = g_dir_make_tmp ("lacuna-XXXXXX", NULL);
}

static void
remove_folder (Folder *folder, gconstpointer unused)
{
  g_autoptr (GDir) listing = g_dir_open (folder->path, 0, NULL);

  for (const char *name; (name = g_dir_read_name (listing)) != NULL;)
    {
      g_autofree char *path = g_build_filename (folder->path, name, NULL);

      g_unlink (path);
    }
  g_rmdir (folder->path);
  g_free (folder->path);
}

static GFile *
new_file (const Folder *folder, const char *name, const char *contents, gssize length)
{
  GFile *file = g_file_new_build_filename (folder->path, name, NULL);

  if (contents != NULL)
    g_assert_true (g_file_set_contents (g_file_peek_path (file), contents, length, NULL));
  return file;
}

static LacDocument *
new_document (gsize length)
{
  LacDocument *document = lac_document_new ();

  g_free (document->expression);
  document->expression = g_strnfill (length, '1');
  return document;
}

static void
assert_holds (GFile *file, const LacDocument *expected)
{
  gboolean is_document = FALSE;
  g_autoptr (LacDocument) document = lac_document_load (file, &is_document, NULL, NULL);

  g_assert_true (is_document);
  g_assert_true (lac_document_equal (document, expected));
}

static void
test_plain_text (Folder *folder, gconstpointer unused)
{
  g_autoptr (GFile) text = new_file (folder, "f.txt", "x^2\r\n+ 1", -1);
  g_autoptr (GFile) misnamed = new_file (folder, "f.LACUNA", "x^2", -1);
  g_autoptr (GError) error = NULL;
  gboolean is_document = TRUE;
  g_autoptr (LacDocument) document = lac_document_load (text, &is_document, NULL, NULL);

  g_assert_false (is_document);
  g_assert_cmpstr (document->expression, ==, "x^2\n+ 1");
  g_assert_null (lac_document_load (misnamed, NULL, NULL, &error));
  g_assert_error (error, LAC_DOCUMENT_ERROR, LAC_DOCUMENT_ERROR_DAMAGED);
}

static void
test_from_notepad (Folder *folder, gconstpointer unused)
{
  gsize length;
  g_autofree char *wide =
      g_convert ("[Lacuna]\r\nVersion=1\r\nExpression=\"\"\"\r\n11\r\n\"\"\"\r\n", -1, "UTF-16",
                 "UTF-8", NULL, &length, NULL);
  g_autoptr (GFile) file = new_file (folder, "f.txt", wide, length);
  g_autoptr (LacDocument) expected = new_document (2);

  assert_holds (file, expected);
}

/* One that we may give to a file, and if possible not the one that a new file gets. */
static gid_t
find_other_group (void)
{
  gid_t groups[64];

  for (int i = getgroups (G_N_ELEMENTS (groups), groups) - 1; i >= 0; i--)
    if (groups[i] != getegid ())
      return groups[i];
  return geteuid () == 0 ? getegid () + 1 : getegid ();
}

static void
test_keeps_link_and_mode (Folder *folder, gconstpointer unused)
{
  g_autoptr (GFile) file = new_file (folder, "f.lacuna", "old", -1);
  g_autoptr (GFile) link = new_file (folder, "link.lacuna", NULL, 0);
  g_autoptr (LacDocument) document = new_document (5);
  gid_t group = find_other_group ();
  GStatBuf status;

  g_assert_no_errno (g_chmod (g_file_peek_path (file), 0660));
  g_assert_no_errno (chown (g_file_peek_path (file), -1, group));
  g_assert_true (g_file_make_symbolic_link (link, "f.lacuna", NULL, NULL));
  g_assert_true (lac_document_save (document, link, NULL));
  assert_holds (file, document);
  g_assert_no_errno (g_stat (g_file_peek_path (file), &status));
  g_assert_cmpuint (status.st_mode & 0777, ==, 0660);
  g_assert_cmpuint (status.st_gid, ==, group);
}

static void
test_failure_keeps_old (Folder *folder, gconstpointer unused)
{
  g_autoptr (GFile) file = new_file (folder, "f.lacuna", NULL, 0);
  g_autoptr (LacDocument) old = new_document (5);
  g_autoptr (LacDocument) large = new_document (100000);
  g_autoptr (LacDocument) unreadable = new_document (LAC_MAX_INPUT_BYTES);
  g_autoptr (GError) error = NULL;
  g_autoptr (GDir) listing = NULL;
  struct rlimit limit;

  g_assert_true (lac_document_save (old, file, NULL));
  /* As good as a full disk. */
  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &limit);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit) { 4096, limit.rlim_max });
  lac_document_save (large, file, &error);
  setrlimit (RLIMIT_FSIZE, &limit);
  g_assert_nonnull (error);
  g_assert_false (lac_document_save (unreadable, file, NULL));

  assert_holds (file, old);
  listing = g_dir_open (folder->path, 0, NULL);
  g_assert_cmpstr (g_dir_read_name (listing), ==, "f.lacuna");
  g_assert_null (g_dir_read_name (listing));
}

static void
test_no_place (Folder *folder, gconstpointer unused)
{
  g_autoptr (GFile) nowhere = new_file (folder, "missing/f.lacuna", NULL, 0);
  g_autoptr (GFile) no_file = new_file (folder, "", NULL, 0);
  g_autoptr (LacDocument) document = new_document (1);
  g_autoptr (GError) error = NULL;

  g_assert_false (lac_document_save (document, nowhere, NULL));
  g_assert_false (lac_document_save (document, no_file, NULL));
  g_assert_null (lac_document_load (nowhere, NULL, NULL, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/storage/plain-text", Folder, NULL, make_folder, test_plain_text, remove_folder);
  g_test_add ("/storage/from-notepad", Folder, NULL, make_folder, test_from_notepad, remove_folder);
  g_test_add ("/storage/keeps-link-and-mode", Folder, NULL, make_folder, test_keeps_link_and_mode,
              remove_folder);
  g_test_add ("/storage/failure-keeps-old", Folder, NULL, make_folder, test_failure_keeps_old,
              remove_folder);
  g_test_add ("/storage/no-place", Folder, NULL, make_folder, test_no_place, remove_folder);
  return g_test_run ();
}
