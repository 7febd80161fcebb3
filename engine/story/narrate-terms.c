/* The words for the search for the terms. */
#include "engine/plot/build.h"
#include "engine/plot/numbers.h"
#include "engine/plot/pictures.h"
#include "engine/story/words.h"

/* The numbers that a sentence lists, and the bytes after which it stops early. */
#define LISTED_NUMBERS 5
#define LIST_BYTES 50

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
spell_phrase (LacNarrator *narrator, LacPhrase phrase)
{
  return lac_narrator_keep (narrator, lac_spell_phrase (phrase, narrator->variables));
}

static void
narrate_first_image (LacNarrator *narrator, const LacPrimeRow *row)
{
  if (row->origin->again && row->origin->earlier_phase == LAC_PHASE_SHIFT)
    lac_narrate (
        narrator,
        _ ("Now for the terms, and the same primes can serve again; the method keeps no values, so it probes them anew."));
  else
    lac_narrate (narrator, _ ("Now for the terms."));
  lac_narrate (
      narrator,
      _ ("Modulo $%s$, the image $%s$ shows them, but each exponent only modulo $%s$ and each coefficient only modulo $%s$."),
      lac_narrator_spell_word (narrator, row->p), spell_phrase (narrator, LAC_PHRASE_IMAGE),
      lac_narrator_spell_word (narrator, row->p - 1), lac_narrator_spell_word (narrator, row->p));
}

static void
narrate_loss (LacNarrator *narrator, const LacPrimeRow *row, const char *p)
{
  slong terms = row->judged->terms;
  slong richest = narrator->step->detail;

  if (terms < 0)
    lac_narrate (narrator, _ ("Modulo $%s$, the terms we know do not account for the probes."), p);
  else if (terms == richest)
    lac_narrate (
        narrator,
        _ ("The exponents modulo $%s$ contradict those of an earlier prime, so both primes have lost a term, and we drop them."),
        p);
  else if (richest < 0)
    lac_narrate (narrator, _ ("The prime $%s$ shows too few terms, so we skip it."), p);
  else
    lac_narrate (
        narrator,
        _ ("The prime $%s$ shows $%ld$ of the $%ld$ terms seen before: a prime can lose terms, but never invent one. That does no harm to the shift, which only gets sparser, but for the terms we must skip this prime."),
        p, terms, richest);
}

void
lac_narrate_terms_verdict (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;
  const char *p = lac_narrator_spell_word (narrator, row->p);
  LacVerdict verdict = row->judged->verdict;

  if (verdict == LAC_VERDICT_GOOD && narrator->step->detail < 0)
    narrate_first_image (narrator, row);
  else if (verdict == LAC_VERDICT_GOOD)
    lac_narrate (
        narrator,
        _ ("The prime $%s$ shows $%ld$ terms where the earlier ones showed $%ld$. A prime can lose terms, but never invent one, so those had lost some: whatever they did for the shift, for the terms we drop them."),
        p, row->judged->terms, narrator->step->detail);
  else if (verdict == LAC_VERDICT_FEWER_TERMS)
    narrate_loss (narrator, row, p);
  else if (verdict == LAC_VERDICT_DIVIDES_SHIFT)
    lac_narrate (
        narrator,
        _ ("The prime $%s$ divides the denominator of $\\alpha$, so the shift has no meaning modulo it, and we skip it."),
        p);
  else if (narrator->paper)
    lac_narrate (narrator, _ ("Modulo $%s$, our shift leaves more terms than $B_T = %ld$."), p,
                 row->start->bounds.of[LAC_BOUND_TERMS]);
  else
    lac_narrate (narrator,
                 _ ("Modulo $%s$, the probes do not come from as few terms as we expected."), p);
}

void
lac_narrate_pairings (LacNarrator *narrator)
{
  lac_narrate (
      narrator,
      _ ("To rebuild an exponent we would join its remainders. But which remainder at one prime goes with which at the next? Shared factors or telltale coefficients may rule out some pairs, but in general the choices multiply with every prime."));
}

void
lac_narrate_products (LacNarrator *narrator)
{
  lac_narrate (
      narrator,
      _ ("The way out is the polynomial $g(z) = (z - e_1) \\cdots (z - e_t)$, whose roots are the exponents. A product does not depend on the order of its factors, so each prime gives $g$ modulo $p - 1$ without any pairing."));
}

void
lac_narrate_bits (LacNarrator *narrator)
{
  lac_narrate (
      narrator,
      _ ("Is that $g$ itself, or only its remainder? A remainder fixes a number once no two values within the bounds can differ by a multiple of the modulus. Both $Q$, for $g$, and the product $P$ of the primes, for the $c_i$, are that large now."));
}

void
lac_narrate_joined_product (LacNarrator *narrator)
{
  if (narrator->step->event->exponents.length == 1)
    lac_narrate (narrator, _ ("The exponent is the root of the polynomial $g(z) = z - e_1$."));
  lac_narrate (
      narrator,
      _ ("We join the remainders of each coefficient of $g$. The $p - 1$ share factors, on which their remainders agree, so each adds only what is new: the modulus is their least common multiple $Q$."));
}

void
lac_narrate_progression (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;

  lac_narrate (
      narrator,
      _ ("Now for the terms, with only a few probes. We take $p = %s$ and $w = %s$, whose powers reach every non-zero remainder. Probing at $%s$ turns each term into a geometric sequence."),
      lac_narrator_spell_word (narrator, row->p),
      lac_narrator_spell_word (narrator, row->image->sums->generator),
      spell_phrase (narrator, LAC_PHRASE_POINT));
}

void
lac_narrate_recurrence (LacNarrator *narrator)
{
  lac_narrate (
      narrator,
      _ ("In one geometric sequence each value follows from the one before, and in a sum of $t$ from the $t$ before. We fit the shortest such recurrence after each probe. When new probes no longer lengthen it, its length counts the terms: $t = %ld$."),
      narrator->step->prime->image->sums->n_terms);
}

void
lac_narrate_sequences (LacNarrator *narrator)
{
  lac_narrate (
      narrator,
      _ ("Put $v_k = r^k$ into the recurrence, and it becomes a polynomial in $r$, whose roots are the ratios of our sequences. A linear system then gives their first values $c$, the coefficients modulo $p$."));
}

void
lac_narrate_wiping (LacNarrator *narrator)
{
  lac_narrate (
      narrator,
      _ ("Why is the length $t$? Replace each value by the next minus $r$ times itself: that wipes out the sequence with ratio $r$, and only rescales the others. So it takes exactly $t$ rounds to reach zeros, and those rounds together are the recurrence."));
}

void
lac_narrate_logarithms (LacNarrator *narrator)
{
  lac_narrate (
      narrator,
      _ ("Each root is $r = w^e$, so we ask which power of $w$ it is: its logarithm. The powers repeat after $p - 1 = %s$ steps, so this gives each exponent $e$ only modulo $p - 1$."),
      lac_narrator_spell_word (narrator, narrator->step->prime->p - 1));
  if (narrator->step->prime->p >= LAC_READABLE_PRIME)
    lac_narrate (
        narrator,
        _ ("We chose $p - 1$ with only small factors, and find $e$ modulo one of them at a time."));
}

void
lac_narrate_labels (LacNarrator *narrator)
{
  const LacPrimeRow *row = narrator->step->prime;

  lac_narrate (
      narrator,
      _ ("Which remainder at the next prime belongs to which term? The first ones differ modulo $L = %s$, a divisor of $p - 1$, so we take only primes whose $p - 1$ has that divisor. Then $e \\bmod L$ is a label that a term keeps at every prime."),
      lac_narrator_spell_word (narrator, row->image->sums->label));
}

static gboolean
has_one_prime (const LacNarrator *narrator)
{
  guint count = 0;

  for (guint i = 0; i < narrator->now->rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (narrator->now, i);

      count += row->current && row->phase == LAC_PHASE_TERMS && row->residue != NULL;
    }
  return count == 1;
}

void
lac_narrate_exponents (LacNarrator *narrator)
{
  const LacExponentsEvent *found = &narrator->step->event->exponents;
  const char *list = list_items (narrator, spell_exponent, found->exponents, found->length);

  if (found->length == 0)
    lac_narrate (narrator, _ ("No prime shows a term, so $f$ is a constant."));
  else if (fmpz_poly_degree (found->g) > 0)
    lac_narrate (narrator,
                 g_dngettext (GETTEXT_PACKAGE, "So we know $g$, and its root is the exponent: %s.",
                              "So we know $g$, and its roots are the exponents: %s.",
                              found->length),
                 list);
  else if (has_one_prime (narrator))
    lac_narrate (
        narrator,
        _ ("These remainders are far below $p - 1$, which would be unlikely if they were only remainders, so one prime is enough: %s."),
        list);
  else
    lac_narrate (
        narrator,
        /* Translators: %s is a list of exponents. */
        _ ("The Chinese remainder theorem joins each term’s remainders. We stop when the results are far below their modulus $Q$, which would be unlikely if they were only remainders: %s."),
        list);
}

void
lac_narrate_collision (LacNarrator *narrator)
{
  const LacExponentsEvent *found = &narrator->step->event->exponents;
  const LacPrimeRow *row = narrator->step->prime;
  slong pair[2];

  lac_row_find_loss (row, found->exponents, found->length, pair);
  if (pair[1] >= 0)
    lac_narrate (
        narrator,
        _ ("Now we can see what happened at $%lu$: two exponents land on one hour of its clock, so their terms merge."),
        row->p);
  else
    lac_narrate (
        narrator,
        _ ("Now we can see what happened at $%lu$: it divides a coefficient, so that term vanishes."),
        row->p);
  lac_narrate (narrator, _ ("The shift needs only few terms, but $g$ needs every one of them."));
}

void
lac_narrate_candidate (LacNarrator *narrator)
{
  const LacEvent *event = narrator->step->event;
  const LacForm *form = event->candidate.form;
  const char *list =
      list_items (narrator, spell_coefficient, form, lac_form_count_terms (form) + 1);

  if (event->phase == LAC_PHASE_DENSE)
    lac_narrate (narrator, _ ("About $\\alpha = %s$, the coefficients are %s."),
                 lac_narrator_spell_rational (narrator, form->parts->shifts), list);
  else
    lac_narrate (
        narrator,
        _ ("An exponent $e$ finds its term at each prime under the power $e$ modulo $p - 1$. The remainders found there join into its coefficient as they did for the shift, and $c_0$ is $f(\\alpha)$: %s."),
        list);
  if (!fmpq_is_one (form->parts->scales))
    lac_narrate (narrator, _ ("They belong to powers of $s(%s - \\alpha)$, with $s = %s$."),
                 narrator->x, lac_narrator_spell_rational (narrator, form->parts->scales));
}
