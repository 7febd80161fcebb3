/* The outline of the run's method, with the line of the current step lit. */
#pragma once

#include "app/window/runner.h"

#include <adwaita.h>

#define LAC_TYPE_OUTLINE (lac_outline_get_type ())
G_DECLARE_FINAL_TYPE (LacOutline, lac_outline, LAC, OUTLINE, AdwBin)

void lac_outline_bind (LacOutline *self, LacRunner *runner);
