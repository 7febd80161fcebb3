#include "engine/box/program-process.h"

#include "engine/box/program-reply.h"
#include "engine/box/program-terminal.h"

#include <errno.h>
#include <glib-unix.h>
#include <glib/gi18n-lib.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define CHUNK 65536
#define KEPT_ERROR_BYTES 1000
#define POLL_MS 20
#define GRACE_MS 100  /* to exit at the end of its input */
#define DYING_MS 1000 /* from closing its pipes to having a status */

enum
{
  TO_PROGRAM,
  FROM_PROGRAM,
  ERRORS,
  TO_GUARD,
  N_PIPES,
};

/* The program runs in a process group that a guard leads. The guard waits for the end of a pipe
 * that only this process holds, and then kills the group: so nothing outlives us, however we die.
 */
static const char *const guard_argv[] = { "/bin/sh", "-c",
                                          "trap '' HUP INT TERM; read _; kill -s KILL 0", NULL };

struct LacProcess
{
  GStrv argv;
  char *folder;
  GStrv environment;
  guint patience;
  int pipes[N_PIPES]; /* −1 when closed */

  GMutex mutex; /* guards the rest */
  GPid guard;   /* 0 when there is none */
  GPid program; /* 0 once it has been waited for */
  int status;
  gboolean closed;
  GString *errors;
  LacTerminalLoan terminal;
};

LacProcess *
lac_process_new (GStrv argv, const char *folder, const char *const *environment, guint patience)
{
  LacProcess *process = g_new (LacProcess, 1);

  *process = (LacProcess) { argv,     g_strdup (folder),  g_strdupv ((GStrv) environment),
                            patience, { -1, -1, -1, -1 }, .errors = g_string_new (NULL) };
  g_mutex_init (&process->mutex);
  return process;
}

static void
close_pipe (LacProcess *process, int which)
{
  if (process->pipes[which] >= 0)
    close (process->pipes[which]);
  process->pipes[which] = -1;
}

/* Returns whether the process is gone. */
static gboolean
reap (GPid *pid, int *status, int options)
{
  while (*pid != 0)
    {
      pid_t result = waitpid (*pid, status, options);

      if (result == 0)
        return FALSE;
      if (result > 0 || errno != EINTR)
        *pid = 0;
    }
  return TRUE;
}

static void
kill_all (LacProcess *process, gboolean for_good)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&process->mutex);

  process->closed |= for_good;
  /* Neither has been waited for, so no other process can have their numbers. */
  if (process->guard != 0)
    kill (-process->guard, SIGKILL);
  if (process->program != 0)
    kill (process->program, SIGKILL);
  reap (&process->program, &process->status, 0);
  reap (&process->guard, NULL, 0);
  lac_terminal_take_back (&process->terminal);
}

static gboolean
has_ended (LacProcess *process)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&process->mutex);

  return reap (&process->program, &process->status, WNOHANG);
}

/* Appends what is there to be read, and returns whether there was any. */
static gboolean
read_some (LacProcess *process, int which, GString *into)
{
  gsize length = into->len;
  gssize count;

  if (process->pipes[which] < 0)
    return FALSE;
  count =
      read (process->pipes[which], g_string_set_size (into, length + CHUNK)->str + length, CHUNK);
  if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR))
    close_pipe (process, which);
  g_string_truncate (into, length + MAX (count, 0));
  return count > 0;
}

static void
collect_errors (LacProcess *process)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&process->mutex);
  GString *errors = process->errors;

  if (read_some (process, ERRORS, errors) && errors->len > KEPT_ERROR_BYTES)
    {
      g_string_erase (errors, 0, errors->len - KEPT_ERROR_BYTES);
      g_string_prepend (errors, "…");
    }
}

static gboolean
wait_for_end (LacProcess *process, int milliseconds)
{
  gint64 deadline = g_get_monotonic_time () + milliseconds * G_TIME_SPAN_MILLISECOND;

  while (!has_ended (process))
    {
      if (g_get_monotonic_time () > deadline)
        return FALSE;
      collect_errors (process);
      g_usleep (G_TIME_SPAN_MILLISECOND);
    }
  return TRUE;
}

void
lac_process_stop (LacProcess *process)
{
  kill_all (process, FALSE);
  collect_errors (process);
  for (int i = 0; i < N_PIPES; i++)
    close_pipe (process, i);
}

void
lac_process_close (LacProcess *process)
{
  kill_all (process, TRUE);
}

void
lac_process_free (LacProcess *process)
{
  close_pipe (process, TO_PROGRAM);
  wait_for_end (process, GRACE_MS);
  lac_process_stop (process);
  g_mutex_clear (&process->mutex);
  g_strfreev (process->argv);
  g_free (process->folder);
  g_strfreev (process->environment);
  g_string_free (process->errors, TRUE);
  g_free (process);
}

char *
lac_process_dup_errors (LacProcess *process)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&process->mutex);
  g_autofree char *text = lac_program_quote (process->errors->str, process->errors->len);

  return *text != '\0' ? g_steal_pointer (&text) : NULL;
}

/* Runs in the child, before it executes. */
static void
join_group (gpointer leader)
{
  setpgid (0, *(GPid *) leader);
}

static gboolean
start (LacProcess *process, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&process->mutex);
  GSpawnFlags flags = G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_CLOEXEC_PIPES;
  g_autoptr (GError) cause = NULL;
  int *pipes = process->pipes;

  if (process->closed)
    return lac_program_fail (error, _ ("The box program has been stopped."));
  if (process->guard != 0)
    return TRUE;
  g_string_truncate (process->errors, 0);
  if (!g_spawn_async_with_pipes ("/", (char **) guard_argv, NULL,
                                 flags | G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_STDERR_TO_DEV_NULL,
                                 join_group, &process->guard, &process->guard, &pipes[TO_GUARD],
                                 NULL, NULL, &cause)
      || !g_spawn_async_with_pipes (
          process->folder, process->argv, process->environment,
          flags | G_SPAWN_SEARCH_PATH | G_SPAWN_SEARCH_PATH_FROM_ENVP, join_group, &process->guard,
          &process->program, &pipes[TO_PROGRAM], &pipes[FROM_PROGRAM], &pipes[ERRORS], &cause))
    /* Translators: %s is the system's reason, which names the program. */
    return lac_program_fail (error, _ ("The box program could not be started. %s."),
                             cause->message);
  for (int i = 0; i < N_PIPES; i++)
    g_unix_set_fd_nonblocking (pipes[i], TRUE, NULL);
  return TRUE;
}

/* Returns how much was written. A program that has stopped reading raises no signal here. */
static gsize
write_some (LacProcess *process, const char *bytes, gsize length)
{
  sigset_t broken, before;
  gssize count;

  sigemptyset (&broken);
  sigaddset (&broken, SIGPIPE);
  pthread_sigmask (SIG_BLOCK, &broken, &before);
  count = write (process->pipes[TO_PROGRAM], bytes, length);
  if (count < 0 && errno != EAGAIN && errno != EINTR)
    close_pipe (process, TO_PROGRAM);
  if (count < (gssize) length)
    sigtimedwait (&broken, NULL, &(struct timespec) { 0 });
  pthread_sigmask (SIG_SETMASK, &before, NULL);
  return MAX (count, 0);
}

static gboolean
fail_ended (LacProcess *process, GError **error)
{
  gboolean ended = wait_for_end (process, DYING_MS);
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&process->mutex);

  if (process->closed)
    return lac_program_fail (error, _ ("The box program has been stopped."));
  if (!ended)
    return lac_program_fail (
        error, _ ("The box program closed its input or output before it had answered."));
  if (WIFSIGNALED (process->status))
    return lac_program_fail (
        error, _ ("The box program was ended by a signal (%s) before it had answered."),
        g_strsignal (WTERMSIG (process->status)));
  return lac_program_fail (error,
                           _ ("The box program exited with status %d before it had answered."),
                           WEXITSTATUS (process->status));
}

static gboolean
fail_surplus (const GString *output, GError **error)
{
  g_autofree char *quote = lac_program_quote_start (output->str, output->len);

  return lac_program_fail (error, _ ("The box program printed more than was asked for: “%s”."),
                           quote);
}

/* Lends the terminal to a program that wants it, and takes it back at the reply. */
static gboolean
mind_terminal (LacProcess *process, gboolean answered, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&process->mutex);

  if (answered)
    lac_terminal_take_back (&process->terminal);
  else if (process->guard != 0 && lac_group_wants_terminal (process->guard)
           && !lac_terminal_lend (&process->terminal, process->guard))
    return lac_program_fail (
        error,
        _ ("The box program asks for something on the terminal, perhaps a password, but Lacuna runs in the background. Start Lacuna in the foreground, or let the program work without asking."));
  return TRUE;
}

static gboolean
fail_silent (LacProcess *process, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&process->mutex);

  if (process->terminal.lent)
    return lac_program_fail (
        error,
        _ ("The box program ran out of time after asking for something, perhaps a password, on the terminal from which Lacuna was started."));
  return lac_program_fail (
      error,
      g_dngettext (
          GETTEXT_PACKAGE,
          "The box program ran out of time: it gave no reply in %u second. It must end each reply with a newline and flush its output. If it is only slow, raise LACUNA_BOX_TIMEOUT.",
          "The box program ran out of time: it gave no reply in %u seconds. It must end each reply with a newline and flush its output. If it is only slow, raise LACUNA_BOX_TIMEOUT.",
          process->patience),
      process->patience);
}

gboolean
lac_process_exchange (LacProcess *process, GString *reply, const GString *request, gsize limit,
                      GCancellable *cancellable, GError **error)
{
  gint64 waited = 0;
  gsize written = 0;

  if (!start (process, error))
    return FALSE;
  if (read_some (process, FROM_PROGRAM, g_string_truncate (reply, 0)))
    return fail_surplus (reply, error);

  while (!g_cancellable_set_error_if_cancelled (cancellable, error))
    {
      struct pollfd fds[] = {
        [TO_PROGRAM] = { written < request->len ? process->pipes[TO_PROGRAM] : -1, POLLOUT },
        [FROM_PROGRAM] = { process->pipes[FROM_PROGRAM], POLLIN },
        [ERRORS] = { process->pipes[ERRORS], POLLIN },
      };
      gint64 before = g_get_monotonic_time ();
      /* Asked first, so that all that it wrote before its end is still read. */
      gboolean ended = has_ended (process), heard;
      const char *newline;

      poll (fds, G_N_ELEMENTS (fds), POLL_MS);
      if (fds[TO_PROGRAM].revents != 0)
        written += write_some (process, request->str + written, request->len - written);
      if (fds[ERRORS].revents != 0)
        collect_errors (process);
      heard = fds[FROM_PROGRAM].revents != 0 && read_some (process, FROM_PROGRAM, reply);

      newline = memchr (reply->str, '\n', reply->len);
      if (reply->len > limit || (newline != NULL && newline + 1 < reply->str + reply->len))
        return fail_surplus (reply, error);
      if (newline != NULL && written == request->len)
        {
          g_string_truncate (reply, reply->len - 1);
          return mind_terminal (process, TRUE, error);
        }
      if (!heard && !mind_terminal (process, FALSE, error))
        return FALSE;
      if (!heard && (ended || process->pipes[FROM_PROGRAM] < 0 || process->pipes[TO_PROGRAM] < 0))
        return fail_ended (process, error);
      /* Time that we spend suspended is not held against the program. */
      before = g_get_monotonic_time () - before;
      waited += MIN (before, G_TIME_SPAN_SECOND);
      if (process->patience > 0 && waited > process->patience * G_TIME_SPAN_SECOND)
        return fail_silent (process, error);
    }
  return FALSE;
}
