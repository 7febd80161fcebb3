/* How long a form would be if it were multiplied out. */
#pragma once

#include "engine/form/form.h"

/* Sets `count` to the non-zero terms in powers of x, the constant included, and returns TRUE.
 * Where they cannot be counted within a few milliseconds, gives a proved lower bound and FALSE. */
gboolean lac_form_count_expanded (fmpz_t count, const LacForm *form);
