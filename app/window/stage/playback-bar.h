/* The controls that step through a finished run, and the narration of the current step. */
#pragma once

#include "app/window/model/runner.h"

#include <adwaita.h>

#define LAC_TYPE_PLAYBACK_BAR (lac_playback_bar_get_type ())
G_DECLARE_FINAL_TYPE (LacPlaybackBar, lac_playback_bar, LAC, PLAYBACK_BAR, GtkBox)

void lac_playback_bar_bind (LacPlaybackBar *self, LacRunner *runner);
void lac_playback_bar_set_presenting (LacPlaybackBar *self, gboolean presenting);

/* Puts the focus on the slider, where the arrow keys, Space, Home and End all drive the playback.
 */
void lac_playback_bar_set_narrating (LacPlaybackBar *self, gboolean narrating);
void lac_playback_bar_focus (LacPlaybackBar *self);
