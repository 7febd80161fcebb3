/* What there is to say of a result beside its form, as translated prose (markup.h). */
#pragma once

#include "engine/trace/event.h"

/* Why the form is equal to the box: proved if the bounds hold, or checked. */
const char *lac_remark_get_certainty (const LacResult *result);

/* Why no form is shorter, or that this is not known. */
char *lac_remark_dup_sparsest (const LacResult *result);

/* The other shifts that are as sparse; NULL if there are none. */
char *lac_remark_dup_ties (const LacResult *result);

/* The irrational shifts that are sparser; NULL if none is known. */
char *lac_remark_dup_irrational (const LacResult *result);

/* Math markup: an estimate in full up to five digits, and beyond that as 3.2·10^8. */
char *lac_spell_amount (double amount);
