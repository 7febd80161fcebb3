#include "engine/box/program.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define PRIME UWORD (9223372036854775783)
#define REFUSED_PRIME 3
#define ENDLESS_PRIME 5

typedef struct
{
  const char *mode;
  const char *complaint;
} Fault;

static const Fault faults[] = {
  { "dies", "status 1 before it had answered" },
  { "dies", "\nout of luck" },
  { "crashes", "signal" },
  { "deaf", "closed its input" },
  { "hangs", "no reply in 5 seconds" },
  { "complains", "no reply in 5 seconds" },
  { "floods", "more than was asked for" },
  { "twice", "more than was asked for" },
  { "rubbish", "“hello”" },
  { "short", "asked for 1 value, and answered with 0" },
  { "long", "asked for 1 value, and answered with 2" },
  { "unreduced", "from 0 to 9223372036854775782" },
  { "negative", "“-1”" },
  { "random", "inconsistent" },
  { "drifts", "inconsistent" },
  { "gives-up", "inconsistent" },
};

static LacBox *
new_box (const char *arguments)
{
  g_autofree char *command = g_strconcat ("python3 'box.py' ", arguments, NULL);
  g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "box", "program", NULL);

  return lac_program_box_new (command, folder, NULL, 1, NULL);
}

static gboolean
probe (LacBox *box, slong count, ulong p, GCancellable *cancellable, GError **error)
{
  g_autofree ulong *points = g_new (ulong, count);
  g_autofree ulong *values = g_new (ulong, count);

  for (slong i = 0; i < count; i++)
    points[i] = p - 1 - i % p;
  return lac_box_evaluate (box, values, points, count, p, cancellable, error);
}

static void
assert_works (LacBox *box, slong count)
{
  g_autofree ulong *points = g_new (ulong, count);
  g_autofree ulong *values = g_new (ulong, count);
  g_autoptr (GError) error = NULL;

  for (slong i = 0; i < count; i++)
    points[i] = PRIME - 2 - i;
  lac_box_evaluate (box, values, points, count, PRIME, NULL, &error);
  g_assert_no_error (error);
  for (slong i = 0; i < count; i++)
    g_assert_cmpuint (values[i], ==, PRIME + 1 - (i + 2) * (i + 2) * (i + 2));
}

static void
assert_fails (LacBox *box, ulong p, LacBoxError code, const char *complaint)
{
  g_autoptr (GError) error = NULL;

  g_assert_false (probe (box, 1, p, NULL, &error));
  g_assert_error (error, LAC_BOX_ERROR, (int) code);
  g_assert_nonnull (strstr (error->message, complaint));
}

static void
test_honest (gconstpointer mode)
{
  g_autoptr (LacBox) box = new_box (mode);
  g_autofree char *remarks = NULL;

  g_assert_null (lac_box_dup_remarks (box));
  assert_works (box, 1);
  assert_works (box, 10000);
  remarks = lac_box_dup_remarks (box);
  g_assert_nonnull (remarks);
}

static void
test_bad_prime (void)
{
  g_autoptr (LacBox) box = new_box ("honest");

  assert_fails (box, REFUSED_PRIME, LAC_BOX_ERROR_BAD_PRIME, "modulo 3");
  assert_works (box, 3);
}

static void
test_fault (gconstpointer data)
{
  const Fault *fault = data;
  g_autoptr (LacBox) box = NULL;
  g_autoptr (GError) error = NULL;

  if (strstr (fault->complaint, "no reply") != NULL)
    g_setenv ("LACUNA_BOX_TIMEOUT", "5", TRUE);
  box = new_box (fault->mode);
  g_unsetenv ("LACUNA_BOX_TIMEOUT");
  for (int i = 0; i < 20 && probe (box, 1, PRIME, NULL, &error); i++)
    continue;
  g_assert_error (error, LAC_BOX_ERROR, LAC_BOX_ERROR_FAILED);
  g_test_message ("%.200s", error->message);
  g_assert_nonnull (strstr (error->message, fault->complaint));
  g_assert_nonnull (strstr (error->message, "standard error"));
  g_assert_cmpuint (strlen (error->message), <, 2000);
}

static void
test_bad_command (void)
{
  g_autoptr (LacBox) box = lac_program_box_new ("no-such-program --flag", NULL, NULL, 1, NULL);
  g_autoptr (GError) error = NULL;

  assert_fails (box, 7, LAC_BOX_ERROR_FAILED, "no-such-program");
  g_assert_null (lac_program_box_new (" ", NULL, NULL, 1, NULL));
  g_assert_null (lac_program_box_new ("python3 'box", NULL, NULL, 1, &error));
  g_assert_error (error, G_SHELL_ERROR, G_SHELL_ERROR_BAD_QUOTING);
}

/* A FIFO that a program and its child hold open. */
typedef struct
{
  char *folder;
  char *path;
  int fd;
  LacBox *box;
} Watch;

static LacBox *
new_watched_box (const char *path)
{
  g_autofree char *quoted = g_shell_quote (path);
  g_autofree char *arguments = g_strconcat ("honest ", quoted, NULL);

  return new_box (arguments);
}

static void
start_watch (Watch *watch, gconstpointer unused)
{
  watch->folder = g_dir_make_tmp ("lacuna-XXXXXX", NULL);
  watch->path = g_build_filename (watch->folder, "life", NULL);
  g_assert_no_errno (mkfifo (watch->path, 0600));
  watch->fd = open (watch->path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  watch->box = new_watched_box (watch->path);
}

static void
end_watch (Watch *watch, gconstpointer unused)
{
  g_clear_pointer (&watch->box, lac_box_unref);
  close (watch->fd);
  g_unlink (watch->path);
  g_rmdir (watch->folder);
  g_free (watch->path);
  g_free (watch->folder);
}

static void
await (const Watch *watch, gboolean life)
{
  char byte;

  g_assert_cmpint (poll (&(struct pollfd) { watch->fd, POLLIN }, 1, 60000), ==, 1);
  g_assert_cmpint (read (watch->fd, &byte, 1), ==, life);
}

static void
test_unref_ends_all (Watch *watch, gconstpointer unused)
{
  assert_works (watch->box, 1);
  await (watch, TRUE);
  g_clear_pointer (&watch->box, lac_box_unref);
  await (watch, FALSE);
}

typedef struct
{
  LacBox *box;
  GCancellable *cancellable;
} Call;

static gpointer
wait_for_ever (gpointer data)
{
  const Call *call = data;
  GError *error = NULL;

  probe (call->box, 2, ENDLESS_PRIME, call->cancellable, &error);
  return error;
}

static void
test_cancel (Watch *watch, gconstpointer unused)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  Call call = { watch->box, cancellable };
  GThread *threads[2];

  for (int i = 0; i < 2; i++)
    threads[i] = g_thread_new ("probe", wait_for_ever, &call);
  await (watch, TRUE);
  g_cancellable_cancel (cancellable);
  for (int i = 0; i < 2; i++)
    {
      g_autoptr (GError) error = g_thread_join (threads[i]);

      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
  await (watch, FALSE);
  assert_works (watch->box, 100);
}

static void
test_close (Watch *watch, gconstpointer unused)
{
  Call call = { watch->box, NULL };
  GThread *thread = g_thread_new ("probe", wait_for_ever, &call);
  g_autoptr (GError) error = NULL;

  await (watch, TRUE);
  lac_box_close (watch->box);
  await (watch, FALSE);
  error = g_thread_join (thread);
  g_assert_error (error, LAC_BOX_ERROR, LAC_BOX_ERROR_FAILED);
  assert_fails (watch->box, 7, LAC_BOX_ERROR_FAILED, "stopped");
}

static void
test_killed (Watch *watch, gconstpointer self)
{
  g_autoptr (GSubprocess) lacuna =
      g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, self, "--hold", watch->path, NULL);

  await (watch, TRUE);
  g_subprocess_force_exit (lacuna);
  await (watch, FALSE);
}

static gpointer
work (gpointer box)
{
  for (int i = 1; i < 50; i++)
    assert_works (box, i);
  return NULL;
}

static void
test_threads (void)
{
  g_autoptr (LacBox) box = new_box ("honest");
  GThread *threads[3];

  for (guint i = 0; i < G_N_ELEMENTS (threads); i++)
    threads[i] = g_thread_new ("probe", work, box);
  for (guint i = 0; i < G_N_ELEMENTS (threads); i++)
    g_thread_join (threads[i]);
  /* The program outlives the thread that started it. */
  assert_works (box, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  /* A stray SIGPIPE must end the test. */
  signal (SIGPIPE, SIG_DFL);
  if (argc == 3 && g_str_equal (argv[1], "--hold"))
    return wait_for_ever (&(Call) { new_watched_box (argv[2]) }) != NULL;

  g_test_add_data_func ("/program/honest", "honest", test_honest);
  g_test_add_data_func ("/program/windows", "windows", test_honest);
  g_test_add_data_func ("/program/streams", "streams", test_honest);
  g_test_add_func ("/program/bad-prime", test_bad_prime);
  g_test_add_func ("/program/bad-command", test_bad_command);
  g_test_add_func ("/program/threads", test_threads);
  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    {
      g_autofree char *path = g_strdup_printf ("/program/fault/%u-%s", i, faults[i].mode);

      g_test_add_data_func (path, &faults[i], test_fault);
    }
  g_test_add ("/program/end/unref", Watch, NULL, start_watch, test_unref_ends_all, end_watch);
  g_test_add ("/program/end/cancel", Watch, NULL, start_watch, test_cancel, end_watch);
  g_test_add ("/program/end/close", Watch, NULL, start_watch, test_close, end_watch);
  g_test_add ("/program/end/killed", Watch, argv[0], start_watch, test_killed, end_watch);
  return g_test_run ();
}
