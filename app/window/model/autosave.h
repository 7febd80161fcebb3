/* Keeps a problem's unsaved changes on disk, so that they survive a crash or a kill. */
#pragma once

#include "app/window/model/problem.h"

typedef struct LacAutosave LacAutosave;

/* Called when the draft could not be written, once until it can be again. */
typedef void (*LacAutosaveFailedFunc) (const GError *error, gpointer user_data);

/* `id` is one that lac_autosave_list_orphans () gave, whose content then replaces the problem, or
 * NULL for a new draft. An orphan that cannot be read is left on disk. */
LacAutosave *lac_autosave_new (LacProblem *problem, const char *id, LacAutosaveFailedFunc failed,
                               gpointer user_data);

/* Waits for the last write. Unsaved changes stay on disk, unless they are to be discarded. */
void lac_autosave_close (LacAutosave *draft, gboolean discard);

/* The drafts that no living window keeps. */
GStrv lac_autosave_list_orphans (void);
