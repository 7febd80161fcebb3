/* The words for the search for the shift. */
#include "engine/plot/numbers.h"
#include "engine/story/words.h"
#include "engine/text/spell.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define NAMED_PRIMES 3

void
lac_narrate_probes (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;

  lac_narrate (narrator, _ ("First we look for the shift, one prime at a time."));
  if (row->image->values != NULL)
    lac_narrate (
        narrator,
        _ ("We take $p = %lu$ and probe every point $\\theta$ from $0$ to $%lu$, which is all that the box can tell of $f$ modulo $%lu$."),
        row->p, row->p - 1, row->p);
  else
    lac_narrate (
        narrator,
        _ ("We take $p = %lu$ and probe every point. One polynomial of degree below $p$ takes those values: the image $f^{(p)}$."),
        row->p);
}

void
lac_narrate_image (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;

  lac_narrate (
      narrator,
      _ ("Modulo $%lu$, exactly one polynomial of degree below $%lu$ takes those values. We call it the image $f^{(%lu)}$ of $f$; the bracket names the prime, and is no derivative."),
      row->p, row->p, row->p);
}

void
lac_narrate_fermat (LacNarrator *narrator)
{
  ulong p = narrator->step->prime->p;

  lac_narrate (
      narrator,
      _ ("The degree of $f$ may be huge, yet that of the image is below $%lu$: by Fermat’s little theorem, an exponent counts only modulo $%lu$."),
      p, p - 1);
  lac_narrate (
      narrator,
      _ ("Each power of $%s - \\alpha$ stays one power, so the image is a sum of at most $t$ shifted powers too."),
      narrator->x);
}

static const char *
spell_shifted_image (LacNarrator *narrator, const LacPrimeRow *row)
{
  g_autofree ulong *image = g_memdup2 (row->image->coefficients, row->p * sizeof (ulong));
  nmod_t mod;

  nmod_init (&mod, row->p);
  _nmod_poly_taylor_shift_horner (image, row->judged->shift, (slong) row->p, mod);
  return lac_narrator_keep (narrator,
                            lac_spell_signed_image (image, row->p, narrator->variable, 4));
}

static const char *
spell_remainder (LacNarrator *narrator, const LacPrimeRow *row)
{
  return lac_narrator_keep (narrator, lac_spell_residue (row->judged->shift, row->p));
}

void
lac_narrate_dip (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;
  slong terms = row->judged->terms;

  lac_narrate (
      narrator,
      _ ("Modulo $%lu$ there are only $%lu$ shifts $\\gamma$. We compare them by the number of terms in $f^{(%lu)}(%s + \\gamma)$, besides the constant."),
      row->p, row->p, row->p, narrator->x);
  if (row->image->coefficients != NULL)
    lac_narrate (narrator,
                 g_dngettext (GETTEXT_PACKAGE,
                              "The count dips at $\\gamma = %s$, where $%s$ has only %ld term.",
                              "The count dips at $\\gamma = %s$, where $%s$ has only %ld terms.",
                              terms),
                 spell_remainder (narrator, row), spell_shifted_image (narrator, row), terms);
  else
    lac_narrate (narrator,
                 g_dngettext (GETTEXT_PACKAGE,
                              "The count dips at $\\gamma = %s$, which leaves only %ld term.",
                              "The count dips at $\\gamma = %s$, which leaves only %ld terms.",
                              terms),
                 spell_remainder (narrator, row), terms);
}

void
lac_narrate_spread (LacNarrator *narrator)
{
  lac_narrate (
      narrator,
      _ ("Could another shift be as sparse? There, by the binomial theorem, the top term alone fills all $%ld$ powers. Each other term has one coefficient to spend, which over the rationals can cancel only one of them."),
      narrator->step->prime->image->degree);
}

void
lac_narrate_rivals (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;

  lac_narrate (narrator, "%s",
               row->image->coefficients != NULL
                   ? _ ("So the term counts of two shifts add up to more than the degree.")
                   : _ ("The term counts of two shifts add up to more than the degree."));
  if (narrator->paper)
    lac_narrate (
        narrator,
        _ ("The degree $%ld$ exceeds $2B_T = %ld$, so two sparse shifts would fall short. Modulo $p$ a power can also cancel by accident, so we make sure that there is just one dip: it is $\\alpha$ modulo $%lu$."),
        row->image->degree, row->judged->degree_needed - 1, row->p);
  else
    lac_narrate (
        narrator,
        _ ("To get past the degree $%ld$, twice $%ld$ is not enough, so we expect no rival, and take the dip for $\\alpha$ modulo $%lu$."),
        row->image->degree, row->judged->terms, row->p);
}

void
lac_narrate_shift_rejection (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;
  const LacVerdictEvent *judged = row->judged;
  const LacCandidate *best = (const LacCandidate *) judged->candidates->data;

  if (judged->verdict == LAC_VERDICT_AMBIGUOUS && judged->candidates->len >= 2)
    lac_narrate (
        narrator,
        _ ("Modulo $%lu$, both $\\gamma = %lu$ and $\\gamma = %lu$ leave few enough terms. Over the rationals that cannot happen, but here we cannot tell which is right, so we skip this prime."),
        row->p, best[0].shift, best[1].shift);
  else if (judged->verdict == LAC_VERDICT_LOW_DEGREE && row->image->degree < 1)
    lac_narrate (
        narrator,
        _ ("Modulo $%lu$, the image is a constant, which looks the same about every shift, so we skip this prime."),
        row->p);
  else if (judged->verdict == LAC_VERDICT_LOW_DEGREE && narrator->paper)
    lac_narrate (
        narrator,
        _ ("Modulo $%lu$, the image has the degree $%ld$, which does not exceed $2B_T = %ld$. At a low degree several shifts can leave at most $B_T$ terms, so we skip this prime."),
        row->p, row->image->degree, judged->degree_needed - 1);
  else if (judged->verdict == LAC_VERDICT_LOW_DEGREE)
    lac_narrate (
        narrator,
        _ ("Modulo $%lu$, the image has the degree $%ld$, too low for one shift to stand out, so we skip this prime."),
        row->p, row->image->degree);
  else if (narrator->paper)
    lac_narrate (
        narrator,
        _ ("Modulo $%lu$, every shift leaves more terms than $B_T = %ld$, so that bound is too small, unless this prime divides the denominator of $\\alpha$."),
        row->p, row->start->bounds.of[LAC_BOUND_TERMS]);
  else
    lac_narrate (
        narrator,
        _ ("Modulo $%lu$, we find no shift that leaves few enough terms to stand out, so this prime tells us nothing of $\\alpha$."),
        row->p);
}

void
lac_narrate_first_remainder (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;

  lac_narrate (
      narrator,
      _ ("So $%lu$ is good for the shift, and gives the remainder $\\alpha_{%lu} = %ld$. But $\\alpha$ may be a fraction, and more than one fraction has that remainder."),
      row->p, row->p, lac_signed (row->judged->shift, row->p));
}

void
lac_narrate_next_remainder (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;

  lac_narrate (
      narrator,
      _ ("In the same way, the prime $%lu$ gives $\\alpha_{%lu} = %ld$, which strikes out every fraction with another remainder."),
      row->p, row->p, lac_signed (row->judged->shift, row->p));
  lac_narrate (
      narrator,
      _ ("The Chinese remainder theorem joins the remainders, and the simplest fraction that fits is now $%s$."),
      lac_narrator_spell_rational (narrator, row->residue->guess));
}

void
lac_narrate_outvoted (LacNarrator *narrator)
{
  const LacSummary *now = narrator->now;
  g_autoptr (GString) list = g_string_new (NULL);
  guint count = 0;

  for (guint i = 0; i < now->rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (now, i);

      if (!row->outvoted || !row->current || !lac_slices_meet (row->slice, narrator->step->slice))
        continue;
      if (++count <= NAMED_PRIMES)
        g_string_append_printf (list, "%s$%lu$", count > 1 ? ", " : "", row->p);
      else if (count == NAMED_PRIMES + 1)
        g_string_append (list, ", …");
    }
  if (count > 0)
    lac_narrate (
        narrator,
        /* Translators: %s is a list of numbers. */
        g_dngettext (
            GETTEXT_PACKAGE, "The dip modulo %s was not at this shift, so that prime is withdrawn.",
            "The dips modulo %s were not at this shift, so those primes are withdrawn.", count),
        list->str);
}

void
lac_narrate_shift (LacNarrator *narrator)
{
  const LacResidueEvent *residue = narrator->now->residue;
  const char *shift = lac_narrator_spell_rational (narrator, narrator->step->event->shift.shift);

  if (residue != NULL && residue->bits_needed > 0)
    lac_narrate (
        narrator,
        _ ("When may we stop? Under larger bounds the fractions are too many to list, so the method counts bits. The product $P$ of the good primes now has the $2B_A + 1 = %.0f$ bits that leave room for only one fraction within the bound. The shift is $\\alpha = %s$."),
        residue->bits_needed, shift);
  else
    lac_narrate (
        narrator,
        _ ("A wrong fraction has all these remainders with a chance of about $1$ in $P$, the product of the primes. So we stop once $P$ is large and a very simple fraction still fits: $\\alpha = %s$."),
        shift);
  lac_narrate_outvoted (narrator);
}

void
lac_narrate_centre (LacNarrator *narrator)
{
  lac_narrate (narrator,
               _ ("The centre $\\alpha = %s$ was given, so there is no shift to look for."),
               lac_narrator_spell_rational (narrator, narrator->step->event->shift.shift));
}
