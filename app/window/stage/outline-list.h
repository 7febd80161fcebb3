/* The outline of the run's method, with the line of the current step lit. */
#pragma once

#include "app/window/model/runner.h"

#include <adwaita.h>

#define LAC_TYPE_OUTLINE_LIST (lac_outline_list_get_type ())
G_DECLARE_FINAL_TYPE (LacOutlineList, lac_outline_list, LAC, OUTLINE_LIST, AdwBin)

void lac_outline_list_bind (LacOutlineList *self, LacRunner *runner);
