/* Keeps a problem's unsaved changes on disk, so that they survive a crash or a kill. */
#pragma once

#include "app/window/model/problem.h"

typedef struct LacAutosave LacAutosave;

/* Called when the draft could not be written, once until it can be again. */
typedef void (*LacAutosaveFailedFunc) (const GError *error, gpointer user_data);

LacAutosave *lac_autosave_new (LacAutosaveFailedFunc failed, gpointer user_data);

/* Takes over one of lac_autosave_list_orphans (), and gives its document and its own file, which
 * may be NULL. An orphan that cannot be read is left on disk, and NULL is returned. */
LacAutosave *lac_autosave_adopt (const char *id, LacDocument **document, GFile **file,
                                 LacAutosaveFailedFunc failed, gpointer user_data);

/* From now on the draft follows this problem. With NULL it stays as the problem now is. */
void lac_autosave_follow (LacAutosave *draft, LacProblem *problem);

/* Waits for the last write. Unsaved changes stay on disk, unless they are to be discarded. */
void lac_autosave_close (LacAutosave *draft, gboolean discard);

/* The drafts that no living window keeps, the oldest first. */
GStrv lac_autosave_list_orphans (void);
