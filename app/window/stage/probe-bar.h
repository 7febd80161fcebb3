/* Probing the box by hand: a prime and a point go in, and the value comes out. */
#pragma once

#include "app/window/model/problem.h"

#include <adwaita.h>

#define LAC_TYPE_PROBE_BAR (lac_probe_bar_get_type ())
G_DECLARE_FINAL_TYPE (LacProbeBar, lac_probe_bar, LAC, PROBE_BAR, GtkBox)

/* The values on show are forgotten when the problem's polynomial changes. */
void lac_probe_bar_bind (LacProbeBar *self, LacProblem *problem);
void lac_probe_bar_focus (LacProbeBar *self);

/* Evaluates a fresh box at what is typed or at all points, in a worker thread, and closes it. */
void lac_probe_bar_probe (LacProbeBar *self, LacBox *box, gboolean all);
/* Gives up a probe that has not been answered. Returns whether there was one. */
gboolean lac_probe_bar_stop (LacProbeBar *self);
