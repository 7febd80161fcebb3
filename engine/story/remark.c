#include "engine/story/remark.h"

#include "engine/text/spell.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define DIGITS 20
#define LISTED_TIES 8
#define LISTED_TERMS 5

const char *
lac_remark_get_certainty (const LacResult *result)
{
  if (result->proved)
    return _ (
        "The form is proved equal to $f$ if the given bounds hold, and it agrees with the box at random points.");
  return _ (
      "The form is checked, not proved: it agrees with the box at random points modulo fresh primes.");
}

char *
lac_remark_dup_sparsest (const LacResult *result)
{
  const LacForm *form = result->form;
  g_autofree char *degree = NULL;

  if (lac_form_count_terms (form) == 0)
    return g_strdup (_ ("A constant has no terms for a shift to remove."));
  if (result->sparsest == LAC_SPARSEST_GIVEN)
    return g_strdup (_ ("The centre was given, so another one may leave fewer terms."));
  if (result->sparsest == LAC_SPARSEST_FOUND && lac_form_count_terms (form) == 1)
    return g_strdup (_ ("Only a constant has fewer terms."));
  if (result->sparsest == LAC_SPARSEST_FOUND && lac_form_is_simple (form))
    return g_strdup (_ (
        "No single shift leaves fewer terms, but a shorter form with several shifts is not ruled out."));
  if (result->sparsest == LAC_SPARSEST_FOUND)
    return g_strdup (_ ("It is the shortest form that was found; a shorter one is not ruled out."));
  if (form->n_parts > 1)
    return g_strdup (_ (
        "No other form is as short, with any number of real shifts, because in ascending order the $i$-th exponent is at least $4i - 2$."));
  if (form->n_variables > 1)
    return g_strdup (_ (
        "No other centre is as sparse, because in each variable the degree is at least $t$ plus the number of its distinct positive exponents."));
  if (result->sparsest != LAC_SPARSEST_UNIQUE)
    return g_strdup (
        _ ("No rational shift is sparser, because every one that removes a term was tried."));
  degree = lac_spell_exponent (form->parts->exponents + lac_form_count_terms (form) - 1, DIGITS);
  /* Translators: the degree, then the number of terms. */
  return g_strdup_printf (
      _ ("No other shift is as sparse: the term counts of two shifts add up to more than the degree $%s$, and twice $%ld$ does not."),
      degree, lac_form_count_terms (form));
}

char *
lac_remark_dup_ties (const LacResult *result)
{
  guint count = result->other_shifts->len;
  g_autoptr (GString) list = NULL;

  if (count == 0)
    return NULL;
  list = g_string_new (NULL);
  for (guint i = 0; i < MIN (count, LISTED_TIES); i++)
    {
      g_autofree char *shift =
          lac_spell_ratio (&g_array_index (result->other_shifts, fmpq, i), DIGITS);

      g_string_append_printf (list, "%s$%s$", i > 0 ? ", " : "", shift);
    }
  if (count > LISTED_TIES)
    g_string_append (list, ", …");
  /* Translators: %s is a list of numbers. */
  return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "The shift %s is just as sparse.",
                                       "The shifts %s are just as sparse.", count),
                          list->str);
}

char *
lac_remark_dup_irrational (const LacResult *result)
{
  g_auto (fmpq_poly_t) minimal;
  g_autofree char *polynomial = NULL;

  fmpq_poly_init (minimal);
  fmpq_poly_set_fmpz_poly (minimal, result->irrational_shift);
  if (fmpq_poly_is_zero (minimal))
    return NULL;
  polynomial = lac_spell_polynomial (minimal, "z", LISTED_TERMS, DIGITS);
  return g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE,
                   "An irrational shift is sparser: each root of $%s$ leaves only %ld term.",
                   "An irrational shift is sparser: each root of $%s$ leaves only %ld terms.",
                   result->irrational_terms),
      polynomial, result->irrational_terms);
}

char *
lac_spell_amount (double amount)
{
  int exponent;
  int tenths;

  if (amount < 1e5)
    return g_strdup_printf ("%ld", lround (amount));
  amount = MIN (amount, 1e300);
  exponent = floor (log10 (amount / 0.995));
  tenths = lround (amount / pow (10, exponent - 1));
  return g_strdup_printf ("%d.%d \\cdot 10^{%d}", tenths / 10, tenths % 10, exponent);
}
