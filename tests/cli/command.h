/* Runs the real lacuna-cli in a folder of its own. */
#pragma once

#include <gio/gio.h>

typedef struct
{
  char *folder;
  GSubprocessLauncher *launcher;
  GSubprocess *process;
  char *out;
  char *err;
  int status; /* the exit status, or minus the signal that ended it */
} Command;

void command_set_up (Command *command, gconstpointer data);
void command_tear_down (Command *command, gconstpointer data);

/* Files in the command's folder. Reading gives NULL for one that is missing. */
void command_write (Command *command, const char *name, const char *text);
char *command_read (Command *command, const char *name);

/* The line is for the shell, in which `lacuna-cli` at its start replaces the shell itself. */
void command_start (Command *command, const char *line);
/* Sends `input`, and waits for the end. With NULL, standard input stays open. */
void command_finish (Command *command, const char *input);

/* Runs a line, which must end with `status`, and print `out` and on standard error something that
 * matches the pattern `err`. `out` may be NULL for anything. */
void command_expect (Command *command, const char *line, int status, const char *out,
                     const char *err);
