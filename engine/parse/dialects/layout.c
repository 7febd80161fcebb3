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

  if (strcspn (line, "+*^=,\n") < (gsize) (end - line) || !has_letter (below))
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

static gboolean
ends_operand (LacToken token)
{
  return token.kind == LAC_TOKEN_NUMBER || token.kind == LAC_TOKEN_NAME
         || token.kind == LAC_TOKEN_CLOSE || token.kind == LAC_TOKEN_FACTORIAL;
}

/* A line that starts with a sign could also be a polynomial of its own, and is one if it uses the
 * name that was just defined. */
void
lac_pass_joined_lines (LacDraft *draft)
{
  const char *text = draft->text;
  LacToken before = { 0 }, head = lac_token_at (text, 0);
  gboolean joined = FALSE, defines = FALSE;
  int depth = 0;

  if (*lac_skip_spaces (lac_skip_line (lac_skip_spaces (text))) == '\0')
    return;
  for (LacToken token = head; lac_fault_tick (draft->fault) && (!joined || defines);
       before = token, token = lac_token_at (text, token.span.end))
    {
      gboolean broken = token.starts_line && ends_operand (before);
      gboolean operand = token.kind == LAC_TOKEN_NUMBER || token.kind == LAC_TOKEN_NAME
                         || token.kind == LAC_TOKEN_OPEN;

      if (token.kind == LAC_TOKEN_END
          || (depth == 0 && (before.kind == LAC_TOKEN_SEMICOLON || (broken && operand))))
        {
          if (joined || token.kind == LAC_TOKEN_END)
            break;
          head = token;
          defines = FALSE;
        }
      else if (broken && depth == 0)
        joined |= token.kind == LAC_TOKEN_PLUS || token.kind == LAC_TOKEN_MINUS;
      else if (broken && operand)
        joined = TRUE;
      else if (defines && lac_spans_agree (text, token.span, head.span))
        joined = FALSE;
      defines |= depth == 0 && token.kind == LAC_TOKEN_EQUALS;
      depth += (token.kind == LAC_TOKEN_OPEN) - (token.kind == LAC_TOKEN_CLOSE);
    }
  if (joined)
    lac_draft_note (draft, N_ ("Several lines were joined into one expression."));
}
