#include "engine/story/peeling-steps.h"

#include "engine/plot/peeling/builders.h"
#include "engine/plot/peeling/peeled.h"
#include "engine/story/narrate-peeling.h"

#include <glib/gi18n-lib.h>

/* The groups of one prime that are told one by one, and those of them in a short telling. */
#define TOLD_GROUPS 4
#define MAIN_GROUPS 2

static const char *const peeling[] = {
  N_ ("Peel the shifts apart"),
  N_ ("Probe all of $\\mathit{Z}_p$ for the image $f^{(p)}$."),
  N_ ("Read the highest powers from its top coefficients."),
  N_ ("Subtract them, and repeat."),
  N_ ("Join $\\prod (z - \\alpha)$ over the primes. Its roots are the shifts."),
  N_ ("Join the exponents about each shift."),
  NULL,
};

enum
{
  LINE_IMAGE = 1,
  LINE_READ,
  LINE_SUBTRACT,
  LINE_SHIFTS,
  LINE_EXPONENTS,
};

static const char *const coefficients[] = {
  N_ ("Find the coefficients"),
  N_ ("Solve a linear system modulo large primes."),
  N_ ("Join the solutions into fractions."),
  NULL,
};

static const char *const rest[] = {
  N_ ("Shorten the form"),
  N_ ("Write the terms of low degree about other shifts."),
  NULL,
};

/* The prime that is told in full is the one that the views open on. */
static gboolean
is_told_in_full (const LacScript *script)
{
  LacScene scene = { (LacSummary *) script->whole, script->variables, LAC_SELECTION_INIT };

  return lac_script_count (script, lac_narrate_group) == 0
         && script->row == lac_scene_choose_peeled_row (&scene);
}

static gboolean
stands (const LacScript *script)
{
  return lac_summary_find_latest (script->whole, script->event->kind) == script->event;
}

/* Of what the search for one shift had concluded, a short telling needs only the first attempt. */
static void
fold_detour (LacScript *script)
{
  gboolean told = FALSE;

  for (guint i = 0; i < script->steps->len; i++)
    {
      LacStep *step = &g_array_index (script->steps, LacStep, i);
      gboolean is_attempt = step->main && step->withdrawn;

      step->main = step->main && !(is_attempt && told);
      told = told || is_attempt;
    }
}

static void
tell_phase (LacScript *script)
{
  gboolean first = lac_script_count (script, lac_narrate_peeling_phase) == 0;

  if (first)
    fold_detour (script);
  if (script->event->phase == LAC_PHASE_COEFFICIENTS)
    lac_script_add (script,
                    (LacStep) { lac_narrate_system, lac_build_linear_system, .view = LAC_VIEW_TERMS,
                                .main = stands (script), .section = coefficients, .line = 1 });
  else
    lac_script_add (script,
                    (LacStep) { lac_narrate_peeling_phase,
                                first ? lac_build_binomial_top : lac_build_peeled_lanes,
                                .view = LAC_VIEW_SHIFT, .main = first, .section = peeling });
}

static void
tell_groups (LacScript *script)
{
  const LacPeelingEvent *event = &script->event->peeling;

  for (guint g = 0; g < MIN (event->groups->len, TOLD_GROUPS); g++)
    {
      LacStep step = { lac_narrate_group, lac_build_group_reading, g,        LAC_VIEW_SHIFT,
                       g < MAIN_GROUPS,   .section = peeling,      LINE_READ };

      lac_script_add_for_prime (script, step);
      if (g == 0 && lac_peeling_get_group (event, 0)->order == 1)
        {
          step.narrate = lac_narrate_suggestions;
          step.picture = lac_build_suggested_shifts;
          lac_script_add_for_prime (script, step);
        }
      step.narrate = lac_narrate_subtraction;
      step.picture = lac_build_group_subtraction;
      step.main = g == 0;
      step.line = LINE_SUBTRACT;
      lac_script_add_for_prime (script, step);
    }
}

static void
tell_verdict (LacScript *script)
{
  LacVerdict verdict = script->event->verdict.verdict;
  const LacStep *last = &g_array_index (script->steps, LacStep, script->steps->len - 1);
  gboolean peeled = lac_row_get_peeling (script->whole, script->row) != NULL;

  if (script->event->phase == LAC_PHASE_PEELING)
    lac_script_add_for_prime (
        script, (LacStep) { lac_narrate_peeled_prime, peeled ? lac_build_peeling : NULL,
                            .view = peeled ? LAC_VIEW_SHIFT : LAC_VIEW_PRIMES,
                            .main = last->row == script->row, .section = peeling,
                            .line = peeled ? LINE_SUBTRACT : LINE_IMAGE });
  else if (verdict != LAC_VERDICT_GOOD)
    lac_script_add_for_prime (script, (LacStep) { lac_narrate_unsolved_system,
                                                  lac_build_linear_system, .view = LAC_VIEW_PRIMES,
                                                  .section = coefficients, .line = 1 });
}

static void
tell_powers (LacScript *script)
{
  LacStep step = { lac_narrate_peeled_lanes, lac_build_peeled_lanes, .view = LAC_VIEW_TERMS,
                   .main = stands (script),  .section = peeling,     LINE_EXPONENTS };

  if (lac_form_count_terms (script->event->powers.form) > 0)
    lac_script_add (script, step);
  step.narrate = lac_narrate_joined_powers;
  step.picture = lac_build_peeled_exponents;
  lac_script_add (script, step);
}

static gboolean
follows_rest (const LacScript *script)
{
  return script->length >= 2
         && lac_trace_get_event (script->whole->trace, script->length - 2)->kind == LAC_EVENT_REST;
}

gboolean
lac_script_peeling (LacScript *script)
{
  const LacEvent *event = script->event;
  guint before = script->steps->len;

  if (event == NULL || event->kind == LAC_EVENT_CHECK || event->kind == LAC_EVENT_RESULT
      || event->kind == LAC_EVENT_FAILURE
      || (event->phase != LAC_PHASE_PEELING && event->phase != LAC_PHASE_COEFFICIENTS
          && event->kind != LAC_EVENT_REST && !follows_rest (script)))
    return FALSE;

  if (event->kind == LAC_EVENT_PHASE)
    tell_phase (script);
  else if (event->kind == LAC_EVENT_PEELING && is_told_in_full (script))
    tell_groups (script);
  else if (event->kind == LAC_EVENT_VERDICT)
    tell_verdict (script);
  else if (event->kind == LAC_EVENT_SHIFTS)
    lac_script_add (script, (LacStep) { lac_narrate_shift_product, lac_build_shift_product,
                                        .view = LAC_VIEW_SHIFT, .main = stands (script),
                                        .section = peeling, .line = LINE_SHIFTS });
  else if (event->kind == LAC_EVENT_POWERS)
    tell_powers (script);
  else if (event->kind == LAC_EVENT_RESIDUE)
    lac_script_add_for_prime (script, (LacStep) { lac_narrate_solved_system,
                                                  lac_build_linear_system, .view = LAC_VIEW_TERMS,
                                                  .section = coefficients, .line = 1 });
  else if (event->kind == LAC_EVENT_REST)
    lac_script_add (script, (LacStep) { lac_narrate_rest, lac_build_rest, .view = LAC_VIEW_TERMS,
                                        .main = TRUE, .section = rest, .line = 1 });
  else if (event->kind == LAC_EVENT_CANDIDATE)
    lac_script_add (script, (LacStep) { lac_narrate_parts, lac_build_parts, follows_rest (script),
                                        LAC_VIEW_TERMS, stands (script),
                                        follows_rest (script) ? rest : coefficients,
                                        follows_rest (script) ? 1 : 2 });

  if (event->kind == LAC_EVENT_SHIFTS || event->kind == LAC_EVENT_POWERS
      || event->kind == LAC_EVENT_CANDIDATE)
    for (guint i = before; i < script->steps->len; i++)
      g_array_index (script->steps, LacStep, i).withdrawn = !stands (script);
  return TRUE;
}
