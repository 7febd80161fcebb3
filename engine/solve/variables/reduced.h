/* An explicit polynomial modulo a word-size prime, on which shifts are cheap to try.
 *
 * Only the exponents of the variables that may move are kept. A monomial is known by a hash that is
 * linear in those, so a neighbour's is one addition away. What is found here is a guess: a clash of
 * hashes could cost a term, but never a wrong answer. */
#pragma once

#include "engine/solve/variables/equations.h"

typedef struct
{
  nmod_t mod;
  slong n;
  slong length;
  ulong *keys; /* 0 for the constant */
  ulong *coefficients;
  guint32 *exponents; /* n for each term */
} LacReduced;

/* The variables in `movable` must have degrees below 2^31. `residues` are those of the coefficients
 * and then the constant, or NULL to take the form's own; then the result is NULL if p divides one
 * of their numerators or denominators. */
LacReduced *lac_reduced_new (const LacForm *form, LacVariableSet movable, const ulong *residues,
                             ulong p);
LacReduced *lac_reduced_copy (const LacReduced *f);
void lac_reduced_free (LacReduced *f);

/* The non-constant terms. */
slong lac_reduced_count_terms (const LacReduced *f);

/* f with x_v + γ for x_v. NULL if that needs room for more than `room` terms. */
LacReduced *lac_reduced_shift (const LacReduced *f, slong v, ulong gamma, slong room);

/* A number of non-constant terms that every shift of x_v but 0 leaves at the least. */
slong lac_reduced_bound_moved_terms (const LacReduced *f, slong v);

/* Adds the coefficients of f(x + γ) that are linear in γ, where γ is 0 outside `free`: the highest
 * of them, or with `top_only` those one degree below the top. The unknowns are all n variables. */
void lac_reduced_add_equations (LacEquations *equations, const LacReduced *f, LacVariableSet free,
                                gboolean top_only);

/* The same for γ = Σ λ_j·directions[j], in the unknowns λ_j, where each direction is n numbers: the
 * highest coefficients that depend on λ at all. */
void lac_reduced_add_equations_along (LacEquations *equations, const LacReduced *f,
                                      const ulong *directions);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacReduced, lac_reduced_free)
