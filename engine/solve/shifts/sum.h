/* Forms in one variable, put together and taken apart. */
#pragma once

#include "engine/form/form.h"

/* One part as a form of its own, with the constant 0. */
LacForm *lac_form_dup_part (const LacForm *form, slong part);

/* The terms with exponents above `degree`; or else the others, and the constant. */
LacForm *lac_form_dup_above (const LacForm *form, slong degree);
LacForm *lac_form_dup_up_to (const LacForm *form, slong degree);

/* Terms about a shift that the sum has already are brought to its scale, so their exponents must be
 * modest. */
void lac_form_add (LacForm *sum, const LacForm *other);
