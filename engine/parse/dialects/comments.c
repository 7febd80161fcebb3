/* What is not mathematics: quotation marks around a text, comments, and broken lines. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/language/calls.h"
#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

void
lac_pass_quotes (LacDraft *draft)
{
  const char *open = lac_skip_spaces (draft->text);
  const char *close = lac_rewind_spaces (open, draft->end) - 1;

  if (!lac_is_one_of (*open, "'\"`") || strchr (open + 1, *open) != close)
    return;
  lac_draft_replace (draft, open, open + 1, " ");
  /* Inside a string, Python doubles each backslash. */
  for (const char *at = open; lac_draft_continues (draft, at); at++)
    if (at[0] == '\\' && at[1] == '\\' && !g_ascii_isspace (at[2]))
      at = lac_draft_replace (draft, at, at + 1, "");
  lac_draft_replace (draft, close, close + 1, " ");
}

static const char *
drop_line (LacDraft *draft, const char *at)
{
  return lac_draft_replace (draft, at, lac_skip_line (at), "");
}

/* The last character before `at` on its line that is no blank, or "\n". */
static char
previous_on_line (const LacDraft *draft, const char *at)
{
  while (lac_is_one_of (lac_draft_before (draft, at), " \t"))
    at--;
  return lac_draft_before (draft, at);
}

static const char *
drop_block (LacDraft *draft, const char *at, const char *close)
{
  const char *end = at + 2;

  while (*end != '\0' && (end[0] != close[0] || end[1] != close[1]))
    end++;
  if (*end == '\0')
    return lac_draft_refuse (draft, at, at + 2, _ ("This comment is never closed."));
  return lac_draft_replace (draft, at, end + 2, " ");
}

/* Julia's 1//2. A Python program, which shows by its powers, would round it down. */
static gboolean
is_rational (const LacDraft *draft, const char *slashes)
{
  const char *numerator = slashes;

  while (g_ascii_isdigit (lac_draft_before (draft, numerator)))
    numerator--;
  return numerator < slashes && g_ascii_isdigit (slashes[2])
         && !lac_is_one_of (lac_draft_before (draft, numerator), "/.");
}

/* After an operand, "//" is also a division in Python and Julia, and a call in Mathematica. */
static const char *
drop_after_slashes (LacDraft *draft, const char *at)
{
  const char *word = lac_skip_blanks (at + 2), *end = lac_skip_name (word);
  g_autofree char *name = g_strndup (word, end - word);
  LacBuiltin builtin = lac_builtin_find (name);
  gboolean alone = lac_is_one_of (*lac_skip_blanks (end), "\n;") || *lac_skip_blanks (end) == '\0';

  if (lac_is_one_of (previous_on_line (draft, at), "\n;") || (builtin == LAC_BUILTIN_SAME && alone))
    return drop_line (draft, at);
  if (g_ascii_isdigit (*word) || lac_is_one_of (*word, "(-") || end - word == 1
      || ((builtin != LAC_BUILTIN_NONE || alone) && g_ascii_isupper (*word)))
    return lac_draft_refuse (
        draft, at, at + 2,
        _ ("This “//” could be a comment or an operator: write / to divide, and # for a comment."));
  if (alone && end > word)
    lac_draft_note (draft, N_ ("The word after “//” was read as a comment."));
  return drop_line (draft, at);
}

/* What a spreadsheet shows in place of a number: #N/A, #DIV/0!, #NAME? */
static gboolean
is_cell_error (const char *at)
{
  const char *end = at + 1 + strspn (at + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");

  return end > at + 1
         && (lac_is_one_of (*end, "!?") || g_str_has_prefix (at, "#N/A")
             || g_str_has_prefix (at, "#NV"));
}

/* Macaulay2's comment. After an operand, it could also be two signs before a product of names. */
static const char *
drop_after_dashes (LacDraft *draft, const char *at)
{
  const char *word = lac_skip_blanks (at + 2);
  gboolean after_operand = !lac_is_one_of (previous_on_line (draft, at), "\n;");

  if (word == at + 2 || lac_skip_name (word) - word < 3
      || !g_ascii_isspace (lac_draft_before (draft, at))
      || (after_operand && !g_ascii_isalpha (*lac_skip_blanks (lac_skip_name (word)))))
    return at + 2;
  if (after_operand)
    lac_draft_note (draft, N_ ("The words after “--” were read as a comment."));
  return drop_line (draft, at);
}

/* A Mathematica function, such as 3 #1^2 + 1 &. */
static gboolean
is_slot (const char *at)
{
  const char *end = lac_rewind_spaces (at, lac_skip_line (at));

  return end[-1] == '&' && !g_ascii_isalpha (*lac_skip_blanks (at + 1));
}

static const char *
read_possible_comment (LacDraft *draft, const char *at, gboolean python)
{
  char before = lac_draft_before (draft, at);

  if (at[0] == '*' && before == '(')
    return drop_block (draft, at - 1, "*)");
  if (at[0] == '/' && at[1] == '*')
    return drop_block (draft, at, "*/");
  if (at[0] == '/' && at[1] == '/' && !python && is_rational (draft, at))
    {
      lac_draft_note (draft, N_ ("“//” between two numbers was read as an exact fraction."));
      return lac_draft_replace (draft, at, at + 2, "/");
    }
  if (at[0] == '#' && is_cell_error (at))
    return at + 1;
  if (at[0] == '/' && at[1] == '/')
    return drop_after_slashes (draft, at);
  if (at[0] == '#' && is_slot (at))
    return lac_draft_refuse (draft, at, at + 1, _ ("Give the variable a name in place of “#”."));
  if (at[0] == '#' || (before == '\n' && g_str_has_prefix (at, "```")))
    return drop_line (draft, at);
  /* Elsewhere, or before an operator, "%" is a remainder or the previous result. */
  if (at[0] == '%' && lac_is_one_of (previous_on_line (draft, at), "\n;")
      && lac_is_one_of (at[1], " \t\n%") && !lac_is_one_of (*lac_skip_blanks (at + 1), "+-*/^"))
    return drop_line (draft, at);
  if (at[0] == '\\' && at[1] == '\\' && previous_on_line (draft, at) == '\n'
      && g_ascii_isalpha (*lac_skip_blanks (at + 2)))
    return drop_line (draft, at);
  return at + (at[0] == '\\' && lac_is_one_of (at[1], "\\#%") ? 2 : 1);
}

void
lac_pass_comments (LacDraft *draft)
{
  gboolean python = strstr (draft->text, "**") != NULL;
  const char *marks = strstr (draft->text, "-- ") != NULL ? "*/#%\\`-" : "*/#%\\`";

  for (const char *at = draft->text; lac_draft_continues (draft, at += strcspn (at, marks));)
    if (at[0] == '-' && at[1] == '-')
      at = drop_after_dashes (draft, at);
    else
      at = read_possible_comment (draft, at, python);
}

static gboolean
looks_like_latex (const LacDraft *draft)
{
  const char *first = lac_skip_spaces (draft->text);

  if (first[0] == '$' && first[1] != '.')
    return TRUE;
  for (const char *at = first; *(at += strcspn (at, "\\_")) != '\0'; at++)
    if (at[0] == '_' ? at[1] == '{' : g_ascii_isalpha (at[1]) || lac_is_one_of (at[1], ",;!*[({"))
      return TRUE;
    else if (at[0] == '\\' && at[1] == '\\')
      {
        if (*lac_skip_spaces (at + 2) == '&')
          return TRUE;
        at++;
      }
  return FALSE;
}

void
lac_pass_backslash_comments (LacDraft *draft)
{
  draft->latex = looks_like_latex (draft);
  for (const char *at = draft->text;
       !draft->latex && lac_draft_continues (draft, at = strchrnul (at, '\\'));)
    if (at[1] != '\\')
      at++;
    else if (lac_is_one_of (*lac_skip_blanks (at + 2), "+-")
             && !lac_is_one_of (previous_on_line (draft, at), "\n;"))
      at = lac_draft_refuse (
          draft, at, at + 2,
          _ ("This “\\\\” could be a comment or a line break: start a new line, or write # for a comment."));
    else
      at = drop_line (draft, at);
}

void
lac_pass_continuations (LacDraft *draft)
{
  for (const char *at = draft->text; lac_draft_continues (draft, at = strchrnul (at, '\\'));)
    {
      const char *end = lac_skip_blanks (at + 1), *next = lac_skip_spaces (end);

      if (*end != '\n' && *end != '\0')
        at += at[1] == '\\' ? 2 : 1;
      else if (*next == '\0')
        at = lac_draft_refuse (
            draft, at, at + 1,
            _ ("The text is truncated: this line continues on one that is missing."));
      else
        at = lac_draft_replace (draft, at, next, "");
    }
}
