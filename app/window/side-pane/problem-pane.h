/* The side pane: the source of the polynomial, the settings, and the Run button. */
#pragma once

#include "app/window/model/runner.h"

#include <adwaita.h>

#define LAC_TYPE_PROBLEM_PANE (lac_problem_pane_get_type ())
G_DECLARE_FINAL_TYPE (LacProblemPane, lac_problem_pane, LAC, PROBLEM_PANE, GtkBox)

void lac_problem_pane_bind (LacProblemPane *self, LacProblem *problem, LacRunner *runner);

/* Changes the problem's settings, and the fields with them. */
void lac_problem_pane_set_settings (LacProblemPane *self, const LacSettings *settings);

/* The first field of the settings that cannot be read, or NULL. */
GtkWidget *lac_problem_pane_get_fault (LacProblemPane *self);

/* Puts the focus where the polynomial is entered. */
void lac_problem_pane_focus (LacProblemPane *self);
