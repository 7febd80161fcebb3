#include "engine/solve/variables/variables.h"

#include "engine/solve/steps/check.h"
#include "engine/solve/variables/fibres.h"
#include "engine/solve/variables/improve.h"
#include "engine/solve/variables/layers.h"
#include "engine/solve/variables/packing.h"
#include "engine/solve/variables/slices.h"

#include <glib/gi18n-lib.h>

#define MAX_ATTEMPTS 3
/* A form on the way may have this many terms, however few the answer is allowed. */
#define MIN_WORKING_TERMS 2000
/* From this estimate on, a terms phase takes the first prime that suits many terms. */
#define USUAL_ESTIMATE 16

static void
study_degrees (LacRun *run, GArray *variables)
{
  lac_measure_low_degrees (run, variables);
  if (lac_run_goes_on (run))
    lac_run_emit_finding (run, (LacFinding) { LAC_FINDING_DEGREES, variables });
  for (guint v = 0; v < variables->len && lac_run_goes_on (run); v++)
    if (fmpz_sgn (lac_variables_get (variables, v)->degree) < 0)
      {
        lac_study_slices (run, variables, v);
        if (!lac_run_goes_on (run) || fmpz_sgn (lac_variables_get (variables, v)->degree) < 0)
          return;
        run->slice.variable = (int) v;
        lac_run_emit_finding (run,
                              (LacFinding) { LAC_FINDING_SLICE, variables, LAC_VARIABLE_BIT (v) });
        run->slice = LAC_WHOLE;
      }
}

static slong
estimate_terms (const GArray *variables)
{
  slong most = 0;
  double monomials = 1;

  for (guint v = 0; v < variables->len; v++)
    {
      const LacVariable *variable = lac_variables_get (variables, v);

      most = MAX (most, variable->powers);
      monomials *=
          1 + (variable->powers >= 0 ? (double) variable->powers : fmpz_get_d (variable->degree));
    }
  return MAX (most, monomials > 8 * USUAL_ESTIMATE ? USUAL_ESTIMATE : 1);
}

static LacForm *
read_about (LacRun *run, GArray *variables, slong max_terms)
{
  LacForm *form = NULL;

  for (gboolean moved = TRUE; moved && lac_run_goes_on (run);)
    {
      moved = FALSE;
      lac_run_emit_finding (run, (LacFinding) { LAC_FINDING_PACKING, variables });
      form = lac_find_form_about (run, variables, estimate_terms (variables), max_terms,
                                  run->settings->about == NULL ? &moved : NULL);
    }
  return form;
}

static void
reset_shifts (GArray *variables, LacShiftSource source)
{
  for (guint v = 0; v < variables->len; v++)
    {
      LacVariable *variable = lac_variables_get (variables, v);

      if (variable->source == source)
        {
          fmpq_zero (variable->shift);
          variable->source = LAC_SHIFT_DEFAULT;
          variable->powers = -1;
        }
    }
}

/* Whether the slices have moved a variable from 0, although 0 may leave no more than `limit` terms.
 */
static gboolean
may_be_better_unshifted (const GArray *variables, slong limit)
{
  gboolean shifted = FALSE;

  for (guint v = 0; v < variables->len; v++)
    {
      const LacVariable *variable = lac_variables_get (variables, v);

      if (variable->source != LAC_SHIFT_FROM_SLICES || fmpq_is_zero (variable->shift))
        continue;
      if (fmpz_cmp_si (variable->degree, limit + variable->powers) >= 0)
        return FALSE;
      shifted = TRUE;
    }
  return shifted;
}

/* f about the first centre that leaves few enough terms, the likeliest first. */
static LacForm *
read_about_some_centre (LacRun *run, GArray *variables)
{
  slong limit = MAX (lac_run_get_limit (run, LAC_BOUND_TERMS), MIN_WORKING_TERMS);
  LacForm *form = NULL;
  double room;

  /* The layers of a dense polynomial give a centre too, with long numbers and no real gain. */
  if (lac_find_shifts_by_layers (run, variables, LAC_LAYERS_QUICK, &room))
    form = read_about (run, variables, room <= (double) limit ? (slong) room / 4 : limit);
  if (form == NULL)
    {
      reset_shifts (variables, LAC_SHIFT_FROM_LAYERS);
      form = read_about (run, variables, limit);
    }
  if (form == NULL && lac_find_shifts_by_layers (run, variables, LAC_LAYERS_THOROUGH, &room))
    form = read_about (run, variables, limit);
  if (form == NULL && may_be_better_unshifted (variables, limit))
    {
      reset_shifts (variables, LAC_SHIFT_FROM_LAYERS);
      reset_shifts (variables, LAC_SHIFT_FROM_SLICES);
      form = read_about (run, variables, limit);
    }
  return form;
}

/* A search that did not start at 0 has to be compared with it. Takes the form. */
static LacForm *
compare_with_unshifted (LacRun *run, LacForm *form, GArray *variables)
{
  g_autoptr (GArray) origin = lac_variables_copy (variables);
  LacVariableSet movable = lac_form_get_movable (form);
  LacForm *unshifted;
  g_auto (LacRun) quiet;

  lac_run_init_inner (&quiet, run, run->box);
  quiet.quiet = TRUE;
  for (slong v = 0; v < form->n_variables; v++)
    {
      if (!lac_set_has (movable, v) && !fmpq_is_zero (form->parts->shifts + v))
        return form;
      fmpq_zero (lac_variables_get (origin, v)->shift);
    }
  if (!lac_form_is_shifted (form) || form->parts->length < 2)
    return form;
  unshifted =
      lac_find_form_about (&quiet, origin, form->parts->length, form->parts->length - 1, NULL);
  if (!lac_run_pass_fatal_error (&quiet) || unshifted == NULL)
    return form;
  lac_record_move (run, form, unshifted, variables);
  lac_form_free (form);
  return lac_improve_centre (run, unshifted, variables);
}

static void
fail_on_terms (LacRun *run, const GArray *variables)
{
  slong limit = lac_run_get_limit (run, LAC_BOUND_TERMS);
  gboolean hidden = FALSE;

  for (guint v = 0; v < variables->len; v++)
    hidden = hidden || lac_variables_get (variables, v)->source != LAC_SHIFT_FROM_SLICES;
  if (run->settings->about != NULL)
    run->centre = (const fmpq *) run->settings->about->data;
  if (run->centre == NULL && hidden && limit == run->max_terms)
    lac_run_fail (
        run, LAC_SOLVE_ERROR_NO_SPARSE_SHIFT,
        _ ("About every centre that was tried, the number of terms exceeds the limit of %ld. A shift can stay hidden in a variable of low degree: give the centre if you know it."),
        limit);
  else
    lac_run_fail_limit (run, LAC_BOUND_TERMS);
}

static LacForm *
find_form (LacRun *run, GArray *variables)
{
  LacForm *form;
  gboolean started_shifted;

  study_degrees (run, variables);
  form = lac_run_goes_on (run) ? read_about_some_centre (run, variables) : NULL;
  if (form == NULL)
    return NULL;
  lac_run_emit_finding (run, (LacFinding) { LAC_FINDING_FORM, variables, .form = form });
  started_shifted = lac_form_is_shifted (form);
  form = lac_improve_centre (run, form, variables);
  return started_shifted ? compare_with_unshifted (run, form, variables) : form;
}

static LacForm *
find_form_about_given (LacRun *run, GArray *variables)
{
  LacForm *form = NULL;
  gboolean measured = TRUE;

  for (guint v = 0; v < variables->len; v++)
    {
      fmpq_set (lac_variables_get (variables, v)->shift,
                &g_array_index (run->settings->about, fmpq, v));
      lac_variables_get (variables, v)->source = LAC_SHIFT_GIVEN;
    }
  study_degrees (run, variables);
  for (guint v = 0; v < variables->len; v++)
    measured = measured && fmpz_sgn (lac_variables_get (variables, v)->degree) >= 0;
  if (measured)
    form = read_about (run, variables, lac_run_get_limit (run, LAC_BOUND_TERMS));
  if (form == NULL)
    return NULL;
  lac_run_emit_finding (run, (LacFinding) { LAC_FINDING_FORM, variables, .form = form });
  return form;
}

static void
conclude (LacRun *run, LacForm *form)
{
  LacEvent *event = lac_event_new (LAC_EVENT_RESULT);

  event->result.form = form;
  event->result.sparsest = run->settings->about != NULL       ? LAC_SPARSEST_GIVEN
                           : lac_form_get_movable (form) == 0 ? LAC_SPARSEST_UNIQUE
                                                              : LAC_SPARSEST_FOUND;
  lac_conclude (run, event, FALSE);
}

void
lac_solve_variables (LacRun *run)
{
  for (int attempt = 0; attempt < MAX_ATTEMPTS && lac_run_goes_on (run); attempt++)
    {
      g_autoptr (GArray) variables = lac_variables_new (lac_box_count_variables (run->box));
      g_autoptr (LacForm) form = NULL;

      /* A failed check means that an unlucky prime hid a degree or a term. */
      if (attempt > 0)
        {
          run->small_primes = FALSE;
          lac_run_emit_restart (run, LAC_RESTART_MORE_PRIMES);
        }
      form = run->settings->about != NULL ? find_form_about_given (run, variables)
                                          : find_form (run, variables);
      if (form == NULL)
        fail_on_terms (run, variables);
      else if (lac_run_goes_on (run) && lac_check_equal (run, form))
        {
          conclude (run, g_steal_pointer (&form));
          return;
        }
    }
  lac_run_fail_box (
      run, _ ("The box’s values modulo different primes do not belong to one polynomial."));
}
