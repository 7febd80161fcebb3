#include "engine/solve/variables/improve.h"

#include "engine/arith/field.h"
#include "engine/form/size.h"
#include "engine/solve/steps/check.h"
#include "engine/solve/variables/fibres.h"
#include "engine/solve/variables/joint.h"
#include "engine/solve/variables/pairs.h"
#include "engine/solve/variables/scaling.h"

#include <flint/fmpq_vec.h>

#define MIN_STARTS 3
#define MAX_STARTS 24
/* Terms times variables, summed over the starts of one search. */
#define START_WORK 60000
/* The same, summed over the detours from one form. */
#define DETOUR_WORK 3000
#define MAX_DETOURS 48
/* Pairs of variables move along curves in forms this small, at so many intersections in all. */
#define MAX_PAIR_TERMS 32
#define MAX_PAIR_SIZE 4096
#define MAX_INTERSECTIONS 120
/* A move that saves few terms may add this many bits to the coefficients in all. */
#define MAX_GROWTH (1 << 23)
#define FEW_TERMS_IN 8

typedef struct
{
  LacRun *run;
  GArray *variables;      /* NULL on a detour, which is not recorded */
  LacVariableSet allowed; /* the variables that it may move */
  int most_starts;
} Search;

void
lac_run_emit_finding (LacRun *run, LacFinding finding)
{
  LacEvent *event = lac_event_new (LAC_EVENT_FINDING);

  event->finding = finding;
  event->finding.variables = lac_variables_copy (finding.variables);
  event->finding.form = finding.form != NULL ? lac_form_copy (finding.form) : NULL;
  lac_run_emit (run, event, 0);
}

void
lac_record_move (LacRun *run, const LacForm *before, LacForm *after, GArray *variables)
{
  LacVariableSet moved = 0;

  for (slong v = 0; v < after->n_variables; v++)
    if (!fmpq_equal (before->parts->shifts + v, after->parts->shifts + v))
      {
        LacVariable *variable = lac_variables_get (variables, v);

        fmpq_set (variable->shift, after->parts->shifts + v);
        variable->source = LAC_SHIFT_FROM_SEARCH;
        variable->powers = -1;
        moved |= LAC_VARIABLE_BIT (v);
      }
  lac_run_emit_finding (run, (LacFinding) { LAC_FINDING_MOVE, variables, moved, .form = after });
}

/* Any dense polynomial loses a term for each variable to a shift with long numbers, and pays for it
 * in every coefficient. */
static gboolean
is_affordable (const LacForm *form, const fmpq *step, slong terms)
{
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  double growth = 0;

  for (slong v = 0; v < form->n_variables; v++)
    if (!fmpq_is_zero (step + v))
      {
        lac_form_get_degree (degree, form, v);
        growth += fmpz_get_d (degree) * (double) lac_size (step + v);
      }
  return growth <= LAC_MAX_COEFFICIENT_BITS
         && (growth * (double) terms <= MAX_GROWTH
             || terms < form->parts->length - form->parts->length / FEW_TERMS_IN);
}

/* The form after a step that is expected to leave so many terms, or NULL if it costs too much. */
static LacForm *
take_step (LacRun *run, const LacForm *form, const fmpq *step, slong terms)
{
  g_autoptr (LacForm) moved = NULL;

  if (!is_affordable (form, step, terms))
    return NULL;
  moved = lac_form_copy (form);
  for (slong v = 0; v < form->n_variables && lac_run_goes_on (run); v++)
    if (!fmpq_is_zero (step + v))
      {
        g_autoptr (LacForm) before = moved;

        moved = lac_form_move (before, v, step + v, run->cancellable);
      }
  if (!lac_run_goes_on (run))
    return NULL;
  lac_form_choose_scales (moved, lac_run_get_limit (run, LAC_BOUND_HEIGHT), FALSE);
  return g_steal_pointer (&moved);
}

static slong
get_work (const LacForm *form, LacVariableSet movable)
{
  return (form->parts->length + 1) * MAX (1, __builtin_popcountll (movable));
}

static LacForm *
move_jointly (const Search *search, const LacForm *form, LacVariableSet movable)
{
  fmpq *step = _fmpq_vec_init (form->n_variables);
  slong starts = CLAMP (START_WORK / get_work (form, movable), MIN_STARTS, search->most_starts);
  slong terms = lac_find_joint_move (step, search->run, form, NULL, movable, (int) starts);
  LacForm *moved = terms < form->parts->length ? take_step (search->run, form, step, terms) : NULL;

  _fmpq_vec_clear (step, form->n_variables);
  return moved;
}

static LacReduced *
try_step (const LacReduced *f, slong v, const fmpq_t step)
{
  ulong gamma;

  return lac_rational_mod (&gamma, step, f->mod.n)
             ? lac_reduced_shift (f, v, gamma, lac_get_trial_room (f->length))
             : NULL;
}

static slong
count_terms_after (const LacReduced *f, slong v, const fmpq_t step)
{
  g_autoptr (LacReduced) shifted = try_step (f, v, step);

  return shifted != NULL ? lac_reduced_count_terms (shifted) : WORD_MAX;
}

static LacForm *
take_single_step (LacRun *run, const LacForm *form, slong v, const fmpq_t length, slong terms)
{
  fmpq *step = _fmpq_vec_init (form->n_variables);
  LacForm *moved;

  fmpq_set (step + v, length);
  moved = take_step (run, form, step, terms);
  _fmpq_vec_clear (step, form->n_variables);
  return moved;
}

/* The best move of one variable. A shift that saves nothing goes back to 0. */
static LacForm *
move_alone (LacRun *run, const LacForm *form, const LacReduced *f, slong v)
{
  slong fewest = form->parts->length;
  g_autoptr (GArray) steps = NULL;
  g_auto (fmpq_t) best = LAC_FMPQ_INIT;
  slong bound = lac_reduced_bound_moved_terms (f, v), terms;

  if (bound > fewest)
    return NULL;
  fmpq_mul (best, form->parts->shifts + v, form->parts->scales + v);
  fmpq_neg (best, best);
  if (!fmpq_is_zero (best) && (terms = count_terms_after (f, v, best)) <= fewest)
    fewest = terms;
  else
    fmpq_zero (best);

  steps = bound < fewest ? lac_form_list_steps (form, v, run->cancellable) : NULL;
  for (guint i = 0; steps != NULL && i < steps->len && lac_run_goes_on (run); i++)
    if ((terms = count_terms_after (f, v, &g_array_index (steps, fmpq, i))) < fewest)
      {
        fewest = terms;
        fmpq_set (best, &g_array_index (steps, fmpq, i));
      }
  return fmpq_is_zero (best) ? NULL : take_single_step (run, form, v, best, fewest);
}

static slong
count_shifts (const LacForm *form)
{
  slong count = 0;

  for (slong v = 0; v < form->n_variables; v++)
    count += !fmpq_is_zero (form->parts->shifts + v);
  return count;
}

/* Takes `moved`, which may be NULL, and puts it in the form's place if it is better. */
static gboolean
keep_if_better (const Search *search, LacForm **form, LacForm *moved)
{
  g_autoptr (LacForm) loser = moved;
  slong gain = moved != NULL ? (*form)->parts->length - moved->parts->length : -1;

  if (gain < 0 || (gain == 0 && count_shifts (moved) >= count_shifts (*form))
      || (!lac_run_allows_form (search->run, moved) && lac_run_allows_form (search->run, *form)))
    return FALSE;
  if (search->variables != NULL)
    lac_record_move (search->run, *form, moved, search->variables);
  loser = *form;
  *form = moved;
  return TRUE;
}

static gboolean
make_one_move (const Search *search, LacForm **form)
{
  LacVariableSet movable = lac_form_get_movable (*form) & search->allowed;
  g_autoptr (LacReduced) f = NULL;

  if (movable == 0 || !lac_run_goes_on (search->run))
    return FALSE;
  if (keep_if_better (search, form, move_jointly (search, *form, movable)))
    return TRUE;
  f = lac_reduce_at_random (search->run, *form, movable);
  for (slong v = 0; v < f->n && lac_run_goes_on (search->run); v++)
    if (lac_set_has (movable, v)
        && keep_if_better (search, form, move_alone (search->run, *form, f, v)))
      return TRUE;
  return FALSE;
}

/* A step of one variable that gains nothing, or loses, may let the others gain more. */
static gboolean
make_detour (const Search *search, LacForm **form)
{
  LacRun *run = search->run;
  LacVariableSet movable = lac_form_get_movable (*form);
  slong left = MIN (DETOUR_WORK / get_work (*form, movable), MAX_DETOURS);

  for (slong v = 0; v < (*form)->n_variables && left > 0 && lac_run_goes_on (run); v++)
    {
      Search rest = { run, NULL, movable & ~LAC_VARIABLE_BIT (v), MIN_STARTS };
      g_autoptr (GArray) steps = NULL;

      if (!lac_set_has (movable, v) || rest.allowed == 0)
        continue;
      steps = lac_form_list_steps (*form, v, run->cancellable);
      for (guint i = 0; i < steps->len && left-- > 0; i++)
        {
          LacForm *moved = take_single_step (run, *form, v, &g_array_index (steps, fmpq, i),
                                             (*form)->parts->length);

          while (moved != NULL && get_work (moved, movable) <= DETOUR_WORK
                 && make_one_move (&rest, &moved))
            continue;
          if (keep_if_better (search, form, moved))
            return TRUE;
        }
    }
  return FALSE;
}

static LacForm *
move_pair (LacRun *run, const LacForm *form, const LacReduced *f, slong v, slong w, slong curves)
{
  g_autoptr (GArray) points = lac_form_list_pair_steps (form, v, w, curves, run->cancellable);
  fmpq *step = _fmpq_vec_init (form->n_variables);
  slong fewest = form->parts->length, terms;
  LacForm *moved;

  for (guint i = 0; i < points->len; i += 2)
    {
      const fmpq *point = &g_array_index (points, fmpq, i);
      g_autoptr (LacReduced) half = try_step (f, v, point);

      if (half != NULL && (terms = count_terms_after (half, w, point + 1)) < fewest)
        {
          fewest = terms;
          fmpq_set (step + v, point);
          fmpq_set (step + w, point + 1);
        }
    }
  moved = fewest < form->parts->length ? take_step (run, form, step, fewest) : NULL;
  _fmpq_vec_clear (step, form->n_variables);
  return moved;
}

/* Of any t + 1 coefficients, a centre that leaves fewer than t terms makes two vanish. */
static gboolean
make_pair_move (const Search *search, LacForm **form)
{
  LacVariableSet movable = lac_form_get_movable (*form);
  slong k = __builtin_popcountll (movable), t = (*form)->parts->length;
  g_autoptr (LacReduced) f = NULL;
  slong curves;

  if (k < 2 || t > MAX_PAIR_TERMS || lac_form_get_coefficient_size (*form) > MAX_PAIR_SIZE)
    return FALSE;
  curves = MIN (t + 1, (slong) n_sqrt (4 * MAX_INTERSECTIONS / (k * (k - 1))) + 1);
  f = lac_reduce_at_random (search->run, *form, movable);
  for (slong w = 1; w < f->n; w++)
    for (slong v = 0; v < w && curves > 1 && lac_run_goes_on (search->run); v++)
      if (lac_set_has (movable, v) && lac_set_has (movable, w)
          && keep_if_better (search, form, move_pair (search->run, *form, f, v, w, curves)))
        return TRUE;
  return FALSE;
}

LacForm *
lac_improve_centre (LacRun *run, LacForm *form, GArray *variables)
{
  Search search = { run, variables, ~(LacVariableSet) 0, MAX_STARTS };

  while (make_one_move (&search, &form) || make_pair_move (&search, &form)
         || make_detour (&search, &form))
    continue;
  return form;
}
