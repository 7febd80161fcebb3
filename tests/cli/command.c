#include "tests/cli/command.h"

#include <glib/gstdio.h>

void
command_set_up (Command *command, gconstpointer data)
{
  g_autofree char *programs = g_path_get_dirname (LACUNA_CLI);
  g_autofree char *path = g_strconcat (programs, ":", g_getenv ("PATH"), NULL);

  command->folder = g_dir_make_tmp ("lacuna-XXXXXX", NULL);
  command->launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE
                                 | G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_subprocess_launcher_set_cwd (command->launcher, command->folder);
  g_subprocess_launcher_setenv (command->launcher, "PATH", path, TRUE);
}

static void
forget_run (Command *command)
{
  g_clear_object (&command->process);
  g_clear_pointer (&command->out, g_free);
  g_clear_pointer (&command->err, g_free);
}

void
command_tear_down (Command *command, gconstpointer data)
{
  g_autoptr (GDir) dir = g_dir_open (command->folder, 0, NULL);

  for (const char *name = g_dir_read_name (dir); name != NULL; name = g_dir_read_name (dir))
    {
      g_autofree char *path = g_build_filename (command->folder, name, NULL);

      g_remove (path);
    }
  g_rmdir (command->folder);
  forget_run (command);
  g_object_unref (command->launcher);
  g_free (command->folder);
}

void
command_write (Command *command, const char *name, const char *text)
{
  g_autofree char *path = g_build_filename (command->folder, name, NULL);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
}

char *
command_read (Command *command, const char *name)
{
  g_autofree char *path = g_build_filename (command->folder, name, NULL);
  char *text = NULL;

  g_file_get_contents (path, &text, NULL, NULL);
  return text;
}

void
command_start (Command *command, const char *line)
{
  g_autofree char *script =
      g_strconcat (g_str_has_prefix (line, "lacuna-cli") ? "exec " : "", line, NULL);
  g_autoptr (GError) error = NULL;

  forget_run (command);
  command->process =
      g_subprocess_launcher_spawn (command->launcher, &error, "sh", "-c", script, NULL);
  g_assert_no_error (error);
}

void
command_finish (Command *command, const char *input)
{
  GSubprocess *process = command->process;
  g_autoptr (GError) error = NULL;

  if (input == NULL)
    g_assert_true (g_subprocess_wait (process, NULL, NULL));
  g_subprocess_communicate_utf8 (process, input, NULL, &command->out, &command->err, &error);
  g_assert_no_error (error);
  command->status = g_subprocess_get_if_exited (process) ? g_subprocess_get_exit_status (process)
                                                         : -g_subprocess_get_term_sig (process);
}

void
command_expect (Command *command, const char *line, int status, const char *out, const char *err)
{
  command_start (command, line);
  command_finish (command, "");
  if (command->status != status || (out != NULL && !g_str_equal (command->out, out))
      || !g_regex_match_simple (err, command->err, G_REGEX_DOTALL, 0))
    g_error ("%s\nended with %d:\n%s\n%s", line, command->status, command->out, command->err);
}
