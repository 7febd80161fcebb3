/* Linear equations in the shifts, modulo a prime, of which as many as possible should hold. */
#pragma once

#include "engine/trace/finding.h"

/* Each is a·γ + c = 0, stored as the `unknowns` numbers of a and then c. */
typedef struct
{
  nmod_t mod;
  slong unknowns;
  GArray *rows; /* ulong */
} LacEquations;

/* All the solutions of a largest independent set of the equations. */
typedef struct
{
  slong satisfied;
  LacVariableSet pivots;     /* the other unknowns are free, and 0 in `values` */
  LacVariableSet determined; /* the pivots that depend on no free unknown */
  LacVariableSet involved;   /* those that occur in an equation */
  ulong values[LAC_MAX_VARIABLES];
  /* For each free unknown j, how every unknown changes as it grows by one. */
  ulong directions[LAC_MAX_VARIABLES][LAC_MAX_VARIABLES];
} LacSolution;

void lac_equations_init (LacEquations *equations, slong unknowns, nmod_t mod);
void lac_equations_clear (LacEquations *equations);

/* A new equation, all zero, to be filled in before the next is added. */
ulong *lac_equations_add (LacEquations *equations);

static inline slong
lac_equations_count (const LacEquations *equations)
{
  return equations->rows->len / (equations->unknowns + 1);
}

/* Solves random independent sets, and keeps one whose solution satisfies the most equations. The
 * choices depend only on `rand` and on which numbers vanish, so they are the same modulo almost
 * every prime. */
LacSolution *lac_equations_solve (const LacEquations *equations, GRand *rand);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacEquations, lac_equations_clear)
