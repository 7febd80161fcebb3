/* A run on show: the headline, the four views with the outline beside them, and the playback. */
#pragma once

#include "app/window/model/runner.h"
#include "ui/views/views.h"

#define LAC_TYPE_STAGE (lac_stage_get_type ())
G_DECLARE_FINAL_TYPE (LacStage, lac_stage, LAC, STAGE, GtkBox)

void lac_stage_bind (LacStage *self, LacProblem *problem, LacRunner *runner);

LacViews *lac_stage_get_views (LacStage *self);
/* A stateful action, "show-outline". */
GAction *lac_stage_new_outline_action (LacStage *self);

void lac_stage_set_presenting (LacStage *self, gboolean presenting);
void lac_stage_focus_playback (LacStage *self);
