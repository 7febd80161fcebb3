/* What a run of the paper's method will cost, told before it starts. */
#pragma once

#include "app/window/model/problem.h"

/* Prose (engine/text/markup.h), or NULL when there is no estimate. */
char *lac_cost_describe (LacProblem *problem);

gboolean lac_cost_is_minutes (LacProblem *problem);
