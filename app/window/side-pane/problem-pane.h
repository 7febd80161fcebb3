/* The side pane: the source of the polynomial, the settings, the history, and the Run button. */
#pragma once

#include "app/window/model/history.h"

#include <adwaita.h>

#define LAC_TYPE_PROBLEM_PANE (lac_problem_pane_get_type ())
G_DECLARE_FINAL_TYPE (LacProblemPane, lac_problem_pane, LAC, PROBLEM_PANE, GtkBox)

void lac_problem_pane_bind (LacProblemPane *self, LacProblem *problem, LacRunner *runner,
                            LacHistory *history);
void lac_problem_pane_show_history (LacProblemPane *self);

/* The first field that cannot be read or is in conflict with another, or NULL. */
GtkWidget *lac_problem_pane_get_fault (LacProblemPane *self);

/* Puts the focus where the polynomial is entered. */
void lac_problem_pane_focus (LacProblemPane *self);
