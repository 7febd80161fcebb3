/* A scale for each variable of a form with one part. */
#pragma once

#include "engine/solve/steps/residues.h"

/* Rewrites the form with this scale for one variable, unless its coefficients would then take more
 * than `room` bits in all. */
gboolean lac_form_set_scale (LacForm *form, slong v, const fmpq_t scale, slong room);

/* Gives one variable after another the usual scale that makes the coefficients shortest. */
void lac_form_shorten_each (LacForm *form);

/* As lac_residues_lift (), for a form whose scales are to be found too. `thorough_at` starts at
 * 0, and keeps the number of primes at which unusual scales are tried next. */
gboolean lac_lift_with_scales (LacForm *form, LacResidues *table, slong *thorough_at,
                               GCancellable *cancellable);
