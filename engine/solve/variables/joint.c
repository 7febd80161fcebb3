#include "engine/solve/variables/joint.h"

#include "engine/arith/field.h"

#define SHIFT_MARGIN 20
/* The terms, summed over the primes, that one move may be followed through. */
#define REPLAY_WORK 400000

typedef enum
{
  FIX_ALL,    /* every shift that the equations determine */
  FIX_ONE,    /* one of them, after which more equations are linear and have a vote */
  FIX_SUBSET, /* all, of some of the variables: the others stay where they are */
  N_TACTICS,
} Tactic;

/* One descent. It makes the same choices modulo any prime, so it can be replayed for more bits. */
typedef struct
{
  Tactic tactic;
  guint32 seed;
  GRand *rand;
  GCancellable *cancellable;
  LacReduced *f; /* NULL once it has outgrown its room */
  slong room;
  ulong step[LAC_MAX_VARIABLES];
} Descent;

ulong
lac_draw_large_prime (LacRun *run)
{
  return n_nextprime ((UWORD (1) << 61) + lac_random_word (run->rand, UWORD (1) << 60), 1);
}

LacReduced *
lac_reduce_at_random (LacRun *run, const LacForm *form, LacVariableSet movable)
{
  LacReduced *f = NULL;

  while (f == NULL)
    f = lac_reduced_new (form, movable, NULL, lac_draw_large_prime (run));
  return f;
}

LacReduced *
lac_reduce_by_table (const LacForm *form, LacVariableSet movable, const LacResidues *table, guint k)
{
  return lac_reduced_new (form, movable, &g_array_index (table->residues, ulong, k * table->length),
                          g_array_index (table->primes, ulong, k));
}

gboolean
lac_lift_shifts (fmpq *shifts, const LacCongruences *residues)
{
  for (slong v = 0; v < residues->length; v++)
    if (!lac_reconstruct_rational (shifts + v, residues->values + v, residues->modulus,
                                   SHIFT_MARGIN))
      return FALSE;
  return TRUE;
}

static void
move (Descent *self, const ulong *gamma, LacVariableSet which)
{
  for (slong v = 0; self->f != NULL && v < self->f->n; v++)
    if (lac_set_has (which, v) && gamma[v] != 0)
      {
        g_autoptr (LacReduced) before = self->f;

        self->step[v] = nmod_add (self->step[v], gamma[v], before->mod);
        self->f = g_cancellable_is_cancelled (self->cancellable)
                      ? NULL
                      : lac_reduced_shift (before, v, gamma[v], self->room);
      }
}

/* Σ weights[j]·vectors[j] */
static void
combine (ulong *sum, const ulong *weights, const ulong *vectors, slong count, slong n, nmod_t mod)
{
  _nmod_vec_zero (sum, n);
  for (slong j = 0; j < count; j++)
    _nmod_vec_scalar_addmul_nmod (sum, vectors + j * n, n, weights[j], mod);
}

/* The highest terms of (x + y + 1)^5 + (x − 2)^2 tell only γ_x + γ_y. Lower ones tell where to stop
 * along the directions that are left. */
static void
slide (Descent *self, const LacSolution *first)
{
  slong n = self->f->n, count = 0;
  nmod_t mod = self->f->mod;
  g_autofree ulong *directions = g_new (ulong, n * n);

  for (slong v = 0; v < n; v++)
    if (lac_set_has (first->involved & ~first->pivots, v))
      _nmod_vec_set (directions + count++ * n, first->directions[v], n);
  while (count > 0 && self->f != NULL)
    {
      g_autofree ulong *before = g_memdup2 (directions, count * n * sizeof (ulong));
      g_autofree LacSolution *solution = NULL;
      g_auto (LacEquations) equations;
      ulong gamma[LAC_MAX_VARIABLES];

      lac_equations_init (&equations, count, mod);
      lac_reduced_add_equations_along (&equations, self->f, directions);
      if (lac_equations_count (&equations) == 0)
        return;
      solution = lac_equations_solve (&equations, self->rand);
      combine (gamma, solution->values, before, count, n, mod);
      move (self, gamma, first->involved);
      count = 0;
      for (slong j = 0; j < equations.unknowns; j++)
        if (!lac_set_has (solution->pivots, j))
          combine (directions + count++ * n, solution->directions[j], before, equations.unknowns, n,
                   mod);
    }
}

static LacVariableSet
choose_one (LacVariableSet set, GRand *rand)
{
  for (int skipped = g_rand_int_range (rand, 0, __builtin_popcountll (set)); skipped > 0; skipped--)
    set &= set - 1;
  return set & ~(set - 1);
}

/* Sets the step, and returns the terms that it leaves. */
static slong
descend (Descent *self, const LacReduced *f, LacVariableSet free)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (self->seed);
  slong terms;

  self->rand = rand;
  self->f = lac_reduced_copy (f);
  self->room = lac_get_trial_room (f->length);
  _nmod_vec_zero (self->step, f->n);
  for (slong v = 0; v < f->n && self->tactic == FIX_SUBSET; v++)
    if (g_rand_int_range (rand, 0, 3) == 0)
      free &= ~LAC_VARIABLE_BIT (v);

  while (free != 0 && self->f != NULL)
    {
      g_autofree LacSolution *solution = NULL;
      g_auto (LacEquations) equations;
      LacVariableSet fixed;

      lac_equations_init (&equations, f->n, f->mod);
      lac_reduced_add_equations (&equations, self->f, free, FALSE);
      if (lac_equations_count (&equations) == 0)
        break;
      solution = lac_equations_solve (&equations, rand);
      fixed = solution->determined != 0 ? solution->determined : solution->involved;
      if (self->tactic == FIX_ONE && solution->determined != 0)
        fixed = choose_one (fixed, rand);
      move (self, solution->values, fixed);
      if (solution->determined == 0 && self->f != NULL)
        slide (self, solution);
      free &= ~fixed;
    }
  terms = self->f != NULL ? lac_reduced_count_terms (self->f) : WORD_MAX;
  g_clear_pointer (&self->f, lac_reduced_free);
  return terms;
}

/* Of two steps that leave as many terms, the one with the smaller numbers is the more natural. */
static slong
estimate_size (const ulong *step, const LacReduced *f)
{
  g_auto (fmpz_t) residue = LAC_FMPZ_INIT;
  g_auto (fmpz_t) modulus = LAC_FMPZ_INIT;
  g_auto (fmpq_t) guess = LAC_FMPQ_INIT;
  slong size = 0;

  fmpz_set_ui (modulus, f->mod.n);
  for (slong v = 0; v < f->n; v++)
    if (step[v] != 0)
      {
        fmpz_set_ui (residue, step[v]);
        size += FLINT_BITS - lac_guess_rational (guess, residue, modulus);
      }
  return size;
}

static LacReduced *
reduce (LacRun *run, const LacForm *form, const LacResidues *table, LacVariableSet movable, guint k)
{
  return table != NULL ? lac_reduce_by_table (form, movable, table, k)
                       : lac_reduce_at_random (run, form, movable);
}

static gboolean
replay (fmpq *step, LacRun *run, Descent *descent, const LacForm *form, const LacResidues *table,
        LacVariableSet movable, ulong p)
{
  slong primes = table != NULL ? table->primes->len
                               : MIN (2 * LAC_MAX_SHIFT_BITS / 61,
                                      8 + REPLAY_WORK / (form->parts->length + 1));
  g_auto (LacCongruences) residues;

  lac_congruences_init (&residues, form->n_variables);
  lac_congruences_add (&residues, descent->step, p);
  for (guint k = 1; !lac_lift_shifts (step, &residues); k++)
    {
      g_autoptr (LacReduced) f = k < primes ? reduce (run, form, table, movable, k) : NULL;

      if (f == NULL || descend (descent, f, movable) == WORD_MAX)
        return FALSE;
      lac_congruences_add (&residues, descent->step, f->mod.n);
    }
  return TRUE;
}

slong
lac_find_joint_move (fmpq *step, LacRun *run, const LacForm *form, const LacResidues *table,
                     LacVariableSet movable, int starts)
{
  g_autoptr (LacReduced) f = reduce (run, form, table, movable, 0);
  slong fewest = form->parts->length;
  Descent best = { 0 };

  for (int i = 0; i < starts && lac_run_goes_on (run); i++)
    {
      Descent descent = { i % N_TACTICS, g_rand_int (run->rand), .cancellable = run->cancellable };
      slong terms = descend (&descent, f, movable);

      if (terms < fewest
          || (terms == fewest && estimate_size (descent.step, f) < estimate_size (best.step, f)))
        {
          fewest = terms;
          best = descent;
        }
    }
  return fewest < form->parts->length && replay (step, run, &best, form, table, movable, f->mod.n)
             ? fewest
             : form->parts->length;
}
