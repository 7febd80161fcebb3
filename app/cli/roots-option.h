/* The real roots for --roots. */
#pragma once

#include "engine/analyse/real-roots.h"

/* Says why, and gives NULL, if they are not computed or `time_limit` seconds (0 for no limit) pass.
 * `late` tells the second. */
GArray *cli_find_roots (const LacForm *form, double time_limit, gboolean *late);

/* A heading, and a line for each. */
char *cli_list_roots (const GArray *roots);
