/* A form in several variables, one variable at a time and in exact arithmetic. A fibre is the sum
 * of the terms that agree in all the other exponents. */
#pragma once

#include "engine/trace/finding.h"

/* The number of distinct positive exponents of a variable. */
slong lac_form_count_powers (const LacForm *form, slong v);

/* The variables for which another shift might leave no more terms. For the rest, the degree is at
 * least t plus the number of their powers, and every other shift leaves more than t. */
LacVariableSet lac_form_get_movable (const LacForm *form);

/* The same polynomial in the base u − step, where u is the base s·(x_v − α_v) of a movable
 * variable. Incomplete when cancelled. */
LacForm *lac_form_move (const LacForm *form, slong v, const fmpq_t step, GCancellable *cancellable);

/* The steps other than 0 that remove a term from one of the richest fibres, as fmpq. */
GArray *lac_form_list_steps (const LacForm *form, slong v, GCancellable *cancellable);
