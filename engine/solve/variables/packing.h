/* The terms about a known centre: the one-variable terms phase, through Kronecker's substitution.
 */
#pragma once

#include "engine/solve/fast/fast.h"

/* Gets a form with the centre, the exponents and scales of 1, and the residues of its coefficients.
 * Returns whether it has what it needs. */
typedef gboolean (*LacUnpackedFunc) (LacRun *run, LacForm *form, LacResidues *table, gpointer data);

/* Runs a terms phase on the box about the variables' shifts, whose degrees must be known, until
 * `func` is content. Returns the form that it was given, or NULL if there are more than `max_terms`
 * terms or the run has failed. The run's bounds do not apply. */
LacForm *lac_run_packed (LacRun *run, const GArray *variables, slong estimate, slong max_terms,
                         LacUnpackedFunc func, gpointer data);

/* The same for the exact form, which is not yet checked. With `moved`, it gives up on a long form
 * with long coefficients when its first primes show a far better centre: it then enters that in
 * `variables`, sets `moved`, and returns NULL. */
LacForm *lac_find_form_about (LacRun *run, GArray *variables, slong estimate, slong max_terms,
                              gboolean *moved);
