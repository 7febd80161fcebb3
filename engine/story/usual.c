#include "engine/story/usual.h"

#include "engine/plot/build.h"
#include "engine/plot/pictures.h"
#include "engine/story/outline.h"
#include "engine/story/words.h"

/* A short telling keeps so many restarts, and so many of the conclusions of one kind. */
#define MAIN_RESTARTS 2
#define MAIN_CONCLUSIONS 3

static const LacSettings *
get_settings (const LacUsual *usual)
{
  return lac_trace_get_settings (usual->script->whole->trace);
}

gboolean
lac_usual_is_paper (const LacUsual *usual)
{
  return get_settings (usual)->method == LAC_METHOD_PAPER;
}

const LacEvent *
lac_usual_peek (const LacUsual *usual)
{
  const LacScript *script = usual->script;

  return script->length < script->whole->length
             ? lac_trace_get_event (script->whole->trace, script->length)
             : NULL;
}

LacStep *
lac_usual_add (LacUsual *usual, LacNarrateFunc narrate, LacBuildFunc picture, int line)
{
  const LacEvent *event = usual->script->event;
  LacStep step = {
    narrate,
    picture,
    .view = event->phase == LAC_PHASE_TERMS ? LAC_VIEW_TERMS : LAC_VIEW_SHIFT,
    .main = TRUE,
    .section = lac_outline_get_phase (event->phase, get_settings (usual)->method),
    .line = line,
  };

  return (event->p != 0 ? lac_script_add_for_prime : lac_script_add) (usual->script, step);
}

/* A step outside the outline. */
static void
add_frame (LacUsual *usual, LacStepKind kind, LacNarrateFunc narrate, LacBuildFunc picture)
{
  lac_script_add (usual->script, (LacStep) { narrate, picture, .main = TRUE, .kind = kind,
                                             .view = kind == LAC_STEP_RESULT ? LAC_VIEW_RESULT
                                                                             : LAC_VIEW_PRIMES });
}

/* Of the conclusions that do not last, a short telling keeps the first few. */
static LacStep *
add_conclusion (LacUsual *usual, LacNarrateFunc narrate, LacBuildFunc picture, int line,
                gboolean lasts)
{
  gboolean early = lac_script_count (usual->script, narrate) < MAIN_CONCLUSIONS - !lasts;
  LacStep *step = lac_usual_add (usual, narrate, picture, line);

  step->withdrawn = !lasts;
  step->main = early || (lasts && step->slice.variable < 0);
  return step;
}

static gboolean
has_given_bound (const LacSettings *settings)
{
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    if (settings->bounds.of[i] != LAC_AUTOMATIC)
      return TRUE;
  return FALSE;
}

static void
tell_phase (LacUsual *usual)
{
  const LacEvent *event = usual->script->event;

  if (event->phase != LAC_PHASE_TERMS || !event->start.resumed)
    usual->richest = -1;
  if (lac_script_count (usual->script, lac_narrate_bounds) == 0
      && (lac_usual_is_paper (usual) || has_given_bound (get_settings (usual))))
    add_frame (usual, LAC_STEP_WORK, lac_narrate_bounds, lac_build_bounds);
  if (event->start.plan.n > 0 && lac_script_count (usual->script, lac_narrate_oracle) == 0)
    lac_usual_add (usual, lac_narrate_oracle, lac_build_oracle, 0)->view = LAC_VIEW_PRIMES;
  if (event->phase == LAC_PHASE_DENSE
      && lac_script_count (usual->script, lac_narrate_dense_opening) == 0)
    lac_usual_add (usual, lac_narrate_dense_opening, lac_build_degrees, 0)->view = LAC_VIEW_PRIMES;
}

static void
tell_shift (LacUsual *usual)
{
  const LacEvent *event = usual->script->event;
  gboolean lasts =
      lac_summary_has_shift (usual->script->whole, event->slice.variable, event->shift.shift);

  if (event->phase != LAC_PHASE_SHIFT)
    {
      if (lac_script_count (usual->script, lac_narrate_centre) == 0)
        lac_usual_add (usual, lac_narrate_centre, lac_build_problem, 0);
      return;
    }
  add_conclusion (usual, lac_narrate_shift,
                  lac_usual_is_paper (usual) ? lac_build_shift_bits : lac_build_sieve,
                  LAC_LINE_FRACTION, lasts);
}

/* Once the exponents are known, they explain the first prime that lost a term. */
static void
tell_collision (LacUsual *usual, const LacExponentsEvent *found)
{
  const LacSummary *whole = usual->script->whole;

  for (int i = 0; i <= usual->script->row; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (whole, i);
      slong pair[2];

      if (row->current && row->phase == LAC_PHASE_TERMS && row->verdict == LAC_VERDICT_FEWER_TERMS
          && lac_row_find_loss (row, found->exponents, found->length, pair))
        {
          LacStep *step =
              lac_usual_add (usual, lac_narrate_collision, lac_build_collision, LAC_LINE_COUNT);

          step->row = i;
          step->prime = row;
          return;
        }
    }
}

/* The steps that lead up to the roots leave the event out, so that the views do not run ahead. */
static void
tell_product (LacUsual *usual, const LacExponentsEvent *found)
{
  if (found->length > 1)
    {
      lac_usual_add (usual, lac_narrate_pairings, lac_build_pairings, LAC_LINE_PRODUCT)->length--;
      lac_usual_add (usual, lac_narrate_products, lac_build_products, LAC_LINE_PRODUCT)->length--;
    }
  lac_usual_add (usual, lac_narrate_joined_product, lac_build_joined_product, LAC_LINE_PRODUCT)
      ->length--;
  lac_usual_add (usual, lac_narrate_bits, lac_build_term_bits, LAC_LINE_BITS)->length--;
}

static gboolean
are_alike (const LacExponentsEvent *a, const LacExponentsEvent *b)
{
  return b != NULL && a->length == b->length
         && _fmpz_vec_equal (a->exponents, b->exponents, a->length);
}

/* The right exponents may be found again and again while their coefficients need more primes. They
 * are told the last time, and before that only where a form is built on them. */
static void
tell_exponents (LacUsual *usual)
{
  const LacExponentsEvent *found = &usual->script->event->exponents;
  gboolean lasts = usual->script->whole->exponents == found;
  gboolean right = are_alike (found, usual->script->whole->exponents);
  const LacEvent *next = lac_usual_peek (usual);
  gboolean has_product = fmpz_poly_degree (found->g) > 0;

  if (!lasts && right && (next == NULL || next->kind != LAC_EVENT_CANDIDATE))
    return;
  if (has_product && lasts)
    tell_product (usual, found);
  add_conclusion (usual, lac_narrate_exponents,
                  has_product ? lac_build_product_roots : lac_build_joined_exponents,
                  lac_usual_is_paper (usual) ? LAC_LINE_EXPONENTS : LAC_LINE_JOIN, lasts)
      ->withdrawn = !right;
  if (lasts && lac_usual_is_paper (usual))
    tell_collision (usual, found);
}

static void
tell_dense (LacUsual *usual)
{
  const LacDenseEvent *dense = &usual->script->event->dense;
  gboolean lasts = usual->script->whole->dense == dense;

  add_conclusion (usual, lac_narrate_dense, lac_build_dense, LAC_LINE_RECOVERY, lasts)->length--;
  if (fmpq_poly_degree (dense->f) > 1 && get_settings (usual)->about == NULL)
    add_conclusion (usual, lac_narrate_search, lac_build_candidates, LAC_LINE_SEARCH, lasts);
}

static gboolean
has_outvoted (const LacSummary *summary)
{
  for (guint i = 0; i < summary->rows->len; i++)
    if (lac_summary_get_row (summary, i)->outvoted && lac_summary_get_row (summary, i)->current)
      return TRUE;
  return FALSE;
}

/* Any other form has been told by the method that found it. */
static void
tell_candidate (LacUsual *usual)
{
  const LacEvent *event = usual->script->event;
  gboolean lasts = usual->script->whole->candidate == event->candidate.form;

  if (!lac_form_is_simple (event->candidate.form))
    return;
  if (event->phase == LAC_PHASE_TERMS)
    add_conclusion (usual, lac_narrate_candidate, lac_build_picks,
                    lac_usual_is_paper (usual) ? LAC_LINE_PICKS : LAC_LINE_JOIN, lasts);
  if (event->phase != LAC_PHASE_DENSE)
    return;
  add_conclusion (usual, lac_narrate_candidate, lac_build_dense, LAC_LINE_SEARCH, lasts);
  if (lasts && has_outvoted (usual->script->whole))
    lac_usual_add (usual, lac_narrate_outvoted, lac_build_ledger, LAC_LINE_SEARCH);
}

/* A form that passes and is then improved on has its check told with the better one. */
static void
tell_check (LacUsual *usual)
{
  const LacCheckEvent *check = &usual->script->event->check;
  gboolean last = usual->script->whole->check == check;
  LacStep *step;

  if (check->passed && !last)
    return;
  step = add_conclusion (usual, lac_narrate_check, lac_build_check, 1, last);
  step->section = lac_outline_get_check ();
  step->withdrawn = FALSE;
}

/* The phase that follows is what withdraws the primes, so the step takes it in. */
static void
tell_restart (LacUsual *usual)
{
  LacScript *script = usual->script;
  const LacEvent *next = lac_usual_peek (usual);
  LacStep step = {
    lac_narrate_restart,
    lac_build_ledger,
    .main = lac_script_count (script, lac_narrate_restart) < MAIN_RESTARTS,
    .section = g_array_index (script->steps, LacStep, script->steps->len - 1).section,
    .kind = LAC_STEP_RESTART,
  };

  lac_script_add (script, step)->length += next != NULL && next->kind == LAC_EVENT_PHASE;
}

static void
tell_result (LacUsual *usual)
{
  const LacResult *result = &usual->script->event->result;

  add_frame (usual, LAC_STEP_RESULT, lac_narrate_result,
             lac_form_count_terms (result->form) > 0 ? lac_build_sizes : lac_build_check);
  if (result->other_shifts->len > 0 || !fmpz_poly_is_zero (result->irrational_shift))
    add_frame (usual, LAC_STEP_RESULT, lac_narrate_remarks, lac_build_candidates);
}

void
lac_script_usual (LacUsual *usual)
{
  const LacEvent *event = usual->script->event;

  if (event == NULL)
    {
      add_frame (usual, LAC_STEP_PROBLEM, lac_narrate_problem, lac_build_problem);
      return;
    }
  if (event->p != 0)
    {
      lac_script_prime (usual);
      return;
    }
  usual->folded = -1;
  switch (event->kind)
    {
    case LAC_EVENT_PHASE:
      tell_phase (usual);
      break;
    case LAC_EVENT_SHIFT:
      tell_shift (usual);
      break;
    case LAC_EVENT_EXPONENTS:
      tell_exponents (usual);
      break;
    case LAC_EVENT_DENSE:
      tell_dense (usual);
      break;
    case LAC_EVENT_CANDIDATE:
      tell_candidate (usual);
      break;
    case LAC_EVENT_CHECK:
      tell_check (usual);
      break;
    case LAC_EVENT_RESTART:
      tell_restart (usual);
      break;
    case LAC_EVENT_RESULT:
      tell_result (usual);
      break;
    case LAC_EVENT_FAILURE:
      add_frame (usual, LAC_STEP_FAILURE, lac_narrate_failure, lac_build_ledger);
      break;
    default:
      break;
    }
}
