#include "engine/solve/variables/layers.h"

#include "engine/box/adaptor.h"
#include "engine/solve/variables/improve.h"
#include "engine/solve/variables/joint.h"
#include "engine/solve/variables/lines.h"
#include "engine/solve/variables/packing.h"

#include <flint/fmpq_vec.h>

/* So few terms are read at once, and improved as an explicit polynomial. */
#define FEW_TERMS 300
#define MAX_TOTAL_DEGREE 50000
/* What one attempt may spend modulo one prime. */
#define QUICK_PROBES 60000
#define THOROUGH_PROBES 400000
#define SPARE_EQUATIONS 2

typedef struct
{
  LacRun *run;
  GArray *variables;
  LacVariableSet open; /* those without a shift */
  slong degree;        /* total, in those */
  guint32 seed;        /* of the votes, which must be the same modulo every prime */
  LacCongruences residues;
  LacVariableSet found;
  fmpq *shifts;
  LacForm *top; /* as the finding has it */
} Round;

static slong
count_open (const Round *self)
{
  return __builtin_popcountll (self->open);
}

/* Adds one prime's solution. Returns whether the shifts are known, or never will be. */
static gboolean
add_solution (Round *self, const LacSolution *solution, ulong p)
{
  ulong values[LAC_MAX_VARIABLES];
  LacVariableSet found = solution->determined != 0 ? solution->determined : solution->involved;

  for (guint v = 0; v < self->variables->len; v++)
    values[v] = lac_set_has (found, v) ? solution->values[v] : 0;
  lac_congruences_add (&self->residues, values, p);
  if (lac_lift_shifts (self->shifts, &self->residues))
    self->found = found;
  return self->found != 0 || found == 0
         || fmpz_bits (self->residues.modulus) > 2 * LAC_MAX_SHIFT_BITS;
}

static void
forget_solutions (Round *self)
{
  lac_congruences_clear (&self->residues);
  lac_congruences_init (&self->residues, self->variables->len);
}

/* The residues are enough: the layers' own coefficients may be long, and are never lifted. */
static gboolean
vote (LacRun *run, LacForm *layers, LacResidues *table, gpointer data)
{
  Round *self = data;

  forget_solutions (self);
  for (guint k = 0; k < table->primes->len; k++)
    {
      ulong p = g_array_index (table->primes, ulong, k);
      g_autoptr (LacReduced) f = lac_reduce_by_table (layers, self->open, table, k);
      g_autoptr (GRand) rand = g_rand_new_with_seed (self->seed);
      g_autofree LacSolution *solution = NULL;
      g_auto (LacEquations) equations;

      lac_equations_init (&equations, f->n, f->mod);
      lac_reduced_add_equations (&equations, f, self->open, TRUE);
      solution = lac_equations_solve (&equations, rand);
      if (add_solution (self, solution, p))
        return TRUE;
    }
  return FALSE;
}

static LacForm *
dup_lone_top (const Round *self, const LacForm *layers)
{
  slong n = layers->n_variables, count = 0;
  g_autoptr (LacForm) top = lac_form_new_empty (n);
  LacPart *part = lac_form_add_part (top, 1);

  fmpq_one (part->coefficients);
  for (slong i = 0; i < layers->parts->length; i++)
    {
      const fmpz *exponents = layers->parts->exponents + i * n;
      slong degree = 0;

      for (slong v = 0; v < n; v++)
        degree += lac_set_has (self->open, v) ? fmpz_get_si (exponents + v) : 0;
      count += degree == self->degree;
      for (slong v = 0; v < n && degree == self->degree; v++)
        if (lac_set_has (self->open, v))
          fmpz_set (part->exponents + v, exponents + v);
    }
  return count == 1 ? g_steal_pointer (&top) : NULL;
}

/* Finds the terms of the two layers, if they are few, and lets each of the lower ones vote. */
static gboolean
solve_by_terms (Round *self, slong max_terms)
{
  g_autoptr (LacBox) box = lac_layers_box_new (self->run->box, self->open, self->degree);
  guint64 before = lac_trace_get_probes (self->run->trace);
  g_autoptr (LacForm) layers = NULL;
  g_auto (LacRun) quiet;

  lac_run_init_inner (&quiet, self->run, box);
  quiet.quiet = TRUE;
  layers = lac_run_packed (&quiet, self->variables, count_open (self) + 1, max_terms, vote, self);
  lac_trace_add_probes (quiet.trace, (lac_trace_get_probes (quiet.trace) - before) * self->degree);
  lac_run_pass_fatal_error (&quiet);
  if (self->found != 0)
    self->top = dup_lone_top (self, layers);
  return self->found != 0;
}

/* The coefficient of s^(d − 1) along γ + s·y is linear in γ, so one line from 0 and one from each
 * unit vector give the equation that it vanishes. */
static gboolean
add_line_equation (Round *self, LacEquations *equations, const ulong *weights)
{
  slong n = equations->unknowns;
  g_autofree ulong *values = g_new (ulong, self->degree + 1);
  ulong *row = lac_equations_add (equations);
  LacLine line;

  lac_line_init (&line, self->run, self->open, equations->mod.n);
  for (slong v = n; v >= 0; v--)
    {
      LacLine moved = line;

      if (v < n && !lac_set_has (self->open, v))
        continue;
      if (v < n)
        moved.start[v] = 1;
      if (!lac_line_evaluate (values, &moved, self->run, 0, self->degree + 1))
        return FALSE;
      for (slong k = 0; k <= self->degree; k++)
        row[v] = nmod_add (row[v], nmod_mul (weights[k], values[k], line.mod), line.mod);
      if (v < n)
        row[v] = nmod_sub (row[v], row[n], line.mod);
    }
  return TRUE;
}

/* However many terms the layers have, this finds a centre at which the lower one vanishes whole. */
static gboolean
solve_by_lines (Round *self)
{
  g_autofree ulong *top = g_new (ulong, self->degree + 1);
  g_autofree ulong *next = g_new (ulong, self->degree + 1);
  slong count = count_open (self) + SPARE_EQUATIONS;

  forget_solutions (self);
  while (lac_run_goes_on (self->run))
    {
      g_autofree LacSolution *solution = NULL;
      g_auto (LacEquations) equations;
      gboolean probed = TRUE;
      nmod_t mod;

      nmod_init (&mod, lac_draw_large_prime (self->run));
      lac_equations_init (&equations, self->variables->len, mod);
      lac_get_layer_weights (top, next, self->degree, mod);
      for (slong i = 0; i < count && probed; i++)
        probed = add_line_equation (self, &equations, next);
      if (!probed)
        continue;
      solution = lac_equations_solve (&equations, self->run->rand);
      if (solution->satisfied < count || add_solution (self, solution, mod.n))
        break;
    }
  return self->found != 0;
}

static void
solve (Round *self, LacLayersEffort effort)
{
  slong budget = effort == LAC_LAYERS_QUICK ? QUICK_PROBES : THOROUGH_PROBES;
  slong lines = budget / (self->degree + 1), k = count_open (self);
  slong few = MIN (4 * k + 16, MAX (lines / 2, k + 1));

  if (solve_by_terms (self, few)
      || ((k + 1) * (k + SPARE_EQUATIONS) <= lines && solve_by_lines (self)))
    return;
  if (effort == LAC_LAYERS_THOROUGH && lines / 2 > few)
    solve_by_terms (self, MIN (lines / 2, lac_run_get_limit (self->run, LAC_BOUND_TERMS)));
}

/* The monomials that the degrees allow, about any centre that keeps the shifts already known. */
static double
count_monomials (const Round *self)
{
  double known = 1, box = 1, simplex = 1, k = 0;

  for (guint v = 0; v < self->variables->len; v++)
    {
      const LacVariable *variable = lac_variables_get (self->variables, v);
      double powers =
          1 + (variable->powers >= 0 ? (double) variable->powers : fmpz_get_d (variable->degree));

      if (!lac_set_has (self->open, v))
        known *= powers;
      else
        {
          box *= powers;
          k++;
          simplex *= ((double) self->degree + k) / k;
        }
    }
  return known * MIN (box, simplex);
}

/* A wrong shift spreads the highest term over the degrees below it, and leaves no gap there. */
static gboolean
has_gap_at_top (const Round *self, const nmod_poly_t line)
{
  slong depth = self->degree - 1;

  for (guint v = 0; v < self->variables->len; v++)
    if (lac_set_has (self->open, v))
      depth = MIN (depth, fmpz_get_si (lac_variables_get (self->variables, v)->degree));
  for (slong j = 1; j <= depth; j++)
    if (nmod_poly_get_coeff_ui (line, self->degree - j) == 0)
      return TRUE;
  return FALSE;
}

static void
play_round (Round *self, LacLayersEffort effort, double *room)
{
  g_auto (nmod_poly_t) line;
  slong most = 0, sum = 0;

  for (guint v = 0; v < self->variables->len; v++)
    if (lac_set_has (self->open, v))
      {
        most = MAX (most, fmpz_get_si (lac_variables_get (self->variables, v)->degree));
        sum += fmpz_get_si (lac_variables_get (self->variables, v)->degree);
      }
  if (!lac_interpolate_line (line, self->run, self->open, sum <= 8 * LAC_LOW_DEGREE ? sum : most,
                             MIN (sum, MAX_TOTAL_DEGREE)))
    return;
  self->degree = nmod_poly_degree (line);
  if (*room == 0)
    *room = count_monomials (self);
  if (self->degree > 0
      && (effort == LAC_LAYERS_THOROUGH || (*room > FEW_TERMS && !has_gap_at_top (self, line))))
    solve (self, effort);
}

gboolean
lac_find_shifts_by_layers (LacRun *run, GArray *variables, LacLayersEffort effort, double *room)
{
  slong n = variables->len;
  LacVariableSet open = 0;
  gboolean shifted = FALSE;

  *room = 0;
  for (slong v = 0; v < n; v++)
    if (lac_variables_get (variables, v)->source == LAC_SHIFT_DEFAULT
        && !fmpz_is_zero (lac_variables_get (variables, v)->degree))
      open |= LAC_VARIABLE_BIT (v);
  while (open != 0 && lac_run_goes_on (run))
    {
      Round round = { run, variables, open, .seed = g_rand_int (run->rand),
                      .shifts = _fmpq_vec_init (n) };

      lac_congruences_init (&round.residues, n);
      play_round (&round, effort, room);
      for (slong v = 0; v < n; v++)
        if (lac_set_has (round.found, v))
          {
            fmpq_set (lac_variables_get (variables, v)->shift, round.shifts + v);
            lac_variables_get (variables, v)->source = LAC_SHIFT_FROM_LAYERS;
            shifted = shifted || !fmpq_is_zero (round.shifts + v);
          }
      if (round.found != 0)
        lac_run_emit_finding (run, (LacFinding) { LAC_FINDING_LAYERS, variables, round.found,
                                                  round.degree, round.top });
      open = round.found != 0 ? open & ~round.found : 0;
      lac_congruences_clear (&round.residues);
      _fmpq_vec_clear (round.shifts, n);
      lac_form_free (round.top);
    }
  return shifted;
}
