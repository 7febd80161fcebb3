/* One problem and its run. */
#pragma once

#include "app/window/model/runner.h"

#include <adwaita.h>

#define LAC_TYPE_WINDOW (lac_window_get_type ())
G_DECLARE_FINAL_TYPE (LacWindow, lac_window, LAC, WINDOW, AdwApplicationWindow)

/* `draft` is an orphan to recover (autosave.h), or NULL. */
LacWindow *lac_window_new (GtkApplication *application, GSettings *settings, const char *draft);

LacProblem *lac_window_get_problem (LacWindow *self);
LacRunner *lac_window_get_runner (LacWindow *self);

/* Both work in the background, and show their own errors. */
void lac_window_open (LacWindow *self, GFile *file);
void lac_window_save (LacWindow *self, GFile *file);
