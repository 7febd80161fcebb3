/* Notations in which the white space carries the meaning. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const char *
refuse_two_dimensional (LacDraft *draft, const char *start, const char *end)
{
  return lac_draft_refuse (
      draft, start, end,
      _ ("This is two-dimensional output, with exponents and fractions spread over several lines. Print it on one line: display2d:false in Maxima, lprint in Maple, InputForm in Mathematica, print in SymPy."));
}

static gboolean
ends_base (char c)
{
  return g_ascii_isalnum (c) || c == ')' || (guchar) c >= 0x80;
}

static gboolean
has_letter (const char *line)
{
  for (const char *at = line; *at != '\n' && *at != '\0'; at++)
    if (g_ascii_isalpha (*at) || (guchar) *at >= 0x80)
      return TRUE;
  return FALSE;
}

/* A number of the line that stands just past a letter or bracket of the next, or NULL. */
static const char *
find_raised_number (const char *line, const char *end)
{
  const char *below = end + 1;
  gsize width = lac_skip_line (below) - below;

  if (strcspn (line, "+*^=\n") < (gsize) (end - line) || !has_letter (below))
    return NULL;
  for (gsize column = 1; line + column < end && column <= width; column++)
    if (g_ascii_isdigit (line[column]) && line[column - 1] == ' ' && ends_base (below[column - 1])
        && (column == width || below[column] == ' '))
      return line + column;
  return NULL;
}

/* Copying often loses the alignment, and leaves a line of numbers above a line with letters. */
static gboolean
is_row_of_exponents (const char *line, const char *end)
{
  const char *first = lac_skip_blanks (line), *below = end + 1;
  gboolean single = lac_skip_blanks (first + strspn (first, LAC_DIGITS)) == end;

  if (first + strspn (first, LAC_DIGITS " \t") != end)
    return FALSE;
  /* One number may be a term of its own, with the rest of a sum below it. */
  if (single
      && (first - line <= lac_skip_blanks (below) - below
          || lac_is_one_of (below[strcspn (below, "^*\n")], "^*")))
    return FALSE;
  return has_letter (below);
}

/* Or it loses the upper line, and leaves its gaps: x  - 14 x  + 84 x. */
static void
check_gaps (LacDraft *draft)
{
  guint gaps = 0;

  if (strpbrk (draft->text, "^*") != NULL)
    return;
  for (const char *at = lac_skip_spaces (draft->text); lac_draft_continues (draft, at); at++)
    if (g_ascii_isalpha (at[0]) && at[1] == ' ' && at[2] == ' ')
      {
        const char *sign = lac_skip_blanks (at + 1);

        if (lac_is_one_of (*sign, "+-") && sign[1] == ' ' && sign[2] != ' '
            && !g_ascii_isalpha (lac_draft_before (draft, at)) && ++gaps == 2)
          refuse_two_dimensional (draft, at, sign);
      }
}

void
lac_pass_two_dimensional (LacDraft *draft)
{
  const char *bar = strstr (draft->text, "---");

  if (draft->latex)
    return;
  for (const char *line = draft->text, *end; lac_draft_continues (draft, line); line = end + 1)
    {
      const char *first = lac_skip_blanks (line), *raised;

      end = lac_skip_line (line);
      if (end == draft->end || first == end)
        continue;
      raised = find_raised_number (line, end);
      if (raised != NULL)
        refuse_two_dimensional (draft, raised, raised + strspn (raised, LAC_DIGITS));
      else if (is_row_of_exponents (line, end)
               || (first + strspn (first, "- \t") == end && *lac_skip_spaces (end) != '\0'))
        refuse_two_dimensional (draft, first, end);
    }
  if (bar != NULL && strchr (draft->text, '\n') != NULL)
    refuse_two_dimensional (draft, bar, bar + strspn (bar, "-"));
  check_gaps (draft);
}

/* Past an integer or a fraction that white space or the end follows, or NULL. */
static const char *
skip_coefficient (const char *at)
{
  const char *digits = at + (*at == '-');

  at = digits + strspn (digits, LAC_DIGITS);
  if (at > digits && at[0] == '/' && g_ascii_isdigit (at[1]))
    at += 1 + strspn (at + 1, LAC_DIGITS);
  return at > digits && (*at == '\0' || g_ascii_isspace (*at)) ? at : NULL;
}

static gboolean
is_wide_gap (const char *at)
{
  return lac_skip_blanks (at) - at >= 2 && *lac_skip_blanks (at) != '\n';
}

static void
write_out_coefficients (LacDraft *draft, const char *length, const char *at)
{
  lac_draft_replace (draft, length, at, "");
  for (guint power = 0; lac_draft_continues (draft, lac_skip_spaces (at)); power++)
    {
      const char *start = lac_skip_spaces (at);
      char monomial[16];

      lac_draft_replace (draft, at, start, *start == '-' ? "" : "+");
      at = skip_coefficient (start);
      g_snprintf (monomial, sizeof monomial, "*x^%u", power);
      lac_draft_replace (draft, at, at, power == 0 ? "" : power == 1 ? "*x" : monomial);
    }
}

/* FLINT prints the length, two spaces, and the coefficients from the constant up. */
void
lac_pass_flint (LacDraft *draft)
{
  const char *length = lac_skip_spaces (draft->text);
  const char *after = length + strspn (length, LAC_DIGITS), *second_gap = NULL;
  guint64 claimed = after - length < 10 ? g_ascii_strtoull (length, NULL, 10) : 0, count = 0;
  gboolean all_negative = TRUE;

  if (after == length || !g_ascii_isspace (*after))
    return;
  for (const char *at = lac_skip_spaces (after); *at != '\0'; at = lac_skip_spaces (at), count++)
    {
      all_negative &= *at == '-';
      at = skip_coefficient (at);
      if (at == NULL || !lac_fault_tick (draft->fault))
        return;
      second_gap = count == 0 ? at : second_gap;
    }

  if (count == 0)
    return;
  if (count == claimed + 1 && count > 1 && !is_wide_gap (after) && is_wide_gap (second_gap))
    lac_draft_refuse (
        draft, length, second_gap,
        _ ("The coefficients must be rational numbers, not residues modulo something."));
  /* A web page drops the second space. Only a list that has no other reading may do without. */
  else if (count == claimed && (is_wide_gap (after) || (count > 2 && !all_negative)))
    write_out_coefficients (draft, length, after);
  else if (is_wide_gap (after) && count > 1 && !all_negative)
    lac_draft_refuse (
        draft, length, after,
        _ ("This length does not match the coefficients that follow it: the FLINT polynomial may be truncated."));
}
