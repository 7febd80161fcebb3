/* The words that open and end a run, and those for a low degree. */
#include "engine/form/expansion.h"
#include "engine/plot/primes.h"
#include "engine/story/remark.h"
#include "engine/story/words.h"
#include "engine/text/display.h"
#include "engine/text/markup.h"
#include "engine/text/spell.h"
#include "engine/trace/labels.h"

#include <glib/gi18n-lib.h>

/* Up to this degree, counting roots says something about primes of 19 digits. */
#define COUNTABLE_BITS 40

/* The first variable whose name the story also uses for something of its own, or NULL. */
static const char *
find_namesake (LacNames variables)
{
  static const char *const letters[] = { "c", "e", "g",     "k",     "p",     "r", "s",
                                         "t", "v", "w",     "L",     "P",     "Q", "α",
                                         "γ", "θ", "alpha", "gamma", "theta", NULL };

  for (guint v = 0; variables[v] != NULL; v++)
    if (g_strv_contains (letters, variables[v]))
      return variables[v];
  /* Only the methods for one variable need a polynomial in z. */
  return g_strcmp0 (variables[0], "z") == 0 && variables[1] == NULL ? variables[0] : NULL;
}

void
lac_narrate_problem (LacNarrator *narrator)
{
  const char *namesake = find_namesake (narrator->variables);

  lac_narrate (
      narrator,
      _ ("A black box hides a polynomial $f$. We may only probe it: name a prime $p$ and a point $\\theta$, and it answers with the remainder of $f(\\theta)$ modulo $p$."));
  if (narrator->settings->about != NULL)
    lac_narrate (narrator, _ ("We want its terms about a given centre."));
  else
    lac_narrate (narrator, _ ("We want to write $f$ in shifted powers, with few terms."));
  if (namesake != NULL)
    lac_narrate (narrator,
                 _ ("Do not confuse the variable $%s$ with the method’s own use of that letter."),
                 lac_narrator_keep (narrator, lac_spell_variable (namesake)));
}

void
lac_narrate_bounds (LacNarrator *narrator)
{
  if (!narrator->paper)
    lac_narrate (
        narrator,
        _ ("This method needs no bounds on the size of the answer. Those that were given only tell it where to give up."));
  else
    lac_narrate (
        narrator,
        _ ("The method starts from four upper bounds on the answer. They will tell us which primes to trust, and how many we need."));
  if (narrator->paper && !lac_bounds_are_given (&narrator->settings->bounds))
    lac_narrate (
        narrator,
        _ ("A bound that was not given is a guess, which we double if it proves too small."));
}

void
lac_narrate_oracle (LacNarrator *narrator)
{
  const LacPlan *plan = &narrator->step->event->start.plan;

  lac_narrate (
      narrator,
      _ ("The primes come from an oracle, a recipe that limits bad luck: for each prime $q$ from $%lu$ upwards, it takes the least prime $p$ for which $q$ divides $p - 1$."),
      plan->n);
  lac_narrate (narrator, _ ("If the bounds hold, at most $%ld$ of them can fail us."),
               plan->beta1 + plan->beta2);
}

void
lac_narrate_fold (LacNarrator *narrator)
{
  const LacStep *step = narrator->step;
  const char *last = lac_narrator_spell_word (narrator, step->prime->p);
  int count = step->row + 1 - (int) step->detail;
  int good = 0;

  for (int i = (int) step->detail; i <= step->row; i++)
    good += lac_summary_get_row (narrator->now, i)->verdict == LAC_VERDICT_GOOD;
  if (count == 1)
    lac_narrate (narrator, _ ("We go on in the same way with the prime $%s$."), last);
  else
    lac_narrate (narrator,
                 g_dngettext (GETTEXT_PACKAGE,
                              "We go on in the same way with %d more prime, ending with $%s$.",
                              "We go on in the same way with %d more primes, ending with $%s$.",
                              count),
                 count, last);
  if (count == 1)
    lac_narrate (narrator, "%s",
                 lac_narrator_keep (narrator, lac_row_dup_reason (
                                                  lac_summary_get_row (narrator->now, step->row))));
  else if (good == count || good == 0)
    lac_narrate (narrator, "%s", good > 0 ? _ ("We keep them all.") : _ ("None is of any use."));
  else
    lac_narrate (narrator, _ ("We keep $%d$ of them."), good);
}

void
lac_narrate_refusal (LacNarrator *narrator)
{
  lac_narrate (
      narrator,
      _ ("The box gives no values modulo $%s$. That is harmless if the prime only divides a denominator of $f$."),
      lac_narrator_spell_word (narrator, narrator->step->prime->p));
}

void
lac_narrate_dense_opening (LacNarrator *narrator)
{
  lac_narrate (
      narrator,
      _ ("It looks as if $f$ itself has a low degree, and then no shift is sure to stand out. We try to recover $f$ in full instead."));
}

void
lac_narrate_dense_verdict (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;
  const char *p = lac_narrator_spell_word (narrator, row->p);

  if (row->judged->verdict == LAC_VERDICT_GOOD)
    lac_narrate (
        narrator,
        _ ("Modulo $%s$, a polynomial of that low degree fits every probe, which gives the remainders of its coefficients."),
        p);
  else
    lac_narrate (narrator, _ ("Modulo $%s$, no polynomial of that low degree fits the probes."), p);
}

void
lac_narrate_dense (LacNarrator *narrator)
{
  g_autoptr (LacForm) form = lac_form_new_from_polynomial (narrator->step->event->dense.f);

  lac_narrate (
      narrator,
      _ ("Each coefficient is the simplest fraction that has these remainders, which gives $%s$."),
      lac_narrator_spell_form (narrator, form, LAC_NAMES (narrator->variable)));
}

void
lac_narrate_search (LacNarrator *narrator)
{
  const GArray *candidates = narrator->step->event->dense.candidates;
  const LacRationalCandidate *best = (const LacRationalCandidate *) candidates->data;

  lac_narrate (
      narrator,
      _ ("A shift removes a term only if it is a root of a derivative of $f$, so we try every such rational root, and $0$."));
  if (candidates->len > 0)
    lac_narrate (narrator,
                 g_dngettext (GETTEXT_PACKAGE,
                              "None does better than $\\alpha = %s$, which leaves %ld term.",
                              "None does better than $\\alpha = %s$, which leaves %ld terms.",
                              best->terms),
                 lac_narrator_spell_rational (narrator, best->shift), best->terms);
}

static void
narrate_odds (LacNarrator *narrator, const LacForm *form)
{
  g_auto (fmpz_t) total = LAC_FMPZ_INIT;
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;

  for (slong v = 0; v < form->n_variables; v++)
    {
      lac_form_get_degree (degree, form, v);
      fmpz_add (total, total, degree);
    }
  if (fmpz_bits (total) <= COUNTABLE_BITS)
    lac_narrate (
        narrator,
        _ ("Two different polynomials of degree at most $%ld$ agree only at roots of their difference: at most $%ld$ in $10^{18}$ of these points."),
        MAX (fmpz_get_si (total), 1), MAX (fmpz_get_si (total), 1));
  else
    lac_narrate (
        narrator,
        _ ("At this degree there could be roots everywhere, so that is no proof. But a wrong form would have to match the box modulo primes that were drawn only after it was made."));
}

void
lac_narrate_check (LacNarrator *narrator)
{
  const LacCheckEvent *check = &narrator->step->event->check;

  lac_narrate (
      narrator,
      _ ("Can we trust this form? We compare it with the box at $%u$ random points, modulo fresh primes."),
      check->primes * check->points);
  if (!check->passed)
    {
      lac_narrate (narrator, _ ("They differ, so the form is withdrawn."));
      return;
    }
  lac_narrate (narrator, _ ("They all agree."));
  narrate_odds (narrator, narrator->now->candidate);
}

static const char *
get_evidence (LacEvidence evidence)
{
  switch (evidence)
    {
    case LAC_EVIDENCE_CHECK_FAILED:
      return _ ("The form failed its check.");
    case LAC_EVIDENCE_HIGHER_DEGREE:
      return _ ("No polynomial of such a low degree agrees with the box.");
    case LAC_EVIDENCE_BAD_PRIMES:
      return _ ("More primes were of no use than the bounds allow.");
    case LAC_EVIDENCE_NO_SPARSE_SHIFT:
      return _ ("An image had no shift that leaves few enough terms.");
    case LAC_EVIDENCE_NO_FRACTION:
      return _ ("No small enough fraction has the remainders of the shift.");
    case LAC_EVIDENCE_TOO_MANY_TERMS:
      return _ ("The shift left more terms than we looked for.");
    case LAC_EVIDENCE_NOT_UNIQUE:
      return _ ("The degree is too low to show that no shift does better.");
    case LAC_EVIDENCE_NO_RECURRENCE:
      return _ ("The recurrence held only by accident.");
    case LAC_EVIDENCE_TERMS_DISAGREE:
      return _ ("A later prime did not fit the terms of the first.");
    case LAC_EVIDENCE_EXPONENTS_CHANGED:
      return _ ("A later prime changed exponents that looked settled.");
    case LAC_EVIDENCE_NO_EXPONENTS:
      return _ ("The roots of $g$ were not exponents within the bound.");
    case LAC_EVIDENCE_NO_COEFFICIENTS:
      return _ ("No coefficients within the bound have these remainders.");
    case LAC_EVIDENCE_LOOSE_BOUND:
      return _ ("The degree is too high to recover $f$ in full.");
    default:
      return _ ("We have to turn back.");
    }
}

static void
narrate_remedy (LacNarrator *narrator, const LacRestartEvent *restart)
{
  if (restart->evidence == LAC_EVIDENCE_LOOSE_BOUND)
    lac_narrate (narrator, _ ("So we go on with the smaller bound $%s = %ld$."),
                 lac_bound_get_symbol (restart->bound), restart->value);
  else if (restart->reason == LAC_RESTART_BOUND)
    lac_narrate (narrator,
                 _ ("Our guess at a bound looks too small, so we raise it to $%s = %ld$."),
                 lac_bound_get_symbol (restart->bound), restart->value);
  else if (restart->reason == LAC_RESTART_WRONG_SHIFT)
    lac_narrate (narrator, _ ("The primes may have misled us about the shift, so we look again."));
  else if (restart->reason == LAC_RESTART_HIDDEN_TERM)
    lac_narrate (narrator,
                 _ ("The first prime must have hidden a term, so we start again with others."));
  else
    lac_narrate (narrator, _ ("We go back for more primes."));
}

void
lac_narrate_restart (LacNarrator *narrator)
{
  const LacRestartEvent *restart = &narrator->step->event->restart;
  gboolean withdraws = FALSE;

  for (guint i = 0; i < narrator->now->rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (narrator->now, i);

      withdraws |= row->cause == restart && lac_row_is_withdrawn (row);
    }
  lac_narrate (narrator, "%s", get_evidence (restart->evidence));
  narrate_remedy (narrator, restart);
  if (withdraws)
    lac_narrate (narrator, _ ("What rested on the old attempt is withdrawn."));
}

static void
narrate_if_any (LacNarrator *narrator, char *sentence)
{
  if (sentence != NULL)
    lac_narrate (narrator, "%s", lac_narrator_keep (narrator, sentence));
}

void
lac_narrate_result (LacNarrator *narrator)
{
  const LacResult *result = &narrator->step->event->result;
  g_autofree char *name = lac_display_dup_function (narrator->variables);
  const char *form = lac_narrator_spell_form (narrator, result->form, narrator->variables);

  if (result->sparsest == LAC_SPARSEST_GIVEN)
    lac_narrate (narrator, _ ("About the given centre, $%s = %s$."), name, form);
  else if (result->sparsest == LAC_SPARSEST_FOUND)
    lac_narrate (narrator, _ ("We have found $%s = %s$."), name, form);
  else
    lac_narrate (narrator, _ ("The sparsest form is $%s = %s$."), name, form);
  narrate_if_any (narrator, lac_remark_dup_sparsest (result));
}

void
lac_narrate_remarks (LacNarrator *narrator)
{
  narrate_if_any (narrator, lac_remark_dup_ties (&narrator->step->event->result));
  narrate_if_any (narrator, lac_remark_dup_irrational (&narrator->step->event->result));
}

void
lac_narrate_failure (LacNarrator *narrator)
{
  const GError *error = narrator->step->event->failure;
  gboolean refused = error->domain == LAC_SOLVE_ERROR && error->code != LAC_SOLVE_ERROR_TIME;

  if (refused && narrator->now->check != NULL && narrator->now->check->passed)
    lac_narrate (narrator,
                 _ ("That form equals $f$, but is not the sparse one that we were asked for."));
  lac_narrate (narrator, _ ("The run ends here without an answer."));
  narrate_if_any (narrator, lac_prose_escape (error->message));
}
