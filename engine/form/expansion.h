/* A form multiplied out, and how long that is. */
#pragma once

#include "engine/form/form.h"

/* A polynomial as the form with shift 0. */
LacForm *lac_form_new_from_polynomial (const fmpq_poly_t f);

/* For one variable, and a degree that the caller knows to be modest. */
void lac_form_expand (fmpq_poly_t f, const LacForm *form);

/* Sets `count` to the non-zero terms in powers of the variables, the constant included, and returns
 * TRUE. Where they cannot be counted within a few milliseconds, gives FALSE and a proved lower
 * bound, which is 0 if none is known. */
gboolean lac_form_count_expanded (fmpz_t count, const LacForm *form);
