/* The running program behind a box: its processes, its three pipes, and what it has said. */
#pragma once

#include "engine/box/box.h"

typedef struct LacProcess LacProcess;

/* Takes `argv`. `patience` is how many seconds a reply may take, or 0 for no limit. */
LacProcess *lac_process_new (GStrv argv, const char *folder, const char *const *environment,
                             guint patience);

/* Closes the program's input, gives it a moment to finish, and ends it. */
void lac_process_free (LacProcess *process);

/* Starts the program if it is not running, writes the request, and reads one line of at most
 * `limit` bytes into `reply`, without its line end. One thread at a time. After a failure, call
 * lac_process_stop (). */
gboolean lac_process_exchange (LacProcess *process, GString *reply, const GString *request,
                               gsize limit, GCancellable *cancellable, GError **error);

/* Ends the program and its children. The next exchange starts it again. */
void lac_process_stop (LacProcess *process);

/* From any thread: ends the program for good, and fails an exchange that is under way. */
void lac_process_close (LacProcess *process);

/* From any thread: the last lines of its standard error, or NULL. */
char *lac_process_dup_errors (LacProcess *process);
