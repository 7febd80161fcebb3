#include "engine/story/narrate-peeling.h"

#include "engine/plot/numbers.h"
#include "engine/plot/peeling/peeled.h"
#include "engine/text/spell.h"

#include <glib/gi18n-lib.h>

#define TOLD_POWERS 3
#define TOLD_SHIFTS 4
#define SHORT_DIGITS 10

static const LacPeelingEvent *
get_peeling (const LacNarrator *n)
{
  return lac_row_get_peeling (n->whole, n->step->row);
}

static const char *
spell_group (LacNarrator *n)
{
  const LacGroup *group = lac_peeling_get_group (get_peeling (n), n->step->detail);

  return lac_narrator_keep (n, lac_spell_powers (lac_group_get_power (get_peeling (n), group, 0),
                                                 group->count, n->step->prime->p, n->variable,
                                                 TOLD_POWERS));
}

void
lac_narrate_peeling_phase (LacNarrator *n)
{
  if (n->step->event->start.resumed)
    lac_narrate (
        n,
        _ ("The small primes must have hidden something, so we peel the images of larger ones."));
  else
    lac_narrate (
        n,
        _ ("One shift may not be enough, so we give each term a shift of its own. An image is then still a sum of a few powers, and the highest of them can be read from its top coefficients."));
}

static void
narrate_lone_power (LacNarrator *n, const LacGroup *group, ulong p)
{
  const LacPower *power = lac_group_get_power (get_peeling (n), group, 0);
  slong first = lac_signed (group->kept[0], p), second = lac_signed (group->kept[1], p);
  slong shift = lac_signed (power->shift, p);

  if (n->step->detail == 0)
    lac_narrate (
        n,
        /* Translators: the prime; the first two terms of a polynomial; an equation; a power. */
        _ ("Modulo %lu, the image begins with the coefficients $c = %ld$ and $-%lu\\alpha c = %ld$, so $\\alpha = %ld$. The next three agree: its highest power is $%s$."),
        p, first, power->exponent, second, shift, spell_group (n));
  else
    lac_narrate (
        n,
        _ ("Modulo %lu, what remains begins with the coefficients $c = %ld$ and $-%lu\\alpha c = %ld$, so $\\alpha = %ld$. The next three agree: its highest power is $%s$."),
        p, first, power->exponent, second, shift, spell_group (n));
}

void
lac_narrate_group (LacNarrator *n)
{
  const LacGroup *group = lac_peeling_get_group (get_peeling (n), n->step->detail);
  ulong p = n->step->prime->p;

  if (group->order == 1)
    narrate_lone_power (n, group, p);
  else if (group->top > group->degree)
    lac_narrate (
        n,
        _ ("Modulo %lu nothing fits from the degree %ld down, because leading terms have cancelled. From %ld down, a recurrence of order %ld fits, and its roots give the shifts of $%s$."),
        p, group->degree, group->top, group->order, spell_group (n));
  else
    lac_narrate (
        n,
        _ ("Modulo %lu the highest powers lie too close together to be read one by one. But the top %ld coefficients obey a recurrence of order %ld, and its roots give the shifts of $%s$."),
        p, group->read, group->order, spell_group (n));
}

void
lac_narrate_suggestions (LacNarrator *n)
{
  lac_narrate (
      n,
      _ ("A lower power cannot reach the coefficients above its own exponent. So all of them point to the same shift, down to the next power, and this gap is what makes the top readable."));
}

void
lac_narrate_subtraction (LacNarrator *n)
{
  slong degree = lac_peeling_get_degree (get_peeling (n), n->step->detail + 1);

  if (degree == 0)
    lac_narrate (n, _ ("We subtract $%s$, and only a constant remains."), spell_group (n));
  else
    lac_narrate (
        n,
        _ ("We subtract $%s$, and the degree drops from %ld to %ld. Whatever lay beneath it is now on top."),
        spell_group (n), lac_peeling_get_degree (get_peeling (n), n->step->detail), degree);
}

static void
narrate_refusal (LacNarrator *n)
{
  lac_narrate (n, _ ("The prime %lu divides a denominator, so we skip it."), n->step->prime->p);
}

void
lac_narrate_peeled_prime (LacNarrator *n)
{
  const LacPeelingEvent *peeling = get_peeling (n);
  LacVerdict verdict = n->step->event->verdict.verdict;
  ulong p = n->step->prime->p;
  g_autoptr (GArray) terms = peeling != NULL ? lac_peeling_dup_terms (peeling, p) : NULL;

  if (peeling == NULL)
    narrate_refusal (n);
  else if (verdict == LAC_VERDICT_STUCK)
    lac_narrate (
        n,
        _ ("Modulo %lu the peeling is stuck at the degree %ld, where no group of powers fits. A larger prime leaves wider gaps between the exponents."),
        p, peeling->rest);
  else if (terms->len == 0)
    lac_narrate (n, _ ("Modulo %lu the image has only the degree %ld, and no power comes off."), p,
                 peeling->rest);
  else
    {
      const char *sum = lac_narrator_keep (
          n, lac_spell_powers ((LacPower *) terms->data, terms->len, p, n->variable, TOLD_POWERS));

      if (peeling->rest == 0)
        lac_narrate (n, _ ("Modulo %lu the image peels into $%s$ and a constant."), p, sum);
      else
        lac_narrate (n, _ ("Modulo %lu the image peels into $%s$ and a rest of degree %ld."), p,
                     sum, peeling->rest);
      if (verdict == LAC_VERDICT_FEWER_TERMS)
        lac_narrate (n, _ ("Another prime has shown more terms."));
    }
}

void
lac_narrate_shift_product (LacNarrator *n)
{
  const LacShiftsEvent *found = &n->step->event->shifts;
  g_autoptr (GString) list = g_string_new (NULL);

  for (guint k = 0; k < MIN (found->shifts->len, TOLD_SHIFTS); k++)
    g_string_append_printf (
        list, "%s$%s$", k > 0 ? ", " : "",
        lac_narrator_keep (
            n, lac_spell_ratio (&g_array_index (found->shifts, fmpq, k), SHORT_DIGITS)));
  if (found->shifts->len > TOLD_SHIFTS)
    g_string_append (list, ", …");
  if (found->shifts->len == 0)
    lac_narrate (n, _ ("The images show no power about a rational shift."));
  else
    /* Translators: %u is at least 2, and %s is a list of numbers. */
    lac_narrate (
        n,
        _ ("A prime does not tell which remainder belongs to which shift, but the product of all $z - \\alpha$ does not depend on the order. After %u primes it has settled, and its rational roots are the shifts: %s."),
        found->primes->len, list->str);
}

void
lac_narrate_peeled_lanes (LacNarrator *n)
{
  if (lac_form_count_terms (n->step->event->powers.form) == n->step->event->powers.form->n_parts)
    lac_narrate (
        n,
        _ ("By Fermat’s little theorem, each prime shows the exponents only modulo $p - 1$. Now that the shifts are known, they tell which remainder belongs to which term."));
  else
    lac_narrate (
        n,
        _ ("Each prime shows the exponents only modulo $p - 1$, and the shifts now sort them into parts. Within a part, two remainders can belong together only if they agree modulo the common factor of their moduli."));
}

void
lac_narrate_joined_powers (LacNarrator *n)
{
  const LacPowersEvent *powers = &n->step->event->powers;

  if (lac_form_count_terms (powers->form) > 0)
    lac_narrate (
        n,
        _ ("Chinese remaindering joins the remainders of each term. A wrong pairing would give a number about as large as the joint modulus, so we stop when every term has one far below it."));
  if (powers->rest > 0 || lac_form_count_terms (powers->form) == 0)
    lac_narrate (n, _ ("A polynomial of degree %ld is left over."), powers->rest);
}

void
lac_narrate_system (LacNarrator *n)
{
  lac_narrate (
      n,
      _ ("Only the coefficients are still unknown, and $f$ is linear in them. So modulo a large prime, one probe for each of them is enough, and one more tests all that we have found."));
}

void
lac_narrate_solved_system (LacNarrator *n)
{
  lac_narrate (
      n,
      _ ("Modulo %lu the equations have a solution, and the spare probe agrees. The coefficients are now known modulo a number of %.0f bits."),
      n->step->prime->p, n->step->event->residue.bits);
}

void
lac_narrate_unsolved_system (LacNarrator *n)
{
  if (n->step->event->verdict.verdict == LAC_VERDICT_FEWER_TERMS)
    lac_narrate (
        n,
        _ ("Modulo %lu the spare probe disagrees with the others, so $f$ is not a sum of these powers."),
        n->step->prime->p);
  else
    narrate_refusal (n);
}

void
lac_narrate_rest (LacNarrator *n)
{
  const LacRestEvent *rest = &n->step->event->rest;

  lac_narrate (
      n,
      _ ("The terms of low degree can be written out. To save terms, or else shifts or digits, we try other shifts, and take off the powers that the top coefficients point to. That gives $%s$."),
      lac_narrator_keep (n, lac_spell_form (rest->after, n->variables, TOLD_POWERS, SHORT_DIGITS)));
}

void
lac_narrate_parts (LacNarrator *n)
{
  const char *form = lac_narrator_keep (
      n, lac_spell_form (n->step->event->candidate.form, n->variables, TOLD_POWERS, SHORT_DIGITS));

  if (n->step->detail)
    lac_narrate (n, _ ("The whole form is now $%s$, which has still to be checked."), form);
  else
    lac_narrate (
        n,
        _ ("Each coefficient is the one short fraction that fits its remainders. That gives $%s$, which has still to be checked."),
        form);
}
