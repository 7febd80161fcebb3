/* The problems that a window has held, with their answers. It also keeps the drafts on disk: that
 * of the problem, and one for each problem that was set aside unsaved.
 *
 * Signals: "changed"; "draft-failed", with the GError, when a draft could not be written. */
#pragma once

#include "app/window/model/runner.h"

typedef struct
{
  guint id;
  const LacDocument *document;
  GFile *file;        /* may be NULL */
  const char *answer; /* math markup; NULL if there is none, and for a mystery */
  gboolean unsaved;   /* whether it was set aside with changes that are nowhere else */
  gboolean current;   /* whether it is the problem on show */
} LacHistoryItem;

#define LAC_TYPE_HISTORY (lac_history_get_type ())
G_DECLARE_FINAL_TYPE (LacHistory, lac_history, LAC, HISTORY, GObject)

/* From now on, every run that finishes is noted. */
LacHistory *lac_history_new (LacProblem *problem, LacRunner *runner);

/* The latest is at 0. An item is valid until the history changes. */
guint lac_history_get_length (LacHistory *self);
LacHistoryItem lac_history_get_item (LacHistory *self, guint index);
guint lac_history_count_unsaved (LacHistory *self);

/* Keeps the problem as it stands, since another is about to replace it, and clears the run. */
void lac_history_set_aside (LacHistory *self);
/* Sets the problem aside for an earlier one, with its run if that was kept. */
void lac_history_restore (LacHistory *self, guint id);
/* Likewise for a draft from lac_autosave_list_orphans (). Returns whether it could be read. */
gboolean lac_history_recover (LacHistory *self, const char *draft);

/* The file no longer holds what earlier problems were saved as. */
void lac_history_note_saved (LacHistory *self, GFile *file);

/* Forgets everything. Unsaved changes stay on disk, unless they are to be discarded. */
void lac_history_close (LacHistory *self, gboolean discard);
