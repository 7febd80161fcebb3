/* A spreadsheet's formula, whose variables are cells. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* Past a cell such as A1 or $B$2, or NULL. */
static const char *
skip_cell (const char *at)
{
  gsize letters = strspn (at += *at == '$', CAPITALS);

  if (letters == 0 || letters > 3)
    return NULL;
  at += letters + (at[letters] == '$');
  return g_ascii_isdigit (*at) ? at + strspn (at, LAC_DIGITS) : NULL;
}

/* Past a cell or a range such as A2:A9, A2:A or A2#, perhaps on a named sheet, or NULL. */
static const char *
skip_reference (const char *at)
{
  const char *end =
      skip_cell (*lac_skip_name (at) == '!' && skip_cell (lac_skip_name (at) + 1) != NULL
                     ? lac_skip_name (at) + 1
                     : at);

  if (end != NULL && *end == ':' && lac_is_one_of (end[1], "$" CAPITALS))
    return end + 1 + strspn (end + 1, "$" CAPITALS LAC_DIGITS);
  return end != NULL ? end + (*end == '#') : NULL;
}

static const char *
skip_operand (const char *at)
{
  const char *end;

  at = lac_skip_blanks (at);
  at = skip_reference (at) != NULL ? skip_reference (at)
                                   : at + strspn (at, "$." CAPITALS LAC_DIGITS);
  end = *at == '(' ? lac_find_closing (at) : NULL;
  return lac_skip_blanks (end != NULL ? end + 1 : at);
}

static const char *
read_reference (LacDraft *draft, const char *at, const char *end)
{
  g_autoptr (GString) name = g_string_new_len (at, end - at);

  g_string_replace (name, "$", "", 0);
  g_string_replace (name, "#", "", 0);
  g_strdelimit (name->str, ":!", '_');
  lac_draft_declare (draft, name->str, name->str + name->len);
  return lac_draft_replace (draft, at, end, name->str);
}

/* There, -A1^2 is (-A1)^2 and 2^3^2 is 64, which the author may not have known. */
static gboolean
binds_otherwise (const char *start, const char *at)
{
  return (*at == '^'
          || (*at == '-' && lac_is_one_of (lac_rewind_spaces (start, at)[-1], "=(+-*/^,;")))
         && *skip_operand (at + 1) == '^';
}

void
lac_pass_spreadsheet (LacDraft *draft)
{
  const char *start = lac_skip_spaces (draft->text);
  gboolean refers = FALSE;

  if (*start != '=')
    return;
  lac_draft_replace (draft, start, start + 1, " ");
  for (const char *at = start; !refers && *(at += strcspn (at, CAPITALS)) != '\0';
       at += strspn (at, CAPITALS))
    refers = skip_cell (at) != NULL;
  /* Excel's own limit, which also bounds the search for brackets. */
  if (refers && draft->end - start > 8192)
    lac_draft_refuse (draft, start, start + 1, _ ("A spreadsheet’s formula cannot be this long."));
  for (const char *at = start + 1; refers && lac_draft_continues (draft, at);)
    if (g_ascii_isdigit (*at) || *at == '.')
      at = draft->text + lac_token_at (draft->text, at - draft->text).span.end;
    else if (skip_reference (at) != NULL)
      at = read_reference (draft, at, skip_reference (at));
    else if (g_str_has_prefix (at, "POWER(") || g_str_has_prefix (at, "POW("))
      at = lac_draft_replace (draft, at, lac_skip_name (at), "pow");
    else if (g_str_has_prefix (at, "ARRAYFORMULA("))
      at = lac_draft_replace (draft, at, lac_skip_name (at), "");
    else if (*at == ';')
      at = lac_draft_replace (draft, at, at + 1, ",");
    else if (binds_otherwise (start, at))
      at = lac_draft_refuse (
          draft, at, skip_operand (at + 1) + 1,
          _ ("A spreadsheet works this out from left to right, unlike mathematics: add brackets, as in -(A1^2) or (-A1)^2."));
    else
      at = MAX (lac_skip_name (at), g_utf8_next_char (at));
}
