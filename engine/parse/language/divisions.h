/* Whether the divisions by polynomials in a finished circuit are exact. */
#pragma once

#include "engine/parse/language/builder.h"

/* Refuses a divisor that is zero, and a pole modulo some small prime, which proves a remainder. A
 * pole that only larger primes show is left to the box. */
gboolean lac_builder_check_divisions (const LacBuilder *builder);
