/* The words for the steps that speak of no one prime. */
#include "engine/form/expansion.h"
#include "engine/story/narrator.h"
#include "engine/story/remark.h"
#include "engine/text/display.h"
#include "engine/text/markup.h"
#include "engine/text/notation.h"
#include "engine/text/spell.h"
#include "engine/trace/labels.h"

#include <glib/gi18n-lib.h>

/* The numbers that a sentence lists, and the bytes after which it stops early. */
#define LISTED_NUMBERS 5
#define LIST_BYTES 70

typedef char *(*ItemFunc) (gconstpointer items, slong index);

static char *
spell_exponent (gconstpointer exponents, slong index)
{
  g_autofree char *number = lac_spell_exponent ((const fmpz *) exponents + index, LAC_TOLD_DIGITS);

  return g_strdup_printf ("e_{%ld} = %s", index + 1, number);
}

static char *
spell_coefficient (gconstpointer data, slong index)
{
  const LacForm *form = data;
  g_autofree char *number = lac_spell_ratio (
      index == 0 ? form->constant : lac_form_get_term (form, index - 1).coefficient,
      LAC_TOLD_DIGITS);

  return g_strdup_printf ("c_{%ld} = %s", index, number);
}

/* The first few and the last. */
static const char *
list_items (LacNarrator *narrator, ItemFunc spell, gconstpointer items, slong count)
{
  GString *list = g_string_new (NULL);

  for (slong i = 0; i < count; i++)
    {
      if (i < count - 1 && (i == LISTED_NUMBERS - 1 || list->len > LIST_BYTES))
        {
          g_string_append (list, ", …");
          i = count - 1;
        }
      g_string_append_printf (list, "%s$%s$", i > 0 ? ", " : "",
                              lac_narrator_keep (narrator, spell (items, i)));
    }
  return lac_narrator_keep (narrator, g_string_free (list, FALSE));
}

static const char *
spell_polynomial (LacNarrator *narrator, const fmpq_poly_t f, const char *variable)
{
  g_autoptr (LacForm) form = lac_form_new_from_polynomial (f);

  return lac_narrator_spell_form (narrator, form, LAC_NAMES (variable));
}

static const char *
spell_rational (LacNarrator *narrator, const fmpq_t q)
{
  return lac_narrator_keep (narrator, lac_spell_ratio (q, LAC_TOLD_DIGITS));
}

static void
narrate_problem (LacNarrator *narrator)
{
  lac_narrate (
      narrator,
      _ ("A black box hides a polynomial $f$: give it a prime $p$ and a number $\\theta$, and it answers with $f(\\theta) \\bmod p$, the remainder of $f(\\theta)$ on division by $p$."));
  /* Translators: %s is the formula of the form. */
  lac_narrate (
      narrator,
      _ ("We look for the shift $\\alpha$ that writes $f$ as $%s$ with the fewest terms $t$, and for the exponents $e_i$ and coefficients $c_i$."),
      lac_narrator_keep (narrator, lac_spell_general_form (narrator->variable)));
}

static void
narrate_bounds (LacNarrator *narrator, const slong *bounds)
{
  if (!narrator->paper)
    {
      lac_narrate (
          narrator,
          _ ("This method needs no bounds on the size of the answer. Those that were given only tell it where to give up."));
      return;
    }
  lac_narrate (
      narrator,
      _ ("We assume that the shift takes at most $B_A = %ld$ bits, that $t$ is at most $B_T = %ld$, that each coefficient takes at most $B_H = %ld$ bits, and that the degree is at most $2^{B_N}$ with $B_N = %ld$."),
      bounds[LAC_BOUND_SHIFT], bounds[LAC_BOUND_TERMS], bounds[LAC_BOUND_HEIGHT],
      bounds[LAC_BOUND_DEGREE]);
  if (!lac_bounds_are_given (&narrator->settings->bounds))
    lac_narrate (
        narrator,
        _ ("A bound that was not given is a guess, which we double if it proves too small."));
}

static const char *
get_phase_opening (LacPhase phase, gboolean paper)
{
  if (phase == LAC_PHASE_SHIFT)
    return _ (
        "First we look for the shift $\\alpha$, one prime at a time. Modulo a prime $p$ there are only $p$ shifts to choose from, and the right one leaves far fewer terms than the others.");
  if (phase == LAC_PHASE_DENSE)
    return _ (
        "The images keep a low degree, so $f$ itself may have a low degree, and then no shift stands out. We try to recover $f$ in full instead.");
  if (paper)
    return _ (
        "With the shift known, we look for the terms. Modulo a prime $p$, Fermat’s little theorem shrinks each exponent to its remainder modulo $p - 1$, so it takes several primes to see it whole.");
  return _ (
      "With the shift known, we look for the terms, which takes only a few probes for each. A prime $p$ shows an exponent modulo $p - 1$ and a coefficient modulo $p$, so large primes tell us the most.");
}

static const char *
get_phase_return (LacPhase phase, gboolean resumed)
{
  if (phase == LAC_PHASE_DENSE)
    return _ ("We try again to recover $f$ in full.");
  if (phase == LAC_PHASE_SHIFT)
    return resumed ? _ ("The search for the shift goes on, and the primes kept so far still count.")
                   : _ ("The search for the shift starts afresh.");
  return resumed ? _ ("The search for the terms goes on, and the primes kept so far still count.")
                 : _ ("The search for the terms starts afresh.");
}

static void
narrate_oracle (LacNarrator *narrator, const LacPlan *plan)
{
  if (narrator->step->fresh)
    lac_narrate (
        narrator,
        _ ("The primes come from an oracle, a recipe that limits bad luck: for each prime $q$ from $%lu$ upwards, it takes the least prime $p$ for which $q$ divides $p - 1$."),
        plan->n);
  else
    lac_narrate (narrator, _ ("The oracle now takes its primes $q$ from $%lu$ upwards."), plan->n);
  lac_narrate (
      narrator,
      _ ("If the bounds hold, the number of its primes that can hide what we look for is at most $%ld$."),
      plan->beta1 + plan->beta2);
}

static void
narrate_shift (LacNarrator *narrator, const fmpq_t shift)
{
  const LacResidueEvent *residue = narrator->step->residue;

  if (residue != NULL && residue->bits_needed > 0 && residue->bits >= residue->bits_needed)
    lac_narrate (
        narrator,
        _ ("The modulus is large enough now: only one fraction within the bound has all these remainders. The shift is $\\alpha = %s$."),
        spell_rational (narrator, shift));
  else
    lac_narrate (
        narrator,
        _ ("One fraction keeps fitting as primes are added, so we take the shift $\\alpha = %s$. Should it be wrong, the final check will tell."),
        spell_rational (narrator, shift));
}

static void
narrate_product (LacNarrator *narrator, const fmpz_poly_t g)
{
  g_auto (fmpq_poly_t) rational;

  fmpq_poly_init (rational);
  fmpq_poly_set_fmpz_poly (rational, g);
  if (fmpz_poly_degree (g) == 1)
    lac_narrate (narrator, _ ("The exponent is the root of the polynomial $g(z) = z - e_1$."));
  else
    lac_narrate (
        narrator,
        _ ("We cannot tell which remainder belongs to which exponent, but the polynomial $g(z) = (z - e_1) \\cdots (z - e_t)$ does not depend on their order."));
  lac_narrate (narrator,
               _ ("Each prime gives $g$ modulo $p - 1$, and together they give $g(z) = %s$."),
               spell_polynomial (narrator, rational, "z"));
}

static void
narrate_exponents (LacNarrator *narrator, const LacExponentsEvent *found)
{
  const char *list = list_items (narrator, spell_exponent, found->exponents, found->length);

  if (found->length == 0)
    lac_narrate (narrator, _ ("No prime shows a term, so $f$ is a constant."));
  else if (narrator->paper)
    lac_narrate (narrator,
                 g_dngettext (GETTEXT_PACKAGE, "The root of $g$ is the exponent: %s.",
                              "The roots of $g$ are the exponents: %s.", found->length),
                 list);
  else
    lac_narrate (
        narrator,
        g_dngettext (
            GETTEXT_PACKAGE,
            "Joined by the Chinese remainder theorem, the remainders give the exponent: %s.",
            "Joined term by term with the Chinese remainder theorem, the remainders give the exponents: %s.",
            found->length),
        list);
}

static void
narrate_search (LacNarrator *narrator, const LacDenseEvent *dense)
{
  const LacRationalCandidate *best = (const LacRationalCandidate *) dense->candidates->data;

  if (fmpq_poly_degree (dense->f) <= 1 || dense->candidates->len == 0)
    {
      lac_narrate (narrator,
                   _ ("At this degree no shift can remove a term, so we take $\\alpha = 0$."));
      return;
    }
  lac_narrate (
      narrator,
      _ ("A shift removes a term only if it is a root of a derivative of $f$, so we try every such rational root, and $0$."));
  lac_narrate (
      narrator,
      g_dngettext (GETTEXT_PACKAGE, "None does better than $\\alpha = %s$, which leaves %ld term.",
                   "None does better than $\\alpha = %s$, which leaves %ld terms.", best->terms),
      spell_rational (narrator, best->shift), best->terms);
}

static void
narrate_candidate (LacNarrator *narrator, const LacEvent *event)
{
  const LacForm *form = event->candidate.form;
  const char *list =
      list_items (narrator, spell_coefficient, form, lac_form_count_terms (form) + 1);

  if (event->phase == LAC_PHASE_DENSE)
    lac_narrate (narrator, _ ("Shifting $f$ by $\\alpha$ gives the coefficients %s."), list);
  else
    lac_narrate (
        narrator,
        _ ("Each coefficient is the simplest fraction that has its remainders modulo the primes kept: %s."),
        list);
  if (!fmpq_is_one (form->parts->scales))
    lac_narrate (
        narrator,
        _ ("They belong to powers of $s(%s - \\alpha)$ with the scale $s = %s$, which keeps them short."),
        narrator->x, spell_rational (narrator, form->parts->scales));
}

static void
narrate_check (LacNarrator *narrator, const LacCheckEvent *check)
{
  lac_narrate (
      narrator,
      g_dngettext (
          GETTEXT_PACKAGE,
          "Before we trust this form, we compare it with the box at random points modulo %u large random prime.",
          "Before we trust this form, we compare it with the box at random points modulo %u large random primes.",
          check->primes),
      check->primes);
  lac_narrate (narrator, "%s",
               check->passed ? _ ("They agree at every point.")
                             : _ ("They differ, so the form is wrong."));
}

static void
narrate_restart (LacNarrator *narrator, const LacRestartEvent *restart)
{
  switch (restart->reason)
    {
    case LAC_RESTART_BOUND:
      /* Translators: both %s are the symbol of a bound. */
      lac_narrate (
          narrator,
          _ ("Our guess for the bound $%s$ looks too small, so we raise it to $%s = %ld$."),
          lac_bound_get_symbol (restart->bound), lac_bound_get_symbol (restart->bound),
          restart->value);
      break;
    case LAC_RESTART_NOT_DENSE:
      lac_narrate (
          narrator,
          _ ("No polynomial of such a low degree agrees with the box. The primes were just unlucky, so we go back for more."));
      break;
    case LAC_RESTART_MORE_PRIMES:
      lac_narrate (narrator,
                   _ ("The primes so far do not give a form that holds, so we take more."));
      break;
    case LAC_RESTART_WRONG_SHIFT:
      lac_narrate (
          narrator,
          _ ("This shift leads to no form that is sure to be the sparsest. The small primes may have misled us, so we look again."));
      break;
    case LAC_RESTART_HIDDEN_TERM:
      lac_narrate (
          narrator,
          _ ("The first large prime must have hidden a term, so we start again with others."));
      break;
    }
}

static void
narrate_if_any (LacNarrator *narrator, char *sentence)
{
  if (sentence != NULL)
    lac_narrate (narrator, "%s", lac_narrator_keep (narrator, sentence));
}

static void
narrate_result (LacNarrator *narrator, const LacResult *result)
{
  lac_narrate (narrator, _ ("The sparsest form is $%s = %s$."),
               lac_narrator_keep (narrator, lac_display_dup_function (narrator->variables)),
               lac_narrator_spell_form (narrator, result->form, narrator->variables));
  narrate_if_any (narrator, lac_remark_dup_sparsest (result));
}

void
lac_narrate_run (LacNarrator *narrator)
{
  const LacEvent *event = narrator->step->event;

  switch (narrator->step->kind)
    {
    case LAC_STEP_PROBLEM:
      narrate_problem (narrator);
      break;
    case LAC_STEP_BOUNDS:
      narrate_bounds (narrator, event->start.bounds.of);
      break;
    case LAC_STEP_PHASE:
      lac_narrate (narrator, "%s",
                   narrator->step->fresh ? get_phase_opening (event->phase, narrator->paper)
                                         : get_phase_return (event->phase, event->start.resumed));
      break;
    case LAC_STEP_ORACLE:
      narrate_oracle (narrator, &event->start.plan);
      break;
    case LAC_STEP_SHIFT:
      narrate_shift (narrator, event->shift.shift);
      break;
    case LAC_STEP_PRODUCT:
      narrate_product (narrator, event->exponents.g);
      break;
    case LAC_STEP_EXPONENTS:
      narrate_exponents (narrator, &event->exponents);
      break;
    case LAC_STEP_DENSE:
      lac_narrate (
          narrator,
          _ ("Each coefficient is the simplest fraction that has these remainders, which gives $%s$."),
          spell_polynomial (narrator, event->dense.f, narrator->variable));
      break;
    case LAC_STEP_SEARCH:
      narrate_search (narrator, &event->dense);
      break;
    case LAC_STEP_CANDIDATE:
      narrate_candidate (narrator, event);
      break;
    case LAC_STEP_CHECK:
      narrate_check (narrator, &event->check);
      break;
    case LAC_STEP_RESTART:
      narrate_restart (narrator, &event->restart);
      break;
    case LAC_STEP_RESULT:
      narrate_result (narrator, &event->result);
      break;
    case LAC_STEP_REMARKS:
      narrate_if_any (narrator, lac_remark_dup_ties (&event->result));
      narrate_if_any (narrator, lac_remark_dup_irrational (&event->result));
      break;
    default:
      lac_narrate (narrator, _ ("The run ends here without an answer."));
      narrate_if_any (narrator, lac_prose_escape (event->failure->message));
      break;
    }
}
