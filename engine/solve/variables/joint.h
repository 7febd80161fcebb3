/* Moves of several variables at once, from the coefficients that are linear in their shifts. */
#pragma once

#include "engine/solve/steps/residues.h"
#include "engine/solve/variables/reduced.h"

/* A random prime of 62 bits. */
ulong lac_draw_large_prime (LacRun *run);

/* The form modulo such a prime. */
LacReduced *lac_reduce_at_random (LacRun *run, const LacForm *form, LacVariableSet movable);

/* The form's exponents with the coefficients of the table's k-th prime. */
LacReduced *lac_reduce_by_table (const LacForm *form, LacVariableSet movable,
                                 const LacResidues *table, guint k);

/* The room that a trial move of a polynomial with so many terms may take on its way. */
static inline slong
lac_get_trial_room (slong terms)
{
  return 8 * terms + 50000;
}

/* Reconstructs one rational for each congruence, if there are bits to spare for all. */
gboolean lac_lift_shifts (fmpq *shifts, const LacCongruences *residues);

/* Searches from up to `starts` random starts. If it finds a step γ that leaves fewer terms when
 * each base of the form is lessened by γ_v, sets it and returns that number of terms. Otherwise
 * returns the number that the form has. With a table, that has the coefficients in place of the
 * form. */
slong lac_find_joint_move (fmpq *step, LacRun *run, const LacForm *form, const LacResidues *table,
                           LacVariableSet movable, int starts);
