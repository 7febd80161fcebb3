/* What the parser made of the expression: its typeset reading with the choices that were made, its
 * error, or the readings between which the user is to choose. */
#pragma once

#include "app/window/model/problem.h"

#include <adwaita.h>

#define LAC_TYPE_READING_VIEW (lac_reading_view_get_type ())
G_DECLARE_FINAL_TYPE (LacReadingView, lac_reading_view, LAC, READING_VIEW, GtkBox)

void lac_reading_view_bind (LacReadingView *self, LacProblem *problem);

/* Whether the reading is a mistake in the text, and not a blank or a choice that is still open. */
gboolean lac_reading_is_mistake (const LacReading *reading);
