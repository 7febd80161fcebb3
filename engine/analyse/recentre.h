/* A form written about another centre, which has a number for each variable. */
#pragma once

#include "engine/form/form.h"

/* In powers of plain x − a, except that a variable whose centre stays keeps its scale. NULL where
 * that would be too long. */
LacForm *lac_form_recentre (const LacForm *form, const fmpq *centre);

/* A proved lower bound on the terms about the centre, the constant among them. */
void lac_form_bound_terms_about (fmpz_t least, const LacForm *form, const fmpq *centre);

/* With every scale 1. NULL if they are already, or if a coefficient would grow too long. */
LacForm *lac_form_dup_unscaled (const LacForm *form);
