/* How many bits the numbers of a form take. */
#pragma once

#include "engine/form/form.h"

/* The paper's size of a/b: the bits of |a|, the bits of b, and one for the sign. */
slong lac_size (const fmpq_t q);

/* The sizes of the non-constant terms' coefficients, added up. */
slong lac_form_get_coefficient_size (const LacForm *form);

/* The same with the constant, the shifts, the scales and the bits of the exponents. */
slong lac_form_get_size (const LacForm *form);
