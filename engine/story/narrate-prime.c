/* The words for the steps of one prime. */
#include "engine/story/narrator.h"
#include "engine/text/notation.h"
#include "engine/text/spell.h"
#include "engine/trace/labels.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define LISTED_VALUES 13

static const char *
spell_shifted_image (LacNarrator *narrator, ulong shift)
{
  const LacPrimeRow *row = narrator->step->prime;
  g_auto (nmod_poly_t) image;

  nmod_poly_init (image, row->p);
  for (ulong k = 0; k < row->p; k++)
    nmod_poly_set_coeff_ui (image, k, row->image->coefficients[k]);
  nmod_poly_taylor_shift (image, image, shift);
  return lac_narrator_keep (
      narrator, lac_spell_image (image->coeffs, image->length, narrator->variable, LAC_TOLD_TERMS));
}

static const char *
spell_terms (LacNarrator *narrator)
{
  g_autoptr (LacForm) form = lac_image_dup_form (narrator->step->prime->image);

  return lac_narrator_spell_form (narrator, form, LAC_NAMES (narrator->variable));
}

static void
narrate_choice (LacNarrator *narrator, const LacPrimeRow *row)
{
  ulong q = row->origin->q;
  const char *p = lac_narrator_keep (
      narrator, q != 0 ? g_strdup_printf ("%lu = %lu \\cdot %lu + 1", row->p, (row->p - 1) / q, q)
                       : lac_spell_named_prime (row->p, narrator->step->row));

  if (row->phase == LAC_PHASE_SHIFT || narrator->paper)
    lac_narrate (
        narrator,
        _ ("We take the prime $p = %s$ and probe the box: we ask it for $f(\\theta) \\bmod p$ at every point $\\theta$ from $0$ to $%lu$."),
        p, row->p - 1);
  else if (row->origin->label == 0)
    lac_narrate (
        narrator,
        _ ("We take the large prime $p = %s$, for which $p - 1$ has only small factors. The probes are at $\\alpha + g^k$ for $k = 0, 1, 2, \\ldots$, where $g$ is a number whose powers reach every non-zero remainder."),
        p);
  else
    lac_narrate (
        narrator,
        _ ("We take the large prime $p = %s$, for which $p - 1$ is a multiple of $L = %lu$. The exponents all differ modulo $L$, so a few probes recognise each term again."),
        p, row->origin->label);
}

static void
narrate_probes (LacNarrator *narrator, const LacPrimeRow *row)
{
  g_autoptr (GString) list = g_string_new (NULL);

  for (ulong i = 0; i < row->p; i++)
    if (row->p <= LISTED_VALUES || i < LISTED_VALUES - 4 || i == row->p - 1)
      g_string_append_printf (list, "%s$%lu$", i > 0 ? ", " : "", row->image->values[i]);
    else if (i == row->p - 2)
      g_string_append (list, ", …");
  /* Translators: %s is a list of numbers. */
  lac_narrate (narrator,
               _ ("The box answers %s. These values are all that it can tell of $f$ modulo $%lu$."),
               list->str, row->p);
}

/* One sentence. */
static void
narrate_look (LacNarrator *narrator, const LacPrimeRow *row)
{
  if (row->image->terms != NULL && (narrator->paper || !narrator->step->fresh))
    lac_narrate (narrator,
                 _ ("Modulo $%lu$, the shifted polynomial $f(%s + \\alpha)$ looks like $%s$."),
                 row->p, narrator->x, spell_terms (narrator));
  else if (row->image->terms != NULL)
    lac_narrate (narrator, _ ("Modulo this prime, $f(%s + \\alpha)$ looks like $%s$."), narrator->x,
                 spell_terms (narrator));
  else if (row->image->coefficients != NULL)
    lac_narrate (narrator, _ ("Modulo $%lu$, $f$ looks like $%s$."), row->p,
                 spell_shifted_image (narrator, 0));
  else if (row->image->degree < 0)
    lac_narrate (narrator, _ ("Modulo $%lu$, every value of $f$ is zero."), row->p);
  else
    lac_narrate (narrator, _ ("Modulo $%lu$, the image of $f$ has degree $%ld$."), row->p,
                 row->image->degree);
}

static void
narrate_image (LacNarrator *narrator, const LacPrimeRow *row)
{
  if (row->phase == LAC_PHASE_TERMS)
    {
      if (!narrator->paper && row->origin->label == 0)
        lac_narrate (
            narrator,
            g_dngettext (
                GETTEXT_PACKAGE,
                "After %lu probe the values follow a linear recurrence, and its roots $g^{e_i}$ give the exponents modulo $p - 1$.",
                "After %lu probes the values follow a linear recurrence, and its roots $g^{e_i}$ give the exponents modulo $p - 1$.",
                row->image->probes),
            (ulong) row->image->probes);
      narrate_look (narrator, row);
      if (narrator->paper)
        lac_narrate (
            narrator,
            _ ("It shows each exponent only modulo $%lu$, and each coefficient only modulo $%lu$."),
            row->p - 1, row->p);
      return;
    }
  lac_narrate (narrator,
               _ ("Exactly one polynomial of degree below $%lu$ takes those values modulo $%lu$."),
               row->p, row->p);
  if (row->image->coefficients != NULL || row->image->degree < 0)
    lac_narrate (narrator, _ ("We call it the image of $f$: $f^{(%lu)}(%s) = %s$."), row->p,
                 narrator->x, row->image->degree < 0 ? "0" : spell_shifted_image (narrator, 0));
  else
    lac_narrate (narrator, _ ("We call it the image $f^{(%lu)}$ of $f$, and it has degree $%ld$."),
                 row->p, row->image->degree);
}

static void
narrate_trial (LacNarrator *narrator, const LacPrimeRow *row)
{
  if (narrator->paper)
    lac_narrate (
        narrator,
        _ ("Its degree $%ld$ is at least $2B_T + 1 = %ld$, high enough for a sparse shift to stand out."),
        row->image->degree, row->judged->degree_needed);
  lac_narrate (
      narrator,
      _ ("Now each $\\gamma$ from $0$ to $%lu$ is a possible shift, and we count the terms of $f^{(%lu)}(%s + \\gamma)$, leaving out the constant."),
      row->p - 1, row->p, narrator->x);
}

static void
narrate_dip (LacNarrator *narrator, const LacPrimeRow *row)
{
  const LacVerdictEvent *judged = row->judged;

  if (!narrator->step->fresh)
    {
      lac_narrate (
          narrator,
          g_dngettext (GETTEXT_PACKAGE,
                       "The shift $\\gamma = %lu$ leaves only %ld term, so $\\alpha_{%lu} = %lu$.",
                       "The shift $\\gamma = %lu$ leaves only %ld terms, so $\\alpha_{%lu} = %lu$.",
                       judged->terms),
          judged->shift, judged->terms, row->p, judged->shift);
      return;
    }
  if (row->image->coefficients != NULL)
    lac_narrate (narrator,
                 g_dngettext (GETTEXT_PACKAGE,
                              "The count dips at $\\gamma = %lu$, where $%s$ has only %ld term.",
                              "The count dips at $\\gamma = %lu$, where $%s$ has only %ld terms.",
                              judged->terms),
                 judged->shift,
                 lac_narrator_keep (
                     narrator, g_strdup_printf ("f^{(%lu)}(%s + %lu) = %s", row->p, narrator->x,
                                                judged->shift,
                                                spell_shifted_image (narrator, judged->shift))),
                 judged->terms);
  else
    lac_narrate (narrator,
                 g_dngettext (GETTEXT_PACKAGE,
                              "The count dips at $\\gamma = %lu$, which leaves only %ld term.",
                              "The count dips at $\\gamma = %lu$, which leaves only %ld terms.",
                              judged->terms),
                 judged->shift, judged->terms);
  if (narrator->paper)
    lac_narrate (
        narrator,
        _ ("So $%lu$ is a good prime, and it gives the remainder of $\\alpha$ modulo $%lu$, written $\\alpha_{%lu} = %lu$."),
        row->p, row->p, row->p, judged->shift);
  else
    lac_narrate (
        narrator,
        _ ("With fewer terms than half the degree $%ld$ that is hardly chance, so we take this $\\gamma$ as the remainder of $\\alpha$ modulo $%lu$, written $\\alpha_{%lu} = %lu$."),
        row->image->degree, row->p, row->p, judged->shift);
}

static void
narrate_count (LacNarrator *narrator, slong terms, slong richest)
{
  if (richest < 0)
    lac_narrate (
        narrator,
        g_dngettext (
            GETTEXT_PACKAGE,
            "That is %ld term besides the constant, and as a prime can lose terms but never invent one, $f$ has at least as many.",
            "That is %ld terms besides the constant, and as a prime can lose terms but never invent one, $f$ has at least as many.",
            terms),
        terms);
  else if (terms > richest)
    lac_narrate (
        narrator,
        g_dngettext (
            GETTEXT_PACKAGE,
            "That is %ld term where the earlier primes showed %ld, so they had lost terms and we drop them.",
            "That is %ld terms where the earlier primes showed %ld, so they had lost terms and we drop them.",
            terms),
        terms, richest);
  else
    lac_narrate (narrator,
                 g_dngettext (GETTEXT_PACKAGE, "That is %ld term again, so we keep this prime too.",
                              "That is %ld terms again, so we keep this prime too.", terms),
                 terms);
}

static void
narrate_ambiguity (LacNarrator *narrator, const GArray *candidates)
{
  if (candidates != NULL && candidates->len >= 2)
    lac_narrate (
        narrator,
        _ ("Both $\\gamma = %lu$ and $\\gamma = %lu$ leave few enough terms, and we cannot tell which is right, so we skip this prime."),
        g_array_index (candidates, LacCandidate, 0).shift,
        g_array_index (candidates, LacCandidate, 1).shift);
  else
    lac_narrate (
        narrator,
        _ ("Several shifts leave few enough terms, and we cannot tell which is right, so we skip this prime."));
}

static void
narrate_shift_rejection (LacNarrator *narrator, const LacPrimeRow *row)
{
  const LacVerdictEvent *judged = row->judged;

  if (judged->verdict == LAC_VERDICT_AMBIGUOUS)
    narrate_ambiguity (narrator, judged->candidates);
  else if (judged->verdict == LAC_VERDICT_LOW_DEGREE && narrator->paper)
    lac_narrate (
        narrator,
        _ ("Its degree is below $2B_T + 1 = %ld$, too low for one shift to stand out, so we skip this prime."),
        judged->degree_needed);
  else if (judged->verdict == LAC_VERDICT_LOW_DEGREE)
    lac_narrate (narrator,
                 _ ("Its degree is too low for one shift to stand out, so we skip this prime."));
  else if (narrator->paper)
    lac_narrate (
        narrator,
        _ ("Every shift leaves more terms than $B_T = %ld$, so that bound is too small, unless this prime divides the denominator of $\\alpha$."),
        row->start->bounds.of[LAC_BOUND_TERMS]);
  else
    lac_narrate (
        narrator,
        _ ("We find no shift that leaves few enough terms to stand out, so this prime tells us nothing of $\\alpha$."));
}

static void
narrate_terms_rejection (LacNarrator *narrator, const LacPrimeRow *row)
{
  const LacVerdictEvent *judged = row->judged;

  if (judged->verdict == LAC_VERDICT_DIVIDES_SHIFT)
    lac_narrate (
        narrator,
        _ ("The prime $%lu$ divides the denominator of $\\alpha$, so the shift has no meaning modulo it, and we skip it."),
        row->p);
  else if (judged->verdict != LAC_VERDICT_FEWER_TERMS && narrator->paper)
    lac_narrate (
        narrator,
        _ ("Our shift leaves more terms here than $B_T = %ld$, so the shift is wrong or that bound is too small."),
        row->start->bounds.of[LAC_BOUND_TERMS]);
  else if (judged->verdict != LAC_VERDICT_FEWER_TERMS)
    lac_narrate (
        narrator,
        _ ("Modulo the large prime $%lu$, our shift leaves far more terms than the small primes showed."),
        row->p);
  else if (judged->terms < 0)
    lac_narrate (narrator, _ ("Modulo $%lu$, the terms we know do not account for the probes."),
                 row->p);
  else if (judged->terms == narrator->step->richest)
    lac_narrate (
        narrator,
        _ ("These exponents contradict those of an earlier prime, so both primes have lost a term, and we drop them."));
  else
    lac_narrate (
        narrator,
        _ ("A term is missing, because two exponents agree modulo $p - 1$ or $p$ divides a coefficient, so we skip this prime."));
}

static void
narrate_dense_verdict (LacNarrator *narrator, const LacPrimeRow *row)
{
  if (row->judged->verdict == LAC_VERDICT_GOOD)
    lac_narrate (
        narrator,
        _ ("Modulo the large prime $%lu$, a polynomial of that low degree fits every probe, which gives the remainders of its coefficients."),
        row->p);
  else
    lac_narrate (
        narrator,
        _ ("Modulo the large prime $%lu$, no polynomial of that low degree fits the probes."),
        row->p);
}

static void
narrate_verdict (LacNarrator *narrator, const LacPrimeRow *row)
{
  gboolean good = row->judged->verdict == LAC_VERDICT_GOOD;

  if (!narrator->step->fresh && row->image != NULL && row->phase != LAC_PHASE_DENSE)
    narrate_look (narrator, row);
  if (row->judged->verdict == LAC_VERDICT_BOX_ERROR)
    lac_narrate (
        narrator,
        _ ("The box gives no values modulo $%lu$. That is harmless if the prime only divides a denominator of $f$."),
        row->p);
  else if (row->phase == LAC_PHASE_DENSE)
    narrate_dense_verdict (narrator, row);
  else if (row->phase == LAC_PHASE_SHIFT)
    (good ? narrate_dip : narrate_shift_rejection) (narrator, row);
  else if (good)
    narrate_count (narrator, row->judged->terms, narrator->step->richest);
  else
    narrate_terms_rejection (narrator, row);
}

/* Rounded down, so that too few bits never read as enough. */
static double
to_tenths (double bits)
{
  return floor (10 * bits) / 10;
}

/* What it means that a fraction has this remainder. */
static const char *
spell_fit (LacNarrator *narrator, const fmpq_t fraction, const char *remainder)
{
  g_autofree char *numerator = lac_spell_integer (fmpq_numref (fraction), LAC_TOLD_DIGITS);
  g_autofree char *denominator = lac_spell_integer (fmpq_denref (fraction), LAC_TOLD_DIGITS);

  return lac_narrator_keep (
      narrator, g_strdup_printf ("%s \\cdot %s \\equiv %s", denominator, remainder, numerator));
}

static void
narrate_shift_residues (LacNarrator *narrator, const LacResidueEvent *residue)
{
  const char *remainder =
      lac_narrator_keep (narrator, lac_spell_integer (residue->residue, LAC_TOLD_DIGITS));
  const char *modulus =
      lac_narrator_keep (narrator, lac_spell_integer (residue->modulus, LAC_TOLD_DIGITS));
  const char *guess =
      lac_narrator_keep (narrator, lac_spell_ratio (residue->guess, LAC_TOLD_DIGITS));

  if (narrator->step->residue == NULL && !fmpz_is_one (fmpq_denref (residue->guess)))
    lac_narrate (
        narrator,
        /* Translators: the last %s is a formula that shows why the fraction fits. */
        _ ("So far we know that $\\alpha \\equiv %s \\pmod{%s}$, which many fractions satisfy: $%s$ does, because $%s$."),
        remainder, modulus, guess, spell_fit (narrator, residue->guess, remainder));
  else if (narrator->step->residue == NULL)
    lac_narrate (
        narrator,
        _ ("So far we know that $\\alpha \\equiv %s \\pmod{%s}$, which many fractions satisfy."),
        remainder, modulus);
  else
    lac_narrate (
        narrator,
        _ ("The Chinese remainder theorem joins the $\\alpha_p$ into $\\alpha \\equiv %s \\pmod{%s}$, and the simplest fraction that fits is $%s$."),
        remainder, modulus, guess);
  if (residue->bits_needed > 0)
    lac_narrate (
        narrator,
        _ ("The modulus $P$ has %.1f bits, and it takes $2B_A + 1 = %.0f$ bits to leave only one fraction."),
        to_tenths (residue->bits), residue->bits_needed);
}

static void
narrate_bits (LacNarrator *narrator, const LacResidueEvent *residue)
{
  if (residue->bits_needed > 0)
    lac_narrate (
        narrator,
        _ ("For the coefficients, the product $P$ of the primes kept has %.1f bits, and %.0f are needed. For the exponents, the least common multiple $Q$ of their $p - 1$ has %.1f bits, and %.1f are needed."),
        to_tenths (residue->bits), residue->bits_needed, to_tenths (residue->exponent_bits),
        to_tenths (residue->exponent_bits_needed));
  else
    lac_narrate (
        narrator,
        _ ("We now know the coefficients modulo the product $P$ of the primes kept, which has %.0f bits. We know the exponents modulo a number $Q$ of %.0f bits, made from their $p - 1$."),
        ceil (residue->bits), ceil (residue->exponent_bits));
}

void
lac_narrate_prime (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;

  switch (narrator->step->kind)
    {
    case LAC_STEP_PRIME:
      narrate_choice (narrator, row);
      break;
    case LAC_STEP_PROBES:
      narrate_probes (narrator, row);
      break;
    case LAC_STEP_IMAGE:
      narrate_image (narrator, row);
      break;
    case LAC_STEP_TRIAL:
      narrate_trial (narrator, row);
      break;
    case LAC_STEP_VERDICT:
      narrate_verdict (narrator, row);
      break;
    default:
      (row->phase == LAC_PHASE_SHIFT ? narrate_shift_residues : narrate_bits) (narrator,
                                                                               row->residue);
      break;
    }
}
