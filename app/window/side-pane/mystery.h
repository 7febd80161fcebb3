/* Draws a hidden random polynomial, and reveals it. */
#pragma once

#include "app/window/model/problem.h"

#include <adwaita.h>

#define LAC_TYPE_MYSTERY (lac_mystery_get_type ())
G_DECLARE_FINAL_TYPE (LacMystery, lac_mystery, LAC, MYSTERY, GtkBox)

/* Signals: "drawn", when the user has asked for a new mystery. */
void lac_mystery_bind (LacMystery *self, LacProblem *problem);

/* Leaves the settings alone. */
void lac_mystery_draw (LacMystery *self);
