/* Repeating decimals: 0.(3), 0.1\overline{6}, and digits with a bar or a dot on top. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/language/lexer.h"

#include <flint/fmpq.h>
#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_DIGITS 1000

static const struct
{
  const char *opening;
  char closing;
} marks[] = { { "(", ')' }, { "\\overline{", '}' }, { "\\bar{", '}' }, { "\\dot{", '}' } };

static gboolean
is_accent (const char *at)
{
  return g_str_has_prefix (at, "\u0304") || g_str_has_prefix (at, "\u0305")
         || g_str_has_prefix (at, "\u0307");
}

/* Reads the period that follows the digits before `at`, or the last of them has begun. Returns its
 * end, or NULL. */
static const char *
read_period (GString *period, const char *at)
{
  if (is_accent (at))
    {
      for (at--; g_ascii_isdigit (*at) && is_accent (at + 1); at += 3)
        g_string_append_c (period, *at);
      return period->len > 0 ? at : NULL;
    }
  for (guint i = 0; i < G_N_ELEMENTS (marks); i++)
    if (g_str_has_prefix (at, marks[i].opening))
      {
        const char *digits = at + strlen (marks[i].opening);
        gsize length = strspn (digits, LAC_DIGITS);

        g_string_append_len (period, digits, length);
        return length > 0 && digits[length] == marks[i].closing ? digits + length + 1 : NULL;
      }
  return NULL;
}

/* With d decimals in `head` and n in the period, (head·period − head) / (10^d · (10^n − 1)). */
static char *
write_fraction (const char *head, gsize decimals, const char *period)
{
  g_autofree char *longer = g_strconcat (head, period, NULL);
  g_autofree char *nines = g_strnfill (strlen (period) + decimals, '9');
  g_auto (fmpq_t) value = LAC_FMPQ_INIT;
  char *text, *copy;

  fmpz_set_str (fmpq_numref (value), longer, 10);
  fmpz_set_str (fmpq_denref (value), head, 10);
  fmpz_sub (fmpq_numref (value), fmpq_numref (value), fmpq_denref (value));
  memset (nines + strlen (period), '0', decimals);
  fmpz_set_str (fmpq_denref (value), nines, 10);
  fmpq_canonicalise (value);
  text = fmpq_get_str (NULL, 10, value);
  copy = g_strconcat ("(", text, ")", NULL);
  flint_free (text);
  return copy;
}

static const char *
read_decimal (LacDraft *draft, const char *done, const char *point)
{
  const char *start = point, *fixed = point + 1 + strspn (point + 1, LAC_DIGITS), *end;
  g_autoptr (GString) period = NULL;
  g_autofree char *head = NULL, *fraction = NULL;

  if (!lac_is_one_of (*fixed, "(\\\xCC"))
    return fixed;
  while (start > done && g_ascii_isdigit (start[-1]))
    start--;
  period = g_string_new (NULL);
  end = read_period (period, fixed);
  if (end == NULL || end - start > MAX_DIGITS || (start == point && fixed == point + 1)
      || g_ascii_isalpha (lac_draft_before (draft, start)))
    return fixed;
  fixed -= is_accent (fixed);
  head = g_strdup_printf ("0%.*s%.*s", (int) (point - start), start, (int) (fixed - point - 1),
                          point + 1);
  fraction = write_fraction (head, fixed - point - 1, period->str);
  /* Nobody ends a factor with its point, but 2.5(4) is also ten. */
  if (*fixed == '(' && fixed > point + 1)
    lac_fail (
        draft->fault, lac_draft_span (draft, start, end),
        _ ("This could be a repeating decimal or a product: write %s, or put * before the bracket."),
        fraction);
  else if (*fixed == '(')
    lac_draft_note (draft,
                    N_ ("Digits in brackets after a point were read as a repeating decimal."));
  return lac_draft_replace (draft, start, end, fraction);
}

void
lac_pass_repeating (LacDraft *draft)
{
  for (const char *at = draft->text, *point;
       lac_draft_continues (draft, point = strchrnul (at, '.'));)
    at = read_decimal (draft, at, point);
}
