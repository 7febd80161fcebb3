/* Decimals that stand for short fractions. */
#pragma once

#include "engine/internal.h"

/* Whether mantissa·10^exponent, which is not negative, is long and has a different and much shorter
 * fraction within the error of rounding, cutting off or double precision. */
gboolean lac_unround (fmpq_t fraction, const fmpz_t mantissa, const fmpz_t exponent);
