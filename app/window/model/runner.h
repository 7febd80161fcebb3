/* The run that a window shows: live while the solver works, then at one step of its story.
 *
 * Signals: "changed" whenever there is something else to show; "started", before it, when a run
 * begins or is cleared; "stepped" and "finished", after it. */
#pragma once

#include "app/window/model/attempt.h"
#include "engine/export/export.h"
#include "engine/story/story.h"

#define LAC_TYPE_RUNNER (lac_runner_get_type ())
G_DECLARE_FINAL_TYPE (LacRunner, lac_runner, LAC, RUNNER, GObject)

LacRunner *lac_runner_new (void);

/* Solves the problem as it stands, in place of any earlier run. */
void lac_runner_start (LacRunner *self, LacProblem *problem, LacBox *box);
/* The same, but the earlier run stays on show until this one is over or has taken a moment. */
void lac_runner_start_live (LacRunner *self, LacProblem *problem, LacBox *box);
/* Shows a finished run again. */
void lac_runner_show (LacRunner *self, LacAttempt *attempt);
void lac_runner_stop (LacRunner *self);
void lac_runner_clear (LacRunner *self);
/* Each speaks of the run on show. */
gboolean lac_runner_is_running (LacRunner *self);
gboolean lac_runner_is_live (LacRunner *self);
/* Whether the latest run, on show or not yet, is that of the problem as it stands. */
gboolean lac_runner_is_up_to_date (LacRunner *self, LacProblem *problem);

/* Each is NULL when there is no run. The summary is that of the current step. */
LacAttempt *lac_runner_get_attempt (LacRunner *self);
const LacDocument *lac_runner_get_document (LacRunner *self);
LacTrace *lac_runner_get_trace (LacRunner *self);
LacSummary *lac_runner_get_summary (LacRunner *self);
LacNames lac_runner_get_variables (LacRunner *self);
/* Also NULL unless the source was an expression: a mystery keeps its secret. */
const char *lac_runner_get_reading (LacRunner *self);
/* Also NULL for a program, which is probed only when the user asks. */
LacBox *lac_runner_get_box (LacRunner *self);
/* What the box had said when the run was stopped, which may tell why it hung; else NULL. */
const char *lac_runner_get_remarks (LacRunner *self);
/* The run's answer, whatever the step; NULL when it has none, or keeps it secret. */
const LacResult *lac_runner_get_result (LacRunner *self);

/* Until a mystery is revealed, its run opens on the first step and stops short of the answer. */
void lac_runner_set_revealed (LacRunner *self, gboolean revealed);
gboolean lac_runner_is_secret (LacRunner *self);

/* NULL until the run has finished. The rest of this file needs a story. */
const LacStory *lac_runner_get_story (LacRunner *self);
guint lac_runner_get_step (LacRunner *self);
gboolean lac_runner_is_at_end (LacRunner *self);
/* Pauses, and goes to the nearest step that exists. */
void lac_runner_seek (LacRunner *self, gint64 step);

gboolean lac_runner_is_playing (LacRunner *self);
/* Playing from the last step starts over. */
void lac_runner_set_playing (LacRunner *self, gboolean playing);
