/* A form multiplied out, and how long that is. */
#pragma once

#include "engine/form/form.h"

/* A polynomial as the form with shift 0. */
LacForm *lac_form_new_from_polynomial (const fmpq_poly_t f);

/* For one variable, and a degree that the caller knows to be modest. */
void lac_form_expand (fmpq_poly_t f, const LacForm *form);

/* The degree in a variable, multiplied out: the top powers about different shifts may cancel. That
 * is tested modulo one large prime, so the degree is for showing, and is no bound to build on. */
void lac_form_get_expanded_degree (fmpz_t degree, const LacForm *form, slong variable);

/* Sets `count` to the non-zero terms in powers of the variables, the constant included, and returns
 * TRUE. Where they cannot be counted within a few milliseconds, gives FALSE and a proved lower
 * bound, which is 0 if none is known. */
gboolean lac_form_count_expanded (fmpz_t count, const LacForm *form);
