/* The polynomials that have names: Chebyshev's, Legendre's, Hermite's and the cyclotomic ones. None
 * divides by a number but 2, so the box works at every odd prime. */
#pragma once

#include "engine/parse/language/builder.h"

/* The n-th of the family at a gate. Returns LAC_NONE on failure. */
guint32 lac_build_family (LacBuilder *builder, LacBuiltin family, LacOperand n, guint32 point);
