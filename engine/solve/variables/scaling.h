/* A scale for each variable of a form with one part. */
#pragma once

#include "engine/solve/steps/residues.h"

/* As lac_form_choose_scale (), for one variable after another. */
void lac_form_choose_scales (LacForm *form, slong max_size, gboolean plain);

/* As lac_residues_lift (), for a form whose scales are to be found too. `thorough_at` starts at
 * 0, and keeps the number of primes at which unusual scales are tried next. */
gboolean lac_lift_with_scales (LacForm *form, LacResidues *table, slong *thorough_at,
                               GCancellable *cancellable);
