/* Moves of two variables at once that no linear equation shows. After a step γ, each coefficient is
 * a curve in the plane of γ_v and γ_w, and the step removes terms where the curves meet. */
#pragma once

#include "engine/form/form.h"

/* The rational points where two of the `curves` curves of lowest degree meet, as fmpq: γ_v, γ_w,
 * γ_v, γ_w, …. For a form of few terms, in which both variables have a low degree. */
GArray *lac_form_list_pair_steps (const LacForm *form, slong v, slong w, slong curves,
                                  GCancellable *cancellable);
