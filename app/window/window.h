/* One problem and its run. */
#pragma once

#include "app/window/model/history.h"

#include <adwaita.h>

#define LAC_TYPE_WINDOW (lac_window_get_type ())
G_DECLARE_FINAL_TYPE (LacWindow, lac_window, LAC, WINDOW, AdwApplicationWindow)

LacWindow *lac_window_new (GtkApplication *application, GSettings *settings);

/* Brings back orphans (autosave.h): the last as the problem, and the others in the history. */
void lac_window_recover (LacWindow *self, char **drafts);

LacProblem *lac_window_get_problem (LacWindow *self);
LacRunner *lac_window_get_runner (LacWindow *self);
LacHistory *lac_window_get_history (LacWindow *self);

/* Each works in the background, and shows its own errors. */
void lac_window_open (LacWindow *self, GFile *file);
void lac_window_save (LacWindow *self, GFile *file);
/* For a name that the user typed: a bare one gets ".lacuna". */
void lac_window_save_as (LacWindow *self, GFile *file);
