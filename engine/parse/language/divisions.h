/* The divisions by polynomials in a finished circuit. */
#pragma once

#include "engine/parse/language/builder.h"

/* Refuses a divisor whose extent in the text is unclear, one that is zero, and one that is found
 * to leave a remainder. */
gboolean lac_builder_check_divisions (const LacBuilder *builder, const char *text);
