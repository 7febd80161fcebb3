/* Where a form can differ from another of the same polynomial that has no more terms.
 *
 * If m distinct powers with real shifts add up to a constant, their highest exponent is at most
 * 2m − 3 (docs/several-shifts.md). So with the exponents of all parts in ascending order, a rival
 * shares every term after the last one for which e_i ≤ 4i − 3. */
#pragma once

#include "engine/form/form.h"

/* That last e_i, among those up to `ceiling`; or 0 if there is none. For one variable. */
slong lac_form_get_open_degree (const LacForm *form, slong ceiling);

/* Whether no other form is as short, however many real shifts it has. */
gboolean lac_form_has_no_rival (const LacForm *form);
