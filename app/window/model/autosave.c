/* A draft is two files. ID.lacuna is the document. ID.origin holds the URI of the problem's own
 * file, and is locked for as long as a window keeps the draft: the kernel unlocks it when the
 * process dies. */
#include "app/window/model/autosave.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define DELAY_MS 250
#define DOCUMENT ".lacuna"
#define ORIGIN ".origin"

struct LacAutosave
{
  LacProblem *problem;
  guint delay;
  GThreadPool *writer; /* one thread, so that writes and removals keep their order */

  /* The writer's. */
  char *id;
  int lock;
  gboolean failing;

  GSource *alarm; /* woken by the writer once it has set `error` */
  GError *error;
  LacAutosaveFailedFunc failed;
  gpointer user_data;
};

/* No document means that the draft is to be removed. */
typedef struct
{
  LacDocument *document;
  char *origin;
} Order;

/* Before 1.13.1, Flatpak leaves the state folder in a home that ends with the sandbox. This is the
 * folder that it sets since. */
static char *
dup_folder (void)
{
  const char *flatpak = g_getenv ("FLATPAK_ID");

  if (flatpak != NULL && g_getenv ("XDG_STATE_HOME") == NULL)
    return g_build_filename (g_get_home_dir (), ".var", "app", flatpak, ".local", "state", "lacuna",
                             "drafts", NULL);
  return g_build_filename (g_get_user_state_dir (), "lacuna", "drafts", NULL);
}

static char *
dup_path (const char *id, const char *suffix)
{
  g_autofree char *folder = dup_folder ();

  return g_strconcat (folder, G_DIR_SEPARATOR_S, id, suffix, NULL);
}

/* Returns a descriptor, or −1 when another window holds the lock or the file cannot be made. */
static int
take_lock (const char *id)
{
  g_autofree char *path = dup_path (id, ORIGIN);
  int lock = g_open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

  if (lock >= 0 && flock (lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    {
      close (lock);
      return -1;
    }
  return lock;
}

static void
release_lock (LacAutosave *draft)
{
  if (draft->lock >= 0)
    close (draft->lock);
  draft->lock = -1;
}

static gboolean
write_files (LacAutosave *draft, const Order *order, GError **error)
{
  g_autofree char *folder = dup_folder ();
  g_autofree char *path = dup_path (draft->id, DOCUMENT);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  if (draft->lock < 0 && g_mkdir_with_parents (folder, 0700) == 0)
    draft->lock = take_lock (draft->id);
  if (draft->lock < 0 || ftruncate (draft->lock, 0) != 0
      || pwrite (draft->lock, order->origin, strlen (order->origin), 0) < 0)
    {
      int code = errno;

      g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (code), g_strerror (code));
      return FALSE;
    }
  return lac_document_save (order->document, file, error);
}

static void
remove_files (LacAutosave *draft)
{
  g_autofree char *document = dup_path (draft->id, DOCUMENT);
  g_autofree char *origin = dup_path (draft->id, ORIGIN);

  if (draft->lock < 0)
    return;
  g_unlink (document);
  g_unlink (origin);
  release_lock (draft);
}

static void
carry_out (gpointer data, gpointer user_data)
{
  Order *order = data;
  LacAutosave *draft = user_data;
  g_autoptr (GError) error = NULL;
  gboolean was_failing = draft->failing;

  if (order->document == NULL)
    remove_files (draft);
  else
    draft->failing = !write_files (draft, order, &error);
  if (error != NULL && !was_failing
      && g_atomic_pointer_compare_and_exchange (&draft->error, NULL, error))
    {
      error = NULL;
      g_source_set_ready_time (draft->alarm, 0);
    }
  g_clear_pointer (&order->document, lac_document_free);
  g_free (order->origin);
  g_free (order);
}

static gboolean
raise_alarm (GSource *source, GSourceFunc callback, gpointer data)
{
  LacAutosave *draft = data;
  g_autoptr (GError) error = NULL;

  g_source_set_ready_time (source, -1);
  error = g_atomic_pointer_exchange (&draft->error, NULL);
  if (error != NULL)
    draft->failed (error, draft->user_data);
  return G_SOURCE_CONTINUE;
}

static void
place_order (LacAutosave *draft, gboolean keep)
{
  Order *order = g_new0 (Order, 1);

  g_clear_handle_id (&draft->delay, g_source_remove);
  if (keep && lac_problem_is_modified (draft->problem))
    {
      GFile *file = lac_problem_get_file (draft->problem);

      order->document = lac_document_copy (lac_problem_get_document (draft->problem));
      order->origin = file != NULL ? g_file_get_uri (file) : g_strdup ("");
    }
  g_thread_pool_push (draft->writer, order, NULL);
}

static gboolean
end_delay (gpointer draft)
{
  place_order (draft, TRUE);
  return G_SOURCE_REMOVE;
}

/* The delay is not restarted, so steady typing is written too. */
static void
schedule (LacAutosave *draft)
{
  if (draft->delay == 0)
    draft->delay = g_timeout_add (DELAY_MS, end_delay, draft);
}

static LacAutosave *
new_draft (const char *id, int lock, LacAutosaveFailedFunc failed, gpointer user_data)
{
  static GSourceFuncs alarm_funcs = { .dispatch = raise_alarm };
  LacAutosave *draft = g_new0 (LacAutosave, 1);

  draft->lock = lock;
  draft->id = id != NULL ? g_strdup (id) : g_uuid_string_random ();
  draft->writer = g_thread_pool_new (carry_out, draft, 1, FALSE, NULL);
  draft->failed = failed;
  draft->user_data = user_data;
  draft->alarm = g_source_new (&alarm_funcs, sizeof (GSource));
  g_source_set_callback (draft->alarm, NULL, draft, NULL);
  g_source_attach (draft->alarm, NULL);
  return draft;
}

LacAutosave *
lac_autosave_new (LacAutosaveFailedFunc failed, gpointer user_data)
{
  return new_draft (NULL, -1, failed, user_data);
}

LacAutosave *
lac_autosave_adopt (const char *id, LacDocument **document, GFile **file,
                    LacAutosaveFailedFunc failed, gpointer user_data)
{
  g_autofree char *path = dup_path (id, DOCUMENT);
  g_autofree char *origin_path = dup_path (id, ORIGIN);
  g_autoptr (GFile) copy = g_file_new_for_path (path);
  g_autofree char *uri = NULL;
  int lock = take_lock (id);

  if (lock < 0)
    return NULL;
  *document = lac_document_load (copy, NULL, NULL, NULL);
  if (*document == NULL)
    {
      close (lock);
      return NULL;
    }
  *file = g_file_get_contents (origin_path, &uri, NULL, NULL) && *uri != '\0'
              ? g_file_new_for_uri (uri)
              : NULL;
  return new_draft (id, lock, failed, user_data);
}

static void
leave_problem (LacAutosave *draft, gboolean keep)
{
  if (draft->problem != NULL || !keep)
    place_order (draft, keep);
  if (draft->problem != NULL)
    g_signal_handlers_disconnect_by_data (draft->problem, draft);
  g_clear_object (&draft->problem);
}

void
lac_autosave_follow (LacAutosave *draft, LacProblem *problem)
{
  leave_problem (draft, TRUE);
  if (problem == NULL)
    return;
  draft->problem = g_object_ref (problem);
  g_signal_connect_swapped (problem, "changed", G_CALLBACK (schedule), draft);
}

void
lac_autosave_close (LacAutosave *draft, gboolean discard)
{
  leave_problem (draft, !discard);
  g_thread_pool_free (draft->writer, FALSE, TRUE);
  release_lock (draft);
  g_source_destroy (draft->alarm);
  g_source_unref (draft->alarm);
  g_clear_error (&draft->error);
  g_free (draft->id);
  g_free (draft);
}

static gint64
get_time_written (const char *id)
{
  g_autofree char *path = dup_path (id, DOCUMENT);
  GStatBuf status;

  if (g_stat (path, &status) != 0)
    return 0;
  return status.st_mtim.tv_sec * G_USEC_PER_SEC + status.st_mtim.tv_nsec / 1000;
}

static int
compare_ages (gconstpointer a, gconstpointer b)
{
  gint64 difference = get_time_written (*(char *const *) a) - get_time_written (*(char *const *) b);

  return (difference > 0) - (difference < 0);
}

GStrv
lac_autosave_list_orphans (void)
{
  g_autofree char *path = dup_folder ();
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  GPtrArray *ids = g_ptr_array_new ();
  const char *name;

  while (folder != NULL && (name = g_dir_read_name (folder)) != NULL)
    if (g_str_has_suffix (name, DOCUMENT))
      {
        g_autofree char *id = g_strndup (name, strlen (name) - strlen (DOCUMENT));
        int lock = take_lock (id);

        if (lock < 0)
          continue;
        close (lock);
        g_ptr_array_add (ids, g_steal_pointer (&id));
      }
  g_ptr_array_sort (ids, compare_ages);
  g_ptr_array_add (ids, NULL);
  return (GStrv) g_ptr_array_free (ids, FALSE);
}
