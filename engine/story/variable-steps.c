#include "engine/story/variable-steps.h"

#include "engine/plot/numbers.h"
#include "engine/plot/variables/findings.h"
#include "engine/solve/variables/fibres.h"

/* A short telling keeps so many variables' slices, and as many moves. */
#define MAIN_REPEATS 2
#define EVERY_VARIABLE (~(LacVariableSet) 0)

static const char *const centre_outline[] = {
  N_ ("Find a centre"),
  N_ ("Measure the degree of each variable."),
  N_ ("High degree: fix the other variables, and find the shift of the slice."),
  N_ ("Low degree: compare the highest terms with those just below."),
  NULL,
};

static const char *const packing_outline[] = {
  N_ ("Make one variable of many"),
  N_ ("Put a power of one new variable for each shifted variable."),
  NULL,
};

static const char *const unpacking_outline[] = {
  N_ ("Back to several variables"),
  N_ ("Take each exponent apart into its digits."),
  NULL,
};

static const char *const move_outline[] = {
  N_ ("Improve the centre"),
  N_ ("Solve for a move that makes coefficients vanish."),
  N_ ("Keep it if it leaves fewer terms, and try again."),
  NULL,
};

static const LacFinding *
get_finding (const LacNarrator *n)
{
  return &n->step->event->finding;
}

static const char *
spell_shifts (LacNarrator *n, LacVariableSet set)
{
  return lac_narrator_keep (n, lac_spell_shifts (get_finding (n)->variables, set, n->variables));
}

static void
narrate_degrees (LacNarrator *n)
{
  const GArray *variables = get_finding (n)->variables;
  guint high = 0;

  for (guint v = 0; v < variables->len; v++)
    high += fmpz_sgn (lac_variables_get (variables, v)->degree) < 0;
  lac_narrate (
      n,
      _ ("With the others fixed at random, a few probes tell each variable’s degree, if it is at most %d."),
      LAC_LOW_DEGREE);
  if (n->settings->about != NULL)
    lac_narrate (n, _ ("The centre is given, so no shift has to be sought."));
  else if (high == 0)
    lac_narrate (
        n, _ ("Here all are low, so any power may occur, and the shifts must be found together."));
  else if (high == variables->len)
    lac_narrate (n, _ ("Here all are higher, so each can be asked for its shift alone."));
  else
    lac_narrate (n, _ ("Those of higher degree are asked for their shifts first, one at a time."));
}

static void
narrate_slicing (LacNarrator *n)
{
  lac_narrate (
      n,
      _ ("Fix every variable but $%s$ at a random number: this slice is a polynomial in one variable, with the same shift and exponents."),
      n->x);
  lac_narrate (
      n,
      _ ("While we seek its shift, $f$ stands for the slice, which is drawn anew for each prime."));
}

static void
narrate_slice (LacNarrator *n)
{
  const LacVariable *variable =
      lac_variables_get (get_finding (n)->variables, n->step->slice.variable);
  const char *degree =
      lac_narrator_keep (n, lac_spell_exponent (variable->degree, LAC_TOLD_DIGITS));

  if (variable->source == LAC_SHIFT_FROM_SLICES)
    lac_narrate (n, _ ("The slices have different coefficients, but they all agree on $%s$."),
                 spell_shifts (n, get_finding (n)->concerned));
  else if (variable->source != LAC_SHIFT_GIVEN)
    {
      lac_narrate (
          n,
          _ ("The slices in $%1$s$ have no sparse shift in common. Their degree is only $%2$s$, so this shift is left for later, like one of low degree."),
          n->x, degree);
      return;
    }
  lac_narrate (
      n,
      _ ("The exponents of a slice about its shift, found with large primes, give the degree in $%1$s$: it is $%2$s$."),
      n->x, degree);
}

static void
narrate_layers (LacNarrator *n)
{
  const LacFinding *finding = get_finding (n);
  slong top = finding->total_degree;

  if (n->step->detail > 0)
    lac_narrate (
        n,
        _ ("In the variables that still lack a shift the top degree is %1$ld, and again the terms of degree %2$ld are proportional to the shifts."),
        top, top - 1);
  else
    lac_narrate (
        n,
        _ ("Multiplied out, each term of the top degree %1$ld leaves terms of degree %2$ld that are proportional to the shifts."),
        top, top - 1);
  lac_narrate (n, _ ("Probes along lines give both degrees, and comparing them gives $%s$."),
               spell_shifts (n, finding->concerned));
}

static void
narrate_packing (LacNarrator *n)
{
  const GArray *variables = get_finding (n)->variables;
  gboolean shifted = FALSE;

  for (guint v = 0; v < variables->len; v++)
    shifted = shifted || !fmpq_is_zero (lac_variables_get (variables, v)->shift);
  if (n->step->detail > 0)
    lac_narrate (n, _ ("That centre did not do, so the next to try is $%s$."),
                 spell_shifts (n, EVERY_VARIABLE));
  else if (shifted || n->settings->about != NULL)
    lac_narrate (n, _ ("Now for the terms about $%s$."), spell_shifts (n, EVERY_VARIABLE));
  else
    lac_narrate (n, _ ("First find the terms as they are, without a shift."));
  lac_narrate (
      n,
      _ ("Powers of one new variable $%1$s$ turn the polynomial into $F(%1$s)$, whose exponents hold the old ones like the digits of a number."),
      lac_get_terms_variable (n->variables));
}

static void
narrate_form (LacNarrator *n)
{
  const LacForm *form = get_finding (n)->form;

  lac_narrate (
      n,
      _ ("The coefficients of $F$ are those that we seek, and its exponents split into their digits."));
  lac_narrate (n, _ ("That gives $%s$."), lac_narrator_spell_form (n, form, n->variables));
}

static void
narrate_equations (LacNarrator *n)
{
  lac_narrate (
      n,
      _ ("Move the centre by an unknown $\\gamma$ in each variable, and ask which coefficients can be made zero, as in completing the square."));
  lac_narrate (n, _ ("Of the solutions tried, this one removes the most terms."));
}

static void
narrate_move (LacNarrator *n)
{
  const LacFinding *move = get_finding (n);
  slong before = lac_summary_get_form_before (n->whole, move)->parts->length;

  if (before == move->form->parts->length)
    lac_narrate (n, _ ("The plainer $%s$ leaves as many terms."),
                 spell_shifts (n, move->concerned));
  else
    lac_narrate (n, _ ("With $%1$s$, the number of terms drops from %2$ld to %3$ld."),
                 spell_shifts (n, move->concerned), before, move->form->parts->length);
  lac_narrate (n, _ ("That gives $%s$."), lac_narrator_spell_form (n, move->form, n->variables));
}

static void
narrate_centre (LacNarrator *n)
{
  if (n->settings->about != NULL)
    lac_narrate (n, _ ("The centre was given, so no other is tried."));
  else if (lac_form_get_movable (n->step->event->candidate.form) == 0)
    lac_narrate (
        n,
        _ ("In every variable the degree is so high that moving the centre could only add terms."));
  else
    lac_narrate (n, _ ("No further move was found that saves a term, so the centre stays here."));
  lac_narrate (n, _ ("The form is only a candidate until it has been compared with the box."));
}

static void
narrate_plane (LacNarrator *n)
{
  lac_narrate (n, _ ("Each term is a point: its exponents in two of the variables."));
  lac_narrate (
      n,
      _ ("Multiplied out it spreads to the left and downwards, and the right centre gathers all that into one point again."));
}

static void
add (LacScript *script, LacStep step, const char *const *section, int line)
{
  step.main = lac_script_count (script, step.narrate) < MAIN_REPEATS;
  step.section = section;
  step.line = line;
  lac_script_add (script, step);
}

static void
tell_finding (LacScript *script, const LacFinding *finding)
{
  gboolean sliced = FALSE;

  switch (finding->kind)
    {
    case LAC_FINDING_DEGREES:
      add (script, (LacStep) { narrate_degrees, lac_build_centre, .view = LAC_VIEW_SHIFT },
           centre_outline, 1);
      break;
    case LAC_FINDING_SLICE:
      sliced = lac_variables_get (finding->variables, script->event->slice.variable)->source
               == LAC_SHIFT_FROM_SLICES;
      add (script,
           (LacStep) { narrate_slice, sliced ? lac_build_slices : lac_build_centre,
                       .view = LAC_VIEW_SHIFT },
           centre_outline, sliced ? 2 : 1);
      break;
    case LAC_FINDING_LAYERS:
      add (script,
           (LacStep) { narrate_layers, lac_build_layers, lac_script_count (script, narrate_layers),
                       LAC_VIEW_SHIFT },
           centre_outline, 3);
      break;
    case LAC_FINDING_PACKING:
      add (script,
           (LacStep) { narrate_packing, lac_build_packing,
                       lac_script_count (script, narrate_packing), LAC_VIEW_TERMS },
           packing_outline, 1);
      break;
    case LAC_FINDING_FORM:
      add (script, (LacStep) { narrate_form, lac_build_unpacking, .view = LAC_VIEW_TERMS },
           unpacking_outline, 1);
      break;
    case LAC_FINDING_MOVE:
      if (finding->form->parts->length
          < lac_summary_get_form_before (script->whole, finding)->parts->length)
        add (script, (LacStep) { narrate_equations, lac_build_vanishing, .view = LAC_VIEW_SHIFT },
             move_outline, 1);
      add (script, (LacStep) { narrate_move, lac_build_moved_plane, .view = LAC_VIEW_SHIFT },
           move_outline, 2);
      break;
    }
}

/* A move has had the plane for its picture already. */
static void
tell_candidate (LacScript *script, const LacForm *form)
{
  gboolean moved = lac_script_count (script, narrate_move) > 0;

  if (!moved && lac_form_is_shifted (form) && form->parts->length > 0)
    add (script, (LacStep) { narrate_plane, lac_build_plane, .view = LAC_VIEW_TERMS },
         unpacking_outline, 1);
  add (script, (LacStep) { narrate_centre, lac_build_centre, .view = LAC_VIEW_SHIFT },
       moved ? move_outline : unpacking_outline, moved ? 2 : 0);
}

gboolean
lac_script_variables (LacScript *script)
{
  const LacEvent *event = script->event;

  if (event == NULL || script->variables[1] == NULL)
    return FALSE;
  if (event->kind == LAC_EVENT_FINDING)
    tell_finding (script, &event->finding);
  else if (event->kind == LAC_EVENT_PHASE && event->phase == LAC_PHASE_SHIFT
           && !event->start.resumed)
    add (script, (LacStep) { narrate_slicing, lac_build_slicing, .view = LAC_VIEW_SHIFT },
         centre_outline, 2);
  else if (event->kind == LAC_EVENT_CANDIDATE)
    tell_candidate (script, event->candidate.form);
  return FALSE;
}
